import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";

const ROOT = join(import.meta.dirname, "..");

/** What each part may import besides itself and `base`. */
const MAY_IMPORT = {
  base: [],
  golf: [],
  chat: [],
  fairness: ["golf"],
  files: ["golf", "chat"],
  db: ["golf", "chat"],
  study: ["golf", "fairness", "files"],
  league: ["golf", "fairness", "db"],
  transfer: ["golf", "files", "db", "league"],
  views: ["golf", "chat", "fairness", "files", "db", "league", "transfer"],
  jobs: ["chat", "db", "league", "views"],
  bot: ["golf", "chat", "db", "league", "views", "jobs"],
  commands: ["golf", "chat", "files", "league", "transfer", "views", "bot"],
  "adapters/discord": ["chat"],
  "adapters/slack": ["chat"],
  "adapters/terminal": ["chat"],
};

const SDKS = { "discord.js": "adapters/discord", "@slack/": "adapters/slack" };

function partOf(path) {
  const [top, folder, below] = relative(ROOT, path).split(sep);
  return top === "commands" ? top : folder === "adapters" ? `${folder}/${below}` : folder;
}

const imports = ["src", "commands"]
  .flatMap((top) => readdirSync(join(ROOT, top), { recursive: true }).map((name) => join(ROOT, top, name)))
  .filter((path) => path.endsWith(".ts"))
  .flatMap((path) =>
    [...readFileSync(path, "utf8").matchAll(/(?:from |import\(?\s?)"([^"]+)"/g)].map(([, target]) => ({
      path,
      target,
    })),
  );

it("has each part import only the parts below it, and only cli know them all", () => {
  const ours = imports.filter(({ path, target }) => target.startsWith(".") && partOf(path) !== "cli");
  const against = ours.filter(
    ({ path, target }) =>
      ![partOf(path), "base", ...MAY_IMPORT[partOf(path)]].includes(partOf(join(dirname(path), target))),
  );
  expect(ours.length).toBeGreaterThan(500);
  expect(against).toEqual([]);
});

it.each(Object.entries(SDKS))("keeps %s in %s", (sdk, part) => {
  expect([
    ...new Set(imports.filter(({ target }) => target.startsWith(sdk)).map(({ path }) => partOf(path))),
  ]).toEqual([part]);
});
