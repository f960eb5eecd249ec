// What each word in a score message means. To teach the reader a word, add it here, in lower case and without
// apostrophes. Phrases are apart by commas, and the longest that fits is taken.

/** Words that the grammar builds on. They beat a player's name where the two clash. */
const GOLF = {
  hole: "hole, whole, hol, hle, hoyo",
  holes: "holes",
  "#": "number, no., num, nr.",
  front: "front, f9, front side, frontside, outward",
  back: "back, b9, back side, backside, inward, second nine, second 9, 2nd nine, 2nd 9",
  pickup:
    "x, pu, p/u, nr, n/r, pick up, pickup, picked up, picked it up, picked up the ball, picked up my ball, picking up, no return, no score, blob, blobbed, wipe, wiped, dnf, scratched, didnt finish, did not finish",
  strokes: "strokes, shots",
  total: "total, tot, totals, totalling, totaling, sum",
  net: "net, nett, nets, netted, netting",
  over: "over, over par, under, under par",
  me: "me, i, ive, im, i am, mine, myself, my, moi, yours truly",
  partner:
    "my partner, partner, my partners, partners, my pard, pard, my teammate, teammate, my team mate, my playing partner",
};

const GRAMMAR = {
  on: "on, no",
  at: "at",
  the: "the",
  a: "a, an, another",
  to: "to, into, til, till",
  for: "for, down for, down as",
  from: "from",
  thru: "thru, through, up to",
  after: "after",
  first: "first, opening",
  last: "last, final, closing",
  next: "next",
  out: "out",
  in: "in",
  off: "off",
  start:
    "started, starting, start, starts, started off, began, opened, kicked off, teed off, teeing off, went off, going off, shotgun, shotgun start, to start, to open",
  finish:
    "finished, finish, finishing, finished up, finished off, closed, closed out, ended, to finish, to close, to end, coming in, coming home",
  was: "was, were, is, are, should be, shouldve been, should have been, should of been, should read, should say, s/b, needs to be, was actually, is actually, was really, were both, were all",
  change: "change, changed, correct, fix, update, edit, amend, switch, set, make, put",
  not: "not, instead of, rather than, nor",
  and: "and, n, plus, then, and then, followed by",
  them: "he, she, him, his, her, hes, shes, hers",
  we: "we, our, ours, us, weve, they, their",
  bothOfUs: "we both, both of us, us both, we each, the both of us",
  everyone:
    "we all, all of us, everyone, everybody, all four of us, all 4 of us, all round, all around, the whole group, whole group",
  others:
    "the rest of us, rest of us, the rest, everyone else, everybody else, the others, the other three, the other 3",
  someone: "one of us, two of us, some of us, one of them",
  retract:
    "no wait, wait no, oh wait, i mean, i meant, make that, scratch that, ignore that, sorry i mean, or rather",
  same: "same, too, also, as well, ditto, so did, as did, likewise",
  scored:
    "had, got, made, shot, went, scored, took, carded, has, have, posted, managed, did, makes, takes, shoots, goes, with, ended up with, wound up with, came in with, walked off with, settled for, save, to save, settle for, saved, salvaged, scrambled, rescued, enter, record, log, mark, write, give me, gimme",
};

/** Words that say that the numbers near them are no gross scores of this week's, or may not be. */
const WARNINGS = {
  /** Wherever one stands, it casts doubt on the message. */
  otherScore:
    "best ball, bestball, better ball, betterball, bb, scramble, combined, adjusted, after strokes, with strokes, after handicap, with handicap, last week, last weeks, last time, last year, last month, last round, last season, weeks in a row, weeks straight, weeks running, times in a row, every week, every time, ago, once, back in the day, on monday, on tuesday, on wednesday, on thursday, on friday, on saturday, on sunday, the other day, weekend, practice, average, averages, example, eg, e.g, test, testing, prediction, target, goal, ignore, disregard, delete, kidding, jk, joking, tee times, tee time, code, pin, pins",
  /** Next to a row of numbers it says what they count, and after one number it makes that a quantity. */
  otherCount:
    "team, teams, putt, putts, putted, putting, point, points, pts, pt, stableford, fairways, fairway, firs, gir, girs, greens, chips, penalties, penalty, drives, handicap, handicaps, hcp, h/c, index, indexes, si, stroke index, dots, pops, yardage, yardages, skins, skin, mulligans, beers, bunkers",
  /** After a number, it makes that a quantity. */
  unit: "min, mins, minute, minutes, hour, hours, hr, hrs, sec, am, pm, oclock, iron, wood, hybrid, wedge, club, clubs, ball, balls, lost, yards, yds, yd, yard, metres, meters, feet, foot, ft, footer, inches, paces, mph, degrees, up, down, ahead, behind, back of, more, left, to go, to play, groups, group, people, guys, players, some, of, bucks, dollars, quid, stroke, times, tries, jack, jacked, wiggle, deep, ob, straight, in a row, place, way, weeks, days, years",
  /** Before a number, it says that the number was not scored. */
  unreal:
    "if, id, would, wouldve, woulda, could, couldve, coulda, shoulda, should, shouldve, almost, nearly, need, needs, needed, want, wanted, hope, hoping, wish, going to, gonna, going for, go for, trying, try, looking for, playing for, chance, will, ill, bet, predict, owe, owes, get, gets, getting, give, gives, giving, hit, hitting, use, used, using, missed, miss, lipped, lipped out, never, didnt, dont, cant, wasnt, isnt, usually, always, lying, laying, putting for, waiting, wait, see you, meet, call, cart, room, table, playing, plays, said, says, told, wrote, thought, you, your, youre, u, ur, who, whos, anyone, someone, somebody",
  unsure:
    "last night, yesterday, yesterdays, plus a penalty, asked me, i think, think, i believe, i guess, maybe, probably, possibly, or, not sure, unsure, ish, about, roughly, either, same as, right, except, but, apart from, other than, add, skip, skipped, missed the first, joined, caught up, sub, subbing, subbed, not mine, not me, isnt mine, swap, swapped, reversed, backwards, other way",
  /** Said of somebody else's hole. */
  praise:
    "nice, great, good, well done, congrats, congratulations, what a, lovely, beautiful, awesome, sweet, that, brilliant, amazing",
};

