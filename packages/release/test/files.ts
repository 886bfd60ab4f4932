import { readdirSync } from "node:fs";
import { join } from "node:path";

export function filesIn(folder: string, pattern: RegExp, skipped: readonly string[] = []): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return skipped.includes(entry.name) ? [] : filesIn(path, pattern, skipped);
    return pattern.test(entry.name) ? [path] : [];
  });
}
