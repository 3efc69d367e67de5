import type { Game, PlainValue } from '../../../engine/index.ts';
import { printValue } from '../../../sheets/lines/print.ts';
import type { Stretch } from '../timeline/lanes.ts';
import { ExpressionAdder } from './expression-adder.tsx';
import type { Choice } from './past.ts';

interface ChooserProps {
  game: Game;
  range: Stretch;
  choices: readonly Choice[];
  valueAt: (tick: number, expression: string) => PlainValue;
  onChange: (choices: Choice[]) => void;
  onAdd: (choice: Choice) => void;
  /** Asks for the suggestions of another tick. */
  onLookAt: (tick: number) => void;
}

export function ExpectationChooser({ game, range, choices, valueAt, onChange, onAdd, onLookAt }: ChooserProps) {
  return (
    <>
      <h3 className="caption">What should be so</h3>
      <ul className="tests-choices" aria-label="Expectations">
        {choices.map((choice, place) => (
          <li key={`${choice.tick} ${choice.expression}`}>
            <label className="checkbox-field">
              <input
                type="checkbox"
                checked={choice.isChosen}
                onChange={(event) => onChange(choices.with(place, { ...choice, isChosen: event.target.checked }))}
              />
              <span className="tests-tick">tick {choice.tick}</span>
              <span className="truncated">
                <code>{choice.expression}</code> is <code>{printValue(choice.value)}</code>
                {choice.was !== undefined && <span className="muted"> (was {printValue(choice.was)})</span>}
              </span>
            </label>
          </li>
        ))}
        {choices.length === 0 && <li className="muted">Nothing has changed by then. Add an expression below.</li>}
      </ul>
      <ExpressionAdder
        scene={game.scene}
        firstTick={range.from}
        lastTick={range.to}
        usualTick={range.to}
        onTick={onLookAt}
        onAdd={(tick, expression) => onAdd({ tick, expression, value: valueAt(tick, expression), isChosen: true })}
      />
      <p className="muted">Choose another tick to see what had changed by then.</p>
    </>
  );
}
