// Shows the statistics that members ask each other about: birdies, best rounds, scores on each hole, and who
// beats whom.

import { showDate } from "../../base/dates.js";
import { at, groupBy, mean, minBy, sum } from "../../base/lists.js";
import { count, list } from "../../base/words.js";
import {
  type Block,
  type Button,
  bold,
  button,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
  say,
} from "../../chat/message.js";
import { table, wideColumn } from "../../chat/table.js";
import { grossOf, marksOf } from "../../golf/card.js";
import { countsToPar, holeFiguresOf } from "../../golf/hole-stats.js";
import type { LoggedRound, PlayerRecord } from "../../league/handicaps/records.js";
import type { League } from "../../league/league.js";
import { type Player, referenceTo } from "../../league/people/roster.js";
import { type HeadToHead, headToHeadOf } from "../../league/results/head-to-head.js";
import { seasonStart } from "../../league/season/seasons.js";
import { showToPar } from "../words.js";

const NAMES_TO_PAR = ["eagle", "birdie", "par", "bogey", "double bogey"];

/**
 * Returns the player's rounds of this season, or all their rounds if they have none this season. `span` is
 * the heading that says which.
 */
function roundsToShow(league: League, { lines }: PlayerRecord): { rounds: LoggedRound[]; span: string } {
  const all = lines.map(({ round }) => round);
  const start = seasonStart(league);
  const rounds = all.filter(({ date }) => date >= start);
  return rounds.length > 0 ? { rounds, span: "This season" } : { rounds: all, span: "All rounds" };
}

/** Describes the lowest gross score for each length of round, as in "38 for 9 holes (14 May 2026)". */
function bestRounds(rounds: readonly LoggedRound[]): string[] {
  const whole = rounds.flatMap(({ card, total, stretch, date }) => {
    const holes = card ? marksOf(card).length : stretch === "both" ? 18 : 9;
    const gross = card ? grossOf(card) : total;
    return gross !== null && holes % 9 === 0 ? { holes, gross, date } : [];
  });
  return [...groupBy(whole, ({ holes }) => holes).values()]
    .flatMap((own) => minBy(own, ({ gross }) => gross) ?? [])
    .map(({ gross, holes, date }) => `${gross} for ${holes} holes (${showDate(date, true)})`);
}

const STATS_PAGES = { index: "Handicap", holes: "Each hole", partners: "Partners and opponents" };

export function statsButtons(player: Player, shown: keyof typeof STATS_PAGES): Button[] {
  return Object.entries(STATS_PAGES)
    .filter(([page]) => page !== shown)
    .map(([show, label]) => button(label, "stats", { player: referenceTo(player), show }));
}

/**
 * Renders the player's best round and their count of birdies and pars, which `stats` shows under the
 * handicap.
 */
export function scoringSummary(league: League, record: PlayerRecord): Block[] {
  const { rounds, span } = roundsToShow(league, record);
  const courses = [...groupBy(rounds, ({ course }) => course).values()].map(holeFiguresOf);
  const counts = [...countsToPar(courses.flat())].map(
    ([strokes, holes]) => count(holes, at(NAMES_TO_PAR, strokes + 2)) + (strokes === 2 ? " or worse" : ""),
  );
  const best = bestRounds(rounds);
  const lines = [
    best.length > 0 && `Best round: ${list(best)}.`,
    counts.length > 0 && `${list(counts)}.`,
  ].filter(Boolean);
  return lines.length > 0 ? [paragraph(bold(span), `\n${lines.join("\n")}`)] : [];
}

export function holesView(league: League, record: PlayerRecord): Message {
  const { rounds, span } = roundsToShow(league, record);
  const blocks = [...groupBy(rounds, ({ course }) => course)].flatMap(([course, own]) => {
    const holes = holeFiguresOf(own);
    if (holes.length === 0) return [];
    const ringer = sum(holes.map(({ scores }) => Math.min(...scores)));
    const par = sum(holes.map((hole) => hole.par));
    return [
      paragraph(
        bold(course ?? "Elsewhere"),
        `\nRinger score ${ringer} (${showToPar(ringer - par)}) for ${count(holes.length, "hole")}.`,
      ),
      table(
        ["Hole", "Par", "Average", "Best", "Played"].map((title) => ({ title })),
        holes.map(({ number, par, scores }) =>
          [number, par, mean(scores).toFixed(1), Math.min(...scores), scores.length].map(String),
        ),
      ),
    ];
  });
  if (blocks.length === 0)
    return say(`${record.player.name} has no hole-by-hole cards on the league's courses yet.`);
  return messageWith(
    heading(`${record.player.name}: each hole`),
    ...blocks,
    note(`${span}, gross. The best scores make up the ringer card.`),
  );
}

export async function partnersView(league: League, player: Player): Promise<Message> {
  const { partners, opponents } = await headToHeadOf(league, player);
  const part = (title: string, rows: readonly HeadToHead[]): Block[] =>
    rows.length === 0
      ? []
      : [
          table(
            [wideColumn(title), "Wk", "W-H-L"],
            rows.map(({ player: other, weeks, won, halved }) => [
              other.name,
              String(weeks),
              `${won}-${halved}-${weeks - won - halved}`,
            ]),
          ),
        ];
  if (partners.length + opponents.length === 0)
    return say(`${player.name} has no partners or opponents yet this season.`);
  return messageWith(
    heading(`${player.name}: this season`),
    ...part("With", partners),
    ...part("Against", opponents),
    note(
      "Wk is weeks, and W-H-L is won, halved and lost. Where there are no matches, a win with a partner is first place, and opponents are the others in the group.",
    ),
  );
}
