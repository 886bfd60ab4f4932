import type { ComparedRun } from "@tulipa-ts/report";
import { proxy } from "comlink";
import { useState } from "preact/hooks";
import type { Case } from "./case/case.ts";
import { download } from "./case/uploads.ts";
import { type StopFlag, stopFlag } from "./worker/stop-flag.ts";
import { TaskWorker } from "./worker/task-worker.ts";
import type { Activity, Solved } from "./worker/worker.ts";

export interface Result extends Solved {
  readonly of: Case;
  /** It holds the result tables, which are worked out only if they are downloaded. */
  readonly worker: TaskWorker;
}

export interface Running extends Activity {
  readonly worker: TaskWorker;
  readonly flag: StopFlag;
  readonly started: number;
  /** The solver has been asked for the best that it has. */
  readonly stopping?: boolean;
}

export interface Solver {
  readonly running?: Running;
  /** The last solve was cancelled before it had a solution. */
  readonly cancelled: boolean;
  readonly result?: Result;
  /** The latest results, the oldest first, to be compared. */
  readonly runs: readonly ComparedRun[];
  /** Whether there is a new result. It never settles if the solve is stopped at once. */
  solve(input: Case, gap: number): Promise<boolean>;
  /** Asks the solver to stop and keep its best solution. Asked twice, or before solving begins, it stops at once. */
  cancel(): void;
  compare(runs: readonly ComparedRun[]): Promise<string>;
  downloadResults(): Promise<void>;
}

const MOST_RUNS = 20;

export function useSolver(): Solver {
  const [running, setRunning] = useState<Running | undefined>(undefined);
  const [cancelled, setCancelled] = useState(false);
  const [result, setResult] = useState<Result | undefined>(undefined);
  const [{ runs, count }, setRuns] = useState({ runs: [] as readonly ComparedRun[], count: 0 });

  const solve = async (input: Case, gap: number): Promise<boolean> => {
    const [worker, flag] = [new TaskWorker(), stopFlag()];
    setCancelled(false);
    setRunning({ worker, flag, started: performance.now(), stage: "build" });
    const tell = (activity: Activity): void =>
      setRunning((now) => (now?.worker === worker ? { ...now, ...activity } : now));
    try {
      const solved = await worker.run((tasks) => tasks.solve(input, gap, flag.url, proxy(tell)));
      const { status, objective } = solved.run.summary;
      if (status === "interrupted" && objective === null) {
        worker.end();
        setCancelled(true);
        return false;
      }
      result?.worker.end();
      setResult({ ...solved, of: input, worker });
      const named = { name: `${input.name}, run ${count + 1}`, run: solved.run };
      setRuns({ runs: [...runs, named].slice(-MOST_RUNS), count: count + 1 });
      return true;
    } catch (error) {
      worker.end();
      throw error;
    } finally {
      flag.raise();
      setRunning(undefined);
    }
  };

  const cancel = (): void => {
    if (!running) return;
    running.flag.raise();
    if (running.stage !== "build" && !running.stopping) {
      setRunning({ ...running, stopping: true });
      return;
    }
    running.worker.end();
    setRunning(undefined);
    setCancelled(true);
  };

  const downloadResults = async (): Promise<void> => {
    if (result) download(`${result.of.name}-results.zip`, await result.worker.run((tasks) => tasks.zipResults()));
  };

  const compare = async (chosen: readonly ComparedRun[]): Promise<string> =>
    (await result?.worker.run((tasks) => tasks.compare(chosen))) ?? "";

  return { running, cancelled, result, runs, solve, cancel, compare, downloadResults };
}
