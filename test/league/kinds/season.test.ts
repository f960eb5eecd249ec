// Twenty weeks of sixteen pairs, run by the clock, against a calculation that shares no code with the bot.
import { expect, test } from "vitest";
import { addDays } from "../../../src/base/dates.js";
import { seeded } from "../../../src/base/random.js";
import { INDEXES, PARS } from "../../support/club.js";
import { DAY, leagueOf } from "./support.js";

const total = (figures: number[]): number => figures.reduce((a, b) => a + b, 0);
const numbers = (count: number): number[] => [...Array(count).keys()];

const TEAMS = new Map(numbers(16).map((n) => [`T${n + 1}`, [`A${n + 1}`, `B${n + 1}`]]));
const SUBS = ["Sub1", "Sub2"];
const STARTING = Object.fromEntries(
  [...[...TEAMS.values()].flat(), ...SUBS].map((name, n) => [name, (n * 7) % 17]),
);

interface Played {
  name: string;
  handicap: number;
  card: number[];
}

interface Match {
  date: string;
  kind: string;
  first: number;
  teams: string[];
  sides: Played[][];
}

function singles([a, b]: Played[], first: number): number {
  const indexes = INDEXES.slice(first, first + 9);
  const harder = (hole: number): number => indexes.filter((index) => index < indexes[hole]).length;
  const net = (own: Played, other: Played, hole: number): number =>
    own.card[hole] - Number(own.handicap - other.handicap > harder(hole));
  const holes = numbers(9).map((hole) => 1 + Math.sign(net(b, a, hole) - net(a, b, hole)));
  return total(holes) + 1 + Math.sign(total(b.card) - b.handicap - (total(a.card) - a.handicap));
}

function pointsIn({ sides, first }: Match): number[] {
  const [home, away] = sides.map((side) =>
    side.length === 1 ? [side[0], side[0]] : side.toSorted((a, b) => a.handicap - b.handicap),
  );
  const won = total([0, 1].map((rank) => singles([home[rank], away[rank]], first)));
  return [won, 40 - won];
}

function handicapOf(name: string, matches: Match[]): number {
  const cards = matches
    .toSorted((a, b) => a.date.localeCompare(b.date))
    .flatMap(({ sides }) => sides.flat().filter((one) => one.name === name));
  const last = cards.slice(-4).map(({ card }) => total(card) - 36);
  if (last.length === 0) return STARTING[name];
  const best = last.sort((a, b) => a - b).slice(0, Math.max(1, last.length - 1));
  return Math.min(18, Math.floor((total(best) * 18 + best.length * 10) / (best.length * 20)));
}

function tableOf(matches: Match[]): [string, number][] {
  const own = (team: string) =>
    matches.filter(({ kind, teams }) => kind !== "playoff" && teams.includes(team));
  const won = (team: string, match: Match): number => pointsIn(match)[match.teams.indexOf(team)];
  const points = new Map(
    [...TEAMS.keys()].map((team) => [team, total(own(team).map((match) => won(team, match)))]),
  );
  const meetings = (team: string): number =>
    total(
      own(team)
        .filter(({ teams }) => points.get(teams[0]) === points.get(teams[1]))
        .map((match) => won(team, match) - 20),
    );
  const net = (team: string): number => {
    const sides = own(team).map(({ sides, teams }) => sides[teams.indexOf(team)]);
    return (
      total(
        sides.map((side) => total(side.map(({ card, handicap }) => total(card) - handicap)) / side.length),
      ) / sides.length
    );
  };
  return [...points].sort(
    ([a, own], [b, other]) => other - own || meetings(b) - meetings(a) || net(a) - net(b),
  );
}

