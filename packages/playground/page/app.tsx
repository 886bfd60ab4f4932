import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Upload } from "./case/case.ts";
import { download, fromDrop } from "./case/uploads.ts";
import { useCase } from "./case/use-case.ts";
import { CompareView } from "./compare-view.tsx";
import { Editor } from "./editor/editor.tsx";
import { OpenBar } from "./open-bar.tsx";
import { SolveBar } from "./solve-bar.tsx";
import { useSolver } from "./use-solver.ts";

const TABS = ["Case", "Report", "Compare"] as const;

export function App(): JSX.Element {
  const [problem, setProblem] = useState("");
  const [tab, setTab] = useState<(typeof TABS)[number]>("Case");
  const onError = (error: unknown): void => setProblem(error instanceof Error ? error.message : String(error));
  const opened = useCase(onError);
  const solver = useSolver();
  const { current } = opened;
  const { result } = solver;

  const attempt = (work: Promise<void>, next = tab): void => {
    setProblem("");
    work.then(() => next !== tab && setTab(next), onError);
  };
  const open = (upload: Promise<Upload>): void => attempt(opened.open(upload), "Case");
  const dragging = useDrop((transfer) => open(fromDrop(transfer)));
  const solve = (gap: number): void => {
    if (current) attempt(solver.solve(current, gap).then((isNew) => void (isNew && setTab("Report"))));
  };

  return (
    <>
      <OpenBar examples={opened.examples} onOpen={open} />
      <div class="bar">
        <nav class="tabs" aria-label="View">
          {TABS.map((name) => (
            <button
              type="button"
              aria-pressed={tab === name}
              disabled={(name === "Report" && !result) || (name === "Compare" && solver.runs.length < 2)}
              onClick={() => setTab(name)}
            >
              {name}
            </button>
          ))}
        </nav>
        <SolveBar opened={opened} solver={solver} onSolve={solve} />
        <fieldset class="group" aria-label="Download">
          <span class="quiet">Download</span>
          <button type="button" disabled={!current} onClick={() => attempt(opened.download())}>
            Case
          </button>
          <button type="button" disabled={!result} onClick={() => attempt(solver.downloadResults())}>
            Results
          </button>
          <button
            type="button"
            disabled={!result}
            onClick={() => result && download(`${result.of.name}-report.html`, result.report)}
          >
            Report
          </button>
        </fieldset>
      </div>
      {problem && (
        <p class="alert" role="alert">
          {problem}
        </p>
      )}
      <main>
        {current ? (
          <Editor {...opened} current={current} hidden={tab !== "Case"} />
        ) : (
          <p class="quiet empty">No case is open.</p>
        )}
        {tab === "Report" && result && (
          <>
            {result.of !== current && <p class="alert mild">The case has changed since this report. Solve it again.</p>}
            <iframe title="Report" sandbox="allow-scripts allow-downloads" srcdoc={result.report} />
          </>
        )}
        {tab === "Compare" && <CompareView solver={solver} onError={onError} />}
      </main>
      {dragging && <div class="drop">Drop a case to open it, or tables to add them</div>}
    </>
  );
}

/** Whether files are being dragged over the page. */
function useDrop(onDrop: (transfer: DataTransfer) => void): boolean {
  const [dragging, setDragging] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(event.type === "dragleave" ? event.relatedTarget !== null : event.type !== "drop");
      if (event.type === "drop") onDrop(event.dataTransfer);
    };
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const)
      addEventListener(type, listener, { signal: listening.signal });
    return () => listening.abort();
  }, [onDrop]);
  return dragging;
}
