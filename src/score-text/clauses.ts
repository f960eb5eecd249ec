// Cuts a message into clauses, each with at most one run of scores, and tells those that give scores from talk.
import { at } from "../base/lists.js";
import { clean } from "./clean.js";
import { piecesOf } from "./grammar.js";
import { type Part, partsOf, type Run, sizeOf } from "./runs.js";
import { tokensOf } from "./tokens.js";

export type Word = Extract<Part, { kind: "word" }>;

export interface Clause {
  line: number;
  parts: Part[];
  /** The mark that ends it, if one does. */
  end: string;
}

const BREAKS = [",", ".", "?", ":", "-", "(", ")", "and", "emoji", "/"];

/** Words that may stand between a player, their holes and their scores without changing what is said. */
const LINKS = [
  "aside",
  "scored",
  "was",
  "a",
  "the",
  "same",
  "change",
  "to",
  "for",
  "finish",
  "total",
  "=",
  "→",
  "hole",
  "holes",
  "addressing",
  "retract",
  "figure",
];

export const wordsOf = (parts: readonly Part[]): Word[] => parts.filter((part) => part.kind === "word");
export const hasRole = (parts: readonly Part[], ...roles: string[]): boolean =>
  wordsOf(parts).some(({ role }) => roles.includes(role));
export const runsIn = (parts: readonly Part[]): Run[] => parts.filter((part) => part.kind === "run");

/** The words that say something of their own. */
export function contentOf(parts: readonly Part[]): Word[] {
  return wordsOf(parts).filter(({ role }) => !LINKS.includes(role));
}

/** Lines of nothing but scores carry on the run that ends the line before. */
function linesOf(text: string, isName: (typed: string) => boolean): Part[][] {
  const lines: Part[][] = [];
  for (const line of clean(text).split("\n")) {
    const parts = partsOf(piecesOf(tokensOf(line, isName)));
    const [run] = parts;
    const open = lines.at(-1)?.findLast((part) => !hasRole([part], ",", "."));
    const isBare = parts.slice(1).every((part) => hasRole([part], ",", ".", "emoji", ")"));
    if (run?.kind === "run" && isBare && open?.kind === "run" && !isLabel(lines.at(-1) ?? [])) {
      open.totals.push(
        ...run.totals.map(({ total, after }) => ({ total, after: after + open.items.length })),
      );
      open.items.push(...run.items);
    } else if (parts.length > 0) lines.push(withParsLabelled(parts, /\d.*\n|\n.*\d/s.test(text)));
  }
  return lines;
}

function isLabel(parts: readonly Part[]): boolean {
  return hasRole(parts, "otherCount", "otherScore", "net");
}

/** "Par 4 5 3 …" above a pasted card is a row of pars. */
function withParsLabelled(parts: Part[], hasOtherRows: boolean): Part[] {
  const [first, colon, second] = parts;
  if (first?.kind !== "run" || !/^pars?$/i.test(at(first.items, 0).text)) return parts;
  const label: Word = { kind: "word", role: "otherCount", text: "par" };
  if (
    first.items.length === 1 &&
    colon &&
    hasRole([colon], ":") &&
    second?.kind === "run" &&
    sizeOf(second) > 2
  )
    return [label, ...parts.slice(1)];
  const isRow =
    (first.items.length % 9 === 1 || (hasOtherRows && first.items.length > 3)) &&
    first.items.slice(1).every(({ text }) => /^[3-6]$/.test(text));
  return isRow && first.items.length > 1 ? [label, ...parts] : parts;
}

export function clausesOf(text: string, isName: (typed: string) => boolean): Clause[] {
  return linesOf(text, isName).flatMap((parts, line) => {
    const clauses: Clause[] = [{ line, parts: [], end: "" }];
    for (const part of parts) {
      const clause = at(clauses, clauses.length - 1);
      if (part.kind !== "word" || !BREAKS.includes(part.role)) clause.parts.push(part);
      else if (clause.parts.length > 0) {
        clause.end = part.role === "." ? part.text.charAt(0) : part.role;
        clauses.push({ line, parts: [], end: "" });
      }
    }
    return clauses.filter((clause) => clause.parts.length > 0);
  });
}

/** `label`: something says that it counts something else. `talk`: it is a number in a sentence. */
export type Verdict = "scores" | "doubtful" | "label" | "talk";

