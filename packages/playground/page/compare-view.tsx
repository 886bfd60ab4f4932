import type { ComparedRun } from "@tulipa-ts/report";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { download } from "./case/uploads.ts";
import type { Solver } from "./use-solver.ts";

interface Props {
  readonly solver: Solver;
  readonly onError: (error: unknown) => void;
}

const SIDES = ["Compare", "with"];

/** Two runs side by side: at first, the latest two. */
export function CompareView({ solver: { runs, compare }, onError }: Props): JSX.Element {
  const [picked, pick] = useState<readonly ComparedRun[]>([]);
  const [page, setPage] = useState("");
  const pair = runs.slice(-2).map((latest, side) => (runs.includes(picked[side]) ? picked[side] : latest));
  useEffect(() => void compare(pair).then(setPage, onError), pair);
  return (
    <>
      <div class="bar">
        {SIDES.map((label, side) => (
          <label>
            {label}{" "}
            <select
              aria-label={side === 0 ? "First run" : "Second run"}
              value={runs.indexOf(pair[side])}
              onChange={(event) => pick(pair.with(side, runs[event.currentTarget.selectedIndex]))}
            >
              {runs.map(({ name }, index) => (
                <option value={index}>{name}</option>
              ))}
            </select>
          </label>
        ))}
        <button type="button" disabled={!page} onClick={() => download("comparison.html", page)}>
          Download the comparison
        </button>
      </div>
      {page && <iframe title="Comparison" sandbox="allow-scripts allow-downloads" srcdoc={page} />}
    </>
  );
}
