// The options with which a round is logged or corrected.
import { Refusal } from "../../base/refusal.js";
import { type Arguments, integer, type Option, optional, text } from "../../chat/option.js";
import { readPcc, readSlope } from "../../golf/figures.js";
import type { TypedRound } from "../../league/handicaps/typed-round.js";
import { courseName, date, nine, rating, teeName, withSlope } from "./common.js";

export function scores(description: string, sample: string): Option<string> {
  return { ...text(description, (typed) => typed, sample), freeform: true };
}

export const SCORES: Option<string> = {
  ...scores("A total such as 84, or hole scores", "84"),
  fits: (typed) => /^([2-9]\d|1\d\d)$|^((\d\d?|x)[ ,-]+){2,}(\d\d?|x)$/i.test(typed),
};

export const ROUND_DETAILS = {
  course: optional(courseName("Where, if not the league's course")),
  tee: optional(teeName("Which tee, if not your usual")),
  date: optional(date("When, if not today", "past")),
  nine: optional(nine("Which holes")),
  rating: optional(rating("Course rating, for a course I lack", "70.4/128")),
  slope: optional(integer("Its slope", readSlope, "128")),
  pcc: optional(integer("Playing conditions, -1 to 3", readPcc)),
};

export function typedDetails({
  nine,
  rating,
  slope,
  ...rest
}: Arguments<typeof ROUND_DETAILS>): Omit<TypedRound, "scores"> {
  if (slope !== undefined && !rating)
    throw new Refusal("A slope needs its rating too.", "round scores:84 rating:70.4 slope:128");
  return { stretch: nine, rating: rating && withSlope(rating, slope), ...rest };
}
