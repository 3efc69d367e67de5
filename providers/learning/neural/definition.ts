/** What a project says of a network, made ready to use. The editor's tab and the game both go through this. */
import { entryOf, isArray, isObject, modulo, toPointer } from '../../../engine/index.ts';
import type { Asset, Diagnostic, Project } from '../../../engine/index.ts';
import { buildLayers } from '../network/build.ts';
import { assertSpec } from '../network/check-spec.ts';
import { bytesFromText, NetworkError } from '../network/floats.ts';
import { Network, type Example } from '../network/network.ts';
import { shapeOf, sizeOf, type NetworkSpec, type Shape } from '../network/spec.ts';
import { readOnnx } from '../onnx/read.ts';
import { pictureFromText, pictureOfPixels, reshaped, type Picture } from '../pictures/picture.ts';
import { isPngUrl, readPngUrl } from '../pictures/png.ts';
import { networksOf, type ProjectNetwork } from './section.ts';

/** A network, or a model from another tool. */
export interface Predictor {
  readonly spec: NetworkSpec;
  readonly inputSize: number;
  predict(inputs: ArrayLike<number>): number[];
}

export interface Definition {
  readonly spec: NetworkSpec;
  /** Absent if it has not been taught. It is shared, so it must never be changed. */
  readonly taught?: Predictor;
  /** Why the stored weights are not used. */
  readonly misfit?: string;
}

/** Keeps what is worked out of a part of a project, which never changes, for as long as that part lives. */
function remembered<Key extends object, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, { result: Result }>();
  return (key) => {
    const entry = known.get(key) ?? { result: work(key) };
    known.set(key, entry);
    return entry.result;
  };
}

export function specOf({ inputs, layers, labels, loss, optimizer, augment }: NetworkSpec): NetworkSpec {
  return {
    inputs,
    layers,
    ...(labels && { labels }),
    ...(loss && { loss }),
    ...(optimizer && { optimizer }),
    ...(augment && { augment }),
  };
}

function importedModel(spec: NetworkSpec, onnx: string): Predictor {
  assertSpec(spec);
  const model = readOnnx(bytesFromText(onnx));
  const { inputSize, outputSize, inputShape } = model;
  const shape = shapeOf(spec.inputs);
  const { labels = [] } = spec;
  if (sizeOf(shape) !== inputSize) throw new NetworkError(`Its model takes ${inputSize} inputs, not ${sizeOf(shape)}.`);
  if (labels.length > 0 && labels.length !== outputSize)
    throw new NetworkError(
      `Its model gives ${outputSize} numbers, so it needs that many labels, not ${labels.length}.`,
    );
  // Most tools keep a picture's channels apart.
  const area = shape.width * shape.height;
  const isPlanar = area > 1 && inputShape.at(-3) === shape.channels && inputShape.at(-1) !== shape.channels;
  const planar = (inputs: ArrayLike<number>) =>
    Float32Array.from(inputs, (_, at) => inputs[(at % area) * shape.channels + Math.floor(at / area)] ?? 0);
  return { spec, inputSize, predict: (inputs) => model.predict(isPlanar ? planar(inputs) : inputs) };
}

/** Throws a `NetworkError` if no network can be made of the entry. */
export const definitionOf = remembered((entry: ProjectNetwork): Definition => {
  const spec = specOf(entry);
  const { onnx, weights, statistics } = entry;
  if (typeof onnx === 'string') return { spec, taught: importedModel(spec, onnx) };
  buildLayers(spec);
  try {
    return weights === undefined ? { spec } : { spec, taught: Network.load({ ...spec, weights, statistics }) };
  } catch (error) {
    if (!(error instanceof NetworkError)) throw error;
    return {
      spec,
      misfit: `What it was taught does not fit it now, so it starts untaught. Teach it again, or undo the change. ${error.message}`,
    };
  }
});

export function pictureShapeOf({ inputs }: NetworkSpec): Shape {
  if (typeof inputs === 'number' || (inputs.channels !== 1 && inputs.channels !== 3))
    throw new NetworkError(
      'It takes numbers, not pictures. For pictures, its inputs need a width, a height, and 1 or 3 channels.',
    );
  return inputs;
}

/** The stored pictures of one label. */
export function picturesUnder({ examples }: ProjectNetwork, label: string): string[] {
  const texts: unknown = entryOf(isObject(examples) ? examples : {}, label);
  return isArray(texts) ? texts.filter((text) => typeof text === 'string') : [];
}

export const examplesOf = remembered((entry: ProjectNetwork): readonly Example[] =>
  (entry.labels ?? []).flatMap((target) =>
    picturesUnder(entry, target).map((text) => ({
      inputs: reshaped(pictureFromText(text), pictureShapeOf(entry)).values,
      target,
    })),
  ),
);

/** Names an image by its content, so that renaming it changes nothing and replacing it is noticed. */
export const hashOf = remembered(({ data, frameWidth, frameHeight }: Asset): string => {
  const text = `${frameWidth} ${frameHeight} ${data}`;
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${(hash >>> 0).toString(36)}-${data.length}`;
});

function pictureOfFrame({ data, frameWidth, frameHeight }: Asset, shape: Shape, frame: number): Picture {
  const pixels = readPngUrl(data);
  const [width, height] = [frameWidth ?? pixels.width, frameHeight ?? pixels.height];
  const [columns, rows] = [Math.floor(pixels.width / width) || 1, Math.floor(pixels.height / height) || 1];
  const place = modulo(frame, columns * rows);
  return pictureOfPixels(pixels, shape, {
    left: (place % columns) * width,
    top: Math.floor(place / columns) * height,
    width,
    height,
  });
}

const picturesByShape = remembered<Asset, Map<string, Picture>>(() => new Map());

/** Gives nothing for an image that the editor has yet to prepare. Of a prepared one, only the first frame is known. */
export function pictureOfAsset(asset: Asset, shape: Shape, { images }: ProjectNetwork, frame = 0): Picture | undefined {
  if (!isPngUrl(asset.data)) {
    const stored: unknown = entryOf(isObject(images) ? images : {}, hashOf(asset));
    return typeof stored === 'string' ? reshaped(pictureFromText(stored), shape) : undefined;
  }
  const [known, key] = [picturesByShape(asset), JSON.stringify([shape, frame])];
  const picture = known.get(key) ?? pictureOfFrame(asset, shape, frame);
  known.set(key, picture);
  return picture;
}

/** What is wrong with an entry, if anything is. */
export const problemOf = remembered((entry: ProjectNetwork): string | undefined => {
  try {
    const { misfit } = definitionOf(entry);
    examplesOf(entry);
    return misfit;
  } catch (error) {
    if (error instanceof NetworkError) return error.message;
    throw error;
  }
});

/** These are warnings, so that a game still runs while its network is being changed. */
export function checkNetworks(project: Project): Diagnostic[] {
  return networksOf(project).flatMap(([name, entry]): Diagnostic[] => {
    const problem = problemOf(entry);
    return problem === undefined
      ? []
      : [{ severity: 'warning', path: toPointer(['networks', name]), message: `The network "${name}": ${problem}` }];
  });
}
