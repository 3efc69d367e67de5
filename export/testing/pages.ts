import { setMaxListeners } from 'node:events';
import { compileFunction } from 'node:vm';
import { vi } from 'vitest';
import { exportsOfShipped } from '../../loader/library.ts';
import { requireCode } from '../script.ts';
import { providersUsed } from '../usage.ts';

/** A game made of the chunks that its page would carry, and of the engine's public entry for a way in and out. */
export async function gameOfChunks(checked, options) {
  const shipped = await exportsOfShipped(checked.vocabulary.providers);
  const exports = providersUsed(checked).map((provider) => shipped.get(provider));
  const require = run(`return ${await requireCode(['playsheet/engine', ...exports.map(({ entry }) => entry)])}`);
  const providers = exports.map(({ entry, name }) => require(entry)[name]);
  return require('playsheet/engine').createGame(checked.project, { ...options, providers });
}

/** The game's script in a page. */
export const scriptOf = (html) => html.slice(html.lastIndexOf('\n<script>') + 9, html.lastIndexOf('</script>'));

/** What a page prints in its first ticks. Restore the mocks and globals afterwards. */
export function printedBy(html) {
  const print = vi.spyOn(console, 'log').mockImplementation(() => {});
  const browser = stubBrowser();
  run(scriptOf(html));
  browser.frames(6);
  return print.mock.calls.flat();
}

export function run(code) {
  return compileFunction(code)();
}

/** Stands in for a browser, and notes all that is drawn. Call `vi.unstubAllGlobals` afterwards. */
export function stubBrowser() {
  setMaxListeners(100);
  const drawn = [];
  let frames = [];
  const plainly = (value) => (typeof value === 'object' ? 'object' : value);
  const contextOf = (element) =>
    new Proxy(
      {},
      {
        get: (_, name) =>
          name === 'canvas'
            ? element
            : (...inputs) => {
                drawn.push(`${String(name)}(${inputs.map(plainly).join()})`);
                return { width: 10, addColorStop() {} };
              },
        set: (_, name, value) => drawn.push(`${String(name)}=${plainly(value)}`) > 0,
      },
    );
  const page = Object.assign(new EventTarget(), {
    title: '',
    fonts: new Set(),
    querySelector: () => canvas,
    createElement: element,
    head: { append: ({ text }) => run(text) },
  });
  function element() {
    const made = Object.assign(new EventTarget(), {
      ownerDocument: page,
      style: { cursor: '' },
      dataset: {},
      clientWidth: 800,
      clientHeight: 450,
      getContext: () => contextOf(made),
      hasAttribute: () => false,
      matches: () => false,
      closest: () => null,
      remove() {},
    });
    return made;
  }
  const canvas = element();
  class Image extends EventTarget {
    naturalWidth = 64;
    naturalHeight = 64;
    constructor() {
      super();
      frames.push(() => this.dispatchEvent(new Event('load')));
    }
  }
  class FontFace {
    family = 'stub';
    status = 'loaded';
    loaded = Promise.resolve();
  }
  class DOMMatrix {
    translate = () => this;
    multiply = () => this;
  }
  const globals = {
    FontFace,
    DOMMatrix,
    document: page,
    navigator: {},
    HTMLElement: Image,
    KeyboardEvent: class extends Event {},
    Image,
    requestAnimationFrame: (frame) => frames.push(frame),
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  let time = 0;
  return {
    canvas,
    drawn,
    key: (type, code) => page.dispatchEvent(Object.assign(new Event(type), { code })),
    frames(count) {
      for (let left = count; left > 0; left--) {
        const due = frames;
        frames = [];
        time += 1000 / 60;
        for (const frame of due) frame(time);
      }
    },
  };
}
