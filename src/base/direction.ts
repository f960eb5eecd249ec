// Isolates right-to-left text, since a name in Hebrew or Arabic would otherwise reverse the order of the figures
// beside it.
const RIGHT_TO_LEFT =
  "[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}]";

/** Matches words in a right-to-left script, with the spaces and punctuation that join the parts of one name. */
const RUN = new RegExp(`${RIGHT_TO_LEFT}(?:[ .'’\\-\\p{M}\\p{Join_Control}]*${RIGHT_TO_LEFT})*`, "gu");

/** Wraps each right-to-left run in Unicode's invisible isolate marks. */
export function isolateRightToLeft(text: string): string {
  return text.replace(RUN, "\u2067$&\u2069");
}
