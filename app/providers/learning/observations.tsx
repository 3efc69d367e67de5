/** What a brain sees. Each observation reads as a sentence, and is made in the form that a sheet's lines have. */
import { Compass, Eye, Grid3x3, Plus, Radar, X, type LucideIcon } from 'lucide-react';
import type { CheckedProject, Instruction } from '../../../engine/index.ts';
import {
  arrange,
  checkAboutSelf,
  contextsOf,
  sectionExpressionsOf,
  type BlockNotes,
} from '../../../engine/internal.ts';
import { guessedSizeOf } from '../../../providers/learning/agents/fit.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { parseExpression } from '../../../sheets/lines/parse.ts';
import { printLine } from '../../../sheets/lines/print.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { getChecked, useChecked } from '../../core/document/checked.ts';
import { withValueAt } from '../../core/document/update.ts';
import { callPieces } from '../../logic/events/forms/call-recipes.ts';
import { LineForm } from '../../logic/events/forms/line-form.tsx';
import { composeLine, type Draft, type Recipe } from '../../logic/events/forms/recipe.ts';
import type { Destination } from '../../logic/events/forms/review.ts';
import { sentenceOf } from '../../logic/events/sentences/sentence-of.ts';
import { SentenceView } from '../../logic/events/sentences/sentence-view.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { showDialog } from '../../ui/dialogs.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import { Menu, type MenuEntry } from '../../ui/menu.tsx';
import { ProblemsAt } from '../../world/fields/parts.tsx';
import { editBrain, type BrainProps } from './edits.ts';

const SENSES: Record<string, LucideIcon> = {
  senseNearest: Compass,
  senseSolids: Radar,
  senseRays: Radar,
  senseGrid: Grid3x3,
};

const VALUE: Recipe = {
  id: 'observation',
  product: 'action',
  title: 'A value',
  help: 'A number, a flag, a point or a list of those, in any unit. “self” is the agent.',
  sentence: '{value}',
  icon: 'eye',
  group: '',
  slots: [{ name: 'value', type: 'any', form: 'operand', example: 'self.x' }],
  compose: (values) => composeLine([{ place: 0 }], values),
};

/** A sense is always the agent's own, so its form leaves out the node. */
function recipeOf({ id, title, help, sentence, icon = 'eye', inputs }: Instruction): Recipe {
  const slots = inputs.slice(1);
  const compose: Recipe['compose'] = (values) => composeLine(['self.', ...callPieces(id, slots, values)], values);
  return { id, product: 'action', title, help, sentence, icon, group: '', slots, compose };
}

function draftOf({ vocabulary }: CheckedProject, text: string): Draft {
  const parsed = parseExpression(text);
  const call = parsed.ok && parsed.syntax.kind === 'call' ? parsed.syntax : undefined;
  const isSense = call?.target && printLine(call.target) === 'self' && Object.hasOwn(SENSES, call.id.name);
  const [sense] = isSense ? vocabulary.named(call.id.name) : [];
  if (!call || !sense) return { recipe: VALUE, values: [text] };
  const { given, problem } = arrange(call, sense.inputs);
  const values = sense.inputs.map((_, slot) =>
    given.flatMap(({ place, value }) => (place === slot ? printLine(value) : [])).join(),
  );
  return problem ? { recipe: VALUE, values: [text] } : { recipe: recipeOf(sense), values: values.slice(1) };
}

/** Where a brain's observations are checked: a scene with one of its agents, which is `self`. */
function homeOf(checked: CheckedProject, name: string, text: string) {
  const { project, vocabulary } = checked;
  const asked = withValueAt(project, ['brains', name, 'observe'], [text]);
  const expression = sectionExpressionsOf(asked, vocabulary).find(
    ({ path }) => path[0] === 'brains' && path[1] === name,
  );
  const blank = checked.logicOf(undefined);
  const scenes = new Map(namesOf(project.scenes).map((scene) => [scene, checked.logicOf(scene)]));
  const [first] = expression ? contextsOf(project, expression, scenes, blank) : [];
  return { environment: (first?.logic ?? blank).environment, set: first?.set };
}

function notesOf(checked: CheckedProject, name: string, text: string): BlockNotes {
  const { environment, set } = homeOf(checked, name, text);
  const notes: BlockNotes = { lines: new Map(), runsFor: new Map(), diagnostics: [] };
  const { remarks } = checkAboutSelf(environment, text, set, notes);
  return { ...notes, diagnostics: [...remarks.diagnostics] };
}

/** Without a place, it adds one. */
function askForObservation(name: string, draft: Draft, place?: number): void {
  const destination: Destination = {
    environmentIn: (checked) => homeOf(checked, name, 'self').environment,
    inspect: (checked, step) => ({ notes: notesOf(checked, name, typeof step === 'string' ? step : ''), pointer: '' }),
  };
  const title = place === undefined ? 'Add observation' : 'Change observation';
  showDialog((close) => (
    <Dialog bare title={title} width={600} onClose={close}>
      <LineForm
        initial={draft}
        destination={destination}
        action={place === undefined ? 'Add' : 'Save'}
        onCancel={close}
        onSubmit={(step) => {
          close();
          if (typeof step !== 'string') return;
          editBrain(title, name, ({ observe = [], ...rest }) => ({
            ...rest,
            observe: observe.toSpliced(place ?? observe.length, 1, step),
          }));
        }}
      />
    </Dialog>
  ));
}

function offers(name: string): MenuEntry[] {
  const senses = Object.entries(SENSES).flatMap(([id, icon]) =>
    getChecked()
      .vocabulary.named(id)
      .map((sense) => ({
        label: `${sense.title}…`,
        icon,
        run: () => askForObservation(name, { recipe: recipeOf(sense), values: [] }),
      })),
  );
  return [
    ...senses,
    'separator',
    { label: 'A value or a formula…', icon: Eye, run: () => askForObservation(name, { recipe: VALUE, values: [] }) },
  ];
}

export function Observations({ name, brain: { observe = [] } }: BrainProps) {
  const checked = useChecked();
  return (
    <FieldSection title="Sees">
      {observe.length === 0 && <p className="inspector-note">Nothing yet. It can only learn from what it sees.</p>}
      {observe.map((text, place) => {
        const { lines, diagnostics } = notesOf(checked, name, text);
        return (
          <div key={place}>
            <div className="brain-row">
              <button
                type="button"
                className="brain-observation"
                onClick={() => askForObservation(name, draftOf(checked, text), place)}
              >
                <SentenceView
                  sentence={sentenceOf(text, 'expression', lines.get(''), checked)}
                  symbols={checked.symbols}
                  diagnostics={diagnostics}
                />
              </button>
              {guessedSizeOf(text) > 1 && (
                <span className="inspector-note brain-size">{countOf(guessedSizeOf(text), 'input')}</span>
              )}
              <IconButton
                icon={X}
                label={`Remove observation ${place + 1}`}
                onClick={() =>
                  editBrain('Remove observation', name, (brain) => ({ ...brain, observe: observe.toSpliced(place, 1) }))
                }
              />
            </div>
            <ProblemsAt place={toPointer(['brains', name, 'observe', place])} />
          </div>
        );
      })}
      <Menu entries={() => offers(name)}>
        <Button variant="quiet" className="inspector-add" icon={Plus}>
          Add observation
        </Button>
      </Menu>
    </FieldSection>
  );
}
