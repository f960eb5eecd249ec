import { showDate } from "../../src/base/dates.js";
import { Question } from "../../src/base/refusal.js";
import { list } from "../../src/base/words.js";
import { button, command, messageWith, paragraph } from "../../src/chat/message.js";
import { flag, hidden } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { actedFor, namedOrSelf, unmistakablePlayer } from "../../src/dispatch/options/common.js";
import { comingNights } from "../../src/league/calendar/opening.js";
import { referenceTo } from "../../src/league/people/roster.js";
import { erasePlayer } from "../../src/league/records/erasing.js";
import { removePlayer } from "../../src/league/records/leaving.js";
import { sidesPlaying } from "../../src/league/season/nights.js";
import { allSides } from "../../src/league/season/sides.js";
import { requireAllSquare } from "../../src/views/money/books.js";
import { erasedView } from "../../src/views/records/player.js";

export default defineCommand({
  name: "player remove",
  summary: "Leave the league and have your data deleted",
  access: "member",
  spoken: {
    called:
      "leave, leave league, quit, {player} quit, remove league, remove roster, off roster, remove my data, remove my account, {player} moved away",
    offer: ["Erase {player|me} for good{erase=true}", "Remove {player|me} from the league"],
  },
  examples: ["", "player:Sam", "player:Sam erase:true"],
  options: {
    player: actedFor("Who; organisers may name anyone", unmistakablePlayer),
    erase: flag("Delete their name and rounds for good"),
    anyway: hidden(flag("Even if they owe or are owed money")),
  },
  async run({ player: named, erase, anyway }, context) {
    const { league, caller } = context;
    const player = namedOrSelf(named, context);
    const values = { player: referenceTo(player) };
    const own = player.id === caller.player?.id;
    if (own && erase === undefined) {
      const yes = button("Delete my data", "player remove", { ...values, erase: true });
      throw new Question(
        "This deletes your name, account and rounds for good. If you join again within a year, the organisers are told the index that you left with. Are you sure?",
        [yes],
      );
    }
    if (!anyway) await requireAllSquare(league, player, erase === true);
    if (erase) return erasedView(player, await erasePlayer(league, player), caller.organiser);
    const left = removePlayer(league, player).map(({ date }) => showDate(date));
    const side = allSides(league).find(({ playerId }) => playerId === player.id);
    const isDue =
      side && comingNights(league).some(({ fixtures }) => sidesPlaying(fixtures).includes(side.id));
    return messageWith(
      paragraph(
        `${player.name} is off the roster, and stays in past results. To delete their data too: `,
        command(`player remove player:${values.player} erase:true`),
      ),
      left.length > 0 &&
        paragraph(`They are out of ${list(left)}, and would have to sign up again if brought back.`),
      isDue &&
        paragraph(
          "They are still in the fixtures, as an empty place. To make the rest afresh without them: ",
          command("help fixtures make"),
        ),
      button(left.length > 0 ? "Bring back" : "Undo", "player edit", { ...values, removed: false }),
    );
  },
});
