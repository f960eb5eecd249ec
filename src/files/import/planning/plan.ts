// Works out what a file of rounds, players or courses would add to a league. Planning writes nothing.

import { showDate } from "../../../base/dates.js";
import { groupBy } from "../../../base/lists.js";
import { asName } from "../../../base/names.js";
import { paced } from "../../../base/paced.js";
import { Refusal } from "../../../base/refusal.js";
import { count } from "../../../base/words.js";
import type { CourseTee } from "../../../league/courses/finding.js";
import type { League } from "../../../league/league.js";
import type { Caller } from "../../../league/people/accounts.js";
import { everyone, type Player } from "../../../league/people/roster.js";
import { UNRATED_MEANS } from "../../scorecard/printed-tee.js";
import type { Ask } from "../reading/answers.js";
import type { Fault, Hints, Part, Source, SourcePlayer } from "../reading/source.js";
import { refusalOf } from "../reading/source.js";
import { golfWarnings } from "./golf-checks.js";
import {
  checkNewcomers,
  type Filled,
  fillBlankDetails,
  isNew,
  nearMisses,
  playerMatcher,
} from "./match-players.js";
import { knownTeesOf } from "./match-tees.js";
import { planRounds, type RoundsPlan } from "./plan-rounds.js";
import type { SidesPlan } from "./plan-teams.js";
import { planSides } from "./plan-teams.js";
import type { AnswerLog } from "./remembered.js";
import { teeNamer } from "./venues.js";

export interface Plan {
  kind: "rows";
  players: {
    added: Player[];
    matched: Player[];
    /** The indexes and tees that the file fills in for players who had none. */
    filled: Filled[];
    /** The matched players for whom the file has a different index or tee. */
    differing: Player[];
    nearMisses: { name: string; like: string }[];
    /** The person who is importing, if the file names nobody and the rounds are taken as theirs. */
    self: Player | null;
  };
  tees: { added: CourseTee[]; held: CourseTee[]; differing: CourseTee[] };
  rounds: Pick<RoundsPlan, "added" | "held" | "doubled">;
  sides: Pick<SidesPlan, "teams" | "nights" | "held" | "differing">;
  emptyCards: number;
  /** The rows that cannot be used, in the file's order. */
  faults: Fault[];
  notes: string[];
  warnings: string[];
  /** How each table of the file was read. */
  parts: Part[];
  /** The questions for the organiser. Each is listed once, however many sheets raise it. */
  asks: Ask[];
  /** The answers that the plan relies on. `recalled` has the keys of those that came from earlier imports. */
  answers: Record<string, string>;
  recalled: string[];
}

const MOST_NOTES = 25;
const MOST_WARNINGS = 5;

export async function planImport(
  league: League,
  caller: Caller,
  source: Source,
  hints: Hints & { answers: AnswerLog },
): Promise<Plan> {
  const known = everyone(league);
  const notes = new Set(source.notes);
  const playerNamed = playerMatcher(league, known, notes);
  const isNameless = source.rounds.some(({ player }) => player === null);
  const self = isNameless ? importer(caller, known, playerNamed) : null;
  const knownTees = await knownTeesOf(league, source, notes);
  const tees = [...knownTees.courses.values()].flat();
  const newTees = tees.filter(isNew);
  checkNewcomers(newTees, "new tee");

  const teeNamed = teeNamer(tees, notes);
  const faults = [...source.faults, ...knownTees.faults];
  const listed: [SourcePlayer, Player][] = [];
  const filled: Filled[] = [];
  const differing: Player[] = [];
  await paced(source.players, (row) => {
    const refusal = refusalOf(() => {
      const player = playerNamed(row.name);
      const outcome = fillBlankDetails(player, { ...row, tee: row.tee && teeNamed(row.tee) });
      listed.push([row, player]);
      if (outcome.filled) filled.push(outcome.filled);
      if (outcome.differs) differing.push(player);
    });
    if (refusal) faults.push({ sheet: row.sheet, line: row.line, cause: refusal.message });
  });

  const playerOf = (name: string | null): Player => (name === null && self ? self : playerNamed(name ?? ""));
  const rounds = await planRounds(source, { league, hints, knownTees, playerOf, notes });
  const players = [...new Set([...listed.map(([, player]) => player), ...rounds.players])];
  const added = players.filter(isNew);
  checkNewcomers(added, "new player");
  if (rounds.added.length > 0 && source.rounds.some(({ sub }) => sub)) {
    notes.add(
      "A sub's rounds go into their own record. To keep a sub out of the standings, make them a guest.",
    );
  }
  const roster = known.filter(({ removed }) => !removed);
  const sides = await planSides(league, listed, source.fixtures, [...roster, ...added]);
  const unlikely = await golfWarnings(league, rounds.added, tees);
  if (newTees.some(({ unrated }) => unrated) && notes.delete(UNRATED_MEANS))
    unlikely.push(`A course has no rating. ${UNRATED_MEANS}`);
  const asks = [...source.asks, ...rounds.asks, ...sides.asks];
  return {
    kind: "rows",
    players: {
      added,
      matched: players.filter((player) => !isNew(player)),
      filled,
      differing,
      nearMisses: await nearMisses(added, roster),
      self: self && rounds.players.has(self) ? self : null,
    },
    tees: {
      added: newTees.sort((a, b) => b.id - a.id),
      held: [...knownTees.held],
      differing: [...knownTees.differing],
    },
    rounds,
    sides,
    emptyCards: source.skipped.length,
    faults: inOrder(faults.concat(rounds.faults, sides.faults)),
    notes: [...notes].slice(0, MOST_NOTES),
    warnings: unlikely.concat(rivalWarning(rounds), source.warnings, sides.warnings.slice(0, MOST_WARNINGS)),
    parts: source.parts,
    asks: [...new Map(asks.map((ask) => [ask.question, ask])).values()],
    answers: hints.answers.used,
    recalled: [...hints.answers.recalled],
  };
}

function importer(
  { player, person }: Caller,
  known: readonly Player[],
  playerNamed: (name: string) => Player,
): Player {
  const own = known.find(({ id }) => id === player?.id);
  const named = playerNamed(own?.name ?? asName(person.name));
  if (own ? named.id === own.id : isNew(named)) return named;
  throw new Refusal(
    `The file names no player, and the record of ${named.name} is not tied to your account. Say whose rounds these are.`,
    `import player:"${named.name}"`,
  );
}

function inOrder(faults: Fault[]): Fault[] {
  return [...groupBy(faults, ({ sheet }) => sheet).values()].flatMap((own) =>
    own.sort((a, b) => a.line - b.line),
  );
}

function rivalWarning({ rivals }: RoundsPlan): string[] {
  const [first] = rivals;
  if (!first) return [];
  const others =
    rivals.length > 1 ? `, and ${count(rivals.length - 1, "more row is", "more rows are")} like that` : "";
  return [
    `${first.player.name} already has another score on ${showDate(first.facts.date, true)}${others}. Both will count. To replace an earlier import, undo that first.`,
  ];
}
