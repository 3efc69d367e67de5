/** A project's `networks`. Reading and writing a project need this file, so it imports none of the library. */
import { defineSection, entriesOf, isObject, schema, type Dictionary, type Project } from '../../../engine/index.ts';
import type { NetworkSpec } from '../network/spec.ts';

declare module '../../../engine/index.ts' {
  interface Project {
    networks?: Dictionary<ProjectNetwork>;
  }
}

export interface ProjectNetwork extends NetworkSpec {
  /** What it has been taught. Without them, each node starts with random weights of its own. */
  readonly weights?: string;
  readonly statistics?: string;
  /** Base64 of a model from another tool, which runs in place of the layers and cannot be trained. */
  readonly onnx?: string;
  /** The pictures that it is taught from, by their labels. */
  readonly examples?: Dictionary<readonly string[]>;
  /** Pictures of the project's images that only a browser can read, by a hash of each image's data. */
  readonly images?: Dictionary<string>;
}

/** An older project may keep something of its own under `networks`, so each entry is tested before it is read. */
export function networksOf({ networks }: Project): [name: string, network: ProjectNetwork][] {
  return entriesOf(isObject(networks) ? networks : {}).filter(
    ([, entry]) => isObject(entry) && 'inputs' in entry && Array.isArray(entry.layers),
  );
}

const networkSchema = schema.object(
  'a network',
  {
    labels: schema.list(schema.text, 'labels'),
    loss: schema.text,
    optimizer: schema.json,
    augment: schema.json,
    weights: schema.text,
    statistics: schema.text,
    onnx: schema.text,
    examples: schema.dictionary(schema.list(schema.text, 'pictures'), 'examples'),
    images: schema.dictionary(schema.text, 'pictures'),
  },
  { inputs: schema.json, layers: schema.list(schema.json, 'layers') },
);

export const networksSection = defineSection({
  key: 'networks',
  before: 'assets',
  schema: schema.described(
    schema.union([schema.dictionary(networkSchema, 'networks'), schema.json], 'networks'),
    'Neural networks, which nodes get through the behavior "neuralNetwork".',
  ),
  layout: {
    each: {
      order: [
        'inputs',
        'layers',
        'labels',
        'loss',
        'optimizer',
        'augment',
        'weights',
        'statistics',
        'onnx',
        'examples',
        'images',
      ],
      fields: { layers: { each: {} }, examples: { each: { each: {} } }, images: { each: {} } },
    },
  },
});
