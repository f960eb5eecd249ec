// Gives each run of scores its players and its holes, from what stands around it and above it.

import { at, groupBy } from "../base/lists.js";
import { carryBack, carryOn, isSelf, withoutRetracted } from "./carrying.js";
import { type Clause, contentOf, hasRole, judgeRun, runsIn, wordsOf } from "./clauses.js";
import type { Holes } from "./pieces.js";
import { type Part, type Run, sizeOf } from "./runs.js";
import type { Token } from "./tokens.js";

export interface Statement {
  run: Run;
  clause: Clause;
  /** Null for the writer, when nobody is named. */
  people: Token[] | null;
  holes: Holes | null;
  /** The words around it leave room for another reading. */
  doubtful: boolean;
}

type Label = Extract<Part, { kind: "who" | "holes" }>;

export interface Parsed {
  statements: Statement[];
  /** Names and holes that stand in a remark, or beside no scores. */
  loose: Label[];
  /** The clauses that are not about other numbers, such as putts. */
  clauses: Clause[];
  /** Numbers that were taken for talk, and that count no other thing. */
  unread: { run: Run; clause: Clause; isNamed: boolean }[];
}

/** A label or a statement, with its place in the message. */
interface Placed<T> {
  item: T;
  clause: Clause;
  order: number;
}

export function parse(all: readonly Clause[]): Parsed {
  const parsed: Parsed = { statements: [], loose: [], clauses: [], unread: [] };
  const statements: Placed<Statement>[] = [];
  const labels: Placed<Label>[] = [];
  const verdicts = all.map(({ parts }, place) => runsIn(parts).map((run) => judgeRun(all, place, run)));
  // Under "Points so far: Ann 3", Sam's 4 is points too.
  const labelled = verdicts.findIndex(
    (own, place) =>
      own[0] === "label" && all[place - 1]?.end === ":" && at(all, place).parts[0]?.kind === "who",
  );
  for (let place = labelled + 1; labelled >= 0 && all[place]?.parts[0]?.kind === "who"; place++)
    at(verdicts, place).fill("label");
  let order = 0;
  for (const [place, clause] of all.entries()) {
    const own = at(verdicts, place);
    const labelsNext =
      own.length === 0 && [verdicts[place + 1]?.[0], verdicts[place - 1]?.at(-1)].includes("label");
    if (
      (own.length > 0 && own.every((verdict) => verdict === "label")) ||
      (labelsNext && hasRole(clause.parts, "net", "otherScore", "otherCount"))
    )
      continue;
    parsed.clauses.push(clause);
    const isTalk = own.length > 0 && !own.some((verdict) => verdict === "scores" || verdict === "doubtful");
    for (const [index, part] of clause.parts.entries()) {
      order++;
      if (part.kind === "run") {
        const verdict = at(own, runsIn(clause.parts).indexOf(part));
        const item = { run: part, clause, people: null, holes: null, doubtful: verdict === "doubtful" };
        if (verdict === "scores" || verdict === "doubtful") statements.push({ item, clause, order });
        else if (verdict === "talk" && !isQuantity(clause, index))
          parsed.unread.push({
            run: part,
            clause,
            isNamed: clause.parts.some((one) => one.kind === "who" && !isSelf(one)),
          });
      } else if ((part.kind === "who" || part.kind === "holes") && !isAddressed(clause.parts, index)) {
        if (!isTalk && isLinked(clause, index)) labels.push({ item: part, clause, order });
        else parsed.loose.push(part);
      }
    }
  }
  for (const kind of ["who", "holes"])
    attach(
      statements,
      labels.filter(({ item }) => item.kind === kind),
      parsed,
    );
  parsed.statements = statements.map(({ item }) => item);
  carryBack(parsed.statements);
  carryOn(parsed.statements);
  return { ...parsed, statements: withoutRetracted(parsed.statements, all) };
}

/** "Lost 2 balls", "3 putts", "one more". */
function isQuantity({ parts }: Clause, index: number): boolean {
  const run = at(runsIn(parts.slice(index)), 0);
  const isSign = run.items.every(({ text }) => /^[+-]|\p{Extended_Pictographic}|^:/u.test(text));
  const counts = hasRole(
    parts.slice(index + 1, index + 2),
    "unit",
    "otherCount",
    "net",
    "english",
    "scene",
    "plain",
  );
  const isRelative = wordsOf(parts.slice(index + 1, index + 2)).some(({ text }) =>
    /^(more|less|fewer|better|worse)$/i.test(text),
  );
  return isSign || (sizeOf(run) === 1 && counts && !isRelative);
}

/** "Thanks Sam", "sorry Sam", "… with Sam". */
function isAddressed(parts: readonly Part[], index: number): boolean {
  const [before, part, after] = [parts[index - 1], parts[index], parts[index + 1]];
  if (part?.kind !== "who" || before?.kind !== "word" || after?.kind === "run") return false;
  return (
    before.role === "addressing" ||
    (/^(with|sorry)$/i.test(before.text) && !hasRole(parts.slice(index + 1), "scored"))
  );
}

