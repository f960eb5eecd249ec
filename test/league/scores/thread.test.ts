import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DeliveryError } from "../../../src/chat/adapter.js";
import { addCourse, startWeek } from "../../support/club.js";
import { startChat } from "../../support/terminal.js";

const NINE = "4 5 3 4 6 4 5 3 4";
/** Teams are Ann & Hal, Bob & Gus (group 1), Cy & Fay, Dee & Eli (group 2). */
const PLAYERS = { Ann: 0, Bob: 2, Cy: 4, Dee: 6, Eli: 8, Fay: 10, Gus: 12, Hal: 14 };

async function cardOf(club, name) {
  const { text } = await club.organiser.run(`card ${name}`);
  return [...text.matchAll(new RegExp(`^${name}\\n(?:[ •+]+\\n)? +([-\\dx ]+)$`, "gm"))]
    .map((found) => found[1].replace(/ +/g, " "))
    .join(" ");
}

describe("what people type", () => {
  const samples = readFileSync(new URL("../../fixtures/score-messages.tsv", import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line.includes("\t"))
    .slice(1)
    .map((line) => line.split("\t"));
  const CAUSES = {
    "the holes add up to 38": /add up to 38/,
    "an 11, or two aces": /an 11, or two aces/,
    "no Zed in this group": /no "Zed" in this group/,
    "no hole 19": /no hole 19/,
    "not a score": /not a score/,
    "19 scores": /19 scores/,
    "best-ball needs hole scores": /needs the score on each hole/,
    "which hole": /Which hole/,
  };

  it.each(samples)("%s", async (message, meaning) => {
    const chat = await startChat();
    await chat.type("/golf setup", `/golf ${addCourse()}`, "/golf week open");
    for (const name of ["Ann", "Sam", "José", "Pat O'Brien"]) await chat.type(`!as ${name}`, "/golf in");
    await chat.type("!as Organiser", "/golf week pair", "!as Ann");
    const { accepted, text } = await chat.attempt(message);
    const log = await chat.type("!as Organiser", "/golf week log");
    const stored = [...log.matchAll(/^(.+), holes? (.+)$/gm)]
      .map(([, name, holes]) => `${name} ${holes}`)
      .reverse();

    if (meaning === "chat")
      expect({ accepted, text, stored }).toEqual({ accepted: true, text: "", stored: [] });
    else if (meaning.startsWith("ask")) {
      expect({ accepted, stored }).toEqual({ accepted: false, stored: [] });
      expect(text).toMatch(CAUSES[meaning.slice("ask: ".length)]);
    } else {
      expect(stored.join("; ")).toBe(meaning.replace(/ \(.*/, ""));
      expect(text).toContain("✓");
      expect(/thread ──\n.*holes? [\d-]+: /.test(text)).toBe(meaning.includes("the bot says"));
    }
  });
});

it("ticks a card, gives its totals, and edits the board in place, which has F once every ball is in", async () => {
  const club = await startWeek({ players: PLAYERS });
  const message = await club.as("Ann").say(NINE);
  expect([message.ticked, message.reply]).toEqual([true, "Ann is in: 38 gross, 38 net."]);
  const board = club.post(/live board/);
  expect(board.text).toMatch(/live board[\s\S]*1 Ann\/Hal +9 +\+2/);
  await club.as("Hal").say("7 7 7 7 7 7 7 7 x");
  expect(club.post(/live board/)).toBe(board);
  expect(board.text).toMatch(/1 Ann\/Hal +F +\+2/);
});

it("lets a later message overwrite a hole, and an edit or a deletion correct the card", async () => {
  const club = await startWeek({ players: PLAYERS });
  const first = await club.as("Ann").say(NINE);
  const second = await club.as("Hal").say("Ann: 2: 7");
  await first.edit("3 5 3 4 6 4 5 3 4");
  expect(await cardOf(club, "Ann")).toBe("3 7 3 4 6 4 5 3 4");
  await second.delete();
  expect(await cardOf(club, "Ann")).toBe("3 5 3 4 6 4 5 3 4");
  await first.edit("sorry, wrong thread");
  expect([await cardOf(club, "Ann"), first.ticked]).toEqual(["- - - - - - - - -", false]);

  const { text } = await club.organiser.run("week log player:Ann");
  expect(text).toMatch(/Thu 7 May 12:00, message of Hal deleted\nAnn, hole 2: 7 → 5/);
  expect(text).toMatch(/edited by Ann\nAnn, hole 1: 4 → 3/);
  expect(text).toMatch(/posted by Hal\nAnn, hole 2: 5 → 7/);
});

it("takes its question down when the message is put right, and keeps scores through an unreadable edit", async () => {
  const club = await startWeek({ players: PLAYERS });
  const message = await club.as("Ann").say(`${NINE} = 39`);
  expect([message.ticked, message.reply]).toEqual([
    false,
    `Ann: Not saved. The holes add up to 38, not 39.\nIs it Ann, holes 1-9: ${NINE}?`,
  ]);
  await message.edit(`${NINE} = 38`);
  expect([message.ticked, message.reply]).toEqual([true, "Ann is in: 38 gross, 38 net."]);
  await message.edit("4 5 3 4 66 4 5 3 4");
  expect([await cardOf(club, "Ann"), message.ticked]).toEqual([NINE, false]);
  expect(message.reply).toContain("from before the edit stay");
});

it("leaves later scores on their holes when an earlier message is deleted or they are edited", async () => {
  const club = await startWeek({ players: PLAYERS });
  const [first, second] = [await club.as("Ann").say("4 5 3"), await club.as("Ann").say("6 6 6")];
  await first.delete();
  await second.edit("6 6 7");
  expect(await cardOf(club, "Ann")).toBe("- - - 6 6 7 - - -");
});

it("comes to the same cards however messages are repeated and reordered", async () => {
  const club = await startWeek({ players: PLAYERS });
  const deliveries = fc.shuffledSubarray([0, 0, 1, 1, 2, 2, 3, 4, 5, 6], { minLength: 10 });
  await fc.assert(
    fc.asyncProperty(deliveries, async (order) => {
      const written = ["4 5 3", "5 5 5", "6 6 6", "2: 9", "3: 8"].map((text) => club.as("Ann").write(text));
      const original = { ...written[3] };
      Object.assign(written[3], { text: "2: 7", editedAt: original.postedAt + 5 });
      const events = [
        ...written.map(({ deliver }) => deliver),
        () => club.chats.terminal.host.heard(original),
        written[4].delete,
      ];
      for (const event of order) await events[event]();
      expect(await cardOf(club, "Ann")).toBe("4 7 3 5 5 5 6 6 6");
      for (const message of written) await message.delete();
    }),
    { numRuns: 25 },
  );
});

describe("whose scores", () => {
  it("lets a player post for their group and no further", async () => {
    const club = await startWeek({ players: PLAYERS });
    expect((await club.as("Ann").say(`${club.as("Gus").mention} ${NINE}`)).ticked).toBe(true);
    expect((await club.as("Ann").say(`me ${NINE}\nCy ${NINE}`)).reply).toMatch(
      /Saved Ann[\s\S]*Cy is not in your group/,
    );
    expect([await cardOf(club, "Gus"), await cardOf(club, "Ann")]).toEqual([NINE, NINE]);
    expect(await cardOf(club, "Cy")).toBe("- - - - - - - - -");
    expect(await club.as("Ann").refused(`score ${NINE} player:Cy`)).toMatch(/not in your group/);
    expect(await club.as("Ann").refused("score clear player:Cy")).toMatch(/not in your group/);
    expect(await club.as("Ann").refused(`score Cy ${NINE}`)).toMatch(/not in your group/);
  });

  it("lets a player post for their group in every way: by name, by option, by a tap, and to clear", async () => {
    const club = await startWeek({ players: PLAYERS });
    const ann = club.as("Ann");
    await ann.run('score scores:"Gus 1: 5"');
    await ann.run('score player:Gus scores:"2: 6"');
    await ann.press(await ann.send({ kind: "text", text: 'score player:Gus scores:"4"' }), "Gus, hole 3, 4");
    expect(await cardOf(club, "Gus")).toBe("5 6 4 - - - - - -");
    await ann.run("score clear player:Gus");
    expect(await cardOf(club, "Gus")).toBe("- - - - - - - - -");
  });

  it("lets organisers and the platform's admins post for anyone", async () => {
    const club = await startWeek({ players: PLAYERS });
    expect((await club.organiser.say(`Cy ${NINE}`)).ticked).toBe(true);
    expect((await club.as("Root", { admin: true }).say(`Dee ${NINE}`)).ticked).toBe(true);
    expect((await club.as("Stranger").say(`Eli ${NINE}`)).ticked).toBe(false);
    expect((await club.as("Stranger").say(NINE)).reply).toMatch(/which player you are/);
    for (const text of [NINE, "we all had 5 on 1", "Cy 4 on 1, the rest of us 5"])
      expect((await club.organiser.say(text)).reply).toMatch(/Put the name first/);
  });

  it("takes a first name as the one in the writer's group, and asks an organiser which", async () => {
    const club = await startWeek({
      players: { Ann: 0, "Sam Lee": 2, "Sam Cole": 4, Dee: 6, Eli: 8, Fay: 10, Gus: 12, Hal: 14 },
    });
    await club.as("Ann").say(`sam ${NINE}`);
    expect(await cardOf(club, "Sam Lee")).toBe(NINE);
    expect((await club.organiser.say(`sam ${NINE}`)).reply).toMatch(/Which "sam": Sam Lee or Sam Cole/);
  });
});

it("puts a back nine's scores on holes 10 to 18, and a shotgun group's where it began", async () => {
  const club = await startWeek({ players: PLAYERS, open: "nine:back", settings: "shotgun:true" });
  expect(club.post(/teams\n/).text).toMatch(/Hole 11\nTeam 3 /);
  expect((await club.as("Ann").say("4 5 3")).reply).toBe("Ann, holes 10-12: 4 5 3");
  expect((await club.as("Cy").say("4 5 3")).reply).toBe("Cy, holes 11-13: 4 5 3");
});

it("reads what it missed before it closes a week", async () => {
  const club = await startWeek({ players: PLAYERS });
  const wrong = await club.as("Bob").say(NINE);
  wrong.deleted = true;
  const unheard = club.as("Ann").write(NINE);
  await club.organiser.run("week close");
  expect(unheard.ticked).toBe(true);
  expect((await club.organiser.table("rounds")).map(({ player }) => player)).toEqual(["Ann"]);
});

it("holds a score for a closed week until the week is reopened", async () => {
  const club = await startWeek({ players: PLAYERS });
  const first = await club.as("Ann").say(NINE);
  await club.organiser.run("week close");
  const late = await club.as("Bob").say(NINE, first.place.threadId);
  await first.delete();
  expect([late.ticked, late.reply]).toEqual([false, expect.stringMatching(/is closed/)]);
  await club.organiser.run("week reopen");
  expect([late.ticked, late.reply]).toEqual([true, "Bob is in: 38 gross, 37 net."]);
  expect([await cardOf(club, "Ann"), await cardOf(club, "Bob")]).toEqual([NINE, NINE]);
});

describe("an event that is sent again after a gap", () => {
  /** Ann's card is in. Bob wrote one that the bot has not heard, and then the connection was lost. */
  async function afterGap(meanwhile = async (_club, _unheard) => {}) {
    const club = await startWeek({ players: PLAYERS });
    await club.as("Ann").say(NINE);
    const unheard = club.as("Bob").write(NINE);
    await meanwhile(club, unheard);
    club.chats.terminal.host.connected();
    await club.bot.idle();
    return { club, unheard };
  }

  it.each(["paired", "closed"])("does not bring a deleted message back to a %s week", async (state) => {
    const { club, unheard } = await afterGap(async (club, unheard) => {
      unheard.deleted = true;
      if (state === "closed") await club.organiser.run("week close");
      await club.jumpTo("2026-05-07T12:05Z");
    });
    await unheard.deliver();
    expect([unheard.ticked, unheard.reply]).toEqual([false, undefined]);
    expect(await cardOf(club, "Bob")).not.toMatch(/\d/);
  });

  it("counts if the history is refused, and waits while it only fails", async () => {
    let failure = "unsure";
    const { club, unheard } = await afterGap(async (club) => {
      club.chats.terminal.history = () => Promise.reject(new DeliveryError(failure, "No history."));
      await club.jumpTo("2026-05-07T12:05Z");
    });
    await unheard.deliver();
    expect(unheard.ticked).toBe(false);
    failure = "barred";
    await club.organiser.run("week close");
    expect(await cardOf(club, "Bob")).toBe(NINE);
  });
});

it("takes scores from the button's form, and offers it again after a slip", async () => {
  const club = await startWeek({ players: PLAYERS });
  const ann = club.as("Ann");
  const { form } = await ann.press(club.post(/teams\n/), "Enter scores");
  const slip = await ann.submit(form, { scores: "4 5 33" });
  const again = (await ann.press(slip, "Try again")).form;
  expect(again.fields[0].value).toBe("4 5 33");
  expect((await ann.submit(again, { scores: "4 5 3" })).text).toContain("Ann, holes 1-3: 4 5 3");
});

it("says so when a message is too long to read", async () => {
  const club = await startWeek({ players: PLAYERS });
  expect((await club.as("Ann").say("4 ".repeat(1500))).reply).toMatch(/too long/);
});
