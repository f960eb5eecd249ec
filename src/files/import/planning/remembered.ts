// Remembers the organiser's answers from each import for the league's next file. Undoing an import forgets its answers.
import type { League } from "../../../league/league.js";
import type { Answers } from "../reading/answers.js";
import { doneImports } from "./uploads.js";

/** The answer value that cancels whatever the organiser answered earlier to the same question. */
export const WITHDRAWN = "unsaid";

export interface AnswerLog extends Answers {
  /** The answers that this import has relied on so far. */
  used: Record<string, string>;
  /** The keys of the answers that came from earlier imports. */
  recalled: Set<string>;
}

/** Loads the answers of the league's earlier imports. A later import's answer overrides an earlier one's. */
export function rememberedAnswers(league: League): Map<string, string> {
  return new Map(doneImports(league).flatMap(({ replaced }) => Object.entries(replaced?.answers ?? {})));
}

export function answerLog(league: League, given: ReadonlyMap<string, string>): AnswerLog {
  const earlier = rememberedAnswers(league);
  const used: AnswerLog["used"] = {};
  const recalled = new Set<string>();
  return {
    used,
    recalled,
    get(key) {
      const answer = given.get(key) ?? earlier.get(key);
      if (answer === undefined) return undefined;
      used[key] = answer;
      if (answer === WITHDRAWN) return undefined;
      if (!given.has(key)) recalled.add(key);
      return answer;
    },
    keep(key, value) {
      used[key] = value;
    },
  };
}
