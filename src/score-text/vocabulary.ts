// What each word in a score message means. The rest of the reader knows words only by the roles that they have here.
// To teach the reader a word, add it in lower case and without apostrophes. A word may be listed under several roles.
// Commas separate phrases, and the longest phrase that fits is taken.

/** Golf's own words. Where one is also a player's name, the word wins. */
const GOLF = {
  hole: "hole, whole, hol, hle, hoyo",
  holes: "holes",
  "#": "number, no., num, nr.",
  front: "front, f, f9, front9, front side, frontside, outward, 1st nine",
  back: "back, b, b9, back9, back side, backside, inward, second nine, second 9, 2nd nine, 2nd 9",
  pickup:
    "x, pu, p/u, nr, n/r, pick up, pickup, picked up, picked it up, picked up the ball, picked up my ball, picking up, no return, no score, scooped, blob, blobbed, wipe, wiped, dnf, scratched, didnt finish, did not finish, ball in pocket",
  strokes: "strokes, shots",
  total: "total, tot, totals, totalling, totaling, sum",
  net: "net, nett, nets, netted, netting",
  over: "over, over par",
  under: "under, under par",
  me: "me, i, ive, im, i am, mine, myself, my, moi, yours truly",
  partner:
    "my partner, partner, my partners, partners, my pard, my teammate, teammate, my team mate, my playing partner",
};

/** The small words that tie players, holes and scores together. */
const GRAMMAR = {
  on: "on",
  no: "no",
  at: "at",
  the: "the, tonights, todays, this weeks",
  a: "a, an, another",
  to: "to, into, til, till",
  for: "for, down for, down as, good for",
  with: "with, w/, w",
  of: "of",
  from: "from",
  thru: "thru, through, up to",
  after: "after",
  first: "first, opening, opener",
  last: "last, final, closing",
  next: "next",
  out: "out",
  in: "in",
  off: "off, went off, going off, teed off, teeing off",
  along: "up, down",
  start:
    "started, starting, start, starts, started off, started out, began, opened, opening with, kicked off, teed off, teeing off, went off, going off, shotgun, shotgun start, to start, to open",
  finish:
    "finished, finish, finishing, finished up, finished off, closed, closed out, closed it out, ended, to finish, to close, to end, to finish up, to finish off, to close it out, to close out, coming in, coming home",
  was: "was, were, is, are, its, was actually, is actually, was really",
  shouldBe:
    "should be, shoud be, shld be, should read, should say, s/b, needs to be, meant to be, supposed to be, shouldve been, should have been, should of been, shoulda been",
  regret: "shouldve been, should have been, should of been, shoulda been",
  give: "give",
  double: "double",
  plus: "plus",
  par: "par, pars",
  kiss: "x",
  /** A hole may follow the word directly, as it follows "birdied". */
  verb: "reached, scooped, picked up, blobbed, wiped, scratched, didnt finish, did not finish",
  /** The phrase is one score, but in a row it may be two. */
  twoScores: "double bogey, double bogie, dbl bogey, triple bogey, triple bogie, trip bogey",
  /** The word is a number, but may also stand for a thing, as in "a windy one". */
  pronoun: "one",
  change:
    "change, changed, correct, fix, update, edit, amend, can you fix, can you change, switch, set, make, put, bump",
  not: "not, instead of, rather than, nor",
  and: "and, n, plus, then, and then, followed by, but",
  ",": "so",
  except: "except, except for, but, apart from, other than",
  andThen: "then, and then, followed by",
  my: "my, him, her",
  them: "he, she, him, his, her, hes, shes, hers",
  we: "we, our, ours, us, weve, they, their",
  bothOfUs: "we both, both of us, us both, we each, the both of us",
  everyone:
    "we all, all of us, everyone, everybody, all four of us, all 4 of us, all round, all around, the whole group, whole group",
  others:
    "the rest of us, rest of us, the rest, everyone else, everybody else, the others, the other two, the other 2, the other three, the other 3",
  someone: "one of us, two of us, some of us, one of them",
  each: "both, all, each, apiece",
  inARow: "in a row, straight, consecutive, back to back",
  retract:
    "no wait, wait no, oh wait, i mean, i meant, meant, make that, make it, scratch that, ignore that, sorry i mean, or rather",
  same: "same, too, also, as well, ditto, so did, as did, likewise, same thing",
  scored: `had, got, made, shot, went, scored, took, carded, has, have, posted, managed, did, makes, takes, shoots, goes, making, taking, ended up with, wound up with, came in with, walked off with, walked away with, settled for,
    save, to save, to make, settle for, saved, salvaged, scrambled, rescued, enter, please record, log, mark, write, give me, gimme, mark me, mark it, mark that, stick me, chalk up, my way to, call it, put, i put, wrote, typed, entered, marked, gave, i said, holed, drained, sank, sunk`,
  /** The player did not hole out, or nearly did, unless one of these verbs says that the putt went in. */
  holed:
    "holed, drained, sank, sunk, made, rolled in, dropped, buried, canned, nailed, knocked in, poured in, chipped in, jarred",
  /** The message means to replace a score. */
  correction: `oops, whoops, sorry, apologies, my bad, my mistake, typo, correction, corrected, correcting, fixed, fixing, updated, revised, mistake, meant, i meant, miscounted, recount, recounted, forgot, actually, was actually, is actually, was really,
    can you fix, can you change, need to fix, need to change, need to correct, realised, realized, checked, add, wait, i put, wrote, typed, entered, marked, gave, i said, redo, fat fingers, fat finger, fat fingered, adjustment, wrong, ope, repost, reposting, resending, change, changed, correct, fix, update, edit, amend, bump, make that, make it, scratch that, should read, should say, s/b, needs to be`,
  /** Something that was posted is wrong, whether or not the message says what is right. */
  fault:
    "is wrong, was wrong, are wrong, wrong way round, wrong score, swap, swapped, reversed, typo, correction, my mistake, miscounted, not mine, isnt mine, can you fix, can you change",
  /** The message asks the bot to do something, so its question mark casts no doubt. */
  request:
    "can you, can you fix, can you change, could you, can u, can someone, can somebody, would you, please, pls, plz",
  /** A hole near one of these words is where the group stands, and not one that it has played. */
  whereabouts:
    "now, waiting, next, tee, heading, headed, group, we, im, i am, on to, onto, off to, bring on, standing, see you",
};

