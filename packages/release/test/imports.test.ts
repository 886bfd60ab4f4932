import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, sep } from "node:path";
import { build } from "esbuild";
import { ts } from "ts-morph";
import { describe, expect, test } from "vitest";
import { type Package, packages, requirementsOf, root, SCOPE } from "../src/workspace.ts";
import { filesIn } from "./files.ts";

const ids = packages.map(({ id }) => id);

/** The table of docs/architecture.md. */
function mayImport(id: string): string[] {
  if (id.startsWith("method-")) return ["model", "time"];
  if (id.startsWith("format-")) return ["io", "model"];
  if (id === "solver-ipm") return ["solver", "reduce", "lp"];
  if (id.startsWith("solver-")) return ["solver", "lp"];
  const table: Record<string, string[]> = {
    lp: [],
    time: [],
    model: ["lp", "time"],
    methods: ["model", ...ids.filter((other) => other.startsWith("method-"))],
    solver: ["lp"],
    reduce: ["lp"],
    decompose: ["solver", "reduce", "lp"],
    engine: ["model", "solver", "lp"],
    io: ["model"],
    formats: ["io", "model", ...ids.filter((other) => other.startsWith("format-"))],
    report: ["model"],
    playground: [
      "decompose",
      "engine",
      "formats",
      "io",
      "methods",
      "model",
      "report",
      "solver",
      "solver-highs",
      "solver-ipm",
    ],
    studies: ["engine", "io", "lp", "model", "report", "solver", "time"],
    tulipa: ids,
  };
  return table[id] ?? expect.unreachable(`Say here what ${id} may import.`);
}

/** These start child processes or read files, and have no part for a browser. */
const NODE_ONLY = ["solver-command", "solver-python", "playground"];

/** Sources and built declarations: an inferred type can name a package that no source does. */
function importsIn(folder: string): { file: string; specifier: string }[] {
  return filesIn(folder, /\.tsx?$/, ["node_modules", "test"]).flatMap((file) =>
    ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => ({ file, specifier: fileName })),
  );
}

function packagesImportedIn(folder: string): string[] {
  const bare = importsIn(folder).filter(({ specifier }) => !/^[.#]/.test(specifier) && !isBuiltin(specifier));
  return [...new Set(bare.map(({ specifier }) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/")))];
}

const GLPK = join(root, "packages", "solver-glpk", "node_modules", "glpk.js", "dist");

/** Text from each form of glpk.js: its script, its WebAssembly, and the two compressed together for browsers. */
const GLPK_MARKS = [
  "GLP_MSG_ALL",
  "GLPK Simplex",
  ...(readFileSync(join(GLPK, "index.js"), "utf8").match(/[\w+/]{200}/) ?? []),
];

function holdsGlpk(file: string): boolean {
  const text = readFileSync(file, "latin1");
  return GLPK_MARKS.some((mark) => text.includes(mark));
}

test.each(["glpk.js", "glpk.wasm", "index.js"])("a copy of GLPK's %s would be recognised", (file) => {
  expect(holdsGlpk(join(GLPK, file))).toBe(true);
});

const declaredBy = ({ manifest }: Package) => Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

describe.each(packages)("$id", (pack) => {
  const { id, folder, manifest } = pack;
  const reached = [...packagesImportedIn(folder), ...declaredBy(pack)];

  test("imports only what the architecture allows", () => {
    const ours = reached.filter((name) => name.startsWith(SCOPE)).map((name) => name.slice(SCOPE.length));
    expect(ours.filter((other) => !mayImport(id).includes(other))).toEqual([]);

    const relative = importsIn(folder).filter(({ specifier }) => specifier.startsWith("."));
    expect(relative.filter((at) => !join(dirname(at.file), at.specifier).startsWith(folder + sep))).toEqual([]);
  });

  test("declares what it imports, and requires nothing more", () => {
    const imported = ["src", "dist"].flatMap((part) => packagesImportedIn(join(folder, part)));
    expect(imported.filter((name) => !declaredBy(pack).includes(name))).toEqual([]);
    expect(requirementsOf(manifest).filter((name) => !imported.includes(name))).toEqual([]);
  });

  if (id !== "tulipa") {
    test("takes model and solver as peers, so that a program has one copy of each", () => {
      expect(Object.keys(manifest.dependencies ?? {}).filter((name) => /\/(model|solver)$/.test(name))).toEqual([]);
    });
  }

  if (id !== "solver-glpk") {
    test("neither imports nor bundles glpk.js, which is under the GPL", () => {
      const names = [...packagesImportedIn(folder), ...requirementsOf(manifest)];
      expect(names.filter((name) => name.includes("glpk"))).toEqual([]);
      expect(filesIn(join(folder, "dist"), /./).filter(holdsGlpk)).toEqual([]);
    });
  }

  if (!NODE_ONLY.includes(id)) {
    test("bundles for a browser, without Node's modules", async () => {
      const { metafile } = await build({
        stdin: { contents: `export * from "${manifest.name}";`, resolveDir: folder },
        bundle: true,
        platform: "browser",
        format: "esm",
        write: false,
        metafile: true,
        logLevel: "silent",
        // The loaders of these two solvers name Node's modules, but reach them only when they run in Node.
        external: ["highs", "glpk.js"],
      });
      expect(Object.values(metafile.outputs)[0].exports).not.toEqual([]);
    });
  }
});
