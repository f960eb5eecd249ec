// Shows a player's rounds, the roster, and how a change to a round moves the player's index and spread.

import { showDate } from "../../base/dates.js";
import { at } from "../../base/lists.js";
import { count } from "../../base/words.js";
import {
  type Block,
  type Button,
  button,
  command,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  say,
} from "../../chat/message.js";
import { table, wideColumn } from "../../chat/table.js";
import { grossOf, marksOf, showHoles } from "../../golf/card.js";
import { showRating } from "../../golf/course.js";
import type { Line } from "../../golf/handicap/record.js";
import { WINDOW } from "../../golf/handicap/system.js";
import { showIndex, showTenths } from "../../golf/tenths.js";
import { leagueCardWithin } from "../../league/handicaps/fuller-rounds.js";
import { contradictedRating } from "../../league/handicaps/own-ratings.js";
import type { LoggedRound, PlayerRecord } from "../../league/handicaps/records.js";
import type { RecordChange } from "../../league/handicaps/round-history.js";
import type { League } from "../../league/league.js";
import { changedRoundIds, countChanges, countDeleted, historyOf } from "../../league/people/history.js";
import { type Player, referenceTo } from "../../league/people/roster.js";
import { showStretch } from "../words.js";
import { FIGURE_TITLES, showCardFigure, showDecimal } from "./formula.js";

const ROUNDS_A_PAGE = 20;

function showPlayingIndex({ playing }: PlayerRecord): string {
  return playing ? (playing.source === "provisional" ? "~" : "") + showIndex(playing.index) : "none";
}

function showSpread({ form }: PlayerRecord): string {
  return form ? (form.rounds < WINDOW ? "~" : "") + form.spread.toFixed(1) : "none";
}

function scoreOf({ round, posting }: Line<LoggedRound>): string {
  return String((round.card && grossOf(round.card)) ?? round.total ?? posting?.adjusted ?? "x");
}

/** Describes a round, as in "84 at Pine Hills (White), 18 holes, Thu 7 May", and how it counts for handicap. */
export function roundBlocks(record: PlayerRecord, line: Line<LoggedRound>): Block[] {
  const { round, posting, differential } = line;
  const where = round.course ? ` at ${round.course}${round.teeName ? ` (${round.teeName})` : ""}` : "";
  const played = `${record.player.name}: ${scoreOf(line)}${where}, ${showStretch(round.stretch, round.tee)}, ${showDate(round.date)}.`;
  if (!posting) return [paragraph(played, " It has too few holes to count for the index.")];
  const adjusted =
    String(posting.adjusted) === scoreOf(line)
      ? ""
      : ` It counts as ${posting.adjusted} over ${posting.holes} holes.`;
  const against = `${showRating(posting)}${round.pcc ? `, PCC ${round.pcc}` : ""}`;
  const { league } = record;
  const outcome = league
    ? showCardFigure(league.formula, league.figures.get(record.lines.indexOf(line)))
    : differential === null
      ? `This nine (${against}) waits for another, to make a differential.`
      : `Differential ${showTenths(differential)} (${against}${posting.holes === 9 ? ", made up to 18 holes" : ""}).`;
  const ours = contradictedRating(round);
  const warning = ours ? ` That rating is the round's own: the league has ${showRating(ours)}.` : "";
  return [paragraph(played, adjusted), paragraph(outcome, warning)];
}

function effectBlocks({ before, after }: RecordChange): Block[] {
  const arrow = (show: (record: PlayerRecord) => string): string => `${show(before)} → ${show(after)}`;
  const { playing, form } = after;
  const notes = [
    playing?.source === "pinned" && "The index is pinned, so rounds do not move it.",
    playing?.source === "starting" && "The starting index stands until the record yields one.",
    form &&
      form.rounds < WINDOW &&
      `~ is provisional: ${playing?.source === "provisional" ? "an index needs a few more rounds, and " : ""}the spread settles at ${WINDOW} rounds.`,
  ].filter(Boolean);
  return [
    paragraph(
      `${after.league ? "Handicap" : "Index"} ${arrow(showPlayingIndex)}\nSpread ${arrow(showSpread)} (how much scores vary)`,
    ),
    ...(notes.length > 0 ? [note(notes.join(" "))] : []),
  ];
}

/**
 * A note for a round that counts in place of a league card, naming the holes that the player cannot change. It
 * is empty for any other round.
 */
export function leagueHolesNote(league: League, roundId: number): Block[] {
  const { card, date } = leagueCardWithin(league, { id: roundId }) ?? {};
  if (!card || !date) return [];
  const holes = showHoles(marksOf(card).map(({ hole }) => hole));
  return [
    note(
      `Holes ${holes} and the tee are those of the league card of ${showDate(date)}, which counts as part of this round.`,
    ),
  ];
}

