import { defineConfig } from "vitest/config";

const project = (name, include, testTimeout) => ({
  test: { name, include, testTimeout, hookTimeout: testTimeout, server: { deps: { external: [/\/dist\//] } } },
});

export default defineConfig({
  test: {
    projects: [
      project("unit", ["{packages,apps}/*/test/**/*.test.ts", "tests/*.test.ts"], 120_000),
      project("browser", ["tests/browser/*.test.ts"], 120_000),
      project("packaging", ["tests/packaging/*.test.ts"], 600_000),
    ],
  },
});
