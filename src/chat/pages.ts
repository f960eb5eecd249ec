// Cuts a Message into Pages that every platform accepts.
import { range, sum } from "../base/lists.js";
import { shorten } from "../base/words.js";
import { encodeAction, HOW, type Stash } from "./action-id.js";
import { LIMITS } from "./limits.js";
import {
  type Block,
  type Button,
  type Message,
  note,
  type Page,
  type PageButton,
  type Span,
  type Table,
} from "./message.js";
import { plainText, spanText } from "./plain-text.js";

// The most characters that an adapter's markup adds to a block, a span or a line.
const BLOCK_MARKUP = 16;
const SPAN_MARKUP = { bold: 4, command: 40, mention: 0, crowd: 0, time: 0, thread: 0 };
/** A mention, time or link stands in place of its text, and takes no more than this. */
const TOKEN_LENGTH = 24;
const LINE_MARKUP = 4;
/** The characters that a page may use. A hundred are kept free for a note that an adapter or a long reply adds. */
const ROOM = LIMITS.text - 100;

/** Cuts a message into pages. The buttons, the menu and the file go on the last page. */
export function paginate(message: Message, stash: Stash): Page[] {
  const used = new Set<string>();
  const encode = ({ label, style, aside, command, values: given }: Button, width: number): PageButton => {
    const values = aside ? { ...given, [HOW.aside]: "1" } : given;
    let id = encodeAction({ command, values }, stash);
    if (used.has(id))
      id = encodeAction({ command, values: { ...values, [HOW.copy]: `${used.size}` } }, stash);
    used.add(id);
    return { id, label: shorten(label, width), style };
  };
  const buttons = (message.buttons ?? [])
    .slice(0, LIMITS.buttons)
    .map((one) => encode(one, LIMITS.buttonLabel));
  const choices = message.menu?.choices
    .slice(0, LIMITS.choices)
    .map((one) => encode(one, LIMITS.choiceLabel));
  const menu = message.menu && choices?.length ? { prompt: message.menu.prompt, choices } : undefined;
  const pages = fill(message.blocks);
  return pages.map((blocks, n) =>
    n === pages.length - 1
      ? { blocks, buttons, menu, file: message.file, window: message.window }
      : { blocks, buttons: message.repeatsButtons ? buttons : [] },
  );
}

/** Cuts a private reply into the few pages that it may have. If it needs more, its whole text goes along as a file. */
export function paginateReply(message: Message, stash: Stash): Page[] {
  const pages = paginate(message, stash);
  const last = pages.at(-1);
  if (!last || pages.length <= LIMITS.replyPages) return pages;
  const whole = { name: "reply.txt", bytes: new TextEncoder().encode(plainText(message.blocks)) };
  const ending = [note("That is too long for chat, so the whole of it is in the file.")];
  return [
    ...pages.slice(0, LIMITS.replyPages - 2),
    { blocks: ending, buttons: [], file: whole },
    ...(last.file ? [last] : []),
  ].map((page, n, kept) =>
    n === kept.length - 1 ? { ...page, buttons: last.buttons, menu: last.menu } : page,
  );
}

/** The page's words alone, for a second try after the platform has refused the page. */
export function asPlainWords({ blocks, file }: Page, platform: string): Page {
  const lost = file?.name ?? "the rest of this answer";
  return { blocks: [...blocks, note(`${platform} would not take ${lost}.`)], buttons: [] };
}

