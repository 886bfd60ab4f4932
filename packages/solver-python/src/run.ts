import { hasIntegers, type Lp } from "@tulipa-ts/lp";
import { DEFAULT_GAP, type SolverOptions } from "@tulipa-ts/solver";
import { Bridge, type Message } from "./bridge.ts";
import type { Target } from "./failures.ts";

type Result = Extract<Message, { kind: "result" }>;

export interface Outcome extends Pick<Result, "status"> {
  /** In the solver's own words. */
  readonly reason?: string;
  readonly bound?: number;
  readonly values?: Float64Array;
  readonly rowDuals?: Float64Array;
}

const POLL_MS = 50;
/** A solver's own limit ends it more gently than we can, so it gets this long to notice. */
const OVERRUN_SECONDS = 2;
/** How long a solver has to hand over its best solution after it is asked to stop. */
const GRACE_SECONDS = 10;
/** Each solver's log is off, and has an option of such a name. */
const LOG_OPTION = /output|display/i;

/** Solves in a new Python process. The time that Python takes to start does not count against the limit. */
export async function run(target: Target, lp: Lp, options: SolverOptions, started: number): Promise<Outcome> {
  const { signal, onProgress, timeLimit = Infinity, raw = {} } = options;
  const seconds = (): number => (performance.now() - started) / 1000;
  const left = timeLimit - seconds();
  if (left <= 0) return { status: "time_limit" };

  const bridge = new Bridge(
    target,
    Object.keys(raw).some((name) => LOG_OPTION.test(name)),
  );
  const chunks: Record<"values" | "rowDuals", Buffer[]> = { values: [], rowDuals: [] };
  let readyAt: number | undefined;
  let asked: { readonly status: "interrupted" | "time_limit"; readonly at: number } | undefined;
  let bound: number | undefined;
  // Polled, since a signal that is shared with another thread fires no event.
  const poll = setInterval(() => {
    const isLate = seconds() > (readyAt ?? GRACE_SECONDS) + left + OVERRUN_SECONDS;
    if (!asked && (signal?.aborted || isLate)) {
      asked = { status: signal?.aborted ? "interrupted" : "time_limit", at: seconds() };
      if (readyAt !== undefined) bridge.askToStop();
    }
    const isHandingOver = chunks.values.length > 0;
    if (asked && !isHandingOver && (readyAt === undefined || seconds() > asked.at + GRACE_SECONDS)) void bridge.kill();
  }, POLL_MS);

  try {
    for await (const message of bridge.messages()) {
      if (message.kind === "ready") {
        readyAt = seconds();
        sendJob(bridge, lp, { ...options, timeLimit: left });
      } else if (message.kind === "progress") {
        bound = message.bound ?? undefined;
        onProgress?.({ seconds: seconds(), objective: message.objective ?? undefined, bound });
      } else if (message.kind === "result") {
        const isSettled = message.status === "optimal" || message.status === "no_optimum";
        return {
          status: isSettled ? message.status : (asked?.status ?? message.status),
          reason: message.reason,
          bound: message.bound ?? undefined,
          values: numbersOf(chunks.values),
          rowDuals: numbersOf(chunks.rowDuals),
        };
      } else chunks[message.kind].push(Buffer.from(message.data, "base64"));
    }
    return { status: asked?.status ?? "interrupted", bound };
  } finally {
    clearInterval(poll);
    await bridge.kill();
  }
}

function sendJob(bridge: Bridge, lp: Lp, options: SolverOptions): void {
  const { gap = DEFAULT_GAP, timeLimit, threads = null, algorithm = null, raw = {}, start } = options;
  const { cost, offset, columnLower, columnUpper, integer, rowLower, rowUpper, rowStart, column, coefficient } = lp;
  const isMip = hasIntegers(lp);
  // JSON writes an infinite time limit as null.
  bridge.send(
    { offset, isMip, gap, timeLimit, threads, algorithm: isMip ? null : algorithm, raw },
    {
      cost,
      columnLower,
      columnUpper,
      integer,
      rowLower,
      rowUpper,
      rowStart,
      column,
      coefficient,
      ...(isMip && start && { start }),
    },
  );
}

function numbersOf(chunks: readonly Buffer[]): Float64Array | undefined {
  return chunks.length > 0 ? new Float64Array(new Uint8Array(Buffer.concat(chunks)).buffer) : undefined;
}
