// From the words for people ("Sam", "my partner", "the rest of us") to players.
import { Refusal } from "../base/refusal.js";
import type { Clause } from "./clauses.js";
import type { CardInPlay } from "./placing.js";
import { is, type Token } from "./token.js";
import type { Names } from "./tokens.js";

/** The players whom a message may be about, and their cards. */
export interface Players<P> extends Names {
  /** Null stands for the writer. Refuses a name that is unknown, ambiguous, or not the writer's to post for. */
  resolve(typed: string | null): P;
  cardOf(player: P): CardInPlay;
  /** The players whom the writer may mean by a name: all who have it, or else whoever has the name most like it. */
  candidates?(typed: string): P[];
  /** The other players in the writer's team. */
  partners?(): P[];
  /** Everyone in the writer's playing group, the writer first. */
  group?(): P[];
}

export const WHOSE = "Whose scores are those? Put the name first, like this: Sam 4 5 3";

/** Refuses a word that could mean anybody, and a name that is not a player's. */
export function playersMeant<P>(person: Token, clauses: readonly Clause[], players: Players<P>): P[] {
  if (is(person, "me")) return [players.resolve(null)];
  if (is(person, "name", "stranger")) return [players.resolve(person.text)];
  if (is(person, "everyone")) return players.group?.() ?? [players.resolve(null)];
  if (is(person, "partner", "bothOfUs")) {
    const [partner, another] = players.partners?.() ?? [];
    if (partner === undefined || another !== undefined)
      throw new Refusal("Which partner? Put the name first, like this: Sam 4 5 3");
    return is(person, "bothOfUs") ? [players.resolve(null), partner] : [partner];
  }
  const people = clauses.flatMap(({ tokens }) => tokens.flatMap((token) => token.people ?? []));
  const named = people
    .slice(0, people.indexOf(person))
    .findLast((one) => is(one, "name", "stranger", "partner"));
  if (is(person, "them") && named) return playersMeant(named, clauses, players);
  const apart = people.flatMap((one) =>
    is(one, "name", "me", "partner") ? playersMeant(one, clauses, players) : [],
  );
  const rest = players.group?.().filter((player) => !apart.includes(player)) ?? [];
  if (!is(person, "others") || apart.length === 0 || rest.length === 0) throw new Refusal(WHOSE);
  return rest;
}
