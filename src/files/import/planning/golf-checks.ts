// Checks the rounds that an import would add against golf: a misread sheet gives scores that their players could not
// have made, or moves their handicap indexes a long way.
import { at, chunk, groupBy, median } from "../../../base/lists.js";
import { giveWay, paced } from "../../../base/paced.js";
import { count, list } from "../../../base/words.js";
import { grossOf } from "../../../golf/card.js";
import { layoutOf, type Rating, STANDARD_SLOPE } from "../../../golf/course.js";
import { showIndex, type Tenths } from "../../../golf/tenths.js";
import type { CourseTee } from "../../../league/courses/finding.js";
import { recordKeeper, type StoredRound, storedRounds } from "../../../league/handicaps/records.js";
import type { League } from "../../../league/league.js";
import type { Player } from "../../../league/people/roster.js";
import { listSome } from "../../sheets/sheet.js";
import { showPlace } from "../reading/source.js";
import { isNew } from "./match-players.js";
import type { PlannedRound } from "./plan-rounds.js";

const LARGE_MOVE: Tenths = 30;
const ROUNDS_A_TURN = 1000;
const MOST_NAMED = 5;
/**
 * A player's usual differential is about three over their index. An import warns if it is further below or
 * above the index than these limits.
 */
const FROM_INDEX = { below: 6, above: 18 };
/**
 * An import warns about a single round whose differential is this many strokes below the player's usual
 * differential.
 */
const FROM_USUAL = 22;

async function indexFrom(league: League, player: Player, tees: readonly CourseTee[], rounds: StoredRound[]) {
  const keep = recordKeeper(league, player, tees);
  let record = keep([]);
  await paced(chunk(rounds, ROUNDS_A_TURN), (some) => {
    record = keep(some);
  });
  return record.playing?.index;
}

function ratingOf({ tee, facts: { rating, slope, stretch } }: PlannedRound): Rating | null {
  return rating !== null && slope !== null ? { rating, slope } : tee && layoutOf(tee, stretch);
}

/** Returns roughly a round's score differential for eighteen holes, or none if holes are missing from its card. */
function differentials(round: PlannedRound): number[] {
  const { card, total, stretch } = round.facts;
  const [rated, nines] = [ratingOf(round), stretch === "both" ? 2 : 1];
  const gross = card ? card.filter(Boolean).length === 9 * nines && grossOf(card) : total;
  return gross && rated ? [((gross - rated.rating / 10) * STANDARD_SLOPE * 2) / rated.slope / nines] : [];
}

/** Names the tees of a course that the file or the organiser has given one and the same rating and slope. */
function sharedRatings(added: readonly PlannedRound[]): string[] {
  const away = added.filter(({ tee, facts }) => !tee && facts.awayTee).map(({ facts }) => facts);
  return [
    ...groupBy(away, ({ awayCourse, rating, slope }) => `${awayCourse} ${rating} ${slope}`).values(),
  ].flatMap((same) => {
    const tees = [...new Set(same.map(({ awayTee }) => awayTee ?? ""))];
    return tees.length > 1 ? `${list(tees)} at ${at(same, 0).awayCourse ?? "the course"}` : [];
  });
}

/** Returns a sentence for each way in which the rounds are hard to believe, naming the players. */
export async function golfWarnings(
  league: League,
  added: readonly PlannedRound[],
  tees: readonly CourseTee[],
): Promise<string[]> {
  const moves: { text: string; size: number }[] = [];
  const [low, high, odd]: [string[], string[], string[]] = [[], [], []];
  for (const [player, own] of groupBy(added, ({ player }) => player)) {
    await giveWay();
    const held = isNew(player) ? [] : storedRounds(league, player);
    const before =
      isNew(player) && player.startingIndex === null
        ? undefined
        : await indexFrom(league, player, tees, held);
    if (before !== undefined) {
      const coming = own.map(({ facts }, n) => ({ id: -n - 1, deleted: false, importId: null, ...facts }));
      const all = [...held, ...coming].sort((a, b) => (a.date < b.date ? -1 : Number(a.date > b.date)));
      const after = (await indexFrom(league, player, tees, all)) ?? before;
      const text = `${player.name} from ${showIndex(before)} to ${showIndex(after)}`;
      if (Math.abs(after - before) > LARGE_MOVE) moves.push({ text, size: Math.abs(after - before) });
    }
    const recent = own.slice(-ROUNDS_A_TURN);
    const played = recent.flatMap(differentials);
    if (played.length === 0) continue;
    const usual = median(played);
    const handicaps = recent.flatMap(({ handicap }) => handicap ?? []);
    const index = before === undefined ? (handicaps.length > 0 ? median(handicaps) : 5) : before / 10;
    // The median of only one or two rounds is less reliable than that of several, so more slack is allowed.
    const slack = played.length < 3 ? 4 : 0;
    if (usual < index - FROM_INDEX.below - slack) low.push(player.name);
    if (before !== undefined && usual > index + FROM_INDEX.above + slack) high.push(player.name);
    const [best] = recent.filter((round) => differentials(round).some((one) => one < usual - FROM_USUAL));
    if (best && played.length > 3) odd.push(`${player.name} (${showPlace(best)})`);
  }
  const moved = moves.sort((a, b) => b.size - a.size).map(({ text }) => text);
  const sentences: [string, string[]][] = [
    [`${count(moved.length, "index", "indexes")} would move by more than three`, moved],
    ["These players' scores are so low that they may be net, or for fewer holes", low],
    ["These players' scores are far higher than their index suggests", high],
    ["A round is far lower than the player's others, and may be for fewer holes", odd],
    ["Different tees seldom share a rating, as these do", sharedRatings(added)],
  ];
  return sentences.flatMap(([text, names]) =>
    names.length > 0 ? `${text}: ${listSome(names, MOST_NAMED)}.` : [],
  );
}
