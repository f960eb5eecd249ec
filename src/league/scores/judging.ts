// What to do with a message in the thread: save it, ask about it, save a part and ask about the rest, or let it be.

import { sum } from "../../base/lists.js";
import type { Choice } from "../../db/schema/index.js";
import { scoreOn } from "../../golf/card.js";
import { type GolferInPlay, implausible, implausibleTotal, surprise } from "../../golf/plausible.js";
import { NEEDS_HOLES } from "../../score-text/read.js";
import type { League } from "../league.js";
import type { NewClaim } from "../money/claims.js";
import { readClaims } from "../money/thread-claims.js";
import { Forbidden } from "../people/rights.js";
import { layersOf } from "../week/cards.js";
import { layoutFor } from "../week/entries.js";
import type { PairedWeek } from "../week/finding.js";
import type { ScoreMessage } from "./entering.js";
import {
  cardBefore,
  type NamedEntry,
  type Position,
  readMessage,
  type ScoreReading,
  showReading,
  type Writer,
} from "./reading.js";
import { type Start, startSaid } from "./start-hole.js";

/** What became of a message, as its tick and reply show. */
export type Status = Pick<ScoreMessage, "outcome" | "reply" | "choices">;

export interface Verdict extends Status {
  /** The scores to save. A message that is asked about may still have some. */
  sure: ScoreReading[];
  start?: Start;
  /** The side games that the message claims, such as closest to the pin. */
  claims?: NewClaim[];
  /** Whether an organiser might have got further. */
  forbidden?: boolean;
}

export function choiceOf(readings: readonly ScoreReading[]): Choice {
  return readings.map(({ player, marks, total }) => ({ entryId: player.id, marks, total }));
}

/** Each choice holds the sure scores as well as a guess, because an answer replaces all that the message has saved. */
export function ask(
  cause: string,
  guesses: readonly ScoreReading[][] = [],
  sure: ScoreReading[] = [],
): Verdict {
  const reply =
    sure.length > 0
      ? `Saved ${sure.map(showReading).join("; ")}.\nThe rest is not saved. ${cause}`
      : `Not saved. ${cause}`;
  return { outcome: "ask", sure, reply, choices: guesses.map((guess) => choiceOf([...sure, ...guess])) };
}

/** Claims such as "ctp 7 Sam" are taken out first, and the rest of the message is read as scores. */
export function judge(league: League, week: PairedWeek, writer: Writer, text: string, at: Position): Verdict {
  const read = readClaims(league, week, writer, text);
  const verdict = judgeScores(league, week, writer, read?.rest ?? text, at);
  if (read?.refusal && verdict.outcome !== "ask")
    return { ...ask(read.refusal.message, [], verdict.sure), forbidden: read.refusal instanceof Forbidden };
  if (!read?.claims.length || read.refusal) return verdict;
  const reply = [...read.assumed, verdict.reply].filter(Boolean).join("\n") || null;
  return { ...verdict, claims: read.claims, reply, outcome: verdict.outcome === "ask" ? "ask" : "scores" };
}

function judgeScores(league: League, week: PairedWeek, writer: Writer, text: string, at: Position): Verdict {
  const golferOf = (entry: NamedEntry): GolferInPlay => ({
    index: entry.index,
    layout: layoutFor(week, entry),
    spread: entry.source === "calculated" ? entry.spread : null,
    hasOwnIndex: !["median", "level", "card"].includes(entry.source),
    card: cardBefore(layersOf(league, entry), at),
  });
  const understood = readMessage(league, week, writer, text, at);
  const { readings, doubt, isCorrection = false } = understood;
  if (understood.totals) return { ...ask(NEEDS_HOLES), forbidden: !writer.player };

  const causes = readings.map(({ player, marks, total, assumed }) =>
    total === undefined
      ? implausible(golferOf(player), marks, { assumed, isCorrection })
      : implausibleTotal(golferOf(player), total),
  );
  const cause = doubt?.message ?? causes.find(Boolean);
  if (cause !== undefined) {
    const [sure, unlikely] = [readings.filter((_, n) => !causes[n]), readings.filter((_, n) => causes[n])];
    const isNews = ({ player, marks, total }: ScoreReading): boolean =>
      total !== undefined || marks.some(({ hole, score }) => scoreOn(golferOf(player).card, hole) !== score);
    // The reader's own order counts as one unit of surprise for each place.
    const guesses = (understood.guesses.length > 0 ? understood.guesses : [[]])
      .map((guess, place) => ({
        guess: [...unlikely, ...guess],
        cost: place + sum(guess.map(({ player, marks }) => surprise(golferOf(player), marks))),
      }))
      .sort((a, b) => a.cost - b.cost)
      .flatMap(({ guess }) => (guess.some(isNews) ? [guess] : []));
    return {
      ...ask(cause, guesses, sure),
      forbidden: doubt instanceof Forbidden || (guesses.length === 0 && !writer.player),
    };
  }
  const start = startSaid(league, week, writer, understood);
  const lines = [
    ...(start ? [`The group starts on hole ${start.hole}.`] : []),
    ...readings.filter(({ assumed }) => assumed).map(showReading),
  ];
  const outcome = readings.length > 0 || start ? "scores" : "chat";
  return { outcome, sure: readings, start, reply: lines.join("\n") || null, choices: null };
}
