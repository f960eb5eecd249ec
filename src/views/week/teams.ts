// Renders the tee sheet that is posted when a week is paired: who plays with whom, when, with how many
// strokes, and why.

import { showDate } from "../../base/dates.js";
import { at, groupBy, lookupBy, sum } from "../../base/lists.js";
import { capitalise, list } from "../../base/words.js";
import { type Block, bold, heading, type Message, messageWith, note, paragraph } from "../../chat/message.js";
import { leftColumn, table, wideColumn } from "../../chat/table.js";
import type { Terms } from "../../db/schema/index.js";
import type { Seat } from "../../golf/absences.js";
import type { TeamResult } from "../../golf/competition.js";
import { showRank } from "../../golf/fixture.js";
import { FORMATS } from "../../golf/formats/index.js";
import { QUOTA_A_HOLE } from "../../golf/formats/quota.js";
import { playOf } from "../../golf/play.js";
import { addsRounds, formulaOf, weeklySideSize } from "../../golf/rules.js";
import { showIndex, showStrokes } from "../../golf/tenths.js";
import { teeById, teesOf } from "../../league/courses/finding.js";
import type { League } from "../../league/league.js";
import { everyone } from "../../league/people/roster.js";
import { nightOn } from "../../league/season/nights.js";
import { sideLookup } from "../../league/season/sides.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import { type PairedWeek, takesTotals } from "../../league/week/finding.js";
import { ballOfSeat, placesIn } from "../../league/week/places.js";
import { groupOf } from "../../league/week/tee-sheet.js";
import { BY_BUTTON_ONLY, playButtons } from "../scores/score-thread.js";
import { NIGHT_NAMES } from "../season/fixtures.js";
import {
  METHOD_WORDS,
  rotationRule,
  seatName,
  showChance,
  showFormat,
  showVenue,
  sideNamer,
} from "../words.js";
import { showContests } from "./matches.js";
import { showStart } from "./own-line.js";
import { teamStrokesRule } from "./team-strokes.js";

type Result = TeamResult<ScoredEntry>;

const UNMET: Record<Terms["unmet"][number]["kind"], string> = {
  together: "Could not be kept together",
  apart: "Could not be kept apart",
  repeat: "Recent partners again, as I found no way round it",
};

const STAND_INS: Record<NonNullable<Seat<unknown>["absent"]>, string> = {
  partner: "Where a player is absent, their partner's card plays for both.",
  ghost: "A ghost stands in for an absent player.",
  blind: "A blind plays for their own team, and their card also counts for the short one.",
  forfeit: "An empty place is forfeited.",
};

/** The footnotes that explain a ~ before a player's index, keyed by where that estimated index came from. */
const GUESSES: Partial<Record<ScoredEntry["source"], string>> = {
  provisional: "A newcomer's ~index comes from their best round so far.",
  card: "A player with no cards plays off this one.",
  median: "A player with no rounds plays off the field's median index.",
};

const guessOf = ({ source, handicap }: ScoredEntry): string | undefined =>
  handicap === null ? GUESSES[source] : undefined;

export function teamsPost(league: League, played: ScoredWeek, hearsThreads: boolean): Message {
  const how = hearsThreads ? "Post scores in this post's thread." : BY_BUTTON_ONLY;
  return {
    ...teamsView(league, played, played.week.state === "paired" ? [paragraph(how)] : []),
    repeatsButtons: true,
  };
}

/** The week's sides, group by group in order of tee time. */
export function sidesByGroup({ week, results }: ScoredWeek): Result[][] {
  const inOrder = results.toSorted(
    (a, b) => groupOf(week, a.number) - groupOf(week, b.number) || a.number - b.number,
  );
  return [...groupBy(inOrder, ({ number }) => groupOf(week, number)).values()];
}

/** Renders a week's tee sheet. The `lead` blocks go just above its table. */
export function teamsView(league: League, played: ScoredWeek, lead: Block[]): Message {
  const { week, results } = played;
  const { settings, fixtures } = week.terms;
  const night = nightOn(league, week.date);
  const sideOf = sideLookup(league);
  const byes =
    night?.fixtures.flatMap(({ homeId, awayId }) => (awayId === null ? sideOf(homeId).name : [])) ?? [];
  const tees = new Set(results.flatMap(({ members }) => members.map(({ teeId }) => teeId)));
  const usualTee = tees.size === 1 ? at([...tees], 0) : week.teeId;
  const title =
    (night && NIGHT_NAMES[night.kind]) ||
    (fixtures ? "fixtures" : weeklySideSize(settings) > 1 ? "teams" : "tee sheet");
  const share =
    settings.allowance === 0
      ? ""
      : `, ${settings.allowance}% of handicap${settings.offset ? " off the lowest" : ""}`;
  return messageWith(
    heading(`${showDate(week.date)}: ${week.state === "cancelled" ? "cancelled" : title}`),
    paragraph(
      `${showVenue(league, week)}, ${teeById(league, usualTee).name} tees${tees.size > 1 ? " unless marked" : ""}. `,
      fixtures ? `Points: ${showContests(playOf(settings))}.` : `${showFormat(settings)}${share}.`,
    ),
    ...lead,
    sheetTable(league, played, usualTee),
    byes.length > 0 && paragraph(bold("Bye:"), ` ${list(byes)}`),
    playOf(settings).teams === "drawn" &&
      settings.rotate !== "all" &&
      paragraph(`Why these teams: ${METHOD_WORDS[settings.method].reason}`),
    note(footnotes(league, played).filter(Boolean).join(" ")),
    ...playButtons(week),
  );
}

/**
 * Renders the tee sheet's table. Beside each player's strokes it shows their handicap in a week of fixtures,
 * and otherwise their index and spread.
 */
