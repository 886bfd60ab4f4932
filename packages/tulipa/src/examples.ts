import { fileURLToPath } from "node:url";

export interface Example {
  readonly name: string;
  readonly folder: string;
  readonly description: string;
}

function example(name: string, description: string): Example {
  return { name, description, folder: fileURLToPath(new URL(`../examples/${name}`, import.meta.url)) };
}

export const examples: readonly Example[] = [
  example("first", "A town's electricity over one day, in three files"),
  example("town", "A town with a heat pump that follows the weather, a market and an emission cap"),
  example("region", "Electricity, hydrogen and heat with storage and reserves, from 2030 to 2050"),
];
