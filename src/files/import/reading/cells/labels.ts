// Patterns for the words that stand where a player's name might be, and are not names: Par, Total, Putts and the
// like.

const wholeCell = (words: string): RegExp => new RegExp(`^(${words.replaceAll(", ", "|")})[:.]?$`, "i");
const anywhere = (words: string): RegExp => new RegExp(`\\b(${words.replaceAll(", ", "|")})\\b`, "i");

export const PAR = wholeCell("(men'?s |hole |course )?pars?");
export const STROKE_INDEX = wholeCell(
  "(men'?s |hole |course )?(handi(caps?)?, hcp, hdcp, hcap, hdc, hc, h/c, s\\.?i, (stroke )?index)",
);
export const WOMENS_ROW = wholeCell(
  "(women'?s|ladies'?) (par, handicap, hcp, hdcp, s\\.?i, (stroke )?index)",
);
export const LENGTHS = wholeCell("yards?, yardage, yds, metres, meters, length, distance");
/** Matches the label of the row on a card that has the strokes, under or beside the player's name. */
export const STROKES = wholeCell(
  "(gross|actual|my|your|hole) (score|strokes), scores?, gross, strokes, shots",
);

/** Matches the label of a row that has something other than strokes for each hole. */
export const STATISTIC = wholeCell(
  "((team|hole|match|total|no\\.? of|#) )?(nett?( (score|strokes|points|pts))?, points?( won)?, pts, stableford( points| pts)?, " +
    "putts?, fairways?( hit)?, fir, gir, greens?( hit| in reg\\w*), penalt(y|ies)( strokes| shots)?, (bunker|sand)s?( shots| saves?)?, " +
    "chips?, drives?, up (and|&) downs?, skins?, (to|vs\\.?|over|over/under) par, \\+ ?/ ?-, (strokes|shots) (given|received), pops, dots, " +
    "adj(usted)?\\.?( gross| score)*, esc, diff(erential)?, birdies, bogeys, eagles, running total, cumulative)",
);

/** Matches the label of a row that sums up other rows, or heads a group of them. */
export const SUMMARY = wholeCell(
  "(grand |team |sub)?totals?, ((hole|field|league|team|scoring) )?(averages?|avg|mean|median)( score)?, min(imum)?, max(imum)?, " +
    "(best|worst|low|high)(est)?( (score|gross|net|round|ball))?, (team |net )?be(st|tter) ?ball, eclectic, ringer, team( score)?, " +
    "((match|team) )?results?, (team|match|flight|group|division|week|round) #?(\\d+|[a-z]), [a-d] flight, tee time\\b.*, " +
    "subs, substitutes, team #?\\d+:.*, (best|low|high) (of|for) .*, field, medall?ist, winner, kitty ?[($£€].*, entries, " +
    "buffer( zone)?, css, (course )?rating, slope",
);

/** Matches what a sheet writes for a place in a line-up that nobody filled. */
export const NOBODY = wholeCell(
  "blind( draw)?, ghost, dummy, phantom, bye, vacant, open, tb[ad], absent, forfeit, sub ?\\d*, #\\S+",
);

export const OF_A_COURSE = anywhere("golf, g\\.?c, c\\.?c, country club, course, links, resort, golfclub");
export const TEE_COLOUR = wholeCell(
  "(black, blue, white, yellow, gold, red, green, silver, orange, purple)( tees?)?",
);

/** Matches words that belong to titles and headings, and are seldom part of a name. */
export const OF_GOLF = anywhere(
  "scores?, scorecards?, scoring, cards?, results?, league, season, weeks?, night, rounds?, holes?, pars?, totals?, gross, nett?, " +
    "points?, pts, handicaps?, hcp, hdcp, index, putts?, fairways?, gir, fir, penalt(y|ies), yards?, yds, yardage, distance, length, " +
    "strokes?, shots?, slope, rating, diff(erential)?, avg, average, best, worst, quota, target, temp(erature)?, wind, cost, fees?, " +
    "age, id, teams?, match(es)?, (match|stroke)play, skins, sum, flight, front, back, tees?, stats?, summary, data, sheet, table, standings, roster, players?, " +
    "schedule, notes?, history, log, export, copy, template, (mon|tues|wednes|thurs|fri|satur|sun)day, " +
    "january, february, march, july, september, october, november, december",
);

/** Matches the formats in which partners share a ball, so that a score is not one player's own. */
export const SHARED_BALL = anywhere(
  "scrambles?, shamble, ambrose?, foursomes, greensomes, alternate shot, chapman",
);

/** Says whether every word is a golf word, as in "Round Score" or "Wins Hole". "Ann Gross" is not. */
export function isJargon(text: string): boolean {
  const words = text.split(" ");
  return (
    words.length > 1 &&
    words.every(
      (word) => OF_GOLF.test(word) || /^(club|balls?|low|high|wins?|won|hit|per|of|to)$/i.test(word),
    )
  );
}

export const VERSUS = /(?<=\S) (?:v|vs|versus|@)\.? (?=\S)|(?<=\d)vs?\.?(?=\d)/i;

/**
 * Matches a cell that names more than one player. The V of "William V. Dy" is taken as an initial, not as "versus".
 */
export const SEVERAL = /\S ?[&/+] ?\p{L}| ([Aa]nd|AND|v\.?|[Vv][Ss]\.?) |\S \S+ V\.? \S+ \S/u;

/** Matches golf words that are nobody's surname, as Gross or Best may be. */
export const IN_NO_NAME = anywhere("scores?, points, pts, totals?, averages?, avg, skins, handicaps?, putts");

/** Matches the labels of statistics that are also first names. The numbers beside such a label show which it is. */
export const NAME_OR_STATISTIC = wholeCell("max, min, chip, dot, pops");

/** Matches the heading of a column of people who are not the player. */
export const OF_OTHER_PEOPLE = /opp|partner|with|cadd|marker|winner|attest/i;

/** Matches the heading of a column of numbers that are not gross strokes. */
export const NOT_STROKES =
  /net|point|pts|putt|par\b|hcp|handi|index|yard|yds|dist|avg|average|diff|slope|rating|quota|stableford|\bid\b|rank|best|worst|low|high/i;

/** Splits "Elm Park - Gold" into a course and a tee. Unless the text `hasTee` for sure, the tee must be a colour. */
export function courseAndTee(text: string, hasTee = false): { course: string; tee?: string } {
  const [, course = "", tee = ""] = /^(.+) [-–] (.+)$/.exec(text) ?? /^(.+) \((.+)\)$/.exec(text) ?? [];
  return tee && (hasTee || TEE_COLOUR.test(tee)) ? { course, tee } : { course: text };
}

/** Matches the heading of a column of words that are neither players nor courses. */
export const OF_REMARKS =
  /note|comment|weather|condition|type|format|event|status|flight|division|city|state|country|result/i;

/** Says whether a cell labels a row that is no player's round: pars, stroke indexes, yardages, statistics or sums. */
export function isLabel(text: string): boolean {
  return [PAR, STROKE_INDEX, WOMENS_ROW, LENGTHS, STATISTIC, SUMMARY].some((words) => words.test(text));
}
