import { ChevronDown, ChevronUp, RotateCcw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Behavior } from '../../../engine/index.ts';
import { isSameValue } from '../nodes/values.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import { PROPERTIES, settingSlot } from '../fields/slots.ts';
import { Selection, type Slot, type Subject } from '../fields/subject.ts';
import { ValueField } from '../fields/value-field.tsx';
import { TextRow } from './text-row.tsx';

interface SlotRowProps {
  subject: Subject;
  slots: readonly Slot[];
  /** By default the first slot's. */
  label?: string;
  help?: string;
  /** Shown after the fields. */
  children?: ReactNode;
}

/** A row of fields. One whose value overrides an inherited one stands out, and can be reset. */
export function SlotRow({ subject, slots, label = slots[0]?.label ?? '', help, children }: SlotRowProps) {
  const reset = subject.resetOf(slots);
  const isWide = slots.some(({ spec }) => spec.control === 'bindings' || spec.entry);
  return (
    <div className="field-row" data-wide={isWide || undefined}>
      <div className="inspector-label" data-overrides={reset ? '' : undefined}>
        {subject.labelOf?.(label, slots) ?? (
          <span className="field-row-label" title={help ? `${label}: ${help}` : label}>
            {label}
          </span>
        )}
        {reset && <IconButton icon={RotateCcw} label={`Reset ${label}`} onClick={reset} />}
      </div>
      <div className="field-row-fields">
        {slots.map((slot) => (
          <ValueField
            key={slot.label}
            label={slot.label}
            spec={slot.spec}
            place={subject.places?.[0]}
            value={subject.get(slot)}
            onCommit={(value, coalesce) => subject.set(slot, value, coalesce)}
          />
        ))}
        {children}
      </div>
    </div>
  );
}

export function PoseRows({ subject, hasPosition = true }: { subject: Subject; hasPosition?: boolean }) {
  const { x, y, width, height, angle, scale } = PROPERTIES;
  return (
    <>
      {hasPosition && (
        <SlotRow
          subject={subject}
          slots={[x, y]}
          label="Position"
          help="of the pivot, by default the centre, relative to the parent."
        />
      )}
      <SlotRow subject={subject} slots={[width, height]} label="Size" />
      <SlotRow subject={subject} slots={[angle]} help="clockwise. At 0 a node faces right." />
      <SlotRow subject={subject} slots={[scale]} help="multiplies its size, its text and its children." />
    </>
  );
}

interface LookSectionProps {
  subject: Subject;
  /** Stands beneath the settings of a text. */
  textTool?: ReactNode;
  /** Whether a flip can show without an image, as in children or a hitbox. */
  hasSides?: boolean;
}

const MARKUP: Slot = { path: ['behaviors', 'textStyle', 'markup'], label: 'Markup', spec: { type: 'text' } };

export function LookSection({ subject, textTool, hasSides = false }: LookSectionProps) {
  const { shape, color, image, opacity, visible, z, text, textSize, textColor, textAlign } = PROPERTIES;
  const { frame, flipX, flipY, tint, layer } = PROPERTIES;
  const hasImage = subject.get(image) !== '';
  const hasText = subject.get(text) !== '' || (subject.places !== undefined && Boolean(subject.get(MARKUP)));
  const canFlip = hasImage || hasSides || subject.get(flipX) !== false || subject.get(flipY) !== false;
  const textRow = (tool?: ReactNode) => (
    <SlotRow subject={subject} slots={[text]}>
      {tool}
    </SlotRow>
  );
  return (
    <FieldSection title="Look">
      <SlotRow
        subject={subject}
        slots={[shape]}
        help="what is drawn, and what collides. “none” collides with nothing."
      />
      <SlotRow subject={subject} slots={[color]} />
      <SlotRow subject={subject} slots={[image]} help="drawn in place of the shape." />
      {[...(hasImage ? [frame] : []), ...(canFlip ? [flipX, flipY] : [])].map((slot) => (
        <SlotRow key={slot.label} subject={subject} slots={[slot]} />
      ))}
      {(hasImage || subject.get(tint) !== '') && (
        <SlotRow subject={subject} slots={[tint]} help="multiplies its colours. Leave it empty for none." />
      )}
      {subject instanceof Selection ? <TextRow selection={subject} plainRow={textRow} /> : textRow()}
      {hasText &&
        [textSize, textColor, textAlign].map((slot) => <SlotRow key={slot.label} subject={subject} slots={[slot]} />)}
      {hasText && textTool}
      <SlotRow subject={subject} slots={[opacity]} />
      <SlotRow subject={subject} slots={[layer]} help="with none, a child is in its parent’s." />
      <SlotRow subject={subject} slots={[z]} help="within a layer, higher is drawn on top." />
      <SlotRow
        subject={subject}
        slots={[PROPERTIES.sortsAsOne]}
        help="its children are drawn with it, and their z order counts only among them."
      />
      <SlotRow subject={subject} slots={[visible]} help="a hidden node still collides." />
    </FieldSection>
  );
}

/** A behavior declares its common settings first. */
const COMMON_SETTINGS = 6;
const MOST_UNFOLDED = 9;

export function BehaviorSection({
  subject,
  behavior,
  action,
  children,
}: {
  subject: Subject;
  behavior: Behavior;
  action?: ReactNode;
  /** Shown before the settings. */
  children?: ReactNode;
}) {
  const [showsAll, setShowsAll] = useState(false);
  const rows = behavior.settings.map((setting) => ({
    slot: settingSlot(behavior, setting),
    help: setting.options.help,
  }));
  const notable = rows.filter(
    ({ slot }, index) =>
      rows.length <= MOST_UNFOLDED || index < COMMON_SETTINGS || !isSameValue(subject.get(slot), slot.initial),
  );
  return (
    <FieldSection title={behavior.title} action={action}>
      {children}
      {rows.length <= 1 && <p className="inspector-note">{behavior.help}</p>}
      {(showsAll ? rows : notable).map(({ slot, help }) => (
        <SlotRow key={slot.label} subject={subject} slots={[slot]} help={help} />
      ))}
      {notable.length < rows.length && (
        <Button
          variant="quiet"
          className="inspector-add"
          icon={showsAll ? ChevronUp : ChevronDown}
          aria-expanded={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? 'Fewer settings' : `All ${rows.length} settings`}
        </Button>
      )}
    </FieldSection>
  );
}
