import { randomBytes } from "node:crypto";
import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { FILE_LIMITS } from "../../src/files/sheets/limits.js";
import { packed, unpacked } from "../../src/files/sheets/packing.js";
import { CARD, exported, NOW, otherLeague, take, textOf } from "../import/support.js";
import { addCourse, PARS, startClub, startWeek } from "../support/club.js";

const TABLES = ["players", "courses", "rounds", "results", "standings"];
const NAMES = ["Ann Lee", "José Núñez", "=1+1", "O'Brien, Pat", "@everyone", "-5", "Total", "李"];
const FRONT = CARD.slice(0, 9).join(" ");

const scores = fc.array(
  fc.oneof({ weight: 12, arbitrary: fc.integer({ min: 3, max: 9 }) }, fc.constantFrom("x", "7x")),
  { minLength: 18, maxLength: 18 },
);
const someone = fc.integer({ min: 0, max: NAMES.length - 1 });
const history = fc.record({
  settings: fc.constantFrom(
    "",
    "system:usga2016 max:par+3",
    "format:match",
    'format:stableford best:1 points:"5 3 1"',
    "size:4 format:best2 pickup:dq",
  ),
  indexes: fc.array(fc.constantFrom("NH", "+1.5", "8.2", "30"), { minLength: 5, maxLength: NAMES.length }),
  rounds: fc.array(
    fc.record({
      who: someone,
      day: fc.integer({ min: 1, max: 4 }),
      scores,
      how: fc.constantFrom(
        ...[
          "84",
          "88 pcc:1 tee:Red",
          "44 nine:back",
          "41 course:Loop",
          "86 course:Loop nine:both",
          "90 course:Far tee:Gold rating:71.9/131",
          "45 course:Far nine:back rating:70.5/120",
          "83 rating:68/111",
          '85 course:"Pine Hills" rating:71/130',
        ],
        ...[
          '"18" course:"Pine Hills"',
          '"9" course:"Pine Hills" nine:back',
          '"18" course:Loop nine:both',
          `"${CARD.join(" ")}" course:Far rating:70/120`,
        ],
      ),
    }),
    { maxLength: 14, size: "max" },
  ),
  weeks: fc.array(
    fc.record({
      nine: fc.constantFrom("front", "back", "both"),
      cards: fc.array(fc.record({ scores, holes: fc.constantFrom(18, 18, 18, 11, 8, 2, 0) }), {
        minLength: 8,
        maxLength: 8,
      }),
      end: fc.constantFrom("close", "close", "close rain:true", "cancel", "paired"),
      newSeason: fc.boolean(),
    }),
    { maxLength: 3, size: "max" },
  ),
  gone: someone,
});

/** Commands that the league refuses are part of a history too. */
async function live(organiser, { settings, indexes, rounds, weeks, gone }) {
  const { run } = organiser;
  const attempt = (text) => organiser.send({ kind: "text", text });
  const names = indexes.map((_, n) => `"${NAMES[n]}"`);
  await run(`setup name:"Thursday Société" timezone:Europe/Lisbon ${settings}`);
  await run('schedule open:"mon 9:00" play:thu');
  await run(addCourse({ rating: "70.5/128" }));
  await run(`${addCourse({ tee: "Red", rating: "68.1/119" })} front:34.2/118 women:true`);
  await run(addCourse({ name: "Loop", rating: "34.9/115", pars: PARS.slice(0, 9), indexes: range(1, 10) }));
  for (const [n, name] of names.entries())
    await run(`player add name:${name} index:${indexes[n]} guest:${n === 2} ${n === 1 ? "tee:Red" : ""}`);
  await run(`player apart players:"Ann, José"`);
  for (const { who, day, scores, how } of rounds) {
    const typed = how.replace(/^"(9|18)"/, (_, holes) => `"${scores.slice(0, holes).join(" ")}"`);
    await attempt(`round scores:${typed} player:${names[who % names.length]} date:2026-04-0${day}`);
  }
  for (const [n, { nine, cards, end, newSeason }] of weeks.entries()) {
    const date = `date:2026-05-1${n}`;
    await run(`week open ${date} nine:${nine} course:"Pine Hills"`);
    for (const name of names) await run(`in player:${name}`);
    await run("week pair");
    for (const [place, name] of names.entries()) {
      const played = cards[place].scores.slice(0, Math.min(cards[place].holes, nine === "both" ? 18 : 9));
      const first = nine === "back" ? 10 : 1;
      await attempt(
        `score scores:"${first}-${first + played.length - 1}: ${played.join(" ")}" player:${name} ${date}`,
      );
    }
    if (end !== "paired") await attempt(`week ${end} ${date}`);
    if (newSeason) await run("season new");
  }
  await attempt(`player remove player:"${NAMES[gone]}"`);
}

