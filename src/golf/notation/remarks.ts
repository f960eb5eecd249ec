// Accounts for the words of a message that are no part of any statement: could they change what it means?
import { at } from "../../base/lists.js";
import { quote } from "../../base/words.js";
import { type Clause, contentOf, hasRole, runsIn, type Word, wordsOf } from "./clauses.js";
import { sizeOf } from "./runs.js";
import { isSelf, type Parsed, type Statement } from "./statements.js";
import type { Token } from "./tokens.js";

export interface Doubt {
  cause: string;
  /** The scores may be somebody else's: these people's above all, or a stranger's by this name. */
  whose?: { people: Token[]; stranger?: string };
}

/** A word that is no English, or one where a person would be named: "Bill had", "for Bill", "Bill's", "my wife". */
function strangerIn({ parts }: Clause): Word | undefined {
  return wordsOf(parts).find((word) => {
    const index = parts.indexOf(word);
    const [before, after] = [parts.slice(Math.max(0, index - 2), index), parts.slice(index + 1, index + 2)];
    const isMine = before.some((part) => part.kind === "who" && /^my$/i.test(at(part.people, 0).text));
    return (
      word.role === "unknown" ||
      (word.role === "english" &&
        ((word.possessive && index === 0) ||
          (isMine && parts.length <= 4) ||
          (hasRole(before.slice(-1), "for") && index === parts.length - 1) ||
          hasRole(after, "scored")))
    );
  });
}

/** A word or two beside scores, or a heading above them, says what they are. A longer remark is only a remark. */
function labelIn(clause: Clause, isNextToScores: boolean, isOwned: boolean): Word | undefined {
  const [run] = runsIn(clause.parts);
  const [first, second] = clause.parts;
  // One everyday word in front of a row may be a name that the phone has corrected.
  if (
    first?.kind === "word" &&
    hasRole([first], "plain", "scene", "same") &&
    run &&
    second === run &&
    sizeOf(run) > 2
  )
    return first;
  const sides = run
    ? [clause.parts.slice(0, clause.parts.indexOf(run)), clause.parts.slice(clause.parts.indexOf(run) + 1)]
    : [clause.parts];
  for (const [side, parts] of sides.entries()) {
    const content = contentOf(parts);
    const unknown = content.findLast(({ role }) => role === "unknown" || role === "english");
    const touches = run ? side === 0 && unknown === parts.at(-1) : clause.end === ":";
    const isShort =
      content.length <= (run || unknown?.role === "unknown" ? 2 : 1) &&
      (run !== undefined || (isNextToScores && !isOwned && clause.end !== "!"));
    if (unknown && (touches || isShort)) return unknown;
  }
  return undefined;
}

export function doubtAbout(
  statement: Statement,
  { clauses, loose, statements, unread }: Parsed,
): Doubt | undefined {
  const place = clauses.indexOf(statement.clause);
  const isOwned = statement.people !== null && !statement.people.every(({ text }) => /^my$/i.test(text));
  // A clause with other scores in it answers for its own words.
  const remarks = clauses.filter(
    (clause) => clause === statement.clause || !statements.some((other) => other.clause === clause),
  );

  for (const clause of remarks) {
    const isOwn = clause === statement.clause;
    const unknown =
      (isOwn || !isOwned ? strangerIn(clause) : undefined) ??
      labelIn(clause, Math.abs(clauses.indexOf(clause) - place) <= 2, isOwned);
    if (unknown) {
      const stranger = unknown.text.replace(/'s$/i, "");
      const isNamed = isOwned && (!isOwn || clause.parts.some(({ kind }) => kind === "who"));
      return {
        cause: `I don't know what ${quote(stranger)} means here.`,
        whose: isNamed ? undefined : { people: [], stranger },
      };
    }
  }

  const others = loose.flatMap((label) => (label.kind === "who" && !isSelf(label) ? label.people : []));
  if (others.length > 0 && !isOwned) return { cause: "Whose scores are those?", whose: { people: others } };
  // Beside a whole nine, a number or two in a remark are about that nine.
  const isWhole = sizeOf(statement.run) >= 9;
  if (unread.some(({ run, isNamed }) => isNamed || !isWhole || sizeOf(run) > 2))
    return { cause: "I could read only part of that." };

  const words = remarks.flatMap(({ parts }) => wordsOf(parts));
  if (words.some(({ role }) => role === "net" || role === "otherScore"))
    return { cause: "I take only this week's gross scores here." };
  const hedge = remarks.find((clause) =>
    isHedged(clause, statement, Math.abs(clauses.indexOf(clause) - place)),
  );
  const isVague =
    sizeOf(statement.run) % 9 !== 0 && words.some(({ role, text }) => role === "vague" && /s$/i.test(text));
  // A few scores could be about any day or any wish, so their own clause may only say how the holes went.
  const saysMore =
    !isWhole &&
    contentOf(statement.clause.parts).some(
      ({ role, text }) => /^(english|plain|unreal)$/.test(role) || /^(19|20)\d\d$/.test(text),
    );
  return hedge || isVague || saysMore || statement.doubtful
    ? { cause: "I am not sure that I have that right." }
    : undefined;
}

/** "I think", "or"; and "but" or "except" where a number or hole follows, which may take some of it back. */
function isHedged({ parts, end }: Clause, { clause }: Statement, distance: number): boolean {
  return wordsOf(parts).some(({ role, text }) => {
    if (role !== "unsure") return false;
    if (/^(but|except|apart|other than)/i.test(text))
      return runsIn(parts).length > (parts === clause.parts ? 1 : 0);
    if (/^right$/i.test(text)) return end === "?";
    return distance <= 1 && !/^about$/i.test(text);
  });
}

/** Totals that the message states as such, and not as some quantity in a remark. */
export function statedTotals({ clauses }: Parsed, kind: "total" | "netTotal"): number[] {
  return clauses.flatMap(({ parts }) =>
    parts.flatMap((part, index) => {
      const lead = parts.slice(
        parts.findLastIndex((other, n) => n < index && other.kind === "run") + 1,
        index,
      );
      return part.kind === kind && contentOf(lead).length === 0 ? part.total : [];
    }),
  );
}

/** Whether a message without hole scores is nonetheless somebody's score: "shot a 44", "8 over", "three pars". */
export function givesScoreOtherwise({ clauses }: Parsed): { total?: number } | undefined {
  for (const { parts, end } of clauses) {
    const found = parts.find(
      (part) => part.kind === "total" || part.kind === "netTotal" || hasRole([part], "vague"),
    );
    const isUnderWay = parts.some((part) => part.kind === "holes" && part.holes.kind === "thru");
    const isWeather = wordsOf(parts).some(({ text }) => /^it'?s?$/i.test(text));
    if (
      !found ||
      end === "?" ||
      isWeather ||
      contentOf(parts).some((word) => word !== found && word.role !== "praise")
    )
      continue;
    if (found.kind === "total") return { total: found.total };
    if (!isUnderWay) return {};
  }
  return undefined;
}