/** Words that say that the numbers near them are not gross scores of this week, or may not be. */
const WARNINGS = {
  /** The scores are from another day, or of another kind. */
  otherScore: `best ball, bestball, better ball, betterball, bb, scramble, combined, adjusted, after strokes, with strokes, after handicap, with handicap, last week, last weeks, last time, last year, last month, last round, last season,
    weeks in a row, weeks straight, weeks running, times in a row, every week, every time, ago, once, back in the day, on monday, on tuesday, on wednesday, on thursday, on friday, on saturday, on sunday, the other day, weekend, practice,
    average, averages, averaging, example, eg, e.g, test, testing, prediction, target, goal, tee times, tee time, code, pin, pins, simulator, record, remember, heard, used to`,
  /** Beside a row of numbers, the word says what they count. After one number, it makes that a quantity. */
  count: `team, teams, putt, putts, putted, putting, point, points, pts, pt, stableford, fairways, fairway, fir, firs, gir, girs, greens, chips, penalties, penalty, drives, handicap, handicaps, hcp, h/c, index, indexes, si, stroke index,
    dots, pops, yardage, yardages, mulligans, beers, bunkers, carts, weeks, groups`,
  putts: "putt, putts, putted, putting, jack, jacked, wiggle, whack, stabbed",
  points: "point, points, pts, pt",
  sideGame:
    "skin, skins, ctp, ctps, kp, ntp, closest, closest to the pin, closest to pin, nearest the pin, nearest pin, long drive, longest drive, long putt, longest putt, ld, greenie, greenies, nassau, press, pot, prox",
  /** After a number, the word makes that a quantity. */
  unit: `min, mins, minute, minutes, hour, hours, hr, hrs, sec, am, pm, oclock, iron, wood, hybrid, wedge, club, clubs, ball, balls, lost, yards, yds, yd, yard, metres, meters, feet, foot, ft, footer, inches, paces, mph, degrees, up, down,
    ahead, behind, back of, left, to go, to play, group, people, guys, players, some, of, bucks, dollars, quid, stroke, times, tries, jack, jacked, wiggle, deep, ob, place, way, days, years, off the tee`,
  /** Before one number, the word makes that the number of a thing. */
  numbered: "week, wk, group, flight, cart, room, table, team, round, route, gate, eta",
  /** What follows in the sentence has not happened. */
  wish: `if, id, would, wouldve, woulda, could, couldve, coulda, shoulda, should, shouldve, need, needs, needed, want, wants, wanted, hope, hoping, wish, going to, gonna, going for, go for, trying, try, looking for, looking at, playing for,
    will, ill, bet, predict, owe, owes, usually, always, unless, imagine, whoever, whos, anyone, anybody, any, every, someone, somebody, you, your, youre, u, ur, how, lets, can, might, must, wins, win, see you, meet, call`,
  /** The number that follows in the clause was not scored. */
  missed:
    "almost, nearly, chance, get, gets, getting, give, gives, giving, hit, hitting, use, used, using, missed, miss, lipped, lipped out, never, didnt, dont, cant, wasnt, isnt, not, no, theres, there is, there are, saw, lying, laying, putting for, playing, plays, nobody",
  /** The word casts doubt on the scores of its own clause. */
  unsure:
    "yesterday, yesterdays, i think, think, i believe, i guess, maybe, probably, possibly, or, ish, about, roughly, either, add, said, says, told, thought, something like, lost count, more, less, fewer",
  /** The word casts doubt on the whole message. */
  caveat: `plus a penalty, what do i, how do i, what should i, do i put, does that count, not sure, unsure, same as, except, apart from, other than, skip, skipped, missed the first, joined, caught up, sub, subbing, subbed, filling in, not mine, not me, isnt mine, swap, swapped, reversed, backwards, other way,
    ignore, disregard, delete, kidding, jk, joking, cant remember, dont remember, calling it, missing, a couple, a few, some order, not counting, give or take, at least, before the penalty, dunno, one of those, which way, in my dreams, i wish`,
  /** The score that follows is likely somebody else's, and only being admired. */
  praise:
    "nice, great, good, well done, congrats, congratulations, what a, lovely, beautiful, awesome, sweet, that, brilliant, amazing",
  /** The word stands for a person who may have scores of their own. */
  person:
    "wife, husband, son, daughter, dad, mom, mum, brother, sister, friend, buddy, guest, guy, kid, boss, opponent, opponents, sub, pro, marshal",
  /** The word is everyday English, and also a common name. */
  nameLike:
    "art, bill, bob, buck, carol, chase, chuck, cliff, dale, dawn, dean, dick, don, drew, earl, frank, gene, grace, grant, holly, hunter, jack, jay, jean, jimmy, john, josh, joy, june, ken, lance, mark, mason, matt, max, mike, miles, nick, norm, pat, penny, peter, ray, rich, rob, robin, rod, rose, sally, sue, tom, victor, wade, will",
};

