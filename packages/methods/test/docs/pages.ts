import * as model from "@tulipa-ts/model";
import { standardMethods } from "../../src/index.ts";

const methods = [model.core, ...standardMethods];
const GENERATED = "<!-- Generated from the methods' declarations by `npm run docs`. -->";

const VARIES = {
  true: "It may [follow a profile](cases.md#profiles).",
  partly: "It may [follow a profile](cases.md#profiles), with blanks.",
};

const code = (text) => `\`${text}\``;
const of = (method, kind) => method.declarations.filter((declaration) => declaration.kind === kind);
const math = (latex) => `\`\`\`math\n${latex}\n\`\`\``;

function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => String(cell ?? "").replaceAll("|", "\\|")).join(" | ")} |`;
  return rows.length === 0 ? [] : [[header, header.map(() => "---"), ...rows].map(line).join("\n")];
}

const page = (...parts) => `${parts.flat(Infinity).join("\n\n")}\n`;

function methodSection(method) {
  return [
    `## ${method.name}`,
    method.about,
    table(
      ["Variable", "Unit", "Meaning"],
      of(method, "variables").map(({ name, unit, about }) => [code(name), unit, about]),
    ),
    of(method, "rows").map((rows) => [`**${code(rows.name)}** (${rows.unit}). ${rows.about}`, math(rows.math)]),
    of(method, "cost").map((cost) => [
      `**Cost ${code(cost.name)}**, ${cost.per === "once" ? "once" : `per ${cost.per}`}. ${cost.about}`,
      math(cost.math),
    ]),
  ];
}

function quantities() {
  const shared = Object.entries(model).filter(([, value]) => value?.kind === "quantity" || value?.kind === "sum");
  const from = (name) =>
    methods
      .filter((method) => method.declarations.some((it) => (it.quantity ?? it.sum)?.name === name))
      .map((method) => method.name);
  return table(
    ["Export", "Kind", "Meaning", "From"],
    shared.map(([name, value]) => [
      code(name),
      value.kind === "sum" ? "open sum" : "provided",
      value.about,
      from(value.name).join(", "),
    ]),
  );
}

export function equationsPage() {
  return page(
    GENERATED,
    "# Equations",
    "Every variable, row and cost of the standard methods. [The formulation](formulation.md) explains the symbols, and how rows meet time.",
    methods.map(methodSection),
    "## Shared quantities",
    "What methods pass to each other, as exported by `@tulipa-ts/model`. See [Writing a method](writing-a-method.md).",
    quantities(),
  );
}

function values({ type, oneOf, unit, min, max, above }) {
  if (oneOf) return oneOf.map(code).join(", ");
  const range = [min !== undefined && `≥ ${min}`, above !== undefined && `> ${above}`, max !== undefined && `≤ ${max}`];
  return [unit ?? { boolean: "true or false" }[type] ?? type, ...range].filter(Boolean).join(", ");
}

function tableSection(schema) {
  const own = new Set(methods.flatMap((method) => method.inputs.filter((input) => input.table === schema.table)));
  const inputs = [...own].map((input) => ({
    ...input,
    method: methods.flatMap(({ name, inputs }) => (inputs.includes(input) ? name : [])).join(", "),
  }));
  const columns = inputs.flatMap((input) =>
    Object.values(input.columns ?? {}).map((column) => [
      schema.key.includes(column.name) ? `**${code(column.name)}**` : code(column.name),
      values(column),
      column.required ? "required" : column.default === undefined ? "" : code(column.default),
      [column.about, column.descriptive && "Descriptive: it does not change the model.", VARIES[column.varies]]
        .filter(Boolean)
        .join(" "),
      input.method,
    ]),
  );
  const profiles = inputs
    .filter(({ kind }) => kind === "profile")
    .map(({ name, about, method }) => [code(name), about, method]);
  return [
    `## ${schema.table}`,
    schema.about,
    table(["Column", "Values", "Default", "Meaning", "Method"], columns),
    table(["`profile_type`", "Meaning", "Method"], profiles),
  ];
}

function resultColumns() {
  const rows = methods.flatMap((method) =>
    of(method, "report").flatMap((report) =>
      Object.entries(report.columns).map(([name, about]) => [code(report.table), code(name), about, method.name]),
    ),
  );
  const distinct = [...new Map(rows.map((row) => [row.join(), row])).values()];
  return table(
    ["Table", "Column", "Meaning", "Method"],
    distinct.sort((a, b) => (a[0] === b[0] ? 0 : a[0] < b[0] ? -1 : 1)),
  );
}

export function tablesPage() {
  const schemas = methods.flatMap((method) => method.inputs.filter(({ kind }) => kind === "table"));
  return page(
    GENERATED,
    "# Tables",
    "Every table and column that the standard methods read. Key columns are bold. Only `asset` and `flow` are needed; [Writing a case](cases.md) has the short forms.",
    [...new Set(schemas)].map(tableSection),
    "## Result columns that methods add",
    "[Results](results.md) describes the result tables as a whole.",
    resultColumns(),
  );
}
