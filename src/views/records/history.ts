// Describes the changes in the history of a league's records in words.

import { dayIn, showDate } from "../../base/dates.js";
import { showInstant } from "../../base/times.js";
import { capitalise, count, shorten } from "../../base/words.js";
import { type Block, bold, heading, type Message, note, paragraph, say } from "../../chat/message.js";
import type { Details, RecordEvent, RoundCopy, TeeCard } from "../../db/schema/index.js";
import { grossOf, marksOf } from "../../golf/card.js";
import { showRating } from "../../golf/course.js";
import { showIndex, type Tenths } from "../../golf/tenths.js";
import { teeById } from "../../league/courses/finding.js";
import { type League, today } from "../../league/league.js";
import type { HistoryLine } from "../../league/people/history.js";
import { type Player, playerLookup, referenceTo } from "../../league/people/roster.js";
import { canPutBack } from "../../league/records/putting-back.js";

export const CHANGES_A_PAGE = 10;

/**
 * The facts of a round, player or tee that the history compares: each has a label, and a function that writes
 * its value.
 */
type Facts<T> = [label: string, show: (thing: T) => string][];

function differences<T>(facts: Facts<T>, from: T, to: T): string[] {
  return facts.flatMap(([label, show]) =>
    show(from) === show(to) ? [] : `${label} ${show(from)} → ${show(to)}`,
  );
}

const indexOrNone = (index: Tenths | null | undefined): string => (index == null ? "none" : showIndex(index));
const scoreOf = ({ card, total }: RoundCopy): string => String((card && grossOf(card)) ?? total ?? "x");
const holesOf = ({ card }: RoundCopy): string =>
  card
    ? marksOf(card)
        .map(({ score }) => score)
        .join(" ")
    : "none";
const venueOf = ({ course, tee }: RoundCopy): string =>
  `${course ?? "an unnamed course"}${tee ? ` (${tee})` : ""}`;
const ratingOf = ({ rating, slope }: RoundCopy): string =>
  rating === null || slope === null ? "the tee's" : showRating({ rating, slope });

const ROUND: Facts<RoundCopy> = [
  ["score", scoreOf],
  ["holes", holesOf],
  ["date", ({ date }) => showDate(date, true)],
  ["course", venueOf],
  ["nine", ({ stretch }) => stretch],
  ["rating", ratingOf],
  ["PCC", ({ pcc }) => String(pcc)],
];

const PLAYER: Facts<Partial<Details>> = [
  ["name", ({ name }) => name ?? ""],
  ["starting index", ({ startingIndex }) => indexOrNone(startingIndex)],
  ["pinned index", ({ pinnedIndex }) => indexOrNone(pinnedIndex)],
  ["tee", ({ tee }) => tee ?? "none"],
];

const TEE: Facts<TeeCard> = [
  ["rating", (tee) => (tee.unrated ? "unrated" : showRating(tee))],
  ["front nine", ({ front }) => (front ? showRating(front) : "none")],
  ["back nine", ({ back }) => (back ? showRating(back) : "none")],
  ["pars", ({ pars }) => pars.join(" ")],
  ["stroke indexes", ({ indexes }) => indexes.join(" ")],
  ["for", ({ women }) => (women ? "women" : "men")],
];

function showRound(round: RoundCopy): string {
  return `${scoreOf(round)} at ${venueOf(round)} on ${showDate(round.date, true)}`;
}

