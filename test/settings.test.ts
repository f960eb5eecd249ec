// What follows from a setting's one declaration.
import { expect, it } from "vitest";
import { FORMULA_RULES } from "../src/golf/handicap/formula.js";
import { PLAY_RULES } from "../src/golf/play.js";
import { completeSettings, SETTINGS } from "../src/settings/settings.js";
import { startWeek } from "./support/club.js";

it.each(Object.entries({ ...SETTINGS, ...PLAY_RULES, ...FORMULA_RULES }))(
  "can store the default and the sample of %s",
  (_, { usual, stored, read, sample }) => {
    const values = [
      usual({ ...completeSettings({}), teams: "drawn", contests: [] }),
      ...(sample ? [read(sample)] : []),
    ];
    expect(values.map((value) => stored.parse(value))).toEqual(values);
  },
);

it("gives a stored week the default of a setting that it was paired without", async () => {
  const club = await startWeek({
    settings: "teetime:17:30 interval:8",
    players: { A: 1, B: 2, C: 3, D: 4, E: 5, F: 6 },
  });
  expect((await club.organiser.run("teams")).text).toContain("17:38");
  club.db.$client.exec("update weeks set terms = json_remove(terms, '$.settings.interval')");
  expect((await club.organiser.run("teams")).text).toContain("17:40");
});
