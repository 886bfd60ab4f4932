import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { mkdir, mkdtemp, open } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { refuse } from "../faults.ts";
import type { Output } from "../files.ts";
import { retrySync, succeeds } from "./retry.ts";
import { codeOf } from "./system-errors.ts";

const STAGE = /^\.tulipa-([0-9a-f]{8})-(\d+)-\w{6}$/;
const HOST = createHash("sha256").update(hostname()).digest("hex").slice(0, 8);
/** Whether a process on another machine is alive cannot be asked, but no write takes this long. */
const LONGEST_WRITE_MS = 3_600_000;

interface Plan {
  readonly outgoing: readonly string[];
  readonly incoming: readonly string[];
}

/**
 * Files on their way into a folder. They are written to a hidden folder within it, and then swapped in by renaming
 * alone. The swap is planned on disk first, so that whoever comes next can undo one that was cut short.
 */
export class Stage {
  readonly names: string[] = [];
  private readonly folder: string;
  private readonly path: string;
  private isKept = false;

  private constructor(folder: string, path: string) {
    this.folder = folder;
    this.path = path;
  }

  static async open(folder: string): Promise<Stage> {
    // If what a killed run left cannot be put back, the swap will say so, and these files will be set aside.
    succeeds(() => recover(folder));
    const path = await mkdtemp(join(folder, `.tulipa-${HOST}-${process.pid}-`));
    await mkdir(join(path, "new"));
    return new Stage(folder, path);
  }

  /** Gives the file's SHA-256. */
  async write({ name, chunks }: Output): Promise<string> {
    const hash = createHash("sha256");
    const file = await open(join(this.path, "new", name), "wx");
    try {
      for (const chunk of chunks) {
        hash.update(chunk);
        await file.writeFile(chunk);
      }
      // Network drives and quotas may report a full disk only here.
      await file.sync();
    } finally {
      await file.close();
    }
    this.names.push(name);
    return hash.digest("hex");
  }

  /**
   * Moves `outgoing` out and then the staged files in, each in order, so that old and new never stand together.
   * `isOutdated` is asked once no other swap can start: has one changed the folder since `outgoing` was listed?
   */
  swap(outgoing: readonly string[], isOutdated = (): boolean => false): void {
    const { folder, path } = this;
    const plan: Plan = { outgoing, incoming: this.names };
    mkdirSync(join(path, "old"));
    writeFileSync(join(path, "draft.json"), JSON.stringify(plan), { flush: true });
    rename(join(path, "draft.json"), join(path, "plan.json"));
    const swapping = stagesIn(folder).filter((name) => join(folder, name) !== path && isSwapping(join(folder, name)));
    if (swapping.length > 0 || isOutdated()) refuse("Another run is writing to this folder.", { file: folder });
    for (const name of plan.outgoing) rename(join(folder, name), join(path, "old", name));
    for (const name of plan.incoming) {
      if (isTaken(join(folder, name)))
        refuse("The file is in the way, and is not ours to replace.", { file: join(folder, name) });
      rename(join(path, "new", name), join(folder, name));
    }
  }

  /** Keeps the staged files in a visible folder, for when they cannot take their place. */
  setAside(): string {
    const { folder, path, names } = this;
    const [staged, aside] = [join(path, "new"), join(folder, `results-${path.slice(-6)}`)];
    const move = (): void => {
      undo(folder, path);
      rename(staged, aside);
    };
    // A file that cannot be moved can mostly still be read. One that the swap has moved in is in the folder.
    const copy = (): void => {
      mkdirSync(aside, { recursive: true });
      for (const name of names)
        copyFileSync(join(existsSync(join(staged, name)) ? staged : folder, name), join(aside, name));
    };
    this.isKept = !succeeds(move) && !succeeds(copy);
    return this.isKept ? `${staged}, until the next run in this folder` : aside;
  }

  /** A failure to clear up is left to the next run, and must not hide how this one went. */
  close(): void {
    if (!this.isKept) succeeds(() => clear(this.folder, this.path));
  }
}

/** Clears away what killed runs left in a folder, and puts back the files that they had moved. */
export function recover(folder: string): void {
  for (const name of stagesIn(folder)) if (isAbandoned(folder, name)) clear(folder, join(folder, name));
}

/** A link counts, even one that leads nowhere. */
export const isTaken = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

const stagesIn = (folder: string): string[] => readdirSync(folder).filter((name) => STAGE.test(name));

function isAbandoned(folder: string, name: string): boolean {
  const [, host, pid] = STAGE.exec(name) ?? [];
  const changed = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  if (Date.now() - changed > LONGEST_WRITE_MS) return true;
  try {
    if (host === HOST) process.kill(Number(pid), 0);
    return false;
  } catch (thrown) {
    return codeOf(thrown) === "ESRCH";
  }
}

function clear(folder: string, stage: string): void {
  undo(folder, stage);
  succeeds(() => retrySync(() => rmSync(stage, { recursive: true, force: true })));
}

const rename = (from: string, to: string): void => retrySync(() => renameSync(from, to));

/** Whether a swap was planned, and has files yet to move in. */
function isSwapping(stage: string): boolean {
  const staged = join(stage, "new");
  return existsSync(join(stage, "plan.json")) && existsSync(staged) && readdirSync(staged).length > 0;
}

/** Undoes a swap unless it was complete. It can itself be cut short and run again. */
function undo(folder: string, stage: string): void {
  const planPath = join(stage, "plan.json");
  if (!isSwapping(stage)) return;
  const { outgoing, incoming }: Plan = JSON.parse(readFileSync(planPath, "utf8"));
  const moveBack = (names: readonly string[], from: string, to: string): void => {
    for (const name of names.toReversed()) {
      if (existsSync(join(from, name)) && !existsSync(join(to, name))) rename(join(from, name), join(to, name));
    }
  };
  moveBack(incoming, folder, join(stage, "new"));
  moveBack(outgoing, join(stage, "old"), folder);
  retrySync(() => rmSync(planPath));
}
