// Block Kit's rules, for the blocks that a bot like ours might send. The SDK checks none of them.
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { tooWideForPhone } from "../watch.js";
import { Refused } from "./workspace.js";

const MAX_TEXT_BYTES = 4000;
const MAX_BLOCKS_JSON = 13_000;

const words = (max) => z.string().min(1).max(max);
const typed = (type, shape) => z.strictObject({ type: z.literal(type), ...shape });
const block = (type, shape) => typed(type, { block_id: words(255).optional(), ...shape });
const plain = (max) => typed("plain_text", { text: words(max), emoji: z.boolean().optional() });
const text = (max) =>
  z.union([plain(max), typed("mrkdwn", { text: words(max), verbatim: z.boolean().optional() })]);
const distinct = (key) => (items) => {
  const ids = items.flatMap((item) => item[key] ?? []);
  return new Set(ids).size === ids.length;
};

const style = z.partialRecord(z.enum(["bold", "italic", "strike", "code"]), z.boolean()).optional();
const run = typed("text", { text: z.string().min(1), style });
const inline = z.discriminatedUnion("type", [
  run,
  typed("user", { user_id: z.string().regex(/^[UW][A-Z0-9]+$/), style }),
  typed("usergroup", { usergroup_id: z.string().regex(/^S[A-Z0-9]+$/) }),
  typed("broadcast", { range: z.enum(["here", "channel", "everyone"]) }),
  typed("link", { url: z.url(), text: words(3000) }),
  typed("date", { timestamp: z.int(), format: words(255), fallback: words(255) }),
]);
const button = typed("button", {
  text: plain(75),
  action_id: words(255),
  value: words(2000).optional(),
  style: z.enum(["primary", "danger"]).optional(),
});

const option = z.strictObject({ text: plain(75), value: words(150) });
const select = typed("static_select", {
  action_id: words(255),
  placeholder: plain(150).optional(),
  options: z.array(option).min(1).max(100).refine(distinct("value"), "repeated value"),
  initial_option: option.optional(),
}).refine(
  ({ options, initial_option }) =>
    !initial_option || options.some((one) => isDeepStrictEqual(one, initial_option)),
  "initial_option is none of the options",
);
const fixedWidth = run.refine(({ text }) => tooWideForPhone(text).length === 0, "a phone wraps it");

const richText = block("rich_text", {
  elements: z
    .array(
      z.discriminatedUnion("type", [
        typed("rich_text_section", { elements: z.array(inline).min(1) }),
        typed("rich_text_preformatted", { elements: z.array(fixedWidth).min(1) }),
      ]),
    )
    .min(1),
});

const layout = [
  block("header", { text: plain(150) }),
  block("divider", {}),
  block("section", { text: text(3000), fields: z.array(text(2000)).max(10).optional() }),
  block("context", { elements: z.array(text(3000)).min(1).max(10) }),
  block("image", { slack_file: z.strictObject({ id: z.string() }), alt_text: words(2000) }),
  block("actions", {
    elements: z
      .array(z.union([button, select]))
      .min(1)
      // Slack takes 25, but is reported to fold all past the fifth into a menu.
      .max(5)
      .refine(distinct("action_id"), "repeated action_id"),
  }),
  richText,
];

const table = block("table", {
  rows: z
    .array(
      z
        .array(z.union([typed("raw_text", { text: z.string().min(1) }), richText]))
        .min(1)
        .max(20),
    )
    .min(1)
    .max(100)
    .refine((rows) => rows.every(({ length }) => length === rows[0].length), "rows of unequal length"),
  column_settings: z
    .array(z.strictObject({ align: z.enum(["left", "center", "right"]), is_wrapped: z.boolean() }))
    .max(20),
});

const input = block("input", {
  label: plain(2000),
  optional: z.boolean().optional(),
  element: z.discriminatedUnion("type", [
    typed("plain_text_input", {
      action_id: words(255),
      placeholder: plain(150).optional(),
      initial_value: words(3000).optional(),
      multiline: z.boolean().optional(),
      max_length: z.int().min(1).max(3000).optional(),
    }),
    select,
    typed("radio_buttons", {
      action_id: words(255),
      options: z.array(option).min(1).max(10).refine(distinct("value"), "repeated value"),
      initial_option: option.optional(),
    }),
    typed("datepicker", { action_id: words(255), initial_date: z.iso.date().optional() }),
    typed("timepicker", { action_id: words(255), initial_time: z.iso.time({ precision: -1 }).optional() }),
    typed("file_input", { action_id: words(255), max_files: z.int().min(1).max(10).optional() }),
  ]),
});

const blocksOf = (kinds, max) =>
  z.array(z.discriminatedUnion("type", kinds)).max(max).refine(distinct("block_id"), "repeated block_id");

const messageBlocks = blocksOf([...layout, table], 50);
const modal = typed("modal", {
  title: plain(24),
  submit: plain(24).optional(),
  close: plain(24).optional(),
  callback_id: words(255).optional(),
  private_metadata: z.string().max(3000).optional(),
  blocks: blocksOf([...layout, input], 100),
}).refine((view) => view.submit || view.blocks.every(({ type }) => type !== "input"), "inputs need submit");
const home = typed("home", { blocks: blocksOf(layout, 100) });
const metadata = z.strictObject({ event_type: z.string().regex(/^\w+$/), event_payload: z.looseObject({}) });

/** Structured arguments arrive as JSON text in a form, and as they are in a JSON body. */
function check(schema, value, code) {
  let parsed = value;
  try {
    if (typeof value === "string") parsed = JSON.parse(value);
  } catch {
    throw new Refused(code, "not JSON");
  }
  const { error, data } = schema.safeParse(parsed);
  if (error) throw new Refused(code, z.prettifyError(error));
  return data;
}

/** @param refusedType A type of block that this workspace refuses, though it is well formed. */
export function checkContent({ text = "", blocks: given = [] }, refusedType?: string) {
  const blocks = check(messageBlocks, given, "invalid_blocks");
  if (blocks.some(({ type }) => type === refusedType)) throw new Refused("invalid_blocks");
  if (text === "" && blocks.length === 0) throw new Refused("no_text", "no text and no blocks");
  const bytes = Buffer.byteLength(text);
  if (bytes > MAX_TEXT_BYTES) throw new Refused("msg_too_long", `${bytes} bytes of text`);
  if (blocks.filter(({ type }) => type === "table").length > 1)
    throw new Refused("only_one_table_allowed", "a second table");
  const size = JSON.stringify(blocks).length;
  if (size > MAX_BLOCKS_JSON) throw new Refused("msg_blocks_too_long", `${size} characters of blocks`);
  return { text, blocks };
}

export const checkModal = (view) => check(modal, view, "invalid_arguments");
export const checkHome = (view) => check(home, view, "invalid_arguments");
export const checkMetadata = (value) => value && check(metadata, value, "invalid_metadata_format");
