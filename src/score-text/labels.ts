// Gives each row of scores its labels, which are its players and its holes: from the words around it, or else from
// the rows beside it.
import { at, groupBy } from "../base/lists.js";
import { type Clause, contentOf } from "./clauses.js";
import { isWriter, type Located, type Statement } from "./statement.js";
import { has, holeCount, is, itemsOf, sizeOf } from "./token.js";

type Slot = "people" | "holes";

/** Fills in the statements' players and holes, and returns the names and holes that none of them took. */
export function giveLabels(statements: readonly Statement[], located: readonly Located[]): Located[] {
  const names = located.filter((one, n) => is(one.token, "who") && !isAddressed(one, located[n - 1]));
  const holes = located.filter(({ token }) => is(token, "where"));
  const unused = [...attach(statements, names, "people"), ...attach(statements, holes, "holes")];
  shareHoles(statements);
  sharePeople(statements);
  return unused;
}

/** Whether a name is only spoken to or of: "thanks Sam", "played with Sam". */
function isAddressed({ token, clause: { tokens, opening } }: Located, before: Located | undefined): boolean {
  const index = tokens.indexOf(token);
  const follows =
    index > 0 || (tokens.length === 1 && is(opening.at(-1), ",") && !is(before?.token, "correction"));
  return follows && is(before?.token, "addressing") && !is(tokens[index + 1], "row", "scored", "where");
}

/** Whether a name or a hole is part of some talk, and so does not simply label the scores beside it. */
function isInTalk({ token, clause, order }: Located, statement: Statement): boolean {
  const { tokens } = clause;
  const index = tokens.indexOf(token);
  const [isBefore, isLong, verb] = [order < statement.order, sizeOf(statement.token) > 2, tokens[index + 1]];
  const isName = is(token, "who");
  if (clause === statement.clause) {
    const row = index + statement.order - order;
    const isApart = contentOf(tokens.slice(Math.min(index, row), Math.max(index, row))).length > 0;
    // In "5 6 4 Sam owes me a beer", the name begins a remark.
    const beginsRemark =
      !is(token, "trails") && (contentOf(tokens.slice(index)).length > 0 || is(verb, "scored"));
    return isBefore ? isApart && isLong && isName : isName ? isApart || beginsRemark : isApart && isLong;
  }
  if (!isName) return contentOf(tokens).length > 0;
  // The subject of a story stays its subject: "Sam found the water on 4 and took a 7".
  const goesOn =
    isBefore &&
    clause.sentence === statement.clause.sentence &&
    is(statement.clause.tokens[0], "past", "scored");
  if (goesOn && index === 0 && has(tokens, "past") && !isLong) return false;
  // A heading may give its reason: "Posting for Pat since her phone died:".
  if (is(token, "trails") && has(clause.ending, ":") && contentOf(tokens.slice(0, index)).length === 0)
    return false;
  // A name with a verb of its own is talk, unless the scores come next: "Sam has the card", but "Sam had: 5 6 4".
  const leadsOn = isBefore && is(tokens.at(-1), "scored", "was", "sum", "where");
  return contentOf(tokens).length > 0 || (is(verb, "scored", "was") && !leadsOn);
}

/** "My" and "to finish" give way to anything more exact, as in "my card for Sam" and "finished with a 5 on 9". */
const isLoose = ({ token: { holes, people = [] } }: Located): boolean =>
  holes ? !["list", "range", "nine"].includes(holes.kind) : people.every((one) => is(one, "my"));

/**
 * Gives each label, which is a name or a hole, to a statement: in its own clause if it can, and failing that in its
 * sentence, its line or the whole message. Returns the labels that no statement took.
 */
function attach(statements: readonly Statement[], labels: readonly Located[], slot: Slot): Located[] {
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
        const left = rows.findLast((row) => row.order < order);
        const right = rows.find((row) => row.order > order);
        const leads =
          is(token, "leads") ||
          (has(clause.ending, ":") && clause.tokens.at(-1) === token && !is(token, "trails"));
        const goesLeft = begins === ends ? is(token, "trails") : ends;
        const hasRowsLater = statements.some((row) => row.order > order);
        const choices = leads && hasRowsLater ? [right] : goesLeft ? [left, right] : [right, left];
        return choices.find((row) => row && open.includes(row));
      };
      for (const [statement, offered] of groupBy(group, ownerOf)) {
        for (const taken of statement ? choose(statement, offered, slot) : []) unused.delete(taken);
      }
    }
  }
  return [...unused];
}

