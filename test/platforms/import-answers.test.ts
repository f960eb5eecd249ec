import { expect, test } from "vitest";
import { leagueIn, startRig } from "./rig.js";
import { exported, PLATFORMS } from "./stage.js";

const fileOf = (...lines) => ({ name: "scores.csv", bytes: Buffer.from(lines.join("\n")) });

test.each(PLATFORMS)("on %s, a file is corrected by its menu and completed by its form", async (platform) => {
  const [chat] = (await startRig([platform])).chats;
  const room = await leagueIn(chat, {});
  const { organiser } = room;
  const tap = (answer, label) => chat.press(organiser, answer.messages.at(-1), label);
  const choose = (answer, label) => chat.choose(organiser, answer.messages.at(-1), label);
  const headings = "Player,Week,Course,Score,Kort";

  const file = fileOf(headings, "Zoë Ash,1,Elm Park,80,91", "Zoë Ash,2,Elm Park,77,88");
  let answer = await choose(await room.run("import", {}, { file }), "E: Kort");
  expect(answer.text).toContain('What is "Kort"?');
  answer = await choose(answer, "Gross strokes");
  const { form } = await tap(answer, "Give the date and rating");
  answer = await chat.submit(organiser, form, { date: "2026-04-02", rating: "Elm Park: 70.4/128" });
  await tap(answer, "Import");

  // The next file of that shape needs no answer but its date.
  const next = fileOf(headings, "Zoë Ash,3,Elm Park,79,90");
  await tap(await room.run("import", { date: "2026-04-16" }, { file: next }), "Import");
  expect(await exported(room, "rounds")).toMatchObject([
    { player: "Zoë Ash", date: "2026-04-02", gross: "91", rating: "70.4" },
    { date: "2026-04-09", gross: "88", slope: "128" },
    { date: "2026-04-16", gross: "90", slope: "128" },
  ]);
});
