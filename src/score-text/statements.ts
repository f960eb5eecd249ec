// Gives each row of scores its players and its holes, from the words around it and from the rows beside it.

import { at, groupBy } from "../base/lists.js";
import { type Certainty, type Clause, certaintyOf, contentOf } from "./clauses.js";
import { type Holes, has, is, itemsOf, type Score, sizeOf, type Token } from "./token.js";

/** A token, with its clause and its place in the whole message. */
export interface Located {
  token: Token;
  clause: Clause;
  order: number;
}

/** A row of scores, or else a total, with what the message says of it. */
export interface Statement extends Located {
  certainty: Certainty;
  /** Undefined when nobody is named, which means the writer. */
  people?: Token[];
  holes?: Holes;
  /** The holes come from a story in another clause, as in "lost a ball on 4, made 7". */
  isBorrowed?: boolean;
  /** The score that the message says was wrong. */
  oldScore?: Score;
}

export interface Parsed {
  statements: Statement[];
  /** The names and holes that belong to no statement. */
  unused: Located[];
  /** The clauses, without those that are about other numbers, such as putts. */
  clauses: Clause[];
}

export const isWriter = (people: readonly Token[] = []): boolean => people.every((one) => is(one, "me"));

export function parse(all: readonly Clause[]): Parsed {
  const clauses: Clause[] = [];
  const located: Located[] = [];
  let statements: Statement[] = [];
  const hasRows = all.some(({ tokens }) => has(tokens, "row"));
  for (const [place, clause] of all.entries()) {
    const own = clause.tokens.map((token, n) => ({ token, clause, order: located.length + n }));
    const isPlain = contentOf(clause.tokens).length === 0;
    const found = own.flatMap((one): Statement[] => {
      if (is(one.token, "row")) return [{ ...one, certainty: certaintyOf(all, place, one.token) }];
      return is(one.token, "sum") && !hasRows && isPlain ? [{ ...one, certainty: "plain" }] : [];
    });
    // "Sam too" and "same on 5" repeat the row before them.
    const [previous, ditto] = [statements.at(-1), own.find(({ token }) => is(token, "same"))];
    if (previous && ditto && found.length === 0 && isPlain && has(clause.tokens, "who", "where"))
      found.push({ ...ditto, token: previous.token, certainty: previous.certainty });
    const scores = found.filter(({ certainty }) => certainty !== "other");
    const isAboutOthers = found.length > 0 ? scores.length === 0 : has(clause.tokens, "sideGame");
    // In "3 balls in the water on 4, made 9" the number is a quantity, but the hole is still the score's.
    const isStory =
      found.length > 0 &&
      !has(clause.tokens, "wish", "otherScore", "net") &&
      found.every(({ token }) => sizeOf(token) < 3);
    located.push(
      ...own.map((one) =>
        isAboutOthers && !(isStory && is(one.token, "where")) ? { ...one, token: NOTHING } : one,
      ),
    );
    if (!isAboutOthers) clauses.push(clause);
    statements.push(...scores);
  }
  statements = withoutReplaced(statements, located);
  const labels = (role: "who" | "where"): Located[] => located.filter(({ token }) => is(token, role));
  const unused = [
    ...attach(
      statements,
      labels("who").filter((label) => !isAddressed(label)),
      "people",
    ),
    ...attach(statements, labels("where"), "holes"),
  ];
  shareHoles(statements);
  sharePeople(statements);
  return { statements, unused, clauses };
}

const NOTHING: Token = { roles: [], text: "" };

/** In "5 6 4, no wait, 5 6 3" and "the 5 on 1 should be a 4", the second row takes the place of the first. */
function withoutReplaced(statements: readonly Statement[], located: readonly Located[]): Statement[] {
  const kept: Statement[] = [];
  for (const later of statements) {
    const earlier = kept.at(-1);
    const between = located.slice(earlier?.order, later.order).map(({ token }) => token);
    const link = between.findLast(
      (token) => !is(token, "a", "aside", "correction") || is(token, "was", "retract"),
    );
    const hasOwnHole =
      located.some(
        ({ token, clause, order }) => is(token, "where") && clause === later.clause && order > later.order,
      ) ||
      between.filter((token) => is(token, "where")).length > 1 ||
      is(between[between.indexOf(link ?? NOTHING) - 1], "who") ||
      is(between[between.indexOf(link ?? NOTHING) - 1], "leads");
    const replaces =
      earlier &&
      !hasOwnHole &&
      is(link, "retract", "shouldBe", "was", "to", "→") &&
      sizeOf(earlier.token) === sizeOf(later.token);
    const [old, another] = located.filter(({ token }) => is(token, "oldScore"));
    const oldScore = another || statements.length > 1 ? undefined : old?.token.score;
    if (!replaces) kept.push({ ...later, oldScore });
    else {
      const certainty = later.certainty === "plain" ? "plain" : "doubtful";
      kept[kept.length - 1] = {
        ...earlier,
        token: later.token,
        certainty,
        oldScore: is(link, "retract") ? undefined : itemsOf(earlier.token)[0]?.score,
      };
    }
  }
  return kept;
}

