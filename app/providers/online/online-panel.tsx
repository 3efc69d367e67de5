import { Globe, Play, Square, UserMinus, UserPlus } from 'lucide-react';
import { socketAddress } from '../../../providers/online/client/socket.ts';
import { GAME_NAME, GAME_NAME_RULE, onlineSettingsOf } from '../../../providers/online/section.ts';
import { editAt, getProject, useProject } from '../../core/document/store.ts';
import { useGameReading } from '../../core/game/player.ts';
import { setGameEnlarged } from '../../core/shell/panels.ts';
import { Button } from '../../ui/button.tsx';
import { CheckboxField, TextField } from '../../ui/fields.tsx';
import { Leaderboards } from './leaderboards.tsx';
import './online.css';
import { describeStatus } from './status.ts';
import { startTestServer, stopTestServer, useOnline } from './test-server.ts';

function setUp(): void {
  const words = (getProject().name ?? '').toLowerCase().match(/[a-z\d]+/g) ?? ['game'];
  editAt('Set up playing online', ['online'], { game: words.join('-').slice(0, 64) });
}

function problemOfAddress(text: string): string | undefined {
  try {
    return text.trim() === '' ? undefined : void socketAddress(text.trim());
  } catch {
    return 'Type an address such as https://example.com.';
  }
}

function Invitation() {
  const isTaken = useProject((project) => project.online !== undefined);
  return (
    <div className="online-invitation">
      <p className="muted">
        {isTaken
          ? 'This project has a field “online” that does not hold online settings. Setting up replaces it.'
          : 'Give this game friends, rooms and leaderboards. Their triggers and actions then appear under “Players online”.'}
      </p>
      <Button variant="primary" icon={Globe} onClick={setUp}>
        Set up playing online
      </Button>
    </div>
  );
}

function toggleSecondPlayer(): void {
  const hasSecondPlayer = !useOnline.getState().hasSecondPlayer;
  useOnline.setState({ hasSecondPlayer });
  if (hasSecondPlayer) setGameEnlarged(true);
}

function Trying() {
  const { address, isStarting, problem, hasSecondPlayer } = useOnline();
  const status = useGameReading(describeStatus);
  return (
    <div className="online-row">
      <Button icon={address ? Square : Play} disabled={isStarting} onClick={address ? stopTestServer : startTestServer}>
        {address ? 'Stop test server' : isStarting ? 'Starting…' : 'Start test server'}
      </Button>
      <Button icon={hasSecondPlayer ? UserMinus : UserPlus} aria-pressed={hasSecondPlayer} onClick={toggleSecondPlayer}>
        Second player
      </Button>
      <p className={problem ? 'online-problem' : 'muted'} role="status">
        {problem ? `The test server cannot run. ${problem}` : status}
        {!problem && address && ` at ${address}`}
      </p>
    </div>
  );
}

export function OnlinePanel() {
  const settings = useProject(onlineSettingsOf);
  if (!settings) return <Invitation />;
  return (
    <div className="online-panel">
      <Trying />
      <div className="online-row">
        <span className="online-field">
          <span aria-hidden>Name</span>
          <TextField
            label="The game’s name on the server"
            value={settings.game}
            validate={(text) => (GAME_NAME.test(text) ? undefined : `It has ${GAME_NAME_RULE}.`)}
            onCommit={(game) => editAt('Change the game’s name online', ['online', 'game'], game)}
          />
        </span>
        <span className="online-field online-server">
          <span aria-hidden>Server</span>
          <TextField
            label="Server for published pages"
            placeholder="https://… for published pages"
            value={settings.server ?? ''}
            validate={problemOfAddress}
            onCommit={(server) => editAt('Change the server', ['online', 'server'], server.trim() || undefined)}
          />
        </span>
        <CheckboxField
          label="Connect as the game starts"
          showLabel
          value={settings.automatic ?? true}
          onCommit={(isOn) =>
            editAt('Change when the game connects', ['online', 'automatic'], isOn ? undefined : false)
          }
        />
      </div>
      <Leaderboards settings={settings} />
    </div>
  );
}
