// Discord allows a slash command 25 entries and 8,000 characters, so the bot's commands are shared among several.
// The words after the slash command are the same on every platform, and typing /golf offers all of them.
import { at } from "../../base/lists.js";
import type { OfferedCommand } from "../../chat/spec.js";

/** Each slash command's description, by its name. */
export const SLASH_COMMANDS = {
  golf: "Sign up, score, and see how you stand",
  "golf-more": "Subs, tables, fixtures and rules",
  "golf-money": "Side games and the league's money",
  "golf-run": "For organisers: weeks, players, the season and files",
  "golf-league": "For organisers: settings, courses, teams and fixtures",
  "golf-rules": "For organisers: how the league plays, scores and sets handicaps",
};
export type SlashCommand = keyof typeof SLASH_COMMANDS;

/** Where version 0.1 registered each command. These spellings stay registered, wherever a command belongs now. */
const RELEASED = {
  golf: `help, in, out, teams, score, board, card, standings, round, rounds, stats, players, split, join, link, setup,
    settings, schedule, course add, course list, course remove, player add, player edit, player merge, player remove,
    player together, player apart, week open, week pair, week close, week swap, week edit, week move, week cancel,
    week reopen, week log, week cards, week fairness, season new, import, export`.split(/,\s+/),
  more: `sub, pad, questions, table, changes, mentions, rules show, rules preset, rules play, rules handicap, ping,
    course paste, course rerate, player compare, team add, team edit, team remove, team list, team draw, team flight,
    fixtures make, fixtures set, fixtures move, fixtures show, fixtures segment`.split(/,\s+/),
};

const MONEY_WORDS = ["game", "money"];
const LEAGUE_WORDS = ["settings", "schedule", "ping", "course", "team", "fixtures"];

type Declared = Pick<OfferedCommand, "name" | "access">;

export function firstWordOf({ name }: Pick<Declared, "name">): string {
  return at(name.split(" "), 0);
}

/** The slash command that a command belongs under, which is the one that the bot prints. */
export function slashCommandOf(command: Declared): SlashCommand {
  const word = firstWordOf(command);
  if (MONEY_WORDS.includes(word)) return "golf-money";
  if (command.access === "organiser" && word === "rules") return "golf-rules";
  if (command.access === "organiser") return LEAGUE_WORDS.includes(word) ? "golf-league" : "golf-run";
  // The pad takes the last of /golf's 25 entries.
  return word === "pad" || RELEASED.golf.includes(command.name) ? "golf" : "golf-more";
}

/** Every slash command under which a command is registered. */
export function slashCommandsOf(command: Declared): SlashCommand[] {
  const found = new Set([slashCommandOf(command)]);
  if (RELEASED.golf.includes(command.name)) found.add("golf");
  if (RELEASED.more.includes(command.name)) found.add("golf-more");
  return [...found];
}
