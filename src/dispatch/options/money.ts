// The options of the commands for side games and money.

import { looksLikeAmount, MOST_MONEY, readAmount } from "../../base/money.js";
import { tidy } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { type Option, optional, text } from "../../chat/option.js";
import { GAME_RULES } from "../../golf/games/rules.js";
import { currencyIn } from "../../league/money/currency.js";
import {
  everyGame,
  findGame,
  gamesMeant,
  gamesOf,
  type NamedGame,
  referenceToGame,
} from "../../league/money/games.js";
import { type Player, withoutMentions } from "../../league/people/roster.js";
import type { Context } from "../define-command.js";
import { matching, player } from "./common.js";
import { optionsFor } from "./settings.js";

const MOST_STAKE = 100_000;
const LONGEST_NOTE = 200;

/** `sign` says which amounts are taken. */
export function amount(
  description: string,
  sign: "positive" | "or zero" | "either sign",
  most = MOST_MONEY,
): Option<number, Context> {
  const read = (typed: string, { league }: Context): number => {
    const value = readAmount(typed, currencyIn(league), most);
    if (value < 0 && sign !== "either sign")
      throw new Refusal(`${quote(typed)} is negative, and only an adjustment can be.`);
    if (value === 0 && sign !== "or zero") throw new Refusal("An amount of nothing would change nothing.");
    return value;
  };
  return { ...text(description, read, "5"), fits: looksLikeAmount };
}

export function note(description: string, sample: string): Option<string> {
  const read = (typed: string): string => {
    const tidied = tidy(withoutMentions(typed));
    if (tidied === "" || [...tidied].length > LONGEST_NOTE)
      throw new Refusal(`A note has 1 to ${LONGEST_NOTE} characters.`);
    return tidied;
  };
  return { ...text(description, read, sample), freeform: true };
}

export function game(description = "Which game"): Option<NamedGame, Context> {
  return {
    ...text(description, (typed, { league }: Context) => findGame(league, typed)),
    picker: "list",
    fits: (typed, { league }) => gamesMeant(typed, everyGame(league)).length > 0,
    suggest: (typed, { league }) =>
      matching(
        typed,
        gamesOf(league).map((one) => ({ label: one.name, value: referenceToGame(one) })),
      ),
  };
}

/** A player whom a form offers in a list, where the roster is short enough for one. */
export function listedPlayer(description: string): Option<Player, Context> {
  return { ...player(description), picker: "list" };
}

export const GAME_OPTIONS = {
  stake: optional(amount("What each entrant pays, or 0", "or zero", MOST_STAKE)),
  ...optionsFor(GAME_RULES),
};

/** What a form calls each option of a game. */
export const GAME_FIELDS = {
  name: "Name",
  stake: "Stake for each entrant",
  entry: "Who is in (optin: only those who enter)",
  every: "Stake is paid every",
  flights: "A pot for each flight (on or off)",
  scoring: "Scores",
  allowance: "Percent of handicap",
  value: "Pot is divided by share won, or by hole",
  split: "Most who can share a skin (1 or 2)",
  holes: "Holes (3 7, par3, front, all)",
  pays: "Percent by place (50 30 20)",
  unwon: "What is not won (keep: for the league)",
  round: "Round prizes to",
  cut: "Percent that the league keeps",
};
