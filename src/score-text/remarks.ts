// Accounts for the words of a message that are no part of any statement: could they change what it means?

import { at } from "../base/lists.js";
import { quote } from "../base/words.js";
import { isSelf } from "./carrying.js";
import { type Clause, contentOf, hasRole, runsIn, type Word, wordsOf } from "./clauses.js";
import type { Part } from "./runs.js";
import { sizeOf } from "./runs.js";
import type { Parsed, Statement } from "./statements.js";
import type { Token } from "./tokens.js";

export interface Doubt {
  cause: string;
  /** The scores may be somebody else's: these people's above all, or a stranger's by this name. */
  whose?: { people: Token[]; stranger?: string };
  /** It is no matter if the scores are for the player's next hole. */
  unlessNext?: boolean;
}

export const PARTLY_READ = "I could read only part of that.";
export const GROSS_ONLY = "I take only this week's gross scores here.";
const UNSURE = "I am not sure that I have that right.";

const isStrange = ({ role }: Word): boolean => role === "unknown" || role === "english";

/** A word that may be somebody: "Dave", "bill had", "for dave", "dave's", "my wife". */
function strangerIn({ parts }: Clause): Word | undefined {
  return wordsOf(parts).find((word) => {
    const index = parts.indexOf(word);
    const [before, after] = [parts.slice(Math.max(0, index - 2), index), parts[index + 1]];
    const isMine = before.some((part) => part.kind === "who" && /^my$/i.test(at(part.people, 0).text));
    const isSubject =
      after !== undefined && (hasRole([after], "scored") || (after.kind === "run" && isPast([after])));
    const isObject = hasRole(before.slice(-1), "for") && index === parts.length - 1;
    if (word.role === "unknown")
      return (
        /^\p{Lu}\p{Ll}|^@/u.test(word.text) ||
        word.possessive ||
        isMine ||
        isSubject ||
        hasRole(before.slice(-1), "for", "was")
      );
    return (
      word.role === "english" &&
      ((word.possessive && index === 0) || (isMine && parts.length <= 4) || isObject || isSubject)
    );
  });
}

/** Whether the words tell of something that happened: "birdied", "had", "was". */
function isPast(parts: readonly Part[]): boolean {
  return (
    wordsOf(parts).some(
      ({ role, text }) => (role === "scored" && !/(s|have|with)$/i.test(text)) || /^(was|were)$/i.test(text),
    ) || runsIn(parts).some(({ items }) => items.some(({ text }) => /ed( up)?$/i.test(text)))
  );
}

/** A word on its own beside scores, or a short heading above them, says what they are. More words are only a remark. */
function labelIn(clause: Clause, isNextToScores: boolean, isOwned: boolean): Word | undefined {
  const { parts, end } = clause;
  const [run] = runsIn(parts);
  if (!run) {
    const content = contentOf(parts);
    const isAlone = content.length === 1 || content.every(({ role }) => role === "unknown");
    const isLabel = end === ":" ? content.length <= 2 : isAlone && isNextToScores && !isOwned && end !== "!";
    return isLabel ? content.findLast(isStrange) : undefined;
  }
  const [lead, trail] = [parts.slice(0, parts.indexOf(run)), parts.slice(parts.indexOf(run) + 1)];
  const [first] = wordsOf(lead);
  // One everyday word in front of a row may be a name that the phone has corrected.
  if (first && lead.length === 1 && hasRole(lead, "plain", "scene", "same") && sizeOf(run) > 2) return first;
  const touching = wordsOf(lead.slice(-1)).find(isStrange);
  const alone = (side: readonly Part[]): Word | undefined =>
    contentOf(side).length === 1 ? contentOf(side).find(isStrange) : undefined;
  const isTag = trail.every(({ kind }) => kind !== "who") && wordsOf(trail).length <= 2;
  return touching ?? (isOwned ? undefined : alone(lead)) ?? (isTag ? alone(trail) : undefined);
}

