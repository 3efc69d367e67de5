import { Button } from '../../ui/button.tsx';
import { clearLog, useLog } from './collecting.ts';

export function ConsoleTools() {
  const isEmpty = useLog(({ entries }) => entries.length === 0);
  return (
    <Button variant="quiet" disabled={isEmpty} onClick={clearLog}>
      Clear
    </Button>
  );
}
