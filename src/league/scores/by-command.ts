// Scores given by command or form. What is in doubt is asked about at once, and what is only unlikely is saved.

import type { Answer } from "../../base/refusal.js";
import { Question, Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { surely } from "../../score-text/read.js";
import type { League } from "../league.js";
import type { Caller } from "../people/accounts.js";
import type { Player } from "../people/roster.js";
import { referenceTo } from "../people/roster.js";
import type { PairedWeek } from "../week/finding.js";
import { byCommand, type ScoreMessage, setReadings } from "./entering.js";
import { choiceOf } from "./judging.js";
import { labelOf, readMessage, type ScoreReading } from "./reading.js";
import { moveStart } from "./rereading.js";
import { startSaid } from "./start-hole.js";

export interface Entered {
  message: ScoreMessage;
  read: ScoreReading[];
  startHole?: number;
}

/** Scores without a name are `player`'s. */
export function enterScores(
  league: League,
  week: PairedWeek,
  caller: Caller,
  text: string,
  player: Player | null,
): Entered {
  return byCommand(league, week, caller, text, (message) => {
    const writer = { platform: caller.person.platform, player, organiser: caller.organiser };
    const understood = readMessage(league, week, writer, text, message);
    if (understood.kind === "unsure")
      throw new Question(
        understood.cause,
        understood.guesses.flatMap((guess) => answerFor(guess, week, caller)),
      );
    const sure = surely(understood);
    const start = startSaid(league, week, writer, sure);
    if (sure.readings.length === 0 && !start)
      throw new Refusal(`I can't find hole scores in ${quote(text)}.`, 'score scores:"4 5 3 4 6 4 5 3 4"');
    setReadings(league, { message, how: "posted", at: league.now }, choiceOf(sure.readings));
    if (start) moveStart(league, week, start.group, start.hole);
    return { message, read: sure.readings, startHole: start?.hole };
  });
}

/** The same command, with a guess spelt out. There is none for a guess that the caller could not type as one. */
function answerFor(
  [reading, another]: readonly ScoreReading[],
  { date }: PairedWeek,
  caller: Caller,
): Answer[] {
  if (!reading || another || !(caller.organiser || reading.player.playerId === caller.player?.id)) return [];
  const scores = reading.marks.map(({ hole, score }) => `#${hole} ${score}`).join(", ");
  const player = referenceTo({ id: reading.player.playerId });
  return [{ label: labelOf(reading), command: "score", values: { date, player, scores } }];
}
