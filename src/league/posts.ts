// Queues posts in the outbox. Call these functions in the same transaction as the change that the post
// reports.

import { and, between, desc, eq, gt, inArray, ne, not, type SQL, sql } from "drizzle-orm";
import { idsOf } from "../base/lists.js";
import { perDatabase } from "../db/db.js";
import { deleteRows, findRow } from "../db/rows.js";
import {
  channels,
  moneyEntries,
  type Notice,
  posts,
  type Shared,
  type StrayScores,
  type Subject,
  weeks,
} from "../db/schema/index.js";
import { channelsOf, type League, type Platform } from "./league.js";

type WeekPost = Exclude<Extract<Subject, { weekId: number }>["kind"], "pointer">;

const OF_TEAMS: WeekPost[] = ["teams", "opener", "board"];
const OF_RESULTS: WeekPost[] = ["result", "standings", "awards"];

const oneMoreChange = { stale: sql`${posts.stale} + 1` };

const queries = perDatabase((db) => ({
  put: db
    .insert(posts)
    .values({
      channelId: sql.placeholder("channel"),
      key: sql.placeholder("key"),
      subject: sql.placeholder("subject"),
    })
    .onConflictDoUpdate({ target: [posts.channelId, posts.key], set: oneMoreChange })
    .prepare(),
  refresh: db
    .update(posts)
    .set(oneMoreChange)
    .where(
      and(
        inArray(
          posts.channelId,
          db
            .select({ id: channels.id })
            .from(channels)
            .where(eq(channels.leagueId, sql.placeholder("league"))),
        ),
        inArray(posts.key, sql`(select value from json_each(${sql.placeholder("keys")}))`),
      ),
    )
    .prepare(),
}));

/** Adds a post, or counts a change to the post that has its key already. */
function put({ db }: League, channel: number, key: string | null, subject: Subject): void {
  queries(db).put.run({ channel, key, subject });
}

/**
 * Queues one of a week's posts for every channel of the league. Where the post already exists, it is edited.
 */
export function announce(league: League, kind: WeekPost, { id: weekId }: { id: number }): void {
  for (const { id } of channelsOf(league)) put(league, id, `${kind}:${weekId}`, { kind, weekId });
}

function refreshKeys({ db, id }: League, keys: readonly string[]): void {
  queries(db).refresh.run({ league: id, keys: JSON.stringify(keys) });
}

/** Queues an edit of one of a week's posts in the channels that already have it. No new post is made. */
export function refresh(league: League, kind: WeekPost, { id }: { id: number }): void {
  refreshKeys(league, [`${kind}:${id}`]);
}

/** Has those of the league's posts that meet a condition made afresh. */
export function refreshWhere(league: League, condition: SQL): void {
  const ours = inArray(posts.channelId, idsOf(channelsOf(league)));
  league.db.update(posts).set(oneMoreChange).where(and(ours, condition)).run();
}

function refreshPointers(league: League, { id }: { id: number }): void {
  refreshWhere(league, between(posts.key, `pointer:${id}:`, `pointer:${id};`));
}

/** Queues an edit of every post that shows the week's teams or depends on whether they are playing. */
export function refreshTeams(league: League, week: { id: number }): void {
  for (const kind of OF_TEAMS) refresh(league, kind, week);
  refreshPointers(league, week);
}

/**
 * Queues the opening message of a new score thread. The opening message of any earlier thread for that week
 * is no longer updated.
 */
export function announceOpener(league: League, channelId: number, weekId: number): void {
  const key = `opener:${weekId}`;
  deleteRows(league.db, posts, { channelId, key });
  put(league, channelId, key, { kind: "opener", weekId });
}

/**
 * Queues the reply that points to the score thread, for scores that were posted outside it. A message gets
 * only one such reply, however often it is edited.
 */
export function queuePointer({ db }: League, channelId: number, stray: StrayScores): void {
  const subject: Subject = { kind: "pointer", ...stray };
  db.insert(posts)
    .values({ channelId, key: `pointer:${stray.weekId}:${stray.externalId}`, subject })
    .onConflictDoUpdate({ target: [posts.channelId, posts.key], set: { subject, ...oneMoreChange } })
    .run();
}

export function share(league: League, channelId: number, shared: Shared): void {
  put(league, channelId, null, { kind: "shared", ...shared });
}

/** How many of the latest weeks are redrawn when something that they show changes. Older posts stay as they were. */
const RECENT_WEEKS = 4;

/** The league's weeks that meet the conditions, latest first. `most` is -1 for all of them. */
function weeksWhere({ db, id }: League, most: number, ...where: SQL[]) {
  return db
    .select({ id: weeks.id })
    .from(weeks)
    .where(and(eq(weeks.leagueId, id), ...where))
    .orderBy(desc(weeks.date))
    .limit(most)
    .all();
}

/**
 * Queues edits of the result, standings and awards posts of the week on `since` and of the latest few weeks
 * after it, since those show the season so far.
 */
export function refreshSeason(league: League, seasonId: number, since = ""): void {
  const ofSeason = eq(weeks.seasonId, seasonId);
  const changed = weeksWhere(league, -1, ofSeason, eq(weeks.date, since));
  const later = weeksWhere(league, RECENT_WEEKS, ofSeason, gt(weeks.date, since), ne(weeks.state, "open"));
  for (const week of [...changed, ...later]) for (const kind of OF_RESULTS) refresh(league, kind, week);
  checkPayouts(league);
}

/**
 * Queues a check, run by the outbox, of whether a change to the results has reduced winnings that were
 * already paid out.
 */
function checkPayouts(league: League): void {
  if (!findRow(league.db, moneyEntries, { leagueId: league.id, kind: "payout" })) return;
  for (const { id } of channelsOf(league))
    queries(league.db).put.run({ channel: id, key: "books", subject: { kind: "books" } });
}

/**
 * Queues edits of the posts that may show a player's name, for the weeks under way and the latest few
 * finished weeks.
 */
export function refreshRecentWeeks(league: League): void {
  const live = inArray(weeks.state, ["open", "paired"]);
  const underWay = weeksWhere(league, RECENT_WEEKS, live);
  const recent = [...underWay, ...weeksWhere(league, RECENT_WEEKS, not(live))];
  refreshKeys(
    league,
    recent.flatMap(({ id }) => ["signup", ...OF_TEAMS, ...OF_RESULTS].map((kind) => `${kind}:${id}`)),
  );
  for (const week of underWay) refreshPointers(league, week);
}

/**
 * Queues a one-off notice for every channel of the league, or with `platform`, only for the channels on that
 * platform.
 */
export function notify(league: League, { platform, ...notice }: Notice & { platform?: Platform }): void {
  for (const channel of channelsOf(league)) {
    if (platform && platform !== channel.platform) continue;
    put(league, channel.id, null, { kind: "notice", ...notice });
  }
}

/**
 * Queues an update of the tick on a score message, or of the bot's reply to it, to match the message's
 * current text.
 */
export function queueResponse(
  league: League,
  kind: "tick" | "reply",
  channelId: number,
  messageId: number,
): void {
  put(league, channelId, `${kind}:${messageId}`, { kind, messageId });
}
