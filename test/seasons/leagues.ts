// The kinds of league that seasons are played in, from docs/leagues.md, and the settings that are mixed into each.
import { FIRST_NAMES, fullName, ORGANISER, TEAM_NAMES } from "./people.js";

/** Both nines are par 36, from either tee. */
export const PARS = [4, 5, 3, 4, 4, 4, 4, 3, 5, 4, 4, 3, 5, 4, 4, 3, 5, 4];
const STROKE_INDEXES = "7 3 17 1 11 5 15 13 9 8 4 18 2 12 6 16 10 14";
const FIRST_NIGHT = "2026-07-09";

export const addTee = (tee, rating) =>
  `course add name:Pine tee:${tee} rating:${rating} pars:"${PARS.join(" ")}" indexes:"${STROKE_INDEXES}"`;

export const SETTINGS = [
  ...["wcs", "wcsz", "highlow", "zigzag", "stratified", "random", "fair"].map((one) => `method:${one}`),
  ...["system:usga2016", "system:whs", "allowance:0", "allowance:80", "offset:true", "rotate:2"],
  ...["tiebreak:share", "tiebreak:last-hole", "pickup:dq", "max:net-double", "max:par+2", "max:none"],
  ...["skins:true", "lownet:true", "teamstrokes:true", "shotgun:true", "interval:8", "limit:6"],
  ...['cutoff:"wed 12:00"', "best:2", "best:all", 'points:"10 7 5"', "points:off"],
];

export const FORMULAS = [
  "last:4 best:3 percent:90 most:18",
  "last:7 skip:1 best:5 percent:80 cap:par+2",
  "last:10 best:5 against:rating percent:96",
  "move:50 round:tenth",
  "span:season counts:league round:down",
  "last:5 best:4 short:start cap:bands official:true",
  "weeks:2 establish:2 round:down-tenth",
  'chart:"41 5, 45 7, 50 11" short:start',
  'cuts:"winner -2, above -0.2, last +1" step:2 scratch:true',
];

/** Each is refused in the kinds of league that it does not suit. */
export const RARER_RULES = [
  ...['bonus:"playing 2, birdie 1, low 1, claim 1"', "individual:true", "strokes:team ties:wins"].map(
    (rule) => `rules play ${rule}`,
  ),
  ...[
    "absent:average noshow:worst",
    "absent:flight-worst",
    'absent:forfeit earns:"absent 4, noshow -1"',
    'earns:"forfeit best, bye average, sub 5.5"',
    'absent:ghost+20% unopposed:"singles hole 2, singles free 6" subbed:"singles hole 1, singles free 2"',
    'absent:own unopposed:"singles free 8, singles total 8"',
  ].map((rule) => `rules absence ${rule}`),
  ...["places:all", "qualify:segments places:3", "qualify:weeks"].map((rule) => `rules playoffs ${rule}`),
];

const TEAM_CONTESTS = [
  'contests:"singles hole 2, singles total 2"',
  'contests:"singles hole 1, singles total 2, sum total 3"',
  'contests:"bestball hole 1, bestball total 2" strokes:full',
  'contests:"singles threes 2, bestball match 2" perhole:1',
  'contests:"singles total 2, sum total 1"',
  'contests:"singles hole 1, pick total 1, team points 4"',
  'format:scramble contests:"bestball total 2"',
];
const FORMATS = ["bestball", "worstball", "match", "stableford", "quota", "rounds", "scramble"];
export const ABSENCES = ["partner", "forfeit", "ghost", "ghost+3", "blind"];

function teams(dice, people, size) {
  const order = dice.some(people, people.length);
  return TEAM_NAMES.slice(0, Math.floor(people.length / size)).map(
    (name, n) => `team add name:${name} players:"${order.slice(n * size, (n + 1) * size).join(", ")}"`,
  );
}

function fixtures(dice) {
  const [weeks, after] = dice.pick([
    [2, "2026-07-23"],
    [3, "2026-07-30"],
  ]);
  const last = dice.pick(["playoff teams:2", "playoff", "position", "drawn"]);
  return [
    `fixtures make start:${FIRST_NIGHT} weeks:${weeks} nine:front${dice.chance(0.6) ? " segments:2" : ""}`,
    `fixtures set date:${after} matches:${last}`,
  ];
}

const individual = (dice) => `rules preset name:${dice.pick(["net", "net", "stableford", "quota"])}`;
const SINGLES = 'rules play teams:none contests:"singles hole 2, singles total 2"';

/** `rules` gives the organiser's commands that make a league of that kind, once its people have joined. */
export const KINDS_OF_LEAGUE = [
  { name: "drawn twos", rules: (dice) => [`settings format:${dice.pick(["bestball", ...FORMATS])}`] },
  { name: "individual, in flights", rules: (dice) => [individual(dice), "team flight split:2"] },
  { name: "individual", rules: (dice) => [individual(dice)] },
  {
    name: "drawn fours",
    fewest: 7,
    rules: (dice) => [`settings size:4 format:${dice.pick(["best2", "best2", ...FORMATS])}`],
  },
  {
    name: "fixed teams against the field",
    rules: (dice, people) => [
      `rules play teams:fixed absent:${dice.pick(ABSENCES)} format:${dice.pick(["bestball", "stableford", "rounds counting:2", "scramble"])}`,
      ...teams(dice, people, dice.between(2, 3)),
    ],
    fewest: 6,
  },
  {
    name: "team fixtures",
    fewest: 7,
    rules: (dice, people) => [
      `rules play teams:fixed absent:${dice.pick(ABSENCES)} ${dice.pick(TEAM_CONTESTS)}`,
      ...teams(dice, people, 2),
      ...fixtures(dice),
    ],
  },
  {
    name: "singles fixtures",
    rules: (dice) => [
      `${SINGLES} absent:${dice.pick(["ghost", "forfeit", "blind"])}`,
      ...(dice.chance(0.5) ? ["team flight split:2"] : []),
      ...fixtures(dice),
    ],
  },
];

/** Most people join with an account. The organiser adds the others, who have none. */
export async function setUp(kind, { dice, type }) {
  const organise = (typed) => type(ORGANISER, typed);
  const teeTime = dice.chance(0.8) ? " teetime:17:30" : "";
  await organise(`setup timezone:${dice.pick(["UTC", "America/New_York"])}${teeTime}`);
  await organise(addTee("White", "71.2/125"));
  if (dice.chance(0.3)) await organise(addTee("Red", "68.4/116"));
  const people = FIRST_NAMES.slice(0, dice.between(kind.fewest ?? 4, (kind.fewest ?? 5) + 2));
  for (const person of people) {
    const index = dice.chance(0.9) ? ` index:${dice.between(0, 280) / 10}` : "";
    if (dice.chance(0.6)) await type(person, `join${index}`);
    else await organise(`player add name:"${fullName(person)}" regular:true${index}`);
  }
  for (const typed of kind.rules(dice, people)) await organise(typed);
  if (dice.chance(0.5)) for (const rule of dice.some(RARER_RULES, 4)) await organise(rule);
  if (dice.chance(0.25)) await organise(`rules handicap ${dice.pick(FORMULAS)}`);
  for (const setting of dice.some(SETTINGS, dice.between(0, 3))) await organise(`settings ${setting}`);
  if (dice.chance(0.2))
    await organise('schedule open:"mon 09:00" pair:"wed 18:00" play:"thu 17:30" close:"thu 22:00"');
}
