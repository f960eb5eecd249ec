// Plays lines on a fresh bot, and checks every invariant after each.
import { AssertionError } from "node:assert";
import { createHash } from "node:crypto";
import { startBot } from "./bot.js";
import { INVARIANTS } from "./invariants/index.js";
import { readLeagueFile } from "./league-file.js";
import { perform } from "./lines.js";

/** A Monday morning. */
const START = Date.parse("2026-07-06T08:00Z");

class Broken extends Error {
  constructor(invariant, detail) {
    super(`${invariant}: ${detail}`);
    this.invariant = invariant;
  }
}

/** Remembers each answer, so that invariants that look at the same thing after one line ask for it once. */
function remembering(look) {
  const seen = new Map();
  return (what) => seen.get(what) ?? seen.set(what, look(what)).get(what);
}

async function startSeason(onMove = () => {}) {
  const bot = await startBot(START);
  const checks = INVARIANTS.map(({ name, watch }) => ({ name, check: watch() }));
  const mergedInto = new Map();
  let writes = "";

  async function judge(move, isLast) {
    const before = season.league;
    const [ask, exported] = [remembering(bot.ask), remembering(bot.exported)];
    const after = bot.writes() === writes ? before : readLeagueFile((await ask("export all")).file);
    writes = bot.writes();
    season.league = after;
    const luck = createHash("sha1").update(move.line).digest().readUInt16BE() / 2 ** 16;
    const sometimes = (share) => isLast || luck < share;
    for (const { name, check } of checks) {
      try {
        await check({ move, before, after, season, bot, ask, exported, sometimes, isLast });
      } catch (error) {
        throw error instanceof AssertionError ? new Broken(name, error.message) : error;
      }
    }
  }

  const season = {
    bot,
    /** The lines that have been played. */
    lines: [],
    /** Thread messages, by the names that the lines give them. */
    messages: new Map(),
    /** The last answer that each person was given. */
    answers: new Map(),
    league: readLeagueFile(),
    /** Whose record a person's account and scores belong to, after any merges. */
    recordOf: (person) => (mergedInto.has(person) ? season.recordOf(mergedInto.get(person)) : person),
    /** Throws Broken if an invariant does not hold afterwards. */
    async play(line) {
      const move = await perform(season, line);
      if (!move) return undefined;
      season.lines.push(line);
      if (move.accepted && move.command === "player merge")
        mergedInto.set(move.options.player, move.options.into);
      await judge(move, false);
      onMove(move);
      return move;
    },
    /** Runs every check in full, also those that are too dear to run after each line. */
    finish: () => judge({ line: "", kind: "end", options: {}, accepted: true }, true),
  };
  return season;
}

/** Runs `play` on a new season, and gives its lines, its last state and what broke, if anything did. */
export async function runSeason(play, onMove) {
  const season = await startSeason(onMove);
  try {
    await play(season);
    await season.finish();
    return { lines: season.lines, league: season.league };
  } catch (error) {
    if (!(error instanceof Broken)) throw error;
    return { lines: season.lines, league: season.league, broken: error };
  } finally {
    await season.bot.close();
  }
}

export const replay = (lines, onMove) =>
  runSeason(async (season) => {
    for (const line of lines) await season.play(line);
  }, onMove);
