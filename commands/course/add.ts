// `course add` saves one tee from typed pars, stroke indexes and ratings, or corrects a tee that the league
// already has.

import { at, sum } from "../../src/base/lists.js";
import { Refusal } from "../../src/base/refusal.js";
import { count, quote } from "../../src/base/words.js";
import { messageWith, paragraph } from "../../src/chat/message.js";
import { flag, integer, optional, text } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { courseName, name, rating, withSlope } from "../../src/dispatch/options/common.js";
import { readNineNames, saysUnrated } from "../../src/files/import/reading/cells/scores-and-ratings.js";
import { inCardOrder, playableTees } from "../../src/files/scorecard/printed-tee.js";
import { ratesNine } from "../../src/golf/course.js";
import { readSlope } from "../../src/golf/figures.js";
import { ADD_COURSE } from "../../src/league/courses/finding.js";
import { saveTee } from "../../src/league/courses/saving.js";
import { withNextStep } from "../../src/views/setup/next-step.js";
import { CORRECTION_FOLLOWS, offerRerating, ratingOrUnrated, teeTable } from "./tee-table.js";

const oneRating = rating("Such as 70.4, or none if unrated", "70.4/128");

/**
 * Reads the typed ratings: none for an unrated course, one for the whole course, or one for each nine (with 27
 * holes, for each pair of nines).
 */
function readRatings(typed: string) {
  if (saysUnrated(typed)) return [];
  const several = typed.match(/[\d.]+ ?\/ ?\d+/g) ?? [];
  return (several.length > 1 ? several : [typed]).map((one) => oneRating.read(one, undefined));
}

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
  spoken: { called: "add tee", offer: ["Add the course {name}", "Add a course"] },
  examples: [ADD_COURSE.replace("course add ", "")],
  options: {
    name: courseName("The course's name"),
    tee: name("The tee's name, such as White", "White"),
    rating: { ...oneRating, read: readRatings },
    slope: optional(integer("Slope, unless the rating has it: 70.4/128", readSlope)),
    pars: text(
      "Each hole's par: 9, 18 or 27",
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
    nines: optional(text("Names of three nines", readNineNames)),
  },
  form: {
    title: "Add a course",
    fields: {
      name: "Course",
      tee: "Tee",
      rating: "Rating/slope, or none",
      pars: "Pars, hole by hole",
      indexes: "Stroke indexes, hole by hole",
    },
  },
  run({ name, tee: teeName, rating, slope, pars, indexes, front, back, women, nines }, { league }) {
    if (rating.length === 0 && (slope || front || back))
      throw new Refusal("An unrated course has no slope, and no rating for either nine.");
    if (nines && pars.length !== 27)
      throw new Refusal(`Three nines have 27 pars, and here there are ${pars.length}.`);
    const eachRated = pars.length === 27 || rating.every((one) => ratesNine(one.rating));
    if (rating.length > 1 && (rating.length !== pars.length / 9 || !eachRated))
      throw new Refusal(
        `There are ${rating.length} ratings for ${pars.length} holes. Give one, or one for each nine.`,
      );

    const assumed = new Set<string>();
    const assume = (sentence: string) => assumed.add(sentence);
    const given = rating.map((one) => withSlope(one, slope));
    const ofNines = [front, back].flatMap((own, nine) =>
      own ? { rating: own.rating, slope: own.slope ?? at(given, 0).slope, nines: [nine] } : [],
    );
    const ratings = [...inCardOrder(given, pars.length / 9, assume), ...ofNines];
    const printed = { pars, indexes, ratings, nineNames: nines, women: women ?? false };
    const results = playableTees(name, printed, assume).map(({ course, tee }) => {
      // When an 18-hole tee is corrected without ratings for its nines, it keeps those that it had.
      const kept = tee.pars.length === 18 && { front: tee.front ?? undefined, back: tee.back ?? undefined };
      return saveTee(league, course, teeName, { ...tee, ...kept, women });
    });

    const { tee, corrected } = at(results, 0);
    const tees = results.map((result) => result.tee);
    const summary =
      tees.length > 1
        ? `${name} (${tee.name}): 27 holes, as ${count(tees.length, "course")}.`
        : `${tee.course} (${tee.name}): ${pars.length} holes, par ${sum(pars)}, ${ratingOrUnrated(tee)}.`;
    const message = messageWith(
      paragraph(corrected ? `Corrected ${summary} ${CORRECTION_FOLLOWS}` : `Added ${summary}`),
      tees.length > 1 && teeTable(tees),
      assumed.size > 0 && paragraph([...assumed].join("\n")),
    );
    return corrected ? messageWith(message, offerRerating(league, tees)) : withNextStep(message, league);
  },
});
