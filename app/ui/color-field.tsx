import { useId } from 'react';
import { TextField } from './fields.tsx';

interface ColorFieldProps {
  label: string;
  /** Any CSS colour. */
  value: string;
  placeholder?: string;
  /** Whether it may be left empty. */
  isOptional?: boolean;
  autoFocus?: boolean;
  /** `coalesce` is given while the picker is dragged: pass it on to `edit`, so that the drag is one step. */
  onCommit: (value: string, coalesce?: string) => void;
}

/** The browser's picker takes only `#rrggbb`, which is how a canvas spells an opaque colour. */
export function toHex(color: string): string {
  if (/^#[\da-f]{6}$/i.test(color)) return color;
  const context = document.createElement('canvas').getContext('2d');
  if (context) context.fillStyle = color;
  return typeof context?.fillStyle === 'string' && context.fillStyle.startsWith('#') ? context.fillStyle : '#000000';
}

const validate = (text: string) => (CSS.supports('color', text) ? undefined : 'Type a colour, such as #ff8800 or red.');

export function ColorField({ label, value, placeholder, isOptional, autoFocus, onCommit }: ColorFieldProps) {
  const id = useId();
  const picker = (
    <input
      type="color"
      className="color-picker"
      aria-label={`Pick ${label.toLowerCase()}`}
      value={toHex(value)}
      onChange={(event) => onCommit(event.target.value, id)}
    />
  );
  return (
    <TextField
      label={label}
      value={value}
      placeholder={placeholder}
      autoFocus={autoFocus}
      validate={(text) => (isOptional && text === '' ? undefined : validate(text))}
      onCommit={onCommit}
      before={picker}
    />
  );
}

/** A small square in a node's colour. */
export function Swatch({ color }: { color: string }) {
  return <span className="swatch" style={{ backgroundColor: color }} />;
}
