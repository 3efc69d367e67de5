import { vi } from 'vitest';
import { createGame } from '../../index.ts';
import { channel } from '../../providers/online/channel.ts';
import { RunRecorder } from '../../providers/online/host/recorder.ts';
import { online } from '../../providers/online/index.ts';

/** A game for a verified board, in which the score hangs on the seed, the keys, the pointer and the window. */
export const LOTTERY = {
  playsheet: 1,
  screen: { width: 400, height: 300, grows: true },
  variables: { best: 0, coins: 0, verdict: '', hoard: [] },
  online: { game: 'lottery', leaderboards: { Luck: { verified: true, scene: 'Draw', keep: ['best'] } } },
  types: { Dust: {} },
  scenes: { Menu: {}, Draw: { variables: { score: 0 } } },
  sheets: {
    Menu: { events: [{ on: "keyPressed('Enter')", do: ['coins = 500', 'best = 3', "startVerifiedRun('Luck')"] }] },
    Draw: {
      events: [
        { on: "keyPressed('Space')", do: ['score += randomInt(1, 1000) + floor(pointer.x) + screenWidth + coins'] },
        { do: ["score += actionStrength('right') + stored('bonus', 0) * 0"] },
        { on: "keyPressed('G')", do: ["score += stored('bonus', 0)"] },
        { on: "keyPressed('Q')", do: ["submitScore('Luck', score)"] },
        { if: ["keyDown('S')"], do: [{ repeat: 20_000, do: ['coins = coins + sqrt(random(9)) * 0'] }] },
        {
          if: ["keyDown('M')"],
          do: [{ repeat: 20, do: ['create(Dust, 0, 0, with: {text: upper(repeat(text(random(9)), 5000))})'] }],
        },
        { on: 'scoreAccepted()', do: ["verdict = 'rank ' + event.rank"] },
        { on: 'scoreRefused()', do: ['verdict = event.reason'] },
      ],
    },
  },
};

export function tap(game, key) {
  game.input.press(key);
  game.input.release(key);
  game.step();
}

/** Plays a run with a ticket and no server, and gives what the game would have sent. `before` plays in the menu. */
export function recordRun(ticket, play, before = () => {}, project = LOTTERY) {
  const recorder = new RunRecorder();
  let result;
  const spy = vi.spyOn(channel, 'open').mockImplementation(({ answer }) => ({
    send(request) {
      if (request.do === 'startRun') answer({ ticket });
      if (request.do === 'beginRun') recorder.begin(request);
      if (request.do === 'recordTick') recorder.record(request);
      if (request.do === 'finishRun') result = { recording: recorder.finish(request), score: request.score };
    },
  }));
  const game = createGame(project, { providers: [online], seed: 'of the client' });
  game.connect();
  spy.mockRestore();
  before(game);
  tap(game, 'Enter');
  game.step();
  play(game);
  tap(game, 'Q');
  return { ...result, game };
}
