/** What gamepads and fingers report, as tests and snapshots store it. */

/** How many people can play on one machine, each with a gamepad. */
export const MOST_PLAYERS = 4;

/** The families of gamepads, which name their buttons differently. */
export const PAD_STYLES = ['xbox', 'playstation', 'nintendo'] as const;
export type PadStyle = (typeof PAD_STYLES)[number];

export type DeviceChange =
  /** A gamepad, numbered from 1, is plugged in. With a style of null it is unplugged. */
  | { readonly pad: number; readonly style: PadStyle | null }
  /** One of its buttons, or one direction of a stick, stands between 0 and 1. */
  | { readonly pad: number; readonly control: string; readonly value: number }
  /** A finger is at a place on the game's screen. At null it is lifted, or with `cancelled` taken away by the system. */
  | { readonly touch: number; readonly at: [x: number, y: number] | null; readonly cancelled?: boolean };
