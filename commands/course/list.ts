import { sum } from "../../src/base/lists.js";
import { count } from "../../src/base/words.js";
import { defineCommand } from "../../src/bot/define-command.js";
import { course } from "../../src/bot/options.js";
import { type Block, bold, heading, paragraph, say } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { table } from "../../src/chat/table.js";
import type { Rating } from "../../src/golf/course.js";
import { showTenths } from "../../src/golf/tenths.js";
import { type CourseTee, coursesOf } from "../../src/league/courses.js";
import { withNextStep } from "../../src/views/next-step.js";

const showRating = ({ rating, slope }: Rating): string => `${showTenths(rating)}/${slope}`;

function details(tee: CourseTee): Block {
  const nines = [
    tee.front && `front ${showRating(tee.front)}`,
    tee.back && `back ${showRating(tee.back)}`,
    tee.women && "women",
  ];
  const ratings = [showRating(tee), ...nines].filter(Boolean).join(", ");
  return paragraph(
    bold(tee.name),
    ` ${ratings}\nPars ${tee.pars.join(" ")}\nIndexes ${tee.indexes.join(" ")}`,
  );
}

export default defineCommand({
  name: "course list",
  summary: "The league's courses and tees",
  access: "organiser",
  examples: ["", 'name:"Pine Hills"'],
  options: { name: optional(course("One course, hole by hole")) },
  run({ name }, { league }) {
    if (name) return { blocks: [heading(name[0].course), ...name.map(details)] };
    const courses = coursesOf(league);
    if (courses.length === 0) return withNextStep(say("There are no courses yet."), league);
    const rows = courses.flatMap((tees) => [
      "",
      tees[0].course,
      ...tees.map((tee) => [` ${tee.name}`, String(sum(tee.pars)), showRating(tee)]),
    ]);
    return {
      blocks: [
        heading(count(courses.length, "course")),
        table([{ title: "", align: "wide" }, { title: "Par" }, { title: "Rating" }], rows.slice(1)),
      ],
    };
  },
});
