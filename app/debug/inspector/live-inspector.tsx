import { ArrowUpRight, ChevronLeft, ChevronRight, Ghost, Save } from 'lucide-react';
import { fromPlain } from '../../../engine/index.ts';
import type { Game } from '../../../index.ts';
import { entriesOf, isObject } from '../../../sheets/dictionary.ts';
import { toPointer, valueAt } from '../../../sheets/pointer.ts';
import { NODE_DEFAULTS, type Json } from '../../../sheets/project.ts';
import { useChecked } from '../../core/document/checked.ts';
import { inspect } from '../../core/document/view.ts';
import { useGame } from '../../core/game/running.ts';
import { changeNode } from '../halo/actions.ts';
import { showWriteBack } from '../halo/dialogs.tsx';
import { NodeIcon } from '../../core/pictures/node-icon.tsx';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { FieldRow, FieldSection } from '../../ui/fields.tsx';
import { isJson } from '../../core/document/literal.ts';
import { inspectNeighbour, liveIdAt } from '../../core/game/live-place.ts';
import { useLive } from '../../core/game/live-values.ts';
import { BehaviorSection, LookSection, PoseRows, SlotRow } from '../../world/inspector/rows.tsx';
import { variableSlot } from '../../world/fields/slots.ts';
import type { Subject } from '../../world/fields/subject.ts';
import { LiveLabel } from './live-label.tsx';

/** In the shape of a node of the document, so that the same slots lead into it. */
function readNode(game: Game, id: number) {
  const node = game.node(id);
  if (!node) return undefined;
  const { properties, ...parts } = node.describe();
  return { ...properties, ...parts };
}

function useLiveSubject(id: number, values: Json | undefined): Subject {
  const { behaviors } = useChecked().vocabulary;
  return {
    labelOf: (label, slots) => <LiveLabel id={id} label={label} slots={slots} />,
    get({ path }) {
      const value = valueAt(values, path);
      if (typeof value === 'number') return Number(value.toFixed(2));
      return isJson(value) ? value : undefined;
    },
    set({ path }, value) {
      const name = String(path.at(-1));
      const setting =
        path[0] === 'behaviors' && behaviors.get(String(path[1]))?.settings.find((each) => each.name === name);
      changeNode(id, [path], (node, game) => {
        if (setting) setting.set(node, fromPlain(value));
        else game.node(id)?.set(name, value);
      });
    },
    resetOf: () => undefined,
  };
}

function partOf(values: Json | undefined, part: string): [string, unknown][] {
  const entries = valueAt(values, [part]);
  return isObject(entries) ? entriesOf(entries) : [];
}

export function LiveInspector({ places }: { places: readonly string[] }) {
  const id = liveIdAt(places[0]) ?? 0;
  const values = useLive((game) => readNode(game, id));
  const subject = useLiveSubject(id, values);
  const { behaviors } = useChecked().vocabulary;
  const node = useGame((state) => state.game)?.context.world.find(id);
  const aside = (
    <>
      <span className="inspector-kind inspector-live">live</span>
      <IconButton
        icon={ChevronLeft}
        label="Previous live node"
        shortcut="Shift+F7"
        onClick={() => inspectNeighbour(-1)}
      />
      <IconButton icon={ChevronRight} label="Next live node" shortcut="F7" onClick={() => inspectNeighbour(1)} />
    </>
  );
  if (!node || !isObject(values)) {
    return (
      <InspectorFrame icon={<Ghost aria-hidden />} title={`Node #${id}`} aside={aside}>
        <EmptyState title="This node is gone">It was destroyed, or its scene has ended.</EmptyState>
      </InspectorFrame>
    );
  }
  const { type } = node.kind;
  const variables = partOf(values, 'variables');
  return (
    <InspectorFrame icon={<NodeIcon looks={{ ...NODE_DEFAULTS, ...values }} />} title={node.label} aside={aside}>
      <FieldSection title="Node">
        <PoseRows subject={subject} />
        {node.kind.groups.length > 0 && (
          <FieldRow label="Groups">
            <span className="inspector-text truncated">{node.kind.groups.join(', ')}</span>
          </FieldRow>
        )}
        {type !== undefined && (
          <FieldRow label="Type">
            <span className="field inspector-text truncated">{type}</span>
            <IconButton
              icon={ArrowUpRight}
              label={`Edit the type ${type}`}
              onClick={() => inspect(toPointer(['types', type]))}
            />
          </FieldRow>
        )}
      </FieldSection>
      {variables.length > 0 && (
        <FieldSection title="Variables">
          {variables.map(([name, value]) => (
            <SlotRow
              key={name}
              subject={subject}
              slots={[variableSlot(name, node.kind.variables.get(name)?.type === 'node' ? null : value)]}
            />
          ))}
        </FieldSection>
      )}
      {partOf(values, 'behaviors').map(([behaviorId]) => {
        const behavior = behaviors.get(behaviorId);
        return behavior && <BehaviorSection key={behaviorId} subject={subject} behavior={behavior} />;
      })}
      <LookSection subject={subject} />
      <div className="field-section">
        <p className="inspector-note">
          Click a name to see who changed it, or to pin a probe. Changes here last until the game restarts, unless you
          write them back.
        </p>
        <Button variant="quiet" className="inspector-add" icon={Save} onClick={() => showWriteBack(id)}>
          Write back to the scene…
        </Button>
      </div>
    </InspectorFrame>
  );
}
