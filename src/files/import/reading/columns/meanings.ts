// The meanings that the organiser can give to a column.
import type { Field } from "../cells/headings.js";

interface MeaningDetails {
  label: string;
  /** A heading that has this meaning. */
  heading?: string;
  /** For a run of holes, the number of the first hole and how many holes there are. */
  holes?: [number, number];
}

export const MEANINGS = {
  none: { label: "Nothing: leave it out" },
  player: { label: "The player's name", heading: "Player" },
  date: { label: "The date", heading: "Date" },
  gross: { label: "Gross strokes", heading: "Gross" },
  eighteen: { label: "Hole 1, with 2 to 18 after it", holes: [1, 18] },
  front: { label: "Hole 1, with 2 to 9 after it", holes: [1, 9] },
  back: { label: "Hole 10, with 11 to 18 after it", holes: [10, 9] },
  theirs: { label: "The scores of the player who heads it" },
  course: { label: "The course", heading: "Course" },
  tee: { label: "The tee", heading: "Tee" },
  nine: { label: "Which nine, or 9 or 18", heading: "Nine" },
  week: { label: "The week's number", heading: "Week" },
  index: { label: "The handicap index", heading: "Handicap index" },
  team: { label: "The team", heading: "Team" },
  home: { label: "One side of a fixture", heading: "Home" },
  away: { label: "The other side of a fixture", heading: "Away" },
  firstName: { label: "The first name", heading: "First name" },
  lastName: { label: "The last name", heading: "Last name" },
  rating: { label: "The course rating", heading: "Rating" },
  slope: { label: "The slope", heading: "Slope" },
  adjusted: { label: "The adjusted gross score", heading: "Adjusted" },
  hole: { label: "The hole's number", heading: "Hole" },
  par: { label: "The hole's par", heading: "Par" },
  strokeIndex: { label: "The hole's stroke index", heading: "Stroke index" },
} satisfies Partial<Record<Field | "none" | "eighteen" | "front" | "back" | "theirs", MeaningDetails>>;

export type Meaning = keyof typeof MEANINGS;

export function isMeaning(text: string | undefined): text is Meaning {
  return text !== undefined && Object.hasOwn(MEANINGS, text);
}

export function describeMeaning(meaning: Meaning): MeaningDetails {
  return MEANINGS[meaning];
}
