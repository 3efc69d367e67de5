import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../../core/document/store.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { CheckboxField, FieldRow, FieldSection } from '../../ui/fields.tsx';
import { PROPERTIES } from '../../world/fields/slots.ts';
import { Selection } from '../../world/fields/subject.ts';
import { SlotRow } from '../../world/inspector/rows.tsx';
import { labelOf } from '../../world/nodes/values.ts';
import { useFrameCount } from './pixels.ts';
import { ChildRows, HitboxRows, PivotRow, PointRows } from './rows.tsx';
import { frameOf, MODES, useShapeOptions } from './state.ts';

function FrameRows({ selection: { project, nodes } }: { selection: Selection }) {
  const { mode, frame: chosen, isPerFrame } = useShapeOptions();
  const { image, frame } = frameOf(project, nodes[0] ?? {}, chosen);
  const count = useFrameCount(project, image);
  if (count === 1) return null;
  const step = (by: number) => useShapeOptions.setState({ frame: (((frame + by) % count) + count) % count });
  return (
    <>
      <FieldRow label="Shown">
        <IconButton icon={ChevronLeft} label="Previous frame" onClick={() => step(-1)} />
        <span className="inspector-text" role="status">
          Frame {frame}
        </span>
        <IconButton icon={ChevronRight} label="Next frame" onClick={() => step(1)} />
      </FieldRow>
      {mode === 'Points' && (
        <CheckboxField
          showLabel
          label="Move in this frame only"
          value={isPerFrame}
          onCommit={(isOn) => useShapeOptions.setState({ isPerFrame: isOn })}
        />
      )}
    </>
  );
}

/** The choice of what to edit, and its fields. `children` come first. */
export function ShapePanel({ place, children }: { place: string; children?: ReactNode }) {
  const project = useProject((whole) => whole);
  const { mode, frame, isPerFrame } = useShapeOptions();
  const selection = new Selection(project, [place]);
  const parts = selection.nodes[0]?.children ?? [];
  return (
    <div className="shape-panel">
      {children}
      <div className="shape-modes" role="group" aria-label="What to edit">
        {MODES.map((each) => (
          <Button
            key={each}
            variant="quiet"
            aria-pressed={each === mode}
            onClick={() => useShapeOptions.setState({ mode: each })}
          >
            {each}
          </Button>
        ))}
      </div>
      {mode === 'Children' && parts.length > 0 ? (
        parts.map((child, at) => (
          <FieldSection key={at} title={labelOf(child)}>
            <ChildRows selection={new Selection(project, [`${place}/children/${at}`])} />
          </FieldSection>
        ))
      ) : (
        <FieldSection title={mode}>
          {mode === 'Hitbox' && <HitboxRows selection={selection} frame={frame} />}
          {mode === 'Pivot' && <PivotRow selection={selection} />}
          {mode === 'Points' && <PointRows selection={selection} frame={frame} isPerFrame={isPerFrame} />}
          {mode === 'Scale' && <SlotRow subject={selection} slots={[PROPERTIES.scale]} />}
          {mode === 'Children' && (
            <p className="inspector-note">It has none. Add one under Children in the inspector.</p>
          )}
          {(mode === 'Hitbox' || mode === 'Points') && <FrameRows selection={selection} />}
        </FieldSection>
      )}
    </div>
  );
}
