// Counts a round once when a workbook has it twice: hole by hole and in a summary, say. Asks when the two disagree.
import { at, groupBy } from "../../../../base/lists.js";
import { paced } from "../../../../base/paced.js";
import { count, quote } from "../../../../base/words.js";
import { grossOf } from "../../../../golf/card.js";
import { answerKey } from "../answers.js";
import { type FileReading, leaveOut } from "../rows/file-reading.js";
import type { Part, SourceRound } from "../source.js";

/**
 * At most this many of a player's rounds on one day are compared, so that a file of one date never takes quadratic
 * time.
 */
const MOST_COMPARED = 12;
const MOST_ASKED = 2;

function totalOf({ card, total, adjusted }: SourceRound): number | null {
  return card ? grossOf(card) : (total ?? adjusted);
}

function mayBeOne(a: SourceRound, b: SourceRound): boolean {
  return (["stretch", "course"] as const).every((key) => a[key] === b[key] || !a[key] || !b[key]);
}

function isSame(a: SourceRound, b: SourceRound): boolean {
  return mayBeOne(a, b) && (a.card && b.card ? a.card.join() === b.card.join() : totalOf(a) === totalOf(b));
}

/** Names a part of the file as the preview's menu of tables does. */
function nameOf(parts: readonly Part[], place: number): string {
  const { name } = at(parts, place);
  if (!name) return `table ${place + 1}`;
  return parts.some((other, n) => n !== place && other.name === name)
    ? `table ${place + 1} (${name})`
    : quote(name);
}

/** Asks which of two sheets has the gross scores, if they disagree about most of the smaller sheet's rounds. */
function askWhich(reading: FileReading, clashes: [SourceRound, SourceRound][]): void {
  const sizes = groupBy(reading.rounds, ({ part }) => part);
  const waiting = new Map<SourceRound, string>();
  let asked = 0;
  for (const pairs of groupBy(clashes, ([a, b]) => `${a.part} ${b.part}`).values()) {
    const places = at(pairs, 0).map(({ part }) => part);
    const parts = places.map((place) => at(reading.parts, place));
    const names = places.map((place) => nameOf(reading.parts, place));
    const key = answerKey("both", ...parts.map((part) => part.key));
    if (reading.hints.answers?.get(key)) continue;
    const what = `${names.join(" and ")} have different scores for the same player and day`;
    if (pairs.length * 2 <= Math.min(...places.map((place) => sizes.get(place)?.length ?? 0))) {
      reading.warnings.add(`${what}, ${count(pairs.length, "time")}. Each counts as two rounds.`);
      continue;
    }
    for (const round of pairs.flat()) waiting.set(round, `${what}.`);
    if (++asked > MOST_ASKED) continue;
    const only = names.map((name, n) => ({
      label: `Use ${name}`,
      answers: { [at(parts, 1 - n).key]: "skip" },
    }));
    reading.asks.push({
      question: `${what}. Which are the gross scores?`,
      choices: [...only, { label: "Both are", answers: { [key]: "both" } }],
    });
  }
  leaveOut(reading, (round) => waiting.get(round), true);
}

/** Keeps one copy of a round that is on two sheets, preferring the copy that has the holes. A list of matches may have a round twice too. */
export async function settleOverlaps(reading: FileReading): Promise<void> {
  const isOfMatches = ({ part }: SourceRound): boolean => reading.parts[part]?.across === "sides";
  if (
    !reading.rounds.some(isOfMatches) &&
    reading.rounds.every(({ part }) => part === reading.rounds[0]?.part)
  )
    return;
  const repeats = new Set<SourceRound>();
  const clashes: [SourceRound, SourceRound][] = [];
  await paced(groupBy(reading.rounds, ({ player, date }) => `${date} ${player}`).values(), (day) => {
    // A kept round cancels at most one round from each other sheet, so two equal rounds on one sheet stay two.
    const kept = new Map<SourceRound, Set<number>>();
    for (const round of day.slice(0, MOST_COMPARED).sort((a, b) => Number(!a.card) - Number(!b.card))) {
      const open = [...kept].filter(([, parts]) => !parts.has(round.part));
      const [twin, parts] =
        (isOfMatches(round) ? [...kept] : open).find(([other]) => isSame(other, round)) ?? [];
      if (twin) {
        parts?.add(round.part);
        repeats.add(round);
        twin.course ??= round.course;
        twin.tee ??= round.tee;
        if (twin.stretch === round.stretch) twin.rating ??= round.rating;
        continue;
      }
      const [rival] = open.find(([other]) => mayBeOne(other, round)) ?? [];
      if (rival) clashes.push([rival, round]);
      kept.set(round, new Set([round.part]));
    }
  });
  reading.rounds = reading.rounds.filter((round) => !repeats.has(round));
  const twice = count(repeats.size, "round is", "rounds are");
  if (repeats.size > 0) reading.notes.add(`${twice} in the file twice, and counted once.`);
  askWhich(reading, clashes);
}
