// Refuses rules that cannot go together at the time they are set, so that no clash is found on the night.

import { Refusal } from "../base/refusal.js";
import { FORMATS } from "./formats/index.js";
import { checkFormula } from "./handicap/formula.js";
import { LARGEST_TEAM, type Play, playOf } from "./play.js";
import { addsRounds, checkSize, formulaOf, type Rules } from "./rules.js";
import { TWISTS } from "./twists.js";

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
    oneBall && contests.some(({ sides }) => sides !== "bestball"),
    "A scramble team has one ball, so its contests are bestball.",
    'rules play teams:fixed contests:"bestball total 2"',
  );
  refuseIf(
    oneBall && table === "net" && teams === "drawn",
    "In a scramble nobody has a net score of their own.",
    "rules play table:points",
  );
  checkAbsenceRules(playOf(rules));
  checkExtraPoints(rules);
  checkTwist(rules);
}

function checkAbsenceRules({ teams, contests, absent, noshow, unopposed, subbed, earns, table }: Play): void {
  const special = [...unopposed, ...subbed];
  const earned = Object.keys(earns);
  const reset = "rules absence noshow:default unopposed:none subbed:none earns:none";
  refuseIf(
    teams === "drawn" && (noshow || earned.length > 0),
    "A drawn team that is short always has a blind.",
    reset,
  );
  refuseIf(
    teams === "none" && noshow === "partner",
    "Where everyone plays for themselves, nobody has a partner's card to use.",
    reset,
  );
  refuseIf(
    contests.length === 0 &&
      earned.some((word) => teams === "none" || (word !== "absent" && word !== "noshow")),
    "Points for forfeits, byes and subs, and for absences in individual play, need a list of contests.",
    reset,
  );
  refuseIf(
    teams !== "none" && (absent === "own" || noshow === "own"),
    "Only in individual matches can an opponent play against their own average.",
    "rules absence absent:default noshow:default",
  );
  refuseIf(earned.length > 0 && table === "net", "A table by net score has no points to earn.", reset);
  refuseIf(
    contests.some(({ span }) => span === "free"),
    "Free points go to whoever faces a stand-in or a sub, so they belong in unopposed or subbed.",
    "help rules absence",
  );
  const stray = special.find(
    ({ sides }) => !contests.some((one) => one.sides === sides && one.span !== "points"),
  );
  refuseIf(
    stray,
    `There are no ${stray?.sides} contests for those against a stand-in or a sub to replace.`,
    reset,
  );
  refuseIf(
    earns.sub !== undefined && !contests.some(({ sides }) => sides === "singles"),
    "A sub's limit is on their singles points, and there are no singles.",
    reset,
  );
  refuseIf(
    special.some(({ span }) => span === "points") ||
      contests.some(({ span, sides }) => span === "points" && (sides !== "sum" || contests.length < 2)),
    'The team with more points is rewarded by "team points", listed in contests beside those that earn the points.',
    'rules play teams:fixed contests:"singles hole 1, team points 4"',
  );
}

function checkExtraPoints(rules: Rules): void {
  const { teams, table, bonus, individual } = playOf(rules);
  refuseIf(
    Object.keys(bonus).length > 0 && table === "net",
    "A table by net score has no points for a bonus to add to.",
    "rules play bonus:none",
  );
  refuseIf(
    individual && teams !== "fixed",
    "Only players in fixed teams have a place of their own beside their team's.",
    "rules play individual:false",
  );
}

function checkTwist(rules: Rules): void {
  const { twist, contests } = playOf(rules);
  refuseIf(
    twist !== "none" && (contests.length > 0 || FORMATS[rules.format].headToHead),
    "A twist is for play against the field, and not for matches.",
    "rules play twist:none",
  );
  refuseIf(
    TWISTS[twist]?.takesTurns && (addsRounds(rules) || !["bestball", "stableford"].includes(rules.format)),
    "Pink ball needs teams that count one ball a hole: bestball or stableford.",
    "rules play twist:none",
  );
}
