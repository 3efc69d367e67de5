import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { join } from 'node:path';
import { playsheet } from './support/cli.ts';
import { expect, exportProject, openProject, panel, test } from './support/editor.ts';

const CLI = join(import.meta.dirname, '../dist/lib/cli.js');
const CART_POLE = join(import.meta.dirname, '../providers/learning/testing/cart-pole.playsheet.json');

test('playsheet train writes the same bytes with any number of threads', () => {
  const [one, three] = ['1', '3'].map((threads) => {
    const output = test.info().outputPath(`${threads}.json`);
    const { status, stderr } = playsheet('train', CART_POLE, '--steps', '1000', '--threads', threads, '-o', output);
    expect([status, stderr]).toEqual([0, expect.stringContaining('100%  1,000 decisions')]);
    return readFileSync(output, 'utf8');
  });
  expect(three).toBe(one);
  expect(one).toContain('"learned"');
});

test('Ctrl+C keeps what was learned', async () => {
  const output = test.info().outputPath('stopped.json');
  const child = spawn(process.execPath, [
    CLI,
    'train',
    CART_POLE,
    '--steps',
    '1000000000',
    '--threads',
    '1',
    '-o',
    output,
  ]);
  const exit = once(child, 'exit');
  await new Promise((resolve) => child.stderr.on('data', (text) => / decisions/.test(String(text)) && resolve(text)));
  child.kill('SIGINT');
  expect((await exit)[0]).toBe(0);
  expect(JSON.parse(readFileSync(output, 'utf8')).brains.Balancer.learned.steps).toBeGreaterThan(0);
});

test('a trainer drives the game by the protocol of Godot RL Agents', async () => {
  const project = JSON.parse(readFileSync(CART_POLE, 'utf8'));
  const { name: _, ...cart } = project.scenes.Main.nodes[0];
  const file = test.info().outputPath('two.json');
  writeFileSync(
    file,
    JSON.stringify({
      ...project,
      types: { Cart: cart },
      scenes: { Main: { nodes: [{ type: 'Cart' }, { type: 'Cart' }] } },
    }),
  );
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const child = spawn(process.execPath, [
    CLI,
    'train',
    file,
    '--connect',
    String((server.address() as AddressInfo).port),
  ]);
  const exit = once(child, 'exit');
  const socket: Socket = (await once(server, 'connection'))[0];
  server.close();
  function send(message: object) {
    const bytes = Buffer.from(`    ${JSON.stringify(message)}`);
    bytes.writeUInt32LE(bytes.length - 4);
    // In two parts, as a network may cut it.
    socket.setNoDelay().write(bytes.subarray(0, 3), () => socket.write(bytes.subarray(3)));
  }
  async function ask(message: object) {
    send(message);
    const [bytes] = await once(socket, 'data');
    expect(bytes.readUInt32LE()).toBe(bytes.length - 4);
    return JSON.parse(bytes.subarray(4).toString());
  }

  expect(await ask({ type: 'env_info' })).toEqual({
    type: 'env_info',
    n_agents: 2,
    observation_space: { obs: { size: [4], space: 'box' } },
    action_space: { push: { size: 2, action_type: 'discrete' } },
  });
  expect((await ask({ type: 'call', method: 'any' })).type).toBe('call');
  let { obs } = await ask({ type: 'reset' });
  const ends = [0, 0];
  for (let step = 0; step < 40; step++) {
    // The first cart only pushes left, and the second balances.
    const [, pace, tilt, turn] = obs[1].obs;
    const push = Number(tilt + turn * 0.3 > 0);
    const answer = await ask({ type: 'action', action: [{ push: 0 }, { push }] });
    ({ obs } = answer);
    expect([answer.type, answer.reward]).toEqual(['step', [1, 1]]);
    // It has had just one push, even while the other was starting again.
    expect(obs[1].obs[1] - pace).toBeCloseTo(push ? 0.195 : -0.195, 2);
    if (answer.done[0]) expect(Math.max(...obs[0].obs.map(Math.abs))).toBeLessThanOrEqual(0.05);
    for (const agent of [0, 1]) ends[agent] = (ends[agent] ?? 0) + Number(answer.done[agent]);
  }
  expect(ends).toEqual([expect.closeTo(4, -0.5), 0]);
  send({ type: 'close' });
  expect((await exit)[0]).toBe(0);
});

test('a brain is given a sense, trained and kept in the editor', async ({ page }) => {
  await openProject(page, {
    scenes: {
      Main: {
        nodes: [
          { name: 'Bot', x: 400, y: 300 },
          { name: 'Coin', y: 300 },
        ],
      },
    },
    sheets: {
      Main: {
        events: [
          { on: 'Bot.episodeStarted()', do: ['Coin.x = choose(200, 600)'] },
          { on: 'Bot.decided()', do: ["Bot.reward(Bot.choice('move') * sign(Coin.x - 400))", 'Bot.endEpisode()'] },
        ],
      },
    },
    brains: { Wits: { method: 'qLearning', observe: [], choose: { move: [-1, 1] }, steps: 2000 } },
  });
  await panel(page, 'Project').getByRole('button', { name: /^Wits/ }).click();
  const view = panel(page, 'Editor');
  await view.getByRole('button', { name: 'Give this brain to' }).click();
  await page.getByRole('menuitem', { name: 'Bot in Main' }).click();
  await view.getByRole('button', { name: 'Add observation' }).click();
  await page.getByRole('menuitem', { name: 'Direction and distance' }).click();
  await page.getByRole('combobox', { name: 'Nodes' }).fill('Coin');
  await page.getByRole('option', { name: 'Coin' }).click();
  await page.getByRole('dialog').getByRole('button', { name: /^Add/ }).click();

  await view.getByRole('button', { name: 'Train', exact: true }).click();
  await expect(view.getByText('2,000 decisions · its best earns 1')).toBeVisible({ timeout: 60_000 });
  await expect(view.getByRole('status')).toHaveText('Done.');
  await view.getByRole('button', { name: 'Keep', exact: true }).click();
  await view.getByRole('textbox', { name: 'Name of choice 1' }).fill('lean');
  await page.keyboard.press('Enter');

  const { brains, sheets } = await exportProject(page);
  expect(brains?.Wits).toMatchObject({
    observe: ['self.senseNearest(Coin)'],
    choose: { lean: [-1, 1] },
    learned: { reward: 1, sees: [3] },
  });
  expect(JSON.stringify(sheets)).toContain("Bot.choice('lean')");
});
