// One file, so that these suites share one set of tarballs and one install.
import { afterAll, vi } from "vitest";
import { cleanUp } from "./installed/install.ts";
import { describeManual } from "./installed/manual.ts";
import { describeRepository } from "./installed/repository.ts";
import { describeTarballs } from "./installed/tarballs.ts";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });
afterAll(cleanUp);

describeTarballs();
describeManual();
describeRepository();