const HARMLESS = {
  /** The word may stand anywhere among scores without changing what is said. */
  aside: `score, scores, card, cards, scorecard, round, gross, following, the following, by hole, relative to par, gday, hola, gracias, no cap, numbers, results, result, tally, official, officially, actual, hole by hole, in order, respectively,
    here, heres, here goes, here you go, here we go, there, this, these, those, thats, that was, that is, that makes, it, its, this hole, that hole, this one, that one, as follows, asked me to, wants me to, told me to, here u go, here ya go, there you go, my max, the max, a max, max of, max score, maxed out, posting, entering, reporting, submitting, post, behalf, on behalf of, of course,
    today, tonight, this week, this evening, this morning, so far, now, just, again, finally, already, only, still, really, home, home in, rest of the way, the rest of the way, the rest of the round, rest of the round,
    rest of my round, done, all done, in the books, at the turn, turn, complete, full, all nine, all eighteen, all 18, last night, mr, mrs, for the nine, gg, typical, delighted, morning, remaining, before i forget, chuffed, knackered, small, quick, quick one, summary, note, kindly,
    bud, eh, hon, fr, ez, for real, gutted, in all, new line, sent from my iphone, send, per, including, incl, every hole, ever, period, full stop, dont ask, late, bot, fairway bot, fyi, btw, for the record, garmin, thegrint, grint, ghin, arccos, golfshot,
    ok, okay, k, well, oh, ah, um, uh, er, hey, hi, hello, yo, alright, righto, anyway, yep, yup, yes, yeah, yea, yay, aye, och, nah, lol, lmao, haha, hahaha, ha, omg, wow, whoa, woo, woot, woohoo, wahoo, boom, bam, baby, lets go, lfg, bruh, bro, dude, man,
    mate, lads, folks, gang, yall, ladies, gents, fam, tbh, ngl, smh, rip, fml, ffs, ugh, argh, oof, ouch, yikes, meh, blah, bleh, sigh, phew, whew, damn, dammit, darn, dang, crap, shit, jeez, geez, yuck, gah, doh, welp, alas, sadly, unfortunately,
    thankfully, somehow, honestly, literally, obviously, apparently, bloody, freaking, frickin, ugly, rough, tough, bad, awful, terrible, horrible, horrid, dreadful, brutal, nasty, messy, sloppy, stupid, dumb, silly, sad, painful, disaster, rubbish,
    shocker, shocking, grim, woeful, big, fat, lucky, unlucky, easy, solid, steady, decent, tidy, clean, cheeky, wee, little, routine, boring, respectable, happy, not bad, not great, not good, not pretty, not my best, not my day, tap in, tapped in,
    shaky, sneaky, dirty, filthy, lousy, crappy, scruffy, stress free, textbook, simple, standard, carnage, shambles, nightmare, sandy, natural, scrappy, gritty, classic, usual, personal best, pb, best, worst, the damage, damage, read em and weep, go team, lets go team, sorry team, sorry partner, thanks team, hi team, ill take it, ill take that, up and down, up n down`,
  /** A name before the phrase is only being talked about, and the scores are not that person's. */
  banter:
    "carried, carrying, will post, can post, is posting, to follow, beat me, beat us, played well, played great, is buying",
  month:
    "january, february, march, april, may, june, july, august, september, october, november, december, feb, apr, jun, jul, aug, sep, sept, oct, nov, dec",
  weekday:
    "monday, tuesday, wednesday, thursday, friday, saturday, sunday, mon, tue, tues, wed, weds, thu, thur, thurs, fri",
  /** A name after the word is spoken to or of, and the scores are not that person's. */
  addressing:
    "hi, hey, regards, thanks, thank you, thx, ty, cheers, ta, beat that, take that, beat, played with, playing with, playing with you, paired with, sorry, sorry to, thanks to, attested by, marked by, witnessed by, signed by, cc, with, w/, w",
  /** The word tells of something that happened, as does any word that ends in "ed". */
  past: "found, sank, sunk, stuck, blew, blew up, fell apart, came, took it, drove, hit, lost, left, got, had, made, took, went, shot, was, were, started, teed off, went off, began, opened, kicked off, rolled in, chipped in, chip in, up and down, tap in, tapped in",
  /** The word may follow a score, to say how it came about. */
  because:
    "after, from, thanks to, because, despite, due to, even with, even after, off, out, in, though, tho, which, as",
  /** Everyday words and phrases that would otherwise be taken for something else. The rest are in english.ts. */
  english: `than last week, than last time, than yesterday, as last week, next week, next time, see you next week, see ya, too many, no more, wont, couldnt, theyve, theyre, shouldnt, wouldnt, doesnt, havent, hadnt, arent, werent, whats, app,
    about time, out there, out here, over there, green, white, shank, shanked, duffed, chunked, skulled, thinned, bladed, yips, greenside, reached, back there, oob,
    day, night, evening, weather, wind, windy, rain, rainy, wet, hot, cold, dark, slow, golf, game, course, league, better, worse, beer, tees, blue, red, yellow, water, sand`,
};

