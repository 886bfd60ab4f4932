import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  root: path(".."),
  resolve: { alias: { "#reference": path("reference-cases.ts"), "#random-lp": path("random-lp.ts") } },
  test: {
    include: ["packages/*/test/**/*.test.ts", "benchmarks/test/**/*.test.ts"],
    setupFiles: [path("seed.ts")],
    globalSetup: [path("announce-skips.ts")],
    // The default leaves a core free, which doubles the time on two.
    maxWorkers: availableParallelism(),
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Built packages are loaded by Node itself, as a user's program loads them.
    server: { deps: { external: [/packages[\\/][^\\/]+[\\/]dist[\\/]/] } },
  },
});
