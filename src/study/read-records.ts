// Turns the files that `import` reads into each player's rounds, for a study.
import { groupBy } from "../base/lists.js";
import { fold } from "../base/names.js";
import type { Source, SourceRound, SourceTee } from "../files/import/reading/source.js";
import type { Round } from "../golf/handicap/round.js";
import { hasHoles } from "./golfers.js";

export interface Records {
  /**
   * Each player's rounds, in the order of the players' names. Rounds with only a total are included, since they
   * count towards an index.
   */
  records: Round[][];
  /** How many cards were from a course or tee that the files do not describe. */
  withoutTee: number;
}

export function recordsOf(sources: readonly Source[]): Records {
  const tees = sources.flatMap((source) => source.tees);
  const courses = groupBy(tees, ({ course }) => fold(course));
  const teeOf = ({ course, tee }: SourceRound): SourceTee | undefined => {
    const candidates = course === null && courses.size === 1 ? tees : (courses.get(fold(course ?? "")) ?? []);
    // A round that names no tee is taken to be from the course's first, as in a league.
    return candidates.findLast(({ name }) => fold(name) === fold(tee ?? candidates[0]?.name ?? ""));
  };

  const rows = sources.flatMap((source) => source.rounds);
  const placed = rows.flatMap((row) => {
    const { player, date, stretch, card, rating, pcc } = row;
    const tee = teeOf(row)?.tee ?? null;
    if (!stretch || !(tee || rating)) return [];
    const total = card && tee ? null : (row.adjusted ?? row.total);
    return [{ name: fold(player ?? ""), round: { date, stretch, card, total, tee, rating, pcc } }];
  });
  return {
    records: [...groupBy(placed, ({ name }) => name)]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, rows]) => rows.map(({ round }) => round).sort((a, b) => a.date.localeCompare(b.date))),
    withoutTee: rows.filter(({ card }) => card).length - placed.filter(({ round }) => hasHoles(round)).length,
  };
}
