import {
  Blend,
  Box,
  Boxes,
  CirclePlus,
  CircleQuestionMark,
  CornerDownLeft,
  CornerDownRight,
  Dices,
  DoorOpen,
  Equal,
  FileInput,
  Gauge,
  Hourglass,
  Keyboard,
  Link,
  List,
  Locate,
  LocateFixed,
  Move,
  MoveRight,
  MoveUpRight,
  Navigation,
  Network,
  Pause,
  Play,
  Radio,
  RefreshCw,
  Repeat,
  Repeat1,
  RotateCcw,
  Ruler,
  Scan,
  Settings2,
  Shapes,
  Sigma,
  Split,
  SquareFunction,
  Terminal,
  TextCursorInput,
  ToggleLeft,
  ToggleRight,
  Trash2,
  Type,
  Unlink,
  Variable,
  Zap,
  type LucideIcon,
} from 'lucide-react';
import { createElement, lazy, Suspense } from 'react';

/** Those that most sheets show. Any other costs the download of the whole set. */
const COMMON = new Map<string, LucideIcon>(
  Object.entries({
    Blend,
    Box,
    Boxes,
    CirclePlus,
    CircleQuestionMark,
    CornerDownLeft,
    CornerDownRight,
    Dices,
    DoorOpen,
    Equal,
    FileInput,
    Gauge,
    Hourglass,
    Keyboard,
    Link,
    List,
    Locate,
    LocateFixed,
    Move,
    MoveRight,
    MoveUpRight,
    Navigation,
    Network,
    Pause,
    Play,
    Radio,
    RefreshCw,
    Repeat,
    Repeat1,
    RotateCcw,
    Ruler,
    Scan,
    Settings2,
    Shapes,
    Sigma,
    Split,
    SquareFunction,
    Terminal,
    TextCursorInput,
    ToggleLeft,
    ToggleRight,
    Trash2,
    Type,
    Unlink,
    Variable,
    Zap,
  }),
);

const AnyIcon = lazy(() => import('./any-icon.tsx'));

/** A Lucide icon by its name in lower case with dashes, as providers give it. */
export function NamedIcon({ name }: { name: string }) {
  const key = name.replaceAll(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
  const icon = COMMON.get(key);
  if (icon) return createElement(icon, { 'aria-hidden': true });
  const fallback = <Box aria-hidden />;
  return (
    <Suspense fallback={fallback}>
      <AnyIcon name={key} fallback={fallback} />
    </Suspense>
  );
}
