import type { Command } from '../../core/commands/command.ts';
import { Palette } from '../../core/commands/palette.tsx';
import { showDialog } from '../../ui/dialogs.tsx';

/** Offers a list to search and pick from, by keyboard or pointer. */
export function chooseFrom(title: string, commands: readonly Command[]): void {
  showDialog((close) => <Palette only={{ title, commands }} onClose={close} />);
}
