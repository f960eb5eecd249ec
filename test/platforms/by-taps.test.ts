import { expect, test } from "vitest";
import { range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { INDEXES, PARS } from "../golf/support.js";
import { teamScores } from "../league/season.js";
import { playByTaps } from "./by-taps.js";
import { startRig } from "./rig.js";
import { exported, PLATFORMS } from "./stage.js";

const FIRSTS = "Ada Benedict Cai Dorothy Eli Fay Gustavo Hal".split(" ");
const LASTS = "Ash Birchwood Cedar Dogwood Elm Fir".split(" ");
const NAMES = LASTS.flatMap((last) => FIRSTS.map((first) => `${first} ${last}`));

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
    const card = [
      ["Hole", ...range(1, 19)],
      ["White 70.4/128", ...PARS.map((par) => par * 95)],
      ["Par", ...PARS],
      ["Handicap", ...INDEXES],
    ];

    const room = await playByTaps((await startRig([platform])).chats[0], {
      card: { name: "Pine Hills", card: card.map((row) => row.join("\t")).join("\n") },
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
