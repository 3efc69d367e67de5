import { VectorSquare } from 'lucide-react';
import { Button } from '../../ui/button.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import type { Selection } from '../../world/fields/subject.ts';
import { parentOf, typeNameAt } from '../../world/nodes/places.ts';
import { showShapeDialog } from './dialog.tsx';
import { ChildRows, HitboxRows, PivotRow, PointRows } from './rows.tsx';

export function ShapeSection({ selection }: { selection: Selection }) {
  const [place = '', ...others] = selection.places;
  const isOne = others.length === 0;
  // A node of any type may be given a parent in play.
  const mayBeChildren = selection.places.every((each) => (parentOf(each) ?? typeNameAt(each)) !== undefined);
  const action = isOne && (
    <Button variant="quiet" icon={VectorSquare} onClick={() => showShapeDialog(place)}>
      Edit on the picture
    </Button>
  );
  return (
    <FieldSection title="Geometry" action={action}>
      <PivotRow selection={selection} />
      {mayBeChildren && <ChildRows selection={selection} />}
      <HitboxRows selection={selection} />
      {isOne && <PointRows selection={selection} />}
    </FieldSection>
  );
}
