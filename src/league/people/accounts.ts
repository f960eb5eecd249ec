// Keeps the league's chat accounts, and which player each account belongs to.

import { and, eq, getTableColumns } from "drizzle-orm";
import { asName, fold } from "../../base/names.js";
import type { Db } from "../../db/db.js";
import { findRow, findRows, insertAndRead, updateRows } from "../../db/rows.js";
import { accounts, channels, players } from "../../db/schema/index.js";
import type { Channel, League, Platform } from "../league.js";
import { type Player, removedNamed, roster, rosterNamed } from "./roster.js";

export type Account = typeof accounts.$inferSelect;

/** A user of Discord, Slack or the terminal, as that platform identifies them. */
export interface Person {
  platform: Platform;
  id: string;
  name: string;
  admin?: boolean;
  /**
   * True in the terminal, where people have only a name, so a matching name is enough to claim a player's
   * record.
   */
  nameIsProof?: true;
}

/**
 * The person who sent a command, with their account and player in this league. Both are null for someone new
 * to the league.
 */
export interface Caller {
  person: Person;
  account: Account | null;
  player: Player | null;
  organiser: boolean;
}

export function callerOf(league: League, person: Person): Caller {
  const { db, id: leagueId } = league;
  const account = findRow(db, accounts, { leagueId, platform: person.platform, userId: person.id }) ?? null;
  const player = account?.playerId ? findRow(db, players, { id: account.playerId }) : undefined;
  const [namesake, another] = person.nameIsProof && !player ? claimable(league, person, person.name) : [];
  return {
    person,
    account,
    player: player ?? (namesake && !another ? namesake : null),
    // A platform admin is always an organiser, so that a league cannot be left without one.
    organiser: person.admin === true || account?.organiser === true,
  };
}

/** Returns the person's account in this league, creating it if they have none yet. */
export function accountFor(league: League, person: Person): Account {
  const { account, player } = callerOf(league, person);
  if (account) return account;
  const row = {
    leagueId: league.id,
    platform: person.platform,
    userId: person.id,
    name: asName(person.name),
  };
  return insertAndRead(league.db, accounts, { ...row, playerId: player?.id });
}

export function accountsOf({ db, id }: League): Account[] {
  return findRows(db, accounts, { leagueId: id });
}

/**
 * Returns the players of this name who have no account yet on the person's platform. Removed players are
 * considered only if nobody on the roster has the name.
 */
export function claimable(league: League, person: Person, name: string): Player[] {
  const current = rosterNamed(league, name);
  return withoutAccount(league, person, current.length > 0 ? current : removedNamed(league, name));
}

/**
 * Returns the players with no account whom this chat name could stand for, as "Kit", "kitfox82" and "Chris Fox"
 * could for Kit Fox.
 */
export function claimableByLikeness(league: League, person: Person, name: string): Player[] {
  const wordsOf = (text: string): string[] => fold(text).match(/\p{L}+/gu) ?? [];
  const typed = wordsOf(name);
  const like = roster(league).filter((player) => {
    const own = wordsOf(player.name);
    const isPart = typed.every((word, n) =>
      own.some((whole) => (n > 0 ? whole.startsWith(word) : whole === word)),
    );
    const startsWith = own.length > 1 && typed.join("").startsWith(own.join(""));
    return (
      typed.length > 0 &&
      (isPart ||
        startsWith ||
        (typed.length > 1 && own.length > 1 && typed.at(-1) === own.at(-1)) ||
        (own.length === 1 && own[0] === typed[0]))
    );
  });
  return withoutAccount(league, person, like);
}

export function withoutAccount(league: League, { platform }: Person, players: readonly Player[]): Player[] {
  if (players.length === 0) return [];
  const held = new Set(
    accountsOf(league).flatMap((account) => (account.platform === platform ? account.playerId : [])),
  );
  return players.filter(({ id }) => !held.has(id));
}

export function makeOrganiser(league: League, person: Person): void {
  updateRows(league.db, accounts, { id: accountFor(league, person).id }, { organiser: true });
}

export function setMentions(league: League, person: Person, on: boolean): void {
  updateRows(league.db, accounts, { id: accountFor(league, person).id }, { mentionsOff: !on });
}

/** Returns one channel, on the person's platform, for each league in which they have an account. */
export function channelsOfPerson(db: Db, { platform, id }: Pick<Person, "platform" | "id">): Channel[] {
  return db
    .select(getTableColumns(channels))
    .from(accounts)
    .innerJoin(
      channels,
      and(eq(channels.leagueId, accounts.leagueId), eq(channels.platform, accounts.platform)),
    )
    .where(and(eq(accounts.platform, platform), eq(accounts.userId, id)))
    .groupBy(channels.leagueId)
    .all();
}
