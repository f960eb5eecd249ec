import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { commands } from "../commands/index.js";
import { slashCommandOf } from "../src/adapters/discord/slash-commands.js";
import { groupBy } from "../src/base/lists.js";
import { specOf } from "../src/dispatch/specs.js";

const ROOT = join(import.meta.dirname, "..");
const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function entry(command) {
  const { name, summary, options } = specOf(command);
  const rows = options.map((option) => {
    const choices = option.choices ? `: ${option.choices.map((choice) => `\`${choice}\``).join(", ")}` : "";
    return `| \`${option.name}\`${option.required ? " (needed)" : ""} | ${option.description}${choices} |`;
  });
  const same = name === "setup" ? ["It takes the options of `settings`."] : null;
  const examples = command.examples.map((example) => `    /golf ${name} ${example}`.trimEnd());
  const table = rows.length > 0 ? [["| Option | |", "|---|---|", ...rows].join("\n")] : [];
  return [
    `### ${name}`,
    `${summary}.${["member", "anyone"].includes(command.access) ? "" : " For organisers."}${slashCommandOf(command) === "golf" ? "" : ` On Discord it is under \`/${slashCommandOf(command)}\`.`}`,
    examples.join("\n"),
    ...(same ?? table),
  ].join("\n\n");
}

it("has a command reference that matches the declarations; `npm test -- docs -u` writes it", async () => {
  const reference = [
    "# Commands",
    "Generated from the commands' declarations. On Slack and in the terminal the first option may go without its name, and double quotes hold a value that has a colon in it. Only you see the answer.",
    ...[...groupBy(commands, ({ task }) => task ?? "Other ways to do the same")].flatMap(([task, own]) => [
      `## ${task}`,
      ...own.map(entry),
    ]),
  ];
  await expect(`${reference.join("\n\n")}\n`).toMatchFileSnapshot(join(ROOT, "docs/commands.md"));
});

it.each(pages)("%s links to files that exist", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const links = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
    join(ROOT, dirname(page), target),
  );
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});
