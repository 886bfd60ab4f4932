import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, get } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { skipBrowser, useBrowser } from "./chromium.ts";
import { optimumOf, scratchFolder, startUi, tulipa, writeTown } from "./command.ts";

const folder = scratchFolder();
const at = (...parts: string[]) => join(folder, ...parts);

test("compare prints the runs side by side, and replaces no file but a comparison", () => {
  const dear = writeTown(at("dear-gas"), (text) => text.replace(",90", ",200"));
  const costs = [optimumOf(writeTown(at("town")), "--out", at("base")), optimumOf(dear, "--out", at("dear"))];
  const compare = (...flags: string[]) => tulipa("compare", at("base"), at("dear"), ...flags);
  const lines = compare("--out", folder)
    .stdout.split(/\r?\n/)
    .map((line) => line.trim().split(/ {3,}/));
  expect(lines[0]).toEqual(["base", "dear", "change"]);
  const rise = `+${(100 * (costs[1] / costs[0] - 1)).toPrecision(2)}%`;
  expect(lines[1]).toEqual(["Total cost", ...costs.map((cost) => Math.round(cost).toLocaleString("en")), rise]);
  expect(tulipa("compare", at("base"), at("base")).stdout).not.toContain("solar");
  expect(lines.map(([label]) => label)).toEqual(expect.arrayContaining(["solar (MW)", "Variables", "Solve time"]));
  expect(compare("--out", at("comparison.html")).status).toBe(0);

  writeFileSync(at("mine.html"), "mine");
  expect(compare("--out", at("mine.html"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not a comparison"),
  });
  expect(readFileSync(at("mine.html"), "utf8")).toBe("mine");
  expect(tulipa("compare", at("base"), dear)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("holds no results"),
  });
  expect(tulipa("compare", at("base"))).toMatchObject({ status: 2, stderr: expect.stringContaining("two or more") });
});

test("ui serves its own files on loopback, to its own name, and says when the port is taken", async () => {
  const { url, stop } = await startUi();
  onTestFinished(stop);
  const { hostname, port } = new URL(url);
  expect(hostname).toBe("127.0.0.1");
  const statusOf = async (path: string, host = hostname) => {
    const [response] = await once(get({ hostname, port, path, headers: { host } }), "response");
    return response.resume().statusCode;
  };
  expect(await statusOf("/examples/first/assets.csv")).toBe(200);
  expect(await statusOf("/../../package.json")).toBe(404);
  expect(await statusOf("/", "elsewhere.invalid")).toBe(403);
  expect(tulipa("ui", "--port", port)).toMatchObject({ status: 2, stderr: expect.stringContaining("is in use") });
});

describe.skipIf(skipBrowser)("ui --out", () => {
  const open = useBrowser();

  test("writes a site that solves under any path of a plain web server", async () => {
    expect(tulipa("ui", "--out", at("site")).status).toBe(0);
    expect(tulipa("ui", "--out", at("site"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("already holds"),
    });
    const types: Record<string, string> = {
      ".html": "text/html",
      ".js": "text/javascript",
      ".css": "text/css",
      ".wasm": "application/wasm",
    };
    const server = createServer(({ url = "" }, response) => {
      const file = at(...url.replace(/\/$/, "/index.html").split("/"));
      if (existsSync(file))
        response.writeHead(200, { "content-type": types[extname(file)] ?? "text/plain" }).end(readFileSync(file));
      else response.writeHead(404).end();
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const page = await open(`http://127.0.0.1:${(server.address() as AddressInfo).port}/site/`);
    await page.getByRole("button", { name: "Solve" }).click();
    expect(await page.getByText("Result:").innerText()).toContain("optimal");
  });
});
