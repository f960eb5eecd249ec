// Lists the league's fixed teams, flights and subs.

import { idsOf } from "../../base/lists.js";
import { count } from "../../base/words.js";
import {
  type Block,
  bold,
  command,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  say,
} from "../../chat/message.js";
import type { League } from "../../league/league.js";
import { roster } from "../../league/people/roster.js";
import type { Side } from "../../league/season/sides.js";
import { ADD_TEAM, allSides, byDivision, fixedTeams, playsAlone } from "../../league/season/sides.js";
import { subList } from "../../league/season/sub-list.js";
import { showDivision } from "../words.js";

const namesOf = (players: readonly { name: string }[]): string => players.map(({ name }) => name).join(", ");

/** Describes a team in one line, such as "Hackers (East): Ann Lee, Sam Cole". */
export function describeTeam({ name, division, players }: Side): string {
  return `${name}${division ? ` (${division})` : ""}: ${namesOf(players) || "no players"}`;
}

export function teamListView(league: League): Message {
  const teams = playsAlone(league) ? [] : fixedTeams(league);
  const flighted = allSides(league).filter(
    ({ playerId, division, removed }) => playerId && division && !removed,
  );
  const listed = subList(league);
  if (teams.length + flighted.length + listed.length === 0) {
    return playsAlone(league)
      ? say(
          "Everyone plays for themselves, and there are no flights. To make some: ",
          command("help team flight"),
        )
      : say("There are no fixed teams. An organiser adds one with ", command(ADD_TEAM));
  }
  const placed = new Set(idsOf([...teams.flatMap(({ players }) => players), ...listed]));
  const free = teams.length > 0 ? roster(league).filter(({ id }) => !placed.has(id)) : [];
  const line = (label: string, players: readonly { name: string }[]): Block[] =>
    players.length > 0 ? [paragraph(bold(`${label}:`), " ", namesOf(players))] : [];
  return messageWith(
    heading(teams.length > 0 ? count(teams.length, "team") : league.name),
    ...byDivision(teams).flatMap(([division, own], _, all) => [
      ...(all.length > 1 || division ? [heading(showDivision(division, false))] : []),
      paragraph(
        ...own.flatMap(({ name, players }, n) => [
          ...(n > 0 ? ["\n"] : []),
          bold(name),
          `: ${namesOf(players) || "no players"}`,
        ]),
      ),
    ]),
    ...byDivision(flighted).flatMap(([flight, own]) => line(showDivision(flight, true), own)),
    ...line("Subs", listed),
    free.length > 0 &&
      note(`In no team: ${free.length > 20 ? count(free.length, "player") : namesOf(free)}.`),
  );
}
