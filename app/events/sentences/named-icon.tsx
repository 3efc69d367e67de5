import {
  Blend,
  Box,
  CirclePlus,
  CircleQuestionMark,
  CornerDownLeft,
  CornerDownRight,
  Dices,
  Equal,
  EqualNot,
  FileInput,
  Hourglass,
  Keyboard,
  Move,
  MoveRight,
  MoveUpRight,
  Navigation,
  Radio,
  RefreshCw,
  Repeat,
  Repeat1,
  RotateCcw,
  Scan,
  Split,
  SquareFunction,
  TextCursorInput,
  Trash2,
  Variable,
  Zap,
  type LucideIcon,
} from 'lucide-react';
import { createElement, useEffect } from 'react';
import { create } from 'zustand';

/** Those of the language's own forms, and the commonest of the providers'. */
const AT_HAND = new Map<string, LucideIcon>(
  Object.entries({
    blend: Blend,
    box: Box,
    'circle-plus': CirclePlus,
    'circle-question-mark': CircleQuestionMark,
    'corner-down-left': CornerDownLeft,
    'corner-down-right': CornerDownRight,
    dices: Dices,
    equal: Equal,
    'equal-not': EqualNot,
    'file-input': FileInput,
    hourglass: Hourglass,
    keyboard: Keyboard,
    move: Move,
    'move-right': MoveRight,
    'move-up-right': MoveUpRight,
    navigation: Navigation,
    radio: Radio,
    'refresh-cw': RefreshCw,
    repeat: Repeat,
    'repeat-1': Repeat1,
    'rotate-ccw': RotateCcw,
    scan: Scan,
    split: Split,
    'square-function': SquareFunction,
    'text-cursor-input': TextCursorInput,
    'trash-2': Trash2,
    variable: Variable,
    zap: Zap,
  }),
);

const useFetched = create<ReadonlyMap<string, LucideIcon>>(() => new Map());
let fetching: Promise<void> | undefined;

function fetchTheRest(): void {
  fetching ??= import('virtual:provider-icons').then(
    (icons) => useFetched.setState(icons.default, true),
    // The fallback will do.
    () => {},
  );
}

/** A Lucide icon by its name in lower case with dashes, as providers give it. An unknown name shows a box. */
export function NamedIcon({ name }: { name: string }) {
  const icon = useFetched((fetched) => AT_HAND.get(name) ?? fetched.get(name));
  useEffect(() => {
    if (!icon) fetchTheRest();
  }, [icon]);
  return createElement(icon ?? Box, { 'aria-hidden': true });
}
