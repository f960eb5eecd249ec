import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeAction } from "../../src/chat/action-id.js";
import { LIMITS } from "../../src/chat/limits.js";
import { bold, command, heading, note, paragraph } from "../../src/chat/message.js";
import { paginate, paginateReply } from "../../src/chat/pages.js";
import { plainText } from "../../src/chat/plain-text.js";
import { table } from "../../src/chat/table.js";
import { openDatabase } from "../../src/db/open.js";
import { stashIn } from "../../src/db/stash.js";

const stash = stashIn(openDatabase(":memory:"));
const squeezed = (blocks) => plainText(blocks).replace(/\s/g, "");
const words = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."aé& <*_@\n😅"), minLength: 1, maxLength, size: "max" });
const COLUMNS = [{ title: "" }, { title: "", align: "wide" }, { title: "" }];

it("cuts any message into pages that fit after escaping, losing nothing", () => {
  const span = fc.oneof(words(2500), words(60).map(bold), words(200).map(command));
  const rows = fc.array(fc.oneof(fc.constant(""), fc.tuple(words(3), words(60), words(4))), {
    maxLength: 120,
    size: "max",
  });
  const block = fc.oneof(
    words(100).map(heading),
    fc.array(span, { minLength: 1, maxLength: 4 }).map((spans) => paragraph(...spans)),
    words(3000).map(note),
    rows.map((cells) => table(COLUMNS, cells)),
  );
  fc.assert(
    fc.property(fc.array(block, { minLength: 1, maxLength: 8 }), (blocks) => {
      const pages = paginate({ blocks }, stash);
      expect(squeezed(pages.flatMap((page) => page.blocks))).toBe(squeezed(blocks));
      for (const page of pages) {
        const escaped = plainText(page.blocks)
          .replaceAll("&", "&amp;")
          .replaceAll("<", "&lt;")
          .replace(/[*_@]/g, "\\$&");
        expect(escaped.length).toBeLessThanOrEqual(LIMITS.text);
      }
    }),
  );
});

it("repeats a table's header, and breaks between its groups", () => {
  const rows = Array.from({ length: 60 }, (_, n) => [`Team ${n}`, ["A", "1"], ["B", "2"], ""]).flat();
  const pages = paginate(
    {
      blocks: [
        heading("Teams"),
        table([{ title: "A rather long title", align: "wide" }, { title: "Gets" }], rows),
      ],
    },
    stash,
  );
  expect(pages.length).toBeGreaterThan(1);
  for (const { blocks } of pages)
    expect(plainText(blocks)).toMatch(/^(Teams\n)?A rather long title Gets\nTeam \d+\n/);
});

it("keeps each row's cells on the page that has its first line", () => {
  const rows = Array.from({ length: 150 }, (_, n) => [`#${n}`, "Bartholomew ".repeat(1 + (n % 4)), "E"]);
  const tables = paginate({ blocks: [table(COLUMNS, rows)] }, stash).flatMap(({ blocks }) => blocks);
  expect(tables.length).toBeGreaterThan(2);
  expect(tables.flatMap(({ grid }) => grid.rows.filter(Boolean))).toEqual(rows);
  for (const { lines, grid } of tables)
    expect(grid.rows.map((row) => row?.[0])).toEqual(lines.map((line) => /#\d+/.exec(line)?.[0]));
});

it("sends a reply that is too long as a file, with its buttons", () => {
  const message = {
    blocks: [paragraph("word ".repeat(4000))],
    buttons: [{ label: "Undo", command: "help", values: {} }],
  };
  const pages = paginateReply(message, stash);
  expect(pages.length).toBeLessThanOrEqual(LIMITS.replyPages);
  expect(Buffer.from(pages.at(-1).file.bytes).toString()).toBe(plainText(message.blocks));
  expect(pages.at(-1).buttons).toHaveLength(1);
});

it("carries any values in a button's id", () => {
  fc.assert(
    fc.property(
      fc.dictionary(fc.constantFrom("a", "b"), fc.string({ unit: "grapheme", maxLength: 80 }), {
        noNullPrototype: true,
      }),
      (values) => {
        const [{ buttons }] = paginate(
          { blocks: [paragraph("?")], buttons: [{ label: "Go", command: "week open", values }] },
          stash,
        );
        expect(buttons[0].id.length).toBeLessThanOrEqual(LIMITS.id);
        expect(decodeAction(buttons[0].id, stash)).toEqual({ command: "week open", values });
      },
    ),
  );
});

it("wraps a table to a phone, lining up accents and wide letters", () => {
  const rows = [
    ["1", "Bartholomew Featherstonehaugh-Cholmondeley/Ann", "-12"],
    ["T2", "Jose\u0301 田中", "E"],
  ];
  expect(table(COLUMNS, rows).lines).toEqual([
    " 1 Bartholomew               -12",
    "   Featherstonehaugh-",
    "   Cholmondeley/Ann",
    "T2 Jose\u0301 田中                   E",
  ]);
});
