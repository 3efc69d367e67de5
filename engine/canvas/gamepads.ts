import { MOST_PLAYERS, type PadStyle } from '../../sheets/devices.ts';
import type { GameInput } from '../game.ts';
import { PAD_BUTTONS, STICK_DIRECTIONS } from '../keys.ts';

/** The dead zone. A stick at rest trembles, and without it every tick of a recording would hold a change. */
const REST = 0.05;
const STEPS = 100;

function styleOf({ id }: Gamepad): PadStyle {
  // Browsers put the maker's USB number into the name.
  if (/xbox|xinput/i.test(id)) return 'xbox';
  if (/054c|playstation|dualshock|dualsense/i.test(id)) return 'playstation';
  return /057e|nintendo|joy-con/i.test(id) ? 'nintendo' : 'xbox';
}

/** Each control of a pad in the standard layout, from 0 to 1. */
export function controlsOf({ buttons, axes }: Gamepad): [control: string, value: number][] {
  const amounts: [string, number][] = [
    ...PAD_BUTTONS.map((control, place): [string, number] => [control, buttons[place]?.value ?? 0]),
    ...STICK_DIRECTIONS.map((control, place): [string, number] => [
      control,
      (axes[Math.floor(place / 2)] ?? 0) * (place % 2 === 0 ? -1 : 1),
    ]),
  ];
  return amounts.map(([control, value]) => [
    control,
    value > REST ? Math.min(1, Math.round(value * STEPS) / STEPS) : 0,
  ]);
}

export function connectedGamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
  } catch {
    // A frame may be denied gamepads, and a page that is not secure may lack them.
    return [];
  }
}

/** Feeds gamepads to a game in each frame. A new pad gets the lowest free number, so one that comes back has its own. */
export function watchGamepads(input: GameInput, isListening: () => boolean, signal: AbortSignal): void {
  const numbers = new Map<number, number>();

  function unplugAllBut(present: readonly Gamepad[]): void {
    for (const [index, pad] of numbers) {
      if (present.some((gamepad) => gamepad.index === index)) continue;
      numbers.delete(index);
      input.report({ pad, style: null });
    }
  }

  function poll(): void {
    request = requestAnimationFrame(poll);
    const present = connectedGamepads();
    unplugAllBut(present);
    for (const gamepad of present) {
      let pad = numbers.get(gamepad.index) ?? 1;
      if (!numbers.has(gamepad.index)) while ([...numbers.values()].includes(pad)) pad++;
      if (pad > MOST_PLAYERS) continue;
      numbers.set(gamepad.index, pad);
      // The whole state is reported in every frame, since a restore may have changed the game's record of it.
      input.report({ pad, style: styleOf(gamepad) });
      const isHeard = isListening();
      for (const [control, value] of controlsOf(gamepad)) input.report({ pad, control, value: isHeard ? value : 0 });
    }
  }

  let request = requestAnimationFrame(poll);
  const stop = (): void => {
    cancelAnimationFrame(request);
    unplugAllBut([]);
  };
  signal.addEventListener('abort', stop, { once: true });
}
