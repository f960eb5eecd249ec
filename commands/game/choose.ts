// Defines `game in` and `game out`, with which a player enters or leaves a side game.

import { showDate } from "../../src/base/dates.js";
import { Refusal } from "../../src/base/refusal.js";
import { button, messageWith, paragraph, say } from "../../src/chat/message.js";
import { flag } from "../../src/chat/option.js";
import { type Command, defineCommand } from "../../src/dispatch/define-command.js";
import { actedFor, week } from "../../src/dispatch/options/common.js";
import { game } from "../../src/dispatch/options/money.js";
import { isFromSetting } from "../../src/golf/games/index.js";
import { chooseAlways, chooseForWeek, forgetStandingChoice } from "../../src/league/money/choices.js";
import { currencyIn } from "../../src/league/money/currency.js";
import { gameInWeek, referenceToGame } from "../../src/league/money/games.js";
import { playerFor } from "../../src/league/people/joining.js";
import { referenceTo } from "../../src/league/people/roster.js";
import { retryQuestions } from "../../src/league/scores/rereading.js";
import { isUnderWay, weekAhead } from "../../src/league/week/finding.js";
import { showStake } from "../../src/views/money/game-rules.js";
import { choiceButton, playingIn, SIDE_GAMES } from "../../src/views/money/games.js";

function choosingCommand(isIn: boolean, summary: string): Command {
  const [name, state] = isIn ? ["game in", "in"] : ["game out", "out of"];
  return defineCommand({
    name,
    summary,
    access: "member",
    spoken: {
      called: isIn
        ? "in, play, enter, sign up, join, count in, deal in,  buy in, add me, add {player}"
        : "out, not, not play, not in, skip, sit out, leave, take off, remove me, remove {player}",
      offer: isIn ? "Put {player|me} in {game|a side game}" : "Take {player|me} out of {game|a side game}",
    },
    examples: ["game:Skins", "game:Skins always:true", "game:Skins player:Sam"],
    options: {
      game: game(),
      player: actedFor("Who, if not you"),
      always: flag("Every week, unless you say otherwise"),
      date: week(),
    },
    form: { title: isIn ? "Enter a side game" : "Leave a side game", fields: { game: "Game" } },
    run({ game, player: named, always, date }, { league, caller }) {
      if (isFromSetting(game))
        throw new Refusal(`${game.name} has no stake, and everyone who plays is in it.`, "game list");
      const player = playerFor(league, caller, named);
      const choosing = { game, player, isIn };
      const values = { player: referenceTo(player) };
      if (always === false) {
        forgetStandingChoice(league, choosing);
        return say(
          `${player.name} is no longer ${state} ${game.name} every week. Weeks that are under way stay as they were.`,
        );
      }
      // If a game's stake is paid once a season, entering or leaving it applies to all of the season's weeks.
      if (always || (game.rules.every === "season" && date?.state !== "closed")) {
        const [first] = chooseAlways(league, choosing, caller);
        if (date?.state === "closed") chooseForWeek(league, date, choosing, caller);
        retryQuestions(league);
        return messageWith(
          paragraph(
            `${player.name} is ${state} ${game.name} every week from ${first ? showDate(first.date) : "the next pairing"}`,
            isIn && game.stake > 0 ? `, for ${showStake(league, game)}.` : ".",
          ),
          choiceButton(league, game, !isIn, { ...values, always: "true" }),
          SIDE_GAMES,
        );
      }
      const chosen = date ?? weekAhead(league);
      if (!chosen || !(date || isUnderWay(chosen)))
        throw new Refusal(
          "No week is under way. You can still choose for every week.",
          `${name} game:"${game.name}" always:true`,
        );
      const played = gameInWeek(league, chosen, game);
      chooseForWeek(league, chosen, choosing, caller);
      retryQuestions(league);
      const dated = { ...values, date: chosen.date };
      const mustSignUp =
        isIn && isUnderWay(chosen) && !playingIn(league, chosen).some(({ id }) => id === player.id);
      return messageWith(
        paragraph(
          `${player.name} is ${state} ${game.name} on ${showDate(chosen.date)}`,
          isIn && played.stake > 0 ? `, for ${currencyIn(league).show(played.stake)}.` : ".",
          mustSignUp ? ` ${player.name} has not signed up to play, and only those who play are charged.` : "",
          chosen.state === "closed" ? " The result and the books have been corrected." : "",
        ),
        mustSignUp && button("Sign up too", "in", dated),
        choiceButton(league, played, !isIn, dated),
        button("Every week", name, { game: referenceToGame(game), ...values, always: "true" }),
        { ...SIDE_GAMES, values: { date: chosen.date } },
      );
    },
  });
}

export const gameIn = choosingCommand(true, "Enter skins or another side game");
export const gameOut = choosingCommand(false, "Sit out skins or another side game");
