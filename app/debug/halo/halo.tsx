import { Copy, CornerLeftUp, ListTree, Move, RotateCw, Save, Search, Trash2 } from 'lucide-react';
import { useRef, type ComponentProps, type KeyboardEvent, type PointerEvent } from 'react';
import { flushSync } from 'react-dom';
import type { Game } from '../../../engine/index.ts';
import type { Command } from '../../core/commands/command.ts';
import { useCommands } from '../../core/commands/registry.ts';
import { useWatched } from '../../core/game/watcher.ts';
import { inspect, useView } from '../../core/document/view.ts';
import { NamedIcon } from '../../ui/named-icon.tsx';
import { liveIdAt } from '../../core/game/live-place.ts';
import { locateNode } from '../../core/game/player.ts';
import { setGameEnlarged } from '../../core/shell/panels.ts';
import { focusRegion } from '../../core/shell/region.tsx';
import type { Shortcut } from '../../ui/keys.ts';
import { Menu } from '../../ui/menu.tsx';
import { Tooltip } from '../../ui/tooltip.tsx';
import { tidyAngle } from '../../world/scene/edits.ts';
import * as actions from './actions.ts';
import { showWriteBack } from './dialogs.tsx';
import { dragToMove, dragToTurn, SNAPPED_TURN } from './dragging.ts';
import './halo.css';
import { useRingPlacement } from './ring.ts';

