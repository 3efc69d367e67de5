import { Plus } from 'lucide-react';
import { useEffect, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { isPadKey, KEY_NAMES, keyNamed, PRESS_POINT } from '../../../engine/index.ts';
import { connectedGamepads, controlsOf } from '../../../engine/internal.ts';
import { Button } from '../../ui/button.tsx';
import { Popover } from '../../ui/popover.tsx';
import { Select } from '../../ui/select.tsx';
import { useLatest } from '../../ui/use-latest.ts';

const MOUSE_BUTTONS = ['MouseLeft', 'MouseMiddle', 'MouseRight'];
const CHOOSE = 'Or choose…';

function padControlsDown(): string[] {
  return connectedGamepads()
    .flatMap(controlsOf)
    .flatMap(([control, value]) => (value >= PRESS_POINT ? [control] : []));
}

/** What is down already, such as a stick that drifts, does not count. */
function usePadPress(onPress: (control: string) => void): void {
  const latest = useLatest(onPress);
  useEffect(() => {
    let before = padControlsDown();
    let request = requestAnimationFrame(function poll() {
      request = requestAnimationFrame(poll);
      const down = padControlsDown();
      const fresh = down.find((control) => !before.includes(control));
      before = down;
      if (fresh !== undefined) latest.current(fresh);
    });
    return () => cancelAnimationFrame(request);
  }, [latest]);
}

function Catcher({ isForPad, onKey }: { isForPad: boolean; onKey: (key: string) => void }) {
  const [chosen, setChosen] = useState(CHOOSE);
  usePadPress(onKey);

  function take({ code }: KeyboardEvent): void {
    const key = keyNamed(code);
    if (key !== undefined) onKey(key);
  }
  // Escape closes and Tab moves on, so those two come from the list. Shift counts once it is let go, to spare Shift+Tab.
  const [isShiftAlone, setShiftAlone] = useState(false);
  function press(event: KeyboardEvent): void {
    setShiftAlone(event.key === 'Shift');
    if (['Escape', 'Tab', 'Shift'].includes(event.key)) return;
    event.preventDefault();
    if (!event.repeat) take(event);
  }
  function click(event: PointerEvent): void {
    const key = MOUSE_BUTTONS[event.button];
    if (key !== undefined && !isForPad) onKey(key);
  }

  return (
    <>
      <input
        className="key-catcher-pad"
        readOnly
        aria-label="New key"
        placeholder={isForPad ? 'Press a button or push a stick' : 'Press a key, or click here'}
        onKeyDown={press}
        onKeyUp={(event) => isShiftAlone && take(event)}
        onPointerUp={click}
        onContextMenu={(event) => event.preventDefault()}
      />
      <div className="field-row-fields">
        <Select
          label="New key from a list"
          value={chosen}
          options={KEY_NAMES.filter((key) => isPadKey(key) === isForPad)}
          onCommit={setChosen}
        />
        <Button disabled={chosen === CHOOSE} onClick={() => onKey(chosen)}>
          Add
        </Button>
      </div>
    </>
  );
}

interface KeyCatcherProps {
  label: string;
  isForPad: boolean;
  onKey: (key: string) => void;
}

/** A button that asks for the next key, mouse button or gamepad control. */
export function KeyCatcher({ label, isForPad, onKey }: KeyCatcherProps) {
  const [isOpen, setIsOpen] = useState(false);
  const trigger = (
    <button type="button" className="icon-button" aria-label={label} title={label} data-add-key>
      <Plus aria-hidden />
    </button>
  );
  function take(key: string): void {
    setIsOpen(false);
    onKey(key);
  }
  return (
    <Popover label={label} className="key-catcher" trigger={trigger} open={isOpen} onOpenChange={setIsOpen}>
      <Catcher isForPad={isForPad} onKey={take} />
    </Popover>
  );
}
