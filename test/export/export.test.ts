import { expect, test } from "vitest";
import { textOf } from "../import/support.js";
import { PARS, startLeague, startWeek } from "../support/club.js";

const over = (strokes) =>
  PARS.slice(0, 9)
    .map((par) => par + strokes)
    .join(" ");

test("the columns begin as scripts expect", async () => {
  const { organiser } = await startWeek({ players: { Ann: 5, Sam: 9 } });
  const columns = {
    players: /^player,index,mean,spread,rounds,/,
    courses:
      /^course,tee,rating,slope,front_rating,front_slope,back_rating,back_slope,par1,.*,par18,si1,.*,si18,/,
    rounds: /^player,date,course,tee,h1,.*,h18,gross,adjusted,rating,slope,pcc,differential,index_after,/,
    teams: /^team,player,blind,index,spread,course_handicap,playing_handicap,group,tee_time\r/,
    results: /^date,position,team,player,gross,net,team_net,points,/,
    standings: /^position,player,points,weeks\r/,
  };
  for (const [what, pattern] of Object.entries(columns))
    expect((await textOf(organiser, what)).slice(1)).toMatch(pattern);
});

test("a plus handicap is a negative number, a formula is text, and a removed player is left out", async () => {
  const club = await startLeague({ players: { "=Ann": "+2.1", Sam: 9 } });
  await club.as("Sam").run("round 85");
  await club.organiser.run("player remove Sam");
  expect(await club.organiser.table("players")).toMatchObject([
    { player: "'=Ann", index: "-2.1", spread: "2.95", rounds: "0" },
  ]);
  expect(await club.organiser.table("rounds")).toEqual([]);
});

test("teams list blinds, and results list each player once", async () => {
  const club = await startWeek({ settings: "allowance:100", players: { Ann: 0, Sam: 18, Pat: 36 } });
  const teams = await club.organiser.table("teams");
  expect(teams.map(({ blind }) => blind).sort()).toEqual(["false", "false", "false", "true"]);
  expect(teams.find(({ player }) => player === "Sam")).toMatchObject({
    index: "18.0",
    course_handicap: "9",
    playing_handicap: "9",
  });
  for (const [strokes, name] of ["Ann", "Sam", "Pat"].entries()) await club.as(name).say(over(strokes));
  await club.organiser.run("week close");
  const results = await club.organiser.table("results");
  expect(results).toMatchObject(Array(3).fill({ position: "1", net: "36", team_net: "36", points: "5.5" }));
  expect(results.map(({ gross }) => gross).sort()).toEqual(["36", "45", "54"]);
  expect(await club.organiser.table("standings")).toMatchObject(
    Array(3).fill({ position: "1", points: "5.5", weeks: "1" }),
  );
});

test("a match has its result beside the team's net", async () => {
  const club = await startWeek({ settings: "format:match", players: { Ann: 0, Sam: 0, Pat: 0, Lee: 0 } });
  for (const { team, player } of await club.organiser.table("teams"))
    await club.as(player).say(over(Number(team)));
  await club.organiser.run("week close");
  expect((await club.organiser.table("results")).slice(1, 3)).toMatchObject([
    { team_net: "45", result: "won 5&4" },
    { team_net: "54", result: "lost 5&4" },
  ]);
});
