/** The WebAssembly module that the build compiles from kernels/. This file lets types be checked before a build. */
export declare const kernelBytes: Uint8Array<ArrayBuffer>;
