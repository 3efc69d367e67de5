import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import './button.css';
import { classNames } from './class-names.ts';
import './floating.css';
import { leaveEscapeToField } from './use-draft.ts';

interface DialogProps {
  title: string;
  description?: ReactNode;
  onClose: () => void;
  width?: number;
  footer?: ReactNode;
  /** No heading and no padding, for pickers that fill it. */
  bare?: boolean;
  /** As high as the window allows, whatever it holds. */
  isTall?: boolean;
  children?: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. It hands focus back to where it was. */
export function Dialog({
  title,
  description,
  onClose,
  width = 440,
  footer,
  bare = false,
  isTall,
  children,
}: DialogProps) {
  const [opener] = useState(() => document.activeElement);

  function restoreFocus(event: Event): void {
    event.preventDefault();
    // What the dialog did may have put the focus somewhere better.
    if (document.activeElement === document.body && opener instanceof HTMLElement)
      opener.focus({ preventScroll: true });
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-backdrop" />
        <Radix.Content
          className={classNames('dialog', bare && 'dialog-bare', isTall && 'dialog-tall')}
          style={{ width }}
          onCloseAutoFocus={restoreFocus}
          onEscapeKeyDown={leaveEscapeToField}
          {...(description ? {} : { 'aria-describedby': undefined })}
        >
          <div className={bare ? 'visually-hidden' : 'dialog-header'}>
            <Radix.Title className="dialog-title">{title}</Radix.Title>
            {description && <Radix.Description className="muted">{description}</Radix.Description>}
          </div>
          {bare ? children : children && <div className="dialog-body">{children}</div>}
          {footer && <div className="dialog-footer">{footer}</div>}
          {!bare && (
            <Radix.Close className="icon-button dialog-close" aria-label="Close">
              <X aria-hidden />
            </Radix.Close>
          )}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
