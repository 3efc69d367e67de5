import { MessageSquare, Package } from 'lucide-react';
import { DIALOGUE_BOX_DEFAULTS, type DialogueBox } from '../../../providers/dialogue/section.ts';
import {
  INVENTORY_PANEL_DEFAULTS,
  PANEL_WORDS,
  type InventoryPanel,
} from '../../../providers/inventory/panel/section.ts';
import { entriesOf, isObject, namesOf } from '../../../sheets/dictionary.ts';
import { valueAt, withValueAt, type Path } from '../../../sheets/pointer.ts';
import type { Json, Project } from '../../../sheets/project.ts';
import { isJson } from '../../core/document/literal.ts';
import { edit, useProject } from '../../core/document/store.ts';
import { InspectorFrame } from '../../core/shell/inspector-panel.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import type { FieldSpec } from '../fields/field-spec.ts';
import { ProblemsAt } from '../fields/parts.tsx';
import type { Slot, Subject } from '../fields/subject.ts';
import { SlotRow } from '../inspector/rows.tsx';

type Row = readonly [label: string, spec: FieldSpec, help?: string];

const FONT: Row = ['Font', { type: 'text', refers: 'fonts' }, 'add one under Fonts on the left.'];
const image = (label: string): Row => [
  label,
  { type: 'text', refers: 'images' },
  'give it margins, and it keeps its corners.',
];
const color = (label: string): Row => [label, { type: 'text', control: 'color' }];
const amount = (label: string, unit: string, help: string): Row => [label, { type: 'number', unit, min: 0 }, help];

const DIALOGUE_ROWS = {
  font: FONT,
  textSize: amount('Text size', 'px', 'with 0 it follows from the screen’s size.'),
  image: image('Image'),
  padding: amount('Padding', 'px', 'more room at the edges, for a thick frame.'),
  color: color('Colour'),
  textColor: color('Text colour'),
  speakerColor: color('Speaker'),
  highlightColor: color('Highlight'),
  speed: amount('Typewriter', '/s', 'characters a second. With 0 a line shows at once.'),
  markup: ['Markup', { type: 'boolean' }, 'lets lines hold [b], [i], [color=gold], [size=150%] and [img=coin].'],
  choice: ['A choice', { type: 'text' }, 'how it is written, with {number} and {text}.'],
  more: ['To go on', { type: 'text' }, 'words in place of the arrow.'],
} satisfies Record<keyof DialogueBox, Row>;

const INVENTORY_ROWS = {
  font: FONT,
  image: image('Image'),
  slotImage: image('Slot image'),
  color: color('Colour'),
  slotColor: color('Slot colour'),
  textColor: color('Text colour'),
  mutedColor: color('Small print'),
  cursorColor: color('Cursor'),
} satisfies Record<Exclude<keyof InventoryPanel, 'words'>, Row>;

/** Sets a value, and leaves no empty object behind where one is taken away. */
function withPruned(project: Project, path: Path, value: Json | undefined): Project {
  const changed = withValueAt(project, path, value);
  const parent = path.slice(0, -1);
  const rest = valueAt(changed, parent);
  return parent.length > 0 && isObject(rest) && namesOf(rest).length === 0
    ? withPruned(changed, parent, undefined)
    : changed;
}

function useSubject(): Subject {
  const project = useProject((whole) => whole);
  const set = ({ path, label, initial }: Slot, value: Json | undefined, coalesce?: string) =>
    edit(`Change ${label}`, (before) => withPruned(before, path, value === initial ? undefined : value), { coalesce });
  return {
    get({ path, initial }) {
      const value = valueAt(project, path);
      return isJson(value) ? value : initial;
    },
    set,
    resetOf: ([slot]) => (slot && valueAt(project, slot.path) !== undefined ? () => set(slot, undefined) : undefined),
  };
}

function Rows({ path, rows, defaults }: { path: Path; rows: Record<string, Row>; defaults: object }) {
  const subject = useSubject();
  return entriesOf(rows).map(([key, [label, spec, help]]) => {
    const initial = valueAt(defaults, [key]);
    const slot = { path: [...path, key], label, spec, initial: isJson(initial) ? initial : undefined };
    return <SlotRow key={key} subject={subject} slots={[slot]} help={help} />;
  });
}

export function DialogueBoxInspector() {
  return (
    <InspectorFrame icon={<MessageSquare aria-hidden />} title="Dialogue box" aside="built in">
      <ProblemsAt place="/dialogueBox" />
      <FieldSection title="Look">
        <Rows path={['dialogueBox']} rows={DIALOGUE_ROWS} defaults={DIALOGUE_BOX_DEFAULTS} />
      </FieldSection>
    </InspectorFrame>
  );
}

const WORD_ROWS = Object.fromEntries(
  entriesOf(PANEL_WORDS).map(([key, english]): [string, Row] => [key, [english, { type: 'text' }]]),
);

export function InventoryPanelInspector() {
  return (
    <InspectorFrame icon={<Package aria-hidden />} title="Inventory panel" aside="built in">
      <ProblemsAt place="/inventoryPanel" />
      <FieldSection title="Look">
        <Rows path={['inventoryPanel']} rows={INVENTORY_ROWS} defaults={INVENTORY_PANEL_DEFAULTS} />
      </FieldSection>
      <FieldSection title="Words">
        <Rows path={['inventoryPanel', 'words']} rows={WORD_ROWS} defaults={PANEL_WORDS} />
      </FieldSection>
    </InspectorFrame>
  );
}
