import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { INDEXES, PARS } from "../golf/support.js";
import { teamScores } from "../league/season.js";
import { playByTaps, tapsBy } from "./by-taps.js";
import { startRig } from "./rig.js";
import { exported, PLATFORMS } from "./stage.js";

const FIRSTS = "Ada Benedict Cai Dorothy Eli Fay Gustavo Hal".split(" ");
const LASTS = "Ash Birchwood Cedar Dogwood Elm Fir".split(" ");
const NAMES = LASTS.flatMap((last) => FIRSTS.map((first) => `${first} ${last}`));
const CARD = {
  name: "Pine Hills",
  card: [
    ["Hole", ...range(1, 19)],
    ["White 70.4/128", ...PARS.map((par) => par * 95)],
    ["Par", ...PARS],
    ["Handicap", ...INDEXES],
  ]
    .map((row) => row.join("\t"))
    .join("\n"),
};

test.each(PLATFORMS)(
  "on %s, 48 invented players go from a bare setup to standings by taps",
  async (platform) => {
    const random = seeded(48);
    const nine = (n) => PARS.slice(0, 9).map((par) => par + Math.round(random() * (1 + n / 16)));
    const rows = NAMES.flatMap((name, n) =>
      range(1, 7).map((day) => [name, `2026-04-0${day}`, "Pine Hills", "White", ...nine(n)]),
    );
    const header = ["player", "date", "course", "tee", ...range(1, 10).map((hole) => `h${hole}`)];
    const cards = Object.fromEntries(NAMES.map((name, n) => [name, nine(n)]));

    const room = await playByTaps((await startRig([platform])).chats[0], {
      card: CARD,
      rounds: { name: "scores.csv", bytes: Buffer.from([header, ...rows].join("\n")) },
      cards,
    });

    const teams = teamScores(
      { nine: "front", teams: await exported(room, "teams"), cards: new Map(Object.entries(cards)) },
      INDEXES,
    );
    const nets = Object.fromEntries(
      (await exported(room, "results")).map((row) => [row.player, Number(row.team_net)]),
    );
    expect(nets).toEqual(
      Object.fromEntries(teams.flatMap(({ members, key }) => members.map((name) => [name, key[0]]))),
    );
    expect(await exported(room, "standings")).toHaveLength(48);
  },
);

test.each(PLATFORMS)(
  "on %s, eight fixed pairs with fixtures and skins are set up in at most 15 actions",
  async (platform) => {
    const [chat] = (await startRig([platform])).chats;
    const [channel, olive] = [chat.addChannel("golf"), chat.addUser("Olive", { manageChannels: true })];
    const { tap, fill, post } = tapsBy(chat, olive, channel);
    const list = range(0, 8).map(
      (n) =>
        `Team ${LASTS[n % 6]} ${"AB"[Math.floor(n / 6)]}: ${NAMES[2 * n]} ${n + 4}, ${NAMES[2 * n + 1]} 2${n}.5`,
    );
    // A form counts as two actions: the tap that opens it, and sending it.
    const steps = [
      [1, () => chat.command(olive, channel, "setup")],
      [1, (answer) => chat.choose(olive, answer.messages.at(-1), "US Central")],
      [2, (answer) => fill(answer, "Paste a scorecard", CARD)],
      [1, (answer) => tap(answer, "Two-player match league")],
      [1, (answer) => tap(answer, "Nine holes")],
      [2, (answer) => fill(answer, "Paste a list of teams", { list: list.join("\n") })],
      [2, (answer) => fill(answer, "Make the fixtures", { start: "2026-05-07" })],
      [2, (answer) => fill(answer, "Skins", { stake: "5" })],
      [2, (answer) => fill(answer, "Set the weekly times", { day: "Thursday", teetime: "17:30" })],
    ];
    let answer = null;
    for (const [, step] of steps) answer = await step(answer);
    expect(answer.text).toContain("That is everything");
    expect(steps.reduce((total, [actions]) => total + actions, 0)).toBeLessThanOrEqual(15);

    const room = { chat, channel, organiser: olive };
    const fixtures = await exported(room, "fixtures");
    expect(fixtures).toHaveLength(28);
    expect(new Set(fixtures.map(({ nine }) => nine))).toEqual(new Set(["front", "back"]));
    expect((await exported(room, "players")).map((row) => row.starting_index)).toContain("27.5");
    await fill(answer, "Post the sign-up", {});
    expect((await post(/who's in/)).text).toMatch(/Team Ash A v [\s\S]*Skins \$5: everyone/);
  },
);
