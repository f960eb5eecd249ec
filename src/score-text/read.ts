// Reads hole scores as people type them. A message is cleaned (clean.ts), cut into tokens (tokens.ts, by
// vocabulary.ts), and parsed into pieces (grammar.ts), runs (runs.ts), clauses (clauses.ts) and statements
// (statements.ts). Those become marks (marks.ts, placing.ts), unless a word left over casts doubt (remarks.ts).

import { at, sum } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { likelyScore, type Mark, marksOf, scoreOn, withMarks } from "../golf/card.js";
import { clausesOf, corrects, hasRole } from "./clauses.js";
import { type Marked, waysToMark, wrongTotal } from "./marks.js";
import { nextHole, type Sheet } from "./placing.js";
import {
  type Audience,
  causeOf,
  commandMeantBy,
  possibleOwners,
  unlessRefused,
  whichOfSeveral,
} from "./players.js";
import {
  type Doubt,
  doubtAbout,
  GROSS_ONLY,
  givesNetOnly,
  givesScoreOtherwise,
  holesToldOf,
  isWhereabouts,
  likelyStatement,
  PARTLY_READ,
  statedTotals,
} from "./remarks.js";
import { type Run, sizeOf } from "./runs.js";
import { type Parsed, parse, type Statement } from "./statements.js";
import type { Token } from "./tokens.js";

export interface Reading<P> {
  player: P;
  marks: Mark[];
  /** Whether the holes were worked out rather than said. */
  assumed: boolean;
}

/** One reading a player. With none it is chat, unless it says where the group teed off. */
export interface Sure<P> {
  kind: "sure";
  readings: Reading<P>[];
  teeOff?: number;
}

export type Understanding<P> =
  | Sure<P>
  /** `guesses` are the things that it may mean, likeliest first. */
  | { kind: "unsure"; cause: string; guesses: Reading<P>[][] }
  /** A score for the round, and none for a hole. */
  | { kind: "total"; total?: number; player(): P };

export const NEEDS_HOLES =
  "That looks like a total. This week needs the score on each hole, like this: 4 5 3 4 6 4 5 3 4";
const MOST_GUESSES = 4;

/** Refuses a message that is about scores and has no reading at all. */
export function understand<P>(text: string, audience: Audience<P>): Understanding<P> {
  const clauses = clausesOf(text, (typed) => audience.isName(typed));
  const parsed = parse(clauses);
  const teeOff = teeOffIn(parsed);
  const statements =
    parsed.statements.length > 0
      ? withoutComments(parsed.statements)
      : [likelyStatement(parsed) ?? []].flat();
  const sheetOf = (player: P, readings: readonly Reading<P>[]): Sheet => {
    const sheet = audience.sheetOf(player);
    const marks = readings.flatMap((reading) => (reading.player === player ? reading.marks : []));
    const isThere = sheet.holes.some(({ number }) => number === teeOff);
    return { ...sheet, card: withMarks(sheet.card, marks), teeOff: isThere ? teeOff : sheet.teeOff };
  };

  let guesses: Reading<P>[][] = [[]];
  let cause: string | undefined;
  let unread: string | undefined;
  const hasNine = statements.some(({ run }) => sizeOf(run) >= 9);
  for (const statement of statements) {
    let doubt = whichOfSeveral(statement, audience) ?? doubtAbout(statement, parsed);
    const ways = waysToRead(statement, statements, parsed, doubt, audience, (player) =>
      sheetOf(player, at(guesses, 0)),
    );
    // A remark on a hole that the card has already is no news.
    const isOldNews =
      parsed.unread.length === 0 &&
      ways[0]?.readings.every(
        ({ player, marks }) =>
          marks.length < 3 &&
          marks.every(({ hole, score }) => scoreOn(sheetOf(player, at(guesses, 0)).card, hole) === score),
      );
    const isNext = ways[0]?.readings.every(
      ({ player, marks }) => marks[0]?.hole === nextHole(sheetOf(player, at(guesses, 0))),
    );
    if (doubt?.unlessNext && isNext) doubt = undefined;
    const inDoubt = doubt !== undefined || ways[0]?.doubt !== undefined || ways.length > 1;
    if (!ways[0] && !hasNine) unread = PARTLY_READ;
    if (!ways[0] || (isOldNews && inDoubt)) continue;
    if (inDoubt) cause ??= (doubt && causeOf(doubt, audience)) ?? ways[0].doubt;
    cause ??= clash(at(guesses, 0), ways[0].readings);
    guesses = guesses
      .flatMap((earlier) => ways.map(({ readings }) => merged([...earlier, ...readings])))
      .slice(0, MOST_GUESSES);
  }

  const readings = at(guesses, 0);
  if (readings.length === 0 && givesNetOnly(clauses)) throw new Refusal(GROSS_ONLY);
  if (readings.length === 0) return withoutHoles(parsed, teeOff, audience);
  const saved = readings.flatMap(({ marks }) => marks.map(({ hole }) => hole));
  if (holesToldOf(parsed).some((hole) => !saved.includes(hole)) && !hasNine) unread = PARTLY_READ;
  cause ??= unread ?? totalsDoubt(parsed, readings, audience) ?? nineDoubt(parsed, readings, audience);
  return cause === undefined ? { kind: "sure", readings, teeOff } : { kind: "unsure", cause, guesses };
}

