// Tells scores from talk. In doubt a line is asked about or ignored, and never stored.
import { Refusal } from "../../base/refusal.js";
import { MAX_HOLE_SCORE } from "../card.js";
import { type Clause, takeClauses, takeNamed, type Where } from "./grammar.js";
import { type Item, takeItem } from "./items.js";
import { runOf } from "./run.js";

const NEEDS_HOLES =
  "That looks like a total. Best-ball needs the score on each hole, like this: 4 5 3 4 6 4 5 3 4";
const TOTALS = /^([2-9]\d) ?[/+,& -] ?([2-9]\d)( ?= ?\d{2,3})?$/;
const LEAD_IN = /^(?:(?:i )?(?:shot|had|got|went|made|scored)|(?:my )?(?:scores?|card|round)|today)\b[ :]*/i;
const MORE_SCORES = /(?:(?<![\w:$.])\d{1,2}[ ,]+){3}\d/;

/** The hole numbers or pars above a pasted card. */
const CARD_HEADING =
  /^(?:(?:holes?:? )?(?:1 2 3 4 5 6 7 8 9|10 11 12 13 14 15 16 17 18)\b|pars?:?(?: [3-6]){3})/i;
const OTHER_SCORES = /^\W*nett?\W*$|\b(?:last (?:week|time|year)|yesterday)\W*$|^\W*for \p{L}+\W*$/iu;

/** "4 5 3 for Sam" and "… on the back" become "Sam 4 5 3" and "back …"; "scores for Sam" becomes "Sam". */
function withLabelFirst(line: string, isName: (typed: string) => boolean): string {
  const heading = /^(?:(?:scores?|card) )?for (.+)$/i.exec(line)?.[1];
  if (heading && takeNamed(heading, isName)) return heading;
  const [, scores, label] =
    /^([\d#].*?[\dx)])[ ,-]+\(?(?:for |on (?:the )?)?(<@[^>]*>|\p{L}[^()]{0,60}?)[).! ]*$/iu.exec(line) ?? [];
  if (!scores || !label) return line;
  const nine = /^(front|back)(?: nine| 9)?$/i.exec(label)?.[1];
  return nine || (isName(label) && !takeItem(label)) ? `${nine ?? label}: ${scores}` : line;
}

/** The clauses of a line that is about scores; none for chatter. Refuses a line that is nearly scores. */
export function scoreClauses(
  typed: string,
  isName: (typed: string) => boolean,
  header: Where | null,
): Clause[] {
  if (TOTALS.test(typed.trim())) throw new Refusal(NEEDS_HOLES);
  if (CARD_HEADING.test(typed.trim())) return [];
  const line = withLabelFirst(typed.trim(), isName);
  const { value: clauses, rest } = takeClauses(line, isName, header);
  const scored = clauses.filter(({ items }) => items.length > 0);
  const remark = /[\p{L}\d?]/u.test(rest);
  const last = scored.at(-1);

  if (!last) return remark ? afterStranger(line, isName) : clauses;
  if (scored.some(isTalk) && !scored.some(isWholeNines)) return remark ? afterStranger(line, isName) : [];
  // A remark may follow whole nines, even one that begins like a score: "… birdie on 9 felt good".
  const beforeRemark = scored.slice(
    0,
    scored.findLastIndex((clause) => !(clause.spoken && remark) && !isTalk(clause)) + 1,
  );
  const closing = beforeRemark.at(-1);
  if (closing && (!remark || (isWholeNines(closing) && !MORE_SCORES.test(rest)))) {
    if (OTHER_SCORES.test(rest))
      throw new Refusal(
        "I take only this week's gross scores here. If that is what they are, send them without the remark.",
      );
    return clauses.slice(0, clauses.indexOf(closing) + 1).map(checkShape);
  }

  // After less than a nine, the numbers may belong to the remark.
  const deliberate = clauses.some(
    (clause) => lengthOf(clause) >= 3 || (clause.where?.kind === "holes" && !clause.spoken),
  );
  if (!deliberate || rest.includes("?")) return afterStranger(line, isName);
  const stranger = takeNamed(
    rest,
    (typed) => /^\p{L}[\p{L}'. -]*$/u.test(typed) && typed.split(" ").length <= 2,
  );
  if (stranger && stranger.value.items.length > 0 && stranger.rest.trim() === "")
    return [...clauses, stranger.value];
  throw new Refusal("I can't tell the scores from the words. Send the scores on a line of their own.");
}

/** Unmistakable scores after words that are nobody's name: a lead-in, or a name to ask about. */
function afterStranger(line: string, isName: (typed: string) => boolean): Clause[] {
  const text = line.trim();
  if (LEAD_IN.test(text)) {
    const clauses = takeClauses(text.replace(LEAD_IN, ""), isName).value;
    if (clauses.length > 0 && clauses.every(isWholeNines)) return clauses.map(checkShape);
  }
  const taken = takeNamed(text, (typed) => !/(^| )([\d#]|(hole|h\d+|front|back|x)\b)/i.test(typed));
  if (!taken || isTalk(taken.value)) return [];
  const { value: clause, rest } = taken;
  const brief = rest.trim() === "" && !clause.spoken && !clause.name?.includes(" ");
  const onHole = clause.where?.kind === "holes" && clause.items.length > 0;
  return isWholeNines(clause) || (brief && onHole) ? [clause] : [];
}

function lengthOf({ items }: Clause): number {
  return runOf(items).scores.length;
}

function isWholeNines(clause: Clause): boolean {
  return [9, 18].includes(lengthOf(clause)) && !isTalk(clause);
}

function digitsOf(items: readonly Item[]): string {
  return items.map((item) => (item.kind === "digits" && !isTotal(item) ? item.digits : "")).join("");
}

function isTotal(item: Item): boolean {
  const number = item.kind === "digits" ? Number(item.digits) : item.kind === "score" ? item.score : 0;
  return item.kind === "total" || (typeof number === "number" && number > MAX_HOLE_SCORE && number < 160);
}

/** "par 3", "birdie", "+1", "back in 5", a year, a telephone number. */
function isTalk({ where, items }: Clause): boolean {
  const words = items.filter((item) => item.kind === "toPar" && item.word).length;
  if (items.length < 9 && words > 0 && words < items.length) return true;
  const digits = digitsOf(items);
  if (/(?<!1)0/.test(digits) || /^x+$/.test(digits)) return true;
  if (digits !== "" && items.length === 1 && digits.length > 3 && digits.length < 8) return true;
  if (where?.kind === "holes" || items.length >= 3 || digits !== "" || items.some(isTotal)) return false;
  return where !== null || !items.every((item) => item.kind === "score" && typeof item.score === "number");
}

function checkShape(clause: Clause): Clause {
  const { where, items } = clause;
  if (where?.kind !== "holes" && items.length > 0 && items.every(isTotal)) throw new Refusal(NEEDS_HOLES);
  const digits = digitsOf(items);
  if (/1[01]/.test(digits) || (digits.includes("1") && lengthOf(clause) % 9 !== 0)) {
    const pair = /1[01]/.exec(digits)?.[0] ?? /1\d?/.exec(digits)?.[0];
    const doubt =
      pair === "11" ? "an 11, or two aces" : pair === "1" ? "an ace" : `one score of ${pair}, or two`;
    throw new Refusal(`Is that ${doubt}? Put spaces between the holes.`);
  }
  if (digits !== "" && lengthOf(clause) % 9 !== 0 && !(where?.kind === "holes" && where.last !== null)) {
    throw new Refusal("If those are hole scores, put spaces between them, like this: 4 5 3");
  }
  return clause;
}