/** Whether a name is only spoken to or of: "thanks Sam", "played with Sam". */
function isAddressed({ token, clause: { tokens } }: Located): boolean {
  const index = tokens.indexOf(token);
  return is(tokens[index - 1], "addressing") && !is(tokens[index + 1], "row", "scored", "where");
}

/** Whether a name or a hole is part of some talk, and so does not simply label the scores beside it. */
function isInTalk({ token, clause, order }: Located, statement: Statement): boolean {
  const { tokens } = clause;
  const index = tokens.indexOf(token);
  if (clause !== statement.clause) {
    // The subject of a story stays its subject: "Sam found the water on 4 and took a 7".
    const goesOn =
      index === 0 &&
      is(token, "who") &&
      has(tokens, "past") &&
      order < statement.order &&
      clause.sentence === statement.clause.sentence &&
      is(statement.clause.tokens[0], "past", "scored");
    return contentOf(tokens).length > 0 && !(goesOn && sizeOf(statement.token) < 3);
  }
  const other = index + statement.order - order;
  const between = contentOf(tokens.slice(Math.min(index, other), Math.max(index, other)));
  if (order < statement.order) return between.length > 0 && sizeOf(statement.token) > 2 && is(token, "who");
  // In "5 6 4 Sam owes me a beer", the name begins a remark.
  const beginsRemark = is(token, "who") && !is(token, "trails") && contentOf(tokens.slice(index)).length > 0;
  return beginsRemark || (between.length > 0 && (is(token, "who") || sizeOf(statement.token) > 2));
}

/** "My" and "to finish" give way to anything more exact, as in "my card for Sam" and "finished with a 5 on 9". */
const isLoose = ({ token: { holes, people } }: Located): boolean =>
  holes
    ? holes.kind !== "list" && holes.kind !== "range"
    : (people ?? []).every((one) => is(one, "my", "me"));

/**
 * Gives each label, which is a name or a hole, to a statement: in its own clause if it can, and failing that in its
 * sentence, its line or the whole message. Returns the labels that no statement took.
 */
function attach(
  statements: readonly Statement[],
  labels: readonly Located[],
  slot: "people" | "holes",
): Located[] {
  const unused = new Set(labels);
  const scopes = [(one: Clause) => one, (one: Clause) => one.sentence, (one: Clause) => one.line, () => 0];
  for (const scopeOf of scopes) {
    const open = statements.filter((statement) => !statement[slot]);
    for (const group of groupBy([...unused], ({ clause }) => scopeOf(clause)).values()) {
      const rows = statements.filter(({ clause }) => scopeOf(clause) === scopeOf(at(group, 0).clause));
      const firstRow = rows.find((row) => open.includes(row))?.order ?? 0;
      const lastRow = rows.findLast((row) => open.includes(row))?.order ?? 0;
      // A writer who begins with a label puts every label in front of its scores, and one who ends with it, behind.
      const [begins, ends] = [at(group, 0).order < firstRow, at(group, group.length - 1).order > lastRow];
      const ownerOf = ({ token, clause, order }: Located): Statement | undefined => {
        const [left, right] = [
          rows.findLast((row) => row.order < order),
          rows.find((row) => row.order > order),
        ];
        const leads =
          is(token, "leads") ||
          (has(clause.ending, ":") && clause.tokens.at(-1) === token && !is(token, "trails"));
        const goesLeft = begins === ends ? is(token, "trails") : ends;
        const hasRowsLater = statements.some((row) => row.order > order);
        const choices = leads && hasRowsLater ? [right] : goesLeft ? [left, right] : [right, left];
        return choices.find((row) => row && open.includes(row));
      };
      for (const [statement, offered] of groupBy(group, ownerOf)) {
        if (!statement) continue;
        const usable = offered.filter((label) => !isInTalk(label, statement) || mayBorrow(label, statement));
        const distance = (label: Located): number =>
          Math.abs(label.order - statement.order) +
          (isInTalk(label, statement) ? 1000 : 0) +
          (isLoose(label) ? 100 : 0);
        const [nearest, ...others] = usable.toSorted((a, b) => distance(a) - distance(b));
        if (!nearest) continue;
        Object.assign(statement, { [slot]: nearest.token[slot] });
        if (isInTalk(nearest, statement)) statement.isBorrowed = true;
        for (const label of [nearest, ...others.filter(isLoose)]) unused.delete(label);
        // Two names, or two holes, compete for one score in "Sam beat me with a birdie".
        const isRival = (label: Located): boolean =>
          label.clause === statement.clause &&
          (!isLoose(label) ||
            (Math.abs(label.order - statement.order) < Math.abs(nearest.order - statement.order) &&
              slot === "people" &&
              !has(label.token.people ?? [], "my")));
        if (others.some(isRival)) statement.certainty = "doubtful";
      }
    }
  }
  return [...unused];
}

