import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ts } from "ts-morph";
import { expect, test } from "vitest";
import { packages } from "../src/workspace.ts";
import { filesIn } from "./files.ts";

/** A circle for each import that closes one. Imports of types, re-exports and dynamic imports all count. */
function circlesIn(sources: ReadonlyMap<string, string>): string[] {
  const circles: string[] = [];
  const seen = new Set<string>();
  const visit = (file: string, path: readonly string[]): void => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const { fileName } of ts.preProcessFile(sources.get(file) ?? "").importedFiles)
      if (fileName.startsWith(".")) visit(join(dirname(file), fileName), [...path, file]);
  };
  for (const file of sources.keys()) visit(file, []);
  return circles;
}

test("a circle is found, even through a type and a re-export", () => {
  const sources = new Map([
    ["a.ts", 'import { b } from "./b.ts"; import { c } from "./c.ts";'],
    ["b.ts", 'export { c as b } from "./c.ts";'],
    ["c.ts", ""],
  ]);
  expect(circlesIn(sources)).toEqual([]);
  sources.set("c.ts", 'import type { A } from "./a.ts";');
  expect(circlesIn(sources)).toEqual(["a.ts → b.ts → c.ts → a.ts"]);
});

test.each(packages)("the files of $id import each other in no circle", ({ folder }) => {
  const files = filesIn(folder, /\.tsx?$/, ["node_modules", "dist", "test"]);
  expect(files).not.toEqual([]);
  expect(circlesIn(new Map(files.map((file) => [file, readFileSync(file, "utf8")])))).toEqual([]);
});
