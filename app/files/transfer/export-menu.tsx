import { Download } from 'lucide-react';
import { allCommands } from '../../core/commands/registry.ts';
import { Button } from '../../ui/button.tsx';
import { Menu } from '../../ui/menu.tsx';
import { EXPORT_GROUP } from './feature.ts';

export function ExportMenu() {
  return (
    <Menu entries={() => allCommands().filter(({ group }) => group === EXPORT_GROUP)} align="end">
      <Button variant="primary" icon={Download}>
        Export
      </Button>
    </Menu>
  );
}
