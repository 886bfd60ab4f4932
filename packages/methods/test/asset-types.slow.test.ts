import { buildModel, core, formatFault, InputError } from "@tulipa-ts/model";
import { describe, expect, test } from "vitest";
import { standardMethods as methods } from "../src/index.ts";
import { bytesOf, caseOf, consumer, producer, store } from "./support/cases.ts";

const inputs = [core, ...methods].flatMap((method) => method.inputs);
const KEYS = ["asset", "type", "milestone_year", "commission_year"];
const columns = [...new Set(inputs)]
  .filter(({ table }) => /^asset(_milestone|_commission|_both)?$/.test(table))
  .flatMap((input) => Object.values(input.columns ?? {}))
  .filter(({ name, standby, descriptive }) => !KEYS.includes(name) && !standby && !descriptive);
const profiles = [
  ...inputs.filter(({ kind, table }) => kind === "profile" && table === "assets_profiles"),
  ...columns.filter(({ varies }) => varies),
];

const built = { investable: true, technical_lifetime: 20, economic_lifetime: 1 };
const TYPES = {
  producer: producer(built),
  consumer: consumer(3),
  storage: store(built),
  conversion: producer({ ...built, type: "conversion" }),
  hub: { type: "hub" },
  transport: producer({ ...built, type: "transport" }),
};

/** The system has years, blocks and a price on emissions, so that every value has something to act on. */
function outcome(type, cells) {
  const tables = caseOf({
    assets: {
      gas: producer({ emission_factor: 1 }),
      it: { ...TYPES[type], ...cells },
      town: consumer(5, { demand_profile: "p" }),
    },
    flows: { "gas>town": {}, "it>town": {}, ...(type !== "producer" && { "gas>it": { partition: 2 } }) },
    profiles: { p: [0.5, 0.25] },
    weight: 4380,
    years: [2030, 2040],
    emission_policies: [{ price: 1 }],
  });
  try {
    const { lp, warnings } = buildModel(tables, { methods, keepRows: true });
    return { model: bytesOf(lp), warnings: warnings.map(formatFault) };
  } catch (error) {
    if (error instanceof InputError) return { model: "refused", warnings: [] };
    throw error;
  }
}

/** Values that say something, which a default or a zero does not. */
function valuesOf(column) {
  if (column.oneOf) return column.oneOf.filter((choice) => choice !== column.default);
  if (column.type === "boolean") return column.default ? [] : [true];
  if (column.type === "text") return ["2"];
  // Less than the store already has would rightly change nothing.
  if (column.name === "min_energy_capacity") return [75];
  return column.type === "integer" ? [2] : [0.75];
}

describe.each(Object.keys(TYPES))("on an asset of type %s", (type) => {
  const plain = outcome(type, {});
  const isSilent = (cells) => {
    const { model, warnings } = outcome(type, cells);
    return model === plain.model && warnings.length === 0;
  };

  test("the plain case is sound", () => expect([plain.model === "refused", plain.warnings]).toEqual([false, []]));

  test("each value changes the model, draws a warning or is refused", () => {
    const silent = columns.flatMap((column) => {
      const values = valuesOf(column).filter(
        (value) => value !== TYPES[type][column.name] && isSilent({ [column.name]: value }),
      );
      // Where a blank stands for one of the choices, depending on the type, that one changes nothing.
      const allowed = column.oneOf && column.default === undefined ? 1 : 0;
      return values.length > allowed ? `${column.name} = ${values}` : [];
    });
    expect(silent).toEqual([]);
  });

  test("so does each profile", () => {
    expect(profiles.map(({ name }) => `${name}_profile`).filter((name) => isSilent({ [name]: "p" }))).toEqual([]);
  });
});
