import { ATTRIBUTES, type Attributes, LISTS, type List, roleOf } from "../network/attributes.ts";
import { note, warning } from "../network/network.ts";
import { isEverGiven, some } from "../network/values.ts";
import type { Translation } from "./translation.ts";

/** The version whose attributes and equations are followed, as 100 × major + minor. */
const FOLLOWED = 104;

function refuseUnsupported(translation: Translation, list: List): void {
  const { refused }: Attributes = ATTRIBUTES[list];
  if (!refused) return;
  translation.forEachAlive(list, (component) => {
    for (const [attribute, usual] of Object.entries(refused)) {
      const isSet =
        typeof usual === "boolean"
          ? component.flag(attribute)
          : some(component.values(attribute), (value) => value !== usual);
      if (isSet)
        component.refuse(
          attribute,
          `is not supported, and would move the optimum. It must be ${usual === false ? "False" : usual}.`,
        );
    }
  });
}

function customColumns(translation: Translation): string[] {
  const used = [...translation.named("global_constraints").values()].map((limit) => limit.text("carrier_attribute"));
  return [...translation.network.frames].flatMap(([list, { cells }]) => {
    const isUnread = (name: string): boolean =>
      roleOf(list, name).kind === "custom" && !(list === "carriers" && used.includes(name));
    const names = [...cells.keys()].filter(isUnread);
    return names.length > 0 ? `${list} (${names.join(", ")})` : [];
  });
}

/** A column such as `Marginal Cost` is custom to PyPSA too, but was hardly meant to be. */
function warnOfNearMisses({ network, faults }: Translation): void {
  for (const [list, { cells, file }] of network.frames) {
    for (const column of cells.keys()) {
      const meant = column.toLowerCase().replace(/[\s-]+/g, "_");
      if (roleOf(list, column).kind === "custom" && roleOf(list, meant).default !== undefined && !cells.has(meant))
        faults.push(warning(`As in PyPSA, this column is not read. Did you mean "${meant}"?`, { file, column }));
    }
  }
}

/** PyPSA 1.0 changed what two attributes mean, and reads an older file in the new way all the same. */
function warnOfChanges(translation: Translation, version: string): void {
  const { network, horizon, faults } = translation;
  const asNow = `The network is from PyPSA ${version}, and is read as PyPSA 1.4 reads it`;
  for (const [list, attribute] of [
    ["storage_units", "cyclic_state_of_charge_per_period"],
    ["stores", "e_cyclic_per_period"],
  ] as const) {
    if (horizon.periods.length > 1 && network.frames.get(list)?.cells.has(attribute) === false)
      faults.push(warning(`${asNow}: ${attribute} of its ${list} is False, where it was True by default.`));
  }
  for (const list of ["generators", "links", "storage_units", "stores"] as const) {
    if ([...translation.named(list).values()].some((component) => isEverGiven(component.byScenario("p_set")[0])))
      faults.push(
        warning(`${asNow}: a static p_set of its ${list} fixes their dispatch, where it was for power flow only.`),
      );
  }
}

/** Accounts for every attribute in the file that the translation does not read. */
export function audit(translation: Translation): void {
  for (const list of LISTS) refuseUnsupported(translation, list);
  const version = String(translation.network.attributes.pypsa_version ?? "");
  const [major, minor] = version.split(".").map(Number);
  if (major === 0 && version !== "") warnOfChanges(translation, version);
  warnOfNearMisses(translation);
  const custom = customColumns(translation).join(", ");
  const caution =
    major * 100 + minor > FOLLOWED ? ` PyPSA ${version}, which wrote the file, may have a use for them.` : "";
  if (custom)
    translation.faults.push(
      (caution ? warning : note)(
        `These columns are not attributes of PyPSA 1.4, and are not read: ${custom}.${caution}`,
      ),
    );
  translation.faults.push(
    note(
      "A PyPSA file does not hold constraints that were added in Python, nor the arguments of optimize(), such as transmission_losses. This is the problem of a plain n.optimize().",
    ),
  );
}
