/** On a touch screen, buttons for the keys that the game uses. They are those that an exported page offers. */
import { ArrowUp } from 'lucide-react';
import { useMemo, type PointerEvent } from 'react';
import { callsOf } from '../../../export/calls.ts';
import { keysUsed } from '../../../export/keys-used.ts';
import { arrangeKeys } from '../../../export/touch-keys.ts';
import { useGame } from './running.ts';

const SIDES = ['left', 'up', 'down', 'right'];

function holding(code: string) {
  function send(event: PointerEvent, type: 'keydown' | 'keyup'): void {
    event.preventDefault();
    document.querySelector('.game-canvas')?.dispatchEvent(new KeyboardEvent(type, { code }));
  }
  return {
    type: 'button',
    className: 'button button-plain',
    tabIndex: -1,
    onPointerDown: (event: PointerEvent) => send(event, 'keydown'),
    // A lifted or cancelled finger leaves too.
    onPointerLeave: (event: PointerEvent) => send(event, 'keyup'),
    onContextMenu: (event: { preventDefault: () => void }) => event.preventDefault(),
  } as const;
}

export default function TouchKeys() {
  const logic = useGame((state) => state.logic);
  const keys = useMemo(() => logic && arrangeKeys(keysUsed(logic, callsOf(logic))), [logic]);
  if (!keys || keys.stick.length + keys.buttons.length === 0) return null;
  const arrows = keys.stick.toSorted((one, other) => SIDES.indexOf(one.side) - SIDES.indexOf(other.side));
  return (
    <div className="game-keys" role="group" aria-label="On-screen keys" data-takes-keys>
      {arrows.map(({ key, turn }) => (
        <button key={key} aria-label={key} {...holding(key)}>
          <ArrowUp aria-hidden style={{ rotate: `${turn}deg` }} />
        </button>
      ))}
      <span className="game-keys-others">
        {keys.buttons.map(({ key }) => (
          <button key={key} {...holding(key)}>
            {key}
          </button>
        ))}
      </span>
    </div>
  );
}
