// The surveyed leagues that play against the field.
import {
  CARDS,
  dues,
  FOURS,
  flight,
  HANDICAPS,
  INDEXES,
  PAIRS,
  type SurveyedLeague,
  team,
} from "./surveyed.js";

const SECOND_HALF = "fixtures segment start:2026-07-02";
const THREE_PAIRS = [...PAIRS, team("Divots", "Eve, Fay")];
const SIX = { Ann: 0, Bob: 9, Cat: 9, Dan: 18, Eve: 0, Fay: 9 };

/** Over eighteen holes, these cards make 39, 41, 36 and 32 Stableford points. */
const SWINDLE = {
  holes: 18,
  handicaps: { Ann: 8, Bob: 18, Cat: 20, Dan: 28 },
  cards: { Ann: 5, Bob: 13, Cat: 20, Dan: 32 },
} as const;

export const FIELD_LEAGUES: SurveyedLeague[] = [
  {
    number: 6,
    script: [
      'rules play teams:none format:stableford table:average needed:13 each:6 bonus:"birdie 1, claim 1"',
      ...["rules handicap span:season establish:3", "settings limit:16 max:par+3", SECOND_HALF, dues(10)],
      "game add name:Skins kind:skins stake:5 entry:optin value:hole split:2",
      'game add name:"Closest to the pin" kind:claim holes:par3',
      "game add name:Mulligan kind:claim stake:1 entry:optin unwon:keep",
    ],
    handicaps: { Ann: 0, Bob: 9, Zoe: null },
    during: ["game win game:ctp player:Bob hole:3", "game in game:Mulligan player:Bob"],
    cards: { Ann: "3 5 3 4 4 4 4 3 5", Bob: 7, Zoe: 12 },
    gives: {
      "standings score": { Ann: 19 + 1, Bob: 20 + 1, Zoe: Number.NaN },
      "balances balance": { Bob: -11 },
    },
    says: "It needs 6 weeks in each segment.",
  },
  {
    number: 7,
    script: [
      ...[
        "rules preset name:net",
        "rules play best:5",
        "rules handicap weeks:8 best:5 round:tenth counts:league",
      ],
      ...["game add name:Skins kind:skins", "game add name:Ringer kind:ringer"],
    ],
    gives: { "standings net_to_par": { Ann: 0, Bob: -2, Cat: 2, Dan: -3 }, "players index": { Dan: 15 } },
    says: "from the last 8 league weeks",
  },
  {
    number: 8,
    script: [
      "rules play teams:fixed format:rounds counting:3 individual:true absent:blind",
      ...[
        'settings points:"1 0" tiebreak:share',
        "rules handicap last:7 skip:1 best:5 percent:80 cap:par+2",
        ...FOURS,
      ],
      ...[flight("A", "Ann, Cat"), flight("B", "Bob, Dan"), flight("C", "Eve, Gus"), flight("D", "Fay, Hal")],
      ...[
        SECOND_HALF,
        "fixtures set date:2026-08-27 matches:playoff teams:2",
        "rules playoffs qualify:segments",
      ],
      ...["game add name:Greenies kind:claim holes:par3 stake:2", "game add name:Foursomes kind:result"],
    ],
    cards: { ...HANDICAPS, ...CARDS },
    gives: {
      "table points": { Hackers: 0, Shanks: 1 },
      "standings points": { Ann: 1, Cat: 0, Bob: 0, Dan: 1, Eve: 0.5 },
      "players index": { Bob: 6 },
    },
    says: "for your own place in your flight",
  },
  {
    number: 9,
    script: [
      "rules play teams:fixed format:stableford counting:2 individual:true",
      ...["rules absence absent:average noshow:worst", 'settings points:"12 11 10 9 8 7 6 5 4 3 2 1"'],
      "rules handicap last:10 best:5 against:rating percent:96 round:nearest cap:bands most:18.2 short:share-up",
      ...[
        ...THREE_PAIRS,
        flight("A", "Ann, Eve"),
        flight("B", "Bob, Cat"),
        flight("C", "Dan, Fay"),
        SECOND_HALF,
      ],
      ...[
        "game add name:Skins kind:skins",
        "game add name:Contest kind:claim",
        "money charge amount:15 every:sub",
      ],
    ],
    handicaps: SIX,
    out: ["Dan"],
    // The four cards make 18, 22, 16 and 16 points. Dan is given their mean, and Fay their lowest.
    cards: { Ann: 0, Bob: 5, Cat: 11, Eve: 2 },
    gives: {
      "table points": { Hackers: 12, Shanks: 11, Divots: 10 },
      "standings points": { Ann: 12, Eve: 11, Bob: 12, Cat: 11, Dan: 12, Fay: 11 },
      "standings score": { Dan: 18, Fay: 16 },
    },
    says: "you are given the night's average score",
  },
  {
    number: 14,
    script: [
      "rules play teams:fixed format:stableford counting:4 table:score best:10",
      'rules absence absent:flight-worst earns:"noshow -10"',
      ...[...FOURS, flight("A", "Ann, Eve"), flight("B", "Bob, Cat, Dan, Fay, Gus, Hal")],
      "fixtures set date:2026-07-30 matches:playoff",
      'rules night date:2026-07-30 until:2026-08-06 format:bestball contests:"sum total 2"',
    ],
    out: ["Dan"],
    cards: { Ann: 0, Eve: 6, Bob: 7, Cat: 11, Gus: 9, Hal: 18 },
    gives: { "standings score": { Ann: 18, Eve: 12, Bob: 20, Cat: 16, Dan: 16, Fay: -10 } },
    says: "An absence without notice earns you -10 points.",
  },
  {
    number: 15,
    script: [
      ...["rules play teams:none", "settings system:whs allowance:100 tiebreak:share", dues(115)],
      ...[
        "05-07 twist:drop3",
        "05-14 twist:odd",
        "05-21 twist:even",
        "05-28 twist:hidden",
        "06-04 format:quota",
      ].map((night) => `rules night date:2026-${night}`),
      "rules night date:2026-06-11 teams:drawn method:random size:4 twist:pinkball",
      "rules night date:2026-06-18 teams:drawn method:random size:4 format:scramble",
    ],
    handicaps: INDEXES,
    // Dan drops all three of his net bogeys, and Cat three of her four.
    cards: { Ann: 0, Bob: 7, Cat: 13, Dan: 21 },
    gives: { "standings points": { Bob: 10, Ann: 5.5, Dan: 5.5, Cat: 1 } },
    says: "Your worst three holes against par are dropped",
  },
  {
    number: 17,
    script: [
      "rules preset name:quota",
      "rules handicap against:quota move:50 round:towards",
      'game add name:"Closest to the pin" kind:claim',
    ],
    lacks: ["chits for raising a quota", "no fall in a quota after a prize"],
    handicaps: { Ann: 5, Bob: 9 },
    // Ann makes 16 points on a quota of 13, and Bob 6 on 9. Halfway is 14.5 and 7.5, which round to 14 and 8.
    cards: { Ann: 2, Bob: 12 },
    gives: { "standings score": { Ann: 3, Bob: -3 }, "players index": { Ann: 18 - 14, Bob: 18 - 8 } },
    says: "rounded towards where it was",
  },
  {
    number: 18,
    script: [
      ...["settings format:quota method:random", "game add name:Skins kind:skins"],
      'game add name:Pairs kind:result stake:5 pays:"4: 60 40, 11: 67 33, 17: 56 33 11"',
    ],
    lacks: [
      "partners drawn after play, and not before",
      "one pot split between pairs and individuals by the size of the field",
      "ties by raw quota points",
    ],
    cards: { Ann: 0, Bob: 7 },
    gives: { "results team_net": { Ann: 2, Bob: 2 } },
    says: "drawing at random",
  },
  {
    number: 24,
    script: [
      ...["rules preset name:stableford", "settings tiebreak:full-countback currency:GBP"],
      'rules handicap cuts:"winner 37+ under 10 -1, winner 37+ -2, winner 30+ -1, winner 0, 39+ -1, last +1" most:32 scratch:true span:season',
      "game add name:Pot kind:result stake:2 back:1",
    ],
    ...SWINDLE,
    gives: {
      "players index": { Ann: 7, Bob: 16, Cat: 20, Dan: 29 },
      "balances balance": { Bob: 4, Ann: 0, Cat: -2 },
    },
    lacks: ["two days of play in a week by the clock"],
    says: "the winner with 37 points or more is cut 2",
  },
  {
    number: 25,
    script: [
      ...["rules preset name:stableford", "settings tiebreak:share currency:GBP"],
      'rules handicap step:2 cuts:"above under 10 -0.1, above under 19 -0.2, above -0.3, below under 10 +0.1, below under 19 +0.2, below +0.3"',
      ...[
        "game add name:Front kind:stableford holes:front stake:2",
        "game add name:Back kind:stableford holes:back stake:2",
      ],
      ...[
        "game add name:Overall kind:result stake:4",
        "game add name:Closest kind:claim stake:1",
        "game add name:Longest kind:claim stake:1",
      ],
    ],
    ...SWINDLE,
    // Without the lowest score, the mean is 38⅔. Bob has 20 points out and 21 back, and takes three pots.
    gives: {
      "players index": { Ann: 8, Bob: 17.5, Cat: 20.8, Dan: 30 },
      "balances balance": { Bob: 8 + 8 + 16 - 10, Ann: -10 },
    },
    says: "for each point above the field's mean",
  },
  {
    number: 26,
    script: [
      ...[
        "rules play teams:none",
        "settings tiebreak:share",
        "rules night date:2026-05-07 every:2 until:2026-12-31 format:stableford",
      ],
      'game add name:Balls kind:result pays:"1: 100, 8: 60 40, 16: 50 30 20"',
    ],
    gives: {
      "results team_net": { Dan: 21, Bob: 20, Ann: 18, Cat: 16 },
      "standings points": { Dan: 10, Cat: 1 },
    },
    says: "Net Stableford",
  },
  {
    number: 27,
    script: ["settings method:random"],
    cards: { Ann: 0, Bob: 7 },
    gives: { "results team_net": { Ann: 34, Bob: 34 } },
    says: "A short team borrows the card",
  },
  {
    number: 37,
    script: [
      ...["rules preset name:net", flight("A", "Ann, Bob, Cat"), flight("B", "Dan")],
      ...["lowgross", "lownet"].map(
        (kind) => `game add name:${kind} kind:${kind} stake:1 pays:"60 40" flights:true rest:2`,
      ),
    ],
    gives: { "balances balance": { Ann: 1, Bob: 1, Cat: -2 } },
    says: "average net score",
  },
  {
    number: 39,
    script: [
      ...["rules play teams:fixed format:rounds counting:1 table:net best:4", ...PAIRS],
      ...[flight("A", "Ann"), flight("B", "Bob, Cat"), flight("C", "Dan")],
      ...Object.entries({ Ann: 0, Bob: 9, Cat: 9, Dan: 18 }).map(
        ([name, strokes]) => `player edit player:${name} pinned:${strokes}`,
      ),
      ...[
        "fixtures set date:2026-06-11 matches:playoff",
        "rules playoffs qualify:weeks",
        "game add name:Skins kind:skins",
      ],
    ],
    lacks: ["a final of one night for more than two qualifiers"],
    gives: { "table net_to_par": { Hackers: -2, Shanks: -3 }, "players index": { Bob: 9 } },
    says: "The winner of each week is seeded",
  },
];
