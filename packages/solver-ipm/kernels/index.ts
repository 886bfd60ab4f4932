// AssemblyScript, compiled to WebAssembly with SIMD. Nothing here allocates: every array is a pointer from the caller.

export * from "./pairs";
export { backwardPanels, factorPanels, forwardPanels } from "./panels";
export { backwardSingles, factorSingles, forwardSingles } from "./singles";
export * from "./sparse";
export { multiplyAll } from "./tiles";
export * from "./vectors";
