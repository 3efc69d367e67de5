// How Playsheet holds up at size: many nodes, long runs and many events.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { figure, median, printTable, verdict } from '../support/measure.js';

function measure(name, size) {
  const script = fileURLToPath(new URL('../sheets/scale-cases.js', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', script, name, String(size)], { encoding: 'utf8' }));
}

const [few, many] = [measure('movers', 10000), measure('movers', 100000)];
const growth = many.milliseconds / few.milliseconds;
const churn = measure('churn', 100000);

const row = (Measure, Result, Target = '') => ({ Measure, Result, Target });

function loadRows(name, title) {
  const loads = Array.from({ length: 5 }, () => measure(name, 5000));
  const cold = (part) => median(loads.map((load) => load.cold[part]));
  const loading = (when, time) =>
    row(`${title}: checking and loading, ${when}`, `${figure(time)} ms`, `under 200 ms: ${verdict(time < 200)}`);
  return [
    loading('first in a process', cold('load')),
    loading('later', median(loads.map((load) => load.warm))),
    row(`${title}: reading the file; the first tick`, `${figure(cold('read'))} ms; ${figure(cold('firstTick'))} ms`),
  ];
}

printTable([
  row(
    '100,000 movers, a tick',
    `${figure(many.milliseconds)} ms, ${figure(growth)}× that of 10,000`,
    `at most 15×: ${verdict(growth <= 15)}`,
  ),
  row(
    '100,000 movers, memory',
    `${figure(many.megabytes)} MB in use (process ${figure(many.resident)} MB)`,
    `under 150 MB: ${verdict(many.megabytes < 150)}`,
  ),
  row(
    '1,000 creates and destroys a tick, 100,000 ticks',
    `${figure(churn.milliseconds)} ms a tick; ${figure(churn.firstMegabytes)} MB after a tenth, ${figure(churn.lastMegabytes)} MB at the end`,
    `flat: ${verdict(churn.lastMegabytes < churn.firstMegabytes + 1)}`,
  ),
  ...loadRows('loadPlain', '5,000 events of two lines'),
  ...loadRows('loadMixed', '5,000 mixed events, 16,250 lines'),
]);
if (churn.destroyed !== (100000 - 3) * 1000) throw new Error(`The long run destroyed ${churn.destroyed} nodes.`);
