// In a week with fixed sides, each place belongs to a regular. This file lets a regular give up a place,
// offers it to the subs, and lets one of them take it.

import { showDate } from "../../base/dates.js";
import { at, idsOf, namesOf } from "../../base/lists.js";
import { Question, Refusal } from "../../base/refusal.js";
import { count, list } from "../../base/words.js";
import { button } from "../../chat/message.js";
import { transact } from "../../db/db.js";
import { updateRows } from "../../db/rows.js";
import { entries, type Lineup } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { placesOfSide } from "../pairing/lineups.js";
import { updateTeamStrokesOf } from "../pairing/team-strokes.js";
import { accountsOf } from "../people/accounts.js";
import { everyone, type Player, playerLookup, referenceTo, roster } from "../people/roster.js";
import { notify, refreshTeams } from "../posts.js";
import { fixedTeams, playsAlone, type Side, sideLookup } from "../season/sides.js";
import { regularPlayers, subList } from "../season/sub-list.js";
import { hasStarted } from "../week/cards.js";
import { entriesOf, layoutFor } from "../week/entries.js";
import {
  hasTeams,
  pairedWeekById,
  requireNotClosedOrCancelled,
  updateTerms,
  type Week,
  weekById,
} from "../week/finding.js";
import { playersWho, setAnswer, signupsOf } from "../week/signups.js";
import { handicapIn } from "../week/stand-ins.js";
import { editLineup, lineupOf } from "../week/tee-sheet.js";
import { addEntry, removeEntry } from "./entering.js";
import { sidesDue } from "./expected.js";

/** One player's place in a fixed side for one week: whose it is, and who is playing in it. */
export interface WeekPlace {
  side: Side;
  regular: Player;
  playing: Player | null;
  /** The team number and position of this place on the tee sheet, or null until the week is paired. */
  seat: { team: number; place: number } | null;
}

/**
 * Returns the places of the fixed sides that play in a week, or undefined if the week is played by whoever
 * signs up.
 */
export function weekPlaces(league: League, week: Week): WeekPlace[] | undefined {
  if (!hasTeams(week)) {
    const [answers, playerOf] = [signupsOf(league, week), playerLookup(league)];
    return sidesDue(league, week.date)?.flatMap((side) =>
      placesOfSide(league, side, answers, playerOf).map((place) => ({ side, seat: null, ...place })),
    );
  }
  const { lineups, fixtures } = week.terms;
  if (lineups.every(({ sideId }) => sideId === null)) return undefined;
  const [sideOf, field, people] = [sideLookup(league), entriesOf(league, week), everyone(league)];
  const find = (id: number | undefined): Player | undefined => people.find((player) => player.id === id);
  return lineups.flatMap(({ sideId, places }, n) => {
    const team = n + 1;
    if (sideId === null || fixtures?.every(({ home, away }) => home !== team && away !== team)) return [];
    return places.flatMap(({ playerId }, place) => {
      const regular = find(playerId);
      const playing =
        find(field.find((entry) => entry.team === team && entry.place === place)?.playerId) ?? null;
      return regular ? { side: sideOf(sideId), regular, playing, seat: { team, place } } : [];
    });
  });
}

const isMember = ({ side, regular }: WeekPlace, { id }: Player): boolean =>
  regular.id === id || side.players.some((player) => player.id === id);

/** Names a place, as in "Sam Cole's place in Hackers", or just "Sam Cole's place" in individual play. */
export function showPlace({ regular, side }: WeekPlace): string {
  return `${regular.name}'s place${side.playerId === null ? ` in ${side.name}` : ""}`;
}

function changePlace(
  league: League,
  week: Week,
  { team, place }: { team: number; place: number },
  change: Partial<Lineup["places"][number]>,
): void {
  const { places } = lineupOf(pairedWeekById(league, week.id), team);
  editLineup(league, week, team, { places: places.with(place, { ...at(places, place), ...change }) });
  updateTeamStrokesOf(league, updateTerms(league, week, { chances: null }), team);
  refreshTeams(league, week);
}

