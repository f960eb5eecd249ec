// Tells one player, in a sentence or two, whom they play with, when they tee off and how many strokes they
// get.

import { at } from "../../base/lists.js";
import { list } from "../../base/words.js";
import { type Block, bold, paragraph } from "../../chat/message.js";
import type { Seat } from "../../golf/absences.js";
import type { League } from "../../league/league.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import type { PairedWeek } from "../../league/week/finding.js";
import { ballOfSeat, placesIn } from "../../league/week/places.js";
import { groupOf, groupTeeOff } from "../../league/week/tee-sheet.js";
import { seatName, showGets, sideNamer } from "../words.js";
import { ownTeamStrokes } from "./team-strokes.js";

/** Says when or where a group starts, as in "17:40", "17:30 hole 3A" or, with no tee times, "group 2". */
export function showGroupStart(week: PairedWeek, group: number): string {
  const { time, hole } = groupTeeOff(week, group);
  return [time, hole && `hole ${hole.number}${hole.letter}`].filter(Boolean).join(" ") || `group ${group}`;
}

export function showStart(week: PairedWeek, team: number): string {
  return showGroupStart(week, groupOf(week, team));
}

/**
 * Tells a player their part in the week, as in "You play with Sam Cole at 17:40, in team 3. You get 9 and Sam
 * Cole gets 5." Returns undefined if they are not playing.
 */
export function ownTeamLine(
  league: League,
  played: ScoredWeek,
  playerId: number | undefined,
): Block | undefined {
  const { week, results } = played;
  const isOwn = ({ player, absent }: Seat<ScoredEntry>): boolean => !absent && player?.playerId === playerId;
  const team = results.find((side) => placesIn(side).some(isOwn));
  if (!team) return undefined;
  const nameOf = sideNamer(league, week);
  const places = placesIn(team);
  const rank = places.findIndex(isOwn);
  const start = showStart(week, team.number);
  const when = `${/^\d/.test(start) ? "at" : start.startsWith("hole") ? "from" : "in"} ${start.replace(" hole", " from hole")}`;
  const gets = (seat: Seat<ScoredEntry>): string[] => {
    const ball = ballOfSeat(team, seat);
    if (!ball) return [];
    const strokes = showGets(ball.strokes);
    return [isOwn(seat) ? strokes.replace(/^(\w+)s/, "You $1") : `${ball.player.player.name} ${strokes}`];
  };
  const own = gets(at(places, rank));

  if (team.fixture) {
    const { result, side } = team.fixture;
    const rival = result.duels[0]?.sides === "singles" ? at(result.seats, 1 - side)[rank] : undefined;
    const whom = rival ? seatName(rival) : nameOf(at(result.teams, 1 - side));
    const match = places.length > 1 ? ` It is ${result.teams.map(nameOf).join(" v ")}.` : "";
    return paragraph(bold(`You play ${whom} ${when}.`), match, ...own.map((strokes) => ` ${strokes}.`));
  }
  const partners = places.filter((seat) => seat.player && !isOwn(seat));
  const company = results
    .filter((side) => side !== team && groupOf(week, side.number) === groupOf(week, team.number))
    .flatMap(({ members }) => members.map(({ player }) => player.name));
  const isAlone = places.length === 1;
  const names = isAlone ? company : partners.map((seat) => seatName(seat));
  const whom = names.length > 0 ? ` with ${list(names)}` : "";
  return paragraph(
    bold(`You play${whom}${isAlone ? ` ${when}.` : start.startsWith("group") ? "," : ` ${when},`}`),
    isAlone ? "" : ` in ${nameOf(team.number).replace(/^Team (?=\d+$)/, "team ")}.`,
    ` ${list([...own, ...partners.flatMap(gets)])}.${ownTeamStrokes(team)}`,
    !isAlone && company.length > 0 ? ` Also in your group: ${list(company)}.` : "",
  );
}