function unknownWord(
  statement: Statement,
  remarks: readonly Clause[],
  clauses: readonly Clause[],
): Doubt | undefined {
  const isOwned = isNamed(statement);
  for (const clause of remarks) {
    const isOwn = clause === statement.clause;
    const isNear = Math.abs(clauses.indexOf(clause) - clauses.indexOf(statement.clause)) <= 2;
    const word = (isOwn || !isOwned ? strangerIn(clause) : undefined) ?? labelIn(clause, isNear, isOwned);
    if (!word) continue;
    const text = word.text.replace(/'s$/i, "");
    const isSettled = isOwned && (!isOwn || clause.parts.some(({ kind }) => kind === "who"));
    const stranger = word.role === "unknown" || /^\p{Lu}/u.test(text) ? text : undefined;
    return {
      cause: `I don't know what ${quote(text)} means here.`,
      whose: isSettled ? undefined : { people: [], stranger },
    };
  }
  return undefined;
}

function isNamed({ people }: Statement): boolean {
  return people !== null && !people.every(({ text }) => /^my$/i.test(text));
}

export function doubtAbout(
  statement: Statement,
  { clauses, loose, statements, unread }: Parsed,
): Doubt | undefined {
  // A clause with other scores in it answers for its own words.
  const remarks = clauses.filter(
    (clause) => clause === statement.clause || !statements.some((other) => other.clause === clause),
  );
  const unknown = unknownWord(statement, remarks, clauses);
  if (unknown) return unknown;

  const others = loose.flatMap((label) => (label.kind === "who" && !isSelf(label) ? label.people : []));
  if (others.length > 0 && !isNamed(statement))
    return { cause: "Whose scores are those?", whose: { people: others } };
  // Beside a whole nine, a number or two in a remark are about that nine.
  const isWhole = sizeOf(statement.run) >= 9;
  if (unread.some(({ run, isNamed }) => isNamed || !isWhole || sizeOf(run) > 2))
    return { cause: PARTLY_READ };

  const words = remarks.flatMap(({ parts }) => wordsOf(parts));
  if (words.some(({ role }) => role === "net" || role === "otherScore")) return { cause: GROSS_ONLY };
  const place = clauses.indexOf(statement.clause);
  const isHedged = remarks.some((clause) =>
    hedges(clause, statement, Math.abs(clauses.indexOf(clause) - place)),
  );
  const isVague = !isWhole && words.some(({ role, text }) => role === "vague" && /s$/i.test(text));
  if (isHedged || isVague || statement.doubtful) return { cause: UNSURE };

  // A few scores with more words around them could be a wish, or about another day.
  const { parts } = statement.clause;
  if (isWhole || !hasRole(parts, "english", "unknown", "plain", "unreal", "otherCount")) return undefined;
  return {
    cause: UNSURE,
    unlessNext:
      !hasRole(parts.slice(0, parts.indexOf(statement.run)), "unreal") &&
      (isPast(parts) || (sizeOf(statement.run) > 2 && !hasRole(parts, "unreal"))),
  };
}

/** "I think", "or", a heading that is a wish; and "but" or "except" before a number, which may take some of it back. */
function hedges({ parts, end }: Clause, { clause, holes }: Statement, distance: number): boolean {
  const isOwn = parts === clause.parts;
  if (end === ":" && distance === 1 && hasRole(parts, "unreal") && contentOf(parts).length <= 3) return true;
  return wordsOf(parts).some(({ role, text }) => {
    if (role !== "unsure" || /^about$/i.test(text)) return false;
    if (/^(but|except|apart|other than)/i.test(text)) return runsIn(parts).length > (isOwn ? 1 : 0);
    if (/^right$/i.test(text)) return end === "?" && contentOf(parts).length === 1;
    return isOwn || end === ":" || (distance === 1 && (!holes || contentOf(parts).length === 1));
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

/** A message that tells how a hole went, though none of its numbers was plainly the score: its last one may be. */
export function likelyStatement({ unread, loose, clauses }: Parsed): Statement | undefined {
  const parts = clauses.flatMap((clause) => clause.parts);
  const last = unread.findLast(
    ({ run, clause }) =>
      sizeOf(run) === 1 &&
      clause.end !== "?" &&
      !hasRole(clause.parts.slice(0, clause.parts.indexOf(run)).slice(-2), "unreal"),
  );
  const [label] = loose.flatMap((one) => (one.kind === "holes" && one.holes.kind !== "nine" ? one : []));
  const isOwn = parts.some((part) => part.kind === "who" && isSelf(part)) || isPast(parts);
  const isElsewhere =
    hasRole(parts, "otherScore", "praise") ||
    wordsOf(parts).some(({ text }) =>
      /^(if|would|almost|nearly|you|your|need|needs|(19|20)\d\d)$/i.test(text),
    );
  if (!last || !label || !isOwn || isElsewhere) return undefined;
  return { ...last, people: null, holes: label.holes, doubtful: true };
}

/** Holes that the message tells of without a score that could be read. Where the group now stands is not one. */
export function holesToldOf({ loose, clauses }: Parsed): number[] {
  return loose.flatMap((label) => {
    const parts = clauses.find((clause) => clause.parts.includes(label))?.parts ?? [];
    return label.kind === "holes" && label.holes.kind === "list" && !isWhereabouts(parts)
      ? label.holes.numbers
      : [];
  });
}

export function isWhereabouts(parts: readonly Part[]): boolean {
  return (
    hasRole(parts, "we") ||
    wordsOf(parts).some(({ text }) => /^(now|waiting|next|tee|heading|group)$/i.test(text)) ||
    parts.some((part) => part.kind === "who" && /^i('?m| am)$/i.test(at(part.people, 0).text))
  );
}

/** "Net birdie on 13", "2 points on the 4th": a hole's score, but not in strokes. */
export function givesNetOnly(all: readonly Clause[]): boolean {
  return all.some(({ parts, end }) => {
    const [word, another] = contentOf(parts);
    const isHole = parts.some((part) => part.kind === "holes" && part.holes.kind === "list");
    const isNet = word
      ? /^(nett?|points?|pts?)$/i.test(word.text)
      : wordsOf(parts).some(({ text }) => /^nett? /i.test(text));
    return isHole && isNet && !another && end !== "?";
  });
}
