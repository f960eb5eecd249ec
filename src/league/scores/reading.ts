// Reads one score message against a week: who it may be about, and how their cards stood when it was posted.

import { showDate } from "../../base/dates.js";
import { Refusal } from "../../base/refusal.js";
import { showHoles } from "../../golf/card.js";
import { type Reading, readScores } from "../../golf/notation/read.js";
import type { League, Platform } from "../league.js";
import { Forbidden } from "../people/rights.js";
import { onlyPlayer, type Player, playersMeant, roster } from "../people/roster.js";
import { cardFrom, layersOf } from "../weeks/cards.js";
import { type Entry, entriesOf, entryOf, layoutFor, teamCount, teeOffOf } from "../weeks/entries.js";
import type { PairedWeek } from "../weeks/finding.js";
import { mayScoreFor } from "../weeks/rights.js";

export interface Writer {
  platform: Platform;
  /** Whose scores are meant when no name is given. */
  player: Player | null;
  organiser: boolean;
}

interface NamedEntry extends Entry {
  name: string;
}

export type ScoreReading = Reading<NamedEntry>;

/** Where a message stands among the week's. One that is not stored yet has no id. */
export interface Position {
  id?: number;
  postedAt: number;
  /** Scores that name no holes go wherever is next, and not where this message had them. */
  afresh?: true;
}

export function readMessage(
  league: League,
  week: PairedWeek,
  writer: Writer,
  text: string,
  at: Position,
): ScoreReading[] {
  const own = writer.player ? entryOf(league, week, writer.player) : undefined;
  // Most messages name nobody, and so never need the roster.
  let players: Player[] | undefined;
  const meant = (typed: string): Player[] => {
    players ??= roster(league);
    return playersMeant(league, writer.platform, typed, players);
  };
  const subjects = new Map<number, NamedEntry>();
  const subject = (entry: Entry, { name }: Player): NamedEntry => {
    const known = subjects.get(entry.id) ?? { name, ...entry };
    subjects.set(entry.id, known);
    return known;
  };

  function resolve(typed: string | null): NamedEntry {
    if (typed === null) {
      if (own && writer.player) return subject(own, writer.player);
      throw new Refusal(whyNotPlaying(writer, week));
    }
    const entries = new Map(entriesOf(league, week).map((entry) => [entry.playerId, entry]));
    const mayPostFor = ({ id }: Player): boolean => {
      const entry = entries.get(id);
      return entry !== undefined && mayScoreFor(week, writer, own, entry);
    };
    const anywhere = meant(typed);
    const allowed = (players ?? []).filter(mayPostFor);
    const within = anywhere.some(mayPostFor)
      ? anywhere.filter(mayPostFor)
      : playersMeant(league, writer.platform, typed, allowed);
    const [outsider] = within.length === 0 ? anywhere : [];
    if (outsider && !entries.has(outsider.id))
      throw new Refusal(`${outsider.name} is not playing on ${showDate(week.date)}.`);
    if (outsider)
      throw new Forbidden(
        `${outsider.name} is not in your group, so only they, their group or an organiser can post their scores.`,
      );
    const player = onlyPlayer(
      typed,
      within,
      allowed,
      writer.organiser ? "in this week's field" : "in this group",
    );
    const entry = entries.get(player.id);
    if (!entry) throw new Error(`Player ${player.id} has no entry`);
    return subject(entry, player);
  }

  return readScores(text, {
    isName: (typed) => typed.startsWith("<@") || meant(typed).length > 0,
    resolve,
    sheetOf(entry) {
      const layers = layersOf(league, entry);
      const earlier = layers.filter(
        ({ postedAt, messageId }) =>
          postedAt < at.postedAt || (postedAt === at.postedAt && messageId < (at.id ?? Infinity)),
      );
      const shotgun = week.terms.settings.shotgun
        ? teeOffOf(week, entry, teamCount(entriesOf(league, week))).hole
        : null;
      const own = at.afresh ? undefined : layers.find(({ messageId }) => messageId === at.id);
      const startHole = own?.marks[0]?.hole ?? shotgun?.number;
      return { card: cardFrom(earlier), holes: layoutFor(week, entry).holes, startHole };
    },
  });
}

function whyNotPlaying({ player, organiser }: Writer, { date }: PairedWeek): string {
  if (organiser) return "Whose scores are those? Put the name first, like this: Sam 4 5 3";
  if (player)
    return `${player.name} is not in a team on ${showDate(date)}. Sign up, then post the scores again.`;
  return "I don't know which player you are. Join under your name in the teams post, then post the scores again.";
}

/** "Ann, holes 1-3: 4 5 3". */
export function showReading({ player, marks }: ScoreReading): string {
  const holes = showHoles(marks.map(({ hole }) => hole).sort((a, b) => a - b));
  const scores = marks.toSorted((a, b) => a.hole - b.hole).map(({ score }) => score);
  return `${player.name}, ${marks.length === 1 ? "hole" : "holes"} ${holes}: ${scores.join(" ")}`;
}
