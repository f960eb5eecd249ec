// The league's rules as a sheet that a member can read, with a worked example.

import { count, list } from "../../base/words.js";
import { type Block, bold, heading, type Message, messageWith, paragraph } from "../../chat/message.js";
import { FEATS } from "../../golf/bonus-rule.js";
import type { MatchContest } from "../../golf/contests.js";
import { FORMATS } from "../../golf/formats/index.js";
import { QUOTA_A_HOLE } from "../../golf/formats/quota.js";
import { SCRAMBLE_SHARES } from "../../golf/formats/scramble.js";
import { workingOf } from "../../golf/handicap/formula-record.js";
import { contestsOf, type Play, playOf } from "../../golf/play.js";
import { formulaOf } from "../../golf/rules.js";
import { TWISTS } from "../../golf/twists.js";
import { playoffNights } from "../../league/fixtures/seeding.js";
import { playoffSize } from "../../league/fixtures/setting.js";
import type { League } from "../../league/league.js";
import { currentSeason, seasonNights } from "../../league/season/seasons.js";
import type { Settings } from "../../settings/settings.js";
import { stakesSentences } from "../money/game-rules.js";
import { formulaSentences, showCap, showWorking } from "../records/formula.js";
import { FEAT_NAMES } from "../week/extra-points.js";
import { showContests } from "../week/matches.js";
import { teamStrokesRule } from "../week/team-strokes.js";
import { METHOD_WORDS, rotationRule, showFormat, showPoints, showToPar } from "../words.js";
import { absenceSentences } from "./absence-rules.js";
import { nightRuleLines } from "./night-rules.js";

/**
 * The sample figures for the rule sheet's worked example: two players' handicaps, and some cards in strokes
 * over par.
 */
const HANDICAPS = [5, 16] as const;
const CARDS = [9, 12, 7, 10, 14, 8, 11, 9, 13, 10];

type Sentence = string | false | null | undefined;

function section(title: string, sentences: readonly Sentence[]): Block[] {
  const text = sentences.filter(Boolean).join(" ");
  return text ? [paragraph(bold(title), `\n${text}`)] : [];
}

const isByHoles = ({ span }: Pick<MatchContest, "span">): boolean => span !== "total" && span !== "points";

function sideSentences(league: League): Sentence[] {
  const { settings } = league;
  const { teams, lineup } = playOf(settings);
  if (teams === "drawn")
    return [
      `Teams of ${settings.size} are drawn each week from those who sign up, ${METHOD_WORDS[settings.method].short}.`,
      rotationRule(settings),
    ];
  if (teams === "none") return ["Everyone plays for themselves."];
  return [
    "Teams are fixed for the season, and you are in unless you say otherwise.",
    lineup !== null && `${lineup} of a team play each night.`,
  ];
}

function matchSentences(play: Play): Sentence[] {
  const contests = contestsOf(play);
  const has = (sides: MatchContest["sides"]): boolean =>
    contests.some((contest) => contest.sides === sides && contest.span !== "points");
  return [
    `In each match: ${showContests(play)}. A tie splits the points.`,
    has("singles") &&
      play.teams !== "none" &&
      "In singles, you play the opponent of the same rank by that night's handicaps.",
    has("bestball") && "Best ball is each team's lowest net score on a hole.",
    has("sum") &&
      `A team's score adds up ${play.counting === null ? "its players' net scores" : `its best ${count(play.counting, "net round")}`}.`,
    has("pick") && "A team's pick is the player whom it lists first.",
    play.strokes === "team" &&
      has("sum") &&
      "A team gets the gap between the two teams' added handicaps, hardest holes first.",
    contests.some(({ span, sides }) => isByHoles({ span }) && (play.strokes !== "team" || sides !== "sum")) &&
      `Hole by hole, ${play.strokes === "full" ? "everyone gets their full handicap" : "strokes are the difference from the lowest handicap"}, hardest holes first${play.perhole === null ? "" : `, and at most ${play.perhole} on a hole`}.`,
    contests.some(({ span }) => span === "total") && "A net total is gross less full handicap.",
  ];
}

function fieldSentences(settings: Settings): Sentence[] {
  const { points, quota, oneBall } = FORMATS[settings.format];
  const places = settings.points ? settings.points.join(", ") : "10 for first down to 1 for last";
  return [
    `${showFormat(settings)}${FORMATS[settings.format].headToHead ? "" : ", against the field"}.`,
    points && "A net par is 2 points, a birdie 3 and a bogey 1.",
    quota &&
      `Gross bogeys earn 1 point, pars 2, birdies 4 and eagles 6. Your quota is ${QUOTA_A_HOLE} a hole less your handicap, and the most over quota wins.`,
    oneBall && "One of each team posts its score.",
    TWISTS[playOf(settings).twist]?.rule,
    teamStrokesRule(settings),
    playOf(settings).table === "points" && `Places earn points: ${places}.`,
    {
      countback: "Ties go to countback.",
      "last-hole": "Ties go by the last hole, then the one before.",
      share: "Ties are shared.",
      "full-countback": "Ties go to countback, and then back hole by hole.",
    }[settings.tiebreak],
  ];
}

function extraPointSentences({ individual, bonus }: Play): Sentence[] {
  const bonuses = FEATS.flatMap((feat) =>
    bonus[feat] ? `${showPoints(bonus[feat])} for ${FEAT_NAMES[feat]}` : [],
  );
  return [
    individual && "You also earn points in the players' table for your own place in your flight.",
    bonuses.length > 0 && `Bonus points: ${list(bonuses)}.`,
  ];
}

