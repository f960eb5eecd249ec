import { showDate } from "../../src/base/dates.js";
import { count } from "../../src/base/words.js";
import { type Block, bold, heading, note, paragraph, say } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { course } from "../../src/dispatch/options/common.js";
import { UNRATED_MEANS } from "../../src/files/scorecard/printed-tee.js";
import { showRating } from "../../src/golf/course.js";
import { type CourseTee, coursesOf } from "../../src/league/courses/finding.js";
import { withNextStep } from "../../src/views/setup/next-step.js";
import { ratingOrUnrated, teeTable } from "./tee-table.js";

function details(tee: CourseTee): Block {
  const nines = tee.unrated
    ? []
    : [tee.front && `front ${showRating(tee.front)}`, tee.back && `back ${showRating(tee.back)}`];
  const ratings = [ratingOrUnrated(tee), ...nines, tee.women && "women"].filter(Boolean).join(", ");
  const earlier = tee.earlier
    .toReversed()
    .map((card) => `\nBefore ${showDate(card.until, true)}: ${ratingOrUnrated({ ...tee, ...card })}`);
  return paragraph(
    bold(tee.name),
    ` ${ratings}\nPars ${tee.pars.join(" ")}\nIndexes ${tee.indexes.join(" ")}`,
    ...earlier,
  );
}

function unratedNote(tees: readonly CourseTee[]): Block[] {
  return tees.some(({ unrated }) => unrated) ? [note(UNRATED_MEANS)] : [];
}

export default defineCommand({
  name: "course list",
  summary: "The league's courses and tees",
  access: "organiser",
  spoken: { called: "course, course info, pars, what slope, what rating", offer: "The courses", looks: true },
  examples: ["", 'name:"Pine Hills"'],
  options: { name: optional(course("One course, hole by hole")) },
  run({ name }, { league }) {
    if (name) return { blocks: [heading(name[0].course), ...name.map(details), ...unratedNote(name)] };
    const courses = coursesOf(league);
    if (courses.length === 0) return withNextStep(say("There are no courses yet."), league);
    const tees = courses.flat();
    return { blocks: [heading(count(courses.length, "course")), teeTable(tees), ...unratedNote(tees)] };
  },
});
