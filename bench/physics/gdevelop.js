// The pile in GDevelop's real runtime, with its Physics 2 behavior, which is Box2D in WebAssembly.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportProject, loadProject } from 'gdcore-tools';
import { emptyProject, imageName, spriteObject } from '../sheets/gdevelop-export.js';
import { loadGDevelop } from '../sheets/gdevelop-runtime.js';
import { BOXES, FRICTION, GRAVITY, SIZE, WALLS } from './pile.js';

const TYPE = 'Physics2::Physics2Behavior';
const PIXELS_PER_METRE = 50;

function bodyObject(name, bodyType, { width = SIZE, height = SIZE }) {
  const shape = { shape: 'Box', shapeDimensionA: width, shapeDimensionB: height, shapeOffsetX: 0, shapeOffsetY: 0 };
  const material = { density: 1, friction: FRICTION, restitution: 0, linearDamping: 0, angularDamping: 0 };
  const options = { bullet: false, fixedRotation: false, canSleep: true, gravityScale: 1, layers: 1, masks: 1 };
  const behavior = {
    name: 'Physics2',
    type: TYPE,
    bodyType,
    ...shape,
    ...material,
    ...options,
    polygonOrigin: 'Center',
    vertices: [],
  };
  return { ...spriteObject(name, SIZE), behaviors: [behavior] };
}

/** GDevelop places a sprite by its top left corner. */
const instanceOf = (name, { x, y }) => ({
  name,
  x: x - SIZE / 2,
  y: y - SIZE / 2,
  angle: 0,
  layer: '',
  zOrder: 1,
  numberProperties: [],
  stringProperties: [],
  initialVariables: [],
});

export async function gdevelopPile(folder) {
  const project = emptyProject();
  // With an id, an exported game sends analytics.
  project.properties.projectUuid = '';
  project.properties.watermark.showWatermark = false;
  project.firstLayout = 'Main';
  project.resources.resources = [{ kind: 'image', name: imageName(SIZE), file: imageName(SIZE), userAdded: true }];
  const scale = { worldScale: PIXELS_PER_METRE, scaleX: PIXELS_PER_METRE, scaleY: PIXELS_PER_METRE };
  Object.assign(project.layouts[0], {
    objects: [
      bodyObject('Small', 'Dynamic', {}),
      ...WALLS.map((wall, place) => bodyObject(`Wall${place}`, 'Static', wall)),
    ],
    instances: [
      ...WALLS.map((wall, place) => instanceOf(`Wall${place}`, wall)),
      ...BOXES.map((box) => instanceOf('Small', box)),
    ],
    behaviorsSharedData: [
      { name: 'Physics2', type: TYPE, gravityX: 0, gravityY: GRAVITY / PIXELS_PER_METRE, ...scale },
    ],
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, imageName(SIZE)), '');
  writeFileSync(join(folder, 'game.json'), JSON.stringify(project));
  const exported = join(folder, 'exported');
  exportProject(await loadProject(join(folder, 'game.json')), exported);

  // Box2D's loader must take this for a page, and fetch its WebAssembly from the export.
  const wasm = readFileSync(join(exported, 'Extensions/Physics2Behavior/Box2D_v2.3.1_min.wasm.wasm'));
  const { process: ownProcess } = globalThis;
  Object.assign(globalThis, {
    process: undefined,
    document: {},
    fetch: async () => new Response(wasm, { headers: { 'Content-Type': 'application/wasm' } }),
  });
  const start = loadGDevelop(exported);
  globalThis.process = ownProcess;
  await globalThis.gdjs.getAllAsynchronouslyLoadingLibraryPromise();
  const { tick, scene } = start();
  return { tick, heights: () => scene.getObjects('Small').map((box) => box.getY() + SIZE / 2) };
}
