// Builds the mentions that notify players and organisers in a post.
import { groupBy } from "../base/lists.js";
import type { Span } from "../chat/message.js";
import type { League } from "../league/league.js";
import { type Account, accountsOf } from "../league/people/accounts.js";
import { everyone } from "../league/people/roster.js";

export function mention(name: string, accounts: readonly Pick<Account, "platform" | "userId">[]): Span {
  return {
    kind: "mention",
    name,
    userIds: Object.fromEntries(accounts.map(({ platform, userId }) => [platform, userId])),
  };
}

function withCommas(spans: readonly Span[]): Span[] {
  return spans.flatMap((span, n) => (n === 0 ? [span] : [", ", span]));
}

/**
 * Returns mentions of these players, separated by commas. A player who has turned mentions off is named but
 * not notified.
 */
export function mentionPlayers(league: League, ids: readonly number[]): Span[] {
  const willing = groupBy(
    accountsOf(league).filter(({ mentionsOff }) => !mentionsOff),
    ({ playerId }) => playerId,
  );
  const wanted = new Set(ids);
  return withCommas(
    everyone(league).flatMap(({ id, name }) => (wanted.has(id) ? mention(name, willing.get(id) ?? []) : [])),
  );
}

/**
 * Returns mentions of the organisers. They are notified even with mentions turned off, since they are
 * mentioned only for things that nobody else can do.
 */
export function mentionOrganisers(league: League): Span[] {
  const people = groupBy(
    accountsOf(league).filter(({ organiser }) => organiser),
    ({ playerId, name }) => playerId ?? name,
  );
  return withCommas([...people.values()].map((own) => mention(own[0]?.name ?? "Organiser", own)));
}