/** A row may take its holes from a story beside it, unless the story only says where the group now stands. */
function mayBorrow({ token: { holes }, clause, order }: Located, statement: Statement): boolean {
  if (!holes || (has(clause.tokens, "whereabouts") && !has(clause.tokens, "past"))) return false;
  if (holes.kind === "list") return holes.numbers.length === sizeOf(statement.token);
  return order < statement.order && (holes.kind !== "nine" || sizeOf(statement.token) > 2);
}

/** Players who are listed together share their holes: "7: me 4, Sam 5" and "Ann 5, Sam 6 on 4". */
function shareHoles(statements: readonly Statement[]): void {
  const nameOf = ({ people }: Statement): string =>
    isWriter(people) ? "" : (people ?? []).map(({ text }) => text).join();
  for (const [place, statement] of statements.entries()) {
    const [before, after] = [statements[place - 1], statements.slice(place).find(({ holes }) => holes)];
    const fits = (other: Statement | undefined): other is Statement =>
      other?.holes !== undefined &&
      sizeOf(other.token) === sizeOf(statement.token) &&
      (statement.people !== undefined ||
        (other === after && other.people !== undefined && other.clause.line === statement.clause.line)) &&
      !statements.some((one) => one.holes === other.holes && nameOf(one) === nameOf(statement));
    const donor = statement.holes ? undefined : [before, after].find(fits);
    if (donor) Object.assign(statement, { holes: donor.holes, isBorrowed: donor.isBorrowed });
  }
}

/** A row without a name goes on with the player before it, as in "Sam 5 on 4, 6 on 5". */
function sharePeople(statements: readonly Statement[]): void {
  const isNamedAfter = ({ clause: { tokens }, token }: Statement): boolean =>
    !has(tokens.slice(0, tokens.indexOf(token)), "who") &&
    (has(tokens, "who") || token === statements.at(-1)?.token);
  for (const [place, statement] of statements.entries()) {
    if (statement.people) continue;
    const [before, named] = [statements[place - 1], statements.slice(place).find(({ people }) => people)];
    let isDoubtful =
      has(statement.clause.tokens, "each") &&
      sizeOf(statement.token) === 1 &&
      statement.holes?.kind === "list" &&
      statement.holes.numbers.length === 1;
    if (before?.people) {
      statement.people = before.people;
      // After a line about several players, a line without a name could be anybody's.
      const onLine = new Set(
        statements.filter(({ clause }) => clause.line === before.clause.line).map(({ people }) => people),
      );
      isDoubtful ||= before.clause.line !== statement.clause.line && onLine.size > 1;
      isDoubtful ||=
        !isWriter(before.people) &&
        (isNamedAfter(before) || !(statement.holes || has(statement.clause.opening, "andThen")));
    } else if (
      named &&
      !isWriter(named.people) &&
      isNamedAfter(named) &&
      statement.holes &&
      JSON.stringify(named.holes) !== JSON.stringify(statement.holes)
    ) {
      // In "5 on 4, 6 on 5 for Sam", the name at the end may be for both holes.
      statement.people = named.people;
      isDoubtful = true;
    }
    if (isDoubtful && statement.certainty !== "mention") statement.certainty = "doubtful";
  }
}
