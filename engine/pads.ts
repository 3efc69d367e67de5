import { MOST_PLAYERS, PAD_STYLES, type DeviceChange, type PadStyle } from '../sheets/devices.ts';
import { isPadKey, keyNamed } from './keys.ts';

export type PadChange = Extract<DeviceChange, { pad: number }>;

/** A stick or a trigger counts as a pressed key once it has moved this far, on a scale from 0 to 1. */
export const PRESS_POINT = 0.5;

const FIRST_STYLE: PadStyle = 'xbox';

interface Pad {
  style: PadStyle;
  /** The controls that are not at rest. */
  readonly values: Map<string, number>;
}

export interface SavedPad {
  pad: number;
  style: PadStyle;
  values: [control: string, value: number][];
}

/** Returns the change with its control's canonical name. Throws a `RangeError` if it is invalid. */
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

/** Finds the queued change of the same control that a new one makes needless. A press or a release is never replaced. */
export function outdatedBy(change: PadChange, earlier: readonly PadChange[]): PadChange | undefined {
  if (!('control' in change)) return undefined;
  const last = earlier.findLast((each) => 'style' in each || each.control === change.control);
  return last && 'value' in last && last.value >= PRESS_POINT === change.value >= PRESS_POINT ? last : undefined;
}

/** The gamepads, as this tick sees them. */
export class Pads {
  /** The buttons that were pressed since the last tick. */
  presses: { readonly pad: number; readonly key: string }[] = [];
  /** The pads that were plugged in or unplugged since the last tick. */
  plugs: { readonly pad: number; readonly isPlugged: boolean }[] = [];
  private byNumber = new Map<number, Pad>();

  get count(): number {
    return this.byNumber.size;
  }

  /** Returns `undefined` if no such pad is plugged in. */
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

  /** Tells whether a change would alter anything once the earlier queued changes of its pad have been applied. */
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

  /** Applies a change, and returns the controls that it affects. A pad that reports a control counts as plugged in. */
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
