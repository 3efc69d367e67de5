import { ArrowBigUp } from 'lucide-react';
import { IconButton } from '../../ui/button.tsx';
import { Menu } from '../../ui/menu.tsx';
import { useIsTouch } from '../../ui/touch/device.ts';
import { MODIFIERS, useHeldModifier, type Modifier } from '../../ui/touch/modifiers.ts';

const LABELS: Record<Modifier, string> = {
  shiftKey: 'Shift: select several, keep straight',
  ctrlKey: 'Ctrl: select one more, ignore the grid',
  altKey: 'Alt: drag a copy, pick, remove a point',
};

/** On a touch screen, holds a key down for the touches that follow. */
export function ModifierMenu() {
  const { held } = useHeldModifier();
  if (!useIsTouch() && !held) return null;
  const entries = MODIFIERS.map((modifier) => ({
    label: LABELS[modifier],
    isChecked: () => held === modifier,
    run: () => useHeldModifier.setState({ held: held === modifier ? undefined : modifier }),
  }));
  return (
    <Menu entries={entries}>
      <IconButton icon={ArrowBigUp} label="Hold a key" className={held && 'top-bar-held'} />
    </Menu>
  );
}
