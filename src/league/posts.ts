// Puts posts in the outbox. Call these in the transaction of the change that they tell of.
import { and, between, desc, eq, gt, inArray, ne, not, type SQL, sql } from "drizzle-orm";
import { perDatabase } from "../db/db.js";
import {
  channels,
  entries,
  type Notice,
  posts,
  type Shared,
  type StrayScores,
  type Subject,
  signups,
  weeks,
} from "../db/schema/index.js";
import { channelsOf, type League, type Platform } from "./league.js";

type WeekPost = Exclude<Extract<Subject, { weekId: number }>["kind"], "pointer">;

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
        eq(posts.key, sql.placeholder("key")),
      ),
    )
    .prepare(),
}));

/** Posts it in every channel of the league, or edits it where it stands already. */
export function announce(league: League, kind: WeekPost, { id: weekId }: { id: number }): void {
  for (const { id } of channelsOf(league)) {
    queries(league.db).put.run({ channel: id, key: `${kind}:${weekId}`, subject: { kind, weekId } });
  }
}

/** Edits it where it stands, and posts it nowhere new. */
export function refresh(league: League, kind: WeekPost, { id }: { id: number }): void {
  queries(league.db).refresh.run({ league: league.id, key: `${kind}:${id}` });
}

/** Every post that shows the week's teams, or depends on whether they are playing. */
export function refreshTeams(league: League, week: { id: number }): void {
  for (const kind of ["teams", "opener", "board"] as const) refresh(league, kind, week);
  const ours = channelsOf(league).map(({ id }) => id);
  league.db
    .update(posts)
    .set(oneMoreChange)
    .where(
      and(inArray(posts.channelId, ours), between(posts.key, `pointer:${week.id}:`, `pointer:${week.id};`)),
    )
    .run();
}

/** Posts the opening message in a new score thread. An earlier thread's is left as it stands. */
export function announceOpener({ db }: League, channelId: number, weekId: number): void {
  const key = `opener:${weekId}`;
  db.delete(posts)
    .where(and(eq(posts.channelId, channelId), eq(posts.key, key)))
    .run();
  queries(db).put.run({ channel: channelId, key, subject: { kind: "opener", weekId } });
}

/** A message has one pointer, however often it is heard or edited. */
export function queuePointer({ db }: League, channelId: number, stray: StrayScores): void {
  const subject: Subject = { kind: "pointer", ...stray };
  db.insert(posts)
    .values({ channelId, key: `pointer:${stray.weekId}:${stray.externalId}`, subject })
    .onConflictDoUpdate({ target: [posts.channelId, posts.key], set: { subject, ...oneMoreChange } })
    .run();
}

export function share(league: League, channelId: number, shared: Shared): void {
  queries(league.db).put.run({ channel: channelId, key: null, subject: { kind: "shared", ...shared } });
}

/** How many of the latest weeks are redrawn when something that they show changes. Older posts stay as they were. */
const RECENT_WEEKS = 4;

/** The latest first. `most` is -1 for all. */
function weeksWhere({ db, id }: League, most: number, ...where: SQL[]) {
  return db
    .select({ id: weeks.id, seasonId: weeks.seasonId })
    .from(weeks)
    .where(and(eq(weeks.leagueId, id), ...where))
    .orderBy(desc(weeks.date))
    .limit(most)
    .all();
}

function refreshResults(league: League, week: { id: number }): void {
  refresh(league, "result", week);
  refresh(league, "standings", week);
}

/** The result and standings of the week on `since`, and the latest after it, which show the season so far. */
export function refreshSeason(league: League, seasonId: number, since = ""): void {
  const ofSeason = eq(weeks.seasonId, seasonId);
  const changed = weeksWhere(league, -1, ofSeason, eq(weeks.date, since));
  const later = weeksWhere(league, RECENT_WEEKS, ofSeason, gt(weeks.date, since), ne(weeks.state, "open"));
  for (const week of [...changed, ...later]) refreshResults(league, week);
}

/** The posts that may show the player: those of the weeks under way and of the latest others, or else of all. */
export function refreshWeeksOf(
  league: League,
  player: { id: number },
  reach: "recent" | "all" = "recent",
): void {
  const { db } = league;
  const isIn = (table: typeof signups | typeof entries, week: { id: number }): boolean =>
    db
      .select({ id: table.id })
      .from(table)
      .where(and(eq(table.weekId, week.id), eq(table.playerId, player.id)))
      .get() !== undefined;
  const live = inArray(weeks.state, ["open", "paired"]);
  const most = reach === "all" ? -1 : RECENT_WEEKS;
  const hasPlayedIn = (seasonId: number): boolean =>
    db
      .select({ id: entries.id })
      .from(entries)
      .innerJoin(weeks, eq(weeks.id, entries.weekId))
      .where(and(eq(entries.playerId, player.id), eq(weeks.seasonId, seasonId)))
      .orderBy(desc(entries.id))
      .get() !== undefined;
  for (const week of [...weeksWhere(league, most, live), ...weeksWhere(league, most, not(live))]) {
    if (isIn(signups, week)) refresh(league, "signup", week);
    if (isIn(entries, week)) refreshTeams(league, week);
    if (hasPlayedIn(week.seasonId)) refreshResults(league, week);
  }
}

/** Says something once, in every channel of the league or only in those on one platform. */
export function notify(league: League, { platform, ...notice }: Notice & { platform?: Platform }): void {
  for (const channel of channelsOf(league)) {
    if (platform && platform !== channel.platform) continue;
    queries(league.db).put.run({ channel: channel.id, key: null, subject: { kind: "notice", ...notice } });
  }
}

/** Brings the tick on a score message, or the bot's reply to it, into line with how it now reads. */
export function queueResponse(
  league: League,
  kind: "tick" | "reply",
  channelId: number,
  messageId: number,
): void {
  queries(league.db).put.run({
    channel: channelId,
    key: `${kind}:${messageId}`,
    subject: { kind, messageId },
  });
}
