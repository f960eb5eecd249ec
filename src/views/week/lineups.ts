// The week's second post where teams are not drawn: who meets whom, when, and off what.

import { showDate } from "../../base/dates.js";
import { at, groupBy } from "../../base/lists.js";
import { capitalise, list } from "../../base/words.js";
import { type Block, bold, heading, type Message, note, paragraph } from "../../chat/message.js";
import { table } from "../../chat/table.js";
import type { Seat } from "../../golf/absences.js";
import type { TeamResult } from "../../golf/competition.js";
import { showRank } from "../../golf/fixture.js";
import { FORMATS } from "../../golf/formats/index.js";
import { QUOTA_A_HOLE } from "../../golf/formats/quota.js";
import { playOf } from "../../golf/play.js";
import { formulaOf } from "../../golf/rules.js";
import { showStrokes } from "../../golf/tenths.js";
import { teeById, teesOf } from "../../league/courses/finding.js";
import type { League } from "../../league/league.js";
import { nightOn } from "../../league/season/nights.js";
import { sideLookup } from "../../league/season/sides.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import { teeOffOf } from "../../league/week/entries.js";
import { groupIn, takesTotals } from "../../league/week/finding.js";
import { playButtons } from "../scores/score-thread.js";
import { NIGHT_NAMES } from "../season/fixtures.js";
import { seatName, showFormat, showGets, showVenue, sideNamer } from "../words.js";
import { showContests } from "./matches.js";
import { ownTeamStrokes, prospectRow, teamStrokesRule } from "./team-strokes.js";

type Result = TeamResult<ScoredEntry>;

const STAND_INS: Record<NonNullable<Seat<unknown>["absent"]>, string> = {
  partner: "Where a player is absent, their partner's card plays for both.",
  ghost: "A ghost stands in for an absent player.",
  blind: "A blind plays for their own team, and their card also counts for the short one.",
  forfeit: "An empty place is forfeited.",
};

/** "17:40", "hole 3A", "group 2". */
function showStart({ week, results }: ScoredWeek, { number }: Result): string {
  const anyone = results.find(({ members }) => members.length > 0)?.members[0];
  const start = anyone && teeOffOf(week, { ...anyone, team: number }, results.length);
  const words = [start?.time, start?.hole && `hole ${start.hole.number}${start.hole.letter}`].filter(Boolean);
  return words.join(" ") || `group ${groupIn(week, number)}`;
}

/** In a fixture, the strokes of the first contest that a seat plays in. */
function strokesOf({ fixture, balls }: Result, seat: Seat<ScoredEntry>): number | undefined {
  if (!fixture) return balls.find(({ player }) => player === seat.player)?.strokes;
  const { duels, seats } = fixture.result;
  const rank = seats[fixture.side].findIndex(({ place }) => place === seat.place);
  const duel = duels[0]?.sides === "singles" ? duels[rank] : duels[0];
  return duel?.forfeited
    ? undefined
    : duel?.balls[fixture.side].find(({ player }) => player === seat.player)?.strokes;
}

function seatsOf({ fixture, seats = [] }: Result): Seat<ScoredEntry>[] {
  return fixture ? fixture.result.seats[fixture.side] : seats;
}

/** "You play Pat Quinn at 17:40, in Hackers v Shanks. You get 3." */
export function ownLineup(league: League, played: ScoredWeek, team: Result, own: ScoredEntry): Block {
  const nameOf = sideNamer(league, played.week);
  const seats = seatsOf(team);
  const rank = seats.findIndex(({ player, absent }) => player === own && !absent);
  const strokes = seats[rank] && strokesOf(team, seats[rank]);
  const gets = strokes === undefined ? "" : ` ${showGets(strokes).replace(/^(\w+)s/, "You $1")}.`;
  const start = showStart(played, team);
  const when = `${/^\d/.test(start) ? "at" : start.startsWith("hole") ? "from" : "in"} ${start}`;
  if (!team.fixture) {
    const group = played.results.filter(
      ({ number }) => groupIn(played.week, number) === groupIn(played.week, team.number),
    );
    const others = group
      .flatMap(({ members }) => members)
      .flatMap((one) => (one === own ? [] : one.player.name));
    return paragraph(
      bold(`You play${others.length > 0 ? ` with ${list(others)}` : ""} ${when}.`),
      gets,
      ownTeamStrokes(team),
    );
  }
  const { result, side } = team.fixture;
  const rival = result.duels[0]?.sides === "singles" ? at(result.seats, 1 - side)[rank] : undefined;
  const whom = rival ? seatName(rival) : nameOf(at(result.teams, 1 - side));
  const match = seats.length > 1 ? ` It is ${result.teams.map(nameOf).join(" v ")}.` : "";
  return paragraph(bold(`You play ${whom} ${when}.`), match, gets);
}

