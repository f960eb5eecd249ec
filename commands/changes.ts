import { Refusal } from "../src/base/refusal.js";
import { button, messageWith, paragraph } from "../src/chat/message.js";
import { integer, optional } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { PAGE, player } from "../src/dispatch/options/common.js";
import { readWhole } from "../src/golf/figures.js";
import { countChanges, findChange, historyOf } from "../src/league/people/history.js";
import { requireOrganiser } from "../src/league/people/rights.js";
import { putBack } from "../src/league/records/putting-back.js";
import { weekToShow } from "../src/league/week/finding.js";
import { CHANGES_A_PAGE, changeBlocks, historyView } from "../src/views/records/history.js";

const readId = (typed: string): number =>
  readWhole(typed.replace(/^#/, ""), "A change's number", 1, Number.MAX_SAFE_INTEGER);

export default defineCommand({
  name: "changes",
  summary: "Who changed which record, when, and from what",
  access: "member",
  spoken: {
    called: "audit, who changed, change history, why changed",
    offer: ["Undo change {undo}", "Who changed what"],
    looks: ["player"],
  },
  examples: ["", "player:Sam", "undo:1"],
  options: {
    player: optional(player("One player's, if not the whole league's")),
    undo: optional(integer("Organisers: put back the change of this number", readId)),
    page: PAGE,
  },
  run({ player, undo, page = 1 }, { league, caller }) {
    if (undo === undefined) {
      const lines = historyOf(league, { player }, CHANGES_A_PAGE, (page - 1) * CHANGES_A_PAGE);
      return messageWith(
        historyView(
          league,
          { player, lines, page, total: countChanges(league, { player }) },
          caller.organiser,
        ),
        caller.organiser && weekToShow(league) && button("Changes to scores", "week log"),
      );
    }
    requireOrganiser(caller, "put a change back");
    const change = findChange(league, undo);
    if (player && change.playerId !== player.id)
      throw new Refusal(`Change ${undo} is not to the record of ${player.name} alone.`, "changes");
    return {
      blocks: [paragraph(`Change ${undo} is put back.`), ...changeBlocks(league, putBack(league, change))],
    };
  },
});
