import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { pages, textOf } from "../pages.ts";
import { filesAt, releases } from "../released.ts";
import { folderIn, fullInstall } from "./install.ts";
import { Reader, samplesOf } from "./samples.ts";

async function follow(name: string, markdown: string) {
  const project = await fullInstall();
  await new Reader(project, folderIn(project, name)).follow(samplesOf(markdown));
}

const fenced = (language: string, text: string) => `\`\`\`${language}\n${text}\n\`\`\`\n`;

export function describeManual(): void {
  describe("the manual", () => {
    const withSamples = pages.filter((page) => samplesOf(textOf(page)).length > 0);
    for (const page of withSamples) test(`${page} runs`, () => follow(page, textOf(page)));

    for (const commit of releases) {
      const old = filesAt(commit, /^(docs\/[^/]+|(packages\/[^/]+\/)?README)\.md$/);
      for (const { path, text } of old.filter((page) => samplesOf(page.text).length > 0)) {
        const isUnchanged = pages.includes(path) && isDeepStrictEqual(samplesOf(text), samplesOf(textOf(path)));
        if (!isUnchanged) test(`${path} of release ${commit} still runs`, () => follow(path, text));
      }
    }

    test.each([
      ["ts", 'const wrong: number = "text";', /TS2322/],
      ["js", 'throw new Error("broken");', /broken/],
      ["sh", "tulipa solve nowhere", /exit code 2/],
      ["sh", "tulipa init a && tulipa solve a", /POSIX shell/],
      ["sh", "npm run no-such-script", /no script/],
      ["sh", "npm install @tulipa-ts/no-such-package", /none of our packages/],
      ["bash", "tulipa --help", /Fence this block/],
    ])("a broken %s sample fails: %s", async (language, text, message) => {
      await expect(follow("broken", fenced(language, text))).rejects.toThrow(message);
    });
  });
}
