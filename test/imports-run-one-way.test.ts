import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";

const ROOT = join(import.meta.dirname, "..");

const within = (folder, names) => names.split(" ").map((name) => `${folder}/${name}`);

/** Lowest first. A part may import only itself and the parts before it. */
const LAYERS = [
  ..."base chat golf settings score-text fairness".split(" "),
  ...within("files", "sheets scorecard import/reading"),
  "study",
  "db",
  "league",
  ...within("league", "people courses week season handicaps results money scores pairing attendance"),
  ...within("league", "fixtures fixed-teams calendar setup records"),
  ...within("files", "import/planning import/writing league-file import export"),
  "views",
  ...within("views", "pictures records scores import money season week setup home"),
  ..."runtime outbox listener clock dispatch bot commands".split(" "),
  ...within("adapters", "discord slack terminal"),
  "cli",
];

/** The parts that may import less than their layer allows. Every part may import `base`. */
const ONLY = {
  golf: [],
  "score-text": ["golf"],
  fairness: ["golf"],
  "adapters/discord": ["chat"],
  "adapters/slack": ["chat"],
  "adapters/terminal": ["chat"],
};

const SDKS = { "discord.js": "adapters/discord", "@slack/": "adapters/slack" };

function partOf(path) {
  const name = relative(ROOT, path)
    .split(sep)
    .join("/")
    .replace(/^src\//, "");
  const holders = LAYERS.filter((part) => name.startsWith(`${part}/`) || name.startsWith(`${part}.`));
  return holders.toSorted((a, b) => b.length - a.length)[0];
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

const ours = imports
  .filter(({ target }) => target.startsWith("."))
  .map(({ path, target }) => ({ path, target: join(dirname(path), target).replace(/\.js$/, ".ts") }));

it("has each part import only the parts below it", () => {
  const against = ours.filter(({ path, target }) => {
    const [from, to] = [partOf(path), partOf(target)];
    const allowed = ONLY[from] ?? LAYERS.slice(0, Math.max(0, LAYERS.indexOf(from)));
    return !from || ![from, "base", ...allowed].includes(to);
  });
  expect(ours.length).toBeGreaterThan(500);
  expect(against.map(({ path, target }) => `${relative(ROOT, path)} < ${relative(ROOT, target)}`)).toEqual(
    [],
  );
});

it("has no files that import each other in a circle, even for types alone", () => {
  const cleared = new Set();
  const circles = [];
  function follow(path, trail) {
    if (trail.includes(path))
      circles.push(trail.slice(trail.indexOf(path)).map((file) => relative(ROOT, file)));
    else if (!cleared.has(path)) {
      for (const { target } of ours.filter((one) => one.path === path)) follow(target, [...trail, path]);
      cleared.add(path);
    }
  }
  for (const { path } of ours) follow(path, []);
  expect(circles).toEqual([]);
});

it.each(Object.entries(SDKS))("keeps %s in %s", (sdk, part) => {
  expect([
    ...new Set(imports.filter(({ target }) => target.startsWith(sdk)).map(({ path }) => partOf(path))),
  ]).toEqual([part]);
});
