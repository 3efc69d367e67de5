import type { Game } from '../../../engine/index.ts';
import { known } from '../../../providers/online/state.ts';

export function describeStatus({ context }: Game): string {
  const { status, me } = known.of(context);
  if (status === 'online') return `Online as ${me.name} (${me.id})`;
  if (status === 'none') return 'No server yet: start a test server, or name one';
  return status === 'connecting' ? 'Connecting…' : 'Offline';
}
