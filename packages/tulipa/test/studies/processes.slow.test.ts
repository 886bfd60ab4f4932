import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { delimiter } from "node:path";
import { runJob, runSweep } from "@tulipa-ts/studies";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { toolkit } from "../../src/sweep.ts";
import { costAt, until, workshop } from "./workshop.ts";

/** A workshop whose PATH begins with these shell scripts, and whose temporary files go to its folder `tmp`. */
function withPrograms(scripts: Record<string, string>) {
  const tools = workshop();
  for (const [name, script] of Object.entries(scripts)) {
    tools.write(`bin/${name}`, "#!/bin/sh", 'cd "$(dirname "$0")/.."', script);
    chmodSync(tools.path("bin", name), 0o755);
  }
  mkdirSync(tools.path("tmp"));
  vi.stubEnv("PATH", `${tools.path("bin")}${delimiter}${process.env.PATH}`);
  vi.stubEnv("TMPDIR", tools.path("tmp"));
  onTestFinished(() => void vi.unstubAllEnvs());
  return tools;
}

/** A process that has ended stays listed until something waits for it, which in a container nothing may. */
const isRunning = (pid: string) =>
  existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));

describe.runIf(process.platform === "linux")("with stand-ins for other programs", () => {
  test.each(["SIGTERM", "SIGKILL"] as const)(
    "a sweep that gets %s leaves no solver, and none of its files",
    async (signal) => {
      const { write, start, path, read } = withPrograms({ cbc: "echo $$ >pid.part; mv pid.part pid; exec sleep 100" });
      write("study.yaml", "case: town", "solver: cbc");
      const { child } = start("sweep", "study.yaml");
      await until(() => existsSync(path("pid")));
      expect(readdirSync(path("tmp"))).not.toEqual([]);
      child.kill(signal);
      await vi.waitUntil(() => !isRunning(read("pid").trim()) && readdirSync(path("tmp")).length === 0, 20_000);
    },
  );

  test("a cluster that takes two jobs at a time gets waves, and a task that it preempts is sent again", async () => {
    const { write, path, read } = withPrograms({
      scontrol: "echo MaxArraySize = 1001",
      sbatch: `for a; do case $a in --array=0-*) last=\${a#*0-};; --job-name=*) name=\${a#*=};; esac; done
        if [ $((last + $(wc -w <queue) / 4)) -ge 2 ]; then echo "sbatch: error: AssocMaxSubmitJobLimit" >&2; exit 1; fi
        for i in $(seq 0 $last); do echo "1_$i $name $i PENDING"; done >>queue; echo "1;other"`,
      squeue: "echo CLUSTER: other; cat queue; echo >>polls",
    });
    write("queue");
    write("polls");
    write("study.yaml", "case: town", "grid: { gap: [0.01, 0.02, 0.03] }");
    const notes: string[] = [];
    const swept = runSweep(path("study.yaml"), {
      executor: "slurm",
      toolkit,
      worker: [],
      onNote: (note) => notes.push(note),
    });
    const queued = () => read("queue").split("\n").filter(Boolean);
    const finish = async (lines: string[]) => {
      for (const [, name, index] of lines.map((line) => line.split(" ")))
        await runJob(path("study-results", "sweep-jobs", name, `${index}.json`), toolkit);
    };

    await until(() => notes.some((note) => note.includes("The other 1 go out")));
    const [preempted, other] = queued();
    write("queue", preempted.replace("PENDING", "PREEMPTED"), other);
    const polls = read("polls").length;
    await until(() => read("polls").length > polls + 1);
    await finish([other]);
    write("queue");
    await until(() => queued().length === 2);
    await finish(queued());
    write("queue");
    expect((await swept).runs.map(({ run }) => run?.summary.objective)).toEqual(Array(3).fill(costAt(50)));
  });
});
