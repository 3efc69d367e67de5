import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import './button.css';
import { classNames } from './class-names.ts';
import type { Shortcut } from './keys.ts';
import { Tooltip } from './tooltip.tsx';

export type ButtonVariant = 'plain' | 'primary' | 'quiet' | 'danger';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: ButtonVariant;
  icon?: LucideIcon;
}

export function Button({ variant = 'plain', icon: Icon, className, children, ...props }: ButtonProps) {
  return (
    <button type="button" className={classNames('button', `button-${variant}`, className)} {...props}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  icon: LucideIcon;
  /** The button's name, and its tooltip. */
  label: string;
  shortcut?: Shortcut;
}

export function IconButton({ icon: Icon, label, shortcut, className, ...props }: IconButtonProps) {
  return (
    <Tooltip text={label} shortcut={shortcut}>
      <button type="button" aria-label={label} className={classNames('icon-button', className)} {...props}>
        <Icon aria-hidden />
      </button>
    </Tooltip>
  );
}
