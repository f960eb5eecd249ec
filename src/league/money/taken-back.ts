// Telling a player, and the organisers, when a correction takes back winnings that have been paid out.

import { and, eq } from "drizzle-orm";
import type { IsoDate } from "../../base/dates.js";
import { paced } from "../../base/paced.js";
import { transact } from "../../db/db.js";
import { moneyEntries } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { playerLookup, referenceTo } from "../people/roster.js";
import { notify } from "../posts.js";
import { weeksIn } from "../week/finding.js";
import { balanceOf, booksOf, eachLine, type Line } from "./books.js";
import { currencyIn } from "./currency.js";
import { type MoneyEntry, moneyEntriesOf, standingRows } from "./entries.js";

const isWinnings = ({ kind }: Line): boolean => kind === "won" || kind === "refund";

function winningsThrough(lines: readonly Line[], through: IsoDate): number {
  return balanceOf(lines.filter((line) => isWinnings(line) && line.date <= through));
}

/**
 * Returns the total that a player has won so far, and up to which date. A payout stores this, so that a later
 * correction that lowers it can be noticed.
 */
export function basisOf(lines: readonly Line[]): MoneyEntry["basis"] {
  const through = lines.findLast(isWinnings)?.date;
  return through ? { through, winnings: winningsThrough(lines, through) } : null;
}

/**
 * Posts a notice, once, when a player's winnings have fallen below what they were at their latest payout. The
 * check waits while a week is reopened, since its winnings return when it closes. The notice is public, so it
 * gives the winnings and not the balance.
 */
export async function tellOfWinningsTakenBack(league: League): Promise<void> {
  const payouts = standingRows(moneyEntriesOf(league)).filter(({ basis }) => basis);
  const anyReopened = (): boolean => weeksIn(league, "paired").some(({ reopenedAt }) => reopenedAt !== null);
  if (payouts.length === 0 || anyReopened()) return;
  const latest = new Map(payouts.map((payout) => [payout.playerId, payout]));
  const ledgers = new Map<number, Line[]>([...latest.keys()].map((id) => [id, []]));
  await eachLine(await booksOf(league), (line) => ledgers.get(line.playerId)?.push(line));
  if (anyReopened()) return;
  await paced(latest.values(), ({ id, playerId, basis }) => {
    if (!basis) return;
    const lines = ledgers.get(playerId) ?? [];
    const winnings = winningsThrough(lines, basis.through);
    if (winnings === basis.winnings) return;
    const isOverpaid =
      balanceOf(lines.filter(({ date, from }) => "entry" in from || date <= basis.through)) < 0;
    transact(league.db, () => {
      // This check runs once for each of the league's channels, so only the run that updates the row posts
      // the notice.
      const { changes } = league.db
        .update(moneyEntries)
        .set({ basis: { ...basis, winnings } })
        .where(
          and(eq(moneyEntries.id, id), eq(moneyEntries.playerId, playerId), eq(moneyEntries.basis, basis)),
        )
        .run();
      if (changes === 0 || winnings > basis.winnings || !isOverpaid) return;
      const player = playerLookup(league)(playerId);
      notify(league, {
        text: `A correction has lowered ${player.name}'s winnings by ${currencyIn(league).show(basis.winnings - winnings)}, after a payout to them. Their statement shows it.`,
        to: [playerId],
        organisersToo: true,
        answers: [
          { label: "See the statement", command: "money show", values: { player: referenceTo(player) } },
        ],
      });
    });
  });
}
