// Scores given by command or form. If any part is in doubt nothing is saved, and scores that are only unlikely are saved.

import { type Answer, Question, Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { surely } from "../../score-text/read.js";
import type { League } from "../league.js";
import type { Caller } from "../people/accounts.js";
import { type Player, referenceTo } from "../people/roster.js";
import type { PairedWeek } from "../week/finding.js";
import { byCommand, requireMayScoreFor, type ScoreMessage, setReadings } from "./entering.js";
import { choiceOf } from "./judging.js";
import { labelOf, readMessage, type ScoreReading } from "./reading.js";
import { moveStart } from "./rereading.js";
import { startSaid } from "./start-hole.js";

export interface Entered {
  message: ScoreMessage;
  read: ScoreReading[];
  startHole?: number;
}

/** Scores that name nobody are those of `player`, who may be anyone that the caller could have named. */
export function enterScores(
  league: League,
  week: PairedWeek,
  caller: Caller,
  text: string,
  player: Player | null,
): Entered {
  return byCommand(league, week, caller, text, (message) => {
    if (player && player.id !== caller.player?.id) requireMayScoreFor(league, week, caller, player);
    const writer = { platform: caller.person.platform, player, organiser: caller.organiser };
    const understood = readMessage(league, week, writer, text, message);
    const { doubt, guesses, readings } = understood;
    const answers = guesses.flatMap((guess) => answerFor([...readings, ...guess], week));
    if (doubt && answers.length > 0) throw new Question(doubt.message, answers);
    const sure = surely(understood);
    const start = startSaid(league, week, writer, sure);
    if (sure.readings.length === 0 && !start)
      throw new Refusal(`I can't find hole scores in ${quote(text)}.`, 'score scores:"4 5 3 4 6 4 5 3 4"');
    setReadings(league, { message, how: "posted", at: league.now }, choiceOf(sure.readings));
    if (start) moveStart(league, week, start.group, start.hole);
    return { message, read: sure.readings, startHole: start?.hole };
  });
}

/** A button that runs the command again with a guess spelt out. A guess about several players has none. */
function answerFor([reading, another]: readonly ScoreReading[], { date }: PairedWeek): Answer[] {
  if (!reading || another) return [];
  const scores = reading.marks.map(({ hole, score }) => `#${hole} ${score}`).join(", ");
  const player = referenceTo({ id: reading.player.playerId });
  return [{ label: labelOf(reading), command: "score", values: { date, player, scores } }];
}
