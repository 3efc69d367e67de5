import { expect, onTestFinished, test } from 'vitest';
import { createGame } from '../index.ts';
import { online } from '../providers/online/index.ts';
import { LOTTERY, recordRun, tap } from './testing/lottery.ts';
import { onEachDeployment, onOneProcess, refusal, soon } from './testing/servers.ts';

const draw = (game) => tap(game, 'Space');

onEachDeployment({ projects: [LOTTERY], limits: { recordingBytes: 100_000 } }, (server) => {
  const player = (name) => server.player(name, { game: 'lottery' });

  test("a game's run is replayed, and its score entered", async () => {
    const game = createGame(LOTTERY, { providers: [online] });
    onTestFinished(() => game.dispose());
    const connection = game.connect({ online: { server: server.url, name: 'Lucky' } });
    tap(game, 'Enter');
    await connection.settled();
    game.step();
    // Enough input for the recording to go up in several parts.
    for (let count = 0; count < 700; count++) {
      game.input.movePointer(count / 7, count / 3);
      draw(game);
    }
    tap(game, 'Q');
    await connection.settled();
    game.step();
    expect([game.get('verdict'), game.faults]).toEqual(['rank 1', []]);
    const { items } = await (await player('Reader')).leaderboard('Luck');
    expect(items).toMatchObject([{ name: 'Lucky', score: game.get('score') }]);
  });

  test("a made-up score, lines of its own and someone else's recording are refused, and a run counts once", async () => {
    const [ada, cheat] = [await player('Ada'), await player('Cheat')];
    await expect(cheat.submitScore('Luck', 1e6)).rejects.toEqual(refusal('unverified', /no bare score/));
    let own = await cheat.startRun('Luck');
    const honest = recordRun(own, draw);
    await expect(cheat.submitRun(own, honest.recording, 1e6)).rejects.toEqual(refusal('unverified', /not 1000000/));
    own = await cheat.startRun('Luck');
    const { recording: bent } = recordRun(own, draw);
    bent.steps[0].run = ['score = 1e6'];
    await expect(cheat.submitRun(own, bent)).rejects.toEqual(refusal('unverified', /lines of its own/));

    const ticket = await ada.startRun('Luck');
    const { recording, score } = recordRun(ticket, draw);
    await expect(cheat.submitRun(ticket, recording)).rejects.toEqual(refusal('unverified', /someone else's/));
    own = await cheat.startRun('Luck');
    await expect(cheat.submitRun(own, { ...recording, seed: own.seed })).rejects.toEqual(
      refusal('unverified', /course/),
    );
    expect(await ada.submitRun(ticket, recording)).toMatchObject({ score, isBest: true });
    await expect(ada.submitRun(ticket, recording)).rejects.toEqual(refusal('unverified', /already/));
    expect((await cheat.leaderboard('Luck', { view: 'around' })).items).toEqual([]);

    const long = { steps: 'x'.repeat(100_000) };
    await expect(ada.submitRun(await ada.startRun('Luck'), long)).rejects.toEqual(refusal('tooLarge', /100000 bytes/));
  });
});

onOneProcess({ projects: [LOTTERY], limits: { replaySeconds: 2, replayMegabytes: 250 } }, (server) => {
  test.each([
    ['time', 'S', /more than the 2 s/],
    ['memory', 'M', /more than the 250 MB/],
  ])('a replay that takes too much %s is ended, while the server goes on answering', async (_, key, reason) => {
    const ada = await server.player('Ada', { game: 'lottery' });
    const ticket = await ada.startRun('Luck');
    let verdict;
    const recording = { seed: ticket.seed, check: '', steps: [{ press: [key], ticks: 70_000 }] };
    ada.submitRun(ticket, recording).catch((error) => (verdict = error));
    for (let count = 0; count < 5; count++) await ada.subscribers();
    expect(verdict).toBeUndefined();
    await soon(() => verdict).toEqual(refusal('unverified', reason));
  });
});