/** For where nobody can be asked: refuses whatever is in doubt. */
export function surely<P>(understood: Understanding<P>): Sure<P> {
  if (understood.kind === "sure") return understood;
  throw new Refusal(understood.kind === "total" ? NEEDS_HOLES : understood.cause);
}

function teeOffIn({ clauses }: Parsed): number | undefined {
  const told = clauses.filter(
    ({ parts, end }) => end !== "?" && !hasRole(parts, "unreal", "otherScore", "unknown"),
  );
  return told.flatMap(({ parts }) => parts).find((part) => part.kind === "teeOff")?.hole;
}

/** After a whole nine, "with a birdie" names no hole because it is about one of those. */
function withoutComments(statements: readonly Statement[]): Statement[] {
  const isOrnament = ({ run, holes }: Statement): boolean => sizeOf(run) === 0 && !holes;
  if (!statements.some(({ run }) => sizeOf(run) >= 9))
    return statements.filter(
      (one, place) => !(isOrnament(one) && !one.people && statements[place - 1]?.holes),
    );
  const isBareNumber = ({ run, clause }: Statement): boolean =>
    clause.parts.length === 1 && run.items.every(({ score }) => score?.strokes);
  return statements.filter(
    (one) => (one.holes && one.holes.kind !== "nine") || sizeOf(one.run) > 2 || isBareNumber(one),
  );
}

interface Way<P> {
  readings: Reading<P>[];
  doubt?: string;
}

function waysToRead<P>(
  statement: Statement,
  all: readonly Statement[],
  parsed: Parsed,
  doubt: Doubt | undefined,
  audience: Audience<P>,
  sheetOf: (player: P) => Sheet,
): Way<P>[] {
  const { run, clause } = statement;
  const playersOf = (people: readonly Token[]): P[] => [
    ...new Set(people.flatMap((one) => commandMeantBy(one, parsed, audience))),
  ];
  const candidates = doubt?.whose
    ? possibleOwners(doubt.whose, playersOf, audience).map((one) => [one])
    : [statement.people ? playersOf(statement.people) : [audience.resolve(null)]];
  // "Lost a ball on 4, and made 7."
  const [mentioned, another] = parsed.loose.flatMap((label) =>
    label.kind === "holes" && label.holes.kind === "list" ? [label.holes] : [],
  );
  const borrowed = !statement.holes && sizeOf(run) === 1 && !another ? mentioned : undefined;
  const holes = statement.holes ?? borrowed ?? null;

  return candidates.flatMap((players) => {
    const isOneEach =
      players.length > 1 &&
      players.length === run.items.length &&
      (holes?.kind !== "list" || holes.numbers.length === 1) &&
      holes?.kind !== "range";
    const others = all.filter((one) => one.people && !one.holes && sizeOf(one.run) === 1);
    const nextHoles = new Set(
      [...players, ...others.flatMap(({ people }) => playersOf(people ?? []))].map((one) =>
        nextHole(audience.sheetOf(one)),
      ),
    );
    const isGroupsHole = (players.length > 1 || others.length > 1) && nextHoles.size === 1;
    const isPlainlyScores = sizeOf(run) === 2 && !isOneEach ? hasRole(clause.parts, "scored") : isGroupsHole;
    const marked = players.map((player, n): Marked[] => {
      const own: Run = isOneEach ? { ...run, items: [at(run.items, n)] } : run;
      try {
        return waysToMark(own, { holes, isPlainlyScores, isAlone: all.length === 1 }, sheetOf(player));
      } catch (error) {
        // What was in doubt anyway, and fits no hole, is talk; and one candidate's full card leaves the others.
        if (
          error instanceof Refusal &&
          doubt &&
          ((sizeOf(run) < (doubt.whose ? 3 : 9) && !corrects(clause.parts)) ||
            (candidates.length > 1 && players !== candidates[0]))
        )
          return [];
        throw error;
      }
    });
    const isNext =
      players.every((player) => nextHole(sheetOf(player)) === borrowed?.numbers[0]) &&
      borrowed?.numbers.length === 1 &&
      !parsed.clauses.some(({ parts }) => isWhereabouts(parts));
    const ways =
      players.length === 1
        ? at(marked, 0).map((one) => [one])
        : marked.every(([one]) => one)
          ? [marked.map((own) => at(own, 0))]
          : [];
    return ways.map((own) => ({
      readings: own.map(({ marks, assumed }, n) => ({ player: at(players, n), marks, assumed })),
      doubt:
        own.find((one) => one.doubt)?.doubt ??
        (borrowed && !isNext && !corrects(clause.parts) ? "Which hole?" : undefined),
    }));
  });
}

