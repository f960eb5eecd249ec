// What to do with a message in the thread: save it, ask about it, or let it be.

import { Refusal } from "../../base/refusal.js";
import type { Choice } from "../../db/schema/index.js";
import type { Card } from "../../golf/card.js";
import { scoreOn } from "../../golf/card.js";
import { implausible, implausibleTotal, misplaced } from "../../golf/plausible.js";
import { NEEDS_HOLES } from "../../score-text/read.js";
import type { League } from "../league.js";
import { Forbidden } from "../people/rights.js";
import { layersOf } from "../week/cards.js";
import { layoutFor } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import type { ScoreMessage } from "./entering.js";
import {
  cardBefore,
  type Position,
  readMessage,
  type ScoreReading,
  showReading,
  type Writer,
} from "./reading.js";
import { type Start, startSaid } from "./start-hole.js";

/** What became of a message, as its tick and reply show. */
export type Standing = Pick<ScoreMessage, "outcome" | "reply" | "choices">;

export interface Verdict extends Standing {
  read: ScoreReading[];
  start?: Start;
  /** Whether an organiser might have got further. */
  forbidden?: boolean;
}

export function choiceOf(read: readonly ScoreReading[]): Choice {
  return read.map(({ player, marks, total }) => ({ entryId: player.id, marks, total }));
}

export function ask(cause: string, guesses: readonly ScoreReading[][] = []): Verdict {
  return { outcome: "ask", read: [], reply: `Not saved. ${cause}`, choices: guesses.map(choiceOf) };
}

export function judge(league: League, week: PairedWeek, writer: Writer, text: string, at: Position): Verdict {
  const cardOf = ({ player }: ScoreReading): Card => cardBefore(layersOf(league, player), at);
  const isNews = (reading: ScoreReading): boolean => {
    const card = cardOf(reading);
    return reading.marks.some(({ hole, score }) => scoreOn(card, hole) !== score);
  };
  const doubtOf = (reading: ScoreReading): string | undefined => {
    const { player, marks, total } = reading;
    const golfer = { index: player.index, layout: layoutFor(week, player) };
    const spread = player.source === "calculated" ? player.spread : null;
    if (marks.length === 0) return total === undefined ? undefined : implausibleTotal(golfer, spread, total);
    const card = cardOf(reading);
    return implausible(golfer, spread, card, marks) ?? (reading.assumed ? misplaced(card, marks) : undefined);
  };
  try {
    const understood = readMessage(league, week, writer, text, at);
    if (understood.kind === "total") return { ...ask(NEEDS_HOLES), forbidden: !writer.player };
    if (understood.kind === "unsure")
      return {
        ...ask(
          understood.cause,
          understood.guesses.filter((guess) => guess.some(isNews)),
        ),
        forbidden: understood.guesses.length === 0 && !writer.player,
      };
    const read = understood.readings;
    const doubt = read.map(doubtOf).find(Boolean);
    if (doubt) return ask(doubt, [read]);
    const start = startSaid(league, week, writer, understood);
    const lines = [
      ...(start ? [`The group starts on hole ${start.hole}.`] : []),
      ...read.filter(({ assumed }) => assumed).map(showReading),
    ];
    return {
      outcome: read.length > 0 || start ? "scores" : "chat",
      read,
      start,
      reply: lines.join("\n") || null,
      choices: null,
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...ask(error.message), forbidden: error instanceof Forbidden || !writer.player };
  }
}
