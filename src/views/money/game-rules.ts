// What the league plays for and what it charges, in a golfer's words.

import { count, list, sentences } from "../../base/words.js";
import { showHoles } from "../../golf/card.js";
import { FORMATS } from "../../golf/formats/index.js";
import { individualAllowance } from "../../golf/games/cards.js";
import { type Game, isFromSetting, KINDS, type KindName } from "../../golf/games/index.js";
import type { GameRules } from "../../golf/games/rules.js";
import { bandOf } from "../../golf/games/rules.js";
import type { League } from "../../league/league.js";
import { currencyIn } from "../../league/money/currency.js";
import { feesInForce, type NewFee } from "../../league/money/entries.js";
import { gamesOf, type NamedGame, synonymsOf } from "../../league/money/games.js";
import { playerLookup } from "../../league/people/roster.js";

const HOW_IT_IS_WON: Record<KindName, (rules: GameRules, name: string) => string> = {
  skins: ({ value, split }) =>
    `The lowest score on a hole wins a skin${split > 1 ? ", and two who tie share it" : ""}. ${
      value === "hole"
        ? "Each hole is an equal part of the pot, and a tied hole carries to the next."
        : "The pot is divided among the skins won."
    }`,
  result: () => "It goes by the week's result.",
  lownet: () => "The lowest round wins.",
  lowgross: () => "The lowest round wins.",
  stableford: () => "The most Stableford points win.",
  deuces: () => "Each 2 or better has an equal share.",
  claim: ({ holes }, name) =>
    `Say who won in the score thread, as in "${synonymsOf(name)[0] ?? name}${holes ? ` ${holes === "par3" ? 7 : holes[0]}` : ""} Sam".`,
  ringer: () => "Your best score on each hole of the season counts, and it is paid when the season ends.",
  season: () => "It goes by the final table, and is paid when the season ends.",
};

function showPays({ pays, back }: GameRules): string | false {
  if (back > 0)
    return `${back > 1 ? `The next ${back} get their stakes` : "The runner-up gets their stake"} back, and the winner has the rest.`;
  const lists = pays.map(
    ({ from, percents }) =>
      `${list(percents.map((percent) => `${percent}%`))}${pays.length > 1 ? ` from ${count(from, "entrant")}` : ""}`,
  );
  return pays.some(({ percents }) => percents.length > 1) && `Places get ${lists.join("; ")}.`;
}

function showStrokes({ settings }: League, { kind, rules }: Game): string | false {
  if (!KINDS[kind].takes.includes("allowance")) return false;
  const { oneBall } = FORMATS[settings.format];
  const percent = rules.allowance ?? (oneBall ? settings.allowance : individualAllowance(settings));
  if (oneBall)
    return `It is played between the teams, ${rules.scoring === "gross" || percent === 0 ? "gross" : "net"}.`;
  return rules.scoring === "gross" || percent === 0
    ? "Scores are gross."
    : `Scores are net, off ${percent}% of handicap.`;
}

/** Describes a side game's stake, as "$5 a week", "$10 a season" or "no stake". */
export function showStake(league: League, { stake, rules }: Game): string {
  return stake > 0 ? `${currencyIn(league).show(stake)} a ${rules.every}` : "no stake";
}

/** Describes a side game's stake and rules in sentences, without its name. */
export function describeGame(league: League, game: NamedGame): string {
  const { kind, stake, rules, name } = game;
  const { entry, holes, flights, unwon, round, cut } = rules;
  const who =
    entry === "optin"
      ? "those who enter"
      : `all who play${isFromSetting(game) ? "" : " (guests only if they enter)"}`;
  const whatIsLeft = {
    carry: `carries to next ${KINDS[kind].seasonLong ? "season" : "week"}`,
    keep: "stays with the league",
    refund: "is refunded",
  };
  const ofMoney = [
    showPays(rules),
    cut > 0 && `The league keeps ${cut}% of the stakes.`,
    round === "whole" && "Prizes are rounded down to whole amounts.",
    `What is not won ${whatIsLeft[unwon]}.`,
  ];
  return sentences(
    `${showStake(league, game)}, for ${who}.`,
    HOW_IT_IS_WON[kind](rules, name),
    holes &&
      `It is played on ${holes === "par3" ? "the par 3s" : `${holes.length > 1 ? "holes" : "hole"} ${showHoles(holes)}`}.`,
    showStrokes(league, game),
    rules.bands
      ? `There is a pot for each band of that night's handicaps: ${list([...rules.bands, Infinity].map((top) => bandOf(rules.bands ?? [], top)))}.`
      : flights && "Each flight has its own pot.",
    rules.rest > 0 &&
      `After prizes in ${count(rules.rest, "week")} running, you sit out the next, and pay no stake.`,
    ...(stake > 0 ? ofMoney : []),
  );
}

/** Describes a fee, as in "Green fee: $3 for each week played". */
export function describeFee(league: League, { note, amount, every, playerId }: NewFee): string {
  const payer = playerId === null ? "" : `, from ${playerLookup(league)(playerId).name}`;
  return `${note ?? "Fee"}: ${currencyIn(league).show(amount)} for each week played${every === "sub" ? " as a sub or a guest" : ""}${payer}.`;
}

/**
 * Returns the sentences about side games and fees for the league's rule sheet. A fee that only one player
 * pays is private, and is left out.
 */
export function stakesSentences(league: League): string[] {
  return [
    ...gamesOf(league).flatMap((game) =>
      isFromSetting(game) ? [] : `${game.name}: ${describeGame(league, game)}`,
    ),
    ...feesInForce(league).flatMap((fee) => (fee.playerId === null ? describeFee(league, fee) : [])),
  ];
}
