// The built editor in Chromium, on a state machine of 300 states that a node of the running game goes through.
import { openProject, withEditor } from '../editor/browser.js';
import { figure, median, printTable, verdict } from '../support/measure.js';

const [STATES, COLUMNS] = [300, 20];
const MOVES = 90;
const RUNS = 3;
const TARGET = 50;

const nameOf = (place) => `S${place % STATES}`;

function bigMachine() {
  const places = Array.from({ length: STATES }, (_, place) => place);
  const blocksOf = (place) => [
    { type: 'enter', do: [`score += ${place}`] },
    { type: 'transition', on: 'every(1)', to: nameOf(place + 1) },
    { type: 'transition', if: ['score < 0'], to: nameOf(place + COLUMNS) },
  ];
  const positionOf = (place) => [(place % COLUMNS) * 360, Math.floor(place / COLUMNS) * 320];
  const byName = (valueOf) => Object.fromEntries(places.map((place) => [nameOf(place), valueOf(place)]));
  const nodes = byName((place) => ({ blocks: blocksOf(place) }));
  return {
    playsheet: 1,
    variables: { score: 0 },
    types: { Walker: { behaviors: { stateMachine: { graph: 'Big' } } } },
    graphs: { Big: { kind: 'stateMachine', nodes, positions: byName(positionOf) } },
    scenes: { Main: { nodes: [{ type: 'Walker', x: 100, y: 100 }] } },
  };
}

/** Runs in the page: moves the held pointer once in every frame, and counts the frames in which `moved` went along. */
async function dragInCircles([x, y, moves, moved]) {
  const element = document.querySelector(moved);
  const times = [];
  const places = new Set();
  for (let move = 0; move <= moves; move++) {
    const [clientX, clientY] = [x + 60 * Math.sin(move / 10) + move / 4, y + 60 * (1 - Math.cos(move / 10))];
    const init = {
      clientX,
      clientY,
      buttons: 1,
      bubbles: true,
      view: window,
      pointerId: 1,
      pointerType: 'mouse',
      isPrimary: true,
    };
    element.dispatchEvent(new PointerEvent('pointermove', init));
    element.dispatchEvent(new MouseEvent('mousemove', init));
    times.push(await new Promise(requestAnimationFrame));
    places.add(element.style.transform);
  }
  return { rate: (1000 * moves) / (times.at(-1) - times[0]), followed: places.size };
}

async function dragRow(page, Measure, held, moved) {
  const rates = [];
  for (let run = 0; run < RUNS; run++) {
    const { x, y } = await held();
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 5, y + 5);
    const { rate, followed } = await page.evaluate(dragInCircles, [x, y, MOVES, moved]);
    await page.mouse.up();
    if (followed < MOVES * 0.9) throw new Error(`${Measure}: it moved in only ${followed} of ${MOVES} frames.`);
    rates.push(rate);
  }
  const rate = median(rates);
  return {
    Measure,
    Result: `${figure(rate)} fps (slowest run ${figure(Math.min(...rates))})`,
    Target: `${TARGET} fps: ${verdict(rate >= TARGET)}`,
  };
}

await withEditor(async ({ page, address, version }) => {
  await page.goto(address);
  await openProject(page, bigMachine());
  await page.getByRole('button', { name: 'Big', exact: true }).click();
  const state = '.react-flow__node[data-id="/events/150"]';
  const title = page.locator(`${state} .graph-node-title`);
  await title.waitFor();
  const onTitle = async () => {
    const { x, y, width, height } = await title.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const onPane = () =>
    page.evaluate(() => {
      const { x, y } = document.querySelector('.graph-area').getBoundingClientRect();
      const points = Array.from({ length: 300 }, (_, step) => ({ x: x + 100 + step, y: y + 100 + step }));
      return points.find((point) => document.elementFromPoint(point.x, point.y).matches('.react-flow__pane'));
    });

  const rows = [await dragRow(page, 'Dragging a state, all 300 in view', onTitle, state)];
  rows.push(await dragRow(page, 'Panning, all 300 in view', onPane, '.react-flow__viewport'));
  // Going to a state from far away zooms in on it.
  const { x, y } = await onTitle();
  await page.mouse.click(x, y);
  await page.keyboard.press('Enter');
  await page.locator('.graph-area:not([data-far])').waitFor();
  rows.push(await dragRow(page, 'Dragging a state, at full size', onTitle, state));
  rows.push(await dragRow(page, 'Panning, at full size', onPane, '.react-flow__viewport'));
  console.log(`Chromium ${version}\n`);
  printTable(rows);
});
