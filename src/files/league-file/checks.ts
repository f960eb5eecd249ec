// What the league's code takes for granted of its rows, and a schema cannot say.

import { range, sum } from "../../base/lists.js";
import { fold } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import type { Terms } from "../../db/schema/index.js";
import { marksOf } from "../../golf/card.js";
import { checkTee, type Stretch } from "../../golf/course.js";
import { playOf } from "../../golf/play.js";
import { checkRules } from "../../golf/rule-check.js";
import { completeSettings } from "../../league/league.js";
import type { Archive, Kind, Records } from "./format.js";

export type Checks = { [K in Kind]: (record: Records[K]) => void };

function need(condition: unknown, cause: string): asserts condition {
  if (!condition) throw new Refusal(cause);
}

function holesOf(stretch: Stretch): number[] {
  return range(stretch === "back" ? 10 : 1, stretch === "front" ? 10 : 19);
}

function areDistinct(values: readonly unknown[]): boolean {
  return new Set(values).size === values.length;
}

/** Each checks a record against those that came before it, which `archive` holds by then. */
export function recordChecks(archive: Archive): Checks {
  const taken = new Set<string>();
  const once = (key: string, cause: string): void => {
    need(!taken.has(key), cause);
    taken.add(key);
  };
  const find = <K extends Kind>(kind: K, number: number): Records[K] => {
    const record = archive[kind][number - 1];
    need(record, `There is no ${kind} ${number}.`);
    return record;
  };

  function checkLineups(
    { lineups, fixtures, seeds, settings }: Terms,
    entries: Records["week"]["entries"],
  ): void {
    need((playOf(settings).teams === "drawn") === !lineups, "The week's line-ups do not suit its rules.");
    for (const { sideId, places } of lineups ?? []) {
      if (sideId !== null) find("side", sideId);
      for (const { playerId } of places) if (playerId !== 0) find("player", playerId);
    }
    for (const seed of seeds ?? []) find("side", seed);
    const playing = (fixtures ?? []).flatMap(({ home, away }) => [home, away]);
    need(
      areDistinct(playing) && playing.every((team) => lineups?.[team - 1]?.sideId),
      "A fixture has no team of its own.",
    );
    if (!lineups) return;
    need(
      areDistinct(entries.map(({ team, place }) => `${team} ${place}`)) &&
        entries.every(({ team, place }) => lineups[team - 1]?.places[place]),
      "A player has no place of their own in a line-up.",
    );
  }

  function checkTeams({ terms, entries, stretch }: Records["week"]): void {
    need(terms || entries.length === 0, "The week has teams but no terms.");
    if (!terms) return;
    checkRules(terms.settings);
    checkLineups(terms, entries);
    for (const { holes, par } of Object.values(terms.layouts)) {
      const fits = holes.map(({ number }) => number).join() === holesOf(stretch).join();
      need(fits && par === sum(holes.map((hole) => hole.par)), "A tee's holes are not those of the week.");
    }
    const teams = new Set(entries.map(({ team }) => team));
    need(areDistinct(entries.map(({ playerId }) => playerId)), "A player is in the week twice.");
    for (const { playerId, team, blindFor, teeId, roundId } of entries) {
      find("player", playerId);
      find("tee", teeId);
      need(team <= (terms.lineups?.length ?? teams.size), "The teams are not numbered from 1 without gaps.");
      need(areDistinct(blindFor) && blindFor.every((other) => teams.has(other)), "A blind has no team.");
      need(terms.layouts[teeId], `The week's terms lack tee ${teeId}.`);
      if (roundId !== null)
        need(find("round", roundId).playerId === playerId, `Round ${roundId} is another player's.`);
    }
  }

  return {
    answer() {},
    league({ chosen, schedule }) {
      once("league", "The file has two leagues.");
      checkRules(completeSettings(chosen));
      need(
        schedule.every(({ kind, time }) => time || kind === "play"),
        "A scheduled job has no time.",
      );
    },
    tee(tee) {
      [tee, ...tee.earlier].forEach(checkTee);
      once(`tee ${fold(tee.course)}\n${fold(tee.name)}`, "The tee comes twice.");
    },
    player() {},
    wish({ firstId, secondId }) {
      find("player", secondId);
      need(firstId < secondId, "The lower-numbered player comes first.");
      once(`wish ${firstId} ${secondId}`, "The wish comes twice.");
    },
    sub({ playerId }) {
      find("player", playerId);
    },
    side({ name, playerId, removed, members }) {
      need((name === null) !== (playerId === null), "A side has a name or a player, and not both.");
      if (name !== null && !removed) once(`team ${fold(name)}`, "The team comes twice.");
      for (const member of playerId === null ? members : [playerId]) {
        find("player", member);
        once(`${playerId === null ? "member" : "side"} ${member}`, `Player ${member} is in two sides.`);
      }
    },
    night({ date, fixtures }) {
      once(`night ${date}`, "Two nights have that date.");
      const playing = fixtures.flatMap(({ homeId, awayId }) =>
        awayId === null ? [homeId] : [homeId, awayId],
      );
      for (const side of playing) find("side", side);
      need(areDistinct(playing), "A side plays twice in the night.");
    },
    round({ playerId, teeId, card, total, rating, slope }) {
      find("player", playerId);
      if (teeId !== null) find("tee", teeId);
      need(card ? marksOf(card).length > 0 : total, "The round has no scores.");
      need(
        (rating === null) === (slope === null) && (teeId ?? rating),
        "The round lacks a rating or a slope.",
      );
    },
    season() {},
    week(week) {
      const { state, date, terms, counted, signups } = week;
      find("season", week.seasonId);
      find("tee", week.teeId);
      if (state !== "cancelled") {
        once(`week ${date}`, "Two weeks have that date.");
        need(
          (state === "open") === (terms === null),
          `A week that is ${state} ${terms ? "has no" : "needs"} terms.`,
        );
      }
      if (state === "open") once("open", "Two weeks are open for sign-up.");
      need(
        (counted ?? []).every((hole) => holesOf(week.stretch).includes(hole)),
        "A hole counts that was not played.",
      );
      for (const { playerId, subFor } of signups)
        for (const id of [playerId, subFor ?? playerId]) find("player", id);
      need(areDistinct(signups.map(({ playerId }) => playerId)), "A player has signed up twice.");
      checkTeams(week);
    },
    fuller({ cardId, roundId }) {
      const [card, round] = [find("round", cardId), find("round", roundId)];
      const holds = card.deleted && !round.deleted && round.card && card.playerId === round.playerId;
      need(holds, "The round cannot count in place of that card.");
      for (const id of [cardId, roundId]) once(`fuller ${id}`, "The round comes twice.");
    },
    withdrawal({ date, playerId, teeId }) {
      find("player", playerId);
      find("tee", teeId);
      once(`withdrawal ${date} ${playerId}`, "The withdrawal comes twice.");
    },
    change({ playerId, teeId, roundId, event }) {
      if (playerId !== null) find("player", playerId);
      if (teeId !== null) find("tee", teeId);
      if (roundId !== null)
        need(find("round", roundId).playerId === playerId, "The round is another player's.");
      const isShared = event.kind === "tee" || event.kind === "setting";
      need((playerId === null) === isShared, "The change is not of a kind that its player can have.");
      need((teeId !== null) === (event.kind === "tee"), "The change is not of a kind that its tee can have.");
      if (event.kind === "tee") [event.from, ...event.from.earlier].forEach(checkTee);
    },
  };
}
