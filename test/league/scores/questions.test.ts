// Asking, undoing, and the order of play.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cardsOf } from "../../../src/league/week/cards.js";
import { startWeek } from "../../support/club.js";

const NINE = "4 5 3 4 6 4 5 3 4";
const OTHER = "6 6 4 5 5 7 5 4 6";
/** Teams are Ann & Hal, Bob & Gus (group 1), Cy & Fay, Dee & Eli (group 2). */
const PLAYERS = { Ann: 0, Bob: 2, Cy: 4, Dee: 6, Eli: 8, Fay: 10, Gus: 12, Hal: 14 };

function cardOf({ db }, name) {
  const id = db.$client
    .prepare("select entries.id from entries join players on players.id = player_id where name = ?")
    .pluck()
    .get(name);
  return (cardsOf({ db }, { id: 1 }).get(id) ?? [])
    .slice(0, 9)
    .map((score) => score ?? "-")
    .join(" ")
    .replace(/( ?-)+$/, "");
}
const replyTo = (club, message) => club.posts.find((post) => post.replyTo === message.id);
const labels = ({ buttons }) => buttons.map(({ label }) => label);

describe("a message in doubt", () => {
  it("is asked about, and saved by one tap from its group and from nobody else", async () => {
    const club = await startWeek({ players: PLAYERS });
    const message = await club.as("Ann").say(`${OTHER}. Hal owes me a beer`);
    const question = replyTo(club, message);
    expect([message.ticked, labels(question)]).toEqual([
      false,
      ["Hal, holes 1-9, 48", "Ann, holes 1-9, 48", "No, leave it"],
    ]);
    const asked = { ...question };
    expect((await club.as("Cy").press(asked, "Hal, holes 1-9, 48")).text).toMatch(/Only whoever posted that/);
    await club.as("Gus").press(asked, "Ann, holes 1-9, 48");
    expect([cardOf(club, "Ann"), cardOf(club, "Hal"), message.ticked]).toEqual([OTHER, "", true]);
    expect([message.reply, labels(question)]).toEqual(["Ann is in: 48 gross, 48 net.", []]);
    expect((await club.as("Ann").press(asked, "Ann, holes 1-9, 48")).refused).toBe(false);
    expect((await club.as("Ann").press(asked, "Hal, holes 1-9, 48")).text).toMatch(/has been answered/);
    expect((await club.organiser.run("week log")).text).toMatch(/posted by Gus\nAnn, holes 1-9/);
    await club.organiser.run("week close");
    expect(cardOf(club, "Ann")).toBe(OTHER);
  });

  it("takes its question down when it was no score", async () => {
    const club = await startWeek({ players: PLAYERS });
    const message = await club.as("Ann").say("6");
    await club.as("Ann").press(replyTo(club, message), "No, leave it");
    expect([message.reply, cardOf(club, "Ann")]).toEqual([undefined, ""]);
    expect((await club.as("Ann").run("questions")).text).toMatch(/No score message/);
  });

  it("moves later scores along once it is answered", async () => {
    const club = await startWeek({ players: PLAYERS });
    const message = await club.as("Ann").say("6");
    await club.as("Ann").say("4 5 4");
    await club.as("Ann").press(replyTo(club, message), "Ann, hole 1, 6");
    expect(cardOf(club, "Ann")).toBe("6 4 5 4");
  });

  it("does not save what an edit has replaced", async () => {
    const club = await startWeek({ players: PLAYERS });
    const message = await club.as("Ann").say("6");
    const stale = { ...replyTo(club, message) };
    await message.edit("7");
    expect((await club.as("Ann").press(stale, "Ann, hole 1, 6")).refused).toBe(true);
    expect(cardOf(club, "Ann")).toBe("");
  });

  it("is listed when the week closes, unless posted again, and an organiser can still answer it", async () => {
    const club = await startWeek({ players: PLAYERS });
    await club.as("Bob").say(`${NINE} = 39`);
    await club.as("Bob").say(NINE);
    await club.as("Ann").say(`${OTHER} = 47`);
    const closed = await club.organiser.run("week close");
    expect(closed.text).toContain(`Asked about, and not saved\nAnn: "${OTHER} = 47"`);
    expect(closed.text).not.toContain("= 39");
    await club.organiser.press(await club.organiser.press(closed, "Answer them"), "Ann, holes 1-9, 48");
    expect(
      (await club.organiser.table("rounds")).map(({ player, gross }) => `${player} ${gross}`).sort(),
    ).toEqual(["Ann 48", "Bob 38"]);
  });

  it("is told to the organisers when the clock closes the week", async () => {
    const club = await startWeek({ players: PLAYERS });
    await club.organiser.run('schedule close:"thu 22:00"');
    for (const name of ["Bob", "Cy", "Dee", "Eli"]) await club.as(name).say(NINE);
    await club.as("Ann").say(`${OTHER} = 47`);
    await club.waitUntil("2026-05-08T00:00Z");
    expect(labels(club.post(/asked about, and not saved.\nAnn: /))).toEqual(["Answer them"]);
  });

  it("is asked about by the score command too", async () => {
    const club = await startWeek({ players: PLAYERS });
    const asked = await club.as("Ann").send({ kind: "text", text: `score ${NINE} = 39` });
    await club.as("Ann").press(asked, "Ann, holes 1-9, 38");
    expect(cardOf(club, "Ann")).toBe(NINE);
  });
});