/**
 * Puts a player in an empty place. A member of that team plays in their own right, and anyone else is marked
 * as a sub.
 */
function fillPlace(league: League, week: Week, place: WeekPlace, player: Player): void {
  const sub = !isMember(place, player);
  setAnswer(league, week, player, "in", sub ? place.regular.id : null);
  if (place.seat && hasTeams(week)) {
    addEntry(league, week, player, place.seat.team, { place: place.seat.place, sub });
    changePlace(league, week, place.seat, sub ? {} : { playerId: player.id });
  }
  const isBack = player.id === place.regular.id;
  if (!sub && !place.seat) return;
  notify(league, {
    text: `${showDate(week.date)}: ${player.name} ${isBack ? "is in after all" : `takes ${showPlace(place)}`}.`,
    to: [player.id, ...idsOf(place.side.players)],
  });
}

function emptyPlace(league: League, week: Week, place: WeekPlace, player: Player): void {
  setAnswer(league, week, player, "out");
  if (!place.seat || !hasTeams(week)) return;
  const entry = removeEntry(league, week, player);
  // An empty place is ordered by its regular's handicap, so a departing sub's handicap is not stored.
  const handicap = handicapIn(week, { layout: layoutFor(week, entry), ...entry });
  changePlace(league, week, place.seat, entry.sub ? {} : { handicap });
}

/**
 * Returns the players to offer a free place to: the sub list or, if that is empty, chat members who are in no
 * side. Players who have answered the sign-up are left out.
 */
function subsToAsk(league: League, week: Week): Player[] {
  const answered = new Set(signupsOf(league, week).map(({ playerId }) => playerId));
  const listed = subList(league);
  const placed = new Set(
    idsOf(playsAlone(league) ? regularPlayers(league) : fixedTeams(league).flatMap(({ players }) => players)),
  );
  const inChat = new Set(accountsOf(league).map(({ playerId }) => playerId));
  const spare =
    listed.length > 0 ? listed : roster(league).filter(({ id }) => !placed.has(id) && inChat.has(id));
  return spare.filter(({ id }) => !answered.has(id));
}

export function giveUpPlace(league: League, week: Week, places: readonly WeekPlace[], player: Player): void {
  const held = places.find(({ playing }) => playing?.id === player.id);
  if (!held) {
    setAnswer(league, week, player, "out");
    return;
  }
  emptyPlace(league, week, held, player);
  offerPlace(league, week, held.regular, player);
}

/**
 * Looks for a player for each empty place, such as that of a regular who said in advance that they are away.
 */
export function offerEmptyPlaces(league: League, week: Week): void {
  for (const { regular, playing } of weekPlaces(league, week) ?? [])
    if (!playing) offerPlace(league, week, regular, regular);
}

/**
 * Gives an empty place to a reserve from the same team, or else to a sub on the waitlist. Failing both, it is
 * offered to the subs in a post.
 */
function offerPlace(league: League, week: Week, owner: Player, player: Player): void {
  const now = weekPlaces(league, weekById(league, week.id)) ?? [];
  const empty = now.find(({ regular, playing }) => regular.id === owner.id && !playing);
  if (!empty) return;
  const isFree = ({ id }: Player): boolean => !now.some(({ playing }) => playing?.id === id);
  const reserves = playersWho(league, week, "in").filter((one) => isMember(empty, one));
  const next = [...reserves, ...playersWho(league, week, "waiting")].find(isFree);
  const news = `${showDate(week.date)}: ${player.name} is out`;
  // Once a score is in, play has begun, so it is too late to find a replacement.
  if (hasStarted(league, week)) notify(league, { text: `${news}.` });
  else if (next) fillPlace(league, week, empty, next);
  else {
    notify(league, {
      text: `${news}, so a place is free${empty.side.playerId === null ? ` in ${empty.side.name}` : ""}. The first to tap has it.`,
      to: idsOf(subsToAsk(league, week)),
      answers: [button("I'll play", "sub", { for: referenceTo(empty.regular), date: week.date })],
    });
  }
}

