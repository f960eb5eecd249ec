// Claims in the score thread, such as "ctp 7 Sam". They are taken out of a message before its scores are read.

import { namesOf } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { list } from "../../base/words.js";
import { isEnglish } from "../../score-text/english.js";
import type { League, Platform } from "../league.js";
import type { Caller } from "../people/accounts.js";
import { onlyPlayer, type Player, playerLookup, playersMeant } from "../people/roster.js";
import { holesIn } from "../results/games.js";
import { entriesOf } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { type Claiming, checkedClaim, type NewClaim } from "./claims.js";
import { gamesOf, type NamedGame, synonymsOf } from "./games.js";

type Writer = Pick<Caller, "player" | "organiser"> & { platform: Platform };

export interface ClaimsRead {
  /** The message without its claims. */
  rest: string;
  claims: NewClaim[];
  /** The assumptions that were made in reading the claims, which the reply should mention. */
  assumed: string[];
  /** Why the claims cannot be saved. Either all of a message's claims are saved or none is. */
  refusal?: Refusal;
}

const DISTANCE =
  /\d+(?:\.\d+)? ?(?:(?:ft|feet|foot|in|inch|inches|m|cm|yds?|yards?)\b|['’](?: ?\d+)?["”]?|["”])/gi;
const FILLER =
  /^(on|hole|no|number|for|to|is|was|goes|won|wins|winner|got|gets|has|have|had|by|the|at|with|-+|–|—)$/;
const HOLE = /^#?(\d\d?)(?:st|nd|rd|th)?$/;

const wordsOf = (text: string): string[] =>
  (text.match(/<@[^>]*>|[^\s:,=()]+/g) ?? [])
    .map((word) => word.replace(/[.!]+$/, ""))
    .filter((word) => /[\p{L}\p{N}]/u.test(word));

/**
 * Finds the longest side-game name among the words. Returns the games with that name, and the remaining
 * words.
 */
function findName(words: readonly string[], games: readonly NamedGame[]) {
  const folded = words.map(fold);
  const found = games.flatMap((game) =>
    [game.name, ...synonymsOf(game.name)].flatMap((name, n) => {
      const own = wordsOf(name).map(fold);
      const start = folded.findIndex((_, from) => own.every((word, k) => folded[from + k] === word));
      return start < 0 || own.length === 0
        ? []
        : { game, start, length: own.length, rank: 2 * own.length + Number(n === 0) };
    }),
  );
  const [best] = found.sort((a, b) => b.rank - a.rank);
  return (
    best && {
      games: [...new Set(found.filter(({ rank }) => rank === best.rank).map(({ game }) => game))],
      isFirst: best.start === 0,
      others: words.toSpliced(best.start, best.length),
    }
  );
}

/**
 * Reads one line of a message as a claim, or as "talk" about a side game. Returns undefined if the line may
 * be scores.
 */
function readLine(
  league: League,
  week: PairedWeek,
  writer: Writer,
  games: readonly NamedGame[],
  line: string,
): (Claiming & { isAssumed: boolean }) | "talk" | undefined {
  const found = findName(wordsOf(line.replace(DISTANCE, " ")), games);
  if (!found) return undefined;
  const holes = found.others.flatMap((word) => HOLE.exec(word)?.[1] ?? []).map(Number);
  if (holes.length > 1 && !found.isFirst) return undefined;
  if (line.includes("?")) return "talk";
  const [hole] = holes;
  const words = found.others.filter((word) => !HOLE.test(word) && !FILLER.test(fold(word)));
  const name = words.join(" ");
  const playerOf = playerLookup(league);
  const playing = entriesOf(league, week).map(({ playerId }) => playerOf(playerId));
  const meant = (typed: string): Player[] => playersMeant(league, writer.platform, typed, playing);
  const isAssumed = found.isFirst && hole !== undefined && found.others.length === 1;
  const isWriter = isAssumed || /^(me|i|mine|myself)$/i.test(name);
  const isNobody = /^(nobody|none|no-one)$/i.test(name);
  if (!isWriter && !isNobody && meant(name).length === 0) {
    const isEveryday = words.every(
      (word) => isEnglish(word.toLowerCase()) && word === word.toLowerCase() && meant(word).length === 0,
    );
    if (!found.isFirst) return undefined;
    if (isEveryday || (hole === undefined && words.length > 2)) return "talk";
  }
  if (holes.length > 1) throw new Refusal('Give each claim a line of its own, as in "ctp 7 Sam".');
  if (isWriter && !writer.player)
    throw new Refusal('I do not know which player you are. Give the name, as in "ctp 7 Sam".');
  const winner = isNobody
    ? null
    : isWriter
      ? writer.player
      : onlyPlayer(name, meant(name), playing, "playing this week");
  const onThatHole = found.games.filter((game) => hole !== undefined && holesIn(week, game).includes(hole));
  const candidates = onThatHole.length > 0 ? onThatHole : found.games;
  const [game, another] = candidates;
  if (!game || another) throw new Refusal(`Which game: ${list(namesOf(candidates), "or")}?`);
  return { game, winner, hole, isAssumed };
}

/**
 * Reads the claims in a score-thread message. Returns undefined if the message mentions no game that can be
 * claimed.
 */
export function readClaims(
  league: League,
  week: PairedWeek,
  writer: Writer,
  text: string,
): ClaimsRead | undefined {
  if (!week.terms.games?.some(({ kind }) => kind === "claim") || !/\p{L}|\//u.test(text)) return undefined;
  const games = gamesOf(league, week).filter(({ kind }) => kind === "claim");
  const namesGame = (part: string): boolean => findName(wordsOf(part), games) !== undefined;
  if (!namesGame(text)) return undefined;
  const lines = text.split(/[\n;]/).flatMap((line) => {
    const parts = line.split(/,| and /);
    return parts.every(namesGame) ? parts : line;
  });
  const read: ClaimsRead = { rest: "", claims: [], assumed: [] };
  const rest = lines.filter((line) => {
    try {
      const said = readLine(league, week, writer, games, line);
      if (typeof said !== "object") return said === undefined;
      read.claims.push(checkedClaim(league, week, writer, said));
      if (said.isAssumed) read.assumed.push(`${said.game.name}, hole ${said.hole}: ${said.winner?.name}.`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      read.refusal ??= error;
    }
    return false;
  });
  return rest.length === lines.length ? undefined : { ...read, rest: rest.join("\n") };
}
