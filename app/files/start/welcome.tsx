import { Sparkles, X } from 'lucide-react';
import { tutorialCommand } from '../../core/shell/help.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { newProjectCommand } from '../saving/commands.tsx';
import { useOpening } from '../saving/opening.ts';
import { examplesCommand } from './commands.ts';

export function Welcome() {
  return (
    <aside className="notice" aria-label="Welcome">
      <Sparkles aria-hidden />
      <p>
        <strong>Welcome to Playsheet.</strong> Click the game to play. Change any event, and the game follows.
      </p>
      <Button onClick={tutorialCommand.run}>{tutorialCommand.label}</Button>
      <Button onClick={examplesCommand.run}>Browse examples</Button>
      <Button onClick={() => void newProjectCommand.run()}>Start an empty project</Button>
      <IconButton icon={X} label="Dismiss the welcome" onClick={() => useOpening.setState({ isFirstVisit: false })} />
    </aside>
  );
}
