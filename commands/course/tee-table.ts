// Renders the table of tees, and the notes about them, that the course commands share.

import { groupBy, sum } from "../../src/base/lists.js";
import { shorten } from "../../src/base/words.js";
import { formButton } from "../../src/chat/action-id.js";
import { type Block, button, type Message, messageWith, paragraph } from "../../src/chat/message.js";
import { table, wideColumn } from "../../src/chat/table.js";
import { showRating } from "../../src/golf/course.js";
import type { CourseTee } from "../../src/league/courses/finding.js";
import { beforeCorrection } from "../../src/league/courses/rerating.js";
import { type League, today } from "../../src/league/league.js";

const WIDTH = 32;
/** How many characters a tee's name may take in the table, beside its par and rating. */
const NAME_WIDTH = 18;

export const CORRECTION_FOLLOWS = "Rounds played there follow; a week that has its teams keeps its card.";

/**
 * Asks whether a correction that was just made to played tees is really a re-rating, since a correction also
 * changes earlier rounds.
 */
export function offerRerating(league: League, corrected: readonly CourseTee[]): Message {
  const fresh = corrected.filter((tee) => beforeCorrection(league, tee)?.at === league.now);
  const [tee, another] = fresh;
  if (!tee) return { blocks: [] };
  const values = { name: tee.course, ...(!another && { tee: tee.name }) };
  return messageWith(
    paragraph(
      "If the course has been re-rated, earlier rounds should keep the old figures. From when do the new ones hold?",
    ),
    button("From today", "course rerate", { ...values, from: today(league) }),
    formButton("From another day", { command: "course rerate", values }),
  );
}

export function ratingOrUnrated(tee: CourseTee): string {
  return tee.unrated ? "unrated" : showRating(tee);
}

/**
 * Wraps a long course name on to further lines rather than cutting it, since its end may be all that tells two
 * courses apart.
 */
function courseLines(name: string): string[] {
  return (name.match(new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)|\\S{${WIDTH}}`, "gu")) ?? []).map(String);
}

export function teeTable(tees: readonly CourseTee[]): Block {
  const rows = [...groupBy(tees, ({ course }) => course)].flatMap(([course, own]) => [
    "",
    ...courseLines(course),
    ...own.map((tee) => [` ${shorten(tee.name, NAME_WIDTH)}`, String(sum(tee.pars)), ratingOrUnrated(tee)]),
  ]);
  return table([wideColumn(), "Par", "Rating"], rows.slice(1));
}
