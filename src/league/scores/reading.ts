// Reads one score message against a week: who it may be about, and how their cards stood when it was posted.

import { showDate } from "../../base/dates.js";
import { namesOf } from "../../base/lists.js";
import { named, nearest } from "../../base/names.js";
import { cachedIn, once } from "../../base/once.js";
import { orRefusal, Refusal } from "../../base/refusal.js";
import { count, shorten } from "../../base/words.js";
import { type Card, EMPTY_CARD, grossOf, type Mark, showHoles, withMarks } from "../../golf/card.js";
import { nameIndex } from "../../score-text/names.js";
import { type Players, WHOSE } from "../../score-text/owners.js";
import { type Understanding, understand } from "../../score-text/read.js";
import type { Reading } from "../../score-text/statement-reading.js";
import { teeById } from "../courses/finding.js";
import type { League, Platform } from "../league.js";
import { onlyPlayer, type Player, playerLookup, playersMeant, roster } from "../people/roster.js";
import { cardFrom, type Layer, layersOf } from "../week/cards.js";
import {
  type Entry,
  entriesOf,
  entryOf,
  layoutFor,
  playingGroup,
  requireEntry,
  startHoleOf,
} from "../week/entries.js";
import { type PairedWeek, takesTotals } from "../week/finding.js";
import { mayScoreFor } from "../week/rights.js";
import { notInGroup } from "./entering.js";
import { checkTotals } from "./totals.js";

/** The longest label that every platform takes on a button. */
const LONGEST_LABEL = 30;

export interface Writer {
  platform: Platform;
  /** Whose scores are meant when no name is given. */
  player: Player | null;
  organiser: boolean;
}

export interface NamedEntry extends Entry {
  name: string;
}

export interface NamedMarks {
  player: { name: string };
  marks: readonly Mark[];
  total?: number;
}

/** In a week where a total is enough, a reading may have a total and no marks. */
export type ScoreReading = Reading<NamedEntry> & { total?: number };

/** Where a message stands among the week's messages. A message that is not stored yet has no id. */
export interface Position {
  id?: number;
  postedAt: number;
  /** Scores that name no holes go on the player's next holes, and not on those that this message gave them before. */
  afresh?: true;
}

/** An entry's card as it stood when a message was posted. */
export function cardBefore(layers: readonly Layer[], at: Position): Card {
  return cardFrom(
    layers.filter(
      ({ postedAt, messageId }) =>
        postedAt < at.postedAt || (postedAt === at.postedAt && messageId < (at.id ?? Infinity)),
    ),
  );
}

