import { Check, Download, Eraser, Eye, FolderOpen, Gamepad2, Play, Save, Square } from 'lucide-react';
import type { Game, GameNode } from '../../../engine/index.ts';
import { brainSetting, control } from '../../../providers/learning/agents/behavior.ts';
import { fittingLearned } from '../../../providers/learning/agents/fit.ts';
import { minds } from '../../../providers/learning/agents/state.ts';
import { METHOD_TITLES, USUAL_STEPS } from '../../../providers/learning/learners/options.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { useChecked } from '../../core/document/checked.ts';
import { playInGame } from '../../core/game/play-in-game.ts';
import { setOverlays, useGameReading } from '../../core/game/player.ts';
import { useGame } from '../../core/game/running.ts';
import { showProblems } from '../../core/game/visit-problems.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { changeNode } from '../../debug/halo/actions.ts';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { FieldSection } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { MoreMenu, ProblemsAt } from '../../world/fields/parts.tsx';
import { useKeyedChoices } from './choices.tsx';
import { editBrainAt, type BrainProps } from './edits.ts';
import { exportOnnx, forget, importOnnx, keepFromGame } from './exchange.ts';
import { figure, RewardCurve } from './reward-curve.tsx';
import { discard, hasNews, isBusy, keep, stop, train, useSession, type Session } from './sessions.ts';

const LENGTHS = [20_000, 50_000, USUAL_STEPS, 300_000, 1_000_000, 5_000_000];
const STATUS_WORDS = {
  starting: 'Starting…',
  running: 'Training…',
  stopping: 'Stopping…',
  stopped: 'Stopped.',
  over: 'Done.',
};

function Status({ session }: { session: Session }) {
  const { status, progress, stepsBefore, best, failure } = session;
  const parts = [
    progress && countOf(stepsBefore + progress.steps, 'decision'),
    progress?.generation !== undefined && countOf(progress.generation, 'generation'),
    best?.reward !== undefined && `its best earns ${figure(best.reward)}`,
  ];
  return (
    <p className="train-status">
      <strong role="status">{failure === undefined ? STATUS_WORDS[status] : 'It had to stop.'}</strong>{' '}
      {parts.filter(Boolean).join(' · ')}
    </p>
  );
}

function Messages({ session: { notes, failure } }: { session: Session }) {
  return (
    <div aria-live="polite">
      {failure !== undefined && (
        <p className="inspector-problem" data-severity="error">
          {failure}
        </p>
      )}
      {notes.slice(0, failure === undefined ? 3 : 0).map(({ message, path }) => (
        <p key={path + message} className="inspector-problem" data-severity="warning">
          {message} {path.startsWith('/sheets/') && <Button onClick={() => reveal({ path })}>Show the line</Button>}
        </p>
      ))}
    </div>
  );
}

function Training({ name, brain }: BrainProps) {
  const session = useSession(name);
  const { ok } = useChecked();
  const { steps = USUAL_STEPS } = brain;
  const lengths = [...new Set([...LENGTHS, steps])].toSorted((one, other) => one - other);
  const isNew = session !== undefined && hasNews(session);
  return (
    <FieldSection title="Train">
      <div className="brain-row">
        {isBusy(session) ? (
          <Button icon={Square} disabled={session?.status === 'stopping'} onClick={() => stop(name)}>
            Stop
          </Button>
        ) : (
          <Button variant={isNew ? 'plain' : 'primary'} icon={Play} onClick={() => (ok ? train(name) : showProblems())}>
            {session?.best ? 'Go on' : 'Train'}
          </Button>
        )}
        <Select
          label="Length of the training"
          value={String(steps)}
          disabled={isBusy(session)}
          options={lengths.map((length) => ({ value: String(length), label: countOf(length, 'decision') }))}
          onCommit={(length) => editBrainAt('Change brain', name, ['steps'], Number(length))}
        />
      </div>
      {!ok && !isBusy(session) && <p className="inspector-note">Mend the project’s errors before you train.</p>}
      <RewardCurve
        rewards={session?.rewards ?? []}
        trials={session?.trials ?? []}
        steps={session ? session.stepsBefore + session.planned : steps}
      />
      {session && <Status session={session} />}
      {session && <Messages session={session} />}
      {!session?.best && <Recipe />}
      {isNew && (
        <div className="brain-row">
          <Button variant="primary" icon={Check} onClick={() => keep(name)}>
            Keep
          </Button>
          <Button onClick={() => discard(name)}>Discard</Button>
          <span className="inspector-note">The best so far plays in the game.</span>
        </div>
      )}
    </FieldSection>
  );
}

