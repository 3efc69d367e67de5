import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement } from 'react';
import './floating.css';
import { Kbd } from './kbd.tsx';
import type { Shortcut } from './keys.ts';

interface TooltipProps {
  text: string;
  shortcut?: Shortcut;
  children: ReactElement;
}

export function Tooltip({ text, shortcut, children }: TooltipProps) {
  return (
    <Radix.Root>
      <Radix.Trigger
        asChild
        onFocus={(event) => {
          // Focus that a closing dialog or menu hands back is no request for help, and a tooltip would take the next Escape.
          if (!event.relatedTarget || !event.currentTarget.matches(':focus-visible')) event.preventDefault();
        }}
      >
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="tooltip" side="bottom" sideOffset={6} collisionPadding={8}>
          {text}
          {shortcut && <Kbd shortcut={shortcut} />}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
