// What several invariants compare by.
import assert from "node:assert/strict";

/** Fails with the lines that only one of two lists has. Their order does not count. */
export function assertSameLines(was, is, what) {
  const [lost, gained] = [[...was], []];
  for (const line of is) {
    const place = lost.indexOf(line);
    if (place < 0) gained.push(line);
    else lost.splice(place, 1);
  }
  if (lost.length + gained.length === 0) return;
  // Two long lines are shown from just before their first difference.
  const differsAt = [...(lost[0] ?? "")].findIndex((letter, place) => letter !== gained[0]?.[place]);
  const from = lost[0]?.length > 200 ? Math.max(0, differsAt - 80) : 0;
  const show = (sign, lines) => lines.slice(0, 6).map((line) => `${sign} ${line.slice(from, from + 200)}`);
  assert.fail([what, ...show("-", lost), ...show("+", gained)].join("\n"));
}

/** Whether a figure that is shown to one decimal place is this exact one. */
export const isShownAs = (exact, shown) => Math.abs(Number(exact) - Number(shown)) < 0.051;

export const sum = (figures) => figures.reduce((total, figure) => total + Number(figure), 0);

/** Every post as it reads now. */
export const postTexts = (bot) => bot.chat.posts.map(({ id, text }) => `${id} ${text}`);

const SPREADSHEETS = [
  "players",
  "courses",
  "rounds",
  "teams",
  "results",
  "standings",
  "matches",
  "fixtures",
  "table",
  "games",
  "pots",
  "ledger",
  "balances",
];

/** All that a league can be asked for, as lines: every spreadsheet, each week's board and each season's standings. */
export async function everythingShown({ ask, exported }, league) {
  const lines = [];
  for (const name of SPREADSHEETS)
    for (const row of await exported(name)) lines.push(`${name}: ${Object.values(row)}`);
  const boards = league.weeksIn("paired", "closed").map(({ date }) => `board date:${date}`);
  for (const typed of [...boards, ...league.seasons.map(({ name }) => `standings season:${name}`)]) {
    const { blocks } = await ask(typed);
    const shown = blocks.filter(({ kind }) => kind !== "note");
    lines.push(...shown.map((block) => `${typed}: ${JSON.stringify(block)}`));
  }
  return lines;
}

/** Sign-ups, looking and scores for a week in play are most of a season. Dear checks follow only some of them. */
export const isRoutine = ({ move, before, after }) =>
  before.weeksIn("closed").length === after.weeksIn("closed").length &&
  (before.text === after.text ||
    ["say", "edit", "delete"].includes(move.kind) ||
    ["in", "pad", "week open", "week pair"].includes(move.command) ||
    move.label === "In");
