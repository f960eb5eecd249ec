// Naming people so that they are notified.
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

/** Those who have turned their mentions off are only named. */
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

/** They are notified whatever they have chosen, since it is for something that only they can do. */
export function mentionOrganisers(league: League): Span[] {
  const people = groupBy(
    accountsOf(league).filter(({ organiser }) => organiser),
    ({ playerId, name }) => playerId ?? name,
  );
  return withCommas([...people.values()].map((own) => mention(own[0]?.name ?? "Organiser", own)));
}
