import { showDialog } from '../../ui/dialogs.tsx';
import type { Variable } from '../../world/variables/variables.ts';
import type { Probe } from './store.ts';
import { ProbeDialog } from './probe-dialog.tsx';
import { WhoChangedDialog } from './who-changed-dialog.tsx';

/** For one that is pinned, or a new one. */
export function showProbeDialog(probe: Probe): void {
  showDialog((close) => <ProbeDialog probe={probe} onClose={close} />);
}

export function showWhoChanged(variable: Variable): void {
  showDialog((close) => <WhoChangedDialog variable={variable} onClose={close} />);
}
