// While work that spans many transactions is running, such as a large import, that league's new commands and
// jobs wait. Other leagues carry on, as do scores posted in a thread, which touch none of the same rows.
import { withSmallHeap } from "../base/frugal.js";
import { type Db, perDatabase } from "../db/db.js";
import type { League } from "./league.js";

const busy = perDatabase(() => new Map<number, Promise<unknown>>());

export function isBusy(db: Db, leagueId: number): boolean {
  return busy(db).has(leagueId);
}

export async function whenFree(db: Db, leagueId: number): Promise<void> {
  while (isBusy(db, leagueId)) await busy(db).get(leagueId);
}

export async function exclusively<T>({ db, id }: League, work: () => Promise<T>): Promise<T> {
  while (isBusy(db, id)) await whenFree(db, id);
  const result = withSmallHeap(work).finally(() => busy(db).delete(id));
  busy(db).set(
    id,
    result.catch(() => {}),
  );
  return result;
}
