import { ListTree } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from '../../../../ui/button.tsx';
import { LineEditor, type LineEditorProps } from '../../../code/line-editor.tsx';
import { FormulaBrowser, type FormulaBrowserProps } from './formula-browser.tsx';

type BrowseProps = Omit<FormulaBrowserProps, 'onClose'>;

export function BrowseButton(props: BrowseProps) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <IconButton icon={ListTree} label={`Browse values for ${props.label}`} onClick={() => setIsOpen(true)} />
      {isOpen && <FormulaBrowser {...props} onClose={() => setIsOpen(false)} />}
    </>
  );
}

/** A formula that can be typed, or put together in the browser. What comes from there is committed at once. */
export function FormulaField({ slot, ...editor }: LineEditorProps & Pick<BrowseProps, 'slot'>) {
  const { label, value, context, onChange, onCommit = onChange } = editor;
  return (
    <div className="formula-field">
      <LineEditor {...editor} />
      <BrowseButton label={label} value={value} context={context} slot={slot} onDone={onCommit} />
    </div>
  );
}
