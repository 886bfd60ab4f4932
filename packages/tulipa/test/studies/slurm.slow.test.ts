import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { runJob, runSweep } from "@tulipa-ts/studies";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { toolkit } from "../../src/sweep.ts";
import { costAt, pick, until, workshop } from "./workshop.ts";

const SLURM_CONF = process.env.TULIPA_TEST_SLURM_CONF;
if (!SLURM_CONF && process.env.CI !== "true") {
  process.stderr.write("Skipped the Slurm tests. To run them, source .ci/setup.d/slurm.sh as root first.\n");
}

test.runIf(process.env.CI === "true")("CI has started Slurm", () => {
  expect(SLURM_CONF).toBeDefined();
});

test("without Slurm, it says so", async () => {
  const { write, tulipa } = workshop({ PATH: "" });
  write("study.yaml", "case: town");
  expect(await tulipa("sweep", "study.yaml", "--executor", "slurm")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("not on the PATH"),
  });
});

describe.skipIf(!SLURM_CONF)("on a real Slurm", () => {
  const ON_SLURM = ["sweep", "study.yaml", "--executor", "slurm"];
  const slurm = (command: string, ...args: string[]) =>
    execFileSync(command, args, { env: { ...process.env, SLURM_CONF }, encoding: "utf8" });

  test("job arrays give the same results, and names and values stay text", async () => {
    const { write, read, json, path } = workshop({ SLURM_CONF });
    const names = ["$(touch made) `touch made`", "a'; touch made; '\"b", "x\n#SBATCH --hold", "../%A é"];
    const set = (index: number) => [
      { table: "flows", column: "carrier", value: names[index] },
      { table: "flows", where: { from_asset: "gas" }, column: "operational_cost", value: 10 + index },
    ];
    const scenarios = Object.fromEntries(names.map((name, index) => [name, { set: set(index) }]));
    write("study.yaml", JSON.stringify({ case: "town", slurm: { time: "5", comment: names[0] }, scenarios }));

    const { runs, code, stderr } = await json(...ON_SLURM);
    expect(code).toBe(0);
    expect(stderr.match(/Submitted job array/g)).toHaveLength(2);
    expect(pick(runs, "run", "objective")).toEqual(names.map((name, index) => [name, costAt(10 + index)]));
    expect(read(`study-results/${runs[0].folder}/graph_flows.csv`)).toContain(names[0]);
    const files = readdirSync(path(), { recursive: true, encoding: "utf8" });
    expect(files.filter((file) => file.endsWith("made"))).toEqual([]);
    expect(files.filter((file) => file.endsWith(".log"))).toHaveLength(4);
    for (const script of files.filter((file) => file.endsWith("job.sh")))
      expect(read(script)).not.toMatch(/touch|SBATCH/);
    expect(pick((await json("sweep", "study.yaml")).runs, "reused").flat()).toEqual([true, true, true, true]);
  });

  test("a job that is killed fails alone, and is the only one to be submitted again", async () => {
    const { write, start, atGate, release, json } = workshop({ SLURM_CONF });
    write("hold");
    write("study.yaml", "case: town", "scenarios:", "  killed: { solver: ./gate.mjs }", "  fine:");
    const { ended } = start(...ON_SLURM, "--json");
    slurm("scancel", (await atGate()).job);
    const { code, stdout } = await ended;
    expect(code).toBe(4);
    expect(pick(JSON.parse(stdout).runs, "status", "error")).toEqual([
      ["failed", expect.stringContaining("CANCELLED")],
      ["optimal", null],
    ]);

    release();
    expect(pick((await json(...ON_SLURM)).runs, "reused", "objective")).toEqual([
      [false, costAt(50)],
      [true, costAt(50)],
    ]);
  });

  test("a sweep that was killed takes over its queued tasks, and replaces those whose input changed", async () => {
    const { write, start, atGate, release } = workshop({ SLURM_CONF });
    const study = (gas: number) => [
      "case: town",
      "scenarios:",
      "  held: { solver: ./gate.mjs }",
      `  queued: { set: { table: flows, where: { from_asset: gas }, column: operational_cost, value: ${gas} } }`,
    ];
    write("hold");
    write("study.yaml", ...study(60));
    const first = start(...ON_SLURM, "--jobs", "1");
    await atGate();
    first.child.kill("SIGKILL");

    write("study.yaml", ...study(70));
    const { output, ended } = start(...ON_SLURM, "--json");
    await until(() => output.stderr.includes("Submitted"));
    release();
    const { stdout, stderr } = await ended;
    expect(stderr).toMatch(/Cancelled 1 .*\nWaiting for 1 .*\nSubmitted job array \d+ with 1 /);
    expect(pick(JSON.parse(stdout).runs, "objective").flat()).toEqual([costAt(50), costAt(70)]);
  });

  test("a result that shows only after its job has completed, as on NFS, is waited for", async () => {
    const { write, path } = workshop();
    write("study.yaml", "case: town");
    vi.stubEnv("SLURM_CONF", SLURM_CONF);
    onTestFinished(() => void vi.unstubAllEnvs());
    const swept = runSweep(path("study.yaml"), { executor: "slurm", toolkit, worker: ["/bin/true"] });

    const batches = (): string[] =>
      existsSync(path("study-results", "sweep-jobs")) ? readdirSync(path("study-results", "sweep-jobs")) : [];
    await until(
      () =>
        batches().length > 0 && slurm("squeue", "--noheader", "--states=COMPLETED", `--name=${batches()[0]}`) !== "",
    );
    await setTimeout(2000);
    await runJob(path("study-results", "sweep-jobs", batches()[0], "0.json"), toolkit);
    expect((await swept).runs[0].run?.summary.objective).toBe(costAt(50));
  });

  test("what sbatch refuses is passed on", async () => {
    const { write, tulipa } = workshop({ SLURM_CONF });
    write("study.yaml", "case: town", "slurm: { partition: nowhere }");
    expect(await tulipa(...ON_SLURM)).toMatchObject({ code: 2, stderr: expect.stringContaining("invalid partition") });
  });
});
