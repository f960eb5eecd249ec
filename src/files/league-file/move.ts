// Moving a whole league into one that has played no weeks, and out again.

import { eq, inArray, max } from "drizzle-orm";
import { at, groupBy } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import {
  blinds,
  channels,
  entries,
  JOB_KINDS,
  leagues,
  posts,
  type Replaced,
  readings,
  scoreMessages,
  seasons,
  signups,
  WEEK_STATES,
  weeks,
  wishes,
} from "../../db/schema/index.js";
import { marksOf } from "../../golf/card.js";
import { teesOf } from "../../league/courses/finding.js";
import { type League, loadLeague } from "../../league/league.js";
import { requireRoomInRecord, requireWithin } from "../../league/limits.js";
import { everyone } from "../../league/people/roster.js";
import { announce } from "../../league/posts.js";
import { nightsOf } from "../../league/season/nights.js";
import { scheduleOf, setSchedule } from "../../league/season/schedule.js";
import { currentSeason, seasonsOf } from "../../league/season/seasons.js";
import { fixedTeams } from "../../league/season/sides.js";
import { entriesOf } from "../../league/week/entries.js";
import { weeksIn } from "../../league/week/finding.js";
import { signupsOf } from "../../league/week/signups.js";
import { digestOf } from "../import/planning/uploads.js";
import { requireRoomForNames } from "../import/writing/room.js";
import { stage, stepsToWrite } from "../import/writing/staging.js";
import type { Archive, Records } from "./format.js";
import { historySteps } from "./history.js";
import { idIn, type Numbering, renumbered } from "./numbering.js";
import { stepsForSides } from "./sides.js";

export function settingsOf(league: League): Records["league"] {
  const jobs = scheduleOf(league);
  const schedule = JOB_KINDS.flatMap((kind) => jobs.get(kind) ?? []).map(({ kind, weekday, time }) => ({
    kind,
    weekday,
    time,
  }));
  return { name: league.name, chosen: league.chosen, schedule };
}

/** Gives the league as it then is. */
function applySettings({ db, id, now }: League, { name, chosen, schedule }: Records["league"]): League {
  db.update(leagues).set({ name, chosen }).where(eq(leagues.id, id)).run();
  const league = loadLeague(db, id, now);
  const times = JOB_KINDS.map((kind) => [kind, schedule.find((job) => job.kind === kind) ?? null]);
  setSchedule(league, Object.fromEntries(times));
  return league;
}

/** Refuses a league in which the file's weeks, courses or players could be mixed up with its own. */
export function requireRoom(league: League, archive: Archive): void {
  const courses = new Set(archive.tee.map(({ course }) => fold(course)));
  const names = new Set(archive.player.flatMap(({ name, removed }) => (removed ? [] : fold(name))));
  const course = teesOf(league).find((tee) => courses.has(fold(tee.course)))?.course;
  const player = everyone(league).find(({ name, removed }) => !removed && names.has(fold(name)))?.name;
  const hasWeeks = weeksIn(league, ...WEEK_STATES).length > 0;
  const hasSides = fixedTeams(league).length + nightsOf(league).length > 0;
  const clash =
    hasWeeks || hasSides
      ? `${hasWeeks ? "weeks" : "teams"} of its own`
      : (course ?? player) && `${course ?? player} already`;
  if (!clash) {
    requireWithinLimits(league, archive);
    return;
  }
  throw new Refusal(
    `That file holds a whole league, and this one has ${clash}. Set up a new channel and import it there, or bring just the scores with the courses and rounds exports.`,
    "setup",
  );
}

/** League cards are taken past a record's limits, as they were when their weeks closed. */
function requireWithinLimits(league: League, { player, tee, round, week }: Archive): void {
  requireRoomForNames(league, { players: player.length, tees: tee.length });
  for (const { entries } of week) requireWithin("field", entries.length);
  const cards = new Set(week.flatMap(({ entries }) => entries.map(({ roundId }) => roundId)));
  const own = round.filter(({ deleted }, place) => !deleted && !cards.has(place + 1));
  for (const [number, played] of groupBy(own, ({ playerId }) => playerId))
    requireRoomInRecord(
      at(player, number - 1).name,
      [],
      played.map(({ date }) => date),
    );
}

