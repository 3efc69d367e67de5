import { NetworkError } from '../network/floats.ts';
import {
  ATTRIBUTE,
  DIMENSION,
  ELEMENT,
  ENTRY,
  GRAPH,
  MODEL,
  NODE,
  OPSET,
  SHAPE,
  TENSOR,
  TENSOR_TYPE,
  TYPE,
  VALUE,
} from './format.ts';
import { LAYER_OPERATORS } from './layer-operators.ts';
import { MATH_OPERATORS } from './math-operators.ts';
import { damaged, Message } from './protobuf.ts';
import { SHAPE_OPERATORS } from './shape-operators.ts';
import {
  countOf,
  describe,
  ensure,
  isWholeType,
  readTensor,
  type Dims,
  type Operation,
  type Tensor,
} from './tensors.ts';

export interface OnnxModel {
  /** How many numbers `predict` takes: those of each input that the first output depends on, one input after another. */
  readonly inputSize: number;
  readonly outputSize: number;
  /** The dimensions of the first of those inputs, with 1 for any that the model leaves open. */
  readonly inputShape: readonly number[];
  /** The texts that the model's maker stored with it. */
  readonly metadata: ReadonlyMap<string, string>;
  /** Gives the model's first output for one example. */
  predict(inputs: ArrayLike<number>): number[];
}

const OPERATORS = new Map(Object.entries({ ...SHAPE_OPERATORS, ...MATH_OPERATORS, ...LAYER_OPERATORS }));
/** The names of the operators that `readOnnx` can run. */
export const ONNX_OPERATORS: readonly string[] = [...OPERATORS.keys()].sort();

// A few bytes can ask for any amount of memory or time, so both are bounded.
const MOST_VALUES = 32_000_000;
const MOST_ARITHMETIC = 2_000_000_000;
const MOST_AXES = 8;

const isStandard = (domain: string): boolean => domain === '' || domain === 'ai.onnx';

function operatorOf(node: Message): string {
  const domain = node.text(NODE.domain);
  return (isStandard(domain) ? '' : `${domain}.`) + node.text(NODE.operator);
}

/** The tensors of a model by name, and the steps that fill them in each prediction. */
class Program {
  readonly tensors = new Map<string, Tensor>();
  readonly steps: (() => void)[] = [];
  private values = 0;
  private arithmetic = 0;

  create(dims: Dims, isConstant: boolean, isWhole: boolean): Tensor {
    ensure(
      dims.length <= MOST_AXES && dims.every((size) => Number.isInteger(size) && size >= 0),
      `The shape ${describe(dims.slice(0, 9))} makes no sense.`,
    );
    ensure(
      (this.values += countOf(dims.map((size) => size || 1))) <= MOST_VALUES,
      'The model is too large: it can hold 32,000,000 numbers.',
    );
    return { dims, data: new Float32Array(countOf(dims)), isConstant, isWhole };
  }

  addInput(value: Message): Tensor {
    const type = value.message(VALUE.type).message(TYPE.tensor);
    const dims = type
      .message(TENSOR_TYPE.shape)
      .messages(SHAPE.dims)
      .map((each) => each.integer(DIMENSION.value) ?? 0);
    const name = value.text(VALUE.name);
    ensure(
      dims.slice(1).every((size) => size > 0),
      `The model leaves the size of its input "${name}" open. Export it with a fixed size.`,
    );
    const tensor = this.create(
      dims.map((size) => Math.max(1, size)),
      false,
      isWholeType(type.integer(TENSOR_TYPE.element) ?? ELEMENT.float),
    );
    this.tensors.set(name, tensor);
    return tensor;
  }

