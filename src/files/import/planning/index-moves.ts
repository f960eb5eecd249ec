// Finds the handicap indexes that an import would move a long way, which is often the plainest sign of a misread
// sheet.
import { chunk, groupBy } from "../../../base/lists.js";
import { paced } from "../../../base/paced.js";
import type { Tenths } from "../../../golf/tenths.js";
import type { CourseTee } from "../../../league/courses/finding.js";
import { recordKeeper, type StoredRound, storedRounds } from "../../../league/handicaps/records.js";
import type { League } from "../../../league/league.js";
import type { Player } from "../../../league/people/roster.js";
import { isNew } from "./match-players.js";
import type { RoundsPlan } from "./plan-rounds.js";

export interface IndexMove {
  name: string;
  before: Tenths;
  after: Tenths;
}

const LARGE_MOVE: Tenths = 30;
const ROUNDS_A_TURN = 1000;

async function indexFrom(league: League, player: Player, tees: readonly CourseTee[], rounds: StoredRound[]) {
  const keep = recordKeeper(league, player, tees);
  let record = keep([]);
  await paced(chunk(rounds, ROUNDS_A_TURN), (some) => {
    record = keep(some);
  });
  return record.playing?.index;
}

/** Lists the indexes that would move by more than three strokes, the largest move first. */
export async function largeMoves(
  league: League,
  added: RoundsPlan["added"],
  tees: readonly CourseTee[],
): Promise<IndexMove[]> {
  const moves: IndexMove[] = [];
  const comparable = added.filter(({ player }) => !isNew(player) || player.startingIndex !== null);
  for (const [player, own] of groupBy(comparable, ({ player }) => player)) {
    const held = isNew(player) ? [] : storedRounds(league, player);
    const before = await indexFrom(league, player, tees, held);
    if (before === undefined) continue;
    const coming = own.map(({ facts }, n) => ({ id: -n - 1, deleted: false, importId: null, ...facts }));
    const all = [...held, ...coming].sort((a, b) => (a.date < b.date ? -1 : Number(a.date > b.date)));
    const after = (await indexFrom(league, player, tees, all)) ?? before;
    if (Math.abs(after - before) > LARGE_MOVE) moves.push({ name: player.name, before, after });
  }
  return moves.sort((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before));
}
