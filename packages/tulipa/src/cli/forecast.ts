import type { StagedSolver } from "@tulipa-ts/decompose";
import type { Lp } from "@tulipa-ts/lp";
import { defaultSolver } from "../staged-solver.ts";
import { duration } from "./text.ts";

type Forecast = ReturnType<StagedSolver["forecast"]>;

const NAMES: Record<Forecast[number]["algorithm"], string> = {
  direct: "HiGHS on the whole model",
  "interior-point": "the interior point",
  benders: "Benders' method",
  "independent-parts": "HiGHS on each independent part",
  "integer-search": "the integer search",
};

/** What `tulipa solve` would do on its defaults. */
export function forecastOf(lp: Lp): Forecast {
  return defaultSolver().forecast(lp);
}

export function formatForecast(forecast: Forecast): string {
  const [first, next] = forecast.map(({ algorithm, seconds }) => {
    if (seconds === undefined || seconds === Infinity) return NAMES[algorithm];
    return `${NAMES[algorithm]}, in ${seconds < 1 ? "under a second" : `roughly ${duration(Number(seconds.toPrecision(1)))}`}`;
  });
  const unknown = forecast[0].seconds === undefined ? " Its time cannot be told beforehand." : "";
  return `The default would use ${first}.${unknown}${next ? ` If that fails or is slow: ${next}.` : ""}`;
}
