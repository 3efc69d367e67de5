/** The numbers of ONNX's fields and types, from onnx.proto. */

export const MODEL = { irVersion: 1, producer: 2, graph: 7, opsets: 8, metadata: 14 };
export const OPSET = { domain: 1, version: 2 };
export const ENTRY = { key: 1, value: 2 };
export const GRAPH = { nodes: 1, name: 2, initializers: 5, inputs: 11, outputs: 12 };
export const NODE = { inputs: 1, outputs: 2, name: 3, operator: 4, attributes: 5, domain: 7 };
export const ATTRIBUTE = { name: 1, float: 2, integer: 3, text: 4, tensor: 5, floats: 7, integers: 8, type: 20 };
export const ATTRIBUTE_TYPE = { float: 1, integer: 2, integers: 7 };
export const TENSOR = { dims: 1, type: 2, floats: 4, int32s: 5, int64s: 7, name: 8, raw: 9, doubles: 10, location: 14 };
export const VALUE = { name: 1, type: 2 };
export const TYPE = { tensor: 1 };
export const TENSOR_TYPE = { element: 1, shape: 2 };
export const SHAPE = { dims: 1 };
export const DIMENSION = { value: 1, name: 2 };
export const ELEMENT = { float: 1, uint8: 2, int8: 3, int32: 6, int64: 7, bool: 9, double: 11 };
