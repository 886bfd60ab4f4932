import { existsSync } from "node:fs";
import Module from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { moduleResolve } from "import-meta-resolve";
import { UsageError } from "./failure.ts";
import { resolveSync } from "./lend-packages.ts";

let lending = false;

export function isPath(specifier: string): boolean {
  return specifier.startsWith(".") || isAbsolute(specifier) || /\.[cm]?[jt]s$/.test(specifier);
}

/** The URL of a file, or of a package as a script in `folder` would find it. */
export function locateModule(specifier: string, folder: string): string | undefined {
  const path = resolve(folder, specifier);
  if (isPath(specifier) && existsSync(path)) return pathToFileURL(path).href;
  // As a URL, `C:\model.js` would be found under the scheme `c:`.
  if (isAbsolute(specifier)) return undefined;
  return locatePackage(specifier, pathToFileURL(join(resolve(folder), "script.js")));
}

function locatePackage(name: string, parent: URL): string | undefined {
  try {
    return moduleResolve(name, parent, new Set(["node", "import"])).href;
  } catch {
    return undefined;
  }
}

/** Loads a user's module. Whatever goes wrong in it is theirs to mend, so it is a usage error. */
export async function importModule(url: string, label: string): Promise<Readonly<Record<string, unknown>>> {
  lendPackages();
  try {
    const loaded = await import(url);
    // An ES module that was compiled to CommonJS has its exports one level down.
    return loaded.default?.__esModule ? loaded.default : loaded;
  } catch (error) {
    throw new UsageError(`${label} could not be loaded: ${reasonOf(error, url)}`, { cause: error });
  }
}

function reasonOf(error: unknown, url: string): string {
  const { code, stack }: Partial<NodeJS.ErrnoException> = Object(error);
  if (code === "ERR_UNKNOWN_FILE_EXTENSION" && /\.[cm]?ts$/.test(url)) {
    return "this version of Node does not run TypeScript. Compile it with tsc, and name the JavaScript file.";
  }
  if (error instanceof SyntaxError && /outside a module|Unexpected token 'export'/.test(error.message)) {
    return 'Node took it for CommonJS. Run "npm pkg set type=module" beside it, or name it .mjs.';
  }
  const ownLine = stack?.split("\n").find((line) => /^\s+at /.test(line) && line.includes(url));
  return ownLine ? `${error}\n${ownLine}` : String(error);
}

/** Lets a user's module import our packages where they are not installed, as when `tulipa` came from git. */
function lendPackages(): void {
  if (lending) return;
  lending = true;
  // Node 26 deprecates `register`, and Node 20 has nothing else.
  const { registerHooks } = Module as { registerHooks?(hooks: { resolve: typeof resolveSync }): void };
  if (registerHooks) registerHooks({ resolve: resolveSync });
  else Module.register("./lend-packages.js", import.meta.url);
}
