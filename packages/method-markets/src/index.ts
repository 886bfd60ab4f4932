import { method } from "@tulipa-ts/model";
import { goingShort, lostLoadInput } from "./lost-load.ts";
import { tradeInput, trading } from "./trade.ts";

export const markets = method("markets", {
  about: "A consumer or hub buys and sells outside the system at given prices, and goes short at a price.",
  inputs: [tradeInput, lostLoadInput],
  declarations: [...trading, ...goingShort],
});