function sheetTable(league: League, played: ScoredWeek, usualTee: number): Block {
  const { week } = played;
  const { settings, fixtures } = week.terms;
  const nameOf = sideNamer(league, week);
  const hasTeams = weeklySideSize(settings) > 1;
  const teeOf = lookupBy(teesOf(league), ({ id }) => id);

  function placeRow(team: Result, seat: Seat<ScoredEntry>, rank: number): string[] {
    const { player, absent, handicap } = seat;
    const ball = ballOfSeat(team, seat);
    const tags =
      absent || !player
        ? []
        : [player.guest && "guest", player.teeId !== usualTee && teeOf(player.teeId).name];
    const name = !hasTeams && !player ? `${nameOf(team.number)} (out)` : seatName(seat, tags);
    const strokes = ball ? showStrokes(!fixtures && addsRounds(settings) ? ball.handicap : ball.strokes) : "";
    const lead = [fixtures && hasTeams ? showRank(rank) : "", name];
    if (!player || absent === "ghost") return [...lead, "", strokes];
    const guessed = guessOf(player) ? "~" : "";
    if (fixtures) return [...lead, guessed + showStrokes(handicap), strokes];
    const spread = hasTeams ? (player.spreadProvisional ? "~" : "") + player.spread.toFixed(1) : "";
    return [
      ...lead,
      "",
      strokes,
      player.source === "level" ? "-" : guessed + showIndex(player.index),
      spread,
    ];
  }

  function sideTitle({ number, fixture, match, members }: Result): string[] {
    if (fixture?.side === 1) return [hasTeams ? `v ${nameOf(number)}` : "  v"];
    if (!hasTeams) return [];
    const chance =
      !fixture && played.results.length > 1 && members.length > 0
        ? week.terms.chances?.[number - 1]
        : undefined;
    return [
      nameOf(number) +
        (match ? ` v ${match.opponent}` : "") +
        (chance === undefined ? "" : ` · ${showChance(chance)} to win`),
    ];
  }

  const rows = sidesByGroup(played).flatMap((group) => [
    "",
    capitalise(showStart(week, at(group, 0).number)),
    ...group.flatMap((team, n) => [
      ...(n > 0 && team.fixture?.side === 0 ? [""] : []),
      ...sideTitle(team),
      ...placesIn(team).flatMap((seat, rank) =>
        seat.player || fixtures ? [placeRow(team, seat, rank)] : [],
      ),
      ...(team.teamStrokes ? [["", "Team strokes", "", String(team.teamStrokes)]] : []),
      ...expectedPoints(week, team),
    ]),
  ]);
  return table(
    [leftColumn(), wideColumn(), "Hcp", "Gets", settings.system === "league" ? "Hcp" : "Index", "Spread"],
    rows.slice(1),
  );
}

/** The line that follows the second side of a fixture, with the points that both can expect. */
function expectedPoints({ terms: { chances, expected } }: PairedWeek, { fixture }: Result): string[] {
  if (!chances || !expected || fixture?.side !== 1) return [];
  const points = fixture.result.teams.map((team) => expected[team - 1] ?? 0);
  const digits = sum(points) > 19.5 ? 0 : 1;
  return [`Expected points: ${points.map((own) => own.toFixed(digits)).join(" to ")}`];
}

function footnotes(league: League, { week, results }: ScoredWeek): (string | false | null | undefined)[] {
  const { settings, fixtures, unmet, teamStrokes, chances } = week.terms;
  const golfers = results.flatMap(({ members }) => members);
  const places = results.flatMap(placesIn);
  const [formula, holes] = [formulaOf(settings), week.stretch === "both" ? 18 : 9];
  const names = new Map(unmet.length > 0 ? everyone(league).map(({ id, name }) => [id, name]) : []);
  const showsSpread = !fixtures && weeklySideSize(settings) > 1;
  return [
    golfers.some(({ source }) => source === "level")
      ? "Nobody has an index yet, so all play level."
      : `Gets is strokes received${fixtures ? ", and Hcp the handicap" : ""}.`,
    results.some(({ balls }) => balls.some(({ strokes }) => strokes < 0)) && "With a +, they are given back.",
    showsSpread && "Spread is how much a player's scores vary: low is steady, and high is streaky.",
    showsSpread &&
      golfers.some(({ spreadProvisional }) => spreadProvisional) &&
      "A ~spread is provisional until 20 rounds.",
    ...new Set(golfers.map(guessOf)),
    formula &&
      formula.holes !== holes &&
      `The league's handicaps are for ${formula.holes} holes, so they are ${holes === 18 ? "doubled" : "halved"} here.`,
    !fixtures &&
      FORMATS[settings.format].quota &&
      `Your quota is ${QUOTA_A_HOLE * holes} points less what you get.`,
    ...Object.entries(STAND_INS).map(
      ([absent, words]) =>
        (fixtures || absent !== "forfeit") && places.some((seat) => seat.absent === absent) && words,
    ),
    results.some(({ match }) => match) &&
      results.length % 2 === 1 &&
      `Team ${results.length} plays a copy of team 1's card.`,
    playOf(settings).teams === "drawn" && rotationRule(settings),
    teamStrokes && teamStrokesRule(settings),
    results.length > 1 && chances && `${fixtures ? "Expected points" : "Chances"} are estimates.`,
    takesTotals(week) && "A total is enough for a score.",
    ...[...groupBy(unmet, ({ kind }) => kind)].map(
      ([kind, wishes]) =>
        `${UNMET[kind]}: ${list(wishes.map(({ ids }) => ids.map((id) => names.get(id) ?? "a former player").join(" & ")))}.`,
    ),
  ];
}
