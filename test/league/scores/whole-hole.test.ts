// The pad's form for a group's hole.
import { expect, it } from "vitest";
import { startLeague, startWeek } from "../../support/club.js";

const FOUR = { Ann: 4, Bob: 18, Cy: 9, Dee: 12 };

/** Opens a hole's form, and gives a function that sends it with these scores, by name. */
async function openForm(person, options = "hole:1") {
  const { form } = await person.press(await person.run(`pad ${options}`), "Whole hole");
  const send = (scores) => {
    const chosen = form.fields.flatMap(({ name, label, choices }) => {
      const score = scores[/^\w+/.exec(label)[0]];
      return score ? [[name, choices.find((choice) => choice.label.startsWith(score)).value]] : [];
    });
    return person.submit(form, Object.fromEntries(chosen));
  };
  return { form, send };
}

async function firstHole(person) {
  const { text } = await person.run("pad hole:1");
  return Object.fromEntries([...text.matchAll(/^(\w+).*: (\S+)$/gm)].map((found) => found.slice(1)));
}

it("saves only what was chosen, says what it replaced, and undoes all of that at once", async () => {
  const ann = (await startWeek({ players: FOUR })).as("Ann");
  await (await openForm(ann)).send({ Ann: "4", Bob: "Pick-up", Cy: "5" });
  expect(await firstHole(ann)).toEqual({ Ann: "4", Bob: "x", Cy: "5", Dee: "-" });

  const { form, send } = await openForm(ann);
  expect(form.fields.map(({ label }) => label)).toContain("Cy (gets 1), has 5");
  const changed = await send({ Bob: "7", Cy: "6", Ann: "4" });
  expect(changed.text.match(/Changed.*/g).toSorted()).toEqual([
    "Changed Bob, hole 1: x → 7",
    "Changed Cy, hole 1: 5 → 6",
  ]);
  await ann.press(changed, "Undo");
  expect(await firstHole(ann)).toEqual({ Ann: "4", Bob: "x", Cy: "5", Dee: "-" });
});

it("saves nothing if a player has left the group since the form was opened", async () => {
  const club = await startWeek({ players: { ...FOUR, Eli: 5, Fay: 6, Gus: 7, Hal: 8 } });
  const ann = club.as("Ann");
  const before = Object.keys(await firstHole(ann));
  const leaver = before.find((name) => name !== "Ann");
  const other = ["Bob", "Cy", "Dee", "Eli", "Fay"].find((name) => !before.includes(name));
  const { send } = await openForm(ann);
  await club.organiser.run(`week swap players:"${leaver}, ${other}"`);
  expect(await send({ Ann: "4", [leaver]: "5" })).toMatchObject({
    refused: true,
    text: expect.stringContaining("The group has changed"),
  });
  expect((await firstHole(ann)).Ann).toBe("-");
});

it("takes a group of six in two goes", async () => {
  const players = { ...FOUR, Eli: 5, Fay: 6, Gus: 7 };
  const club = await startLeague({ players });
  for (const line of [
    "rules play teams:fixed",
    'team add name:Six players:"Ann, Bob, Cy, Dee, Eli, Fay"',
    "team add name:One players:Gus",
    "week open nine:front",
    "week pair",
  ])
    await club.organiser.run(line);
  const ann = club.as("Ann");
  const fives = Object.fromEntries(Object.keys(players).map((name) => [name, "5"]));
  const { form, send } = await openForm(ann);
  expect(form.fields).toHaveLength(5);
  const [, next] = /score of (\w+)/.exec((await send(fives)).text);
  await (await openForm(ann, `hole:1 player:${next}`)).send(fives);
  expect(new Set(Object.values(await firstHole(ann)))).toEqual(new Set(["5"]));
});

it("takes one tap for a scramble team's hole, and so offers no form", async () => {
  const players = { ...FOUR, Eli: 5, Fay: 6, Gus: 7, Hal: 8 };
  const ann = (await startWeek({ players, settings: "format:scramble size:4" })).as("Ann");
  let pad = await ann.run("pad");
  expect(pad.buttons.map(({ label }) => label)).not.toContain("Whole hole");
  for (let hole = 1; hole <= 9; hole++) {
    expect(pad.text).toContain(`Hole ${hole},`);
    pad = await ann.press(pad, "4");
  }
  expect(pad.text).toMatch(/^Your group.*\n\w+ is in: 36 gross[^\n]*$/);
});