test("export, import into an empty league and export again gives the same files", async () => {
  const club = await startClub({ at: NOW });
  let run = 0;
  let rounds = 0;
  async function moves(past) {
    const home = club.as("Olive", { channel: `home-${++run}` });
    await live(home, past);
    rounds += (await home.table("rounds")).length;

    const whole = await otherLeague(club, `whole-${run}`);
    await whole.run("import confirm:true", await exported(home, "all"));
    for (const what of ["all", ...TABLES]) expect(await textOf(whole, what)).toBe(await textOf(home, what));

    const parts = await otherLeague(club, `parts-${run}`);
    await parts.run(`setup ${past.settings}`);
    for (const what of ["players", "courses", "rounds"]) {
      if ((await home.table(what)).length > 0)
        await parts.run("import confirm:true", await exported(home, what));
    }
    for (const what of ["players", "courses", "rounds"])
      expect(await textOf(parts, what)).toBe(await textOf(home, what));
  }
  await fc.assert(fc.asyncProperty(history, moves), { seed: 5, numRuns: 12, endOnFailure: true });
  expect(rounds).toBeGreaterThan(100);
});

/** A closed week, and a live one with a blind and half a card. */
async function startSeason() {
  const club = await startWeek({ at: NOW, settings: "skins:true", players: { Ann: 5, Sam: 9, Pat: 12 } });
  for (const name of ["Ann", "Sam", "Pat"]) await club.as(name).say(FRONT);
  await club.organiser.run("week close");
  await club.organiser.run("week open nine:front");
  for (const name of ["Ann", "Sam", "Pat"]) await club.as(name).run("in");
  await club.organiser.run("week pair");
  await club.as("Ann").say("4 5 3");
  return { club, file: await exported(club.organiser, "all") };
}

test("a live week carries on, on another platform", async () => {
  const { club, file } = await startSeason();
  const there = { channel: "new", platform: "slack" };
  const organiser = await otherLeague(club, "new", there);
  const result = await take(organiser, file);
  expect(result.text).toContain("3 players, 1 course, 3 rounds, 1 season and 2 weeks");
  expect(await organiser.table("teams")).toEqual(await club.organiser.table("teams"));

  await club.as("Ann", there).run("join");
  await organiser.press(club.chats.slack.posts.at(-1), "Yes, that is them");
  await club.as("Ann", there).say("4 6 4 5 3 4");
  await organiser.run("week close");
  expect((await organiser.table("rounds")).at(-1)).toMatchObject({ player: "Ann", gross: "38" });
  expect((await organiser.run("import confirm:true", file)).text).toContain("here already");
  expect((await organiser.press(result, "Undo")).text).toContain("Nothing was removed");
  expect(await organiser.table("rounds")).toHaveLength(4);
});

test("a move can be undone, and made again", async () => {
  const { club, file } = await startSeason();
  const organiser = await otherLeague(club);
  await organiser.run('schedule pair:"tue 8:00"');
  const before = await textOf(organiser, "all");
  await organiser.press(await take(organiser, file), "Undo");
  expect(await textOf(organiser, "all")).toBe(before);
  await take(organiser, { name: "all.zip", bytes: zipSync({ [file.name]: file.bytes }) });
  expect(await textOf(organiser, "all")).toBe(await textOf(club.organiser, "all"));
});

