import type { Command } from '../../core/commands/command.ts';
import { holdingKeys } from '../../core/commands/holding-keys.ts';
import { showDialog } from '../../ui/dialogs.tsx';

/** Offers a list to search and pick from, by keyboard or pointer. */
export function chooseFrom(title: string, commands: readonly Command[]): void {
  void holdingKeys(import('../../core/commands/palette.tsx')).then(({ Palette }) =>
    showDialog((close) => <Palette only={{ title, commands }} onClose={close} />),
  );
}
