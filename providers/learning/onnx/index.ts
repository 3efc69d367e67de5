/** ONNX, the format in which trained networks go from one tool to another. */
export { ONNX_OPERATORS, readOnnx, type OnnxModel } from './read.ts';
export { writeOnnx, type OnnxOptions } from './write.ts';
