// The history of the records, and what else explains them, on its way into and out of a league's file.
import { and, eq, getTableColumns } from "drizzle-orm";
import { chunk } from "../../base/lists.js";
import { fullerRounds, players, recordChanges, rounds, weeks, withdrawals } from "../../db/schema/index.js";
import type { League } from "../../league/league.js";
import { historyOf } from "../../league/people/history.js";
import { isInLeague, type Step } from "../../league/staged.js";
import type { Archive } from "./format.js";
import { idIn, type Numbering } from "./numbering.js";

type Histories = Pick<Archive, "fuller" | "withdrawal" | "change">;

const ROWS_A_STEP = 100;

function changeRenumbered(change: Archive["change"][number], numbers: Numbering): Archive["change"][number] {
  return {
    ...change,
    playerId: change.playerId && idIn(numbers.players, change.playerId),
    teeId: change.teeId && idIn(numbers.tees, change.teeId),
    // Its round may have left with an import.
    roundId: change.roundId && (numbers.rounds.get(change.roundId) ?? null),
  };
}

export function historyRecords(league: League, numbers: Numbering): Histories {
  const { db, id } = league;
  const covered = db
    .select(getTableColumns(fullerRounds))
    .from(fullerRounds)
    .innerJoin(rounds, eq(rounds.id, fullerRounds.cardId))
    .innerJoin(players, eq(players.id, rounds.playerId))
    .where(and(eq(players.leagueId, id), isInLeague))
    .orderBy(fullerRounds.cardId)
    .all();
  const left = db
    .select({ date: weeks.date, ...getTableColumns(withdrawals) })
    .from(withdrawals)
    .innerJoin(weeks, eq(weeks.id, withdrawals.weekId))
    .where(and(eq(weeks.leagueId, id), eq(weeks.state, "paired")))
    .orderBy(weeks.date, withdrawals.playerId)
    .all();
  return {
    fuller: covered.map(({ cardId, roundId }) => ({
      cardId: idIn(numbers.rounds, cardId),
      roundId: idIn(numbers.rounds, roundId),
    })),
    withdrawal: left.map((row) => ({
      ...row,
      playerId: idIn(numbers.players, row.playerId),
      teeId: idIn(numbers.tees, row.teeId),
    })),
    change: historyOf(league, {})
      .reverse()
      .map((line) => changeRenumbered({ ...line, author: line.by }, numbers)),
  };
}

/** They follow the steps that write the weeks, by when `numbers` is full. */
export function historySteps(
  { db, id: leagueId }: League,
  importId: number,
  { fuller, withdrawal, change }: Histories,
  numbers: Numbering,
): Step[] {
  const inSteps = <T>(records: readonly T[], write: (record: T) => void): Step[] =>
    chunk(records, ROWS_A_STEP).map((some) => () => some.forEach(write));
  return [
    ...inSteps(fuller, ({ cardId, roundId }) =>
      db
        .insert(fullerRounds)
        .values({ cardId: idIn(numbers.rounds, cardId), roundId: idIn(numbers.rounds, roundId) })
        .run(),
    ),
    ...inSteps(withdrawal, ({ date, playerId, teeId, figures }) => {
      const its = and(eq(weeks.importId, importId), eq(weeks.date, date), eq(weeks.state, "paired"));
      const ids = { playerId: idIn(numbers.players, playerId), teeId: idIn(numbers.tees, teeId) };
      for (const { weekId } of db.select({ weekId: weeks.id }).from(weeks).where(its).all())
        db.insert(withdrawals)
          .values({ weekId, figures, ...ids })
          .run();
    }),
    ...chunk(change, ROWS_A_STEP).map((some) => () => {
      const rows = some.map((one) => ({ leagueId, importId, ...changeRenumbered(one, numbers) }));
      db.insert(recordChanges).values(rows).run();
    }),
  ];
}
