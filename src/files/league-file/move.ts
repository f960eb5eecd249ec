// Imports a whole league file into a league that has played no weeks, and undoes such an import.

import { eq, max } from "drizzle-orm";
import { at, chunk, groupBy } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { deleteRows, findRows, insertRow, updateRows } from "../../db/rows.js";
import {
  entries,
  JOB_KINDS,
  leagues,
  posts,
  type Replaced,
  readings,
  scoreMessages,
  seasons,
  WEEK_STATES,
  weeks,
} from "../../db/schema/index.js";
import { belongsTo, ROWS_A_STEP } from "../../db/tables.js";
import { marksOf } from "../../golf/card.js";
import { teesOf } from "../../league/courses/finding.js";
import { channelsOf, type League, loadLeague } from "../../league/league.js";
import { requireRoomInRecord, requireWithin } from "../../league/limits.js";
import { latestEntryNumber } from "../../league/money/entries.js";
import { everyone } from "../../league/people/roster.js";
import { announce } from "../../league/posts.js";
import { scheduleOf, setSchedule } from "../../league/season/schedule.js";
import { currentSeason, seasonsOf } from "../../league/season/seasons.js";
import { fixedTeams } from "../../league/season/sides.js";
import type { Step } from "../../league/staged.js";
import { entriesOf } from "../../league/week/entries.js";
import { weeksIn } from "../../league/week/finding.js";
import { signupsOf } from "../../league/week/signups.js";
import { digestOf } from "../import/planning/uploads.js";
import { requireRoomForNames } from "../import/writing/room.js";
import { stage } from "../import/writing/staging.js";
import {
  type Archive,
  type FiledTable,
  type Numbering,
  type OtherLines,
  renumbered,
  rowsOf,
  TABLES_IN_FILE,
} from "./format.js";

export function settingsOf(league: League): OtherLines["league"] {
  const jobs = scheduleOf(league);
  const schedule = JOB_KINDS.flatMap((kind) => jobs.get(kind) ?? []).map(({ kind, weekday, time }) => ({
    kind,
    weekday,
    time,
  }));
  return { name: league.name, chosen: league.chosen, schedule };
}

/** Replaces the league's name, settings and schedule, and gives the league as it then is. */
function applySettings({ db, id, now }: League, { name, chosen, schedule }: OtherLines["league"]): League {
  updateRows(db, leagues, { id }, { name, chosen });
  const league = loadLeague(db, id, now);
  const times = JOB_KINDS.map((kind) => [kind, schedule.find((job) => job.kind === kind) ?? null]);
  setSchedule(league, Object.fromEntries(times));
  return league;
}

/**
 * Refuses to import a league file into a league whose own weeks, teams, courses or players could be confused
 * with the file's.
 */
export function requireRoomForLeagueFile(league: League, archive: Archive): void {
  const courses = new Set(archive.tee.map(({ course }) => fold(course)));
  const names = new Set(archive.player.flatMap(({ name, removed }) => (removed ? [] : fold(name))));
  const course = teesOf(league).find((tee) => courses.has(fold(tee.course)))?.course;
  const player = everyone(league).find(({ name, removed }) => !removed && names.has(fold(name)))?.name;
  // Some tables allow a league only one row for each key, such as one night for each date. If the league has
  // rows in one, the file's could collide with them.
  const keyed = TABLES_IN_FILE.find(
    ({ table }) =>
      table.uniqueKeys.flat().includes("leagueId") &&
      league.db.select().from(table.schema).where(belongsTo(league.id, table)).get(),
  );
  const own =
    weeksIn(league, ...WEEK_STATES).length > 0
      ? "week"
      : fixedTeams(league).length > 0
        ? "team"
        : keyed?.kind;
  const clash = own ? `${own}s of its own` : (course ?? player) && `${course ?? player} already`;
  if (!clash) {
    requireWithinLimits(league, archive);
    return;
  }
  throw new Refusal(
    `That file holds a whole league, and this one has ${clash}. Set up a new channel and import it there, or bring just the scores with the courses and rounds exports.`,
    "setup",
  );
}

/**
 * Refuses a league file that exceeds the limits on a league's size. Cards from league weeks do not count
 * towards a player's limit on rounds.
 */
function requireWithinLimits(league: League, archive: Archive): void {
  const [people, played] = [archive.player, rowsOf(archive, entries)];
  requireRoomForNames(league, { players: people.length, tees: archive.tee.length });
  for (const field of groupBy(played, ({ weekId }) => weekId).values()) requireWithin("field", field.length);
  const cards = new Set(played.map(({ roundId }) => roundId));
  const own = archive.round.filter(({ deleted }, place) => !deleted && !cards.has(place + 1));
  for (const [number, record] of groupBy(own, ({ playerId }) => playerId))
    requireRoomInRecord(at(people, number - 1).name, [], record);
}

