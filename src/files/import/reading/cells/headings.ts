// What a column's heading means. To read another spelling, add it here.
import { fold } from "../../../../base/names.js";

/**
 * The headings that mean each field, the surest first. Of columns headed "Gross" and "Score", the first is taken as
 * the gross.
 */
const SPELLINGS = {
  player:
    "player, player name, golfer, golfer name, full name, member name, name, players, golfers, names, member, competitor, participant, your name, lady, regular, who, spieler, joueur, jugador, jogador, giocatore, speler, spelare, spiller, pelaaja, nom, nombre, nome, naam, namn, navn, nimi",
  firstName: "first name, first, given name, forename, fname, player first name, vorname, prenom",
  lastName: "last name, last, surname, family name, lname, player last name, nachname, apellido",
  date: "date played, date you played, played on, played at, play date, date of play, round date, date of round, score date, date, event date, match date, game date, start date, date time, played, when, datum, fecha, data, day, timestamp, dato, pvm",
  week: "week, wk, week number, week no, week num, night, league week, woche, semaine, semana, vecka",
  season: "season, year, saison",
  course:
    "course, course name, golf course, course played, course tees, course tee, course and tee, venue, facility, club name, golf club, club, location, where, platz, golfplatz, parcours, campo, baan, bana",
  tee: "tee, tees, tee name, tee box, tee set, tee colour, tee color, tees played, tee played, default tee, markers, abschlag",
  gross:
    "hole score, gross, gross score, gross total, total gross, gross strokes, total strokes, total score, score, strokes, total, tot, shots, brutto, brut, bruto, schlage, golpes, coups, colpi, slag, slagen, player score, round score, final score, actual score, raw score, my score, 18 hole score, 9 hole score, hole total, number of strokes, number of shots, score before handicap, actual",
  adjusted:
    "adjusted, adjusted gross score, adjusted gross, adjusted score, adj gross score, adj gross, adj score, ags, esc, esc score, adj",
  out: "out, f9, front 9, front nine, front, front total, front score",
  in: "in, b9, back 9, back nine, back, back total, back score",
  nine: "nine, side, front back, front or back, which nine, nine played, nine type, side played, holes, holes played, number of holes, no of holes, num holes, 9 18",
  holeCount: "hole count",
  firstHole: "starting hole, start hole, first hole, starting tee",
  hole: "hole, hole number, hole no, hole num, hole id, loch, trou, hoyo, buca, buraco, hal, hul",
  par: "hole par, par, pars",
  strokeIndex: "stroke index, si, hole handicap, hole hcp, hole index, hole si",
  roundId: "round id, round number, round no, round, rd",
  rating: "rating, course rating, cr, tee rating, usga rating",
  slope: "slope, slope rating, course slope, sr, tee slope",
  ratingAndSlope: "cr slope, rating slope, course rating slope, course rating slope rating, cr sr",
  frontRating: "front rating",
  frontSlope: "front slope",
  backRating: "back rating",
  backSlope: "back slope",
  women: "women, ladies, gender, sex",
  unrated: "unrated",
  nineNames: "nines, nine names",
  pcc: "pcc, pcc adjustment, playing conditions",
  sub: "sub, substitute, is sub, sub name, substitute name",
  team: "team, team name, team number, team no, team num, team id, pair, mannschaft, equipe, equipo",
  format:
    "format, game, game type, round type, type of play, competition type, kind, scoring, scoring type, score type",
  division: "division, div",
  home: "home, home team, home side, team 1, team a, team one, team 1 name",
  away: "away, away team, away side, visitor, visitors, visiting team, team 2, team b, team two, team 2 name, opponent, opponents, opposing team, vs",
  guest: "guest, is guest",
  index:
    "starting index, handicap index, hcp index, hdcp index, index, hi, whs, whs index, ghin index, current index, current hi, latest hi, exact handicap, handicap, hcp, hdcp, hcap, hc, current handicap, hdc, hndcp, vorgabe",
  pinnedIndex: "pinned index",
  points: "points, pts, total points, stableford, stableford points",
  net: "net, nett, net score, nett score, net total, total net, netto, neto",
  position: "position, pos, rank, place",
  teamNet: "team net",
  blind: "blind",
  ours: "index after, spread",
};

export type Field = keyof typeof SPELLINGS;

/** The three kinds of figure that a table may have a column of for each hole. */
export type Series = "scores" | "pars" | "indexes";

