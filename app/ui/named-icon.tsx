import {
  Box,
  CircleQuestionMark,
  CornerDownLeft,
  Equal,
  EqualNot,
  FileInput,
  Keyboard,
  Move,
  Play,
  RefreshCw,
  Repeat,
  Repeat1,
  Split,
  SquareFunction,
  TextCursorInput,
  Type,
  Variable,
  Zap,
  type LucideIcon,
} from 'lucide-react';
import { createElement } from 'react';
import { create } from 'zustand';

/** The icons of the language's own forms. Providers' icons are added to these. */
const LANGUAGE_ICONS = new Map<string, LucideIcon>(
  Object.entries({
    box: Box,
    'circle-question-mark': CircleQuestionMark,
    'corner-down-left': CornerDownLeft,
    equal: Equal,
    'equal-not': EqualNot,
    'file-input': FileInput,
    keyboard: Keyboard,
    move: Move,
    play: Play,
    'refresh-cw': RefreshCw,
    repeat: Repeat,
    'repeat-1': Repeat1,
    split: Split,
    'square-function': SquareFunction,
    'text-cursor-input': TextCursorInput,
    type: Type,
    variable: Variable,
    zap: Zap,
  }),
);

const useIcons = create<ReadonlyMap<string, LucideIcon>>(() => LANGUAGE_ICONS);

export function addIcons(icons: Iterable<readonly [string, LucideIcon]>): void {
  useIcons.setState((known) => new Map([...known, ...icons]), true);
}

/** A Lucide icon by its name in lower case with dashes, as providers give it. An unknown name shows a box. */
export function NamedIcon({ name }: { name: string }) {
  const icon = useIcons((icons) => icons.get(name));
  return createElement(icon ?? Box, { 'aria-hidden': true });
}
