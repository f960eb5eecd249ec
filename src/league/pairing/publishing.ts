// The last step of pairing any kind of week: its sides are put into groups, stored as its tee sheet, and announced.

import { showDate } from "../../base/dates.js";
import { at, lookupBy } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { deleteRows, insertRow } from "../../db/rows.js";
import { blinds, entries, type Terms } from "../../db/schema/index.js";
import { averageScore } from "../../golf/handicap/formula-record.js";
import { playOf } from "../../golf/play.js";
import { checkRules } from "../../golf/rule-check.js";
import { strokeRules } from "../../golf/rules.js";
import { baselineOf, exactHandicap } from "../../golf/strokes.js";
import { completeSettings, type Settings } from "../../settings/settings.js";
import type { League } from "../league.js";
import { gamesAndFeesFor } from "../money/games.js";
import { announce, notify, refresh, refreshTeams } from "../posts.js";
import { scheduleOf } from "../season/schedule.js";
import { flightsOf } from "../season/sides.js";
import { hasStarted } from "../week/cards.js";
import { entriesOf } from "../week/entries.js";
import {
  hasTeams,
  type PairedWeek,
  requireNotClosedOrCancelled,
  updateWeek,
  type Week,
} from "../week/finding.js";
import { playersWho, setAnswer } from "../week/signups.js";
import type { DraftEntry } from "./draft-entries.js";
import { groupSides, type PlannedSide, playersOf } from "./grouping.js";
import { updateTeamStrokes } from "./team-strokes.js";
import { forgetPairing } from "./withdrawals.js";

/** The settings that an organiser can override for one week when pairing it. */
export type PairingChoices = Partial<Pick<Settings, "method" | "size" | "teetime">>;

/** Everything needed to publish a week's tee sheet, whether its sides were drawn or are fixed. */
export interface Pairing extends Pick<Terms, "settings" | "own" | "fixtures" | "byes" | "seeds" | "unmet"> {
  sides: PlannedSide[];
  /** The index and tee of everyone who plays, and of every regular who is absent. */
  drafts: readonly DraftEntry[];
}

/**
 * Returns the settings that a week is paired under: the league's own, with the overrides in `own` applied.
 */
export function settingsForWeek(
  league: League,
  own: Partial<Settings>,
  drafts: readonly DraftEntry[],
): Settings {
  const { method = league.settings.method, size = league.settings.size } = own;
  const teetime = own.teetime ?? league.settings.teetime ?? scheduleOf(league).get("play")?.time ?? null;
  const nobodyHasIndex = drafts.every(({ source }) => source === "level");
  const play = own.play ?? league.chosen.play;
  return completeSettings({
    ...league.chosen,
    method,
    size,
    teetime,
    play,
    ...(nobodyHasIndex && { allowance: 0 }),
  });
}

export function requireUnplayed(league: League, week: Week): void {
  requireNotClosedOrCancelled(week);
  if (hasStarted(league, week)) {
    throw new Refusal(
      `Scores for ${showDate(week.date)} are in, so the teams cannot be drawn again. You can still swap two players.`,
      'week swap players:"Ann, Sam"',
    );
  }
}

/**
 * Groups the sides, stores them as the week's tee sheet in place of any earlier one, and posts it. Call this
 * in a transaction.
 */
export function publishTeeSheet(league: League, week: Week, pairing: Pairing): PairedWeek {
  const { sides, drafts, settings, own, fixtures, byes, seeds } = pairing;
  // The league's rules may have changed since this night's special rules were planned, so the combination is
  // checked again.
  checkRules(settings);
  const flights = flightsOf(league);
  const playsAverage = [playOf(settings).absent, playOf(settings).noshow].includes("own");
  const draftOf = lookupBy(drafts, ({ playerId }) => playerId);
  const playing = sides.flatMap(playersOf);
  const strokes = strokeRules(settings);
  const datum = baselineOf({ ...strokes, offset: strokes.offset && !fixtures }, playing.map(draftOf));
  const { groups, unmet } = groupSides(league, week, sides, { settings, fixtures });
  const terms: Terms = {
    settings,
    own,
    datum,
    layouts: Object.fromEntries(drafts.map(({ teeId, layout }) => [teeId, layout])),
    lineups: sides.map(({ sideId, division, places }, n) => ({
      sideId,
      division,
      group: at(groups, n),
      places: places.flatMap(({ regular }) =>
        regular === null
          ? []
          : {
              playerId: regular,
              handicap: exactHandicap(strokes, draftOf(regular), datum),
              flight: flights.get(regular) ?? undefined,
              average: playsAverage
                ? averageScore(draftOf(regular).record, draftOf(regular).layout)
                : undefined,
            },
      ),
    })),
    fixtures,
    byes,
    seeds,
    ...gamesAndFeesFor(league, week),
    chances: null,
    unmet: [...pairing.unmet, ...unmet],
  };
  saveEntries(league, week, sides, draftOf);
  const isIn = new Set(playersWho(league, week, "in").map(({ id }) => id));
  for (const id of playing) if (!isIn.has(id)) setAnswer(league, week, { id }, "in");

  announce(league, "teams", week);
  refreshTeams(league, week);
  refresh(league, "signup", week);
  if (hasTeams(week))
    notify(league, {
      text: `The teams for ${showDate(week.date)} have been posted again.`,
      to: playing,
      inThreadOf: week.id,
      answers: [{ label: "My team", command: "teams", values: { date: week.date } }],
    });
  updateWeek(league, week, { state: "paired", terms });
  return updateTeamStrokes(league, week, { records: drafts.map(({ record }) => record) });
}

/** Replaces the week's entries and blinds. A handicap that an organiser set by hand for this week is kept. */
function saveEntries(
  league: League,
  week: Week,
  sides: readonly PlannedSide[],
  draftOf: (playerId: number) => DraftEntry,
): void {
  const { db } = league;
  const setByHand = new Map(entriesOf(league, week).map(({ playerId, handicap }) => [playerId, handicap]));
  forgetPairing(league, week);
  deleteRows(db, entries, { weekId: week.id });
  for (const [n, { places }] of sides.entries()) {
    for (const [place, { regular, playing }] of places.entries()) {
      if (playing === null) continue;
      const seat = { team: n + 1, place, sub: regular !== null && regular !== playing };
      insertRow(db, entries, {
        weekId: week.id,
        ...seat,
        handicap: setByHand.get(playing),
        ...draftOf(playing),
      });
    }
  }
  const entryFor = lookupBy(entriesOf(league, week), ({ playerId }) => playerId);
  for (const [n, side] of sides.entries())
    for (const id of side.blinds) insertRow(db, blinds, { entryId: entryFor(id).id, team: n + 1 });
}