/** Whether nothing but linking words part a label from the scores of its clause, or fill a clause that has none. */
function isLinked({ parts }: Clause, index: number): boolean {
  const label = at(parts, index);
  const following = parts.findIndex((part, n) => n > index && part.kind === "run");
  const preceding = parts.findLastIndex((part, n) => n < index && part.kind === "run");
  if (following < 0 && preceding < 0) return contentOf(parts).length === 0;
  const isPlain = (from: number, to?: number): boolean =>
    contentOf(parts.slice(from, to)).every(
      ({ role }) => role !== "unknown" && role !== "english" && role !== "unreal",
    );
  // A subject may be far from its score, as in "Sam chipped in for birdie".
  if (
    following >= 0 &&
    (isPlain(index, following) || label.kind === "holes") &&
    sizeOf(at(runsIn(parts.slice(following)), 0)) < 3
  )
    return true;
  if (following >= 0 && contentOf(parts.slice(index, following)).length === 0) return true;
  if (preceding < 0 || contentOf(parts.slice(preceding, index)).length > 0) return false;
  // In "… Sam owes me a beer" the name begins a remark.
  return (
    label.kind === "holes" ||
    contentOf(parts.slice(index)).length === 0 ||
    label.kind !== "who" ||
    label.leans === "left"
  );
}

/** Gives each label of one kind to the statement that it belongs to. */
function attach(
  statements: readonly Placed<Statement>[],
  labels: readonly Placed<Label>[],
  parsed: Parsed,
): void {
  const byLine = groupBy(statements, ({ clause }) => clause.line);
  const given = new Map<Statement, Placed<Label>[]>();
  for (const label of labels) {
    const { clause, order, item } = label;
    const onLine = byLine.get(clause.line) ?? [];
    const headsNext = clause.end === ":" && clause.parts.at(-1) === item && item.leans !== "left";
    const inClause = headsNext ? [] : onLine.filter((one) => one.clause === clause);
    const among = inClause.length > 0 ? inClause : onLine.length > 0 ? onLine : statements;
    const [left, right] = [
      among.findLast((one) => one.order < order),
      among.find((one) => one.order > order),
    ];
    // "5 5 4, Sam too", "5 5 4 same for Sam".
    const since = left ? clause.parts.indexOf(left.item.run) + 1 : 0;
    const joins =
      inClause.length === 0
        ? hasRole(clause.parts, "same")
        : !right && hasRole(clause.parts.slice(since, clause.parts.indexOf(item)), "same");
    if (item.kind === "who" && left && joins) {
      left.item.people = [...(left.item.people ?? [{ kind: "me", text: "me" }]), ...item.people];
      continue;
    }
    // Between two runs, it follows the line's habit: a line that begins with such a label has them all in front.
    const leads = labels.some(
      (other) => other.clause.line === clause.line && other.order < (onLine[0]?.order ?? Infinity),
    );
    const trails = labels.some(
      (other) => other.clause.line === clause.line && other.order > (onLine.at(-1)?.order ?? 0),
    );
    const goesLeft =
      item.leans === "right" || clause.end === ":"
        ? false
        : leads !== trails
          ? trails && onLine.length > 0
          : item.leans === "left" && onLine.length > 0;
    const owner = left && right ? (goesLeft ? left : right) : (left ?? right);
    if (owner) given.set(owner.item, [...(given.get(owner.item) ?? []), label]);
    else parsed.loose.push(item);
  }
  for (const placed of statements) choose(placed, given.get(placed.item) ?? [], parsed);
}

/** Of several labels, one in the statement's own clause wins, and of those the last before its scores. */
function choose(
  { item: statement, clause, order }: Placed<Statement>,
  labels: readonly Placed<Label>[],
  parsed: Parsed,
): void {
  const distance = (label: Placed<Label>): number =>
    Math.abs(label.order - order) +
    (label.order > order ? 100 : 0) +
    (label.clause === clause ? 0 : 1000) +
    (isVague(label.item) ? 10_000 : 0);
  const [nearest, ...others] = labels.toSorted((a, b) => distance(a) - distance(b));
  if (!nearest) return;
  const { item } = nearest;
  if (item.kind === "holes") statement.holes = item.holes;
  else statement.people = [...item.people, ...(statement.people ?? []).filter(({ kind }) => kind !== "me")];
  for (const other of others) {
    if (isVague(other.item) || JSON.stringify(other.item) === JSON.stringify(item)) continue;
    if (
      other.item.kind === "who" &&
      ((isSelf(other.item) && other.item.leans !== "left") ||
        (other.order < nearest.order && nearest.order < order))
    )
      parsed.loose.push(other.item);
    else if (other.item.kind === "holes" && other.clause !== clause && other.order > order)
      parsed.loose.push(other.item);
    else statement.doubtful = true;
  }
}

/** "My" and "to finish" give way to anything more exact, as in "my card for Sam" or "finished with a 5 on 9". */
function isVague(label: Label): boolean {
  if (label.kind === "holes") return label.holes.kind !== "list" && label.holes.kind !== "range";
  return label.people.every(({ text }) => /^(my|him|her)$/i.test(text));
}
