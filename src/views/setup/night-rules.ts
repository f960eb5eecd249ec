// Describes in words the special rules that apply on a single night.

import { type IsoDate, showDate } from "../../base/dates.js";
import { groupBy } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { list, sentences } from "../../base/words.js";
import { playOf } from "../../golf/play.js";
import { checkRules } from "../../golf/rule-check.js";
import { TWISTS } from "../../golf/twists.js";
import { type League, today } from "../../league/league.js";
import { leagueOn, nightRulesOf } from "../../league/season/night-rules.js";
import { nightOn } from "../../league/season/nights.js";
import { showContests } from "../week/matches.js";
import { showFormat } from "../words.js";

/** What is played on a day that has rules of its own, such as "Gross scramble. Teams of 4 are drawn." */
export function showNightRules(league: League, date: IsoDate): string {
  const { settings } = leagueOn(league, date);
  const own = nightRulesOf(league, date)[0]?.chosen ?? {};
  const play = playOf(settings);
  const night = nightOn(league, date);
  const inMatches = night ? night.kind !== "drawn" : play.contests.length > 0;
  return sentences(
    `${showFormat(settings, inMatches)}${inMatches ? `: ${showContests(play)}` : ""}.`,
    !inMatches && TWISTS[play.twist]?.rule,
    play.teams === "drawn" &&
      (own.play?.teams ?? own.size ?? own.method) &&
      `Teams of ${settings.size} are drawn.`,
    own.play?.teams === "none" && "Everyone plays for themselves.",
    Boolean(own.allowance) && `The allowance is ${own.allowance}%.`,
    own.skins !== undefined && `There are ${own.skins ? "" : "no "}skins.`,
    own.lownet !== undefined && `There is ${own.lownet ? "a" : "no"} low net.`,
    !play.counts && "It is outside the table.",
  );
}

const comingDates = (league: League): IsoDate[] =>
  nightRulesOf(league).flatMap(({ date }) => (date >= today(league) ? date : []));

/** A line for each kind of night that is still to come, with its dates. */
export function nightRuleLines(league: League): string[] {
  return [...groupBy(comingDates(league), (date) => showNightRules(league, date))].map(
    ([rules, dates]) => `${list(dates.map((date) => showDate(date)))}: ${rules}`,
  );
}

/**
 * Returns a warning about the first coming night whose special rules clash with the league's rules, if there
 * is one.
 */
export function clashingNight(league: League): string | undefined {
  for (const date of comingDates(league)) {
    try {
      checkRules(leagueOn(league, date).settings);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return `⚠ ${showDate(date)} cannot be paired until its own rules are changed. ${error.message}`;
    }
  }
  return undefined;
}