describe("an unlikely card", () => {
  it.each([
    ["2 2 1 2 3 2 2 1 2", /19 under par/],
    ["4 5 1 4 4 4 4 1 5", /2 holes in one/],
    ["4 5 3 4 6 4 5 3", /8 scores/],
  ])("%s is asked about in the thread, and saved by the command", async (scores, cause) => {
    const club = await startWeek({ players: PLAYERS });
    expect((await club.as("Ann").say(scores)).reply).toMatch(cause);
    expect(cardOf(club, "Ann")).toBe("");
    await club.as("Ann").run(`score ${scores}`);
    expect(cardOf(club, "Ann")).toBe(scores);
  });

  it("is one far outside the player's own record", async () => {
    const club = await startWeek({ players: PLAYERS });
    for (const day of [1, 2, 3, 4, 5]) await club.as("Hal").run(`round ${108 + day} date:2026-04-0${day}`);
    await club.organiser.run("week pair");
    expect((await club.as("Hal").say("4 5 3 4 4 4 4 3 5")).reply).toMatch(/strokes better than usual/);
    expect((await club.as("Hal").say(OTHER)).ticked).toBe(true);
    expect((await club.as("Hal").say("correction: 8 9 7 8 8 8 8 7 9")).ticked).toBe(true);
    expect((await club.as("Hal").say("10 11 9 10 10 12 10 9 11")).reply).toMatch(/strokes worse than usual/);
  });
});

describe("a result that is hard to believe", () => {
  it.each([
    ["+4 +5 +4 +6 +5 +4 +5 +4 +5", /strokes worse than usual/],
    ["11 12 10", /strokes worse than usual/],
    ["2: 17", /strokes worse than usual/],
  ])("%s is asked about, though the index comes from no rounds", async (scores, cause) => {
    const club = await startWeek({ players: PLAYERS });
    expect((await club.as("Ann").say(scores)).reply).toMatch(cause);
    expect(cardOf(club, "Ann")).toBe("");
  });

  it("is not made of scores that are being added up", async () => {
    const club = await startWeek({ players: PLAYERS });
    await club.as("Ann").say("4 +5 +4 +6 +5 +4 +5 +4 +5");
    expect(cardOf(club, "Ann")).toBe("4 5 4 6 5 4 5 4 5");
  });

  it("is one that replaces scores with very different ones, unless the writer calls it a correction", async () => {
    const club = await startWeek({ players: PLAYERS });
    await club.as("Ann").say(NINE);
    for (const text of [OTHER, "3: 10"])
      expect((await club.as("Ann").say(text)).reply).toMatch(/very different/);
    expect(cardOf(club, "Ann")).toBe(NINE);
    await club.as("Ann").say(`oops, ${OTHER}`);
    expect(cardOf(club, "Ann")).toBe(OTHER);
  });

  it("is a correction whose old score is not the one on the card", async () => {
    const club = await startWeek({ players: PLAYERS });
    await club.as("Ann").say(NINE);
    expect((await club.as("Ann").say("7 on 4, not 6")).reply).toMatch(/another score there/);
    expect((await club.as("Ann").say("7 on 5, not 6")).ticked).toBe(true);
  });

  it("is offered last, of two readings", async () => {
    const club = await startWeek({ players: { ...PLAYERS, Hal: 36 } });
    const offered = async (scores) =>
      labels(replyTo(club, await club.as("Ann").say(`${scores}. Hal's phone is dead`)));
    expect((await offered("4 5 3 4 4 4 4 3 5")).join()).toMatch(/^Ann.*Hal/);
    expect((await offered("6 7 5 6 6 6 6 5 7")).join()).toMatch(/^Hal.*Ann/);
  });
});

