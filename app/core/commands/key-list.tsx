import { useState } from 'react';
import { Dialog } from '../../ui/dialog.tsx';
import { Kbd } from '../../ui/kbd.tsx';
import './commands.css';
import { allCommands } from './registry.ts';
import { byGroup } from './search-commands.ts';

export function KeyList({ onClose }: { onClose: () => void }) {
  const [groups] = useState(() => byGroup(allCommands().filter((command) => command.keys?.length)));
  return (
    <Dialog
      title="Keyboard shortcuts"
      description="For the tab that is open. While the game has the focus it takes the plain keys; Tab leaves it."
      width={900}
      onClose={onClose}
    >
      <div className="key-list" tabIndex={0} role="region" aria-label="Shortcuts">
        <div className="key-list-columns">
          {groups.map(([group, commands]) => (
            <div key={group} className="key-list-group">
              <h3 className="caption">{group}</h3>
              <dl>
                {commands.map(({ label, keys = [] }) => (
                  <div key={label} className="key-list-row">
                    <dt>{label.replace(/…$/, '')}</dt>
                    <dd>
                      {keys.map((shortcut) => (
                        <Kbd key={shortcut} shortcut={shortcut} spoken />
                      ))}
                    </dd>
                  </div>
                ))}
              </dl>
            </div>
          ))}
        </div>
      </div>
    </Dialog>
  );
}
