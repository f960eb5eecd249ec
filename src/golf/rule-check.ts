// Rules that cannot go together are refused when they are set, and not on the night.

import { Refusal } from "../base/refusal.js";
import { FORMATS } from "./formats/index.js";
import { checkFormula } from "./handicap/formula.js";
import { LARGEST_TEAM, playOf } from "./play.js";
import type { Rules } from "./rules.js";
import { checkSize, formulaOf } from "./rules.js";

function refuseIf(clash: unknown, cause: string, example: string): void {
  if (clash) throw new Refusal(cause, example);
}

export function checkRules(rules: Rules): void {
  const { teams, contests, absent, table, counting, lineup } = playOf(rules);
  const { headToHead, points, quota, oneBall, wholeRounds } = FORMATS[rules.format];
  const inPoints = points !== undefined || quota;
  const formula = formulaOf(rules);
  if (formula) checkFormula(formula);
  if (teams === "drawn") checkSize(rules);

  refuseIf(
    teams === "drawn" && contests.length > 0,
    "Contests are played in fixtures, which need fixed teams or individual play.",
    'rules play teams:fixed contests:"singles hole 2"',
  );
  refuseIf(
    teams !== "drawn" && headToHead,
    "The match format is for drawn teams. Other sides meet by their fixtures.",
    "settings format:bestball",
  );
  refuseIf(
    teams === "none" && contests.some(({ sides }) => sides !== "singles"),
    "Where everyone plays for themselves, every contest is singles.",
    'rules play teams:none contests:"singles hole 1"',
  );
  refuseIf(
    teams === "none" && absent === "partner",
    "Where everyone plays for themselves, nobody has a partner's card to use.",
    "rules play teams:none absent:forfeit contests:none",
  );
  refuseIf(
    teams === "drawn" && absent !== "blind",
    "A drawn team that is short always has a blind.",
    "rules play teams:fixed absent:ghost",
  );
  refuseIf(
    teams === "none" && (oneBall || rules.format === "best2" || counting !== null),
    `${counting === null ? rules.format : "counting"} needs teams, and here everyone plays for themselves.`,
    "rules play teams:none format:bestball counting:all contests:none",
  );
  refuseIf(teams !== "fixed" && lineup !== null, "Only fixed teams have a line-up.", "rules play lineup:all");
  refuseIf(
    contests.length > 0 && inPoints,
    `Contests compare net strokes, and ${rules.format} counts points.`,
    "rules play teams:fixed format:bestball",
  );
  refuseIf(
    (table === "score" || table === "average") && !inPoints,
    `A table by ${table} needs a format that counts points: stableford or quota.`,
    "rules play table:score format:stableford",
  );
  refuseIf(
    counting !== null && contests.length === 0 && !wholeRounds && !points,
    `${rules.format} goes hole by hole, so it cannot count a team's best rounds.`,
    "rules play format:rounds counting:2",
  );
  const playing = teams === "drawn" ? rules.size : (lineup ?? LARGEST_TEAM);
  refuseIf(
    (counting ?? 0) > playing,
    `${counting} rounds cannot count where ${playing} play.`,
    "rules play counting:all",
  );
  refuseIf(
    oneBall && rules.allowance > 0,
    "A scramble is played without handicaps.",
    "settings allowance:default",
  );
  refuseIf(
    oneBall && contests.some(({ sides }) => sides !== "bestball"),
    "A scramble team has one ball, so its contests are bestball.",
    'rules play teams:fixed contests:"bestball total 2"',
  );
  refuseIf(
    oneBall && table === "net" && teams === "drawn",
    "In a scramble nobody has a net score of their own.",
    "rules play table:points",
  );
}
