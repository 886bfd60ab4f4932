import { existsSync } from "node:fs";
import { join } from "node:path";
import { type PypsaCase, pypsa } from "@tulipa-ts/format-pypsa";
import { readCase, type SourceFile } from "@tulipa-ts/io";
import { InputError } from "@tulipa-ts/model";
import { UsageError } from "../failure.ts";
import type { Output } from "./output.ts";

/** The network that `--format pypsa` writes its results into. It is read before the solve, so that none is wasted. */
export async function readNetwork({ path, out = "", unroll }: Output & { readonly path: string }): Promise<PypsaCase> {
  if (unroll) throw new UsageError("--unroll is about our own tables, which --format pypsa does not write.");
  if (existsSync(join(out, "buses.csv")) && !existsSync(join(out, "summary.json")))
    throw new UsageError(`${out} holds a network already, which the results would replace. Choose another folder.`);
  return networkAt(path);
}

export async function networkAt(path: string): Promise<PypsaCase> {
  let isNetwork = false;
  let network: PypsaCase | undefined;
  const read = async (files: readonly SourceFile[]): Promise<PypsaCase> => {
    isNetwork = true;
    network = await pypsa.read(files);
    return network;
  };
  const { tables, faults } = await readCase(path, {}, [{ ...pypsa, read }]);
  if (network) return network;
  if (isNetwork || Object.keys(tables).length === 0) throw new InputError(faults);
  throw new UsageError(`The format pypsa adds results to a PyPSA network, and ${path} is not one.`);
}