/**
 * Returns the steps that write one table's rows from a league file. As they run, they record each new row's
 * id in `numbering`.
 */
function stepsForTable(
  { db, id: leagueId }: League,
  importId: number,
  archive: Archive,
  filed: FiledTable,
  numbering: Numbering,
): Step[] {
  const { table } = filed;
  const ids = new Map<number, number>();
  numbering.set(table.name, ids);

  return chunk(rowsOf(archive, table.schema), table.rowsAStep ?? ROWS_A_STEP).map((some) => () => {
    for (const row of some) {
      const values = { ...renumbered(filed, row, numbering), leagueId, importId };
      ids.set(ids.size + 1, insertRow(db, table.schema, values));
    }
  });
}

/**
 * Returns the steps that store the file's cards. Each week's cards become one score message dated before any
 * other, so that scores posted later override them.
 */
function stepsForCards({ db }: League, archive: Archive, numbering: Numbering): Step[] {
  const idOf = (table: string, number: number): number => numbering.get(table)?.get(number) ?? 0;
  const scored = archive.card.filter(({ card, total }) => total || card.some(Boolean));
  const byWeek = groupBy(scored, ({ entryId }) => at(rowsOf(archive, entries), entryId - 1).weekId);
  return [...byWeek].map(([week, cards]) => () => {
    const message = { weekId: idOf("weeks", week), text: "", postedAt: 0, outcome: "scores" } as const;
    const messageId = insertRow(db, scoreMessages, message);
    const rows = cards.map(({ entryId, card, total }) => ({
      messageId,
      entryId: idOf("entries", entryId),
      marks: marksOf(card),
      total,
    }));
    db.insert(readings).values(rows).run();
  });
}

export function importLeagueFile(league: League, importId: number, archive: Archive): Promise<void> {
  const { db } = league;
  const numbering: Numbering = new Map();
  const ownSeason = currentSeason(league);
  const steps = TABLES_IN_FILE.flatMap((filed) => stepsForTable(league, importId, archive, filed, numbering));
  return stage(league, importId, steps.concat(stepsForCards(league, archive, numbering)), () => {
    const before = settingsOf(league);
    const moved = applySettings(league, at(archive.league, 0));
    deleteRows(db, seasons, { id: ownSeason.id });
    for (const week of weeksIn(moved, "open", "paired"))
      for (const kind of week.state === "open" ? (["signup"] as const) : (["teams", "board"] as const))
        announce(moved, kind, week);
    const answers = Object.fromEntries(archive.answer.map(({ key, value }) => [key, value]));
    return { answers, league: { before, season: ownSeason.name, after: digestsOf(moved) } };
  });
}

function digestsOf(league: League): NonNullable<Replaced["league"]>["after"] {
  const lastScore = league.db
    .select({ id: max(scoreMessages.id) })
    .from(scoreMessages)
    .innerJoin(weeks, eq(weeks.id, scoreMessages.weekId))
    .where(eq(weeks.leagueId, league.id))
    .get();
  const played = weeksIn(league, ...WEEK_STATES).map(({ id, state, date, reopenedAt }) => [
    id,
    state,
    date,
    reopenedAt,
  ]);
  const live = weeksIn(league, "open", "paired").map((week) => [
    signupsOf(league, week),
    entriesOf(league, week),
  ]);
  // If the league's books have no entries, nothing is added here, so the digest matches the one that earlier
  // versions stored.
  const entered = [latestEntryNumber(league)].filter(Boolean);
  return {
    settings: digestOf(JSON.stringify(settingsOf(league))),
    weeks: digestOf(JSON.stringify([seasonsOf(league), played, live, lastScore, ...entered])),
  };
}

/**
 * Restores the season, settings and schedule that `importLeagueFile` replaced. The imported rows are removed
 * afterwards, as for any other import.
 */
export function undoLeagueFileImport(
  league: League,
  { before, season, after }: NonNullable<Replaced["league"]>,
): "restored" | "changed since" {
  const { db, id: leagueId } = league;
  const now = digestsOf(league);
  if (now.weeks !== after.weeks) {
    throw new Refusal(
      "The league has had sign-ups, scores, payments or changes to its weeks since it moved in, and an undo would lose them. Nothing was removed. To start afresh, set up a new channel.",
      "setup",
    );
  }
  insertRow(db, seasons, { leagueId, name: season });

  // Every week came from the import that is being undone, so all stored posts about weeks are deleted too.
  for (const { id: channelId } of channelsOf(league))
    for (const { id, subject } of findRows(db, posts, { channelId }))
      if ("weekId" in subject) deleteRows(db, posts, { id });
  if (now.settings !== after.settings) return "changed since";
  applySettings(league, before);
  return "restored";
}
