// When a card in a closed week is corrected, this file updates the rounds, result and standings that came
// from it.

import { showDate } from "../../base/dates.js";
import { groupBy } from "../../base/lists.js";
import { list } from "../../base/words.js";
import type { TeamResult } from "../../golf/competition.js";
import { logCards } from "../handicaps/league-cards.js";
import type { League } from "../league.js";
import { notify, refreshSeason } from "../posts.js";
import { sideLookup } from "../season/sides.js";
import { type ScoredEntry, scoreWeek } from "../week/entries.js";
import { type PairedWeek, pairedWeekById, updateWeek, type Week } from "../week/finding.js";
import { lineupOf } from "../week/tee-sheet.js";
import { fixEntrants } from "./games.js";

/**
 * Updates a closed week's logged rounds, its result and the standings to match its cards. A week that is not
 * closed is left alone.
 */
export function updateClosedWeek(league: League, week: PairedWeek): void {
  if (week.state !== "closed") return;
  fixEntrants(league, week);
  logCards(league, week);
  refreshSeason(league, week.seasonId, week.date);
  recordWinners(league, week, true);
}

/**
 * Returns a function that names a side: by its team name if it is fixed, or else by its players' full names.
 */
export function fullSideNamer(league: League, week: PairedWeek): (result: TeamResult<ScoredEntry>) => string {
  const sideOf = sideLookup(league);
  return ({ number, members }) => {
    const { sideId } = lineupOf(week, number);
    return sideId === null ? members.map(({ player }) => player.name).join(" & ") : sideOf(sideId).name;
  };
}

/**
 * Stores who has won a closed week. If its result `wasPosted` with other winners, the league gets a new post that says
 * so, because nobody sees an old post being edited.
 */
export function recordWinners(league: League, { id }: Week, wasPosted: boolean): void {
  const week = pairedWeekById(league, id);
  const { results } = scoreWeek(league, week);
  const winners = results
    .flatMap(({ number, placing }) => (placing?.position === 1 ? number : []))
    .sort((a, b) => a - b);
  if (winners.join() === week.winners?.join()) return;
  updateWeek(league, week, { winners });
  if (!wasPosted) return;

  const nameOf = fullSideNamer(league, week);
  const rivalsKey = ({ number, fixture, match, division }: TeamResult<ScoredEntry>) =>
    fixture?.result ?? (match ? Math.min(number, match.opponent) : division);
  const changes = [...groupBy(results, rivalsKey).values()]
    .map((rivals) => ({
      now: rivals.filter(({ number }) => winners.includes(number)),
      before: rivals.filter(({ number }) => week.winners?.includes(number)),
    }))
    .filter(({ now, before }) => now.length !== before.length || now.some((side) => !before.includes(side)));
  if (changes.length === 0) return;
  const outcome = (sides: readonly TeamResult<ScoredEntry>[]): string =>
    `${sides.length > 1 ? "shared" : "won"} by ${list(sides.map(nameOf)) || "nobody"}`;
  // Older databases did not store a week's winners, so for such a week the notice cannot say whether the
  // winner changed.
  const headline = week.winners ? "a correction has changed the winner" : "the result has been corrected";
  const lines = changes.map(
    ({ now, before }) => `Now ${outcome(now)}.${week.winners ? ` It was ${outcome(before)}.` : ""}`,
  );
  const concerned = new Set(changes.flatMap(({ now, before }) => [...now, ...before]));
  notify(league, {
    text: [`${showDate(week.date)}: ${headline}.`, ...lines].join("\n"),
    to: [...concerned].flatMap(({ members }) => members.map(({ playerId }) => playerId)),
    answers: [{ label: "See the result", command: "board", values: { date: week.date } }],
  });
}