/** Gives a statement the nearest of the labels that it is offered, and returns those that are then accounted for. */
function choose(statement: Statement, offered: readonly Located[], slot: Slot): Located[] {
  const distance = (label: Located): number =>
    Math.abs(label.order - statement.order) +
    (isInTalk(label, statement) ? 1000 : 0) +
    (isLoose(label) ? 100 : 0);
  const [nearest, ...others] = offered
    .filter((label) => !isInTalk(label, statement) || mayBorrow(label, statement))
    .sort((a, b) => distance(a) - distance(b));
  if (!nearest) return [];
  Object.assign(statement, { [slot]: nearest.token[slot] });
  if (isInTalk(nearest, statement)) statement.isBorrowed = true;
  // Two names compete for one score in "Sam beat me with a birdie", but not in "I have Sam down for a 5".
  const { tokens } = nearest.clause;
  const isSubject = slot === "people" && is(tokens[tokens.indexOf(nearest.token) + 1], "scored");
  const isRival = (label: Located): boolean =>
    label.clause === statement.clause &&
    (!isLoose(label) || label.order === statement.order - 1) &&
    !(label.order < nearest.order && label.token.people && (isSubject || isWriter(label.token.people)));
  // "The last three on the front" does not say where in that nine they begin.
  const isEndOfNine =
    nearest.token.holes?.kind === "nine" &&
    sizeOf(statement.token) < 9 &&
    others.some(({ token }) => token.holes && token.holes.kind !== "first");
  if (others.some(isRival) || isEndOfNine) statement.certainty = "doubtful";
  return [
    nearest,
    ...others.filter(
      (label) => isLoose(label) && (holeCount(label.token.holes) ?? 0) <= sizeOf(statement.token),
    ),
  ];
}

/** A row may take its holes from a story beside it, unless the story only says where the group now stands. */
function mayBorrow({ token: { holes }, clause, order }: Located, statement: Statement): boolean {
  if (!holes || (has(clause.tokens, "whereabouts") && !has(clause.tokens, "past"))) return false;
  const items = itemsOf(statement.token);
  const isSaidTwice = items.length === 2 && is(items[0], "toPar") && is(items[1], "number");
  if (holes.kind === "list") return holes.numbers.length === sizeOf(statement.token) - Number(isSaidTwice);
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
  const isNamedAfter = (one: Statement): boolean =>
    !has(one.lead, "who") && (has(one.trail, "who") || one === statements.at(-1));
  for (const [place, statement] of statements.entries()) {
    const { token, clause, holes, people } = statement;
    if (people) continue;
    const [before, named] = [statements[place - 1], statements.slice(place).find((one) => one.people)];
    // "Both 3" does not say which two players.
    let isDoubtful = has(clause.tokens, "each") && sizeOf(token) === 1 && holeCount(holes) === 1;
    const isForOtherHole = holes && JSON.stringify(named?.holes) !== JSON.stringify(holes);
    if (before?.people) {
      statement.people = before.people;
      // After a line about several players, a line without a name could be anybody's.
      const onLine = statements.filter((one) => one.clause.line === before.clause.line);
      isDoubtful ||= before.clause.line !== clause.line && onLine.some((one) => one.people !== before.people);
      const goesOn = !isNamedAfter(before) && (holes || has(clause.opening, "andThen"));
      isDoubtful ||= !goesOn && !isWriter(before.people);
    } else if (named && !isWriter(named.people) && isNamedAfter(named) && isForOtherHole) {
      // In "5 on 4, 6 on 5 for Sam", the name at the end may be for both holes.
      statement.people = named.people;
      isDoubtful = true;
    }
    if (isDoubtful && statement.certainty !== "mention") statement.certainty = "doubtful";
  }
}
