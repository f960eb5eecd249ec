// The options that an import's own buttons and forms fill in.
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { hidden, lines, text } from "../../chat/option.js";
import type { Rating } from "../../golf/course.js";
import { readRating, readSlope } from "../../golf/figures.js";

const ANSWER = /^([\da-f]{10})=([a-zA-Z\d]{1,12})$/;

export function writeAnswers(answers: Iterable<[string, string]>): string {
  return [...new Map(answers)].map((pair) => pair.join("=")).join();
}

export const answers = hidden(
  text("", (typed) => {
    const pairs = typed.split(",").map((pair): [string, string] => {
      const [, key, value] = ANSWER.exec(pair) ?? [];
      if (!key || !value)
        throw new Refusal("Those answers are not from one of my buttons. Send the file again.", "import");
      return [key, value];
    });
    return new Map(pairs);
  }),
);

/** Reads ratings such as "Elm Park: 70.4/128", one on each line. A line with only a course's name is skipped. */
function readRatings(typed: string): { course: string | null; rating: Rating }[] {
  return typed.split(/[\n;]/).flatMap((line) => {
    if (/(^|:)\s*$/.test(line)) return [];
    const [, course, rating, slope] =
      /^(?:(.+?)[:\s]\s*)??(\d+(?:[.,]\d+)?)(?:\s*[/,]\s*|\s+)(\d+)$/.exec(line.trim().slice(0, 200)) ?? [];
    if (!rating || !slope)
      throw new Refusal(`${quote(line)} has no rating and slope. Write them as on the card: 70.4/128.`);
    return { course: course ?? null, rating: { rating: readRating(rating), slope: readSlope(slope) } };
  });
}

export const ratings = hidden(lines("", readRatings, "70.4/128"));
