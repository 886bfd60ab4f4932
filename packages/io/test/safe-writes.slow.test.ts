import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tableOf } from "@tulipa-ts/model";
import { expect, test } from "vitest";
import { checkOutput, readRun, writeRun } from "../src/node.ts";
import { contentsOf, plain, runOf, scratch } from "./support.ts";

const one = (value: number) => tableOf([{ value }]);
const earlier = runOf({ costs: one(1), prices: one(1) }, 1);
const later = runOf({ costs: one(2), energy: one(2) }, 2);

async function withEarlierRun() {
  const folder = scratch({ "notes.csv": "mine" });
  await writeRun(folder, earlier, { extraFiles: { "report.html": "earlier" } });
  return { folder, before: contentsOf(folder) };
}

/** The arguments with which Node runs `prepare` and then writes the later run. */
function writer(folder: string, prepare: string) {
  const script = `
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const run = ${JSON.stringify(later)};
    const kill = () => process.kill(process.pid, "SIGKILL");
    ${prepare};
    syncBuiltinESMExports();
    const { writeRun } = await import(${JSON.stringify(new URL("../dist/node.js", import.meta.url))});
    await writeRun(${JSON.stringify(folder)}, run);`;
  return ["--input-type=module", "--eval", script];
}

const atRename = (count: number, action: string) =>
  `const rename = fs.renameSync; let count = 0; fs.renameSync = (...paths) => { if (++count === ${count}) ${action}; rename(...paths); }`;

test("a run replaces the earlier one, stale files too, and leaves the user's", async () => {
  const { folder } = await withEarlierRun();
  await writeRun(folder, later);
  expect(contentsOf(folder)).toEqual({
    "costs.csv": "value\n2\n",
    "energy.csv": "value\n2\n",
    "notes.csv": "mine",
    "summary.json": expect.stringContaining('"objective": 2'),
  });
});

test("a stale result that the user has edited stays", async () => {
  const { folder } = await withEarlierRun();
  writeFileSync(join(folder, "prices.csv"), "edited");
  await writeRun(folder, later);
  expect(contentsOf(folder)["prices.csv"]).toBe("edited");
});

test.each(["energy.csv", "costs.csv", "summary.json"])(
  "the user's own %s is never replaced, and the new run is not lost",
  async (name) => {
    const { folder } = await withEarlierRun();
    writeFileSync(join(folder, name), '{ "mine": true }');
    const before = contentsOf(folder);
    await expect(checkOutput(folder)).rejects.toThrow(name);
    expect(contentsOf(folder)).toEqual(before);

    const message = await writeRun(folder, later).then(String, (error) => error.message);
    expect(message).toContain(name);
    expect(contentsOf(folder)).toMatchObject(before);
    expect((await readRun(/kept in (.*)\.$/.exec(message)?.[1] ?? "")).summary.objective).toBe(2);
  },
);

test("the check of a folder changes nothing", async () => {
  const { folder, before } = await withEarlierRun();
  await checkOutput(folder);
  await checkOutput(scratch({ "var_mine.csv": "", "costs.csv": "" }), { format: "parquet" });
  await checkOutput(join(folder, "new", "deeper"));
  await expect(checkOutput(join(folder, "notes.csv"))).rejects.toThrow("a file stands where a folder should be");
  expect(contentsOf(folder)).toEqual(before);
});

test("a name cannot lead out of the folder", async () => {
  const folder = join(scratch(), "out");
  await expect(writeRun(folder, runOf({ "../costs": one(1) }))).rejects.toThrow("cannot be named");
  await expect(writeRun(folder, later, { extraFiles: { "../report.html": "" } })).rejects.toThrow("cannot be named");
  expect(existsSync(folder)).toBe(false);
});

test("a run that fails halfway leaves the earlier one", async () => {
  const { folder, before } = await withEarlierRun();
  const tables = Object.defineProperty({ costs: one(2) }, "energy", {
    enumerable: true,
    get: () => expect.fail("no energy"),
  });
  await expect(writeRun(folder, runOf(tables))).rejects.toThrow("no energy");
  expect(contentsOf(folder)).toEqual(before);
});

test.skipIf(process.platform === "win32")("a disk that takes no more leaves the earlier run", async () => {
  const { folder, before } = await withEarlierRun();
  const node = [process.execPath, ...writer(folder, "run.tables.energy = { columns: { id: new Int32Array(1e6) } }")];
  const { stderr } = spawnSync("sh", ["-c", 'ulimit -f 100 && exec "$@"', "sh", ...node], { encoding: "utf8" });
  expect(stderr).toContain("Cannot write the results: a file is larger than this system allows");
  expect(contentsOf(folder)).toEqual(before);
});