/**
 * Puts a player in `wanted`'s place if that is given, or else in their own place or the only free one. If no
 * place is free, the player waits as a sub or reserve.
 */
export function takePlace(
  league: League,
  week: Week,
  places: readonly WeekPlace[],
  player: Player,
  wanted?: Player,
): void {
  const day = showDate(week.date);
  const held = places.find(({ playing }) => playing?.id === player.id);
  if (held && (!wanted || wanted.id === held.regular.id)) return;
  if (held) throw new Refusal(`${player.name} is playing on ${day} already.`);
  const ownTeam = places.filter((place) => isMember(place, player));
  const named = places.find(({ regular }) => regular.id === (wanted ?? player).id);
  if (named?.playing) {
    throw new Refusal(
      named.playing.id === named.regular.id
        ? `${named.regular.name} is playing on ${day}, so that place is not free.`
        : `${named.playing.name} has taken ${showPlace(named)} on ${day}. It comes free if they drop out.`,
    );
  }
  if (wanted && !named) throw new Refusal(`${wanted.name} has no place to fill on ${day}.`);
  const free = named ? [named] : (ownTeam.length > 0 ? ownTeam : places).filter(({ playing }) => !playing);
  if (free.length > 1 && ownTeam.length === 0) {
    const answers = free.slice(0, 10).map(({ regular }) =>
      button(`For ${regular.name}`, "sub", {
        for: referenceTo(regular),
        date: week.date,
        player: referenceTo(player),
      }),
    );
    throw new Question(
      `${count(free.length, "place")} are free on ${day}. Whose does ${player.name} take?`,
      answers,
    );
  }
  if (free[0]) fillPlace(league, week, free[0], player);
  else if (!playersWho(league, week, "waiting").some(({ id }) => id === player.id))
    setAnswer(league, week, player, ownTeam.length > 0 ? "in" : "waiting");
}

function exchangePlaces(league: League, week: Week, moves: readonly (readonly [Player, WeekPlace])[]): void {
  const isOneTeam = new Set(moves.map(([, { side }]) => side.id)).size === 1;
  const regulars = moves.map(([, { regular }]) => regular).reverse();
  for (const [n, [player, to]] of moves.entries()) {
    if (!to.seat)
      throw new Refusal(
        `Both are playing on ${showDate(week.date)}. They can change places once the line-ups are out.`,
        "week pair",
      );
    updateRows(
      league.db,
      entries,
      { weekId: week.id, playerId: player.id },
      { ...to.seat, sub: isOneTeam ? undefined : !isMember(to, player) },
    );
    changePlace(league, week, to.seat, isOneTeam ? { playerId: at(regulars, n).id } : {});
  }
  const players = moves.map(([player]) => player);
  notify(league, {
    text: `${showDate(week.date)}: ${list(namesOf(players))} change places.`,
    to: idsOf(players),
  });
}

/**
 * Swaps the places of two players who are both playing. If one of them is not, that player takes the place
 * which the other holds or has given up.
 */
export function swapPlaces(
  league: League,
  week: Week,
  places: readonly WeekPlace[],
  a: Player,
  b: Player,
): void {
  transact(league.db, () => {
    requireNotClosedOrCancelled(week);
    const [first, second] = [a, b].map(({ id }) => places.find(({ playing }) => playing?.id === id));
    if (first && second)
      return exchangePlaces(league, week, [
        [a, second],
        [b, first],
      ]);
    const givenUp = ({ id }: Player) => places.find(({ regular, playing }) => regular.id === id && !playing);
    const place = first ?? second ?? givenUp(a) ?? givenUp(b);
    if (!place) throw new Refusal(`Neither ${a.name} nor ${b.name} has a place on ${showDate(week.date)}.`);
    const [leaving, sub] = (place.playing ?? place.regular).id === a.id ? [a, b] : [b, a];
    if (place.playing) emptyPlace(league, week, place, leaving);
    fillPlace(league, week, place, sub);
  });
}
