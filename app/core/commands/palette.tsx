import { Command as List } from 'cmdk';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { Dialog } from '../../ui/dialog.tsx';
import { MenuItemContent } from '../../ui/menu.tsx';
import { isEnabled, type Command } from './command.ts';
import './commands.css';
import { allCommands } from './registry.ts';
import { byGroup, searchCommands } from './search-commands.ts';

const MOST_LISTED = 120;

interface PaletteProps {
  /** A choice among these, in place of every command. */
  only?: { title: string; commands: readonly Command[] };
  onClose: () => void;
}

export function Palette({ only, onClose }: PaletteProps) {
  const prompt = only?.title ?? 'Search or run a command';
  const [commands] = useState(
    () => only?.commands ?? allCommands().filter((command) => !command.keysOnly && isEnabled(command)),
  );
  const [opener] = useState(() => document.activeElement);
  const [query, setQuery] = useState('');

  function choose(command: Command): void {
    // The palette closes first, so that the command runs with the focus where it was before.
    flushSync(onClose);
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    void command.run();
  }

  const found = searchCommands(commands, query).slice(0, MOST_LISTED);
  return (
    <Dialog title={only?.title ?? 'Command palette'} bare width={560} onClose={onClose}>
      <List className="palette" label={prompt} shouldFilter={false} vimBindings={false} loop>
        <div className="palette-search">
          <Search aria-hidden />
          <List.Input placeholder={prompt} value={query} onValueChange={setQuery} />
        </div>
        <List.List label="Commands" hidden={found.length === 0}>
          {byGroup(found).map(([group, members]) => (
            <List.Group key={group} heading={<span className="caption">{group}</span>} value={group}>
              {members.map((command) => {
                const id = String(commands.indexOf(command));
                return (
                  <List.Item key={id} value={id} className="menu-item" onSelect={() => choose(command)}>
                    <MenuItemContent item={command} />
                  </List.Item>
                );
              })}
            </List.Group>
          ))}
        </List.List>
        {found.length === 0 && (
          <p className="palette-empty muted" role="status">
            Nothing is called “{query}”. Try a shorter word{only ? '' : ', or the name of a scene, sheet or type'}.
          </p>
        )}
      </List>
    </Dialog>
  );
}
