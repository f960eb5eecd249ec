// The scripts on courses, corrections, records, names and erasure, each typed into `fairway chat` on a file.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../support/scratch.js";
import { startChat } from "../support/terminal.js";

const SCRIPTS = JSON.parse(readFileSync(join(import.meta.dirname, "records.json"), "utf8"));

async function play(name) {
  const folder = scratchFolder();
  const chat = await startChat(join(folder, "fairway.db"));
  onTestFinished(() => chat.db.$client.close());
  const answers = [];
  for (const line of SCRIPTS[name]) {
    const placed = line
      .replace("!attach ", `!attach ${import.meta.dirname}/`)
      .replace("!save ", `!save ${folder}/`);
    answers.push((await chat.attempt(placed)).text);
  }
  const stored = readdirSync(folder).flatMap((file) =>
    file.startsWith("fairway.db") ? readFileSync(join(folder, file), "latin1") : [],
  );
  return { ...chat, answers, all: answers.join("\n"), stored: stored.join("") };
}

const erased = (name) => (run) => expect(new RegExp(name, "i").test(run.stored)).toBe(false);

const EXPECTED = {
  "sub-corrected-after-close-leaves-round": async ({ table }) =>
    expect((await table("rounds")).map(({ player }) => player)).toEqual(["Cy", "Lee Park"]),
  "rounds-ignores-player": ({ answers }) => {
    expect(answers.at(-2)).toContain("Round 1 is Bo's, not Ada's");
    expect(answers.at(-1)).toContain(" 84 ");
  },
  "re-rating-rewrites-old-rounds": async ({ type, table }) => {
    await type("!press From today");
    expect(await table("rounds")).toMatchObject([{ differential: "18.0" }]);
  },
  "twenty-seven-holes": ({ answers }) => {
    expect(answers.at(-2)).toContain("27 holes, as");
    expect(answers.at(-1)).toContain("first takes the odd ones");
  },
  "unrated-par-three": ({ answers }) => expect(answers.at(-1)).toContain("or none if unrated"),
  "nine-hole-card-prints-18-hole-rating": ({ answers }) => expect(answers.at(-1)).toContain("35.2/120"),
  "course-switches-the-nine": ({ answers }) => expect(answers.at(-5)).toMatch(/back nine[\s\S]*teams stay/),
  "member-removes-a-league-card-after-the-close": ({ answers }) =>
    expect(answers.at(-1)).toMatch(/4 rounds[\s\S]*34 F \*10\.4 +8\.4/),
  "round-deletes-edits-and-ratings-leave-no-trace": async ({ all, type }) => {
    expect(all).toMatch(/The league has 70.4\/128.\nFor Organiser[\s\S]*78 ! [\s\S]*99 c /);
    expect(await type("!press History")).toMatch(/55.0\/55[\s\S]*77 → 99[\s\S]*deleted: 76/);
  },
  "self-erase-sheds-pinned-index-guest-flag-and-removal": ({ all }) =>
    expect(all).toMatch(/pinned index 4.0, were a guest and had been removed.\nFor Organiser/),
  "member-changes-own-index-after-the-draw": async ({ table }) =>
    expect(await table("teams")).toMatchObject(Array(4).fill({ index: "12.0" })),
  "one-odd-course-name-breaks-export-all": ({ answers }) => expect(answers.at(-1)).toContain("all.jsonl"),
  "member-takes-another-s-name": async ({ table }) =>
    expect(await table("players")).toMatchObject([{ player: "Ann" }, { player: "Bob" }]),
  "erased-name-stays-in-a-refused-score-message": erased("Zebedee"),
  "erased-name-stays-in-a-waiting-import-preview": erased("Zebedee"),
  "erased-name-and-account-id-stay-in-a-stashed-button": erased("Maximiliana"),
  // What is drawn is checked in test/league/people/names.test.ts.
  "names-drawn-as-empty-boxes": ({ all }) => expect(all).toMatch(/Saved .*boxes.pdf[\s\S]*Saved .*boxes.png/),
};

test.each(Object.keys(SCRIPTS))("%s", async (name) => EXPECTED[name](await play(name)));
