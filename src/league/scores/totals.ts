// A total in place of a card, in a week where nothing needs the holes.

import { Refusal } from "../../base/refusal.js";
import { readings, scoreChanges } from "../../db/schema/index.js";
import { grossOf, marksOf } from "../../golf/card.js";
import type { League } from "../league.js";
import type { Caller } from "../people/accounts.js";
import type { Player } from "../people/roster.js";
import { announce } from "../posts.js";
import { cardFrom, layersOf, totalsOf } from "../weeks/cards.js";
import type { Entry } from "../weeks/entries.js";
import { layoutFor, requireEntry } from "../weeks/entries.js";
import type { PairedWeek } from "../weeks/finding.js";
import { byCommand } from "./entering.js";

/** Strokes a hole under and over par beyond which a total is surely a slip. */
const BEST_PER_HOLE = 1;
const WORST_PER_HOLE = 7;

/** Refuses a total that nobody has played, or that the player's own card belies. */
function checkTotal(league: League, week: PairedWeek, entry: Entry & { name: string }, total: number): void {
  const { holes, par } = layoutFor(week, entry);
  const over = (total - par) / holes.length;
  if (over < -BEST_PER_HOLE || over > WORST_PER_HOLE)
    throw new Refusal(
      `${total} is too ${over < 0 ? "low" : "high"} for ${holes.length} holes of par ${par}.`,
    );
  const card = cardFrom(layersOf(league, entry));
  if (marksOf(card).length === holes.length && grossOf(card) !== total)
    throw new Refusal(
      `${entry.name} has every hole in already, and they do not make ${total}. Correct the hole that is wrong, as in 7: 5.`,
    );
}

export function enterTotal(
  league: League,
  week: PairedWeek,
  caller: Caller,
  player: Player,
  total: number,
): void {
  const { db, now } = league;
  byCommand(league, week, caller, String(total), ({ id: messageId }) => {
    const entry = requireEntry(league, week, player);
    checkTotal(league, week, { ...entry, name: player.name }, total);
    const changes = [{ hole: 0, from: totalsOf(league, week).get(entry.id) ?? null, to: total }];
    db.insert(readings).values({ messageId, entryId: entry.id, marks: [], total }).run();
    db.insert(scoreChanges).values({ messageId, entryId: entry.id, how: "posted", at: now, changes }).run();
    announce(league, "board", week);
  });
}