function fill(blocks: readonly Block[]): Block[][] {
  const pages: Block[][] = [];
  let page: Block[] = [];
  const room = (): number => (page.length < LIMITS.blocks ? ROOM - sum(page.map(costOf)) : 0);

  function turnPage(): void {
    // A heading stays with what it heads.
    const heading = page.length > 1 && page.at(-1)?.kind === "heading" ? page.splice(-1) : [];
    pages.push(page);
    page = heading;
  }

  for (const whole of blocks) {
    // A block that would fit a page of its own is moved to the next page rather than split.
    if (costOf(whole) > room() && costOf(whole) <= ROOM && page.some(({ kind }) => kind !== "heading"))
      turnPage();
    let rest: Block | null = whole;
    while (rest && costOf(rest) > room()) {
      const [part, more]: [Block | null, Block | null] = split(rest, room());
      if (part) page.push(part);
      turnPage();
      rest = more;
    }
    if (rest) page.push(rest);
  }
  return page.length > 0 ? [...pages, page] : pages;
}

/** As much of a block as fits in `room`, and the rest. */
function split(block: Block, room: number): [Block | null, Block | null] {
  if (block.kind === "heading") return [null, { ...block, text: shorten(block.text, 150) }];
  if (block.kind === "table") {
    const taken = fitting(block.lines.map(lineCost), room - costOf({ ...block, lines: [] }));
    // Prefer to break between groups of rows, which blank lines set apart.
    const gap = block.lines.lastIndexOf("", taken);
    const cut = gap > 0 && taken - gap < 8 ? gap : taken;
    return [cut > 0 ? sliceTable(block, 0, cut) : null, sliceTable(block, cut === gap ? cut + 1 : cut)];
  }
  const spans = block.spans.flatMap((span): Span[] =>
    typeof span === "string" ? (span.match(/\s*\S{1,100}|\s+/gu) ?? []) : [span],
  );
  const taken = fitting(spans.map(spanCost), room - BLOCK_MARKUP);
  // A command too long for any page is shown as words.
  const first = spans[0];
  if (taken === 0 && first && spanCost(first) > ROOM / 2) {
    return split({ ...block, spans: [plainText([note(first)]).trim(), ...spans.slice(1)] }, room);
  }
  return [
    taken > 0 ? { ...block, spans: joined(spans.slice(0, taken)) } : null,
    { ...block, spans: spans.slice(taken) },
  ];
}

function sliceTable({ grid, lines, ...table }: Table, from: number, to?: number): Table {
  return {
    ...table,
    lines: lines.slice(from, to),
    grid: grid && { ...grid, rows: grid.rows.slice(from, to) },
  };
}

function joined(spans: readonly Span[]): Span[] {
  return spans.reduce((result: Span[], span) => {
    const last = result.at(-1);
    if (typeof last === "string" && typeof span === "string") result[result.length - 1] = last + span;
    else result.push(span);
    return result;
  }, []);
}

function fitting(costs: readonly number[], room: number): number {
  let left = room;
  const over = costs.findIndex((cost) => {
    left -= cost;
    return left < 0;
  });
  return over < 0 ? costs.length : over;
}

function costOf(block: Block): number {
  if (block.kind === "heading") return BLOCK_MARKUP + textCost(block.text);
  if (block.kind === "table") return BLOCK_MARKUP + sum([block.header ?? "", ...block.lines].map(lineCost));
  return BLOCK_MARKUP + sum(block.spans.map(spanCost));
}

function spanCost(span: Span): number {
  if (typeof span === "string") return textCost(span);
  return Math.max(span.kind === "bold" ? 0 : TOKEN_LENGTH, SPAN_MARKUP[span.kind] + textCost(spanText(span)));
}

function lineCost(line: string): number {
  return textCost(line) + 1;
}

/** What escaping may add to each ASCII character, by its code. */
const ESCAPING = range(0, 128).map((code) => {
  const character = String.fromCharCode(code);
  if (character === "\n") return LINE_MARKUP;
  return /[&<>@]/.test(character) ? 4 : Number(/[!-/:-@[-`{-~]/.test(character));
});

/** The length after the worst escaping of either platform. */
function textCost(text: string): number {
  let cost = text.length;
  for (let place = 0; place < text.length; place++) cost += ESCAPING[text.charCodeAt(place)] ?? 0;
  return cost;
}