function clash<P>(earlier: readonly Reading<P>[], later: readonly Reading<P>[]): string | undefined {
  for (const { player, marks } of later) {
    const had = earlier.find((reading) => reading.player === player)?.marks ?? [];
    const twice = marks.find(({ hole, score }) =>
      had.some((mark) => mark.hole === hole && mark.score !== score),
    );
    if (twice)
      return `That gives two scores for hole ${twice.hole}. If one is somebody else's, put their name first.`;
  }
  return undefined;
}

/** One reading a player. A later mark on a hole replaces an earlier. */
function merged<P>(readings: readonly Reading<P>[]): Reading<P>[] {
  const byPlayer = new Map<P, Reading<P>>();
  for (const { player, marks, assumed } of readings) {
    const before = byPlayer.get(player);
    const kept = before?.marks.filter(({ hole }) => !marks.some((mark) => mark.hole === hole)) ?? [];
    byPlayer.set(player, {
      player,
      marks: [...kept, ...marks],
      assumed: assumed || (before?.assumed ?? false),
    });
  }
  return [...byPlayer.values()];
}

function totalsDoubt<P>(
  parsed: Parsed,
  readings: readonly Reading<P>[],
  audience: Audience<P>,
): string | undefined {
  for (const total of statedTotals(parsed, "total")) {
    const faults = readings.map(({ player, marks }) =>
      wrongTotal(total, marks, audience.sheetOf(player).card),
    );
    if (faults.every(Boolean)) return faults[0];
  }
  const sums = readings.map(({ marks }) => sum(marks.map(({ score }) => likelyScore(score) ?? 0)));
  const isNet =
    statedTotals(parsed, "netTotal").some((total) => sums.includes(total)) &&
    statedTotals(parsed, "total").length === 0;
  return isNet && !parsed.statements.some(({ run }) => run.totals.length > 0)
    ? "Those add up to the net total, and I take only gross scores."
    : undefined;
}

/** A nine that a remark mentions, and that is not the one assumed. */
function nineDoubt<P>(
  { loose, statements }: Parsed,
  readings: readonly Reading<P>[],
  audience: Audience<P>,
): string | undefined {
  const nines = loose.flatMap((label) =>
    label.kind === "holes" && label.holes.kind === "nine" ? label.holes.first : [],
  );
  const isOther = ({ player, marks }: Reading<P>): boolean =>
    statements.every(({ holes }) => !holes) &&
    audience.sheetOf(player).holes.length === 18 &&
    nines.some((first) => marks.every(({ hole }) => hole < first || hole >= first + 9));
  return readings.some(isOther) ? "Which nine? Put front or back first." : undefined;
}

function withoutHoles<P>(
  parsed: Parsed,
  teeOff: number | undefined,
  audience: Audience<P>,
): Understanding<P> {
  const given = givesScoreOtherwise(parsed);
  if (!given) return { kind: "sure", readings: [], teeOff };
  const parts = parsed.clauses.flatMap((clause) => clause.parts);
  const [person] = parts.flatMap((part) => (part.kind === "who" ? part.people : []));
  const player = (): P => (person ? at(commandMeantBy(person, parsed, audience), 0) : audience.resolve(null));
  if (given.total !== undefined && parts.some((part) => part.kind === "holes" && part.holes.kind === "list"))
    throw new Refusal(`${given.total} is not a score for a hole.`);
  // "Three pars", said of a card that is in already, is only a remark.
  const sheet = unlessRefused(() => audience.sheetOf(player()));
  const isIn = sheet && marksOf(sheet.card).length === sheet.holes.length;
  return isIn && given.total === undefined
    ? { kind: "sure", readings: [] }
    : { kind: "total", total: given.total, player };
}
