import type { Component } from "../network/component.ts";
import { over, some, type Values } from "../network/values.ts";
import { translateOperation } from "./operation.ts";
import type { Translation } from "./translation.ts";

/** An attribute of a component's carrier, such as `co2_emissions`. */
export function carrierValues(translation: Translation, component: Component, attribute: string): Values {
  const values = translation.named("carriers").get(translation.carrierOf(component))?.values(attribute) ?? 0;
  return Number.isNaN(values) ? 0 : values;
}

/** That attribute for each MWh of a generator's `p`, which takes 1 / efficiency of its carrier. */
export function perOutput(translation: Translation, generator: Component, attribute: string): Values {
  const content = carrierValues(translation, generator, attribute);
  if (content === 0) return 0;
  const efficiency = generator.values("efficiency");
  if (some(efficiency, (value) => value === 0))
    generator.refuse("efficiency", `is 0, and its carrier has ${attribute}.`);
  return over(content, efficiency);
}

/** A generator is a producer. With a negative sign it draws from its bus, as a conversion asset with no outflow. */
export function translateGenerators(translation: Translation): void {
  translation.forEachAlive("generators", (component, life) => {
    const sign = component.number("sign");
    if (sign === 0 || !Number.isFinite(sign)) component.refuse("sign", `is ${sign}, which is not supported.`);
    const ratio = Math.abs(sign);
    const type = sign > 0 ? "producer" : "conversion";
    const element = translation.draft.asset(component.name, "generator", {
      type,
      technology: component.text("carrier"),
    });
    const flow = translation.join(component, "bus", element, sign > 0 ? "to bus" : "from bus");
    if (sign > 0) flow.vary("capacity_coefficient", 1 / ratio, 1);
    else flow.set({ input_ratio: ratio });
    flow
      .set({ is_reversible: translateOperation(translation, { component, element, life }) || undefined })
      .vary("operational_cost", over(component.values("marginal_cost"), ratio), 0)
      .vary("emission_factor", over(perOutput(translation, component, "co2_emissions"), ratio), 0);
    const ports = [{ number: "", flow, sign: Math.sign(sign) }];
    translation.placed.push({ component, element, life, ports, dispatch: { flow, ratio } });
  });
}
