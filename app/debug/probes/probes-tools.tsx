import { Plus } from 'lucide-react';
import { Button } from '../../ui/button.tsx';
import { showProbeDialog } from './dialogs.tsx';
import { newProbe } from './store.ts';

export function ProbesTools() {
  return (
    <Button variant="quiet" icon={Plus} onClick={() => showProbeDialog(newProbe(''))}>
      Pin a probe
    </Button>
  );
}
