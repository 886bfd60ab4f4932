import {
  type Asset,
  atMost,
  availability,
  block,
  check,
  headroom,
  output,
  provide,
  type Query,
  rows,
  runningCapacity,
  type Series,
  type System,
  sum,
  withheldCapacity,
} from "@tulipa-ts/model";
import { assetInput } from "./inputs.ts";
import { type Operation, operation } from "./operation.ts";
import { checkInitialOutput, isRamping, stepOf } from "./ramps.ts";

// The limits of Gentile, Morales-España and Ramos (2017), with the trajectories of Knueven, Ostrowski and Watson (2020).

const { ramp_method, ramp_includes_reserve, start_up_ramp, shut_down_ramp } = assetInput.columns;

/** Longer trajectories would only fill the matrix; the ramps hold without them. */
const MOST_BLOCKS = 12;

const hasLimit = (asset: Asset): boolean => asset.isGiven(start_up_ramp) || asset.isGiven(shut_down_ramp);
const limitedAssets = (system: System): Asset[] =>
  system.assets.filter((asset) => hasLimit(asset) && asset.get(ramp_method) !== "net_change");

const staysOn = (running: Operation): boolean => (running.switching?.leastBlocksOn ?? 1) > 1;

/**
 * The shares below `level` that units cannot use because they start or stop. If a unit can do both in one block, only
 * the `leading` event counts in full, and the other for what it takes beyond that.
 */
function withheld(running: Operation, level: Series, leading: "start" | "stop"): Series {
  const { asset, started, stopping } = running;
  const [start, stop] = [start_up_ramp, shut_down_ramp].map((column) => {
    const limit = asset.get(column);
    return limit === undefined ? sum() : running.positive(level.minus(limit));
  });
  if (staysOn(running)) return started.times(start).plus(stopping.times(stop));
  return leading === "start"
    ? started.times(start).plus(stopping.times(running.positive(stop.minus(start))))
    : stopping.times(stop).plus(started.times(running.positive(start.minus(stop))));
}

/** What units that started in earlier blocks, and must run beyond this one, have not been able to ramp up to yet. */
function stillRamping(running: Operation, q: Query): Series {
  const { asset, grid, started, switching } = running;
  const limit = asset.get(start_up_ramp);
  const holdsReserve = !q(headroom, asset).isEmpty && !asset.get(ramp_includes_reserve);
  const step = isRamping(asset) && !holdsReserve && grid === asset.grid ? stepOf(running, "up", q) : undefined;
  if (limit === undefined || !step || q(availability, asset).variesInTime) return sum();
  const [level] = q(availability, asset).valuesOn(grid);
  const fastest = step.valuesOn(grid).reduce((most, share) => Math.max(most, share), 0);
  const parts: Series[] = [];
  const longest = Math.min((switching?.leastBlocksOn ?? 1) - 2, MOST_BLOCKS);
  for (let since = 1, earlier = started; since <= longest && limit + since * fastest < level; since++) {
    earlier = earlier.previous().times(running.isCyclic ? 1 : block.isLater);
    parts.push(earlier.times(level - limit - since * fastest));
  }
  return sum(...parts);
}

const used = (asset: Asset, share: Series, q: Query): Series =>
  sum(q(output, asset), q(headroom, asset), share.times(asset.capacity));

const atStart = rows<Asset>("max_start_up_output", {
  about:
    "A unit that starts, or is about to stop, keeps its output and upward reserve within its start-up or shut-down ramp σ. If it may run for just one block, the second term counts only what exceeds the first.",
  math: String.raw`p_b + r^+_b \le \overline{F} \left(\tilde{F}^{max} u_b - (\tilde{F}^{max} - \sigma^{\uparrow})^+ u^{\uparrow}_b - (\tilde{F}^{max} - \sigma^{\downarrow})^+ u^{\downarrow}_{b+1}\right)`,
  unit: "MW",
  wording: { binding: "puts out all that it can as it starts or stops" },
  over: limitedAssets,
  state: (asset, q) => {
    const running = q(operation, asset);
    const share = withheld(running, q(availability, asset), "start").plus(stillRamping(running, q));
    return atMost(used(asset, share, q), q(runningCapacity, asset)).on(running.grid);
  },
});

const atStop = rows<Asset>("max_shut_down_output", {
  about: "For a unit that may run for just one block, the same with the roles of start and stop exchanged.",
  math: String.raw`p_b + r^+_b \le \overline{F} \left(\tilde{F}^{max} u_b - (\tilde{F}^{max} - \sigma^{\downarrow})^+ u^{\downarrow}_{b+1} - (\sigma^{\downarrow} - \sigma^{\uparrow})^+ u^{\uparrow}_b\right)`,
  unit: "MW",
  wording: { binding: "puts out all that it can as it stops" },
  over: (system) =>
    limitedAssets(system).filter((asset) => asset.isGiven(start_up_ramp) && asset.isGiven(shut_down_ramp)),
  state: (asset, q) => {
    const running = q(operation, asset);
    if (staysOn(running)) return undefined;
    const share = withheld(running, q(availability, asset), "stop");
    return atMost(used(asset, share, q), q(runningCapacity, asset)).on(running.grid);
  },
});

const atFirstStop = rows<Asset>("max_initial_shut_down", {
  about: "Units stop in a period's first block only if the initial output allows it.",
  math: String.raw`p_0 \le \overline{F} \left(u_0 - (1 - \sigma^{\downarrow})\, u^{\downarrow}_1\right)`,
  unit: "MW",
  wording: { binding: "puts out too much at first to stop" },
  over: limitedAssets,
  state: (asset, q) => {
    const { initialOutput, switching, stopped } = q(operation, asset);
    const limit = asset.get(shut_down_ramp) ?? 1;
    if (!initialOutput || !switching?.initial || limit >= 1) return undefined;
    // An initial output above the capacity forbids a stop, and no more.
    const most = switching.initial.times(asset.capacity);
    const initial = most.isKnown ? Math.min(initialOutput, most.valuesOn(asset.grid)[0]) : initialOutput;
    return atMost(stopped.times((1 - limit) * asset.capacity).plus(initial), most).where(block.isFirst);
  },
});

const belowLevel = provide(withheldCapacity, {
  over: (system) => limitedAssets(system).filter((asset) => asset.capacity > 0),
  value: (asset, q) => (level) =>
    withheld(q(operation, asset), sum(level / asset.capacity), "start").times(asset.capacity),
});

const limitsFit = check<Asset>({
  over: (system) => system.assets.filter((asset) => isRamping(asset) || hasLimit(asset)),
  run: (asset, q) => {
    checkInitialOutput(asset, q);
    const { switching } = q(operation, asset);
    const needsCount = asset.get(ramp_method) !== "net_change";
    if (switching && (switching.changes || !needsCount)) return;
    for (const column of [start_up_ramp, shut_down_ramp].filter((it) => asset.isGiven(it)))
      asset.refuse(column, `This needs the unit_commitment of ${asset} to be 3var.`);
  },
});

export const startsAndStops = [atStart, atStop, atFirstStop, belowLevel, limitsFit];