function writeWeek({ db, id: leagueId }: League, importId: number, record: Records["week"]): void {
  const { signups: answers, entries: field, ...week } = record;
  const weekId = db
    .insert(weeks)
    .values({ ...week, leagueId, importId })
    .returning()
    .get().id;
  if (answers.length > 0)
    db.insert(signups)
      .values(answers.map((answer) => ({ ...answer, weekId })))
      .run();
  if (field.length === 0) return;
  // The cards arrive as one message from before any other, so that later scores correct them.
  const message = { weekId, text: "", postedAt: 0, outcome: "scores" } as const;
  const messageId = db.insert(scoreMessages).values(message).returning().get().id;
  for (const { card, total, blindFor, ...entry } of field) {
    const entryId = Number(
      db
        .insert(entries)
        .values({ ...entry, weekId })
        .run().lastInsertRowid,
    );
    const marks = marksOf(card);
    if (marks.length > 0 || total !== null)
      db.insert(readings).values({ messageId, entryId, marks, total }).run();
    for (const team of blindFor) db.insert(blinds).values({ entryId, team }).run();
  }
}

export function moveIn(league: League, importId: number, archive: Archive): Promise<void> {
  const { db, id: leagueId } = league;
  const numbered = <T>(records: readonly T[]) =>
    records.map((record, place) => ({ ...record, id: place + 1 }));
  const rows = {
    players: numbered(archive.player),
    tees: numbered(archive.tee),
    rounds: numbered(archive.round),
  };
  const { steps, ids } = stepsToWrite(league, importId, rows);
  const numbers: Numbering = { ...ids, seasons: new Map(), sides: new Map() };
  const ownSeason = currentSeason(league);
  const rest = [
    ...archive.wish.map(({ firstId, secondId, kind }) => () => {
      db.insert(wishes)
        .values({ firstId: idIn(ids.players, firstId), secondId: idIn(ids.players, secondId), kind })
        .run();
    }),
    ...stepsForSides(league, importId, archive, numbers),
    ...archive.season.map((season, place) => () => {
      numbers.seasons.set(
        place + 1,
        db
          .insert(seasons)
          .values({ ...season, leagueId, importId })
          .returning()
          .get().id,
      );
    }),
    ...archive.week.map((week) => () => writeWeek(league, importId, renumbered(week, numbers))),
    ...historySteps(league, importId, archive, numbers),
  ];
  return stage(league, importId, steps.concat(rest), () => {
    const before = settingsOf(league);
    const moved = applySettings(league, at(archive.league, 0));
    db.delete(seasons).where(eq(seasons.id, ownSeason.id)).run();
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
  return {
    settings: digestOf(JSON.stringify(settingsOf(league))),
    weeks: digestOf(JSON.stringify([seasonsOf(league), played, live, lastScore])),
  };
}

/** Puts back what `moveIn` replaced. Its rows are removed afterwards, like those of every import. */
export function moveOut(
  league: League,
  { before, season, after }: NonNullable<Replaced["league"]>,
): "restored" | "changed since" {
  const { db, id: leagueId } = league;
  const now = digestsOf(league);
  if (now.weeks !== after.weeks) {
    throw new Refusal(
      "The league has had sign-ups, scores or changes to its weeks since it moved in, and an undo would lose them. Nothing was removed. To start afresh, set up a new channel.",
      "setup",
    );
  }
  db.insert(seasons).values({ leagueId, name: season }).run();
  const own = db.select({ id: channels.id }).from(channels).where(eq(channels.leagueId, leagueId));
  // Every week is the import's, so no post about a week may outlive it.
  for (const { id, subject } of db.select().from(posts).where(inArray(posts.channelId, own)).all()) {
    if ("weekId" in subject) db.delete(posts).where(eq(posts.id, id)).run();
  }
  if (now.settings !== after.settings) return "changed since";
  applySettings(league, before);
  return "restored";
}
