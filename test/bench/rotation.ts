// How near rotate:all comes to the fewest repeats possible, and how long a large draw takes: `npx tsx test/bench/rotation.ts`.
import { mean, range } from "../../src/base/lists.js";
import { pairsOf, playSeason, timesPartnered } from "../fairness/seasons.js";

const SEASONS = 40;

for (const [players, size, weeks, away] of [
  [16, 2, 15, 0],
  [16, 4, 5, 0],
  [16, 2, 15, 0.2],
  [16, 2, 20, 0.2],
  [16, 2, 30, 0.2],
  [16, 4, 15, 0.2],
]) {
  const [repeats, floors] = [[], []];
  for (const seed of range(1, SEASONS + 1)) {
    const season = await playSeason({ players, size, weeks, seed, away });
    const played = season.flatMap(pairsOf).length;
    repeats.push(played - timesPartnered(season).size);
    // No draw, even with hindsight, can do better than to use every possible pair once.
    floors.push(Math.max(0, played - (players * (players - 1)) / 2));
  }
  const atFloor = repeats.filter((count, n) => count === floors[n]).length;
  console.log(
    `${players} in ${size}s, ${weeks} weeks, ${100 * away}% away: ${mean(repeats).toFixed(2)} repeats, floor ${mean(floors).toFixed(2)}, at the floor in ${atFloor} of ${SEASONS}`,
  );
}
for (const size of [2, 4]) {
  const times = [];
  await playSeason({ players: 144, size, weeks: 30, seed: 1, timed: (ms) => times.push(ms) });
  console.log(`144 in ${size}s: the slowest of 30 draws took ${Math.round(Math.max(...times))} ms`);
}