function showEvent(event: RecordEvent, roundId: number | null): string {
  const round = roundId === null ? "a round" : `round ${roundId}`;
  switch (event.kind) {
    case "corrected":
    case "scored": {
      const how = event.kind === "scored" ? "follows the league card" : "corrected";
      return `${round} of ${showDate(event.from.date, true)} ${how}: ${differences(ROUND, event.from, event.to).join("; ")}`;
    }
    case "rated":
      return `${round} logged with its own rating, ${ratingOf(event.round)}: ${showRound(event.round)}`;
    case "deleted":
      return `${round} deleted: ${showRound(event.round)}`;
    case "restored":
      return `${round} brought back: ${showRound(event.round)}`;
    case "withdrawn":
      return `league card taken out of its week: ${showRound(event.round)} (${holesOf(event.round)})`;
    case "covered":
      return `the league card, ${showRound(event.round)}, now counts as part of a fuller round`;
    case "details": {
      const { guest, removed } = event.to;
      return [
        ...differences(PLAYER, event.from, event.to),
        ...(guest === undefined ? [] : [guest ? "made a guest" : "no longer a guest"]),
        ...(removed === undefined ? [] : [removed ? "taken off the roster" : "back on the roster"]),
      ].join("; ");
    }
    case "joined":
      return `came with starting index ${showIndex(event.index)}`;
    case "merged":
      return `the record of ${event.name} merged in, with ${count(event.rounds, "round")}`;
    case "unimported":
      return `an import undone, with ${count(event.rounds, "round")}`;
    case "tee": {
      const { from, to, since } = event;
      // A correction with a date leaves the tee's earlier ratings stored, so the new ratings are compared
      // with the latest of those.
      const changes =
        differences(TEE, (since && to.earlier.at(-1)) || from, to).join("; ") || "its earlier ratings";
      return `${since ? `re-rated from ${showDate(since, true)}` : "corrected"}: ${changes}`;
    }
    case "setting":
      return `${event.name} ${event.from} → ${event.to}`;
  }
}

function showWhen(league: League, at: number): string {
  const { timezone } = league.settings;
  const year = dayIn(timezone, at).slice(0, 4);
  const instant = showInstant(at, timezone);
  return today(league).startsWith(year) ? instant : instant.replace(/ (?=\d\d:)/, ` ${year} `);
}

/**
 * Renders a paragraph for each line of the history. Each names the player concerned, unless `player` is given
 * because all are about that one.
 */
export function changeBlocks(league: League, lines: readonly HistoryLine[], player?: Player): Block[] {
  const playerOf = playerLookup(league);
  const subjectOf = ({ playerId, teeId }: HistoryLine): string => {
    if (playerId !== null) return player ? "" : `${playerOf(playerId).name}: `;
    if (teeId === null) return "Every index: ";
    const { course, name } = teeById(league, teeId);
    return `${course} (${name}) `;
  };
  return lines.map((line) => {
    const { id, at, by, event, roundId, indexBefore, indexAfter } = line;
    const [subject, what] = [subjectOf(line), showEvent(event, roundId)];
    const effect =
      indexBefore === indexAfter ? "" : ` Index ${indexOrNone(indexBefore)} → ${indexOrNone(indexAfter)}.`;
    return paragraph(
      bold(`Change ${id}`),
      `, ${showWhen(league, at)}, by ${by ?? "the schedule"}\n${subject ? subject + what : capitalise(what)}.${effect}`,
    );
  });
}

export interface HistoryPage {
  player?: Player;
  lines: readonly HistoryLine[];
  total: number;
  page: number;
}

export function historyView(
  league: League,
  { player, lines, total, page }: HistoryPage,
  organiser: boolean,
): Message {
  if (total === 0)
    return say(
      player ? `Nothing in the record of ${player.name} has been changed.` : "No record has been changed.",
    );
  const values = { ...(player && { player: referenceTo(player) }), page: String(page + 1) };
  const playerOf = playerLookup(league);
  const choices = lines
    .filter(({ event }) => organiser && canPutBack(event))
    .map(({ id, event, playerId, roundId }) => ({
      label: shorten(
        `${id}: ${player || playerId === null ? "" : `${playerOf(playerId).name}, `}${showEvent(event, roundId)}`,
        70,
      ),
      command: "changes",
      values: { undo: String(id) },
    }));
  return {
    blocks: [
      heading(`${player?.name ?? league.name}: ${count(total, "change")}`),
      ...changeBlocks(league, lines, player),
      note(`Newest first.${organiser ? "" : " An organiser can put one back."}`),
    ],
    buttons: total > page * CHANGES_A_PAGE ? [{ label: "Older", command: "changes", values }] : [],
    menu: choices.length > 0 ? { prompt: "Put one back", choices } : undefined,
  };
}