describe("a message that is sure only in part", () => {
  it("saves the sure card, offers only the other, and keeps the first if the second is turned down", async () => {
    const club = await startWeek({ players: PLAYERS });
    const message = await club.as("Ann").say(`Ann ${NINE}\nHal ${OTHER} = 47`);
    expect([cardOf(club, "Ann"), cardOf(club, "Hal"), message.ticked]).toEqual([NINE, "", false]);
    expect(labels(replyTo(club, message))).toEqual(["Hal, holes 1-9, 48", "No, leave it"]);
    await club.as("Ann").press(replyTo(club, message), "Hal, holes 1-9, 48");
    expect([cardOf(club, "Ann"), cardOf(club, "Hal"), message.ticked]).toEqual([NINE, OTHER, true]);

    const other = await club.as("Bob").say(`Bob ${NINE}\nGus ${OTHER} = 47`);
    await club.as("Bob").press(replyTo(club, other), "No, leave it");
    expect([cardOf(club, "Bob"), cardOf(club, "Gus")]).toEqual([NINE, ""]);
  });

  it("stops waiting once the card in doubt is posted again", async () => {
    const club = await startWeek({ players: PLAYERS });
    await club.as("Ann").say(`Ann ${NINE}\nHal ${OTHER} = 47`);
    await club.as("Hal").say(OTHER);
    expect((await club.as("Ann").run("questions")).text).toMatch(/No score message/);
  });
});

describe("scores for somebody who is not playing", () => {
  it.each([
    `Zed ${OTHER}`,
    `${OTHER} for Zed`,
    `zed ${OTHER}`,
    `Bill had ${OTHER}`,
    `my wife shot ${OTHER}`,
    `Ann Park ${OTHER}`,
    `Cy ${OTHER}`,
  ])("are offered for nobody else's card: %s", async (text) => {
    const club = await startWeek({ players: PLAYERS });
    const offered = labels(replyTo(club, await club.as("Ann").say(text)));
    expect(offered.filter((label) => /holes|save/i.test(label))).toEqual([]);
  });

  it("count once an organiser says whose place the newcomer took", async () => {
    const club = await startWeek({ players: PLAYERS });
    const message = await club.as("Ann").say(`Ann ${NINE}\nLee Park ${OTHER}`);
    expect(cardOf(club, "Ann")).toBe(NINE);
    expect(message.reply).toMatch(/Did Lee Park play for Hal, Bob or Gus\?/);
    const asked = { ...replyTo(club, message) };
    expect((await club.as("Ann").press(asked, "Played for Hal")).text).toMatch(/Only an organiser/);
    await club.organiser.press(asked, "Played for Hal");
    expect([cardOf(club, "Ann"), cardOf(club, "Lee Park"), message.ticked]).toEqual([NINE, OTHER, true]);
    expect((await club.organiser.press(asked, "Played for Bob")).text).toMatch(/has been answered/);
  });

  it.each(['week swap players:"Hal, Lee Park"', 'sub for:Hal player:"Lee Park"'])(
    "count after %s",
    async (line) => {
      const club = await startWeek({ players: PLAYERS });
      const message = await club.as("Ann").say(`Lee Park ${OTHER}`);
      await club.organiser.run('player add name:"Lee Park"');
      await club.organiser.run(line);
      expect([cardOf(club, "Lee Park"), message.ticked]).toEqual([OTHER, true]);
    },
  );

  it("count once their writer has signed up", async () => {
    const club = await startWeek({ players: PLAYERS });
    const message = await club.as("Zed").say(OTHER);
    await club.as("Zed").run("in");
    expect([cardOf(club, "Zed"), message.ticked]).toEqual([OTHER, true]);
  });
});

describe("a score that replaces another", () => {
  it("says what changed, and can be undone and brought back", async () => {
    const club = await startWeek({ players: PLAYERS });
    await club.as("Ann").say("1-3: 4 5 3");
    const message = await club.as("Hal").say("Ann had a 7 on 2");
    expect(message.reply).toBe("Changed Ann, hole 2: 5 → 7");
    await club.as("Ann").press(replyTo(club, message), "Undo");
    expect([cardOf(club, "Ann"), message.ticked, message.reply]).toEqual(["4 5 3", false, "Undone."]);
    await club.organiser.run("week cards");
    await club.as("Hal").press(replyTo(club, message), "Save it after all");
    expect([cardOf(club, "Ann"), message.ticked]).toEqual(["4 7 3", true]);
  });

  it("keeps a later message's answer true when an earlier one is edited", async () => {
    const club = await startWeek({ players: PLAYERS });
    const [first, last] = [await club.as("Ann").say("4 5 3"), await club.as("Ann").say("4-9: 4 6 4 5 3 4")];
    await first.edit("9 5 3");
    expect(last.reply).toBe("Ann is in: 43 gross, 43 net.");
    await first.delete();
    expect(last.reply).toBeUndefined();
  });

  it("does so by command too, and a repeat says nothing", async () => {
    const club = await startWeek({ players: PLAYERS });
    await club.as("Ann").say("1-3: 4 5 3");
    expect((await club.as("Ann").say("2: 5")).reply).toBeUndefined();
    const saved = await club.as("Ann").run("score 2: 7");
    expect(saved.text).toContain("Changed Ann, hole 2: 5 → 7");
    await club.as("Ann").press(saved, "Undo");
    expect(cardOf(club, "Ann")).toBe("4 5 3");
  });
});

