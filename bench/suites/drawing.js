// Frames a second with many moving sprites in Chromium, beside a canvas loop written by hand that draws the same.
import { chromium } from '@playwright/test';
import { libraryScripts } from '../../e2e/support/library.js';
import { launchOptions } from '../editor/browser.js';
import { figure, median, printTable, seededRandom, verdict } from '../support/measure.js';

const SPRITES = 2000;
const FAR_OFF = 20_000;
const LEAST_FPS = 50;
const SAMPLING = { warmUpMs: 700, ms: 1500, rounds: 3 };

/** Four frames of a half-transparent ball. Runs in the page. */
function drawSheet() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 128, height: 32 });
  const context = canvas.getContext('2d');
  for (let frame = 0; frame < 4; frame++) {
    context.fillStyle = `hsl(${frame * 90} 80% 60% / 85%)`;
    context.beginPath();
    context.arc(frame * 32 + 16, 16, 15, 0.3 * frame, 2 * Math.PI);
    context.fill();
  }
  return canvas.toDataURL();
}

function projectOf(data, { farOff = 0, flips = false, turns = false, outline = false }) {
  const random = seededRandom(1);
  const speed = () => (random() - 0.5) * 300;
  const balls = Array.from({ length: SPRITES }, () => ({
    type: 'Ball',
    x: 20 + random() * 760,
    y: 20 + random() * 560,
    variables: { right: speed(), down: speed() },
  }));
  const scenery = Array.from({ length: farOff }, () => ({
    image: 'ball',
    x: 1000 + random() * 50_000,
    y: random() * 600,
  }));
  const moves = ['Ball.x += Ball.right * dt', 'Ball.y += Ball.down * dt'];
  if (flips) moves.push('Ball.flipX = Ball.right < 0');
  if (turns) moves.push('Ball.angle += Ball.right * dt');
  const events = [
    { do: moves },
    { if: ['Ball.x < 16 or Ball.x > 784'], do: ['Ball.right *= -1'] },
    { if: ['Ball.y < 16 or Ball.y > 584'], do: ['Ball.down *= -1'] },
  ];
  return {
    playsheet: 1,
    types: {
      Ball: {
        image: 'ball',
        variables: { right: 0, down: 0 },
        behaviors: { animator: { animation: 'spin' }, ...(outline && { outline: {} }) },
      },
    },
    scenes: { Main: { nodes: [...balls, ...scenery] } },
    sheets: { Main: { events } },
    assets: { ball: { kind: 'image', data, frameWidth: 32, animations: { spin: { frames: [0, 1, 2, 3] } } } },
  };
}

/** These two run in the page. */
function playInPlaysheet(project) {
  playsheet_canvas.mount(document.querySelector('canvas'), playsheet_index.createGame(project));
}

async function playByHand({ scenes, assets, sheets }) {
  const image = Object.assign(new Image(), { src: assets.ball.data });
  await image.decode();
  const context = document.querySelector('canvas').getContext('2d');
  const turns = JSON.stringify(sheets).includes('Ball.angle');
  const balls = scenes.Main.nodes.map(({ x, y, variables }) => ({ x, y, angle: 0, ...variables }));
  requestAnimationFrame(function draw(time) {
    requestAnimationFrame(draw);
    context.resetTransform();
    context.fillRect(0, 0, 800, 600);
    const left = (Math.floor(time / 100) % 4) * 32;
    for (const ball of balls) {
      ball.x += ball.right / 60;
      ball.y += ball.down / 60;
      if (ball.x < 16 || ball.x > 784) ball.right *= -1;
      if (ball.y < 16 || ball.y > 584) ball.down *= -1;
      if (turns) {
        ball.angle += (ball.right / 60) * (Math.PI / 180);
        const [cos, sin] = [Math.cos(ball.angle), Math.sin(ball.angle)];
        context.setTransform(cos, sin, -sin, cos, ball.x, ball.y);
        context.drawImage(image, left, 0, 32, 32, -16, -16, 32, 32);
      } else {
        context.drawImage(image, left, 0, 32, 32, Math.round(ball.x - 16), Math.round(ball.y - 16), 32, 32);
      }
    }
  });
}

/** Runs in the page. Calls are counted over one further frame, so that counting slows nothing that is timed. */
async function sample({ warmUpMs, ms }) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  async function rateOver(span) {
    const start = await nextFrame();
    let [frames, now] = [0, start];
    for (; now - start < span; frames++) now = await nextFrame();
    return (frames * 1000) / (now - start);
  }
  await rateOver(warmUpMs);
  const fps = await rateOver(ms);
  let images = 0;
  CanvasRenderingContext2D.prototype.drawImage = () => images++;
  await nextFrame();
  return { fps, images };
}

async function measure(browser, play, options) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  await page.setContent('<body style="margin:0"><canvas width="800" height="600" style="display:block"></canvas>');
  for (const content of await libraryScripts()) await page.addScriptTag({ content });
  await page.evaluate(play, projectOf(await page.evaluate(drawSheet), options));
  const result = await page.evaluate(sample, SAMPLING);
  await page.close();
  return result;
}

/** Each is compared with the last one before it that is written by hand. */
const CASES = [
  { title: 'Written by hand', play: playByHand, options: {} },
  { title: 'Playsheet', options: {}, hasTarget: true },
  { title: 'with 20,000 more off the screen', options: { farOff: FAR_OFF }, hasTarget: true },
  { title: 'with half of them flipped', options: { flips: true }, hasTarget: true },
  { title: 'with an outline', options: { outline: true }, leastShare: 0.8 },
  { title: 'Turning, by hand', play: playByHand, options: { turns: true } },
  { title: 'Turning, in Playsheet', options: { turns: true } },
];

const browser = await chromium.launch(await launchOptions());
try {
  const results = CASES.map(() => []);
  for (let round = 0; round < SAMPLING.rounds; round++) {
    for (const [place, { play = playInPlaysheet, options }] of CASES.entries())
      results[place].push(await measure(browser, play, options));
  }
  const rates = results.map((samples) => median(samples.map(({ fps }) => fps)));
  const counts = results.map((samples) => median(samples.map(({ images }) => images)));
  console.log(`Chromium ${browser.version()}, without a graphics card\n`);
  printTable(
    CASES.map(({ title, hasTarget, leastShare }, place) => ({
      '2,000 animated sprites': title,
      'Frames a second': figure(rates[place]),
      'Of that by hand': `${figure(rates[place] / rates[CASES.findLastIndex(({ play }, at) => play && at <= place)])}×`,
      'Images a frame': counts[place],
      Target: hasTarget
        ? `${LEAST_FPS} fps: ${verdict(rates[place] >= LEAST_FPS)}`
        : leastShare
          ? `${leastShare}× of Playsheet's plain rate, and it is ${figure(rates[place] / rates[1])}×: ${verdict(rates[place] >= leastShare * rates[1])}`
          : '',
    })),
  );
  if (counts.some((count) => count !== SPRITES)) throw new Error(`Each case should draw just its ${SPRITES} sprites.`);
} finally {
  await browser.close();
}
