import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { OpenCase } from "./case/use-case.ts";
import type { Running, Solver } from "./use-solver.ts";

interface Props {
  readonly opened: OpenCase;
  readonly solver: Solver;
  readonly onSolve: (gap: number) => void;
}

/** The first is the command line's default. */
const GAPS = [1e-4, 1e-2, 1e-3, 1e-7];

const STAGES: Readonly<Record<Running["stage"], string>> = {
  build: "Building the model",
  solve: "Solving",
  prices: "Working out prices",
  explain: "Looking for the cause",
  report: "Drawing the report",
};

const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 10 });
const percent = (share: number): string =>
  share.toLocaleString("en", { style: "percent", maximumSignificantDigits: 2 });

export function SolveBar({ opened, solver, onSolve }: Props): JSX.Element {
  const [gap, setGap] = useState(GAPS[0]);
  // While an edit is being checked only the files' faults are known. A solve finds the others for itself.
  const known = opened.checking ? (opened.current?.faults ?? []) : opened.faults;
  const faulty = known.some(({ severity }) => severity === "error");
  return (
    <div class="group grow">
      <button
        type="button"
        class="primary"
        disabled={!solver.running && (faulty || !opened.current)}
        onClick={solver.running ? solver.cancel : () => onSolve(gap)}
      >
        {solver.running ? (solver.running.stopping ? "Stop now" : "Cancel") : "Solve"}
      </button>
      <label>
        Gap{" "}
        <select value={gap} onChange={(event) => setGap(Number(event.currentTarget.value))}>
          {GAPS.toSorted((a, b) => b - a).map((option) => (
            <option value={option}>{percent(option)}</option>
          ))}
        </select>
      </label>
      <output aria-label="Solver">
        {solver.running ? (
          <Progress {...solver.running} />
        ) : faulty ? (
          "Mend the errors first."
        ) : (
          outcomeOf(solver, opened)
        )}
      </output>
    </div>
  );
}

function outcomeOf({ cancelled, result }: Solver, { current }: OpenCase): string {
  if (cancelled) return "Cancelled, with no solution.";
  if (!result) return "";
  const { status, objective, gap } = result.run.summary;
  const cost = objective === null ? "" : `, total cost ${figure(objective)}`;
  const open = status !== "optimal" && gap !== null ? `, gap ${percent(gap)}` : "";
  return `${result.of === current ? "Result" : "Earlier result"}: ${status.replace("_", " ")}${cost}${open}`;
}

function Progress({ stage, started, stopping, progress: { objective, bound } = { seconds: 0 } }: Running): JSX.Element {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds(Math.round((performance.now() - started) / 1000)), 1000);
    return () => clearInterval(timer);
  }, [started]);
  const [best, least] = [objective, bound].map((value) => (Number.isFinite(value) ? value : undefined));
  const figures = [
    `${seconds} s`,
    best !== undefined && `best cost ${figure(best)}`,
    least !== undefined && `bound ${figure(least)}`,
    best && least !== undefined && `gap ${percent((best - least) / Math.abs(best))}`,
  ];
  return (
    <>
      <progress aria-hidden="true" /> {stopping ? "Stopping, to keep the best solution so far" : STAGES[stage]}{" "}
      <span aria-live="off">({figures.filter(Boolean).join(", ")})</span>
    </>
  );
}