function lineupRows(league: League, played: ScoredWeek): (string | string[])[] {
  const { week } = played;
  const nameOf = sideNamer(league, week);
  const alone = playOf(week.terms.settings).teams === "none";
  const teeNames = new Map(teesOf(league).map(({ id, name }) => [id, name]));
  const rowsOf = (team: Result): string[][] =>
    seatsOf(team).map((seat, rank) => {
      const { player, absent, handicap } = seat;
      const strokes = strokesOf(team, seat);
      const tee = player && !absent && player.teeId !== week.teeId ? `, ${teeNames.get(player.teeId)}` : "";
      const guessed = player?.handicap === null && ["provisional", "median", "card"].includes(player.source);
      return [
        team.fixture && !alone ? showRank(rank) : "",
        alone && !player ? `${nameOf(team.number)} (out)` : seatName(seat) + tee,
        player && absent !== "ghost" ? (guessed ? "~" : "") + showStrokes(handicap) : "",
        strokes === undefined ? "" : showStrokes(strokes),
      ];
    });
  const teams = played.results
    .filter(({ members, fixture }) => fixture || !alone || members.length > 0)
    .sort((a, b) => a.number - b.number);
  return [...groupBy(teams, ({ number }) => groupIn(week, number))]
    .sort(([a], [b]) => a - b)
    .flatMap(([, group]) =>
      group.flatMap((team, n) => {
        const start = n === 0 ? capitalise(showStart(played, team)) : "";
        const isAway = team.fixture?.side === 1;
        const title = alone
          ? isAway
            ? "  v"
            : start
          : isAway
            ? `v ${nameOf(team.number)}`
            : [start, nameOf(team.number)].filter(Boolean).join(" · ");
        return [
          ...(n === 0 || (team.fixture && !isAway) ? [""] : []),
          ...(title ? [title] : []),
          ...rowsOf(team),
          ...(team.teamStrokes ? [["", "Team strokes", "", String(team.teamStrokes)]] : []),
          ...prospectRow(week, team),
        ];
      }),
    )
    .slice(1);
}

/** @param lead Goes above the table. */
export function lineupsView(league: League, played: ScoredWeek, lead: Block[]): Message {
  const { week, results } = played;
  const { settings, fixtures } = week.terms;
  const night = nightOn(league, week.date);
  const sideOf = sideLookup(league);
  const byes =
    night?.fixtures.flatMap(({ homeId, awayId }) => (awayId === null ? sideOf(homeId).name : [])) ?? [];
  const seats = results.filter(({ fixture, members }) => fixture || members.length > 0).flatMap(seatsOf);
  const has = (source: ScoredEntry["source"]): boolean =>
    seats.some(({ player }) => player?.source === source && player.handicap === null);
  const [formula, holes] = [formulaOf(settings), week.stretch === "both" ? 18 : 9];
  const kind = (night && NIGHT_NAMES[night.kind]) || (fixtures ? "fixtures" : "tee sheet");
  const sentences = [
    has("level")
      ? "Nobody has an index yet, so all play level."
      : "Hcp is the handicap, and Gets the strokes received.",
    formula &&
      formula.holes !== holes &&
      `The league's handicaps are for ${formula.holes} holes, so they are ${holes === 18 ? "doubled" : "halved"} here.`,
    !fixtures &&
      FORMATS[settings.format].quota &&
      `Your quota is ${QUOTA_A_HOLE * holes} points less what you get.`,
    has("card") && "With a ~, the handicap will come from this card.",
    (has("median") || has("provisional")) && "~ is provisional.",
    ...Object.entries(STAND_INS).map(
      ([absent, words]) =>
        (fixtures || absent !== "forfeit") && seats.some((seat) => seat.absent === absent) && words,
    ),
    week.terms.teamStrokes && teamStrokesRule(settings),
    week.terms.chances && `${fixtures ? "Expected points" : "Chances"} are estimates.`,
    takesTotals(week) && "A total is enough for a score.",
  ];
  return {
    blocks: [
      heading(`${showDate(week.date)}: ${week.state === "cancelled" ? "cancelled" : kind}`),
      paragraph(
        `${showVenue(league, week)}, ${teeById(league, week.teeId).name} tees. `,
        fixtures ? `Points: ${showContests(playOf(settings))}.` : `${showFormat(settings)}.`,
      ),
      ...lead,
      table(
        [{ title: "", align: "left" }, { title: "", align: "wide" }, { title: "Hcp" }, { title: "Gets" }],
        lineupRows(league, played),
      ),
      ...(byes.length > 0 ? [paragraph(bold("Bye:"), ` ${list(byes)}`)] : []),
      note(sentences.filter(Boolean).join(" ")),
    ],
    buttons: playButtons(week),
  };
}
