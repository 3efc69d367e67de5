import { plainKernels, type Kernels } from './plain-kernels.ts';
import { createSimdKernels } from './simd/simd-kernels.ts';

let fastest: Kernels | undefined;
let wantsSimd = true;

function fastestHere(): Kernels {
  try {
    return createSimdKernels();
  } catch {
    return plainKernels;
  }
}

/** The module is compiled when a network first runs, so that importing the library costs nothing. */
export function kernels(): Kernels {
  return wantsSimd ? (fastest ??= fastestHere()) : plainKernels;
}

/**
 * Switches WebAssembly SIMD on or off for all networks, and returns whether it is now in use. It starts on, wherever the
 * host allows it. Results are the same either way, bit for bit.
 * @example setSimd(false); // false
 */
export function setSimd(enabled: boolean): boolean {
  wantsSimd = enabled;
  return kernels() !== plainKernels;
}
