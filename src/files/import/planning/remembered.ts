// An import keeps the answers that it went by, for the league's next file. Undoing it forgets them.
import { and, eq, sql } from "drizzle-orm";
import { imports } from "../../../db/schema/index.js";
import type { League } from "../../../league/league.js";
import type { Answers } from "../reading/answers.js";

/** The answer that takes an earlier one back. */
export const UNSAID = "unsaid";

export interface AnswerLog extends Answers {
  /** Those that the import has gone by so far. */
  used: Record<string, string>;
  /** The keys of those that came from earlier imports. */
  recalled: Set<string>;
}

/** A later import's answer stands over an earlier one's. */
export function rememberedAnswers({ db, id }: League): Map<string, string> {
  const rows = db
    .select({ answers: sql<string | null>`${imports.replaced} -> '$.answers'` })
    .from(imports)
    .where(and(eq(imports.leagueId, id), eq(imports.state, "done")))
    .orderBy(imports.id)
    .all();
  return new Map(rows.flatMap(({ answers }) => Object.entries<string>(JSON.parse(answers ?? "{}"))));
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
      if (answer === UNSAID) return undefined;
      if (!given.has(key)) recalled.add(key);
      return answer;
    },
    keep(key, value) {
      used[key] = value;
    },
  };
}