const HARMLESS = {
  /** May stand anywhere in a statement of scores. */
  aside: `score, scores, card, cards, scorecard, round, gross, following, the following, by hole, relative to par, i said, gday, hola, gracias, no cap, numbers, results, result, tally, official, officially, actual, hole by hole, in order, respectively,
    here, heres, here goes, here you go, here we go, there, this, these, those, thats, that was, that is, that makes, it, its, this hole, that hole, this one, that one, each, both, all, as follows, posting, entering, reporting, submitting, post, behalf, on behalf of, of course,
    today, todays, tonight, tonights, this week, this weeks, this evening, this morning, so far, now, just, again, finally, already, only, still, really, actually, home, home in, rest of the way, the rest of the way, the rest of the round, so close, rest of the round, rest of my round, done, all done, in the books, at the turn, turn, complete, full,
    monday, tuesday, wednesday, thursday, friday, saturday, sunday, mon, tue, tues, wed, weds, thu, thur, thurs, fri, all nine, all eighteen, all 18, for the nine, gg, typical, delighted, morning, remaining, before i forget, chuffed, knackered, redo, ope, fat fingers, fat finger, small, quick, quick one, summary, adjustment, note, kindly, bud, eh, hon, fr, ez, for real, gutted, making, in all, new line, w/, sent from my iphone, send, per, including, every hole, ever, period, full stop, dont ask,
    oops, whoops, sorry, apologies, my bad, my mistake, typo, correction, corrected, fixed, updated, revised, mistake, meant, miscounted, recount, forgot, late, please, pls, plz, can you, could you, bot, fairway bot, fyi, btw, for the record,
    ok, okay, k, so, well, oh, ah, um, uh, er, hey, hi, hello, yo, alright, righto, anyway, yep, yup, yes, yeah, yea, yay, aye, och, nah, lol, lmao, haha, hahaha, ha, omg, wow, whoa, woo, woot, woohoo, wahoo, boom, bam, baby, lets go, lfg, bruh, bro, dude, man, mate, lads, folks, gang, yall, ladies, gents, fam, tbh, ngl, smh, rip, fml, ffs,
    ugh, argh, oof, ouch, yikes, meh, blah, bleh, sigh, phew, whew, damn, dammit, darn, dang, crap, shit, jeez, geez, yuck, gah, doh, welp, alas, sadly, unfortunately, thankfully, somehow, honestly, literally, obviously, apparently, bloody, freaking, frickin,
    ugly, rough, tough, bad, awful, terrible, horrible, horrid, dreadful, brutal, nasty, messy, sloppy, stupid, dumb, silly, sad, painful, disaster, rubbish, shocker, shocking, grim, woeful, big, fat, lucky, unlucky, easy, solid, steady, decent, tidy, clean, cheeky, wee, little, routine, boring, respectable, happy, not bad, not great, not good, not pretty, not my best, not my day, tap in, tapped in, sandy, natural, scrappy, gritty, classic, usual, personal best, pb, best, worst, the damage, damage, read em and weep, go team, lets go team, sorry team, sorry partner, thanks team, hi team`,
  /** Before a name, it says that the person is spoken to or of, and that the scores are not theirs. */
  addressing:
    "thanks, thank you, thx, ty, cheers, ta, beat that, take that, beat, played with, playing with, paired with, sorry to, thanks to, attested by, marked by, witnessed by, signed by, cc",
  /** Tell how a hole was played, and so may stand beside its score. */
  scene: `found, sank, sunk, drained, holed, chipped, chipped in, chip in, rolled, dropped, stuck, topped, shanked, sliced, hooked, blew, blew up, fell apart, came, took it, water, pond, lake, creek, sand, bunker, trap, tree, trees, woods, green, cup, flag, drive, chip, slice, hook, shank,
    very, pretty, quite, bit, though, even, as, long, short, hard, fine, perfect, cool, fun, about time, out there, out here, over there`,
  /** Ordinary words that could be taken for something else. Others are in english.ts. */
  plain: `than last week, than last time, than yesterday, next week, next time, see you next week, see ya, too many, no more, wont, couldnt, theyve, theyre, shouldnt, wouldnt, doesnt, havent, hadnt, arent, werent, theres, whats, lets, app,
    tee, tees, white, blue, red, yellow, gold, black, weather, wind, windy, rain, rainy, wet, hot, cold, dark, slow, day, night, evening, week, golf, game, course, better, worse, beer, bar, pub`,
};

