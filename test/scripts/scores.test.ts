// The scripts on typing scores and commands, each typed into `fairway chat`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cardsOf } from "../../src/league/week/cards.js";
import { startChat } from "../support/terminal.js";

const SCRIPTS = JSON.parse(readFileSync(join(import.meta.dirname, "scores.json"), "utf8"));
const [OWN, SAMS, FORTY_FOUR, PARS] = [
  "4 5 3 4 6 4 5 3 4",
  "6 6 4 5 5 7 5 4 6",
  "5 6 4 5 4 5 6 3 6",
  "4 5 3 4 4 4 4 3 5",
];

/** The cards that must result, by first name, and what must be said on the way. */
const EXPECTED = {
  "heading-line-partner-overwrites-own-card": [{ Ann: OWN, Sam: SAMS }],
  "trailing-remark-names-partner": [{ Ann: OWN, Sam: SAMS }],
  "putts-saved-as-strokes": [{ Ann: OWN }],
  "plus-signs-read-as-over-par": [{ Ann: FORTY_FOUR }],
  "emoji-hole-dropped": [{ Ann: "5 6 4 x 4 5 6 3 6" }],
  "list-of-holes": [{ Ann: "4 5 3 5 4 6" }],
  "one-hole-four-scores": [{ Ann: "4 5 3" }, /4 scores for one hole/],
  "back-nine-said-in-words": [{ Ann: "- - - - - - - - - 5 4 4 6 5 5 3 6 4" }],
  "shotgun-nine-in-order-of-play": [{ Ed: PARS }],
  "shotgun-cannot-say-start-hole": [{ Ed: PARS }],
  "shotgun-match-margin": [{ Ed: PARS }, /5&4/],
  "join-number-becomes-name": [{}, /Kim Novak: starting index 12.4/],
  "player-add-index-becomes-name": [{}, /Lee Park: starting index 14.2/],
  "corrections-in-words-ignored": [{ Ann: "4 5 3 4 6 4 6 3 4" }, /hole 7: 5 → 6/],
  "one-hole-in-words-ignored": [{ Ann: "4 5 3 5", Sam: "5 6 4 5" }],
  // The last line gives the total of a card that is complete, so there is nothing to ask.
  "whole-nine-ignored": [{ Ann: FORTY_FOUR }, /^(?!.*Not saved)[^✓]*(✓[^✓]*){5}$/s],
  "lead-in-taken-for-a-name": [{ Ann: FORTY_FOUR, Sam: SAMS }],
  "total-line-spoils-full-card": [{ Ann: `${FORTY_FOUR} 5 4 4 6 5 5 3 6 4` }, /86 gross/],
  "first-name-and-initial": [{ Mike: PARS }, /Mike Ash is in[\s\S]*Mike Birch or Mike Bell/],
  "round-total-with-nine": [{}, /42 at Pine Hills \(White\), front nine[\s\S]*84 at .* Sun 5 Jul/],
  "everyday-commands-unknown": [{}, /Index 10.0[\s\S]*live board[\s\S]*(You play with[\s\S]*){3}/],
  "a-name-captures-a-group-mate-s-scores": [{ Bob: "- - - - - - 5" }],
};

test.each(Object.keys(SCRIPTS))("%s", async (name) => {
  const { db, attempt } = await startChat();
  const answers = [];
  for (const line of SCRIPTS[name]) answers.push((await attempt(line)).text);
  const nameOf = db.$client
    .prepare("select name from players join entries on players.id = player_id where entries.id = ?")
    .pluck();
  const cards = [...cardsOf({ db }, { id: 1 })].map(([id, card]) => [
    nameOf.get(id).split(" ")[0],
    card
      .map((score) => score ?? "-")
      .join(" ")
      .replace(/( -)+$/, ""),
  ]);
  const [expected, said = /./] = EXPECTED[name];
  expect(Object.fromEntries(cards)).toMatchObject(expected);
  expect(answers.join("\n")).toMatch(said);
});
