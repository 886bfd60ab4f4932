import { type SourceFile, scanCsv } from "@tulipa-ts/io";
import { type Fault, InputError } from "@tulipa-ts/model";
import { isInput, LISTS, type List } from "../network/attributes.ts";
import { type Frame, type Network, numberIn, refuse, warning } from "../network/network.ts";
import { addSeries, frameOf, NO_SNAPSHOTS, periodWeightsOf, refusePiecewise, snapshotsOf } from "./frames.ts";

const BUSES = /(^|\/)buses\.csv$/;
const OWN_FILES =
  /^(network|snapshots|investment_periods|sub_networks)\.csv$|^(meta|crs|summary)\.json$|^report\.html$/;

const NOT_COMMAS = "PyPSA's files have commas between their cells, and this one has not.";
const WEIGHTS = {
  "snapshots.csv": ["snapshot", "period", "timestep", "objective", "stores", "generators", "weightings"],
  "investment_periods.csv": ["objective", "years"],
};

/** The outermost folders that hold a network, each with its final slash. */
export function networkFolders(names: readonly string[]): string[] {
  const folders = names.filter((name) => BUSES.test(name)).map((name) => name.replace(BUSES, "$1"));
  const depth = Math.min(...folders.map((folder) => folder.split("/").length));
  return folders.filter((folder) => folder.split("/").length === depth);
}

interface Sheet {
  /** The first column, which names the rows. */
  readonly index: string[];
  readonly columns: Map<string, string[]>;
  readonly rows: number[];
}

/** The files of one network, by their names within its folder. */
class Folder {
  readonly warnings: Fault[] = [];
  readonly files: ReadonlyMap<string, SourceFile>;

  constructor(all: readonly SourceFile[]) {
    const [root, rival] = networkFolders(all.map(({ name }) => name));
    if (rival) refuse(`There are networks in several folders, such as ${root} and ${rival}. Give one at a time.`);
    const inRoot = all.filter(({ name }) => name.startsWith(root) && !name.includes("/", root.length));
    this.files = new Map(inRoot.map((file) => [file.name.slice(root.length), file]));
  }

  /** Gives the header to `start`, and each later row to what that returns. */
  async scan(file: string, start: (header: string[]) => (cells: string[], row: number) => void): Promise<void> {
    let take: ReturnType<typeof start> | undefined;
    let width = 0;
    try {
      const faults = scanCsv(await (this.files.get(file) as SourceFile).read(), (cells, row) => {
        if (take && cells.length !== width)
          refuse(`The row has ${cells.length} cells, and the header has ${width}.`, { row });
        if (take && width === 1 && cells[0].includes("\t")) refuse(NOT_COMMAS, { row });
        if (take) return take(cells, row);
        checkHeader(cells, row);
        width = cells.length;
        take = start(cells);
      });
      if (!take) refuse("The file is empty.");
      this.warnings.push(...faults.map((fault) => ({ file, ...fault })));
    } catch (thrown) {
      throw thrown instanceof InputError ? new InputError(thrown.faults.map((fault) => ({ file, ...fault }))) : thrown;
    }
  }

  async sheet(file: string): Promise<(Sheet & { readonly indexName: string }) | undefined> {
    if (!this.files.has(file)) return undefined;
    let header: string[] = [];
    const records: string[][] = [];
    const rows: number[] = [];
    await this.scan(file, (names) => {
      header = names;
      return (cells, row) => {
        records.push(cells);
        rows.push(row);
      };
    });
    const [index, ...rest] = header.map((_, at) => records.map((cells) => cells[at]));
    return { indexName: header[0], index, columns: new Map(rest.map((cells, at) => [header[at + 1], cells])), rows };
  }

  /** A small table in which the first column counts like any other. */
  async whole(file: string): Promise<Sheet | undefined> {
    const sheet = await this.sheet(file);
    return sheet && { ...sheet, columns: new Map([[sheet.indexName, sheet.index], ...sheet.columns]) };
  }
}

function checkHeader(cells: readonly string[], row: number): void {
  if (cells.length === 1 && /[;\t|]/.test(cells[0])) refuse(NOT_COMMAS, { row });
  const seen = new Set<string>();
  for (const column of cells.slice(1)) {
    if (column !== "" && seen.has(column)) refuse("There is more than one column of this name.", { row, column });
    seen.add(column);
  }
}

