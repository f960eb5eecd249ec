import { addDays, showDate } from "../../src/base/dates.js";
import { namesOf } from "../../src/base/lists.js";
import { Refusal } from "../../src/base/refusal.js";
import { list } from "../../src/base/words.js";
import { say } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { course, date, rating, teeName, withSlope } from "../../src/dispatch/options/common.js";
import { type Course, type CourseTee, findTee, teeOn } from "../../src/league/courses/finding.js";
import { rerate, turnCorrectionIntoRerating } from "../../src/league/courses/rerating.js";
import { ratingOrUnrated } from "./tee-table.js";

function onlyTee([tee, ...others]: Course): CourseTee {
  if (others.length === 0) return tee;
  throw new Refusal(`Say which tee: ${list(namesOf([tee, ...others]), "or")}.`);
}

export default defineCommand({
  name: "course rerate",
  summary: "Give a tee a new rating from a date",
  access: "organiser",
  spoken: {
    called: "change rating, new rating, change slope, rerated",
    offer: ["Rerate {name}", "Rerate a tee"],
  },
  examples: ['name:"Pine Hills" tee:White rating:69.0/125 from:2026-05-01'],
  options: {
    name: course("The course"),
    from: date("The first day of the new rating", "past"),
    tee: optional(teeName("The tee")),
    rating: optional(rating("Rating/slope; leave out to date the last correction", "69.0/125")),
    front: optional(rating("The front nine's rating/slope", "34.4/124")),
    back: optional(rating("The back nine's rating/slope", "34.6/126")),
  },
  form: {
    title: "Re-rate a tee",
    fields: { name: "Course", tee: "Tee", rating: "New rating/slope", from: "First day of the new rating" },
  },
  run({ name: course, from, tee: typed, rating, front, back }, { league }) {
    const tee = typed === undefined ? undefined : findTee(course, typed);
    if (!rating && (front || back)) throw new Refusal("Give the rating of the whole course too.");
    const whole = rating && withSlope(rating, undefined);
    const nine = (given: typeof front) => given && withSlope(given, given.slope ?? whole?.slope);
    const changed = whole
      ? [rerate(league, tee ?? onlyTee(course), { ...whole, front: nine(front), back: nine(back) }, from)]
      : turnCorrectionIntoRerating(league, tee ? [tee] : course, from);
    const lines = changed.map(
      (one) =>
        `${one.course} (${one.name}) is ${ratingOrUnrated(one)} from ${showDate(from, true)}. Earlier rounds keep ${ratingOrUnrated(teeOn(one, addDays(from, -1)))}.`,
    );
    return say([...lines, "A week that has its teams keeps its strokes."].join("\n"));
  },
});
