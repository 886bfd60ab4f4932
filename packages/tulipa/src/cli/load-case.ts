import { resolve } from "node:path";
import { standardMethods } from "@tulipa-ts/methods";
import { type Fault, InputError, isMethod, type Method, type Tables } from "@tulipa-ts/model";
import { readSource } from "../read.ts";
import { UsageError } from "./failure.ts";

export interface LoadedCase {
  readonly tables: Tables;
  readonly methods: readonly Method[];
  /** What was amiss in the files. What is amiss in the tables is for the model to find. */
  readonly faults: readonly Fault[];
}

/** The standard methods and those of the plugins, which are paths or package names as seen from `folder`. */
export async function loadMethods(plugins: readonly string[] = [], folder = "."): Promise<Method[]> {
  const methods = new Set<Method>(standardMethods);
  for (const plugin of plugins) for (const method of await loadPlugin(plugin, folder)) methods.add(method);
  return [...methods];
}

async function loadPlugin(plugin: string, folder: string): Promise<Method[]> {
  const { importModule, isPath, locateModule } = await import("./import-module.ts");
  const url = locateModule(plugin, folder);
  if (!url) {
    const reason = isPath(plugin)
      ? `there is no file ${resolve(folder, plugin)}`
      : `no package of that name is installed in ${resolve(folder)}. A path starts with ./`;
    throw new UsageError(`The plugin ${plugin} was not found: ${reason}`);
  }
  const exported = [(await importModule(url, `The plugin ${plugin}`)).default].flat();
  if (exported.length > 0 && exported.every(isMethod)) return exported;
  throw new UsageError(`The default export of the plugin ${plugin} must be a method or an array of methods.`);
}

/** Reads a case, faults and all. */
export async function readWithMethods(path: string, plugins?: readonly string[]): Promise<LoadedCase> {
  const methods = await loadMethods(plugins);
  return { methods, ...(await readSource(path, methods)) };
}

/** Reads a case whose files are sound: its `faults` are warnings. */
export async function loadCase(path: string, plugins?: readonly string[]): Promise<LoadedCase> {
  const loaded = await readWithMethods(path, plugins);
  if (loaded.faults.some(({ severity }) => severity === "error")) throw new InputError(loaded.faults);
  return loaded;
}