test("a season with subs, rain, a make-up, a late correction and playoffs comes out as calculated", async () => {
  const night = (week: number): string => addDays(DAY, 7 * (week + 1));
  const club = await leagueOf(
    STARTING,
    "rules preset name:match",
    "rules play perhole:1",
    "rules handicap last:4 best:3 percent:90 most:18",
    ...[...TEAMS].map(([team, players]) => `team add name:${team} players:"${players.join(", ")}"`),
    `fixtures make start:${night(0)} weeks:16 segments:2`,
    `fixtures set date:${night(16)} matches:position`,
    ...[17, 18, 19].map((week) => `fixtures set date:${night(week)} matches:playoff`),
    'schedule open:"mon 09:00" pair:"wed 18:00" play:"thu 17:30" close:"thu 23:00"',
  );
  const random = seeded(13);
  const matches: Match[] = [];
  const listed = async (date: string): Promise<Record<string, string>[]> =>
    (await club.organiser.table("fixtures")).filter((row) => row.date === date);

  async function play(
    date: string,
    known: Match[],
    standIns = new Map<string, string | null>(),
  ): Promise<void> {
    await club.waitUntil(`${date}T20:00Z`);
    for (const { home, away, kind, nine } of await listed(date)) {
      const first = nine === "front" ? 0 : 9;
      const names = (team: string): string[] =>
        (TEAMS.get(team) ?? []).flatMap((name) => (standIns.has(name) ? (standIns.get(name) ?? []) : name));
      const cardOf = (name: string): number[] =>
        PARS.slice(first, first + 9).map((par) => par + Math.floor(random() * (2 + STARTING[name] / 5)));
      const sides = [home, away].map((team) =>
        names(team).map((name) => ({ name, handicap: handicapOf(name, known), card: cardOf(name) })),
      );
      for (const { name, card } of sides.flat())
        await club.as(name).run(`score scores:"${card.join(" ")}" date:${date}`);
      matches.push({ date, kind, first, teams: [home, away], sides });
    }
    await club.waitUntil(`${addDays(date, 1)}T08:00Z`);
  }

  for (const week of numbers(21)) {
    const date = night(week);
    const known = [...matches];
    await club.waitUntil(`${addDays(date, -2)}T12:00Z`);
    const fixtures = await listed(date);
    const standIns = new Map<string, string | null>();
    if (week % 3 === 1) {
      const [subbed, missed] = [fixtures[0].home, fixtures[0].away].map(
        (team, n) => (TEAMS.get(team) ?? [])[n],
      );
      await club.as(subbed).run("out");
      await club.as(SUBS[week % 2]).press(club.post(/first to tap/), "I'll play");
      await club.as(missed).run("out");
      standIns.set(subbed, SUBS[week % 2]).set(missed, null);
    }
    await club.waitUntil(`${date}T12:00Z`);
    if (week === 5) {
      await club.organiser.press(await club.run("week cancel"), "Put the season back a week");
      continue;
    }
    if (week === 8) await club.run(`fixtures move team:${fixtures[3].home} to:${addDays(date, 2)}`);
    await play(date, known, standIns);
    if (week === 8) await play(addDays(date, 2), known);
    if (week === 11) {
      const { date: earlier, first, sides } = matches[matches.length - 12];
      sides[0][0].card[2] += 3;
      await club.run(
        `score player:${sides[0][0].name} scores:"${first + 3}: ${sides[0][0].card[2]}" date:${earlier}`,
      );
    }
    if (week === 16)
      expect((await listed(night(17))).flatMap(({ home, away }) => [home, away])).toEqual(
        tableOf(matches.filter((match) => match.date >= night(9))).map(([team]) => team),
      );
  }

  expect(new Set(matches.map(({ date }) => date)).size).toBe(21);
  const exported = await club.organiser.table("matches");
  for (const match of matches) {
    for (const [side, team] of match.teams.entries()) {
      const rows = exported.filter(
        (row) => row.date === match.date && row.team === team && row.absent === "false",
      );
      const wanted = match.sides[side].map(
        ({ name, handicap }) => `${name} ${handicap} ${pointsIn(match)[side]}`,
      );
      expect(
        rows.map((row) => `${row.player} ${row.handicap} ${row.team_points}`).sort(),
        match.date,
      ).toEqual(wanted.sort());
    }
  }
  const table = tableOf(matches);
  expect((await club.organiser.table("table")).map((row) => [row.team, Number(row.points)])).toEqual(table);

  const seeds = table.map(([team]) => team);
  const winnerOf = (...teams: string[]): string => {
    const match = matches.find(
      (one) => one.kind === "playoff" && teams.every((team) => one.teams.includes(team)),
    );
    if (!match) throw new Error(`${teams.join(" and ")} did not meet`);
    const [higher, lower] = teams.sort((a, b) => seeds.indexOf(a) - seeds.indexOf(b));
    return pointsIn(match)[match.teams.indexOf(higher)] >= 20 ? higher : lower;
  };
  const quarter = (seed: number): string => winnerOf(seeds[seed], seeds[7 - seed]);
  const champion = winnerOf(winnerOf(quarter(0), quarter(3)), winnerOf(quarter(1), quarter(2)));
  expect(club.post(/result/)?.text).toContain(`Playoffs: won by ${champion}\n`);
  await club.waitUntil(`${night(22)}T12:00Z`);
  expect(await club.as("A1").refused("in")).toContain("No week is open");
}, 240_000);