export type Role = keyof typeof GOLF | keyof typeof GRAMMAR | keyof typeof WARNINGS | keyof typeof HARMLESS;

/** Words that stand for a number. An ace is so far under par that it comes to 1 on any hole. */
export const ACE = -99;

const TO_PAR: [toPar: number, nouns: string, verbs: string][] = [
  [ACE, "ace, hole in one, hole in 1, hio", "aced"],
  [-3, "albatross, double eagle", ""],
  [-2, "eagle", "eagled"],
  [-1, "birdie, bird, birdy, birdi, tweet", "birdied, birded"],
  [0, "par, parr, e", "parred, pared, pard it, parrd"],
  [
    1,
    "bogey, bogie, bogy, boogie, boogey, boggie, bog, bogue, single bogey",
    "bogeyed, bogied, bogeyd, boogied, bogey ed",
  ],
  [
    2,
    "double, dbl, dub, dbl bogey, double bogey, double bogie, double bogy, double boogie, dbl bogie, db, dubs",
    "doubled, double bogeyed, double bogied",
  ],
  [
    3,
    "triple, trip, trpl, triple bogey, triple bogie, triple boogie, trip bogey, treble, treble bogey",
    "tripled, triple bogeyed, triple bogied",
  ],
  [4, "quad, quadruple, quad bogey, quadruple bogey", "quadded"],
];

const NUMBERS =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty";
const ORDINALS =
  "- - second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth";
const TENS = "- - - thirty forty fifty sixty seventy eighty ninety";

/** What dictation makes of a number. It is read so only among other scores. */
export const SOUNDS_LIKE: Record<string, number> = {
  won: 1,
  to: 2,
  too: 2,
  tree: 3,
  free: 3,
  for: 4,
  fore: 4,
  sex: 6,
  sicks: 6,
  ate: 8,
};

/** By the character, and by Slack's name for it. */
export const EMOJI: Record<string, string> = {
  "❌": "x",
  "✖": "x",
  "🚫": "x",
  x: "x",
  heavy_multiplication_x: "x",
  no_entry_sign: "x",
  "⛄": "8",
  "☃": "8",
  "🎱": "8",
  snowman: "8",
  snowman_without_snow: "8",
  "8ball": "8",
  "🐦": "birdie",
  "🐤": "birdie",
  "🐥": "birdie",
  bird: "birdie",
  baby_chick: "birdie",
  hatched_chick: "birdie",
  "🦅": "eagle",
  eagle: "eagle",
};

export type Meaning =
  | { kind: Role }
  /** `plural` is "5s" or "pars"; `verb` is "birdied". */
  | { kind: "number" | "ordinal" | "tens" | "toPar" | "verb"; value: number; plural?: true };

function phrases(text: string): string[] {
  return text
    .split(",")
    .map((phrase) => phrase.trim())
    .filter(Boolean);
}

function isRole(name: string): name is Role {
  return [GOLF, GRAMMAR, WARNINGS, HARMLESS].some((group) => name in group);
}

function buildWords(): Map<string, Meaning> {
  const words = new Map<string, Meaning>();
  for (const [kind, text] of Object.entries({ ...HARMLESS, ...WARNINGS, ...GRAMMAR, ...GOLF }))
    if (isRole(kind)) for (const phrase of phrases(text)) words.set(phrase, { kind });
  for (const [value, nouns, verbs] of TO_PAR) {
    for (const noun of phrases(nouns))
      words.set(`${noun}s`, { kind: "toPar", value, plural: true }).set(noun, { kind: "toPar", value });
    for (const verb of phrases(verbs)) words.set(verb, { kind: "verb", value });
  }
  for (const [value, word] of NUMBERS.split(" ").entries())
    words
      .set(word, { kind: "number", value })
      .set(word + (word === "six" ? "es" : "s"), { kind: "number", value, plural: true });
  for (const [value, word] of ORDINALS.split(" ").entries())
    if (word !== "-") words.set(word, { kind: "ordinal", value });
  for (const [tens, word] of TENS.split(" ").entries())
    if (word !== "-") words.set(word, { kind: "tens", value: tens * 10 });
  return words
    .set("snowman", { kind: "number", value: 8 })
    .set("forth", { kind: "ordinal", value: 4 })
    .set("deuce", { kind: "number", value: 2 });
}

export const WORDS: ReadonlyMap<string, Meaning> = buildWords();

export function isGolfWord(meaning: Meaning): boolean {
  return "value" in meaning || meaning.kind in GOLF;
}
