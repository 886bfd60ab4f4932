import { ts } from "ts-morph";

/**
 * How an API report falls short of an earlier one, as `name` or `name.member` with what became of it. New exports,
 * optional members and parameters, members of classes and constants, and alternatives of unions pass; any other change is listed.
 */
export function breaks(released: string, today: string): Map<string, string> {
  const found = new Map<string, string>();
  const now = declarationsOf(today);
  for (const [name, { nodes, place }] of declarationsOf(released)) {
    const later = now.get(name);
    // A type that was only mentioned had no name for users, and is compared where that name remains.
    if (place !== "mentioned" && (!later || RANK[later.place] < RANK[place])) found.set(name, "is no longer exported");
    else if (later && later.nodes.length > 0) compareAll(name, nodes, later.nodes, found);
  }
  return found;
}

const RANK = { mentioned: 0, node: 1, everywhere: 2 };

type Declarations = Map<string, { nodes: ts.Node[]; place: keyof typeof RANK }>;

/** A name that is passed on from another package has no nodes, since that package's report has them. */
function declarationsOf(report: string): Declarations {
  const all: Declarations = new Map();
  for (const section of report.split(/^(?=\/\/ )/m)) {
    const place = section.startsWith("// Mentioned")
      ? "mentioned"
      : section.startsWith("// Exports in")
        ? "node"
        : "everywhere";
    const add = (name: string, ...nodes: ts.Node[]): void => {
      const known = all.get(name) ?? { nodes: [], place };
      if (known.place === place) all.set(name, { nodes: [...known.nodes, ...nodes], place });
    };
    for (const statement of ts.createSourceFile("api.d.ts", section, ts.ScriptTarget.Latest, true).statements) {
      if (!ts.isExportDeclaration(statement)) {
        const node = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
        add(nameOf(node), node);
      } else if (statement.exportClause && ts.isNamedExports(statement.exportClause)) {
        for (const { name } of statement.exportClause.elements) add(name.text);
      }
    }
  }
  return all;
}

function nameOf(node: ts.Node): string {
  return ts.getNameOfDeclaration(node as ts.Declaration)?.getText() ?? ts.SyntaxKind[node.kind];
}

/** Each of the overloads must be kept by one of today's. */
function compareAll(
  path: string,
  before: readonly ts.Node[],
  after: readonly ts.Node[],
  found: Map<string, string>,
): void {
  for (const old of before) {
    const tries = after.map((node) => changes(path, old, node)).sort((a, b) => lengthOf(a) - lengthOf(b));
    for (const [where, what] of tries[0] ?? [[path, "is gone"]]) found.set(where, what);
  }
}

/** The nearest match is the one whose changes take the fewest words. */
function lengthOf(found: Map<string, string>): number {
  return [...found].join().length;
}

function changes(path: string, old: ts.Node, now: ts.Node): Map<string, string> {
  const found = new Map<string, string>();
  compare(path, old, now, found);
  return found;
}

function compare(path: string, old: ts.Node, now: ts.Node, found: Map<string, string>): void {
  const text = (node: ts.Node): string => node.getText().replace(/\s+/g, " ");
  if (text(old) === text(now)) return;
  if (ts.isUnionTypeNode(now)) {
    compareAll(path, ts.isUnionTypeNode(old) ? old.types : [old], now.types, found);
    return;
  }
  // A constant, such as a method with its columns, is only read, so it may gain entries anywhere.
  const owner = ts.findAncestor(now, (node) => ts.isVariableDeclaration(node) || ts.isParameter(node));
  const mayGain = owner !== undefined && ts.isVariableDeclaration(owner);
  if (mayGain && ts.isTupleTypeNode(old) && ts.isTupleTypeNode(now)) {
    compareAll(path, old.elements, now.elements, found);
    return;
  }
  if (mayGain && ts.isIntersectionTypeNode(now)) {
    compareAll(path, ts.isIntersectionTypeNode(old) ? old.types : [old], now.types, found);
    return;
  }
  const [before, after] = [partsOf(old), partsOf(now)];
  const isAlike = old.kind === now.kind && old.getChildCount() > 0 && before.others.length === after.others.length;
  const mayBeAbsent = (node: ts.Node): boolean => "questionToken" in node && node.questionToken !== undefined;
  const lostItsDefault = mayBeAbsent(old) && !mayBeAbsent(now);
  const mayNowLack = !mayBeAbsent(old) && mayBeAbsent(now) && !ts.isParameter(now);
  const needsMore = after.parameters.slice(before.parameters.length).some((node) => !mayBeAbsent(node));
  if (!isAlike || lostItsDefault || mayNowLack || needsMore || after.parameters.length < before.parameters.length) {
    found.set(path, `was ${text(old)}, and is ${text(now)}`);
    return;
  }
  for (const [k, node] of before.others.entries()) compare(path, node, after.others[k], found);
  for (const [k, node] of before.parameters.entries()) compare(path, node, after.parameters[k], found);
  const named = (nodes: ts.Node[], member: ts.Node): ts.Node[] =>
    nodes.filter((node) => nameOf(node) === nameOf(member));
  for (const member of before.members)
    compareAll(`${path}.${nameOf(member)}`, [member], named(after.members, member), found);
  for (const member of after.members) {
    const isHarmless =
      mayGain || mayBeAbsent(member) || ts.isClassDeclaration(now) || named(before.members, member).length > 0;
    if (!isHarmless) found.set(`${path}.${nameOf(member)}`, "is new and required");
  }
}

function partsOf(node: ts.Node): Record<"members" | "parameters" | "others", ts.Node[]> {
  const parts = { members: [] as ts.Node[], parameters: [] as ts.Node[], others: [] as ts.Node[] };
  node.forEachChild((child) => {
    const isParameterName = ts.isParameter(node) && child === node.name;
    if (ts.isTypeElement(child) || ts.isClassElement(child)) parts.members.push(child);
    else if (ts.isParameter(child)) parts.parameters.push(child);
    else if (!isParameterName && child.kind !== ts.SyntaxKind.QuestionToken) parts.others.push(child);
  });
  return parts;
}
