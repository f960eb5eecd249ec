// Decides whose scores a statement gives: from the words for people ("Sam", "my partner", "the rest of us") to players.
import { orRefusal, Refusal } from "../base/refusal.js";
import { quote } from "../base/words.js";
import { unknownLabel } from "./leftovers.js";
import type { CardInPlay } from "./placing.js";
import type { Parsed, Statement } from "./statement.js";
import { has, is, type Token } from "./token.js";
import type { Names } from "./tokens.js";

/** The players whom a message may be about, and their cards. */
export interface Players<P> extends Names {
  /** Null stands for the writer. Refuses a name that is unknown, ambiguous, or not the writer's to post for. */
  resolve(typed: string | null): P;
  cardOf(player: P): CardInPlay;
  /** The players whom the writer may mean by a word: all who have that name, or else whoever has the one most like it. */
  candidates?(typed: string): P[];
  /** The other players in the writer's team. */
  partners?(): P[];
  /** The other players in the writer's playing group. */
  companions?(): P[];
}

/** A parsed message, and the players whom it may be about. */
export interface Scene<P> extends Parsed {
  players: Players<P>;
}

export interface Ownership<P> {
  /** The sets of players that may own the scores, likeliest first. */
  owners: P[][];
  doubt?: Refusal;
  /** The name that the scores were given for, if it is not that of a player in the week. */
  stranger?: string;
}

export const WHOSE = "Whose scores are those? Put the name first, like this: Sam 4 5 3";

/** With no people, the writer is meant. Refuses a word that could mean anybody, and a name that is not a player's. */
export function playersMeant<P>(people: readonly Token[] | undefined, scene: Scene<P>): P[] {
  const { players, clauses } = scene;
  const everyone = clauses.flatMap(({ tokens }) => tokens.flatMap((token) => token.people ?? []));
  const meant = (person: Token): P[] => {
    if (is(person, "me")) return [players.resolve(null)];
    if (is(person, "name", "stranger")) return [players.resolve(person.text)];
    if (is(person, "partner", "bothOfUs")) {
      const [partner, another] = players.partners?.() ?? [];
      if (partner === undefined || another !== undefined)
        throw new Refusal("Which partner? Put the name first, like this: Sam 4 5 3");
      return is(person, "bothOfUs") ? [players.resolve(null), partner] : [partner];
    }
    const named = everyone
      .slice(0, everyone.indexOf(person))
      .findLast((one) => is(one, "name", "stranger", "partner"));
    if (is(person, "them") && named) return meant(named);
    const group = [players.resolve(null), ...(players.companions?.() ?? [])];
    if (is(person, "everyone") && !clauses.some(({ opening }) => has(opening, "except"))) return group;
    const apart = everyone.flatMap((one) => (is(one, "name", "me", "partner") ? meant(one) : []));
    const rest = group.filter((player) => !apart.includes(player));
    if (!is(person, "others", "everyone") || apart.length === 0 || rest.length === 0)
      throw new Refusal(WHOSE);
    return rest;
  };
  return people ? [...new Set(people.flatMap(meant))] : [players.resolve(null)];
}

/** Scores that are given for a name are never offered for a player who has another name. */
export function ownersOf<P>(statement: Statement, scene: Scene<P>): Ownership<P> {
  const { people, order } = statement;
  const candidates = ({ text }: Token): P[][] => scene.players.candidates?.(text).map((one) => [one]) ?? [];
  const named = orRefusal(() => playersMeant(people, scene));
  const [name, another] = people ?? [];
  if (named instanceof Refusal && name && !is(name, "me")) {
    const owners = is(name, "name") && !another ? candidates(name) : [];
    const isNewcomer = owners.length === 0 && !another && is(name, "name", "stranger") && !is(name, "person");
    return { owners, doubt: named, stranger: isNewcomer ? name.text : undefined };
  }
  // Scores that name nobody may belong to anyone whom the message mentions, or to a word that is a nickname.
  const mentions = people
    ? []
    : scene.unused.filter(({ token }) => has(token.people, "name", "partner", "stranger"));
  const label = unknownLabel(statement, scene);
  const isForSub = mentions.some(
    (one) => one.order < order && has(one.token.people, "stranger") && has(one.clause.tokens, "caveat"),
  );
  const others = mentions.map(({ token }) =>
    orRefusal(() =>
      playersMeant(
        token.people?.filter((one) => !is(one, "me")),
        scene,
      ),
    ),
  );
  const players = [...(label ? candidates(label) : []), ...others, isForSub ? [] : named];
  const owners = [...new Set(players.flatMap((some) => (some instanceof Refusal ? [] : some)))];
  const isKnown = !label && !isForSub && !others.some((one) => one instanceof Refusal);
  if (isKnown && named instanceof Refusal && owners.length === 0) return { owners: [], doubt: named };
  if (isKnown && !(named instanceof Refusal) && owners.length === named.length) return { owners: [named] };
  const cause = label
    ? `I don't know what ${quote(label.text)} means here.`
    : owners.length > 0
      ? "Whose scores are those?"
      : WHOSE;
  return { owners: owners.map((one) => [one]), doubt: new Refusal(cause) };
}
