import {
  type Asset,
  arrival,
  type Column,
  check,
  column,
  columns,
  equal,
  type Flow,
  hasOwnBalance,
  method,
  output,
  power,
  provide,
  type Query,
  rows,
  type Series,
  type Subject,
  type System,
  variables,
} from "@tulipa-ts/model";

const input = columns("flow_commission", {
  input_ratio: column.number({
    varies: true,
    about:
      "The flow is this many times the throughput of the conversion asset that it enters. If one flow of an asset has a ratio, all need one: they replace its balance, and its capacity, ramps and commitment apply to the throughput.",
  }),
  output_ratio: column.number({ varies: true, about: "Likewise, for the conversion asset that the flow leaves." }),
});
const { input_ratio, output_ratio } = input.columns;

/** One end of a flow. */
interface Port extends Subject {
  readonly asset: Asset;
  readonly flow: Flow;
  readonly ratio: Column<number | undefined>;
}

function portsOf(asset: Asset): Port[] {
  const port = (flow: Flow, ratio: Port["ratio"]): Port => ({
    key: { asset: asset.name, ...flow.key },
    year: asset.year,
    asset,
    flow,
    ratio,
  });
  return [
    ...asset.inflows.map((flow) => port(flow, input_ratio)),
    ...asset.outflows.map((flow) => port(flow, output_ratio)),
  ];
}

const hasRatio = ({ flow, ratio }: Port): boolean => flow.get(ratio) !== undefined || flow.follows(ratio);

const withRatios = (system: System): Asset[] => system.assets.filter((asset) => portsOf(asset).some(hasRatio));

const processes = (system: System): Asset[] => withRatios(system).filter(({ type }) => type === "conversion");

/** A flow whose ratio is 1 is the throughput, which saves a variable and a row in each block. */
const mainPortOf = (asset: Asset): Port | undefined =>
  portsOf(asset).find(({ flow, ratio }) => flow.get(ratio) === 1 && !flow.follows(ratio));

const atAsset = ({ flow, ratio }: Port, q: Query): Series =>
  ratio === input_ratio ? q(arrival, flow) : q(power, flow);

const throughput = variables<Asset>("throughput", {
  about: "How hard a conversion asset with ratios runs, where none of its flows has the ratio 1.",
  unit: "MW",
  over: (system) => processes(system).filter((asset) => !mainPortOf(asset)),
  define: (asset) => ({
    grid: asset.grid,
    lower: portsOf(asset).every(({ flow }) => flow.isReversible) ? -Infinity : 0,
  }),
});

const againstCapacity = provide(output, {
  over: processes,
  value: (asset, q) => {
    const main = mainPortOf(asset);
    return main ? atAsset(main, q) : q(throughput, asset);
  },
});

const ownBalance = provide(hasOwnBalance, { over: processes, value: () => true });

const inRatio = rows<Port>("flow_ratio", {
  about: "Each flow of a conversion asset with ratios follows its throughput, on the flow's own blocks.",
  math: String.raw`f = \rho\, x`,
  unit: "MW",
  over: (system) =>
    processes(system).flatMap((asset) => {
      const main = mainPortOf(asset);
      return portsOf(asset).filter(({ flow }) => flow !== main?.flow);
    }),
  state: (port, q) => {
    const running = q(output, port.asset);
    const share = running.times(port.flow.varying(port.ratio) ?? 0).heldOn(running.grid);
    return equal(atAsset(port, q), share).on(port.flow.grid);
  },
});

const ratiosAreWhole = check<Asset>({
  over: withRatios,
  run: (asset) => {
    for (const port of portsOf(asset)) {
      const { flow, ratio } = port;
      if (asset.type !== "conversion") {
        if (hasRatio(port))
          flow.refuse(ratio, `Only a conversion asset has ratios, and ${asset} is a ${asset.type} asset.`);
      } else if (!hasRatio(port)) flow.refuse(ratio, `Another flow of ${asset} has a ratio, so ${flow} needs one too.`);
      else if (!flow.isReversible && isEverNegative(port))
        flow.refuse(ratio, `A negative ratio makes ${flow} negative, so it needs is_reversible.`);
    }
  },
});

function isEverNegative({ flow, ratio }: Port): boolean {
  const values = flow.varying(ratio) ?? 0;
  return typeof values === "number" ? values < 0 : values.valuesOn(flow.year.timesteps).some((value) => value < 0);
}

export const fixedRatios = method("fixed-ratios", {
  about: "Conversion assets whose inflows and outflows, however many, keep given ratios.",
  inputs: [input],
  declarations: [throughput, againstCapacity, ownBalance, inRatio, ratiosAreWhole],
});
