import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** `--mode slow` runs only the files named as slow, and `--mode all` runs them with the others. */
const filesOf = (mode: string): string => (mode === "slow" ? "*.slow.test.ts" : "*.test.ts");

export default defineConfig(({ mode }) => ({
  root: path(".."),
  resolve: { alias: { "#reference": path("reference-cases.ts"), "#random-lp": path("random-lp.ts") } },
  test: {
    include: [`packages/*/test/**/${filesOf(mode)}`, `benchmarks/test/**/${filesOf(mode)}`],
    exclude: ["**/node_modules/**", ...(mode === "test" ? ["**/*.slow.test.ts"] : [])],
    setupFiles: [path("seed.ts")],
    globalSetup: [path("announce-skips.ts")],
    // The default leaves a core free, which doubles the time on two.
    maxWorkers: availableParallelism(),
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Built packages are loaded by Node itself, as a user's program loads them.
    server: { deps: { external: [/packages[\\/][^\\/]+[\\/]dist[\\/]/] } },
  },
}));
