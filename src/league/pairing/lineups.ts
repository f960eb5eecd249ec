// Posting a week's line-ups, where teams are fixed or each plays for themselves.

import { eq } from "drizzle-orm";
import { dayNumber, showDate } from "../../base/dates.js";
import { at, chunk, sum } from "../../base/lists.js";
import { seeded, shuffled } from "../../base/random.js";
import { Refusal } from "../../base/refusal.js";
import type { Lineup, Terms } from "../../db/schema/index.js";
import { entries } from "../../db/schema/index.js";
import { playOf } from "../../golf/play.js";
import { strokeRules } from "../../golf/rules.js";
import { baselineOf, exactHandicap } from "../../golf/strokes.js";
import { evenGroups, groupsFor } from "../../golf/tee-sheet.js";
import { completeSettings } from "../../settings/settings.js";
import type { PlayerRecord } from "../handicaps/records.js";
import { recordOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import type { Player } from "../people/roster.js";
import { playerLookup } from "../people/roster.js";
import { announce, notify, refresh, refreshTeams } from "../posts.js";
import type { NewFixture } from "../season/nights.js";
import { sidesPlaying } from "../season/nights.js";
import { scheduleOf } from "../season/schedule.js";
import type { Side } from "../season/sides.js";
import { ADD_TEAM, fixedTeams, flightsOf, playsAlone, sideLookup } from "../season/sides.js";
import { entriesOf } from "../week/entries.js";
import type { PairedWeek, Week } from "../week/finding.js";
import { hasTeams, updateWeek, weeksIn } from "../week/finding.js";
import type { Signup } from "../week/signups.js";
import { playersWho, setAnswer, signupsOf } from "../week/signups.js";
import type { DraftEntry } from "./draft-entries.js";
import { draftEntries } from "./draft-entries.js";
import { requireUnplayed } from "./draw.js";
import { settleTeamStrokes } from "./team-strokes.js";
import { forgetDraw } from "./withdrawals.js";

/** What a week is to play. Without fixtures, the sides play against the field. */
export interface Programme {
  fixtures?: readonly NewFixture[];
  seeds?: number[];
}

interface Place {
  regular: Player;
  /** The regular, their sub, or nobody. */
  playing: Player | null;
}

interface Party extends Pick<Lineup, "sideId" | "division"> {
  places: Place[];
}

/** Where not all of a team play, those who have not cried off come first, in the team's order. */
export function placesOf(
  league: League,
  side: Side,
  answers: readonly Signup[],
  playerOf: (id: number) => Player,
): Place[] {
  const all = side.players.map((regular) => {
    const isOut = answers.some(
      ({ playerId, answer, subFor }) => playerId === regular.id && (answer === "out" || subFor !== null),
    );
    const sub = answers.find(({ subFor, answer }) => subFor === regular.id && answer === "in");
    return { regular, playing: isOut ? (sub ? playerOf(sub.playerId) : null) : regular };
  });
  const keenness = ({ regular, playing }: Place): number => (playing === regular ? 0 : playing ? 1 : 2);
  const chosen = all
    .toSorted((a, b) => keenness(a) - keenness(b))
    .slice(0, playOf(league.settings).lineup ?? undefined);
  return all.filter((place) => chosen.includes(place));
}

function partiesOf(
  league: League,
  week: Week,
  { fixtures }: Programme,
): { parties: Party[]; groups: number[] } {
  if (!fixtures && playsAlone(league)) {
    const flights = flightsOf(league);
    const field = shuffled(
      playersWho(league, week, "in").sort((a, b) => a.id - b.id),
      seeded(dayNumber(week.date)),
    );
    const parties = field.map((player) => ({
      sideId: null,
      division: flights.get(player.id) ?? null,
      places: [{ regular: player, playing: player }],
    }));
    return { parties, groups: evenGroups(field.length) };
  }
  const [answers, playerOf] = [signupsOf(league, week), playerLookup(league)];
  const teams = fixedTeams(league);
  // Against the field, the first tee time passes to the next team each week.
  const turn = weeksIn(league, "closed").length % Math.max(1, teams.length);
  const sides = fixtures
    ? sidesPlaying(fixtures).map(sideLookup(league))
    : [...teams.slice(turn), ...teams.slice(0, turn)];
  const parties = sides.map((side) => ({
    sideId: side.id,
    division: side.division,
    places: placesOf(league, side, answers, playerOf),
  }));
  const together = chunk(parties, fixtures ? 2 : 1);
  const firsts = groupsFor(together.map((some) => Math.max(1, sum(some.map(({ places }) => places.length)))));
  return { parties, groups: together.flatMap((some, n) => some.map(() => at(firsts, n))) };
}

/** Call it in a transaction. `known` are records that were worked out beforehand, to keep it short. */
export function saveLineups(
  league: League,
  week: Week,
  programme: Programme,
  known: readonly PlayerRecord[] = [],
): PairedWeek {
  const { db } = league;
  requireUnplayed(league, week);
  const { parties, groups } = partiesOf(league, week, programme);
  const places = parties.flatMap((party) => party.places);
  const playing = places.flatMap((place) => place.playing ?? []);
  if (playing.length === 0)
    throw new Refusal(
      `Nobody is in for ${showDate(week.date)}.`,
      parties.length > 0 || playsAlone(league) ? "in player:Sam" : ADD_TEAM,
    );

  const people = [
    ...playing,
    ...places.flatMap(({ regular, playing }) => (playing?.id === regular.id ? [] : regular)),
  ];
  const drafts = draftEntries(
    league,
    week,
    people.map(
      (player) => known.find((record) => record.player.id === player.id) ?? recordOf(league, player),
    ),
  );
  const draftOf = (player: Player): DraftEntry =>
    at(
      drafts,
      people.findIndex(({ id }) => id === player.id),
    );
  const teetime =
    week.terms?.own?.teetime ?? league.settings.teetime ?? scheduleOf(league).get("play")?.time ?? null;
  const level = drafts.every(({ source }) => source === "level");
  const settings = completeSettings({ ...league.chosen, teetime, ...(level && { allowance: 0 }) });
  const strokes = strokeRules(settings);
  const datum = baselineOf(
    { ...strokes, offset: strokes.offset && !programme.fixtures },
    playing.map(draftOf),
  );
  const terms: Terms = {
    settings,
    own: week.terms?.own,
    datum,
    layouts: Object.fromEntries(drafts.map(({ teeId, layout }) => [teeId, layout])),
    lineups: parties.map(({ sideId, division, places }, n) => ({
      sideId,
      division,
      group: at(groups, n),
      places: places.map(({ regular }) => ({
        playerId: regular.id,
        handicap: exactHandicap(strokes, draftOf(regular), datum),
      })),
    })),
    fixtures: programme.fixtures
      ?.filter(({ awayId }) => awayId !== null)
      .map(({ kind, due }, n) => ({ home: 2 * n + 1, away: 2 * n + 2, kind, due })),
    seeds: programme.seeds,
    chances: null,
    unmet: [],
  };

  const setByHand = new Map(entriesOf(league, week).map(({ playerId, handicap }) => [playerId, handicap]));
  forgetDraw(league, week);
  db.delete(entries).where(eq(entries.weekId, week.id)).run();
  const rows = parties.flatMap((party, n) =>
    party.places.flatMap(({ regular, playing }, place) =>
      playing
        ? {
            ...draftOf(playing),
            weekId: week.id,
            team: n + 1,
            place,
            sub: playing !== regular,
            handicap: setByHand.get(playing.id),
          }
        : [],
    ),
  );
  db.insert(entries).values(rows).run();
  const isIn = new Set(playersWho(league, week, "in").map(({ id }) => id));
  for (const player of playing) if (!isIn.has(player.id)) setAnswer(league, week, player, "in");

  announce(league, "teams", week);
  refreshTeams(league, week);
  refresh(league, "signup", week);
  if (hasTeams(week)) {
    const text = `The line-ups for ${showDate(week.date)} have been posted again.`;
    notify(league, { text, to: playing.map(({ id }) => id), inThreadOf: week.id });
  }
  updateWeek(league, week, { state: "paired", terms });
  return settleTeamStrokes(league, week, { records: drafts.map(({ record }) => record) });
}