/** What a hole's heading says besides the hole's number and the word "hole", for each kind of figure. */
const SERIES: [Series, RegExp][] = [
  ["scores", /^(s|(gross)?(scores?)?|strokes)$/],
  ["pars", /^(p|pars?)$/],
  ["indexes", /^(si|hd?cps?|handicaps?|(stroke)?index(es)?)$/],
];
const WORD_FOR_HOLE = /^my|hole|loch|trou|hoyo|buca|h$/g;

/**
 * Matches headings whose plural means the same as the singular. "Rounds" and "Weeks" do not, since they head a
 * count.
 */
const PLURAL = /(handicap|cp|score|date|course|total|team)s$/;

function lettersAndDigits(heading: string): string {
  return fold(heading).replace(/[^\p{L}\d]/gu, "");
}

const isField = (text: string): text is Field => text in SPELLINGS;

const FIELDS = new Map(
  Object.keys(SPELLINGS)
    .filter(isField)
    .flatMap((field) =>
      SPELLINGS[field]
        .split(",")
        .map((spelling, rank) => [lettersAndDigits(spelling), { field, rank }] as const),
    ),
);

const INDEX_WORDS =
  /^((19|20)\d\d|start(ing)?|initial|current|new|latest|league|player|usga|whs|ghin|official|18|hole|\s)*(handi(cap)?|hcp|hdcp|hcap|index)( index)?( (19|20)\d\d)?$/;
const GROSS_WORDS = /^((total|round|player|final|actual|9|18|holes?|scores?|strokes|gross)\s?)+$/;

/** Headings of several words in any order. A heading must match all of `has`, and must not match `unless`. */
const BY_WORDS: [Field, has: RegExp[], unless: RegExp][] = [
  ["frontRating", [/\b(front|out|f 9)\b/, /\b(rating|cr)\b/], /slope|bogey/],
  ["frontSlope", [/\b(front|out|f 9)\b/, /\bslope\b/], /course rating/],
  ["backRating", [/\b(back|in|b 9)\b/, /\b(rating|cr)\b/], /slope|bogey/],
  ["backSlope", [/\b(back|in|b 9)\b/, /\bslope\b/], /course rating/],
  ["index", [INDEX_WORDS], /^hole/],
  ["gross", [GROSS_WORDS, /gross/], /^(hole|gross|score) (9|18)/],
];
/** A heading that is recognised by its words ranks below every spelling in the list. */
const BY_WORDS_RANK = 100;

/** Splits a heading into lower-case words and numbers, so that "teeBox_9" gives "tee", "box" and "9". */
export function wordsOf(heading: string): string[] {
  return fold(heading.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/\p{L}+|\d+/gu) ?? [];
}

/**
 * Says which field a heading means. A remark in brackets, as in "Date (d/m/y)", is ignored unless it changes the
 * meaning.
 */
export function fieldOf(heading: string): { field: Field; rank: number } | undefined {
  const bare = /net|points|pts|stableford|par|[([](yd|yards?|m|ft|\$|%)s?[)\]]/i.test(heading)
    ? heading
    : heading.replace(/[([].*[)\]]$/, "");
  const key = lettersAndDigits(bare);
  const listed =
    FIELDS.get(lettersAndDigits(heading)) ??
    FIELDS.get(key) ??
    (PLURAL.test(key) ? FIELDS.get(key.slice(0, -1)) : undefined);
  if (listed || !/rating|cr|slope|cap|cp|index|gross/.test(key)) return listed;
  const words = wordsOf(bare).join(" ");
  const found = BY_WORDS.find(
    ([, has, unless]) => has.every((word) => word.test(words)) && !unless.test(words),
  );
  return found && { field: found[0], rank: BY_WORDS_RANK };
}

/** Reads a heading such as "h7", "Par 7" or "hole_7_handicap" as one hole's column. */
export function holeOf(heading: string): { series: Series; hole: number } | undefined {
  const key = lettersAndDigits(heading.replace(/^#/, "h").replace(/\(par ?\d\)$/i, ""));
  const [, before = "", hole = "", after] = /^(\D+)(\d\d?)(\D*)$/.exec(key) ?? [];
  const [series] = SERIES.find(([, words]) => words.test(before.replace(WORD_FOR_HOLE, "") + after)) ?? [];
  const isHole = Number(hole) >= 1 && Number(hole) <= (series === "scores" ? 18 : 27);
  return series && isHole ? { series, hole: Number(hole) } : undefined;
}

export function isHeading(text: string): boolean {
  return /\p{L}/u.test(text) && (fieldOf(text) ?? holeOf(text)) !== undefined;
}
