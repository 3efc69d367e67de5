import { setMaxListeners } from 'node:events';
import { compileFunction } from 'node:vm';
import library from 'virtual:player-library';
import { vi } from 'vitest';
import { gameCode } from '../game-code.ts';

/** A page's game without its canvas, and with a way in and out for its state. */
export function headless(checked, { seed = 1, scene } = {}) {
  const { page, project, checkpoints } = gameCode(library, checked);
  const hasChecker = page.carries('CompilationUnit');
  const options = `{...${JSON.stringify({ seed, scene })},fastPaths:true,checkpointsOf:${checkpoints}}`;
  const parts = `[new ${page.own('PlayableGame')}(${project},${options}),${page.own('takeSnapshot')}]`;
  for (const method of ['.press', '.release', '.movePointer', '.report', '.notify']) page.need(method);
  const [game, takeSnapshot] = run(`"use strict";${page.code()}return ${parts}`);
  return { game, hasChecker, snapshot: () => takeSnapshot(game.runtime) };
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
  const context = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...inputs) => {
          drawn.push(`${String(name)}(${inputs.map(plainly).join()})`);
          return { width: 10 };
        },
      set: (_, name, value) => drawn.push(`${String(name)}=${plainly(value)}`) > 0,
    },
  );
  const page = Object.assign(new EventTarget(), { title: '', querySelector: () => canvas, createElement: element });
  function element() {
    return Object.assign(new EventTarget(), {
      ownerDocument: page,
      style: { cursor: '' },
      dataset: {},
      clientWidth: 800,
      clientHeight: 450,
      getContext: () => context,
      hasAttribute: () => false,
      matches: () => false,
      closest: () => null,
      remove() {},
    });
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
  const globals = {
    document: page,
    navigator: {},
    HTMLElement: Image,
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
