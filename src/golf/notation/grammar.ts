// Cuts a line into clauses: who, which holes, and what was scored. It knows nothing of the course or the cards.
import { type Item, type Taken, takeItem } from "./items.js";

export type Where = { kind: "holes"; first: number; last: number | null } | { kind: "nine"; first: 1 | 10 };

export interface Clause {
  /** As typed. */
  name: string | null;
  where: Where | null;
  items: Item[];
  /** Set for "5 on 7", which is also how people talk. */
  spoken?: true;
}

const NAME_WORDS = 6;
const GAP = /^(?:[ ,;|&/]|and\b|then\b)*/i;
const AFTER_LABEL = /^ ?(?::|=|-(?= ))? ?/;
const HOLE_LABEL =
  /^(?:holes? ?#?|h|#) ?(\d{1,2})(?: ?(?:-|to) ?(\d{1,2})(?=:| [\dx]))?(?![\p{L}\d]|[./]\d)/iu;
/** Two digits straight after the colon are a time of day. */
const HOLE_COLON = /^(\d{1,2})(?:st|nd|rd|th)?(?: ?- ?(\d{1,2}))? ?(?=:(?!\d\d))/i;
const NINE_LABEL =
  /^(?:(front|back)(?: ?nine| ?9(?= ?[:=-]|(?:[ ,]+[\dx]+){9}(?![ ,]+\d\b)|$))?|(f9|b9|out|in))\b/i;
const ON_HOLE =
  /^ (?:on|at|@) (?:the )?(?:hole |h|#|no\.? )?#?(\d{1,2})(?:st|nd|rd|th)?(?![\p{L}\d]|[:./-]\d)/iu;

/**
 * The clauses that the line starts with, and the rest of it. Scores that name no holes take those of `header`, or
 * of a bare hole before them; in "7: 4, sam 5" the hole carries on too.
 */
export function takeClauses(
  line: string,
  isName: (typed: string) => boolean,
  header: Where | null = null,
): Taken<Clause[]> {
  const clauses: Clause[] = [];
  let rest = line.trim();
  for (;;) {
    const text = rest.replace(GAP, "");
    const plain = takeBody(text);
    const named = takeNamed(text, isName);
    // A player may be called Ace or Birdie: whichever reading explains more of the line wins.
    const taken = named && (!plain || named.rest.length <= plain.rest.length) ? named : plain;
    if (!taken) return { value: clauses, rest: text };
    const { where, items } = taken.value;
    const before = clauses.at(-1);
    const carried =
      items.length === 1 && before?.where?.kind === "holes" && !before.spoken ? before.where : null;
    const heading = clauses.findLast((clause) => clause.items.length === 0 && clause.where)?.where ?? header;
    clauses.push({ ...taken.value, where: where ?? (items.length > 0 ? (carried ?? heading) : null) });
    rest = taken.rest;
  }
}

/** Reads the line as a name, known or not, and then scores. The longest name that fits is taken. */
export function takeNamed(text: string, isName: (typed: string) => boolean): Taken<Clause> | null {
  const mention = /^<@[^>]*>/.exec(text)?.[0];
  if (!mention && /^[\d#+-]|^$/.test(text)) return null;
  const ends = mention
    ? [mention.length]
    : [...text.matchAll(/[^ :,=](?=[ :,=]|$)/g)].slice(0, NAME_WORDS).map(({ index }) => index + 1);
  for (const end of ends.toReversed()) {
    const name = text.slice(0, end);
    if (!isName(name)) continue;
    const after = text.slice(end).replace(AFTER_LABEL, "");
    const body = takeBody(after) ?? { value: { where: null, items: [] }, rest: after };
    return { value: { ...body.value, name }, rest: body.rest };
  }
  return null;
}

function takeBody(text: string): Taken<Clause> | null {
  const spoken = takeSpoken(text);
  if (spoken) return spoken;
  const where = takeWhere(text);
  const run = takeRun(where?.rest ?? text);
  if (!where && run.value.length === 0) return null;
  return { value: { name: null, where: where?.value ?? null, items: run.value }, rest: run.rest };
}

function takeSpoken(text: string): Taken<Clause> | null {
  const item = takeItem(text);
  const on = item && ON_HOLE.exec(item.rest);
  if (!item || !on || item.value.kind === "digits" || item.value.kind === "total") return null;
  // "2 at 6" is a tee time; only "birdie at 6" is golf.
  if (!/^ on/i.test(item.rest) && item.value.kind !== "toPar") return null;
  const where: Where = { kind: "holes", first: Number(on[1]), last: null };
  return {
    value: { name: null, where, items: [item.value], spoken: true },
    rest: item.rest.slice(on[0].length),
  };
}

function takeWhere(text: string): Taken<Where> | null {
  const after = (label: string): string => text.slice(label.length).replace(AFTER_LABEL, "");
  const holes = HOLE_LABEL.exec(text) ?? HOLE_COLON.exec(text);
  if (holes) {
    const last = holes[2] === undefined ? null : Number(holes[2]);
    return { value: { kind: "holes", first: Number(holes[1]), last }, rest: after(holes[0]) };
  }
  const nine = NINE_LABEL.exec(text);
  return nine && { value: { kind: "nine", first: /^[fo]/i.test(text) ? 1 : 10 }, rest: after(nine[0]) };
}

function takeRun(text: string): Taken<Item[]> {
  const items: Item[] = [];
  let rest = text;
  for (;;) {
    const next = items.length === 0 ? rest : rest.replace(/^[ ,|/]*/, "");
    const item = HOLE_COLON.test(next) || takeSpoken(next) ? null : takeItem(next);
    if (!item) return { value: items, rest };
    items.push(item.value);
    rest = item.rest;
  }
}
