import { formatFault, InputError } from "@tulipa-ts/model";
import { type Network, refuse } from "../network/network.ts";
import { audit } from "./audit.ts";
import { translateBuses, translateLoads } from "./buses.ts";
import { translateBusLimits } from "./capacity-limits.ts";
import { translateEnergySums } from "./energy-limits.ts";
import { translateGenerators } from "./generators.ts";
import { translateGlobalConstraints } from "./global-constraints.ts";
import { translateGrowth } from "./growth.ts";
import { translateLines } from "./lines.ts";
import { translateLinks } from "./links.ts";
import { translateStorageUnits, translateStores } from "./storage.ts";
import { translateTime } from "./time.ts";
import { Translation } from "./translation.ts";

/**
 * States a network as a case with the same optimum.
 *
 * @throws {InputError} with every attribute that is unsound or cannot be honoured.
 */
export function translate(network: Network): Translation {
  const translation = new Translation(network);
  const parameters = translateTime(translation);
  if (Object.values(parameters).some(Boolean)) translation.draft.add("model_parameters", parameters);
  translateBuses(translation);
  translateGenerators(translation);
  translateStorageUnits(translation);
  translateLinks(translation, "links");
  translateLinks(translation, "processes");
  translateStores(translation);
  translateLoads(translation);
  translateLines(translation);
  translateGlobalConstraints(translation);
  translateEnergySums(translation);
  translateBusLimits(translation);
  translateGrowth(translation);
  audit(translation);

  // A faulty attribute may be read, and so reported, more than once.
  const faults = [...new Map(translation.faults.map((fault) => [formatFault(fault), fault])).values()];
  if (faults.some(({ severity }) => severity === "error")) throw new InputError(faults);
  if (translation.placed.length === 0) refuse("The network has nothing but buses.");
  return translation;
}