test.each([
  [[addCourse()], "has Pine Hills already"],
  [["player add ann"], "has ann already"],
  [[addCourse({ name: "Brook" }), "week open"], "has weeks of its own"],
])("a league that could collide is refused: %#", async (steps, cause) => {
  const { club, file } = await startSeason();
  const organiser = await otherLeague(club);
  for (const step of steps) await organiser.run(step);
  expect(await organiser.refused("import", file)).toContain(cause);
});

test("a damaged or newer file is refused, with the line", async () => {
  const { club, file } = await startSeason();
  const organiser = await otherLeague(club);
  const before = await textOf(organiser, "all");
  for (const [from, to, cause] of [
    [/"version":\d+/, '"version":99', "newer Fairway"],
    ['{"end":true}', "", "incomplete"],
    ['"slope":113', '"slope":1130', 'line 7. "slope"'],
    ['{"player"', '{"player', "line 3. It is not JSON"],
    ['{"player"', '{"__proto__"', "no kind of record"],
    ['"playerId":1', '"playerId":9', "no player 9"],
    ['"team":2', '"team":3', "team"],
    ['"timezone":"UTC"', '"timezone":"Mars"', "time zone"],
    ["2026-06-11", "2026-06-04", "Two weeks"],
    ['{"player":{', '{"player":{"leagueId":1,', 'I know no "leagueId"'],
    ['{"player"', '{"account"', "no kind of record"],
    [/\{"signup".*\n/, "$&$&", "The signup comes twice"],
    [/\{"entry".*\n/, "$&$&", "The entry comes twice"],
    [/\{"card".*\n/, "$&$&", "The card comes twice"],
    [/"card":\{"entryId":\d+/, '"card":{"entryId":99', "no entry 99"],
    [/("blind":.*"team":)\d/, "$19", "A blind has no team"],
    [/("entry":.*"roundId":)1/, "$12", "another player's"],
  ]) {
    const bytes = Buffer.from(Buffer.from(file.bytes).toString().replace(from, to));
    expect(await organiser.refused("import confirm:true", { ...file, bytes })).toContain(cause);
  }
  expect(await textOf(organiser, "all")).toBe(before);
});

test("a file with any one value changed is refused, or gives a league that works", async () => {
  const { club, file } = await startSeason();
  const text = Buffer.from(file.bytes).toString();
  const values = [...text.matchAll(/(?<=":)(-?[\d.]+|null|true|false|"[^"]*"|\[[^[\]]*\])/g)];
  const change = fc.tuple(
    fc.constantFrom(...values),
    fc.constantFrom("0", "1", "2", "18", "null", "[]", "[1]", '"both"', '"open"', "true"),
  );
  const outcomes = new Set();
  for (const [n, [{ 0: old, index }, value]] of fc.sample(change, { seed: 1, numRuns: 150 }).entries()) {
    const organiser = await otherLeague(club, `try-${n}`);
    const bytes = Buffer.from(text.slice(0, index) + value + text.slice(index + old.length));
    const { refused } = await organiser.send(
      { kind: "text", text: "import confirm:true" },
      { ...file, bytes },
    );
    outcomes.add(refused);
    if (!refused) for (const what of ["all", "teams", ...TABLES]) await exported(organiser, what);
  }
  expect(outcomes.size).toBe(2);
});

test("an export too large for chat is a zip that opens again, or else a refusal", async () => {
  const large = { name: "rounds.csv", bytes: Buffer.alloc(FILE_LIMITS.bytes + 1, "Ann,81\n") };
  const zip = await packed(large);
  expect(zip.name).toBe("rounds.zip");
  expect(large.bytes.equals((await unpacked(zip)).bytes)).toBe(true);
  await expect(packed({ ...large, bytes: randomBytes(FILE_LIMITS.bytes + 1) })).rejects.toThrow(
    "too large for chat",
  );
});