  addNode(node: Message, opset: number): void {
    const inputs = node.texts(NODE.inputs).map((name) => (name === '' ? undefined : this.tensor(name)));
    const names = node.texts(NODE.outputs);
    const attributes = new Map(node.messages(NODE.attributes).map((each) => [each.text(ATTRIBUTE.name), each]));
    const isConstant = inputs.every((tensor) => tensor?.isConstant ?? true);
    function numbers(name: string): number[] | undefined {
      const found = attributes.get(name);
      return (
        found &&
        [
          found.floats(ATTRIBUTE.float),
          found.integers(ATTRIBUTE.integer),
          found.floats(ATTRIBUTE.floats),
          found.integers(ATTRIBUTE.integers),
        ].flat()
      );
    }
    const operation: Operation = {
      opset,
      inputs,
      outputCount: names.length,
      input(index) {
        const tensor = inputs[index];
        ensure(tensor, `It lacks its input ${index + 1}.`);
        return tensor;
      },
      known(index) {
        const tensor = inputs[index];
        ensure(
          tensor?.isConstant ?? true,
          `Its input ${index + 1} depends on what the model is given, which is not supported.`,
        );
        ensure((tensor?.data.length ?? 0) <= 4096, `Its input ${index + 1} is too long.`);
        return tensor && [...tensor.data];
      },
      attribute: (name) => attributes.get(name),
      numbers,
      // A writer may leave out a value that is 0.
      number: (name, otherwise) => (attributes.has(name) ? (numbers(name)?.[0] ?? 0) : otherwise),
      create: (dims, isWhole = inputs[0]?.isWhole ?? false) => this.create(dims, isConstant, isWhole),
      run: (work, cost = 0) => {
        ensure(
          (this.arithmetic += cost) <= MOST_ARITHMETIC,
          'The model is too large: one prediction would take seconds.',
        );
        if (isConstant) work();
        else this.steps.push(work);
      },
    };
    try {
      [OPERATORS.get(operatorOf(node))?.(operation) ?? []]
        .flat()
        .forEach((tensor, index) => this.tensors.set(names[index] ?? '', tensor));
    } catch (error) {
      if (!(error instanceof NetworkError)) throw error;
      throw new NetworkError(
        `The model's ${operatorOf(node)} "${node.text(NODE.name) || names[0]}" cannot be run. ${error.message}`,
      );
    }
  }

  tensor(name: string): Tensor {
    const tensor = this.tensors.get(name);
    if (!tensor) throw damaged(`nothing that can be run gives "${name}"`);
    return tensor;
  }
}

function assertSupported(nodes: readonly Message[]): void {
  const unknown = [...new Set(nodes.map(operatorOf))].filter((name) => !OPERATORS.has(name));
  const names = unknown.map((name) => `"${name}"`).join(', ');
  ensure(
    unknown.length === 0,
    unknown.length === 1
      ? `The ONNX operator ${names} is not supported.`
      : `The ONNX operators ${names} are not supported.`,
  );
}

/**
 * Reads an ONNX model. Throws a `NetworkError` if it is damaged, or that names each operator which is not supported.
 * @example
 * const policy = readOnnx(readFileSync('policy.onnx'));
 * policy.predict(new Array(policy.inputSize).fill(0));
 */
export function readOnnx(bytes: Uint8Array | ArrayBuffer): OnnxModel {
  const model = new Message(ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes));
  const graph = model.message(MODEL.graph);
  const outputName = graph.messages(GRAPH.outputs)[0]?.text(VALUE.name);
  if (outputName === undefined) throw damaged('it has no output');
  const nodes = graph.messages(GRAPH.nodes);
  assertSupported(nodes);
  const opset =
    model
      .messages(MODEL.opsets)
      .find((each) => isStandard(each.text(OPSET.domain)))
      ?.integer(OPSET.version) ?? 0;
  if (opset === 0) throw damaged('it names no version of the operators');
  ensure(opset >= 7, `The model uses version ${opset} of ONNX's operators. Export it with 7 or later.`);

  // Nodes stand in an order in which they can run, so one pass from the end finds all that the output depends on.
  const needed = new Set([outputName]);
  const used = nodes.toReversed().filter((node) => {
    const isUsed = node.texts(NODE.outputs).some((name) => name !== '' && needed.has(name));
    if (isUsed) for (const name of node.texts(NODE.inputs)) needed.add(name);
    return isUsed;
  });

  const program = new Program();
  for (const tensor of graph.messages(GRAPH.initializers)) {
    if (needed.has(tensor.text(TENSOR.name))) program.tensors.set(tensor.text(TENSOR.name), readTensor(tensor));
  }
  const inputs = graph
    .messages(GRAPH.inputs)
    .filter((value) => needed.has(value.text(VALUE.name)) && !program.tensors.has(value.text(VALUE.name)))
    .map((value) => program.addInput(value));
  for (const node of used.toReversed()) program.addNode(node, opset);

  const output = program.tensor(outputName).data;
  const inputSize = inputs.reduce((sum, { data }) => sum + data.length, 0);
  return {
    inputSize,
    outputSize: output.length,
    inputShape: inputs[0]?.dims ?? [],
    metadata: new Map(model.messages(MODEL.metadata).map((entry) => [entry.text(ENTRY.key), entry.text(ENTRY.value)])),
    predict(numbers) {
      if (numbers.length !== inputSize)
        throw new NetworkError(`The model takes ${inputSize} inputs, but got ${numbers.length}.`);
      let next = 0;
      for (const { data } of inputs) for (let at = 0; at < data.length; at++) data[at] = numbers[next++] ?? 0;
      for (const step of program.steps) step();
      const result: number[] = [];
      for (let at = 0; at < output.length; at++) result.push(output[at] ?? 0);
      return result;
    },
  };
}
