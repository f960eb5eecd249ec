// Issues and redeems one-time codes, which tie two chat accounts to one player or two channels to one league.

import { randomInt } from "node:crypto";
import { range } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { type Db, transact } from "../../db/db.js";
import { deleteRows, findRow, insertRow, updateRows } from "../../db/rows.js";
import { accounts, channels, leagues, linkCodes } from "../../db/schema/index.js";
import { teesOf } from "../courses/finding.js";
import { storedRounds } from "../handicaps/records.js";
import { channelsOf, findChannel, type League, loadLeague } from "../league.js";
import {
  type Account,
  accountFor,
  type Caller,
  callerOf,
  makeOrganiser,
  type Person,
} from "../people/accounts.js";
import { tieAccount } from "../people/editing.js";
import { playerFor } from "../people/joining.js";
import { requireMaySetUp, requireOrganiser } from "../people/rights.js";
import { everyone, type Player, playerLookup } from "../people/roster.js";
import { announce } from "../posts.js";
import { stepsToClearStaged } from "../staged.js";
import { hasStarted } from "../week/cards.js";
import { hasTeams, weeksIn } from "../week/finding.js";
import { mergePlayers } from "./merging.js";

export const CODE_MINUTES = 10;

/** The characters of a code, without the letters and digits that look alike. */
const ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789";

export interface Link {
  code: string;
  kind: (typeof linkCodes.$inferSelect)["kind"];
  issuer: Account;
}

export function issueCode(league: League, caller: Caller, kind: Link["kind"]): string {
  const { db, now } = league;
  return transact(db, () => {
    if (kind === "channel") requireOrganiser(caller, "link two channels");
    else if (caller.player || !caller.organiser) playerFor(league, caller);
    const accountId = accountFor(league, caller.person).id;
    deleteRows(db, linkCodes, { accountId, kind });
    const code = range(0, 8)
      .map(() => ALPHABET[randomInt(ALPHABET.length)])
      .join("");
    insertRow(db, linkCodes, { code, accountId, kind, expiresAt: now + CODE_MINUTES * 60_000 });
    return code;
  });
}

export function findLink(db: Db, typed: string, now: number): Link {
  const code = typed.toUpperCase().replace(/[\s-]/g, "");
  const found = findRow(db, linkCodes, { code });
  const issuer = found && findRow(db, accounts, { id: found.accountId });
  if (!issuer || found.expiresAt < now) {
    throw new Refusal(
      `That code is wrong, used or more than ${CODE_MINUTES} minutes old. Get a new one where you got it.`,
      "link",
    );
  }
  return { code, kind: found.kind, issuer };
}

function spend(db: Db, { code }: Link): void {
  deleteRows(db, linkCodes, { code });
}

/**
 * Ties the caller's account and the code's issuer to the same player. If either account is an organiser, both
 * become one.
 */
export function linkAccounts(league: League, caller: Caller, link: Link): Player | null {
  const { db } = league;
  const { issuer } = link;
  if (issuer.leagueId !== league.id) {
    throw new Refusal(
      "That code is from another league. An organiser must link the two channels first.",
      "link channel:true",
    );
  }
  if (issuer.id === caller.account?.id)
    throw new Refusal("That code is for your other account. Use it on the other platform.");
  return transact(db, () => {
    spend(db, link);
    const other = issuer.playerId === null ? null : playerLookup(league)(issuer.playerId);
    const player = other ?? caller.player;
    if (other && caller.player && other.id !== caller.player.id) {
      // If both accounts are on the same platform, the code was probably copied from the chat by someone
      // else. A merge cannot be undone, so it is refused.
      if (issuer.platform === caller.person.platform && storedRounds(league, caller.player).length > 0) {
        throw new Refusal(
          `That code is ${other.name}'s, and you have rounds of your own as ${caller.player.name}. If both are you, ask an organiser to merge them.`,
        );
      }
      mergePlayers(league, caller.player, other, "own");
    }
    if (player) tieAccount(league, player, caller.person);
    const own = accountFor(league, caller.person);
    const shared = { playerId: player?.id, organiser: own.organiser || issuer.organiser };
    for (const { id } of [own, issuer]) updateRows(db, accounts, { id }, shared);
    return player;
  });
}

/**
 * Adds a channel to the league that issued the link code. The person who enters the code becomes an
 * organiser.
 */
export function linkChannel(
  db: Db,
  now: number,
  channelId: string,
  person: Person & { maySetUp: boolean },
  link: Link,
): League {
  return transact(db, () => {
    const existing = findChannel(db, person.platform, channelId);
    if (existing?.leagueId === link.issuer.leagueId)
      throw new Refusal("This channel is in that league already. Use the code in the other channel.");
    if (existing) deleteEmptyLeague(loadLeague(db, existing.leagueId, now), person);
    else requireMaySetUp(person);
    spend(db, link);
    const league = loadLeague(db, link.issuer.leagueId, now);
    insertRow(db, channels, { leagueId: league.id, platform: person.platform, externalId: channelId });
    makeOrganiser(league, person);
    for (const week of weeksIn(league, "open", "paired")) {
      announce(league, hasTeams(week) ? "teams" : "signup", week);
      if (hasStarted(league, week)) announce(league, "board", week);
    }
    return league;
  });
}

/**
 * Deletes a league that was set up in this channel by mistake, so that the channel can be linked. Refuses if
 * that league has any players, courses or other channels.
 */
function deleteEmptyLeague(league: League, person: Person): void {
  requireOrganiser(callerOf(league, person), "link two channels");
  if (everyone(league).length + teesOf(league).length > 0 || channelsOf(league).length > 1) {
    throw new Refusal(
      `This channel has a league of its own, ${league.name}. Use the code in a channel that has none.`,
    );
  }
  for (const step of stepsToClearStaged(league)) step();
  deleteRows(league.db, leagues, { id: league.id });
}
