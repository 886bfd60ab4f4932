import { createHash } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { lstat, readFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "@tulipa-ts/model";
import { parseSummary, SUMMARY } from "../results/summary.ts";
import { retry } from "./retry.ts";

/** The files of an earlier run that are still as it wrote them, `summary.json` first. All others are the user's. */
export async function ownFiles(folder: string): Promise<string[]> {
  const files = await listedFiles(folder);
  if (!files) return [];
  const own = [SUMMARY];
  for (const [name, hash] of Object.entries(files))
    if ((await retry(() => hashOf(join(folder, name)))) === hash) own.push(name);
  return own;
}

async function listedFiles(folder: string): Promise<Readonly<Record<string, string>> | undefined> {
  const path = join(folder, SUMMARY);
  if (!(await isFile(path))) return undefined;
  try {
    return parseSummary(await retry(() => readFile(path, "utf8")), path).contents.files;
  } catch (thrown) {
    if (thrown instanceof InputError) return undefined;
    throw thrown;
  }
}

const isFile = async (path: string): Promise<boolean> => existsSync(path) && (await lstat(path)).isFile();

async function hashOf(path: string): Promise<string | undefined> {
  if (!(await isFile(path))) return undefined;
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) hash.update(chunk);
  return hash.digest("hex");
}
