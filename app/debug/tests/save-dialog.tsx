import { useId, useState } from 'react';
import { stepsFromHistory } from '../../../engine/debug/index.ts';
import { isByHand, runtimeOf } from '../../../engine/internal.ts';
import type { GameTest } from '../../../sheets/tests.ts';
import { durationOf } from '../replay/mode.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { FieldBox, FieldRow, NumberField } from '../../ui/fields.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { freeTestName, putTest, showTests, whyNameIsTaken } from './actions.ts';
import { recordingOf, sceneStart, startHere } from '../replay/capture.ts';
import { ExpectationChooser } from './expectation-chooser.tsx';
import { withExpectation } from './expectations.ts';
import { merged, type Choice, type Past } from './past.ts';
import { runTests } from './running.ts';
import './tests.css';
import { FormButtons } from '../../ui/form-dialog.tsx';

export interface SaveRequest {
  kind: 'moment' | 'recording' | 'test';
  past: Past;
  /** The expectations that are offered at first. */
  suggestions: readonly Choice[];
  onClose: () => void;
}

const KEEPS = [
  { value: 'moment', label: 'A moment', help: 'The whole game as it is now, to come back to.' },
  {
    value: 'recording',
    label: 'A recording',
    help: 'Your input alone, to play from the start of the scene or from anywhere.',
  },
  { value: 'both', label: 'Both', help: 'The game as it was at first, and your input from there.' },
] as const;

export function SaveDialog({ kind, past, suggestions, onClose }: SaveRequest) {
  const { game, history } = past;
  const isTest = kind === 'test';
  const formId = useId();
  const [text, setText] = useState(() => freeTestName(isTest ? 'Test' : 'Example'));
  const [keep, setKeep] = useState<(typeof KEEPS)[number]['value']>(kind === 'moment' ? 'moment' : 'both');
  const [{ from, to }, setRange] = useState({ from: past.first, to: past.now });
  const [choices, setChoices] = useState(suggestions);
  const name = text.trim();
  const problem = name === '' ? 'Type a name.' : whyNameIsTaken(name);
  const changes = past.changes.filter((tick) => tick > from && tick <= to);
  const edited = changes.at(-1);
  const byHand = changes.findLast((tick) => past.history.commandsAfter(tick).some(isByHand));

  function changeRange(first: number, last: number): void {
    setRange({ from: first, to: last });
    if (!isTest) return;
    const kept = choices.filter(({ tick, isChosen }) => isChosen && tick >= first && tick <= last);
    setChoices(merged(kept, past.suggest(first, last, { choosesSome: kept.length === 0 })));
  }

  function captured(): GameTest {
    if (keep === 'moment') return past.at(past.now, () => startHere(game));
    if (keep === 'recording') {
      const start = past.at(from, () => sceneStart(runtimeOf(game).checked, game.scene));
      return { ...start, steps: recordingOf(history, from, to) };
    }
    const test = { ...past.at(from, () => startHere(game)), steps: stepsFromHistory(history, from, to) };
    return choices
      .filter(({ isChosen }) => isChosen)
      .reduce<GameTest>((result, choice) => withExpectation(result, { ...choice, after: choice.tick - from }), test);
  }

  function save(): void {
    putTest(isTest ? 'Save test' : 'Save example', name, captured());
    onClose();
    showTests(name);
    if (isTest) void runTests([name]);
  }

  const footer = <FormButtons form={formId} action="Save" isReady={problem === undefined} onCancel={onClose} />;
  return (
    <Dialog
      title={isTest ? 'Save as test' : 'Save an example'}
      description={isTest ? 'A test plays your input again, and checks what should be so.' : undefined}
      width={520}
      onClose={onClose}
      footer={footer}
    >
      <form
        id={formId}
        onSubmit={(event) => {
          event.preventDefault();
          if (!problem) save();
        }}
      >
        <FieldRow label="Name">
          <FieldBox
            label="Name"
            problem={problem}
            autoComplete="off"
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </FieldRow>
      </form>
      {!isTest && (
        <>
          <FieldRow label="Keep">
            <Segmented label="Keep" value={keep} options={KEEPS} onChange={setKeep} />
          </FieldRow>
          <p className="muted">{KEEPS.find(({ value }) => value === keep)?.help}</p>
        </>
      )}
      {keep !== 'moment' && (
        <FieldRow label={`Ticks (${durationOf(to - from)})`}>
          <NumberField
            label="First tick"
            before={<span className="muted">from</span>}
            value={from}
            min={past.start}
            max={to}
            onCommit={(tick) => changeRange(Math.round(tick), to)}
          />
          <NumberField
            label="Last tick"
            before={<span className="muted">to</span>}
            value={to}
            min={from}
            max={past.played}
            onCommit={(tick) => changeRange(from, Math.round(tick))}
          />
        </FieldRow>
      )}
      {keep !== 'moment' && edited !== undefined && edited !== byHand && (
        <p className="tests-warning">
          The game was edited at tick {edited}, so the ticks before it may now play differently.
        </p>
      )}
      {keep !== 'moment' && byHand !== undefined && (
        <p className="tests-warning">You changed the game by hand at tick {byHand}, which a recording leaves out.</p>
      )}
      {isTest && (
        <ExpectationChooser
          key={`${from} ${to}`}
          game={game}
          range={{ from, to }}
          choices={choices}
          valueAt={(tick, expression) => past.at(tick, () => game.get(expression))}
          onChange={setChoices}
          onAdd={(choice) => setChoices(merged([choice], choices))}
          onLookAt={(tick) =>
            setChoices(
              merged(
                choices.filter(({ isChosen }) => isChosen),
                past.suggest(from, tick, { choosesSome: false }),
              ),
            )
          }
        />
      )}
    </Dialog>
  );
}