const MOST_CHILDREN = 40;
const LONG_NUDGE = 10;
const ARROWS = new Map([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

function readNode(game: Game, id: number) {
  const node = game.context.world.find(id);
  if (!node) return undefined;
  return {
    id,
    label: node.label,
    parent: node.parent?.id,
    children: node.children.slice(0, MOST_CHILDREN).map((child) => ({ id: child.id, label: child.label })),
    buttons: actions.providerButtonsOf(game, node).map(({ title, icon = 'box' }) => ({ title, icon })),
  };
}

interface RingButtonProps extends ComponentProps<'button'> {
  label: string;
  /** The tooltip, if there is more to say than the label. */
  help?: string;
  shortcut?: Shortcut;
}

function closeHalo(): void {
  focusRegion('game');
  inspect();
}

/** It hears Escape itself, since its tooltip keeps that key from the commands. */
function RingButton({ label, help = label, shortcut, ...button }: RingButtonProps) {
  return (
    <Tooltip text={help} shortcut={shortcut}>
      <button
        type="button"
        {...button}
        className="halo-button"
        aria-label={label}
        onKeyDownCapture={({ key }) => key === 'Escape' && closeHalo()}
      />
    </Tooltip>
  );
}

/** The position is a component of its own, so that the ring need not render again whenever the node moves. */
function Pose({ id }: { id: number }) {
  return useWatched(
    (_, game) => {
      const { x = 0, y = 0, angle = 0 } = game.context.world.find(id) ?? {};
      const degrees = Math.round(tidyAngle(angle));
      return `${Math.round(x)}, ${Math.round(y)}${degrees === 0 ? '' : ` · ${degrees}°`}`;
    },
    [id],
  );
}

function goToInspector(): void {
  flushSync(() => setGameEnlarged(false));
  focusRegion('inspector');
}

function Ring({ node }: { node: NonNullable<ReturnType<typeof readNode>> }) {
  const { id, label, parent, children, buttons } = node;
  const ring = useRef<HTMLDivElement>(null);
  useRingPlacement(ring, id);

  function remove(): void {
    focusRegion('game');
    actions.remove(id);
  }
  const commands: Command[] = [
    { label: 'Duplicate the live node', icon: Copy, keys: ['Mod+D'], run: () => actions.duplicate(id) },
    { label: 'Delete the live node', icon: Trash2, keys: ['Delete'], run: remove },
    { label: 'Write the live node back to the scene…', icon: Save, run: () => showWriteBack(id) },
    { label: 'Close the halo', keys: ['Escape'], run: closeHalo },
  ].map((command) => ({ ...command, group: 'Halo' }));
  useCommands(commands);

  function nudge(event: KeyboardEvent): void {
    const arrow = ARROWS.get(event.key);
    if (!arrow) return;
    event.preventDefault();
    const far = event.shiftKey ? LONG_NUDGE : 1;
    actions.changeNode(id, actions.POSITION, (live) => live.moveTo(live.x + arrow.x * far, live.y + arrow.y * far));
  }
  function turn(event: KeyboardEvent): void {
    const arrow = ARROWS.get(event.key);
    if (!arrow && event.key !== '0') return;
    event.preventDefault();
    const by = arrow && (arrow.x + arrow.y) * (event.shiftKey ? SNAPPED_TURN : 1);
    actions.changeNode(id, actions.ANGLE, (live) => live.turnTo(by === undefined ? 0 : tidyAngle(live.angle + by)));
  }
  function beginTurn({ nativeEvent }: PointerEvent): void {
    const [box, centre] = [ring.current?.parentElement?.getBoundingClientRect(), locateNode(id)];
    if (box && centre) dragToTurn(id, nativeEvent, { x: box.x + centre.x, y: box.y + centre.y });
  }

  return (
    <div ref={ring} className="halo" role="group" aria-label={`Halo of ${label}`}>
      <RingButton
        label="Move"
        help="Move: drag, or use the arrow keys"
        data-drags
        onPointerDown={({ nativeEvent }) => dragToMove(id, nativeEvent)}
        onKeyDown={nudge}
      >
        <Move aria-hidden />
      </RingButton>
      <RingButton
        label="Rotate"
        help="Rotate: drag round, or use the arrow keys. A double click or 0 sets it straight."
        data-drags
        onPointerDown={beginTurn}
        onDoubleClick={() => actions.changeNode(id, actions.ANGLE, (live) => live.turnTo(0))}
        onKeyDown={turn}
      >
        <RotateCw aria-hidden />
      </RingButton>
      <RingButton label="Duplicate" shortcut="Mod+D" onClick={() => actions.duplicate(id)}>
        <Copy aria-hidden />
      </RingButton>
      <RingButton label="Delete" shortcut="Delete" data-tone="danger" onClick={remove}>
        <Trash2 aria-hidden />
      </RingButton>
      <RingButton label="Write back to the scene" data-tone="accent" onClick={() => showWriteBack(id)}>
        <Save aria-hidden />
      </RingButton>
      <RingButton label="Inspect" onClick={goToInspector}>
        <Search aria-hidden />
      </RingButton>
      {children.length === 0 ? (
        <RingButton label="Go to a child" help="It has no children" aria-disabled>
          <ListTree aria-hidden />
        </RingButton>
      ) : (
        <Menu entries={children.map((child) => ({ label: child.label, run: () => goToChild(child.id) }))}>
          <RingButton label="Go to a child">
            <ListTree aria-hidden />
          </RingButton>
        </Menu>
      )}
      <RingButton
        label="Go to the parent"
        help={parent === undefined ? 'It has no parent' : undefined}
        aria-disabled={parent === undefined}
        onClick={() => parent !== undefined && actions.pickLive(parent)}
      >
        <CornerLeftUp aria-hidden />
      </RingButton>
      {buttons.map(({ title, icon }, place) => (
        <RingButton
          key={place}
          label={title}
          data-tone="provider"
          onClick={() => actions.pressProviderButton(id, place)}
        >
          <NamedIcon name={icon} />
        </RingButton>
      ))}
      <p className="halo-caption">
        <b>{label}</b> <Pose id={id} />
      </p>
    </div>
  );
}

export function focusHalo(): void {
  document.querySelector<HTMLElement>('.halo-button')?.focus();
}

/** The button that opened the menu may be gone, so the focus starts the ring anew. */
function goToChild(id: number): void {
  flushSync(() => actions.pickLive(id));
  focusHalo();
}

/** The ring of buttons round the inspected node of the running game. */
export function Halo() {
  const id = useView((view) => liveIdAt(view.inspected[0]));
  const node = useWatched((_, game) => (id === undefined ? undefined : readNode(game, id)), [id]);
  return node && <Ring node={node} />;
}
