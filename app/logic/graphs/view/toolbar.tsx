import { Eye, Plus, SquareMousePointer, X } from 'lucide-react';
import type { CheckedProject } from '../../../../engine/index.ts';
import { toPointer } from '../../../../sheets/pointer.ts';
import { edit } from '../../../core/document/store.ts';
import { inspect } from '../../../core/document/view.ts';
import { Finding } from '../../events/forms/finding.tsx';
import { looksOfNodes } from '../../events/sentences/node-looks.ts';
import { livePlaceOf } from '../../../core/game/live-place.ts';
import { holdersOf } from '../../rules/edits/runners.ts';
import { reveal } from '../../../core/shell/reveal.ts';
import { Button } from '../../../ui/button.tsx';
import { NodeIcon } from '../../../core/pictures/node-icon.tsx';
import { Menu } from '../../../ui/menu.tsx';
import { Select } from '../../../ui/select.tsx';
import { toast } from '../../../ui/toasts.tsx';
import { chooseFrom } from '../choose.tsx';
import { runnersOf, withGraphGiven, withGraphTaken, type GraphSetting } from '../edits/runners.ts';
import { wholeGraphCommands } from './commands.ts';
import { useLive } from './live.ts';
import type { GraphSession } from './session.ts';

interface BarProps {
  session: GraphSession;
  checked: CheckedProject;
}

function Runners({ session: { name }, checked: { project, symbols }, held }: BarProps & { held: GraphSetting }) {
  const runners = runnersOf(project, held, name);
  function give(): void {
    const holders = holdersOf(project, held.behavior).filter(
      ({ isNamed, settings }) => isNamed && settings[held.setting] !== name,
    );
    if (holders.length === 0)
      return toast('No type or named node is left to give it to. Add a type with the + beside Types.');
    chooseFrom(
      'Give it to a type or a node',
      holders.map((holder) => {
        const other = holder.settings[held.setting];
        return {
          label: typeof other === 'string' && other !== '' ? `${holder.label} (in place of ${other})` : holder.label,
          group: holder.path[0] === 'types' ? 'Types' : 'Named nodes',
          run: () => edit('Give graph', (before) => withGraphGiven(before, holder, held, name)),
        };
      }),
    );
  }
  return (
    <div className="graph-runners" role="group" aria-label="Who runs this graph">
      <span className="muted">{runners.length > 0 ? 'Run by' : 'Nothing runs this yet.'}</span>
      {runners.map((holder) => (
        <Menu
          key={toPointer(holder.path)}
          entries={[
            {
              label: 'Show in the inspector',
              icon: SquareMousePointer,
              run: () => reveal({ path: toPointer(holder.path) }),
            },
            {
              label: 'Take the graph away',
              icon: X,
              run: () => edit('Take graph away', (before) => withGraphTaken(before, holder, held)),
            },
          ]}
        >
          <Button variant="quiet">
            <NodeIcon looks={looksOfNodes(symbols, holder.set)} /> {holder.label}
          </Button>
        </Menu>
      ))}
      <Button variant="quiet" icon={Plus} onClick={give}>
        Give to…
      </Button>
    </div>
  );
}

function Watching() {
  const runners = useLive((live) => live.runners);
  const watched = useLive((live) => live.watched);
  if (watched === undefined) return undefined;
  return (
    <div className="graph-watching">
      <Eye aria-hidden />
      <Select
        label="Watched node"
        value={String(watched)}
        options={runners.map(({ id, label }) => ({ value: String(id), label }))}
        onCommit={(id) => inspect(livePlaceOf(Number(id)))}
      />
    </div>
  );
}

export function Toolbar({ session, checked, held }: BarProps & { held: GraphSetting | undefined }) {
  const { addNode, addAnyNode, tidy } = wholeGraphCommands(session);
  const start = toPointer(['graphs', session.name, 'start']);
  const wrongStart = checked.diagnostics.find(({ path }) => path === start);
  return (
    <div className="graph-bar">
      <Button variant="quiet" icon={addNode.icon} onClick={addNode.run}>
        {addNode.label}
      </Button>
      {addAnyNode.isEnabled() && (
        <Button variant="quiet" icon={addAnyNode.icon} aria-label={addAnyNode.label} onClick={addAnyNode.run}>
          {session.kind.anyNode?.title}
        </Button>
      )}
      <Button variant="quiet" icon={tidy.icon} onClick={tidy.run}>
        {tidy.label}
      </Button>
      {held && <Runners session={session} checked={checked} held={held} />}
      <Watching />
      {wrongStart && (
        <Finding
          diagnostic={{ ...wrongStart, message: `The start is wrong. ${wrongStart.message}` }}
          line=""
          notes={undefined}
          onRemedied={() => session.focus()}
        />
      )}
    </div>
  );
}