test("a run that is killed while it writes leaves the earlier one, and the next clears up", async () => {
  const { folder, before } = await withEarlierRun();
  spawnSync(process.execPath, writer(folder, 'Object.defineProperty(run.tables, "energy", { get: kill })'));
  expect(contentsOf(folder)).toMatchObject(before);
  expect(readdirSync(folder).filter((name) => name.startsWith("."))).toHaveLength(1);
  await checkOutput(folder);
  expect(contentsOf(folder)).toEqual(before);
});

// One rename for the plan, four for the earlier files and three for the later.
test.each([1, 2, 3, 4, 5, 6, 7, 8])("a run that is killed at rename %i of the swap is undone", async (count) => {
  const { folder, before } = await withEarlierRun();
  expect(spawnSync(process.execPath, writer(folder, atRename(count, "kill()"))).status).not.toBe(0);
  if (existsSync(join(folder, "summary.json"))) expect(contentsOf(folder)).toMatchObject(before);
  expect(plain((await readRun(folder)).tables)).toEqual(plain(earlier.tables));
  expect(contentsOf(folder)).toMatchObject(before);
  expect(existsSync(join(folder, "energy.csv"))).toBe(false);
});

/** Makes a function of `fs` fail while `when` holds for its path, as on Windows, and cuts the waits short. */
const locking = (name: string, when: string, code = "EBUSY") => `{
  Atomics.wait = () => {};
  const real = fs.${name}; let count = 0;
  fs.${name} = (path, ...rest) => {
    if (${when}) throw Object.assign(new Error(), { code: "${code}", syscall: "${name}" });
    return real(path, ...rest);
  };
}`;
const write = (folder: string, prepare: string) =>
  spawnSync(process.execPath, writer(folder, prepare), { encoding: "utf8" });

test("a result that another program holds open undoes the swap", async () => {
  const { folder, before } = await withEarlierRun();
  const { stderr } = write(folder, locking("renameSync", 'path.endsWith("prices.csv")'));
  expect(stderr).toMatch(/another program has a file open.\nThe new results are kept in/);
  expect(contentsOf(folder)).toMatchObject(before);
});

test.each(["EBUSY", "EPERM", "EACCES"])("renames that fail for a moment with %s are tried again", async (code) => {
  const { folder } = await withEarlierRun();
  expect(write(folder, locking("renameSync", "++count % 4 > 0", code))).toMatchObject({ status: 0, stderr: "" });
  expect(Object.keys(contentsOf(folder))).toEqual(["costs.csv", "energy.csv", "notes.csv", "summary.json"]);
  expect((await readRun(folder)).summary.objective).toBe(2);
});

test("a failure to clear up costs neither this run nor the next", async () => {
  const { folder } = await withEarlierRun();
  for (const _ of ["this", "the next"]) {
    expect(write(folder, locking("rmSync", "true", "EPERM"))).toMatchObject({ status: 0, stderr: "" });
    expect((await readRun(folder)).summary.objective).toBe(2);
  }
});

test.each([0, 2, 6])("if no rename works after the first %i, the new results are copied aside whole", async (works) => {
  const { folder, before } = await withEarlierRun();
  const { stderr } = write(folder, locking("renameSync", `++count > ${works}`));
  const [, aside] = /kept in (\S+results-\w+)/.exec(stderr);
  expect(plain((await readRun(aside)).tables)).toEqual(plain(later.tables));
  expect((await readRun(folder)).summary.objective).toBe(1);
  expect(contentsOf(folder)).toMatchObject(before);
});

test("a run gives way to one that lands just before its swap", async () => {
  const { folder, before } = await withEarlierRun();
  const touch = `fs.utimesSync(${JSON.stringify(join(folder, "summary.json"))}, 1, 1)`;
  const { stderr } = spawnSync(process.execPath, writer(folder, atRename(1, touch)), { encoding: "utf8" });
  expect(stderr).toMatch(/Another run is writing to this folder.\nThe new results are kept in/);
  expect(contentsOf(folder)).toMatchObject(before);
});

test("runs that write to one folder at once never mix", async () => {
  const folder = scratch();
  await Promise.allSettled([earlier, later, earlier, later].map((run) => writeRun(folder, run)));
  const { summary, tables } = await readRun(folder);
  expect(plain(tables)).toEqual(plain((summary.objective === 1 ? earlier : later).tables));
  expect(readdirSync(folder).filter((name) => name.endsWith(".csv"))).toHaveLength(2);
});
