import { matchesShortcut } from '../../ui/keys.ts';
import type { MenuEntry, MenuItem } from '../../ui/menu.tsx';

/** One thing that the user can do. The same object feeds menus, buttons, the palette, the keys and the list of keys. */
export interface Command extends MenuItem {
  /** Its heading in the palette and in the list of keys, such as "Sheet". */
  group: string;
  /** More words that the palette finds it by. */
  keywords?: readonly string[];
  /** For moves such as "Next row", which make sense only as keys. */
  keysOnly?: boolean;
  /**
   * Keys do not reach commands from a text field, unless this says so: `always`, or when the field is `settled`, with
   * nothing typed that has yet to be committed.
   */
  inFields?: 'always' | 'settled';
}

export type UngroupedCommand = Omit<Command, 'group'>;

export function inGroup(group: string, commands: readonly UngroupedCommand[]): Command[] {
  return commands.map((command) => ({ ...command, group }));
}

/** A move such as "Next row", which makes sense only as a key. */
export function keyCommand(label: string, keys: string, run: () => void): UngroupedCommand {
  return { label, keys: [keys], keysOnly: true, run };
}

export function isEnabled(command: MenuItem): boolean {
  return command.isEnabled?.() ?? true;
}

/** Only what applies, so that the menu stays short, with a separator between sections. */
export function menuOfSections(sections: readonly (readonly MenuItem[])[]): MenuEntry[] {
  return sections
    .map((section) => section.filter(isEnabled))
    .filter((section) => section.length > 0)
    .flatMap((section, place): MenuEntry[] => (place === 0 ? section : ['separator', ...section]));
}

/** The first enabled command that this key press is a shortcut of. */
export function commandForKey<Item extends MenuItem>(
  commands: readonly Item[],
  press: KeyboardEvent,
): Item | undefined {
  return commands.find((command) => command.keys?.some((keys) => matchesShortcut(press, keys)) && isEnabled(command));
}
