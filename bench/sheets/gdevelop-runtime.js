// Runs an exported GDevelop game in Node: all of its logic, with stand-ins for drawing, sound and fonts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { DT } from './workloads.js';

const LEFT_OUT = /^(pixi-renderers|howler|fontface)/;
const MANAGERS = ['BitmapFont', 'Effects', 'Font', 'Image', 'Sound'].map((name) => `${name}Manager`);
const RENDERERS = ['Debugger', 'Layer', 'RuntimeGame', 'RuntimeScene'].map((name) => `${name}Renderer`);

/** Accepts any use and does nothing. */
function inert() {
  const special = new Map([
    ['then', undefined],
    [Symbol.iterator, function* () {}],
    [Symbol.toPrimitive, () => 0],
  ]);
  return new Proxy(function () {}, {
    get: (_, key) => (special.has(key) ? special.get(key) : inert()),
    apply: inert,
    construct: inert,
  });
}

const TEXTURES = {
  getAnimationFrameTexture: (image) => Number.parseInt(image, 10),
  getAnimationFrameWidth: (size) => size,
  getAnimationFrameHeight: (size) => size,
};

/** A plain class, since GDevelop calls it for every sprite and a Proxy would slow it unfairly. */
class SpriteRenderer {
  size = 0;
  displayObject = { visible: true };

  static getAnimationFrameTextureManager = () => TEXTURES;

  updateFrame({ texture }) {
    this.size = texture;
  }

  getRendererObject() {
    return this.displayObject;
  }
}
for (const method of ['getWidth', 'getHeight', 'getUnscaledWidth', 'getUnscaledHeight']) {
  SpriteRenderer.prototype[method] = function () {
    return this.size;
  };
}
for (const method of [
  'reinitialize',
  'update',
  'updateX',
  'updateY',
  'updateAngle',
  'updateOpacity',
  'updateVisibility',
  'ensureUpToDate',
]) {
  SpriteRenderer.prototype[method] = () => {};
}

/** GDevelop's runtime is global, so a process can load one export. Gives a function that starts its scene. */
export function loadGDevelop(folder) {
  globalThis.window = globalThis.self = globalThis;
  for (const [, script] of readFileSync(join(folder, 'index.html'), 'utf8').matchAll(/<script src="([^"]+)"/g)) {
    if (!LEFT_OUT.test(script)) runInThisContext(readFileSync(join(folder, script), 'utf8'), { filename: script });
  }
  const { gdjs } = globalThis;
  for (const name of [...MANAGERS, ...RENDERERS]) gdjs[name] = inert();
  gdjs.SpriteRuntimeObjectRenderer = SpriteRenderer;
  const game = new gdjs.RuntimeGame(gdjs.projectData, {});
  game.enableMetrics(false);

  return () => {
    const scene = new gdjs.RuntimeScene(game);
    scene.loadFromScene(game.getSceneAndExtensionsData('Main'));
    scene.render = () => {};
    const numberIn = (holder, name) => holder.getVariables().get(name).getAsNumber();
    const nodes = (name) =>
      scene.getObjects(name).map((object) => ({
        x: object.getX(),
        y: object.getY(),
        hp: numberIn(object, 'hp'),
        score: numberIn(object, 'score'),
      }));
    return {
      scene,
      tick: () => scene.renderAndStep(DT * 1000),
      world: () => ({ small: nodes('Small'), large: nodes('Large'), respawns: numberIn(scene, 'respawns') }),
    };
  };
}