/** Roles that a token gets from how it is written. The comment on `Token` explains them. */
// biome-ignore format: A line for each kind is easier to read than a line for each role.
const SHAPES = [
  ".", "question", ":", "-", "/", "=", "→", "(", ")", "newline", "emoji", "blank",
  "number", "ordinal", "n", "holePar", "nine", "low", "eagle", "big", "tens", "toPar", "signed", "digits", "score", "figure",
  "name", "stranger", "unknown", "unlisted", "soundsLike", "plural", "tight", "lone", "listed",
  "who", "where", "leads", "trails", "row", "sum", "netSum", "teeOff", "oldScore", "vague", "talk", "link",
] as const;

const WORD_LISTS = { ...GOLF, ...GRAMMAR, ...WARNINGS, ...HARMLESS };
export type Role = keyof typeof WORD_LISTS | (typeof SHAPES)[number];

export function isRole(name: string): name is Role {
  return name in WORD_LISTS || SHAPES.some((shape) => shape === name);
}

/** An ace is given as so far under par that it comes to 1 on any hole. */
export const ACE = -99;

const TO_PAR: [toPar: number, nouns: string, verbs: string][] = [
  [ACE, "ace, hole in one, hole in 1, hio", "aced"],
  [-3, "albatross, double eagle", ""],
  [-2, "eagle", "eagled"],
  [-1, "birdie, bird, birdy, birdi, tweet", "birdied, birded"],
  [0, "par, parr, e", "parred, pared, pard, pard it, parrd, par ed"],
  [
    1,
    "bogey, bogie, bogy, boogie, boogey, boggie, bog, bogue, single bogey",
    "bogeyed, bogied, bogeyd, boogied, bogey ed",
  ],
  [
    2,
    "double, dbl, dub, dbl bogey, double bogey, double bogie, double bogy, double boogie, dbl bogie, db",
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
  "second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth";
const TENS = "thirty forty fifty sixty seventy eighty ninety";

/** What dictation makes of a number. Such a word is a number only among other scores, or after "hole". */
const SOUNDS_LIKE = { won: 1, to: 2, too: 2, tree: 3, free: 3, for: 4, fore: 4, sex: 6, sicks: 6, ate: 8 };

/** The scores that an emoji may stand for, by its character and by Slack's name for it. */
const EMOJI = {
  x: "❌, ✖, 🚫, :x:, :heavy_multiplication_x:, :no_entry_sign:",
  8: "⛄, ☃, 🎱, :snowman:, :snowman_without_snow:, :8ball:",
  birdie: "🐦, 🐤, 🐥, :bird:, :baby_chick:, :hatched_chick:",
  eagle: "🦅, :eagle:",
};

/** Words that are still known after one slip of the thumb. */
export const OFTEN_MISTYPED = ["hole", "birdie", "bogey", "double", "triple", "scores", "front"];

export interface Meaning {
  roles: Role[];
  /** The number that the word stands for, or its strokes to par. */
  value?: number;
  soundsLike?: number;
  /** The word that an emoji may stand for. */
  standsFor?: string;
}

export const isPastTense = (phrase: string): boolean => /^\w{2,}[^e]ed\b/.test(phrase);

function buildVocabulary(): Map<string, Meaning> {
  const words = new Map<string, Meaning>();
  const add = (list: string, roles: Role[], more?: Partial<Meaning>, ending = ""): void => {
    for (const phrase of list.match(/[^,\s][^,]*/g) ?? []) {
      const known = words.get(phrase + ending) ?? { roles: isPastTense(phrase) ? ["past"] : [] };
      words.set(phrase + ending, { ...known, ...more, roles: [...known.roles, ...roles] });
    }
  };
  for (const [role, list] of Object.entries(WORD_LISTS)) if (isRole(role)) add(list, [role]);
  for (const [value, nouns, verbs] of TO_PAR) {
    add(nouns, ["toPar"], { value });
    add(nouns, ["toPar", "plural"], { value }, "s");
    add(verbs, ["toPar", "verb", "past"], { value });
  }
  for (const [value, word] of NUMBERS.split(" ").entries()) {
    add(word, ["number"], { value });
    add(word, ["number", "plural"], { value }, value === 6 ? "es" : "s");
  }
  for (const [n, word] of ORDINALS.split(" ").entries()) add(word, ["ordinal"], { value: n + 2 });
  for (const [n, word] of TENS.split(" ").entries()) add(word, ["big", "tens"], { value: n * 10 + 30 });
  for (const [word, soundsLike] of Object.entries(SOUNDS_LIKE))
    add(word, words.has(word) ? ["soundsLike"] : ["english", "soundsLike"], { soundsLike });
  for (const [standsFor, list] of Object.entries(EMOJI)) add(list, ["emoji"], { standsFor });
  add("snowman", ["number"], { value: 8 });
  add("deuce", ["number"], { value: 2 });
  add("forth", ["ordinal"], { value: 4 });
  return words;
}

export const VOCABULARY: ReadonlyMap<string, Meaning> = buildVocabulary();

export function isGolfWord({ roles, value }: Meaning): boolean {
  return value !== undefined || roles.some((role) => role in GOLF);
}