describe("a group that starts on another hole", () => {
  it.each(["shotgun", "said first", "said last"])(
    "gets one card however its scores are split: %s",
    async (how) => {
      const club = await startWeek({
        players: PLAYERS,
        settings: how === "shotgun" ? "shotgun:true teetime:17:30" : "",
      });
      const start =
        how === "shotgun" ? Number(/hole (\d+)/i.exec((await club.as("Cy").run("pad")).text)[1]) : 4;
      expect(start).toBeGreaterThan(1);
      const card = OTHER.split(" ");
      const played = [...card.slice(start - 1), ...card.slice(0, start - 1)];
      await fc.assert(
        fc.asyncProperty(fc.constantFrom([9], [3, 3, 3], [4, 5], [6, 3], [3, 6]), async (sizes) => {
          const rest = [...played];
          const texts = sizes.map((size) => rest.splice(0, size).join(" "));
          const said = [];
          if (how === "said first") said.push(await club.as("Fay").say("we started on 4"));
          for (const text of texts) said.push(await club.as("Cy").say(text));
          if (how === "said last") said.push(await club.as("Fay").say("oh, we started on 4"));
          expect(cardOf(club, "Cy")).toBe(OTHER);
          for (const message of said) await message.delete();
        }),
        { numRuns: 10 },
      );
      expect((await club.as("Cy").run("pad")).text).toContain(`Hole ${how === "shotgun" ? start : 1},`);
    },
  );

  it("plays a match in that order", async () => {
    const club = await startWeek({
      players: { Ann: 0, Bob: 2, Cy: 4, Dee: 6 },
      settings: "format:match allowance:0",
    });
    await club.as("Ann").say("started on 3: 2 3 3 3 3 3 5 5 6");
    await club.as("Bob").say("3 4 4 4 4 3 5 4 5");
    await club.organiser.run("week close");
    expect(club.post(/result/).text).toContain("5&4");
  });
});

describe("the pad", () => {
  it("opens at the group's next hole, with par and strokes, and goes back, skips and undoes", async () => {
    const club = await startWeek({ players: PLAYERS });
    const ann = club.as("Ann");
    await ann.say("we all parred 1");
    const first = await ann.run("pad");
    expect(first.text).toMatch(/^Hole 2, par 5\n[\s\S]*Hal \(gets 1\): -[\s\S]*Tap the score of Ann/);
    const back = await ann.press(await ann.press(first, "6"), "Back");
    const changed = await ann.press(await ann.press(back, "Other score"), "11");
    expect(changed.text).toMatch(/Changed Ann, hole 2: 6 → 11/);
    const skipped = await ann.press(await ann.press(changed, "Undo"), "Skip");
    await ann.press(skipped, "Pick-up");
    expect(["Ann", "Hal", "Bob"].map((name) => cardOf(club, name))).toEqual(["4 6", "4", "4 x"]);
    expect((await club.organiser.run("week log player:Bob")).text).toMatch(/posted by Ann\nBob, hole 2: x/);
  });

  it("is for the group and organisers, while the week takes scores", async () => {
    const club = await startWeek({ players: PLAYERS });
    const pad = await club.as("Ann").run("pad");
    expect((await club.as("Cy").press(pad, "4")).text).toMatch(/not in your group/);
    expect(await club.as("Ann").refused("pad hole:12")).toMatch(/the holes are 1-9/);
    await club.organiser.press(await club.organiser.run("pad player:Cy hole:3"), "3");
    await club.organiser.run("week close");
    expect((await club.as("Ann").press(pad, "4")).refused).toBe(true);
    expect([cardOf(club, "Ann"), cardOf(club, "Cy")]).toEqual(["", "- - 3"]);
  });
});

it("lets an organiser, and nobody else, accept scores that were posted from another group", async () => {
  const players = Object.fromEntries(
    "Ann Bob Cy Di Ed Flo Gus Hal".split(" ").map((name, n) => [name, 10 + n]),
  );
  const club = await startWeek({ players });
  const sheet = await club.organiser.table("teams");
  const [writer, other] = ["1", "2"].map((group) => sheet.find((row) => row.group === group).player);
  const message = await club.as(writer).say(`${other} 5 6 4 5 5 4 5 3 6`);
  expect((await club.as(writer).run("questions")).buttons.map(({ label }) => label)).toEqual(["Not a score"]);
  const asked = await club.organiser.run("questions");
  expect((await club.as(writer).press(asked, `${other}, holes 1-9, 43`)).refused).toBe(true);
  await club.organiser.press(asked, `${other}, holes 1-9, 43`);
  expect([cardOf(club, other), message.ticked]).toEqual(["5 6 4 5 5 4 5 3 6", true]);
});
