import { expect, test } from "vitest";
import { startLeague } from "../support/club.js";
import { workbook } from "./reading/support.js";
import { csv, labels, NOW, take, textOf } from "./support.js";

const ROSTER = [
  "Name,Index,Team",
  "Ann,5,1",
  "Sam,9,1",
  "Pat,12,2",
  "Lee,3,2",
  "Bo,7,3",
  "Cy,8,3",
  "Di,20,Sub",
];
const start = () => startLeague({ at: NOW });
const teamsOf = async (organiser) => (await organiser.run("team list")).text;

test.each([
  ["a team column", ROSTER],
  ["each team named once", ["Team,Player", "1,Ann", ",Sam", "2,Pat", ",Lee"]],
  ["a row a team", ["Team,Player 1,Hcp 1,Player 2,Hcp 2", "1,Ann,5,Sam,9", "2,Pat,12,Lee,3"]],
])("a roster with %s makes fixed teams once, and Undo has them drawn again", async (_, lines) => {
  const { organiser } = await start();
  const before = await textOf(organiser, "all");
  const preview = await organiser.run("import", csv(...lines));
  expect(preview.text).toMatch(/Team 1 \(Ann and Sam\).*Team 2 \(Pat and Lee\).*no longer drawn/s);
  const result = await organiser.press(preview, "Import");
  expect(await teamsOf(organiser)).toMatch(/Team 2.*Pat.*Lee/s);
  expect(labels(await organiser.run("import", csv(...lines)))).toEqual([]);
  expect((await organiser.press(result, "Undo")).text).toMatch(/\d teams.*drawn each week again/s);
  expect(await textOf(organiser, "all")).toBe(before);
});

test("a league may take the players and keep drawing its teams", async () => {
  const { organiser } = await start();
  const preview = await organiser.press(await organiser.run("import", csv(...ROSTER)), "Keep drawing teams");
  await organiser.press(preview, "Import");
  expect(await organiser.table("players")).toHaveLength(7);
  expect(await teamsOf(organiser)).not.toContain("Team 1");
});

test("a team that clashes with the league's is named, and not made", async () => {
  const { organiser } = await start();
  await take(organiser, csv(...ROSTER));
  const { text } = await organiser.run("import", csv("Name,Team", "Ann,Hackers", "Di,Hackers"));
  expect(text).toContain("Hackers is not made a team. Ann is in Team 1 already.");
});

test.each([
  ["a row a match", "", ["Date,Home,Away", "2026-06-11,1,2", "2026-06-11,3,Bye", "2026-06-18,Team 3,Team 1"]],
  ["a row a night", "", ["Week,Date,5:30,5:40", "1,11 June,1 v 2,3 v bye", "2,18 June,3 vs 1,"]],
  ["both sides' rows", "", ["Date,Team,Opponent", "2026-06-11,1,2", "2026-06-11,2,1", "2026-06-18,3,1"]],
  ["weeks and captains", "date:2026-06-11", ["Week,Team 1,Team 2", "1,Ann,Pat", "2,Bo,Ann"]],
])("a schedule of %s makes fixtures once, and Undo removes them", async (_, options, lines) => {
  const { organiser } = await start();
  await take(organiser, csv(...ROSTER));
  const result = await take(organiser, csv(...lines), options);
  expect((await organiser.run("fixtures show")).text).toMatch(
    /11 Jun.*Team 1 v Team 2.*18 Jun.*Team 3 v Team 1/s,
  );
  expect((await organiser.run(`import ${options}`, csv(...lines))).text).toContain(
    "2 nights are in the league already",
  );
  expect((await organiser.press(result, "Undo")).text).toContain("2 nights");
  expect((await organiser.run("fixtures show")).text).not.toContain("11 Jun");
});

test("one workbook brings teams and fixtures, less a night that has a faulty match", async () => {
  const { organiser } = await start();
  const schedule = ["Date,Home,Away", "2026-06-11,1,2", "2026-06-18,1,2", "2026-06-18,3,9"];
  const [Roster, Schedule] = [ROSTER, schedule].map((lines) => lines.map((line) => line.split(",")));
  const { text } = await take(organiser, { name: "league.xlsx", bytes: workbook({ Schedule, Roster }) });
  expect(text).toMatch(/1 new night, on 11 Jun 2026.*line 4: There is no team "Team 9"/s);
});
