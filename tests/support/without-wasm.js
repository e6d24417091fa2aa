import { vi } from "vitest";

/** The result of some work in an environment that has no WebAssembly. */
export function withoutWasm(work) {
  vi.stubGlobal("WebAssembly", undefined);
  try {
    return work();
  } finally {
    vi.unstubAllGlobals();
  }
}
