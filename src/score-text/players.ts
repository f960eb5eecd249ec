// From the words for people ("Sam", "my partner", "the rest of us") to players.
import { Refusal } from "../base/refusal.js";
import type { Sheet } from "./placing.js";
import type { Doubt } from "./remarks.js";
import type { Parsed, Statement } from "./statements.js";
import type { Token } from "./tokens.js";

/** Who a message may be about. Names may be mentions, `<@id>`. */
export interface Audience<P> {
  /** Whether the words are somebody's name, even if not one that this writer may use. */
  isName(typed: string): boolean;
  /** Null stands for the writer. Refuses a name that is unknown, ambiguous or not theirs to post for. */
  resolve(typed: string | null): P;
  sheetOf(player: P): Sheet;
  /** Those whom the writer may mean by a name: all who have it, or else whoever has the one most like it. */
  candidates?(typed: string): P[];
  /** The others in the writer's team. */
  partners?(): P[];
  /** Everyone in the writer's playing group, the writer first. */
  group?(): P[];
}

const WHOSE = "Whose scores are those? Put the name first, like this: Sam 4 5 3";

export function commandMeantBy<P>(person: Token, parsed: Parsed, audience: Audience<P>): P[] {
  if (person.kind === "me") return [audience.resolve(null)];
  if (person.kind === "name") return [audience.resolve(person.text)];
  if (person.kind === "everyone") return audience.group?.() ?? [audience.resolve(null)];
  const people = parsed.clauses.flatMap(({ parts }) =>
    parts.flatMap((part) => (part.kind === "who" ? part.people : [])),
  );
  if (person.kind === "others") {
    const named = people.filter(({ kind }) => kind === "name" || kind === "me" || kind === "partner");
    const apart = named.flatMap((one) => commandMeantBy(one, parsed, audience));
    const rest = audience.group?.().filter((player) => !apart.includes(player)) ?? [];
    if (apart.length === 0 || rest.length === 0) throw new Refusal(WHOSE);
    return rest;
  }
  if (person.kind === "someone") throw new Refusal(WHOSE);
  if (person.kind === "them") {
    const named = people
      .slice(0, people.indexOf(person))
      .findLast(({ kind }) => kind === "name" || kind === "partner");
    if (!named) throw new Refusal(WHOSE);
    return commandMeantBy(named, parsed, audience);
  }
  const [partner, another] = audience.partners?.() ?? [];
  if (partner === undefined || another !== undefined)
    throw new Refusal("Which partner? Put the name first, like this: Sam 4 5 3");
  return person.kind === "bothOfUs" ? [audience.resolve(null), partner] : [partner];
}

/** Those named first, and otherwise the writer and their group. */
export function possibleOwners<P>(
  { people, stranger }: NonNullable<Doubt["whose"]>,
  playersOf: (people: readonly Token[]) => P[],
  audience: Audience<P>,
): P[] {
  const named = people.flatMap((one) => unlessRefused(() => playersOf([one])) ?? []);
  const alike = (stranger && audience.candidates?.(stranger)) || [];
  if (alike.length > 1) return alike;
  named.push(...alike);
  const group = audience.group?.() ?? [];
  const owners = [...new Set([...named, ...(named.length > 0 ? group.slice(0, 1) : group)])];
  return owners.length > 0 ? owners : [audience.resolve(null)];
}

export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** For a word that may be a name, the audience can say best that there is nobody of that name. */
export function causeOf({ cause, whose }: Doubt, audience: Audience<unknown>): string {
  try {
    if (whose?.stranger) audience.resolve(whose.stranger);
    return cause;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.message;
  }
}

/** "Mike", where there are two. */
export function whichOfSeveral({ people }: Statement, audience: Audience<unknown>): Doubt | undefined {
  const [only, another] = people ?? [];
  if (only?.kind !== "name" || another || (audience.candidates?.(only.text).length ?? 0) < 2)
    return undefined;
  return { cause: WHOSE, whose: { people: [], stranger: only.text } };
}
