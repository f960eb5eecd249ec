/**
 * What the organiser can say that a column is, and the label of each choice. A meaning that is named for a field works
 * as that field's heading would.
 */
export const MEANINGS = {
  none: "Nothing: leave it out",
  player: "The player's name",
  date: "The date",
  gross: "Gross strokes",
  eighteen: "Hole 1, with 2 to 18 after it",
  front: "Hole 1, with 2 to 9 after it",
  back: "Hole 10, with 11 to 18 after it",
  theirs: "The scores of the player who heads it",
  weekly: "The first week's scores, with later weeks after it",
  course: "The course",
  tee: "The tee",
  nine: "Which nine, or 9 or 18",
  week: "The week's number",
  index: "The handicap index",
  team: "The team",
  home: "One side of a fixture",
  away: "The other side of a fixture",
  firstName: "The first name",
  lastName: "The last name",
  rating: "The course rating",
  slope: "The slope",
  adjusted: "The adjusted gross score",
  hole: "The hole's number",
  par: "The hole's par",
  strokeIndex: "The hole's stroke index",
};

export type Meaning = keyof typeof MEANINGS;

export function isMeaning(text: string | undefined): text is Meaning {
  return text !== undefined && Object.hasOwn(MEANINGS, text);
}
