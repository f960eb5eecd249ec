// What a column's heading means. To read another spelling, add it here.
import { fold } from "../../base/names.js";

/** Each field's spellings, the most telling first: beside "Gross", a "Score" is likely to be net. */
const SPELLINGS = [
  [
    "player",
    "player, player name, golfer, golfer name, full name, member name, name, players, golfers, names, member, competitor, participant, who, spieler, joueur, jugador, jogador",
  ],
  ["firstName", "first name, first, given name, forename, fname, player first name"],
  ["lastName", "last name, last, surname, family name, lname, player last name"],
  [
    "date",
    "date played, played on, played at, play date, date of play, round date, date of round, score date, date, event date, match date, game date, start date, date time, played, when, datum, fecha, data, day, timestamp",
  ],
  [
    "course",
    "course, course name, golf course, course played, venue, facility, club name, golf club, club, location, where",
  ],
  [
    "tee",
    "tee, tees, tee name, tee box, tee set, tee colour, tee color, tees played, tee played, default tee, markers",
  ],
  [
    "gross",
    "hole score, gross, gross score, gross total, total gross, gross strokes, total strokes, total score, score, strokes, total, tot, shots, brutto",
  ],
  [
    "adjusted",
    "adjusted, adjusted gross score, adjusted gross, adjusted score, adj gross score, adj gross, adj score, ags, esc, esc score, adj",
  ],
  ["out", "out, f9, front 9, front nine, front, front total, front score"],
  ["in", "in, b9, back 9, back nine, back, back total, back score"],
  [
    "nine",
    "nine, side, front back, front or back, which nine, nine played, holes, holes played, number of holes, no of holes, 9 18",
  ],
  ["hole", "hole, hole number, hole no, hole num"],
  ["par", "hole par, par, pars"],
  ["strokeIndex", "stroke index, si, hole handicap, hole hcp, hole index"],
  ["roundId", "round id, round number, round no, round"],
  ["rating", "rating, course rating, cr, tee rating, usga rating"],
  ["slope", "slope, slope rating, course slope, sr, tee slope"],
  ["ratingAndSlope", "cr slope, rating slope, course rating slope, course rating slope rating, cr sr"],
  ["frontRating", "front rating, front 9 rating, front nine rating"],
  ["frontSlope", "front slope, front 9 slope, front nine slope"],
  ["backRating", "back rating, back 9 rating, back nine rating"],
  ["backSlope", "back slope, back 9 slope, back nine slope"],
  ["women", "women, ladies, gender, sex"],
  ["unrated", "unrated"],
  ["nineNames", "nines, nine names"],
  ["pcc", "pcc, pcc adjustment, playing conditions"],
  ["sub", "sub, substitute, is sub"],
  ["guest", "guest, is guest"],
  [
    "index",
    "starting index, handicap index, hcp index, hdcp index, index, hi, whs, whs index, ghin index, current index, exact handicap, handicap, hcp, hdcp, hcap, hc, current handicap",
  ],
  ["pinnedIndex", "pinned index"],
  ["points", "points, pts, total points, stableford, stableford points"],
  ["net", "net, nett, net score, net total"],
  ["position", "position, pos, rank"],
  ["teamNet", "team net"],
  ["blind", "blind"],
  ["ours", "index after, spread"],
] as const;

export type Field = (typeof SPELLINGS)[number][0];

/** What a column of one hole's figures holds. */
export type Series = "scores" | "pars" | "indexes";

const SERIES: [Series, RegExp][] = [
  ["scores", /^(?:h|hole|s|score|gross|strokes|scorehole)(\d\d?)(?:score|gross|strokes)?$/],
  ["pars", /^(?:par|p|parh|parhole)(\d\d?)$|^(?:h|hole)(\d\d?)par$/],
  [
    "indexes",
    /^(?:si|hcp|hdcp|handicap|strokeindex)(\d\d?)$|^(?:h|hole)(\d\d?)(?:si|hcp|hdcp|handicap|index)$/,
  ],
];

function keyOf(heading: string): string {
  return fold(heading).replace(/[^\p{L}\d]/gu, "");
}

const FIELDS = new Map(
  SPELLINGS.flatMap(([field, spellings]) =>
    spellings.split(",").map((spelling, rank) => [keyOf(spelling), { field, rank }] as const),
  ),
);

/** A remark in brackets is passed over, as in "Date (d/m/y)", unless it changes the meaning. */
export function fieldOf(heading: string): { field: Field; rank: number } | undefined {
  const bare = /net|points|pts|stableford|par/i.test(heading) ? heading : heading.replace(/[([].*[)\]]$/, "");
  return FIELDS.get(keyOf(heading)) ?? FIELDS.get(keyOf(bare));
}

export function holeOf(heading: string): { series: Series; hole: number } | undefined {
  const key = keyOf(heading.replace(/^#/, "h").replace(/\(par ?\d\)$/i, ""));
  for (const [series, pattern] of SERIES) {
    const match = pattern.exec(key);
    const hole = Number(match?.[1] ?? match?.[2]);
    if (hole >= 1 && hole <= (series === "scores" ? 18 : 27)) return { series, hole };
  }
  return undefined;
}

export function isHeading(text: string): boolean {
  return /\p{L}/u.test(text) && (fieldOf(text) ?? holeOf(text)) !== undefined;
}
