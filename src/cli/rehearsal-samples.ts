// One of each thing that the bot sends. The records are keyed by kind, so a new kind does not compile without a sample.
import { range } from "../base/lists.js";
import { LIMITS } from "../chat/limits.js";
import {
  type Block,
  bold,
  command,
  heading,
  type Menu,
  note,
  type OutgoingFile,
  type Page,
  type PageButton,
  type Place,
  type Platform,
  paragraph,
  type Span,
  textPage,
} from "../chat/message.js";
import type { Field, Form } from "../chat/spec.js";
import { table } from "../chat/table.js";
import { BANNER, banner, png } from "../views/pictures/canvas.js";

type SpanKind = Exclude<Span, string>["kind"];

/** Every kind of block and span but a table and a crowd, which are sent on their own. */
export function textOfEveryKind(userIds: Partial<Record<Platform, string>>, place: Required<Place>): Block[] {
  const spans: Record<Exclude<SpanKind, "crowd">, Span> = {
    bold: bold("bold"),
    command: command("help"),
    mention: { kind: "mention", name: "Fairway", userIds },
    time: { kind: "time", at: Date.now(), text: "now" },
    thread: { kind: "thread", place, text: "a thread" },
  };
  const blocks: Record<Exclude<Block["kind"], "table">, Block> = {
    heading: heading("A heading"),
    paragraph: paragraph(...Object.values(spans).flatMap((span) => [span, " "])),
    note: note("Small print."),
  };
  return Object.values(blocks);
}

export const CROWDS: Page = textPage(
  "Fairway is checking what it can do here. This notifies nobody: ",
  { kind: "crowd", crowd: "here" },
  " ",
  { kind: "crowd", crowd: "channel" },
);

/** A press of any of these during the rehearsal gets the running bot's help. */
const helpButtons = (count: number): PageButton[] =>
  range(0, count).map((n) => ({
    id: `help?n=${n}`,
    label: String(n + 1),
    style: ([undefined, "primary", "danger"] as const)[n],
  }));

export const BUTTONS = helpButtons(LIMITS.buttons);

export const MENU: Menu<PageButton> = { prompt: "A menu", choices: helpButtons(LIMITS.choices) };

export const TABLE = table(
  [{ title: "" }, { title: "Team", align: "wide" }, { title: "Net" }],
  ["A flight", ["1", "A name that is long enough to wrap", "-2"], "", ["2", "Another", ""]],
);

export const SPREADSHEET: OutgoingFile = {
  name: "rehearsal.csv",
  bytes: new TextEncoder().encode("hole,score\n1,4\n"),
};

export async function picture(): Promise<OutgoingFile> {
  const drawing = { width: 240, height: BANNER };
  const bytes = await png({
    ...drawing,
    paint: (pen) => banner(pen, drawing.width, "Fairway", "A rehearsal"),
  });
  return { name: "rehearsal.png", alt: "A rehearsal", bytes };
}

const choices = ["4", "5"].map((value) => ({ label: value, value }));
const FIELDS: Record<Field["type"] | "menu", Pick<Field, "type" | "choices">> = {
  text: { type: "text" },
  lines: { type: "lines" },
  date: { type: "date" },
  time: { type: "time" },
  file: { type: "file" },
  radio: { type: "radio", choices },
  menu: { type: "text", choices },
};

export const FORM: Form = {
  id: "help?",
  title: "A form",
  fields: Object.entries(FIELDS).map(([name, field]) => ({ name, label: name, required: false, ...field })),
};
