// Draws a week's teams from the players who have signed in.

import { dayNumber, showDate } from "../../base/dates.js";
import { at, groupBy, idsOf } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { count } from "../../base/words.js";
import { transact } from "../../db/db.js";
import { drawTeams } from "../../fairness/draw.js";
import type { ModelGolfer, ModelWeek, Wishes } from "../../fairness/field.js";
import { fillBlinds, type Team } from "../../golf/blinds.js";
import { FORMATS } from "../../golf/formats/index.js";
import { playOf } from "../../golf/play.js";
import { checkSize, strokeRules } from "../../golf/rules.js";
import { baselineOf } from "../../golf/strokes.js";
import { measureOf } from "../../golf/teams.js";
import type { Settings } from "../../settings/settings.js";
import { recordsOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { requireWithin } from "../limits.js";
import { type Wish, wishesOf } from "../people/wishes.js";
import { leagueOn } from "../season/night-rules.js";
import { entriesOf } from "../week/entries.js";
import { type PairedWeek, type Week, weekById, weeksIn } from "../week/finding.js";
import { playersWho } from "../week/signups.js";
import { earlierWeeks } from "./company.js";
import { type DraftEntry, draftEntries, modelWeekOf } from "./draft-entries.js";
import { type PairingChoices, publishTeeSheet, requireUnplayed, settingsForWeek } from "./publishing.js";

export interface DrawInputs {
  drafts: DraftEntry[];
  settings: Settings;
  model: ModelWeek;
  wishes: Wishes;
}

/**
 * The sign-up can change while a draw is being worked out. The draw is then repeated, up to this many
 * attempts in all.
 */
const DRAW_ATTEMPTS = 5;

/**
 * Gathers everything that a draw for this week needs: the players' figures, the settings, the model and the
 * wishes about partners.
 */
export async function drawInputsFor(usual: League, week: Week, choices: PairingChoices): Promise<DrawInputs> {
  const league = leagueOn(usual, week.date);
  const players = playersWho(league, week, "in").sort((a, b) => a.id - b.id);
  if (players.length < 2) {
    throw new Refusal(
      `${count(players.length, "player is", "players are")} in for ${showDate(week.date)}, and teams need two.`,
      "in player:Sam",
    );
  }
  requireWithin("field", players.length);
  const drafts = draftEntries(league, week, await recordsOf(league, players));
  // When a league with fixed sides has a drawn night, that night uses the default rules of a drawn league.
  const play = playOf(league.settings).teams === "drawn" ? undefined : {};
  const settings = settingsForWeek(league, { ...choices, play }, drafts);
  checkSize(settings);
  const baseline = baselineOf(strokeRules(settings), drafts);
  // The seed makes a week's first draw repeatable. It changes once the week has entries, so that drawing
  // again can give other teams.
  const seed = dayNumber(week.date) + (entriesOf(league, week)[0]?.id ?? 0);
  return {
    drafts,
    settings,
    model: modelWeekOf(drafts, settings, baseline, seed),
    wishes: { ...partnerWishes(league), ...pastTeams(league, week) },
  };
}

/** The pairs of players whom an organiser wants together, and apart. */
export function partnerWishes(league: League): Pick<Wishes, "together" | "apart"> {
  const all = wishesOf(league);
  const pairs = (kind: Wish["kind"]): [number, number][] =>
    all.filter((wish) => wish.kind === kind).map(({ firstId, secondId }) => [firstId, secondId]);
  return { together: pairs("together"), apart: pairs("apart") };
}

/** Under `rotate:all`, a draw avoids repeating the teams of up to this many past weeks of the season. */
const LONGEST_ROTATION = 104;

/**
 * Returns the earlier teams that a draw should not repeat: those of the latest few weeks or, under
 * `rotate:all`, of the whole season.
 */
function pastTeams(league: League, week: Week): Pick<Wishes, "recent" | "season"> {
  const { rotate } = league.settings;
  if (rotate === "all")
    return {
      recent: [],
      season: earlierWeeks(league, week, LONGEST_ROTATION).map(({ teams }) => [...teams.values()]),
    };
  const latest =
    rotate === 0
      ? []
      : weeksIn(league, "paired", "closed")
          .filter(({ date }) => date < week.date)
          .reverse()
          .slice(0, rotate);
  const teamsIn = (past: Week): number[][] =>
    [...groupBy(entriesOf(league, past), ({ team }) => team).values()].map((members) =>
      members.map(({ playerId }) => playerId),
    );
  return { recent: latest.map(teamsIn) };
}

/** Draws the teams and posts them. The `alongside` callback runs in the same transaction that stores them. */
export async function drawWeek(
  league: League,
  { id }: Week,
  choices: PairingChoices,
  alongside = () => {},
): Promise<PairedWeek> {
  for (let attempt = 0; attempt < DRAW_ATTEMPTS; attempt++) {
    const before = weekById(league, id);
    requireUnplayed(league, before);
    const { method = before.terms?.own?.method, size = before.terms?.own?.size } = choices;
    const own = { method, size, teetime: before.terms?.own?.teetime };
    const { drafts, settings, model, wishes } = await drawInputsFor(league, before, own);
    const { teams, unmet } = await drawTeams(model, settings.method, wishes);
    const sides = withBlindsForMatches(teams, settings).map(({ members, blinds }) => ({
      sideId: null,
      division: null,
      places: members.map(({ id }) => ({ regular: null, playing: id })),
      blinds: idsOf(blinds),
    }));

    const paired = transact(league.db, () => {
      const week = weekById(league, id);
      requireUnplayed(league, week);
      const field = idsOf(playersWho(league, week, "in")).sort((a, b) => a - b);
      const moved = week.teeId !== before.teeId || week.stretch !== before.stretch;
      if (moved || field.join() !== drafts.map(({ playerId }) => playerId).join()) return null;
      alongside();
      return publishTeeSheet(league, week, { sides, drafts, settings, own, unmet });
    });
    if (paired) return paired;
  }
  throw new Refusal(
    "The sign-up kept changing while the teams were drawn. Try again in a moment.",
    "week pair",
  );
}

/** In match play, chooses the blinds again so that no player's card is lent to their own opponents. */
function withBlindsForMatches(
  teams: readonly Team<ModelGolfer>[],
  { size, format, method }: Settings,
): readonly Team<ModelGolfer>[] {
  const { headToHead } = FORMATS[format];
  const measure = measureOf(method);
  const unlike = (player: ModelGolfer, team: number): number =>
    Math.abs(measure(player) - measure(at(teams, team).blinds[0] ?? player));
  return headToHead ? fillBlinds(teams, { size, headToHead }, unlike) : teams;
}
