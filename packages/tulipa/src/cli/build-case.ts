import { warningsOf } from "@tulipa-ts/engine";
import { buildModel, type Model } from "@tulipa-ts/model";
import { loadCase } from "./load-case.ts";

export interface BuiltCase {
  readonly model: Model;
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
  readonly seconds: { readonly read: number; readonly build: number };
}

export async function buildCase(path: string, plugins?: readonly string[], keepRows?: boolean): Promise<BuiltCase> {
  const started = performance.now();
  const { tables, methods, faults } = await loadCase(path, plugins);
  const read = performance.now();
  const model = buildModel(tables, { methods, keepRows });
  const seconds = { read: (read - started) / 1000, build: (performance.now() - read) / 1000 };
  return { model, ...warningsOf([...faults, ...model.warnings]), seconds };
}
