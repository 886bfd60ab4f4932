import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Status } from "@tulipa-ts/solver";
import { errorOf, type Failure, type Target } from "./failures.ts";

export type Message =
  | { readonly kind: "ready"; readonly version: string }
  | { readonly kind: "progress"; readonly objective: number | null; readonly bound: number | null }
  | { readonly kind: "values" | "rowDuals"; readonly data: string }
  | {
      readonly kind: "result";
      readonly status: Exclude<Status, "infeasible" | "unbounded"> | "no_optimum";
      readonly reason: string;
      readonly bound: number | null;
    };

type Numbers = Float64Array | Int32Array | Uint8Array;

/** The codes of Python's `array`. */
const codeOf = (numbers: Numbers): string => ({ 8: "d", 4: "i" })[numbers.BYTES_PER_ELEMENT] ?? "B";

/** One run of `bin/bridge.py`, which describes what the two sides say. */
export class Bridge {
  readonly #target: Target;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #lines: AsyncIterable<string>;
  readonly #ended: Promise<Failure>;
  #isKilled = false;

  constructor(target: Target, showsLog = false) {
    const script = fileURLToPath(new URL("../bin/bridge.py", import.meta.url));
    const child = spawn(target.python, [script, target.name], { windowsHide: true });
    this.#target = target;
    this.#child = child;
    this.#lines = createInterface({ input: child.stdout });
    let lastWords = "";
    child.stderr.on("data", (chunk: Buffer) => {
      lastWords = (lastWords + chunk).slice(-300);
      if (showsLog) process.stderr.write(chunk);
    });
    // A child that has ended closes the pipe, and its end is reported below.
    child.stdin.on("error", () => {});
    this.#ended = new Promise((resolve) => {
      child.on("error", ({ code }: NodeJS.ErrnoException) =>
        resolve({ cause: "python", detail: code === "ENOENT" ? "was not found" : `could not be started (${code})` }),
      );
      child.on("close", (code, signal) => {
        const detail = `it ended with ${signal ?? `the exit code ${code}`}. ${lastWords}`;
        resolve({ cause: signal === "SIGKILL" ? "memory" : "failure", detail });
      });
    });
  }

  /** Ends only after `kill`; any other end is an error, so leave the loop at the message that you wait for. */
  async *messages(): AsyncGenerator<Message> {
    for await (const line of this.#lines) {
      // A wrapper around Python, such as conda's, may print before the script starts.
      if (!line.startsWith('{"kind"') || this.#isKilled) continue;
      const message: Message | (Failure & { kind: "error" }) = JSON.parse(line);
      if (message.kind === "error") throw errorOf(this.#target, message);
      yield message;
    }
    const failure = await this.#ended;
    if (!this.#isKilled) throw errorOf(this.#target, failure);
  }

  send(settings: object, arrays: Readonly<Record<string, Numbers>>): void {
    const list = Object.entries(arrays).map(([name, numbers]) => [name, codeOf(numbers), numbers.length]);
    this.#child.stdin.write(`${JSON.stringify({ ...settings, arrays: list })}\n`);
    for (const { buffer, byteOffset, byteLength } of Object.values(arrays))
      this.#child.stdin.write(new Uint8Array(buffer, byteOffset, byteLength));
  }

  /** Through the pipe, since Windows has no signal that a program can answer. */
  askToStop(): void {
    this.#child.stdin.write("stop\n");
  }

  /** Resolves once the process is gone, and its licence free. */
  async kill(): Promise<void> {
    this.#isKilled = true;
    // If Python is behind a wrapper, the signal ends only that, and the closed pipe ends the script.
    this.#child.stdin.destroy();
    this.#child.kill("SIGKILL");
    await this.#ended;
  }
}
