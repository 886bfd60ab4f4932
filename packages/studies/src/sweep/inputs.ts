import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { hashTables } from "@tulipa-ts/engine";
import { type ParsedCase, readCase } from "@tulipa-ts/io";
import {
  columnTypes,
  type Fault,
  InputError,
  type Method,
  type Run,
  suggest,
  type Table,
  type Tables,
} from "@tulipa-ts/model";
import type { Solver } from "@tulipa-ts/solver";
import manifest from "../../package.json" with { type: "json" };
import { refuse, without } from "../case/records.ts";
import { readPlan } from "../staged/replay/read-plan.ts";
import type { Job } from "./job.ts";
import { faultAt } from "./study-file/field.ts";
import { applyOverride } from "./study-file/overrides.ts";
import type { SettingName, Settings } from "./study-file/settings.ts";
import type { Variant } from "./study-file/study.ts";

/** Turns the names in a study file into methods and solvers. Paths are relative to the folder `from`. */
export interface Toolkit {
  /** The standard methods and these plugins. */
  loadMethods(plugins: readonly string[], from: string): Promise<readonly Method[]>;
  loadSolver(
    choice: {
      readonly solver?: string;
      readonly strategy?: "auto" | "direct" | "decompose";
      readonly threads?: number;
      readonly python?: string;
    },
    from: string,
  ): Promise<Solver>;
  /** The URL of a plugin or a backend, so that a run is redone when its code changes. */
  locateModule(specifier: string, from: string): string | undefined;
  /** Reads a case in any format that the program knows. Without it, a case must be tables. */
  readCase?(path: string, methods: readonly Method[]): Promise<ParsedCase>;
  /** For the format `pypsa`: reads a network, and gives what writes it with the results of a run. */
  readNetwork?(path: string): Promise<SolvedFiles>;
}

type SolvedFiles = (run: Run) => Promise<Record<string, string | Uint8Array>>;

export interface Inputs {
  /** With the overrides applied. */
  readonly tables: Tables;
  /** What the reader of the case's files warned of. */
  readonly faults: readonly Fault[];
  readonly methods: readonly Method[];
  readonly solver: Solver;
  readonly plan?: Run;
  readonly solvedFiles?: SolvedFiles;
  /** Changes with anything that could change the result, and not with where the files lie or how they are laid out. */
  readonly fingerprint: string;
}

/** Loads what the runs of one study need. What they share is read once. */
export class InputLoader {
  readonly #file: string;
  readonly #folder: string;
  readonly #toolkit: Toolkit;
  readonly #loaded = new Map<string, Promise<unknown>>();
  readonly #hashes = new WeakMap<Table, string>();

  constructor({ study = "", folder }: Pick<Job, "study" | "folder">, toolkit: Toolkit) {
    this.#file = study;
    this.#folder = folder;
    this.#toolkit = toolkit;
  }

  async load(settings: Variant["settings"], threads?: number): Promise<Inputs> {
    const { plugins = [], strategy, set = [], fix_investments } = settings;
    const once = <T>(name: SettingName, key: unknown, load: () => Promise<T>): Promise<T> =>
      this.#once(name, key, settings, load);
    const all = await once("plugins", plugins, () => this.#toolkit.loadMethods(plugins, this.#folder));
    const methods = this.#leaveOut(all, settings);
    const choice = { solver: settings.solver, strategy, threads, python: settings.python };
    const solver = await once("solver", choice, () => this.#toolkit.loadSolver(choice, this.#folder));
    const { tables: base, faults } = await once("case", [settings.case, plugins], async () => {
      const path = resolve(this.#folder, settings.case);
      const read = await (this.#toolkit.readCase?.(path, all) ?? readCase(path, columnTypes(all)));
      if (read.faults.some(({ severity }) => severity === "error")) throw new InputError(read.faults);
      return read;
    });
    const plan = fix_investments
      ? await once("fix_investments", fix_investments, async () => readPlan(resolve(this.#folder, fix_investments)))
      : undefined;
    const readNetwork = async (): Promise<SolvedFiles> =>
      this.#toolkit.readNetwork?.(resolve(this.#folder, settings.case)) ??
      refuse("This program cannot write PyPSA networks.");
    const solvedFiles = settings.format === "pypsa" ? await once("format", settings.case, readNetwork) : undefined;

    const types = columnTypes(methods);
    const tables = set.reduce((changed, override) => applyOverride(changed, override, types, this.#file), base);
    const fingerprint = sha256([
      manifest.version,
      Object.keys(tables)
        .sort()
        .map((name) => this.#hashOf(name, tables[name], all)),
      Object.entries(
        without<unknown>({ ...settings }, ["lines", "case", "set", "plugins", "without", "fix_investments", "threads"]),
      ).sort(),
      methods.map(({ name }) => name).sort(),
      await Promise.all([...plugins, settings.solver].map((module) => this.#sourceOf(module))),
      plan && [plan.summary.input, plan.summary.objective, plan.summary.options],
    ]);
    return { tables, faults, methods, solver, plan, solvedFiles, fingerprint };
  }

  /** Blames a failure on the line of the setting that asked for it. */
  async #once<T>(name: SettingName, key: unknown, { lines }: Settings, load: () => Promise<T>): Promise<T> {
    const id = JSON.stringify([name, key]);
    if (!this.#loaded.has(id)) this.#loaded.set(id, load());
    try {
      return (await this.#loaded.get(id)) as T;
    } catch (error) {
      if (this.#file === "") throw error;
      throw new InputError([
        faultAt(this.#file, lines[name] ?? 1, error instanceof Error ? error.message : String(error)),
      ]);
    }
  }

  #leaveOut(methods: readonly Method[], { without: unwanted = [], lines }: Settings): Method[] {
    const names = methods.map(({ name }) => name);
    for (const name of unwanted.filter((name) => !names.includes(name))) {
      const message = `There is no method "${name}" among ${names.join(", ")}.`;
      throw new InputError([faultAt(this.#file, lines.without ?? 1, message, suggest(name, names))]);
    }
    return methods.filter(({ name }) => !unwanted.includes(name));
  }

  #hashOf(name: string, table: Table, methods: readonly Method[]): string {
    const hash = this.#hashes.get(table) ?? hashTables({ [name]: table }, methods);
    this.#hashes.set(table, hash);
    return hash;
  }

  /** The text of a module's entry file, but not of what that imports. */
  async #sourceOf(module: string | undefined): Promise<string> {
    const url = module === undefined ? undefined : this.#toolkit.locateModule(module, this.#folder);
    return url?.startsWith("file:") ? readFile(new URL(url), "utf8") : "";
  }
}

export function sha256(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}
