import { setTimeout } from "node:timers/promises";
import { codeOf } from "./system-errors.ts";

/** On Windows, a virus scanner, an indexer or a synchronised folder holds a new file for a moment. Four seconds in all. */
const WAITS_MS = [10, 20, 40, 80, 150, 300, 600, 1200, 1600];

const isLocked = (thrown: unknown): boolean => /^(EPERM|EBUSY|EACCES|ENOTEMPTY)$/.test(codeOf(thrown) ?? "");

/** Runs a file operation again while the file is locked. It blocks, so that nothing else comes between two renames. */
export function retrySync<T>(operation: () => T): T {
  for (const wait of WAITS_MS) {
    try {
      return operation();
    } catch (thrown) {
      if (!isLocked(thrown)) throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  return operation();
}

export async function retry<T>(operation: () => Promise<T>): Promise<T> {
  for (const wait of WAITS_MS) {
    try {
      return await operation();
    } catch (thrown) {
      if (!isLocked(thrown)) throw thrown;
      await setTimeout(wait);
    }
  }
  return operation();
}

/** Whether the system allowed a file operation that we can do without. */
export function succeeds(operation: () => void): boolean {
  try {
    operation();
    return true;
  } catch (thrown) {
    if (codeOf(thrown) === undefined) throw thrown;
    return false;
  }
}
