import { method } from "@tulipa-ts/model";
import { partitions, products, providers, requirements } from "./inputs.ts";
import { offering } from "./offers.ts";
import { requiring } from "./requirement.ts";
import { responding } from "./response.ts";
import { keepingRoom } from "./room.ts";
import { sustaining } from "./sustain.ts";

export const reserves = method("reserves", {
  about: "Capacity that assets keep free, upward or downward, to meet a requirement.",
  inputs: [products, requirements, providers, partitions],
  declarations: [...offering, ...keepingRoom, ...responding, ...requiring, ...sustaining],
});
