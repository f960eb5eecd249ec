import fc from "fast-check";
import { expect, it } from "vitest";
import { asName } from "../../../src/base/names.js";
import { checkFonts } from "../../../src/cli/fonts.js";
import { loadLettering, png } from "../../../src/views/pictures/canvas.js";
import { startLeague } from "../../support/club.js";

it.each(["Bob", "bob", "Böb", "B o b.", "Bo\u00adb", "Bob\u3164", "\u0412\u043eb", "Former player"])(
  "lets nobody else be called %j",
  async (name) => {
    const club = await startLeague({ players: { Ann: 5, Bob: 9 } });
    for (const who of ["Ann", "Newcomer"]) await club.as(who).refused(`join name:"${name}"`);
    await club.organiser.refused(`player edit player:Ann name:"${name}"`);
    expect((await club.organiser.table("players")).map(({ player }) => player)).toEqual(["Ann", "Bob"]);
  },
);

it("lets a player respell their own name, and holds a removed player's for them", async () => {
  const club = await startLeague({ players: { Ann: 5, Jose: 9 } });
  await club.as("Jose").run("join name:José");
  await club.organiser.run("player remove Jose");
  expect(await club.as("Ann").refused("join name:Jose")).toMatch(/has José already/);
});

it("tells organisers when a chat name makes two players of one name", async () => {
  const club = await startLeague({ players: { Bob: 9 } });
  await club.as("Bob", { id: "other" }).run("join");
  expect(club.post(/Someone else called Bob/).pinged).toEqual(["Olive"]);
});

const awkward = fc.string({
  unit: fc.oneof(
    fc.constantFrom(
      ..."e \u0301\u0323\u200b\u202e\u2066\u061c\u0000\n\ufeff\u1100\u1161\u2000",
      "\ud83d",
      "\ude00",
    ),
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
  ),
  maxLength: 80,
  size: "max",
});

it("stores any text as a name that needs no more tidying", () => {
  fc.assert(
    fc.property(awkward, (text) => asName(asName(text)) === asName(text)),
    { seed: 12, numRuns: 3000 },
  );
});

it("exports and moves a league whatever an earlier version stored as names", async () => {
  const club = await startLeague({ players: { Ann: 5 } });
  await club.as("Ann").run("round 85 course:Away tee:Blue rating:70/120");
  for (const [n, text] of ["Cafe\u0301", "", ...fc.sample(awkward, { seed: 12, numRuns: 10 })].entries()) {
    club.db.$client.prepare("update rounds set away_course = ?, away_tee = ?").run(text, text);
    club.db.$client.prepare("update players set name = ? where id = 1").run(text);
    for (const what of ["players", "rounds"]) await club.organiser.run(`export ${what}`);
    const moved = club.as("Nora", { channel: `new-${n}` });
    await moved.run("setup");
    await moved.run("import confirm:true", (await club.organiser.run("export all")).file);
    expect(await moved.table("rounds")).toHaveLength(1);
  }
});

const picture = (text) =>
  png({ width: 200, height: 30, paint: (pen) => pen.text(text, 5, 15, { size: 16 }) }).then((bytes) =>
    Buffer.from(bytes).toString("base64"),
  );

it("draws each name in its own script or in Latin letters, and never as boxes", async () => {
  const { canDraw, drawable } = (await loadLettering()).regular;
  expect(canDraw("\u{10fffd}")).toBe(false);
  for (const name of ["王小明", "김민준", "สมชาย", "राहुल 🐯", "🐯", "Ann \u{10fffd}"]) {
    expect([...drawable(name)].every(canDraw), name).toBe(true);
    expect(await picture(name), name).toBe(await picture(drawable(name)));
  }
  expect(["王小明", "WangXiaoMing"]).toContain(drawable("王小明"));
  expect(drawable("José Ж")).toBe("José Ж");
});

it("has doctor name the package for a name that no font can draw", async () => {
  expect(await checkFonts(["José"])).toMatchObject({ ok: true });
  expect(await checkFonts(["José", "Ann \u{10fffd}"])).toMatchObject({
    advisory: true,
    text: expect.stringContaining("Ann"),
    fix: expect.stringContaining("apt install fonts-noto-core"),
  });
});
