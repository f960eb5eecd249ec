// What one statement takes over from its neighbours: their player, their holes, or their place.

import { at } from "../base/lists.js";
import type { Clause } from "./clauses.js";
import { hasRole, wordsOf } from "./clauses.js";
import { sizeOf } from "./runs.js";
import type { Statement } from "./statements.js";
import type { Token } from "./tokens.js";

/** "7: me 4, Sam 5" keeps its hole, "Sam 5 on 4, 6 on 5" its player, and "Ann 5, Sam 6 on 4" has its hole last. */
export function carryOn(statements: readonly Statement[]): void {
  for (const [place, statement] of statements.entries()) {
    const before = statements[place - 1];
    const isLike = (other: Statement): boolean =>
      sizeOf(other.run) === sizeOf(statement.run) && other.holes !== null;
    if (statement.people && !statement.holes) {
      statement.holes =
        (before && isLike(before)
          ? before
          : statements.slice(place).find((other) => other.people && isLike(other))
        )?.holes ?? null;
    } else if (
      !statement.people &&
      !statement.holes &&
      !before &&
      statements[1]?.people &&
      isLike(at(statements, 1)) &&
      statements[1].clause.line === statement.clause.line
    ) {
      statement.holes = statements[1].holes;
    }
    const { parts } = statement.clause;
    const isShared = wordsOf(parts.slice(0, parts.indexOf(statement.run))).some(({ text }) =>
      /^(both|all|each)$/i.test(text),
    );
    const isOneHole = statement.holes?.kind === "list" && statement.holes.numbers.length === 1;
    if (isShared && isOneHole && !statement.people) statement.doubtful = true;
    if (statement.people || !before?.people) continue;
    // After a line about several players, a line without a name could be anybody's.
    const lineBefore = statements.filter(({ clause }) => clause.line === before.clause.line);
    if (
      before.clause.line !== statement.clause.line &&
      new Set(lineBefore.map(({ people }) => people)).size > 1
    )
      statement.doubtful = true;
    const trailed =
      before.clause.parts.findIndex((part) => part.kind === "who") > before.clause.parts.indexOf(before.run);
    statement.people = before.people;
    if (!isSelf({ people: before.people }) && (trailed || !statement.holes)) statement.doubtful = true;
  }
}

/** In "5 on 4, 6 on 5 for Sam", the name at the end may be for both. */
export function carryBack(statements: readonly Statement[]): void {
  const place = statements.findIndex(({ people }) => people);
  const named = statements[place];
  if (!named?.people || isSelf({ people: named.people })) return;
  const { parts } = named.clause;
  const leads = parts.slice(0, parts.indexOf(named.run)).some(({ kind }) => kind === "who");
  const trails =
    parts.slice(parts.indexOf(named.run)).some(({ kind }) => kind === "who") ||
    place === statements.length - 1;
  for (const earlier of statements.slice(0, place)) {
    const isOtherHole =
      earlier.holes && named.holes && JSON.stringify(earlier.holes) !== JSON.stringify(named.holes);
    if (!leads && trails && isOtherHole) Object.assign(earlier, { people: named.people, doubtful: true });
  }
}

/** "5 6 4, no wait, 5 6 3" says one thing twice. */
export function withoutRetracted(statements: readonly Statement[], all: readonly Clause[]): Statement[] {
  return statements.filter((earlier, place) => {
    const later = statements[place + 1];
    if (!later) return true;
    const parts = all.flatMap((clause) => clause.parts);
    if (!hasRole(parts.slice(parts.indexOf(earlier.run), parts.indexOf(later.run)), "retract")) return true;
    later.doubtful = sizeOf(later.run) !== sizeOf(earlier.run) || later.holes !== null;
    if (later.doubtful) return true;
    Object.assign(later, {
      people: later.people ?? earlier.people,
      holes: earlier.holes,
      doubtful: earlier.doubtful,
    });
    return false;
  });
}

export function isSelf({ people }: { people: readonly Token[] }): boolean {
  return people.every(({ kind }) => kind === "me");
}
