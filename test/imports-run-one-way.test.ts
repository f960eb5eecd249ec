import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";

const ROOT = join(import.meta.dirname, "..");

/** The groups of `src/league`, lowest first. Each may import those before it, and the folder's own files. */
const LEAGUE = "people courses sides weeks handicaps scores teams results fixtures calendar admin"
  .split(" ")
  .map((group) => `league/${group}`);
const ALL_LEAGUE = ["league", ...LEAGUE];
const IMPORTING = ["import", "import/reading", "import/planning", "import/writing", "league-file"];

/** What each part may import besides itself and `base`. */
const MAY_IMPORT = {
  base: [],
  golf: [],
  chat: [],
  fairness: ["golf"],
  sheets: ["chat"],
  db: ["golf", "chat"],
  league: ["golf", "db"],
  ...Object.fromEntries(
    LEAGUE.map((group, n) => [group, ["golf", "fairness", "db", "league", ...LEAGUE.slice(0, n)]]),
  ),
  "import/reading": ["golf", "sheets"],
  "import/planning": ["golf", "db", "sheets", "import/reading", ...ALL_LEAGUE],
  "import/writing": ["golf", "db", "import/reading", "import/planning", ...ALL_LEAGUE],
  "league-file": [
    "golf",
    "db",
    "sheets",
    "import/reading",
    "import/planning",
    "import/writing",
    ...ALL_LEAGUE,
  ],
  import: ["db", "sheets", ...IMPORTING, ...ALL_LEAGUE],
  export: ["golf", "sheets", ...ALL_LEAGUE],
  study: ["golf", "fairness", "import/reading"],
  views: ["golf", "chat", "sheets", "fairness", "db", ...ALL_LEAGUE, ...IMPORTING],
  runtime: ["chat", "db", ...ALL_LEAGUE],
  outbox: ["chat", "db", "views", "runtime", ...ALL_LEAGUE],
  listener: ["chat", "db", "runtime", "outbox", ...ALL_LEAGUE],
  clock: ["db", "runtime", "listener", ...ALL_LEAGUE],
  dispatch: ["golf", "chat", "db", "views", "runtime", "outbox", "listener", ...ALL_LEAGUE],
  bot: ["chat", "db", "views", "runtime", "outbox", "listener", "clock", "dispatch", ...ALL_LEAGUE],
  commands: ["golf", "chat", "sheets", "export", "views", "dispatch", ...ALL_LEAGUE, ...IMPORTING],
  "adapters/discord": ["chat"],
  "adapters/slack": ["chat"],
  "adapters/terminal": ["chat"],
};

const SDKS = { "discord.js": "adapters/discord", "@slack/": "adapters/slack" };

function partOf(path) {
  const [top, folder, below] = relative(ROOT, path).split(sep);
  return top === "commands" ? top : `${folder}/${below}` in MAY_IMPORT ? `${folder}/${below}` : folder;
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