function scrambleSentence({ allowance }: Settings): string {
  const shares = SCRAMBLE_SHARES.slice(1).map((each) => `${each.join("/")}% for ${each.length}`);
  return `A team's strokes add up shares of its players' handicaps, lowest first: ${list(shares)}.${allowance < 100 ? ` It plays off ${allowance}% of that.` : ""}`;
}

function playoffSentences(league: League): Sentence[] {
  const { qualify, places } = playOf(league.settings);
  return [
    playoffNights(league).length > 0 &&
      `The top ${playoffSize(league)} go to the playoffs, where a level match goes to the higher seed.`,
    qualify !== "table" &&
      `The winner of each ${qualify === "weeks" ? "week" : "segment"} is seeded in the playoffs before anyone else.`,
    places === null
      ? "Losers in the playoffs play on for every place, and those outside them have consolation matches."
      : places > 2 && `Losers in the playoffs play on for the places down to ${places}.`,
  ];
}

function seasonSentences(league: League, inMatches: boolean): Sentence[] {
  const { best } = league.settings;
  const { table, needed, teams, each, ties } = playOf(league.settings);
  const { segments } = currentSeason(league);
  const by = { points: "points", net: "average net score", score: "total score", average: "average score" }[
    table
  ];
  return [
    `The table goes by ${by}${best === null ? "" : `, over the best ${count(best, "week")}`}.`,
    needed !== null && `A place in it needs ${count(needed, "week")}.`,
    each !== null && `It needs ${count(each, "week")} in each segment.`,
    (inMatches || teams === "fixed") &&
      `Those who are level go by ${!inMatches ? "" : ties === "wins" ? "who won their meetings, then by the points of those, by all their matches, and by " : "their meetings, then by "}net average.`,
    segments && `The season has ${segments.length} segments, each with its own table.`,
    ...playoffSentences(league),
  ];
}

function exampleSentences(settings: Settings, inMatches: boolean): Sentence[] {
  const play = playOf(settings);
  const formula = formulaOf(settings);
  const [low, high] = HANDICAPS;
  const { points, quota, oneBall } = FORMATS[settings.format];
  const strokes = Math.min(play.strokes === "full" ? high : high - low, (play.perhole ?? Infinity) * 9);
  const spread =
    strokes > 9 ? `two on the ${strokes - 9} hardest holes and one on the rest` : "one on every hole";
  const spans = new Set(contestsOf(play).map(({ span }) => span));
  const cards = CARDS.slice(0, formula?.move ? 1 : (formula?.last ?? 4)).map((over, position) => ({
    position,
    adjusted: 0,
    figure: 10 * (formula?.chart.length ? over + 4 * formula.holes : over),
  }));
  const game = oneBall
    ? `A team takes 34 with its one ball, and ${settings.allowance > 0 ? "with 4 strokes that is a net 30" : "that is its score"}.`
    : inMatches
      ? [
          `Over nine holes, Ann is off ${low} and Sam off ${high}.`,
          [...spans].some((span) => isByHoles({ span })) && `Sam gets ${strokes} strokes: ${spread}.`,
          spans.has("total") &&
            `Ann's 42 is a net ${42 - low}, and Sam's 52 a net ${52 - high}, so Sam has the lower total.`,
        ]
          .filter(Boolean)
          .join(" ")
      : quota
        ? `Off ${low} over nine holes, Ann's quota is ${9 * QUOTA_A_HOLE - low}. Six pars and three bogeys make 15 points, which is ${showToPar(15 - (9 * QUOTA_A_HOLE - low))}.`
        : `Ann takes 5 on a par 4 where she gets a stroke: a net 4${points ? ", and 2 points" : ""}. Off ${low}, her 42 is a net ${42 - low}.`;
  return [
    game,
    formula &&
      !oneBall &&
      formula.cuts.length === 0 &&
      `\n${formula.move ? "Pat is off 12." : `Pat's cards come to ${list(cards.map(({ figure }) => String(figure / 10)))}.`} ${showWorking(formula, workingOf(formula, cards, formula.move ? 120 : null))}`,
  ];
}

export function rulesView(league: League): Message {
  const { settings } = league;
  const { allowance, max, system, lownet, skins } = settings;
  const play = playOf(settings);
  const formula = formulaOf(settings);
  const inMatches =
    play.teams !== "drawn" &&
    (play.contests.length > 0 || seasonNights(league).some(({ kind }) => kind === "regular"));
  const games = [lownet && "low net", skins && "net skins"].filter((game) => game !== false);
  return messageWith(
    heading(`${league.name}: rules`),
    ...section("Who plays", sideSentences(league)),
    ...section("Scoring", [
      ...(inMatches ? matchSentences(play) : fieldSentences(settings)),
      ...extraPointSentences(play),
      max !== "none" && `The most on a hole is ${showCap(max)}.`,
      games.length > 0 && `On the side: ${list(games)}.`,
    ]),
    ...section(
      "Handicaps",
      allowance === 0
        ? ["There are none: play is gross."]
        : [
            ...(formula
              ? formulaSentences(formula)
              : [
                  `Indexes follow ${system === "whs" ? "the World Handicap System" : "the USGA's system of 2016"}, from the rounds logged here.`,
                ]),
            FORMATS[settings.format].oneBall
              ? scrambleSentence(settings)
              : allowance !== 100 && `You play off ${allowance}% of your course handicap.`,
            settings.offset && !inMatches && "Everyone plays off the lowest.",
          ],
    ),
    ...section("Absences", absenceSentences(play, inMatches)),
    ...section("The season", seasonSentences(league, inMatches)),
    ...section("Nights with their own rules", [nightRuleLines(league).join("\n")]),
    ...section("Played for", [stakesSentences(league).join("\n")]),
    ...section("For example", exampleSentences(settings, inMatches)),
  );
}
