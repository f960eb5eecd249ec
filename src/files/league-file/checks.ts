// What the league's code takes for granted of its rows, and a schema cannot say.

import { fold } from "../../base/names.js";
import { marksOf } from "../../golf/card.js";
import { checkTee } from "../../golf/course.js";
import type { Archive, Kind, Records } from "./format.js";
import { checkChosenSettings, checkTerms } from "./terms.js";
import { areDistinct, holesOf, need } from "./values.js";

export type Checks = { [K in Kind]: (record: Records[K]) => void };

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

  return {
    answer() {},
    league({ chosen, schedule }) {
      once("league", "The file has two leagues.");
      checkChosenSettings(chosen);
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
      need(terms || week.entries.length === 0, "The week has teams but no terms.");
      if (!terms) return;
      for (const { sideId, places } of terms.lineups ?? []) {
        if (sideId !== null) find("side", sideId);
        for (const { playerId } of places) if (playerId !== 0) find("player", playerId);
      }
      for (const seed of terms.seeds ?? []) find("side", seed);
      checkTerms(terms, week.stretch, week.entries);
      const teams = new Set(week.entries.map(({ team }) => team));
      need(areDistinct(week.entries.map(({ playerId }) => playerId)), "A player is in the week twice.");
      for (const { playerId, blindFor, teeId, roundId } of week.entries) {
        find("player", playerId);
        find("tee", teeId);
        need(areDistinct(blindFor) && blindFor.every((other) => teams.has(other)), "A blind has no team.");
        if (roundId !== null)
          need(find("round", roundId).playerId === playerId, `Round ${roundId} is another player's.`);
      }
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
