// Shows the fixture list, as text and as a calendar file.

import { showDate } from "../../base/dates.js";
import { groupBy } from "../../base/lists.js";
import {
  type Block,
  bold,
  button,
  command,
  heading,
  type Message,
  messageWith,
  note,
  type OutgoingFile,
  paragraph,
  say,
} from "../../chat/message.js";
import { type League, today } from "../../league/league.js";
import { nightRulesOf } from "../../league/season/night-rules.js";
import { involves, type Night, sidesPlaying } from "../../league/season/nights.js";
import { postponedMatches } from "../../league/season/postponed.js";
import { currentSeason, seasonNights } from "../../league/season/seasons.js";
import { segmentOn, showSegment } from "../../league/season/segments.js";
import { type Side, sideLookup } from "../../league/season/sides.js";
import { weekOn } from "../../league/week/finding.js";
import { calendarFile } from "./calendar.js";

export const NIGHT_NAMES: Record<Night["kind"], string> = {
  regular: "",
  position: "position round",
  playoff: "playoffs",
  friendly: "outside the table",
  drawn: "drawn teams",
  makeup: "make-up",
};

/** How many nights are listed when the whole league's fixtures are shown. */
const NIGHTS_SHOWN = 4;

type SideOf = (id: number) => Side;

/** Returns a line for each match of a night, or with `only`, just for that side's match. */
function matchesOf({ kind, fixtures }: Night, sideOf: SideOf, only?: Side): string[] {
  const lines = fixtures
    .filter((fixture) => !only || involves(fixture, only))
    .map(({ homeId, awayId, kind: own }) => {
      const aside = own === "friendly" && kind !== own ? ` (${NIGHT_NAMES[own]})` : "";
      if (awayId === null) return only ? "Bye" : `${sideOf(homeId).name}: bye`;
      if (!only) return `${sideOf(homeId).name} v ${sideOf(awayId).name}${aside}`;
      return `v ${sideOf(homeId === only.id ? awayId : homeId).name}${aside}`;
    });
  if (kind === "playoff" && fixtures.every((one) => one.kind !== kind)) return [...lines, "By seed"];
  if (fixtures.length > 0) return lines;
  return [kind === "drawn" ? "Teams are drawn that week" : "First against second, and so on"];
}

function tagsOf(league: League, { date, kind, stretch }: Night): string {
  const week = weekOn(league, date);
  const holes = week?.stretch ?? stretch;
  const tags = [
    holes && holes !== "both" && holes,
    NIGHT_NAMES[kind],
    nightRulesOf(league, date).length > 0 && "own rules",
    week?.state === "cancelled" && "cancelled",
  ];
  return tags.some(Boolean) ? ` (${tags.filter(Boolean).join(", ")})` : "";
}

/** Renders one night: a heading such as "Thu 14 May (front)", with its matches below. */
export function nightBlock(league: League, night: Night): Block {
  const lines = matchesOf(night, sideLookup(league));
  return paragraph(bold(showDate(night.date)), `${tagsOf(league, night)}\n${lines.join("\n")}`);
}

function fixturesFile(league: League, nights: readonly Night[], only: Side | undefined): OutgoingFile {
  const sideOf = sideLookup(league);
  const days = nights
    .filter(({ date }) => weekOn(league, date)?.state !== "cancelled")
    .map((night) => {
      const lines = matchesOf(night, sideOf, only);
      return {
        id: `${only?.id ?? "all"}-${night.date}`,
        date: night.date,
        title: `${league.name}${only && night.fixtures.length > 0 ? `: ${only.name} ${lines[0]}` : ""}${tagsOf(league, night)}`,
        details: lines.join("\n"),
      };
    });
  return calendarFile(league, "fixtures.ics", days);
}

/**
 * Shows one side's fixtures for the whole season or, if no side is given, everyone's for the next few nights.
 * With `all`, every night is shown.
 */
export function fixturesView(league: League, only: Side | undefined, all: boolean): Message {
  const nights = seasonNights(league);
  const waiting = postponedBlocks(league, only);
  if (nights.length + waiting.length === 0)
    return say("There are no fixtures yet. An organiser makes them: ", command("help fixtures make"));
  const season = currentSeason(league);
  const sideOf = sideLookup(league);
  const own = nights.filter((night) => matchesOf(night, sideOf, only).length > 0);
  if (only && own.length + waiting.length === 0) return say(`${only.name} has no fixtures.`);
  const coming = own.filter(({ date }) => date >= today(league) && weekOn(league, date)?.state !== "closed");
  const shown =
    only || all ? own : coming.length > 0 ? coming.slice(0, NIGHTS_SHOWN) : own.slice(-NIGHTS_SHOWN);
  const blocks = [...groupBy(shown, ({ date }) => segmentOn(season, date))].flatMap(([segment, some]) => [
    ...(segment ? [heading(showSegment(season, segment))] : []),
    ...(only
      ? [
          paragraph(
            some
              .map(
                (night) =>
                  `${showDate(night.date)}: ${matchesOf(night, sideOf, only)[0]}${tagsOf(league, night)}`,
              )
              .join("\n"),
          ),
        ]
      : some.map((night) => nightBlock(league, night))),
  ]);
  const playing = own.filter(
    ({ fixtures }) => !only || fixtures.length === 0 || sidesPlaying(fixtures).includes(only.id),
  );
  return messageWith(
    heading(`Fixtures: ${only?.name ?? league.name}`),
    ...blocks,
    ...waiting,
    note("Open the file to put the season in your calendar."),
    shown.length < own.length && button(`All ${own.length} nights`, "fixtures show", { all: true }),
    { file: fixturesFile(league, playing, only) },
  );
}

function postponedBlocks(league: League, only: Side | undefined): Block[] {
  const sideOf = sideLookup(league);
  const lines = postponedMatches(league)
    .filter((match) => !only || involves(match, only))
    .map(
      ({ homeId, awayId, due }) => `\n${sideOf(homeId).name} v ${sideOf(awayId).name}, from ${showDate(due)}`,
    );
  return lines.length > 0 ? [paragraph(bold("Day to be arranged"), lines.join(""))] : [];
}