/** What the words around a run make of it. */
export function judgeRun(clauses: readonly Clause[], place: number, run: Run): Verdict {
  const { parts, end, line } = at(clauses, place);
  const index = parts.indexOf(run);
  const from = parts.findLastIndex((part, n) => n < index && part.kind === "run") + 1;
  const upTo = parts.findIndex((part, n) => n > index && part.kind === "run");
  const [lead, trail] = [parts.slice(from, index), parts.slice(index + 1, upTo < 0 ? undefined : upTo)];
  const size = Math.max(1, sizeOf(run));

  const [previous, next] = [clauses[place - 1], clauses[place + 1]];
  const isBareLabel = (some: readonly Part[] = []): boolean =>
    runsIn(some).length === 0 &&
    isLabel(some) &&
    // Under "Team Lee/Cole", a row with a name is that player's.
    !(
      some !== lead &&
      lead.some(({ kind }) => kind === "who") &&
      contentOf(some).every(({ text }) => /^team$/i.test(text))
    ) &&
    contentOf(some).every(({ role }) => /^(other|net|we|on)/.test(role));
  // After a row, "no penalties" and "a penalty on 4" are remarks.
  const isTag = (some: readonly Part[] = []): boolean =>
    isBareLabel(some) && !hasRole(some, "on", "a") && !some.some(({ kind }) => kind === "holes");
  const headsNext = next && (next.end === ":" || runsIn(clauses[place + 2]?.parts ?? []).length > 0);
  const endsPrevious =
    previous?.line !== line &&
    runsIn(clauses[place - 2]?.parts ?? []).length > 0 &&
    clauses[place - 2]?.line === previous?.line;
  const labelled =
    isBareLabel(lead) ||
    hasRole(lead, "otherScore", "net") ||
    (isBareLabel(previous?.parts) && !endsPrevious && (size > 2 || previous?.end === ":")) ||
    (size > 2 && (isTag(trail) || (isTag(next?.parts) && !headsNext && trail.length === 0)));
  const isParRow =
    size >= 9 && runsIn(parts.slice(0, index)).some(({ items }) => /^pars$/i.test(at(items, 0).text));
  if (labelled || isParRow) return "label";
  // "The kids are 4, 6 and 9", "weeks 5, 6 and 7".
  const isOfOthers =
    hasRole(lead.slice(-1), "unit") || (hasRole(lead.slice(-1), "was") && hasRole(lead.slice(-2), "english"));
  if (size > 2 && size < 9 && isOfOthers && !lead.some(({ kind }) => kind === "holes")) return "talk";
  if (size > 2)
    return hasRole(lead, "unreal", "we") || (end === "?" && trail.length === 0)
      ? size < 9 && contentOf(lead).length > 0 && !hasRole(lead, "we")
        ? "talk"
        : "doubtful"
      : "scores";
  const isRequest =
    hasRole(lead, "change", "to") || wordsOf(parts).some(({ text }) => /^(can|could) you$/i.test(text));
  return end === "?" && !isRequest ? "talk" : judgeFew(run, lead, trail);
}

/** One or two numbers are scores only where the words around them leave no other reading. */
function judgeFew(run: Run, lead: readonly Part[], trail: readonly Part[]): Verdict {
  const [first] = trail;
  const isHole = (part: Part): boolean =>
    part.kind === "holes" && part.holes.kind !== "nine" && part.holes.kind !== "thru";
  const isWord = run.items.every(({ score }) => typeof score?.strokes !== "number");
  const isCounted = first?.kind === "word" && contentOf([first]).length > 0 && !isWord;
  const said = contentOf(lead);
  const isOwn = lead.some((part) => part.kind === "who") || hasRole(lead, "scored");
  if (first && hasRole([first], "unit", "otherCount", "net", "otherScore")) return "talk";
  if (hasRole(lead, "unreal", "we", "not", "unit", "at", "in") && !hasRole(lead.slice(-2), "scored", "for"))
    return "talk";
  if (hasRole(lead, "unreal", "we", "not"))
    return hasRole(lead, "we") ||
      wordsOf(lead).some(({ text }) => /^(if|would|could|should|almost|nearly|you)/i.test(text))
      ? "talk"
      : "doubtful";
  if (hasRole(lead, "praise") && !isOwn) return corrects(lead) ? "doubtful" : "talk";
  if (wordsOf(trail).some(({ text }) => /^(if|would|(19|20)\d\d)$/i.test(text))) return "talk";
  // A sentence of its own about something else: "there is an eagle in the tree on 14".
  const chatter = [...said, ...contentOf(trail)].filter(({ role }) => /english|unknown|unit/.test(role));
  if (chatter.length > 1 && !isOwn) return "talk";
  if (![...lead, ...trail].some(isHole)) {
    const isSign = run.items.every(({ text }) => /^[+-]|^x$|\p{Extended_Pictographic}|^:/u.test(text));
    if (
      isSign &&
      ![...lead, ...trail].some((part) => part.kind === "who" && !/^[+-]/.test(at(run.items, 0).text))
    )
      return "talk";
    if (said.length + contentOf(trail).length === 0) return "scores";
    const isPlayed = isWord && said.length === 0 && trail.length === 1 && hasRole(trail, "in", "out");
    return isPlayed ||
      (!isCounted &&
        (corrects(lead.slice(-2)) || hasRole(lead.slice(-2), "scored", "for")) &&
        hasRole(lead.slice(-1), "a") &&
        !hasRole(trail, "otherScore"))
      ? "doubtful"
      : "talk";
  }
  // "Sam for birdie on 7" has yet to putt.
  if (lead.at(-2)?.kind === "who" && wordsOf(lead.slice(-1)).some(({ text }) => /^for$/i.test(text)))
    return "doubtful";
  if (isCounted && first?.kind === "word")
    return lead.some(isHole) && said.length === 0
      ? first.role === "unknown" || first.role === "english"
        ? "doubtful"
        : "scores"
      : "talk";
  if (hasRole(trail, "otherScore")) return "talk";
  // "The birdie on 3 was lucky".
  if (hasRole(trail.slice(0, first?.kind === "holes" && first.leans === "left" ? 2 : 1), "was"))
    return "doubtful";
  return said.length === 0 || isWord || hasRole(lead.slice(-2), "a", "for", "scored") ? "scores" : "doubtful";
}

/** "Change", "should have been". */
export function corrects(parts: readonly Part[]): boolean {
  return wordsOf(parts).some(({ role, text }) => role === "change" || (role === "was" && /^s/i.test(text)));
}
