// Makes a workload into a GDevelop project, and has GDevelop's own code generator export it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportProject, gd, loadProject } from 'gdcore-tools';
import { FAR, LARGE, SMALL, THRESHOLDS } from './workloads.js';

const COMMON = 'BuiltinCommonInstructions::';

/** GDevelop exports an unknown instruction without a word, and never runs it. */
function instructionMaker(lookUp) {
  return (type, ...parameters) => {
    const metadata = gd.MetadataProvider[lookUp](gd.JsPlatform.get(), type);
    if (gd.MetadataProvider.isBadInstructionMetadata(metadata)) throw new Error(`GDevelop has no instruction ${type}.`);
    return { type: { value: type }, parameters: parameters.map(String) };
  };
}

const condition = instructionMaker('getConditionMetadata');
const action = instructionMaker('getActionMetadata');
const event = (conditions, actions, events = []) => ({ type: `${COMMON}Standard`, conditions, actions, events });
const change = (...parameters) => action('SetNumberObjectVariable', ...parameters);
const compare = (...parameters) => condition('NumberObjectVariable', ...parameters);

function moving(name, side) {
  const bounce = (position, speed) => {
    const subInstructions = [condition(position, name, '<', 0), condition(position, name, '>', side)];
    return event([{ ...condition(`${COMMON}Or`), subInstructions }], [change(name, speed, '=', `-${name}.${speed}`)]);
  };
  const steps = [
    action('SetX', name, '+', `${name}.vx * TimeDelta()`),
    action('SetY', name, '+', `${name}.vy * TimeDelta()`),
  ];
  return [event([], steps), bounce('PosX', 'vx'), bounce('PosY', 'vy')];
}

const EVENTS = {
  movers(side) {
    const respawn = event([], [change('Small', 'hp', '=', 100), action('SetNumberVariable', 'respawns', '+', 1)]);
    return [
      ...moving('Small', side),
      event([], [change('Small', 'hp', '-', 'TimeDelta()')]),
      event([compare('Small', 'hp', '<=', 0)], [], [{ ...respawn, type: `${COMMON}ForEach`, object: 'Small' }]),
    ];
  },
  // In groups of ten: a flat sheet becomes one function too large for V8 to optimise, which would be unfair.
  wide() {
    const events = THRESHOLDS.map((threshold) =>
      event([compare('Small', 'hp', '>', threshold)], [change('Small', 'score', '+', 1)]),
    );
    return Array.from({ length: events.length / 10 }, (_, group) => ({
      type: `${COMMON}Group`,
      name: `Group ${group}`,
      events: events.slice(group * 10, group * 10 + 10),
    }));
  },
  collisions: (side) => [
    ...moving('Small', side),
    ...moving('Large', side),
    event(
      [condition('CollisionNP', 'Small', 'Large', '', '', 'no')],
      [change('Large', 'hp', '-', 1), action('SetXY', 'Small', '=', FAR, '=', FAR)],
    ),
  ],
};

const variable = (name, value = 0) => ({ name, type: 'number', value });
/** Nothing is drawn, so the runtime's stand-in for textures takes an image's size from its name. */
export const imageName = (size) => `${size}.png`;

export function spriteObject(name, size) {
  const frame = {
    image: imageName(size),
    points: [],
    originPoint: { name: 'origine', x: 0, y: 0 },
    centerPoint: { name: 'centre', automatic: true, x: 0, y: 0 },
    hasCustomCollisionMask: false,
    customCollisionMask: [],
  };
  const animation = {
    name: '',
    useMultipleDirections: false,
    directions: [{ looping: false, timeBetweenFrames: 1, sprites: [frame] }],
  };
  const variables = ['hp', 'vx', 'vy', 'score'].map((each) => variable(each));
  return {
    name,
    type: 'Sprite',
    variables,
    effects: [],
    behaviors: [],
    updateIfNotVisible: false,
    animations: [animation],
  };
}

function instancesOf(name, nodes) {
  return nodes.map((node) => ({
    name,
    x: node.x,
    y: node.y,
    angle: 0,
    layer: '',
    zOrder: 1,
    numberProperties: [],
    stringProperties: [],
    initialVariables: ['hp', 'vx', 'vy'].map((key) => variable(key, node[key])),
  }));
}

export function emptyProject() {
  const project = gd.ProjectHelper.createNewGDJSProject();
  project.insertNewLayout('Main', 0);
  const element = new gd.SerializerElement();
  project.serializeTo(element);
  return JSON.parse(gd.Serializer.toJSON(element));
}

/** Gives the folder of the exported game. */
export async function exportWorkload(name, world, folder) {
  const project = emptyProject();
  // With an id, an exported game sends analytics.
  project.properties.projectUuid = '';
  project.properties.watermark.showWatermark = false;
  project.firstLayout = 'Main';
  project.resources.resources = [SMALL, LARGE].map((size) => ({
    kind: 'image',
    name: imageName(size),
    file: imageName(size),
    userAdded: true,
  }));
  Object.assign(project.layouts[0], {
    variables: [variable('respawns')],
    objects: [spriteObject('Small', SMALL), spriteObject('Large', LARGE)],
    instances: [...instancesOf('Small', world.small), ...instancesOf('Large', world.large)],
    events: EVENTS[name](world.side),
  });

  mkdirSync(folder, { recursive: true });
  for (const size of [SMALL, LARGE]) writeFileSync(join(folder, imageName(size)), '');
  writeFileSync(join(folder, 'game.json'), JSON.stringify(project));
  exportProject(await loadProject(join(folder, 'game.json')), join(folder, 'exported'));
  return join(folder, 'exported');
}