/** Shows a changed round (unless it was deleted), and the player's index and spread before and after. */
export function changeView(change: RecordChange, lead: Block[], buttons: Button[]): Message {
  const line = change.after.lines.find(({ round }) => round.id === change.roundId);
  return messageWith(
    ...lead,
    ...(line ? roundBlocks(change.after, line) : []),
    ...effectBlocks(change),
    ...buttons,
  );
}

/**
 * A note of how many changes a player's record has had, with a button for its history. It is empty if there have
 * been none.
 */
export function historyPointer(league: League, player: Player): Message {
  const changes = countChanges(league, { player });
  // Most players join with a starting index, so a history that holds only that event is not pointed out.
  if (changes <= 1 && historyOf(league, { player }).every(({ event }) => event.kind === "joined"))
    return { blocks: [] };
  const deleted = countDeleted(league, player);
  return messageWith(
    note(
      `The history has ${count(changes, "change")}${deleted > 0 ? `, and ${count(deleted, "deleted round")}` : ""}.`,
    ),
    button("History", "changes", { player: referenceTo(player) }),
  );
}

const MARKS = {
  "!": "has a rating that contradicts the league's",
  c: "has been changed",
  r: "has a rating of its own",
  p: "is a part of a round",
};

function markOf(round: LoggedRound, changed: boolean): keyof typeof MARKS | "" {
  const isPart = round.card !== null && marksOf(round.card).length !== (round.stretch === "both" ? 18 : 9);
  return contradictedRating(round) ? "!" : changed ? "c" : round.rating ? "r" : isPart ? "p" : "";
}

/** One page of a player's rounds, newest first. */
export function roundsView(league: League, record: PlayerRecord, page: number): Message {
  const { player, lines, working } = record;
  if (lines.length === 0)
    return say(`${player.name} has no rounds yet. Log one with `, command("round scores:84"));
  const counting = new Set(working?.used.flatMap((score) => score.rounds));
  const shown = [...lines.entries()].reverse().slice((page - 1) * ROUNDS_A_PAGE, page * ROUNDS_A_PAGE);
  const changed = changedRoundIds(
    league,
    shown.map(([, { round }]) => round.id),
  );
  const marks = shown.map(([, { round }]) => markOf(round, changed.has(round.id)));
  const legend = Object.entries(MARKS).flatMap(([mark, means]) =>
    marks.some((one) => one === mark) ? `${mark} ${means}. ` : [],
  );
  const own = record.league;
  const figureOf = (position: number, { differential }: Line<LoggedRound>): string => {
    const figure = own ? own.figures.get(position) : differential;
    return figure == null ? "-" : own ? showDecimal(Math.round(figure)) : showTenths(figure);
  };
  const rows = shown.map(([position, line], row) => [
    String(line.round.id),
    showDate(line.round.date, true).replace(/ \d\d(\d\d)$/, " $1"),
    `${scoreOf(line)} ${({ front: "F", back: "B", both: "" }[line.round.stretch] + at(marks, row)).padEnd(1)}`,
    (counting.has(position) ? "*" : "") + figureOf(position, line),
    line.indexAfter === null ? "" : showIndex(line.indexAfter),
  ]);
  const older = button("Older", "rounds", { player: referenceTo(player), page: page + 1 });
  return messageWith(
    heading(`${player.name}: ${count(lines.length, "round")}`),
    table(
      [
        "No.",
        wideColumn("Date"),
        "Score",
        own ? FIGURE_TITLES[own.formula.against] : "Diff",
        own ? "Hcp" : "Idx",
      ],
      rows,
    ),
    note(
      counting.size > 0 ? `* counts for the ${own ? "handicap" : "index"}. ` : "",
      "F and B are front and back nines. ",
      ...legend,
      "See, correct or delete one with ",
      command(`rounds round:${rows[0]?.[0] ?? 1}`),
    ),
    lines.length > page * ROUNDS_A_PAGE && older,
  );
}

export function rosterView(records: readonly PlayerRecord[]): Message {
  if (records.length === 0) return say("Nobody has joined yet. Be the first: ", command("join"));
  const sorted = records.toSorted((a, b) => a.player.name.localeCompare(b.player.name, "en"));
  const rows = sorted.map((record) => [
    record.player.name + (record.player.guest ? " (guest)" : ""),
    record.playing ? showPlayingIndex(record) : "-",
    record.form ? showSpread(record) : "-",
    String(record.lines.length),
  ]);
  return messageWith(
    heading(count(records.length, "player")),
    table([wideColumn("Player"), "Index", "Spread", "Rds"], rows),
    note(
      "Spread is how much a player's scores vary: low is steady, high is streaky. Rds is rounds, and ~ is provisional.",
    ),
  );
}
