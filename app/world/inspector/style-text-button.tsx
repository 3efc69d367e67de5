import { CaseSensitive } from 'lucide-react';
import { withValueAt } from '../../core/document/update.ts';
import { Button } from '../../ui/button.tsx';
import type { Selection } from '../fields/subject.ts';
import { namesIn } from '../nodes/values.ts';

const STYLE = 'textStyle';

/** Whoever looks for bold or a font looks beside the text, and not among the behaviors. */
export function StyleTextButton({ selection }: { selection: Selection }) {
  if (selection.shared('behaviors').includes(STYLE)) return null;
  const add = () =>
    selection.change('Add Text style', (project, node) =>
      namesIn(project, node, 'behaviors').includes(STYLE) ? node : withValueAt(node, ['behaviors', STYLE], {}),
    );
  return (
    <Button
      variant="quiet"
      className="inspector-add"
      icon={CaseSensitive}
      title="A font, bold, an outline, wrapping and more"
      onClick={add}
    >
      Style the text
    </Button>
  );
}
