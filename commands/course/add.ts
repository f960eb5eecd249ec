import { sum } from "../../src/base/lists.js";
import { Refusal } from "../../src/base/refusal.js";
import { quote } from "../../src/base/words.js";
import { defineCommand } from "../../src/bot/define-command.js";
import { courseName, name, rating, withSlope } from "../../src/bot/options.js";
import { paragraph } from "../../src/chat/message.js";
import { flag, integer, optional, text } from "../../src/chat/option.js";
import { readSlope } from "../../src/golf/figures.js";
import { showTenths } from "../../src/golf/tenths.js";
import { ADD_COURSE, saveTee } from "../../src/league/courses.js";
import { withNextStep } from "../../src/views/next-step.js";

function readNumbers(typed: string): number[] {
  const parts = typed.split(/[\s,;/-]+/).filter(Boolean);
  const odd = parts.find((part) => !/^\d+$/.test(part));
  if (odd !== undefined)
    throw new Refusal(`${quote(odd)} is not a number. Give one for each hole, with spaces between.`);
  return parts.map(Number);
}

export default defineCommand({
  name: "course add",
  summary: "Add a tee from the scorecard, or correct it",
  access: "organiser",
  examples: [ADD_COURSE.replace("course add ", "")],
  options: {
    name: courseName("The course's name"),
    tee: name("The tee's name, such as White", "White"),
    rating: rating("Course rating, such as 70.4", "70.4/128"),
    slope: optional(integer("Slope, unless the rating has it: 70.4/128", readSlope)),
    pars: text(
      "Each hole's par, 9 or 18 of them",
      (typed) => readNumbers(typed.replace(/\d(?=\d)/g, "$& ")),
      "4 5 3 4 4 4 4 3 5 4 4 3 5 4 4 3 5 4",
    ),
    indexes: text(
      "Each hole's stroke index (handicap)",
      readNumbers,
      "7 3 17 1 11 5 15 13 9 8 4 18 2 12 6 16 10 14",
    ),
    front: optional(rating("The front nine's rating/slope", "35.1/127")),
    back: optional(rating("The back nine's rating/slope", "35.3/129")),
    women: flag("A women's rating"),
  },
  form: {
    title: "Add a course",
    fields: {
      name: "Course",
      tee: "Tee",
      rating: "Rating/slope",
      pars: "Pars, hole by hole",
      indexes: "Stroke indexes, hole by hole",
    },
  },
  run({ name, tee: teeName, rating, slope, pars, indexes, front, back, women }, { league }) {
    const whole = withSlope(rating, slope);
    const ofNine = (nine: typeof front) => nine && { rating: nine.rating, slope: nine.slope ?? whole.slope };
    const { tee, corrected } = saveTee(league, name, teeName, {
      ...whole,
      pars,
      indexes,
      front: ofNine(front),
      back: ofNine(back),
      women,
    });
    const summary = `${tee.course} (${tee.name}): ${pars.length} holes, par ${sum(pars)}, ${showTenths(tee.rating)}/${tee.slope}.`;
    if (corrected)
      return {
        blocks: [
          paragraph(
            `Corrected ${summary} Rounds played from it follow; a week that has its teams keeps its card.`,
          ),
        ],
      };
    return withNextStep({ blocks: [paragraph(`Added ${summary}`)] }, league);
  },
});