/** PyPSA takes the rows of a series in order, whatever their first column says. */
async function readSeries(folder: Folder, file: string, labels: readonly string[]): Promise<Map<string, Float64Array>> {
  const series = new Map<string, Float64Array>();
  const others = new Set([...labels, ...labels.map((_, step) => String(step))]);
  let step = 0;
  await folder.scan(file, (header) => {
    if (header.length === 1 && header[0] !== "")
      folder.warnings.push(warning("The first column names the snapshots, so the file holds no series.", { file }));
    const columns = header.map((): number[] => []);
    return (cells, row) => {
      if (step === labels.length) refuse(`There are more rows than the network's ${labels.length} snapshots.`, { row });
      if (others.has(cells[0]) && cells[0] !== labels[step] && ![step, step + 1].includes(Number(cells[0])))
        refuse(`The row of snapshot ${cells[0]} is out of order. PyPSA would take it for ${labels[step]}.`, { row });
      for (let at = 1; at < cells.length; at++) {
        const place = (): object => ({ row, column: header[at], value: cells[at] });
        columns[at].push(numberIn(cells[at]) ?? refuse(`"${cells[at]}" is not a number.`, place()));
      }
      if (++step === labels.length)
        for (let at = 1; at < header.length; at++) series.set(header[at], Float64Array.from(columns[at]));
    };
  });
  if (step < labels.length) refuse(`There are ${step} rows for the network's ${labels.length} snapshots.`, { file });
  return series;
}

/** To pandas, a column with nothing in it holds no texts, so its defaults apply. */
function withoutEmpty(columns: Sheet["columns"]): Sheet["columns"] {
  return new Map([...columns].filter(([, cells]) => cells.some(Boolean)));
}

async function readFrame(folder: Folder, list: List, labels: readonly string[]): Promise<Frame | undefined> {
  const sheet = await folder.sheet(`${list}.csv`);
  if (sheet && !["", "name", "Name"].includes(sheet.indexName) && sheet.columns.has("name"))
    refuse("The names must be in the first column.", { file: `${list}.csv`, column: "name" });
  const frame =
    sheet &&
    frameOf(list, { names: sheet.index, cells: withoutEmpty(sheet.columns), rows: sheet.rows, file: `${list}.csv` });
  for (const [file, source] of folder.files) {
    const [, owner, attribute, isPiecewise] = /^(\w+)-(.+?)(-pw)?\.csv$/.exec(file) ?? [];
    if (owner !== list) continue;
    if (isPiecewise) scanCsv(await source.read(), ([, name]) => refusePiecewise(list, attribute, name, file));
    if (!isInput(list, attribute)) continue;
    if (!frame) refuse(`There are series of ${list}, and no ${list}.csv.`, { file });
    folder.warnings.push(...addSeries(list, frame, attribute, await readSeries(folder, file, labels), file));
  }
  return frame;
}

/** A weighting whose name is misspelt would count as 1. */
function warnOfOtherColumns(folder: Folder, file: keyof typeof WEIGHTS, sheet: Sheet | undefined): void {
  for (const [column, cells] of sheet?.columns ?? []) {
    if (cells !== sheet?.index && !WEIGHTS[file].includes(column))
      folder.warnings.push(warning("PyPSA has no such column, so it is not read.", { file, column }));
  }
}

/** Reads what `export_to_csv_folder` writes. */
export async function readFolder(files: readonly SourceFile[]): Promise<Network> {
  const folder = new Folder(files);
  const own = await folder.whole("network.csv");
  const times = await folder.whole("snapshots.csv");
  const snapshots = snapshotsOf(times?.index ?? [], times?.columns ?? NO_SNAPSHOTS, "snapshots.csv");
  const periods = await folder.sheet("investment_periods.csv");
  warnOfOtherColumns(folder, "snapshots.csv", times);
  warnOfOtherColumns(folder, "investment_periods.csv", periods);

  const frames = new Map<List, Frame>();
  for (const list of LISTS) {
    const frame = await readFrame(folder, list, snapshots.labels);
    if (frame) frames.set(list, frame);
  }
  const documents: Record<string, string> = {};
  for (const [file, source] of folder.files) {
    if (/^(meta|crs)\.json$/.test(file)) documents[file.slice(0, -5)] = new TextDecoder().decode(await source.read());
    const isList = LISTS.some((list) => new RegExp(`^${list}(-.+)?\\.csv$`).test(file));
    // A study keeps our own result tables beside the network that it has solved.
    const isResult = file.endsWith(".parquet") && folder.files.has("summary.json");
    if (!isList && !isResult && !OWN_FILES.test(file))
      folder.warnings.push(warning("The file is no part of a PyPSA network, and is not read.", { file }));
  }
  return {
    attributes: Object.fromEntries([...(own?.columns ?? [])].map(([name, [cell]]) => [name, cell ?? null])),
    documents,
    snapshots,
    periodWeights: periods ? periodWeightsOf(periods.index, periods.columns, "investment_periods.csv") : new Map(),
    scenarios: [],
    frames,
    warnings: folder.warnings,
  };
}
