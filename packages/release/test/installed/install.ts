import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type Package, packages, root } from "../../src/workspace.ts";
import { run } from "./programs.ts";

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

const scratch = once(() => mkdtempSync(join(realpathSync(tmpdir()), "tulipa installed ")));

export function cleanUp(): void {
  rmSync(scratch(), { recursive: true, force: true });
}

export function folderIn(parent: string, name: string): string {
  return mkdtempSync(join(parent, `${name.replace(/\W/g, "-")}-`));
}

/** A folder outside the workspace, with no package above it. */
export function emptyFolder(name: string): string {
  return folderIn(scratch(), name);
}

export function write(folder: string, file: string, text: string): void {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), text);
}

const tarballs = once(async () => {
  const folder = emptyFolder("tarballs");
  await run(root, ["npm", "run", "tarballs", "--", "--pack-destination", folder]);
  return folder;
});

export async function tarballOf({ id, manifest }: Package): Promise<string> {
  return join(await tarballs(), `tulipa-ts-${id}-${manifest.version}.tgz`);
}

/** A user's project. Our names are unpublished, so its registry for them is one that npm cannot ask. */
export function newProject(name: string, manifest: object = {}): string {
  const folder = emptyFolder(name);
  write(folder, "package.json", JSON.stringify({ private: true, type: "module", ...manifest }));
  write(folder, ".npmrc", "@tulipa-ts:registry=file:///none/\naudit=false\nfund=false\nprefer-offline=true\n");
  return folder;
}

/** Installs some of our packages. npm takes what they need of the others from the tarballs. */
export async function install(ids: readonly string[]): Promise<string> {
  const sources = await Promise.all(packages.map(async (p) => [p.manifest.name, `file:${await tarballOf(p)}`]));
  const dependencies = Object.fromEntries(sources.filter((_, index) => ids.includes(packages[index].id)));
  const folder = newProject("project", { dependencies, overrides: Object.fromEntries(sources) });
  await run(folder, ["npm", "install"]);
  return folder;
}

/** One project with every package, installed as the manual says, in whose subfolders the tests work. */
export const fullInstall = once(async () => {
  const folder = newProject("project");
  // npm looks our names up ahead of need and ignores the failure, which it would otherwise retry for minutes.
  await run(folder, ["npm", "install", "--fetch-retries=0", ...(await Promise.all(packages.map(tarballOf)))]);
  return folder;
});
