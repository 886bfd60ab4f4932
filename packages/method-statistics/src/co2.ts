import { coreColumns, type Flow, labelsOf, type System } from "@tulipa-ts/model";

/** Whether a flow is of CO2, by its carrier or else by the node at its end. It is in tonnes, and no part of any energy. */
export function carriesCo2(flow: Flow, system: System): boolean {
  const nodes = [flow.from, flow.to].filter(({ type }) => type === "hub" || type === "consumer");
  const carrier =
    flow.get(coreColumns.flow.carrier) ?? nodes.map((node) => labelsOf(node, system).technology).join(" ");
  return /co2|carbon dioxide|atmosphere/i.test(carrier);
}
