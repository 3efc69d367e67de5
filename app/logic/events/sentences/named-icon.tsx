import {
  Ban,
  Blend,
  Box,
  Boxes,
  CirclePlus,
  CircleQuestionMark,
  CornerDownLeft,
  CornerDownRight,
  Dices,
  Equal,
  EqualNot,
  FileInput,
  FlaskConical,
  Hourglass,
  Keyboard,
  Link,
  LocateFixed,
  MessagesSquare,
  Move,
  MoveRight,
  MoveUpRight,
  Navigation,
  Package,
  PackageMinus,
  Pause,
  Play,
  Radio,
  RefreshCw,
  Repeat,
  Repeat1,
  RotateCcw,
  Route,
  Ruler,
  Scan,
  Settings2,
  Sigma,
  Split,
  SquareFunction,
  TextCursorInput,
  Trash2,
  Type,
  Variable,
  Workflow,
  Zap,
  type LucideIcon,
} from 'lucide-react';
import { createElement, useEffect } from 'react';
import { create } from 'zustand';

/** Those of the language's own forms, and those that the first example shows. */
const AT_HAND = new Map<string, LucideIcon>(
  Object.entries({
    ban: Ban,
    blend: Blend,
    box: Box,
    boxes: Boxes,
    'circle-plus': CirclePlus,
    'circle-question-mark': CircleQuestionMark,
    'corner-down-left': CornerDownLeft,
    'corner-down-right': CornerDownRight,
    dices: Dices,
    equal: Equal,
    'equal-not': EqualNot,
    'file-input': FileInput,
    'flask-conical': FlaskConical,
    hourglass: Hourglass,
    keyboard: Keyboard,
    link: Link,
    'locate-fixed': LocateFixed,
    'messages-square': MessagesSquare,
    move: Move,
    'move-right': MoveRight,
    'move-up-right': MoveUpRight,
    navigation: Navigation,
    package: Package,
    'package-minus': PackageMinus,
    pause: Pause,
    play: Play,
    radio: Radio,
    'refresh-cw': RefreshCw,
    repeat: Repeat,
    'repeat-1': Repeat1,
    'rotate-ccw': RotateCcw,
    route: Route,
    ruler: Ruler,
    scan: Scan,
    'settings-2': Settings2,
    sigma: Sigma,
    split: Split,
    'square-function': SquareFunction,
    'text-cursor-input': TextCursorInput,
    'trash-2': Trash2,
    type: Type,
    variable: Variable,
    workflow: Workflow,
    zap: Zap,
  }),
);

const useFetched = create<ReadonlyMap<string, LucideIcon>>(() => new Map());
let fetching: Promise<void> | undefined;

export function addIcons(icons: Iterable<readonly [string, LucideIcon]>): void {
  useFetched.setState((fetched) => new Map([...fetched, ...icons]), true);
}

function fetchTheRest(): void {
  fetching ??= import('virtual:provider-icons').then(
    (icons) => addIcons(icons.default),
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
