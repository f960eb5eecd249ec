// What the course commands show of tees.
import { groupBy, sum } from "../../src/base/lists.js";
import { shorten } from "../../src/base/words.js";
import type { Block } from "../../src/chat/message.js";
import { table } from "../../src/chat/table.js";
import { showRating } from "../../src/golf/course.js";
import type { CourseTee } from "../../src/league/courses/finding.js";

const WIDTH = 32;
/** What is left beside the par and the rating. */
const NAME_WIDTH = 18;

export const CORRECTION_FOLLOWS = "Rounds played there follow; a week that has its teams keeps its card.";

export function ratingOrUnrated(tee: CourseTee): string {
  return tee.unrated ? "unrated" : showRating(tee);
}

/** A long name runs on to further lines, since its end may be all that tells two courses apart. */
function courseLines(name: string): string[] {
  return (name.match(new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)|\\S{${WIDTH}}`, "gu")) ?? []).map(String);
}

export function teeTable(tees: readonly CourseTee[]): Block {
  const rows = [...groupBy(tees, ({ course }) => course)].flatMap(([course, own]) => [
    "",
    ...courseLines(course),
    ...own.map((tee) => [` ${shorten(tee.name, NAME_WIDTH)}`, String(sum(tee.pars)), ratingOrUnrated(tee)]),
  ]);
  return table([{ title: "", align: "wide" }, { title: "Par" }, { title: "Rating" }], rows.slice(1));
}
