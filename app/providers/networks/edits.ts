import { denseLayers, pictureLayers, type LayerSpec } from '../../../providers/learning/network/spec.ts';
import { networksOf, type ProjectNetwork } from '../../../providers/learning/neural/section.ts';
import { entriesOf, entryOf, withEntry } from '../../../sheets/dictionary.ts';
import { printName } from '../../../sheets/lines/print.ts';
import { screenOf, startSceneOf, type Project } from '../../../sheets/project.ts';
import { edit } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';

export const FOR_PICTURES: ProjectNetwork = {
  inputs: { width: 28, height: 28, channels: 1 },
  layers: pictureLayers(2),
  labels: ['circle', 'cross'],
  optimizer: { rate: 0.003 },
  augment: { turn: 15, shift: 0.05, stretch: 0.2 },
};

export const FOR_NUMBERS: ProjectNetwork = { inputs: 2, layers: denseLayers([8], 1), optimizer: { rate: 0.02 } };

export const networkIn = (project: Project, name: string): ProjectNetwork | undefined =>
  networksOf(project).find(([each]) => each === name)?.[1];

/** Changes the network as it is now, which after reading files or teaching may not be as it was at the click. */
export function editNetwork(
  label: string,
  name: string,
  change: (network: ProjectNetwork) => ProjectNetwork,
  coalesce?: string,
): void {
  edit(
    label,
    (project) => {
      const network = networkIn(project, name);
      return network ? withValueAt(project, ['networks', name], withoutBlanks(change(network))) : project;
    },
    { coalesce },
  );
}

function withoutBlanks(network: ProjectNetwork): ProjectNetwork {
  const copy = { ...network };
  for (const [key, value] of Object.entries(copy)) if (value === undefined) Reflect.deleteProperty(copy, key);
  return copy;
}

export const untaught = (network: ProjectNetwork): ProjectNetwork => ({
  ...network,
  weights: undefined,
  statistics: undefined,
});

/** The last dense layer gets an output for each label, and a softmax makes chances of those. The old weights then mean nothing. */
export function withLabels(network: ProjectNetwork, labels: readonly string[]): ProjectNetwork {
  if (network.onnx !== undefined) return { ...network, labels };
  const last = network.layers.findLastIndex(({ type }) => type === 'dense');
  const sized = network.layers.map((layer, place) =>
    place === last && labels.length > 0 ? { ...layer, size: labels.length } : layer,
  );
  const isFirst = labels.length > 0 && !network.labels?.length && sized.at(-1)?.type !== 'softmax';
  const layers: LayerSpec[] = isFirst ? [...sized, { type: 'softmax' }] : sized;
  const kept = entriesOf(network.examples).filter(([label]) => labels.includes(label));
  return { ...untaught(network), layers, labels, examples: kept.length > 0 ? Object.fromEntries(kept) : undefined };
}

export function withLabelRenamed(network: ProjectNetwork, old: string, name: string): ProjectNetwork {
  const rename = (label: string) => (label === old ? name : label);
  const examples =
    network.examples &&
    Object.fromEntries(entriesOf(network.examples).map(([label, pictures]) => [rename(label), pictures]));
  return { ...network, labels: network.labels?.map(rename), examples };
}

/** A label that is new is added. */
export function withExamples(network: ProjectNetwork, label: string, pictures: readonly string[]): ProjectNetwork {
  const { labels = [] } = network;
  const labelled = labels.includes(label) ? network : withLabels(network, [...labels, label]);
  return {
    ...labelled,
    examples: withEntry(labelled.examples, label, [...(entryOf(labelled.examples, label) ?? []), ...pictures]),
  };
}

export function withoutExample(network: ProjectNetwork, label: string, place: number): ProjectNetwork {
  return {
    ...network,
    examples: withEntry(network.examples, label, (entryOf(network.examples, label) ?? []).toSpliced(place, 1)),
  };
}

/** Puts a pad in the first scene, with events that name what is drawn on it and clear it. */
export function withSketchPad(
  project: Project,
  network: string,
  [pad, guess, clear]: readonly [string, string, string],
): Project {
  const sceneName = startSceneOf(project) ?? 'Main';
  const scene = entryOf(project.scenes, sceneName) ?? {};
  const sheet = scene.sheet ?? sceneName;
  const { width, height } = screenOf(project);
  const [x, y] = [width / 2, height / 2];
  const nodes = [
    {
      name: pad,
      x,
      y,
      width: 280,
      height: 280,
      color: '#f8fafc',
      behaviors: { sketchPad: {}, neuralNetwork: { network } },
    },
    { name: guess, x, y: y - 175, width: 280, height: 44, shape: 'none', text: 'Draw here', textSize: 28 },
    { name: clear, x, y: y + 180, width: 140, height: 44, color: '#4f46e5', text: 'Clear', behaviors: { button: {} } },
  ];
  const [padName, guessName, clearName] = [pad, guess, clear].map((name) => printName(name));
  const events = [
    { on: `${padName}.strokeEnded()`, do: [`${guessName}.text = ${padName}.recognize(${padName})`] },
    { on: `${clearName}.clicked()`, do: [`${padName}.clearSketch()`, `${guessName}.text = 'Draw here'`] },
  ];
  const placed = withValueAt(project, ['scenes', sceneName, 'nodes'], [...(scene.nodes ?? []), ...nodes]);
  return withValueAt(
    placed,
    ['sheets', sheet, 'events'],
    [...(entryOf(project.sheets, sheet)?.events ?? []), ...events],
  );
}
