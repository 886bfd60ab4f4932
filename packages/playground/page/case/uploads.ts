import type { DataFile } from "@tulipa-ts/io";
import type { ListedExample } from "../../src/listing.ts";
import type { Upload } from "./case.ts";

async function fetched(...path: string[]): Promise<Response> {
  const response = await fetch(path.map(encodeURIComponent).join("/"));
  if (!response.ok) throw new Error(`The file ${path.join("/")} could not be loaded (HTTP ${response.status}).`);
  return response;
}

export const listExamples = async (): Promise<ListedExample[]> => (await fetched("examples.json")).json();

export async function fromExample({ name, files }: ListedExample): Promise<Upload> {
  return {
    name,
    isFolder: true,
    files: await Promise.all(files.map(async (file) => caseFile(file, await fetched("examples", name, file)))),
  };
}

async function caseFile(name: string, source: Blob | Response): Promise<DataFile> {
  return { name, bytes: new Uint8Array(await source.arrayBuffer()) };
}

/** As on the command line, the reader is shown a folder's files and those one level down. */
const DEPTH = 2;

async function fromFiles(files: readonly File[]): Promise<Upload> {
  const name = files.length === 1 ? files[0].name.replace(/\.[^.]+$/, "") : "case";
  return { name, isFolder: false, files: await Promise.all(files.map((file) => caseFile(file.name, file))) };
}

export async function fromPicker(files: readonly File[]): Promise<Upload> {
  const [folder] = files[0].webkitRelativePath.split("/");
  if (!folder) return fromFiles(files);
  const pathOf = (file: File): string[] => file.webkitRelativePath.split("/").slice(1);
  const near = files.filter((file) => pathOf(file).length <= DEPTH);
  return {
    name: folder,
    isFolder: true,
    files: await Promise.all(near.map((file) => caseFile(pathOf(file).join("/"), file))),
  };
}

export async function fromDrop({ items, files }: DataTransfer): Promise<Upload> {
  const entries = [...items].map((item) => item.webkitGetAsEntry());
  const folder = entries.find((entry) => entry?.isDirectory) as FileSystemDirectoryEntry | undefined;
  if (!folder) return fromFiles([...files]);
  if (entries.length > 1) throw new Error("Drop one folder, or files without a folder.");
  return { name: folder.name, isFolder: true, files: await filesIn(folder, []) };
}

async function filesIn(folder: FileSystemDirectoryEntry, parents: readonly string[]): Promise<DataFile[]> {
  const files: DataFile[] = [];
  for await (const entry of entriesOf(folder)) {
    const path = [...parents, entry.name];
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      files.push(await caseFile(path.join("/"), file));
    } else if (path.length < DEPTH) files.push(...(await filesIn(entry as FileSystemDirectoryEntry, path)));
  }
  return files;
}

/** A reader gives a hundred entries at a time, and then none. */
async function* entriesOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  const next = (): Promise<FileSystemEntry[]> => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let entries = await next(); entries.length > 0; entries = await next()) yield* entries;
}

export function download(name: string, content: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
