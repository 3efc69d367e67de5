import {
  ATTRIBUTE,
  ATTRIBUTE_TYPE,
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
import { joined, write } from './protobuf.ts';

/** A number is a whole one. */
export type Attributes = Readonly<Record<string, number | readonly number[] | { readonly float: number }>>;

function attributeOf(name: string, value: Attributes[string]): Uint8Array {
  const [type, ...content] =
    typeof value === 'number'
      ? ([ATTRIBUTE_TYPE.integer, write.integer(ATTRIBUTE.integer, value)] as const)
      : 'float' in value
        ? ([ATTRIBUTE_TYPE.float, write.float(ATTRIBUTE.float, value.float)] as const)
        : ([ATTRIBUTE_TYPE.integers, ...value.map((each) => write.integer(ATTRIBUTE.integers, each))] as const);
  return write.block(
    NODE.attributes,
    write.text(ATTRIBUTE.name, name),
    ...content,
    write.integer(ATTRIBUTE.type, type),
  );
}

/** Collects the parts of a model. Its methods return the names of the values that they add. */
export class GraphWriter {
  private readonly parts: Uint8Array[] = [];

  /** A dimension that is a text is left open under that name. */
  input(name: string, dims: readonly (number | string)[]): string {
    return this.declare(GRAPH.inputs, name, dims);
  }

  output(name: string, value: string, dims: readonly (number | string)[]): string {
    return this.declare(GRAPH.outputs, this.node('Identity', [value], {}, [name]), dims);
  }

  floats(values: ArrayLike<number>, dims: readonly number[] = [values.length]): string {
    return this.tensor(ELEMENT.float, Float32Array.from(values).buffer, dims);
  }

  integers(values: readonly number[], dims: readonly number[] = [values.length]): string {
    return this.tensor(ELEMENT.int64, BigInt64Array.from(values, BigInt).buffer, dims);
  }

  node(
    operator: string,
    inputs: readonly string[],
    attributes: Attributes = {},
    outputs = [`${operator}_${this.parts.length}`],
  ): string {
    this.parts.push(
      write.block(
        GRAPH.nodes,
        ...inputs.map((name) => write.text(NODE.inputs, name)),
        ...outputs.map((name) => write.text(NODE.outputs, name)),
        write.text(NODE.operator, operator),
        ...Object.entries(attributes).map(([name, value]) => attributeOf(name, value)),
      ),
    );
    return outputs[0] ?? '';
  }

  /** Version 7 of the format with version 13 of the operators is from 2020, so any runtime in use reads it. */
  finish(metadata: Readonly<Record<string, string>> = {}, opset = 13): Uint8Array<ArrayBuffer> {
    return joined([
      write.integer(MODEL.irVersion, 7),
      write.text(MODEL.producer, 'Playsheet'),
      write.block(MODEL.graph, write.text(GRAPH.name, 'network'), ...this.parts),
      write.block(MODEL.opsets, write.text(OPSET.domain, ''), write.integer(OPSET.version, opset)),
      ...Object.entries(metadata).map(([key, value]) =>
        write.block(MODEL.metadata, write.text(ENTRY.key, key), write.text(ENTRY.value, value)),
      ),
    ]);
  }

  private tensor(type: number, buffer: ArrayBuffer, dims: readonly number[]): string {
    const name = `values_${this.parts.length}`;
    const sizes = dims.map((size) => write.integer(TENSOR.dims, size));
    const raw = write.block(TENSOR.raw, new Uint8Array(buffer));
    this.parts.push(
      write.block(GRAPH.initializers, ...sizes, write.integer(TENSOR.type, type), write.text(TENSOR.name, name), raw),
    );
    return name;
  }

  private declare(field: number, name: string, dims: readonly (number | string)[]): string {
    const sizes = dims.map((size) =>
      write.block(
        SHAPE.dims,
        typeof size === 'number' ? write.integer(DIMENSION.value, size) : write.text(DIMENSION.name, size),
      ),
    );
    const type = write.block(
      TYPE.tensor,
      write.integer(TENSOR_TYPE.element, ELEMENT.float),
      write.block(TENSOR_TYPE.shape, ...sizes),
    );
    this.parts.push(write.block(field, write.text(VALUE.name, name), write.block(VALUE.type, type)));
    return name;
  }
}
