import type { ComponentProps, ReactNode } from 'react';
import { classNames } from '../../../ui/class-names.ts';
import { NamedIcon } from '../../../ui/named-icon.tsx';
import { textOf, type Sentence } from '../sentences/sentence.ts';

interface LineFrameProps extends ComponentProps<'div'> {
  sentence: Sentence;
  isOff: boolean;
  /** What a screen reader calls the line while it is empty. */
  emptyLabel?: string;
  children: ReactNode;
}

/** The box and the icon of one line, in a sheet or a rule list. A line that can be selected is named by its sentence. */
export function LineFrame({ sentence, isOff, emptyLabel, children, ...attributes }: LineFrameProps) {
  const label = emptyLabel ?? textOf(sentence) + (isOff ? ' (disabled)' : '');
  return (
    <div
      className={classNames('sheet-line', isOff && 'sheet-off')}
      aria-label={attributes.role && label}
      {...attributes}
    >
      <NamedIcon name={emptyLabel === undefined ? sentence.icon : 'text-cursor-input'} />
      {children}
    </div>
  );
}