export function readMessage(
  league: League,
  week: PairedWeek,
  writer: Writer,
  text: string,
  at: Position,
): Omit<Understanding<NamedEntry>, "readings"> & { readings: ScoreReading[] } {
  const own = writer.player ? entryOf(league, week, writer.player) : undefined;
  // Most messages name nobody, and so never need the roster or the field.
  const players = once(() => roster(league));
  const field = once(() => entriesOf(league, week));
  const playerOf = once(() => playerLookup(league));
  const course = once(() => teeById(league, week.teeId).course);
  // The reader tells players apart by identity, so each entry is named only once.
  const namedEntries = new Map<number, NamedEntry>();
  const withName = (entry: Entry, name = playerOf()(entry.playerId).name): NamedEntry =>
    cachedIn(namedEntries, entry.id, () => ({ name, ...entry }));
  const entryFor = ({ id }: Player): Entry | undefined => field().find(({ playerId }) => playerId === id);
  const allowed = once(() => {
    const ids = new Set(
      field().flatMap((entry) => (mayScoreFor(week, writer, own, entry) ? entry.playerId : [])),
    );
    return players().filter(({ id }) => ids.has(id));
  });
  const lookUp = (among: () => Player[]): ((typed: string) => Player[]) => {
    const byName = once(() => nameIndex(among(), ({ name }) => name));
    return (typed) =>
      typed.startsWith("<@") ? playersMeant(league, writer.platform, typed, among()) : byName()(typed);
  };
  const [anywhere, within] = [lookUp(players), lookUp(allowed)];
  const entriesFor = (some: readonly Player[]): NamedEntry[] =>
    some.flatMap((player) => entryFor(player) ?? []).map((entry) => withName(entry));
  const companions = (): NamedEntry[] =>
    own
      ? playingGroup(week, field(), own).flatMap((entry) => (entry.id === own.id ? [] : withName(entry)))
      : [];

  function resolve(typed: string | null): NamedEntry {
    if (typed === null) {
      if (own && writer.player) return withName(own, writer.player.name);
      throw new Refusal(whyNotPlaying(writer, week));
    }
    const [outsider] = within(typed).length === 0 ? anywhere(typed) : [];
    if (outsider && !entryFor(outsider))
      throw new Refusal(`${outsider.name} is not playing on ${showDate(week.date)}.`);
    if (outsider) throw notInGroup(outsider);
    const where = writer.organiser ? "in this week's field" : "in this group";
    return withName(requireEntry(league, week, onlyPlayer(typed, within(typed), allowed(), where)));
  }

  const known: Players<NamedEntry> = {
    isName: (typed) => typed.startsWith("<@") || anywhere(typed).length > 0,
    isPlace: (typed) => named(typed, [course()], String).length > 0,
    resolve,
    candidates(typed) {
      if (anywhere(typed).length > 0) return entriesFor(within(typed));
      const like = nearest(typed, namesOf(allowed()));
      return entriesFor(allowed().filter(({ name }) => name === like));
    },
    partners: () => companions().filter(({ team }) => team === own?.team),
    companions,
    cardOf(entry) {
      const layers = layersOf(league, entry);
      const mine = at.afresh ? undefined : layers.find(({ messageId }) => messageId === at.id);
      return {
        card: cardBefore(layers, at),
        holes: layoutFor(week, entry).holes,
        teeOff: startHoleOf(week, entry),
        startHole: mine?.marks[0]?.hole,
      };
    },
  };
  const understood = understand(text, known);
  const { totals } = understood;
  if (!totals || !takesTotals(week)) return understood;
  const doubt = orRefusal(() => checkTotals(league, week, totals));
  if (doubt instanceof Refusal) return { readings: [], guesses: [], doubt };
  return { readings: totals.map((total) => ({ marks: [], assumed: false, ...total })), guesses: [] };
}

function whyNotPlaying({ player, organiser }: Writer, { date }: PairedWeek): string {
  if (organiser) return WHOSE;
  if (player)
    return `${player.name} is not in a team on ${showDate(date)}. Sign up, then post the scores again.`;
  return "I don't know which player you are. Join under your name in the teams post, then post the scores again.";
}

/** Shows a reading in the order played, as in "Ann, holes 1-3: 4 5 3". */
export function showReading({ player, marks, total }: NamedMarks): string {
  if (total !== undefined) return `${player.name}, total: ${total}`;
  const turn = marks.findIndex(({ hole }, place) => hole < (marks[place - 1]?.hole ?? 0));
  const parts = (turn < 0 ? [marks] : [marks.slice(0, turn), marks.slice(turn)]).map((part) =>
    part.toSorted((a, b) => a.hole - b.hole),
  );
  const holes = parts.map((part) => showHoles(part.map(({ hole }) => hole))).join(", ");
  const scores = parts.flat().map(({ score }) => score);
  return `${player.name}, ${marks.length === 1 ? "hole" : "holes"} ${holes}: ${scores.join(" ")}`;
}

/** Labels a button for a reading, as in "Sam, holes 1-9, 48", with as much of the name as a button has room for. */
export function labelOf({ player, marks, total }: NamedMarks): string {
  if (marks.length === 0 && total) return `${shorten(player.name, LONGEST_LABEL - 5)}, ${total}`;
  const score = marks.length === 1 ? marks[0]?.score : grossOf(withMarks(EMPTY_CARD, marks));
  const holes = showHoles(marks.map(({ hole }) => hole));
  const where =
    holes.length > 9 ? count(marks.length, "hole") : `${marks.length === 1 ? "hole" : "holes"} ${holes}`;
  const rest = `, ${where}${score === null ? "" : `, ${score}`}`;
  return shorten(player.name, LONGEST_LABEL - rest.length) + rest;
}
