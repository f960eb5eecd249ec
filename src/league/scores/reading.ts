// Reads one score message against a week: who it may be about, and how their cards stood when it was posted.

import { showDate } from "../../base/dates.js";
import { nearest } from "../../base/names.js";
import { once } from "../../base/once.js";
import { Refusal } from "../../base/refusal.js";
import { count, shorten } from "../../base/words.js";
import type { Card, Mark } from "../../golf/card.js";
import { EMPTY_CARD, grossOf, showHoles, withMarks } from "../../golf/card.js";
import { nameIndex } from "../../score-text/names.js";
import type { Audience } from "../../score-text/players.js";
import type { Understanding } from "../../score-text/read.js";
import { type Reading, understand } from "../../score-text/read.js";
import type { League, Platform } from "../league.js";
import { Forbidden } from "../people/rights.js";
import { onlyPlayer, type Player, playerLookup, playersMeant, roster } from "../people/roster.js";
import type { Layer } from "../week/cards.js";
import { cardFrom, layersOf } from "../week/cards.js";
import {
  type Entry,
  entriesOf,
  entryOf,
  layoutFor,
  playingGroup,
  requireEntry,
  startHoleOf,
} from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import { takesTotals } from "../week/finding.js";
import { mayScoreFor } from "../week/rights.js";
import { checkTotal, partsWithTotals } from "./totals.js";

/** What every platform takes on a button. */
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

/** Where a total is enough, it may have that and no marks. */
export type ScoreReading = Reading<NamedEntry> & { total?: number };

const ONE_TOTAL_EACH = "Give one gross total for each player, like this: 44, or Ann 44, Sam 47";

/** Where a message stands among the week's. One that is not stored yet has no id. */
export interface Position {
  id?: number;
  postedAt: number;
  /** Scores that name no holes go wherever is next, and not where this message had them. */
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
): Understanding<NamedEntry> {
  const own = writer.player ? entryOf(league, week, writer.player) : undefined;
  // Most messages name nobody, and so never need the roster or the field.
  const players = once(() => roster(league));
  const field = once(() => entriesOf(league, week));
  const playerOf = once(() => playerLookup(league));
  const subjects = new Map<number, NamedEntry>();
  const subject = (entry: Entry, name = playerOf()(entry.playerId).name): NamedEntry => {
    const known = subjects.get(entry.id) ?? { name, ...entry };
    subjects.set(entry.id, known);
    return known;
  };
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
  const subjectsOf = (some: readonly Player[]): NamedEntry[] =>
    some.flatMap((player) => entryFor(player) ?? []).map((entry) => subject(entry));
  const mates = (): NamedEntry[] =>
    own
      ? playingGroup(week, field(), own).flatMap((entry) => (entry.id === own.id ? [] : subject(entry)))
      : [];

  function resolve(typed: string | null): NamedEntry {
    if (typed === null) {
      if (own && writer.player) return subject(own, writer.player.name);
      throw new Refusal(whyNotPlaying(writer, week));
    }
    const [outsider] = within(typed).length === 0 ? anywhere(typed) : [];
    if (outsider && !entryFor(outsider))
      throw new Refusal(`${outsider.name} is not playing on ${showDate(week.date)}.`);
    if (outsider)
      throw new Forbidden(
        `${outsider.name} is not in your group, so only they, their group or an organiser can post their scores.`,
      );
    const where = writer.organiser ? "in this week's field" : "in this group";
    return subject(requireEntry(league, week, onlyPlayer(typed, within(typed), allowed(), where)));
  }

  const audience: Audience<NamedEntry> = {
    isName: (typed) => typed.startsWith("<@") || anywhere(typed).length > 0,
    resolve,
    candidates(typed) {
      if (anywhere(typed).length > 0) return subjectsOf(within(typed));
      const like = nearest(
        typed,
        allowed().map(({ name }) => name),
      );
      return subjectsOf(allowed().filter(({ name }) => name === like));
    },
    partners: () => mates().filter(({ team }) => team === own?.team),
    group: () => (own ? [subject(own), ...mates()] : []),
    sheetOf(entry) {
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
  const understood = understand(text, audience);
  if (understood.kind !== "total" || !takesTotals(week)) return understood;

  const readings = partsWithTotals(text).map((part): ScoreReading => {
    const one = understand(part, audience);
    if (one.kind !== "total" || one.total === undefined) throw new Refusal(ONE_TOTAL_EACH);
    checkTotal(league, week, one.player(), one.total);
    return { player: one.player(), marks: [], assumed: false, total: one.total };
  });
  if (new Set(readings.map(({ player }) => player.id)).size !== Math.max(1, readings.length))
    throw new Refusal(ONE_TOTAL_EACH);
  return { kind: "sure", readings };
}

function whyNotPlaying({ player, organiser }: Writer, { date }: PairedWeek): string {
  if (organiser) return "Whose scores are those? Put the name first, like this: Sam 4 5 3";
  if (player)
    return `${player.name} is not in a team on ${showDate(date)}. Sign up, then post the scores again.`;
  return "I don't know which player you are. Join under your name in the teams post, then post the scores again.";
}

/** "Ann, holes 1-3: 4 5 3", in the order played. */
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

/** "Sam, holes 1-9, 48", with as much of the name as a button has room for. */
export function labelOf({ player, marks, total }: NamedMarks): string {
  if (marks.length === 0 && total) return `${shorten(player.name, LONGEST_LABEL - 5)}, ${total}`;
  const score = marks.length === 1 ? marks[0]?.score : grossOf(withMarks(EMPTY_CARD, marks));
  const holes = showHoles(marks.map(({ hole }) => hole));
  const where =
    holes.length > 9 ? count(marks.length, "hole") : `${marks.length === 1 ? "hole" : "holes"} ${holes}`;
  const rest = `, ${where}${score === null ? "" : `, ${score}`}`;
  return shorten(player.name, LONGEST_LABEL - rest.length) + rest;
}