function Recipe() {
  return (
    <details className="brain-more">
      <summary>What the events must do</summary>
      <ol className="inspector-note">
        <li>“On episode started”: put the agent and its goal back.</li>
        <li>“On decided”: act on “Choice of an agent”.</li>
        <li>“Reward” what you want, and what you do not with less than 0.</li>
        <li>“End the episode” when it has won or lost.</li>
      </ol>
    </details>
  );
}

function Knowledge({ name, brain }: BrainProps) {
  const learned = fittingLearned(brain);
  const inPlay = useGameReading(({ context }) => (minds.of(context).get(name)?.student?.steps ?? 0) > 0);
  const entries = [
    {
      label: 'Export as ONNX',
      icon: Download,
      isEnabled: () => brain.learned !== undefined,
      run: () => exportOnnx(name),
    },
    { label: 'Import an ONNX policy…', icon: FolderOpen, run: () => importOnnx(name) },
    {
      label: 'Forget what it has learned',
      icon: Eraser,
      danger: true,
      isEnabled: () => brain.learned !== undefined,
      run: () => forget(name),
    },
  ];
  const reward = learned?.reward === undefined ? '' : ` It earns ${figure(learned.reward)} in an episode.`;
  const told = learned?.onnx
    ? 'An imported ONNX policy.'
    : learned && `${METHOD_TITLES[learned.method]}, from ${countOf(learned.steps, 'decision')}.`;
  return (
    <FieldSection
      title="Has learned"
      action={<MoreMenu label="More for what it has learned" entries={() => entries} />}
    >
      {(learned ?? !brain.learned) && <p className="inspector-note">{told ? told + reward : 'Nothing yet.'}</p>}
      <ProblemsAt place={toPointer(['brains', name, 'learned'])} />
      {inPlay && (
        <Button variant="quiet" className="inspector-add" icon={Save} onClick={() => keepFromGame(name)}>
          Keep what it has learned in play
        </Button>
      )}
    </FieldSection>
  );
}

/** The agent that a person controls, or else the first. */
function agentIn({ context }: Game, brain: string): GameNode | undefined {
  const nodes = context.world
    .withBehavior('agent')
    .nodes()
    .filter((node) => brainSetting.get(node) === brain);
  return nodes.find((node) => control.get(node) === 'person') ?? nodes[0];
}

function Watching({ name, brain }: BrainProps) {
  const showsOverlays = useGame((state) => state.showsOverlays);
  const holder = useGameReading((game) => {
    const agent = agentIn(game, name);
    return agent && control.get(agent);
  });
  const { keyed } = useKeyedChoices(brain);
  function swap(): void {
    const { game } = useGame.getState();
    const agent = game && agentIn(game, name);
    const next = holder === 'person' ? 'brain' : 'person';
    if (agent && changeNode(agent.id, [], (node) => control.set(node, next)) && next === 'person') playInGame();
  }
  return (
    <FieldSection title="In the game">
      <div className="brain-row brain-buttons">
        <Button icon={Eye} aria-pressed={showsOverlays} onClick={() => setOverlays(!showsOverlays)}>
          Show what it sees
        </Button>
        <Button icon={Gamepad2} aria-pressed={holder === 'person'} disabled={holder === undefined} onClick={swap}>
          Take the controls
        </Button>
      </div>
      {holder === 'person' && (
        <p className="inspector-note">
          {keyed.map(({ choice, keys }) => `${choice}: ${keys.filter(Boolean).join(', ')}`).join(' · ')}
        </p>
      )}
    </FieldSection>
  );
}

export function TrainPanel(props: BrainProps) {
  return (
    <div className="brain-card">
      <Training {...props} />
      <Knowledge {...props} />
      <Watching {...props} />
    </div>
  );
}
