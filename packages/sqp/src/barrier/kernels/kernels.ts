// The barrier's loops over its vectors. The build also compiles them to WebAssembly.

export * from "./newton.js";
export * from "./sides.js";
