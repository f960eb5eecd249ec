// Tables are laid out as a reader's app would, by an independent implementation of the bidirectional algorithm.
import bidiFactory from "bidi-js";
import { expect, test } from "vitest";
import { table } from "../../src/chat/table.js";
import { startLeague } from "../support/club.js";

const bidi = bidiFactory();

/** From left to right on the screen, with each right-to-left letter as R. */
function onScreen(line) {
  return bidi
    .getReorderedString(line, bidi.getEmbeddingLevels(line))
    .replace(/\p{Cf}/gu, "")
    .replace(/[\u0590-\u06ff]/g, "R");
}

test("a right-to-left name leaves its row in order, and its columns in line", () => {
  const { lines } = table(
    [{ title: "Player", align: "wide" }, { title: "Wks" }, { title: "Pts" }],
    [
      ["דני כהן", "12", "3.5"],
      ["Ann Lee", "11", "2.5"],
      ["محمد/Al", "10", "-1"],
      ["דן (2)", "9", "0"],
      "דני gets 5",
    ],
  );
  expect(lines.map(onScreen)).toEqual([
    "RRR RRR  12 3.5",
    "Ann Lee  11 2.5",
    "RRRR/Al  10  -1",
    "RR (2)    9   0",
    "RRR gets 5",
  ]);
});

test("so it does in a league's own tables", async () => {
  const club = await startLeague({ players: { דני: 4, محمد: 12 } });
  const { text } = await club.organiser.run("players");
  expect(text.split("\n").map(onScreen).join("\n")).toMatch(/^RRR +4\.0 +~\d\.\d +\d\nRRRR +12\.0 +~/m);
});
