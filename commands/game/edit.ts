// `game edit` changes a side game's stake or rules, from the next pairing on or for one week only.

import { showDate } from "../../src/base/dates.js";
import { LIMITS } from "../../src/chat/limits.js";
import { bold, say } from "../../src/chat/message.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { name, week } from "../../src/dispatch/options/common.js";
import { GAME_FIELDS, GAME_OPTIONS, game } from "../../src/dispatch/options/money.js";
import { editGame, editGameInWeek } from "../../src/league/money/editing.js";
import { gamesOf } from "../../src/league/money/games.js";
import { requireTeams } from "../../src/league/week/finding.js";
import { describeGame } from "../../src/views/money/game-rules.js";
import { gameSetUpView } from "../../src/views/money/games.js";

export default defineCommand({
  name: "game edit",
  summary: "Change a side game's stake or rules",
  access: "organiser",
  spoken: {
    called: "change, raise, lower",
    options: { stake: "buy in, cost, price", "unwon:carry": "carry over, carryover, roll over" },
    offer: "Change {game|a side game}",
  },
  examples: ["game:Skins stake:10", "game:Skins value:hole unwon:refund"],
  options: {
    game: game(),
    name: optional(name("A new name", "Skins")),
    ...GAME_OPTIONS,
    date: week("Change only this week, which must have its teams"),
  },
  form: {
    title: "Change a side game",
    fields: { game: "Game" },
    // When a button opens the form, the form has just the options that the button filled in.
    instead(values) {
      const fields = Object.entries(GAME_FIELDS).filter(([option]) => option in values);
      if (fields.length === 0 || !values.game) return undefined;
      return {
        title: "Change a side game",
        fields: Object.fromEntries(fields.slice(0, LIMITS.formFields)),
        openedBy: [],
      };
    },
  },
  run({ game, date, ...changes }, { league }) {
    if (date) {
      const edited = editGameInWeek(league, requireTeams(league, date), game, changes);
      const corrected = date.state === "closed" ? "\nThe result and the books have been corrected." : "";
      return say(
        bold(`${edited.name} on ${showDate(date.date)}:`),
        ` ${describeGame(league, edited)}${corrected}`,
      );
    }
    const isRunning = gamesOf(league).some(({ id }) => id === game.id);
    if (isRunning && Object.keys(changes).length === 0)
      return gameSetUpView(league, game, "What would you like to change?");
    const edited = editGame(league, game, changes);
    return gameSetUpView(
      league,
      edited,
      `${edited.name} ${isRunning ? "has changed" : "is back"}, from the next pairing.`,
    );
  },
});
