import { MOST_PLAYERS, PAD_STYLES, type DeviceChange, type PadStyle } from '../sheets/devices.ts';
import { isPadKey, keyNamed } from './keys.ts';

export type PadChange = Extract<DeviceChange, { pad: number }>;

/** A stick or a trigger counts as a key that is down from here on. */
export const PRESS_POINT = 0.5;

const FIRST_STYLE: PadStyle = 'xbox';

interface Pad {
  style: PadStyle;
  /** Only those that are not 0. */
  readonly values: Map<string, number>;
}

export interface SavedPad {
  pad: number;
  style: PadStyle;
  values: [control: string, value: number][];
}

/** The change with its control's one name. Throws if it makes no sense. */
export function validPadChange(change: PadChange): PadChange {
  const { pad } = change;
  if (!Number.isInteger(pad) || pad < 1 || pad > MOST_PLAYERS)
    throw new RangeError(`Gamepads are numbered from 1 to ${MOST_PLAYERS}, so there is no pad ${pad}.`);
  if ('style' in change) {
    if (change.style === null || PAD_STYLES.includes(change.style)) return { pad, style: change.style };
    throw new RangeError(`A gamepad's style is one of ${PAD_STYLES.join(', ')}, or null.`);
  }
  const control = keyNamed(change.control);
  if (control === undefined || !isPadKey(control)) throw new RangeError(`A gamepad has no "${change.control}".`);
  if (change.value >= 0 && change.value <= 1) return { pad, control, value: change.value + 0 };
  throw new RangeError(`A gamepad's control stands between 0 and 1, not at ${change.value}.`);
}

/** The waiting change of the same control that a later one replaces, unless a press or a release lies between them. */
export function outdatedBy(change: PadChange, earlier: readonly PadChange[]): PadChange | undefined {
  if (!('control' in change)) return undefined;
  const last = earlier.findLast((each) => 'style' in each || each.control === change.control);
  return last && 'value' in last && last.value >= PRESS_POINT === change.value >= PRESS_POINT ? last : undefined;
}

/** The gamepads, as this tick sees them. */
export class Pads {
  /** What went down before this tick. */
  presses: { readonly pad: number; readonly key: string }[] = [];
  /** What was plugged in and unplugged before it. */
  plugs: { readonly pad: number; readonly isPlugged: boolean }[] = [];
  private byNumber = new Map<number, Pad>();

  get count(): number {
    return this.byNumber.size;
  }

  /** Nothing if no such pad is plugged in. */
  styleOf(pad: number): PadStyle | undefined {
    return this.byNumber.get(pad)?.style;
  }

  amountOf(pad: number, control: string): number {
    return this.byNumber.get(pad)?.values.get(control) ?? 0;
  }

  isDownOnAny(control: string): boolean {
    return [...this.byNumber.keys()].some((pad) => this.amountOf(pad, control) >= PRESS_POINT);
  }

  /** Each control that is not at rest. */
  pressedControls(): PadChange[] {
    return this.save().flatMap(({ pad, values }) => values.map(([control, value]) => ({ pad, control, value })));
  }

  /** Whether a change says anything, after the earlier ones of its pad that have yet to be applied. */
  isNews(change: PadChange, earlier: readonly PadChange[]): boolean {
    let style = this.styleOf(change.pad) ?? null;
    let value = 'control' in change ? this.amountOf(change.pad, change.control) : 0;
    for (const each of earlier) {
      style = 'style' in each ? each.style : (style ?? FIRST_STYLE);
      if (style === null) value = 0;
      else if ('control' in each && 'control' in change && each.control === change.control) value = each.value;
    }
    return 'style' in change ? change.style !== style : change.value !== value;
  }

  beginTick(): void {
    if (this.presses.length > 0) this.presses = [];
    if (this.plugs.length > 0) this.plugs = [];
  }

  /** Gives the controls that it concerns. A pad that reports a control is plugged in by that. */
  apply(change: PadChange): string[] {
    const { pad } = change;
    const known = this.byNumber.get(pad);
    if ('style' in change && change.style === null) {
      if (this.byNumber.delete(pad)) this.plugs.push({ pad, isPlugged: false });
      return [...(known?.values.keys() ?? [])].toSorted();
    }
    const own = known ?? { style: FIRST_STYLE, values: new Map<string, number>() };
    this.byNumber.set(pad, own);
    if (!known) this.plugs.push({ pad, isPlugged: true });
    if ('style' in change) {
      own.style = change.style ?? own.style;
      return [];
    }
    const { control, value } = change;
    if (value >= PRESS_POINT && this.amountOf(pad, control) < PRESS_POINT) this.presses.push({ pad, key: control });
    if (value === 0) own.values.delete(control);
    else own.values.set(control, value);
    return [control];
  }

  save(): SavedPad[] {
    return Array.from(this.byNumber, ([pad, { style, values }]) => ({
      pad,
      style,
      values: [...values].toSorted(([first], [second]) => (first < second ? -1 : 1)),
    })).toSorted((first, second) => first.pad - second.pad);
  }

  load(saved: readonly SavedPad[]): void {
    this.byNumber = new Map(saved.map(({ pad, style, values }) => [pad, { style, values: new Map(values) }]));
    this.beginTick();
  }
}
