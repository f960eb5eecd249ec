// A league as one file. Nothing in it depends on the database's ids, so the same league gives the same bytes.

import { and, eq } from "drizzle-orm";
import { paced } from "../../base/paced.js";
import { players, rounds, WEEK_STATES } from "../../db/schema/index.js";
import { EMPTY_CARD } from "../../golf/card.js";
import { teesOf } from "../../league/courses/finding.js";
import type { StoredRound } from "../../league/handicaps/records.js";
import type { League } from "../../league/league.js";
import { wishesOf } from "../../league/people/wishes.js";
import { nightsOf } from "../../league/season/nights.js";
import { seasonsOf } from "../../league/season/seasons.js";
import { allSides } from "../../league/season/sides.js";
import { subList } from "../../league/season/sub-list.js";
import { isInLeague } from "../../league/staged.js";
import { cardsOf, totalsOf } from "../../league/week/cards.js";
import { entriesOf, teamsOf } from "../../league/week/entries.js";
import { type Week, weeksIn } from "../../league/week/finding.js";
import { signupsOf } from "../../league/week/signups.js";
import { rememberedAnswers } from "../import/planning/remembered.js";
import { END, type Kind, RECORDS, type Records, VERSION } from "./format.js";
import { historyRecords } from "./history.js";
import { settingsOf } from "./move.js";
import { idIn, type Numbering, renumbered } from "./numbering.js";
import { renumberedNight, sideRecord } from "./sides.js";

function numbered(rows: readonly { id: number }[]): Map<number, number> {
  return new Map(rows.map(({ id }, place) => [id, place + 1]));
}

function weekRecord(league: League, week: Week, numbers: Numbering): Records["week"] {
  const field = entriesOf(league, week);
  const teams = teamsOf(league, week, field);
  const [cards, totals] = [cardsOf(league, week), totalsOf(league, week)];
  const entries = field.map((entry) => ({
    ...entry,
    blindFor: teams.flatMap(({ blinds }, place) => (blinds.includes(entry) ? place + 1 : [])),
    card: cards.get(entry.id) ?? EMPTY_CARD,
    total: totals.get(entry.id) ?? null,
  }));
  return renumbered({ ...week, entries, signups: signupsOf(league, week) }, numbers);
}

/** The league must be kept from changing meanwhile, or records could refer to others that the file lacks. */
export async function archiveBytes(league: League): Promise<Buffer> {
  const { db } = league;
  const people = db.select().from(players).where(eq(players.leagueId, league.id)).orderBy(players.id).all();
  const [tees, seasons, sides] = [teesOf(league), seasonsOf(league), allSides(league)];
  const played: StoredRound[] = [];
  await paced(people, ({ id }) => {
    for (const round of db
      .select()
      .from(rounds)
      .where(and(eq(rounds.playerId, id), isInLeague))
      .all())
      played.push(round);
  });
  played.sort((a, b) => a.id - b.id);
  const numbers = {
    players: numbered(people),
    tees: numbered(tees),
    rounds: numbered(played),
    seasons: numbered(seasons),
    sides: numbered(sides),
  };

  const lines = [Buffer.from(`${JSON.stringify({ fairway: "league", version: VERSION })}\n`)];
  // The schema drops what must not move, puts the keys in order, and ensures that the file can be read back.
  const write = <K extends Kind, Row>(kind: K, rows: readonly Row[], recordOf: (row: Row) => Records[K]) =>
    paced(rows, (row) =>
      lines.push(Buffer.from(`${JSON.stringify({ [kind]: RECORDS[kind].parse(recordOf(row)) })}\n`)),
    );

  await write("league", [league], settingsOf);
  await write("tee", tees, (tee) => tee);
  await write("player", people, (player) => player);
  const wishes = wishesOf(league).sort((a, b) => a.firstId - b.firstId || a.secondId - b.secondId);
  await write("wish", wishes, ({ firstId, secondId, kind }) => ({
    firstId: idIn(numbers.players, firstId),
    secondId: idIn(numbers.players, secondId),
    kind,
  }));
  await write("sub", subList(league), ({ id }) => ({ playerId: idIn(numbers.players, id) }));
  await write("side", sides, (side) => sideRecord(side, numbers));
  await write("night", nightsOf(league), (night) => renumberedNight(night, numbers));
  await write("round", played, (round) => ({
    ...round,
    playerId: idIn(numbers.players, round.playerId),
    teeId: round.teeId && idIn(numbers.tees, round.teeId),
  }));
  await write("season", seasons, (season) => season);
  await write("week", weeksIn(league, ...WEEK_STATES), (week) => weekRecord(league, week, numbers));
  const { fuller, withdrawal, change } = historyRecords(league, numbers);
  await write("fuller", fuller, (record) => record);
  await write("withdrawal", withdrawal, (record) => record);
  await write("change", change, (record) => record);
  await write("answer", [...rememberedAnswers(league)].sort(), ([key, value]) => ({ key, value }));
  return Buffer.concat([...lines, Buffer.from(`${END}\n`)]);
}
