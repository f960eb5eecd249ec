// A name that reads from right to left would otherwise draw the figures beside it into its own order.
const RIGHT_TO_LEFT =
  "[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}]";

/** Words of such a script, with whatever joins the parts of one name. */
const RUN = new RegExp(`${RIGHT_TO_LEFT}(?:[ .'’\\-\\p{M}\\p{Join_Control}]*${RIGHT_TO_LEFT})*`, "gu");

/** The text with each right-to-left run fenced off by characters that take no room. */
export function isolated(text: string): string {
  return text.replace(RUN, "\u2067$&\u2069");
}
