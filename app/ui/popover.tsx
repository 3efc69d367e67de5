import { Popover as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { classNames } from './class-names.ts';
import './floating.css';
import { leaveEscapeToField } from './use-draft.ts';

interface PopoverProps extends Radix.PopoverContentProps {
  label: string;
  /** A button that opens it. */
  trigger?: ReactElement;
  /** Or an element to stand beside, with `open` controlled by the caller. */
  anchor?: Element;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  children: ReactNode;
}

export function Popover({ label, trigger, anchor, open, onOpenChange, className, ...content }: PopoverProps) {
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      {anchor && <Radix.Anchor virtualRef={{ current: anchor }} />}
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          className={classNames('popover', className)}
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onEscapeKeyDown={leaveEscapeToField}
          {...content}
        />
      </Radix.Portal>
    </Radix.Root>
  );
}
