import { afterEach, expect, test, vi } from 'vitest';
import { AudioOutput } from './audio-output.ts';

afterEach(() => vi.unstubAllGlobals());

/** An output that has tried to start a sound, and so has a context, which is in this state. */
async function outputIn(state) {
  const resume = vi.fn(() => Promise.resolve());
  vi.stubGlobal(
    'AudioContext',
    class {
      state = state;
      resume = resume;
    },
  );
  vi.stubGlobal(
    'OfflineAudioContext',
    class {
      decodeAudioData = () => Promise.resolve({ duration: 9 });
    },
  );
  const page = new EventTarget();
  const output = new AudioOutput(page, new AbortController().signal, () => {});
  output.use({ song: { kind: 'sound', data: 'data:audio/wav;base64,AAAA' } });
  await new Promise((resolve) => setTimeout(resolve));
  output.play([{ kind: 'sound', id: 1, asset: 'song', position: 5, volume: 1, pitch: 1, loop: true }]);
  return { page, resume };
}

test.each([
  ['suspended', 'pointerup', 1],
  ['interrupted', 'pointerup', 1],
  ['interrupted', 'visibilitychange', 1],
  ['closed', 'keydown', 0],
])('sound that is %s is resumed at %s this often: %i', async (state, event, times) => {
  const { page, resume } = await outputIn(state);
  page.dispatchEvent(new Event(event));
  expect(resume).toHaveBeenCalledTimes(times);
});
