import { showDate } from "../../src/base/dates.js";
import { button, messageWith, paragraph } from "../../src/chat/message.js";
import { transact } from "../../src/db/db.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { week } from "../../src/dispatch/options/common.js";
import { game } from "../../src/dispatch/options/money.js";
import { isFromSetting, KINDS } from "../../src/golf/games/index.js";
import { currencyIn } from "../../src/league/money/currency.js";
import { removeGame, removeGameFromWeek } from "../../src/league/money/editing.js";
import { gamesOf, referenceToGame } from "../../src/league/money/games.js";
import { carriesAfter, historyOf } from "../../src/league/money/pots.js";
import { requireTeams, weeksIn } from "../../src/league/week/finding.js";

export default defineCommand({
  name: "game remove",
  summary: "Stop playing a side game",
  access: "organiser",
  spoken: { called: "remove, stop, cancel, not more", offer: "Stop playing {game|a side game}" },
  examples: ["game:Skins"],
  options: { game: game(), date: week("Take it out of this week only") },
  form: { title: "Remove a side game", fields: { game: "Game" } },
  async run({ game, date }, { league }) {
    const values = { game: referenceToGame(game), ...(date && { date: date.date }) };
    const undo = isFromSetting(game) ? [] : [button("Put it back", "game edit", values)];
    if (date) {
      transact(league.db, () => removeGameFromWeek(league, requireTeams(league, date), game));
      return messageWith(
        paragraph(
          `${game.name} is off for ${showDate(date.date)}. Nothing is staked or won, and any carry passes on.`,
        ),
        ...undo,
      );
    }
    transact(league.db, () => removeGame(league, game));
    const carry = carriesAfter((await historyOf(league)).settled).get(game.id) ?? 0;
    const fate = KINDS[game.kind].seasonLong
      ? "is still paid when the season ends"
      : "waits until the game is put back";
    const still = weeksIn(league, "paired").filter((one) =>
      gamesOf(league, one).some(({ id }) => id === game.id),
    );
    return messageWith(
      paragraph(
        `${game.name} is off from the next pairing, and stays in past results.`,
        carry > 0 ? ` The ${currencyIn(league).show(carry)} in its pot ${fate}.` : "",
      ),
      ...undo,
      ...still.map(({ date }) => button(`Off for ${showDate(date)} too`, "game remove", { ...values, date })),
    );
  },
});
