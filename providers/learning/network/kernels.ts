import { plainKernels, type Kernels } from './plain-kernels.ts';

export function kernels(): Kernels {
  return plainKernels;
}
