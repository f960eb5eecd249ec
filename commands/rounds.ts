// `rounds` lists a player's rounds, and shows, corrects, deletes or restores one of them.

import { minBy } from "../src/base/lists.js";
import { Refusal } from "../src/base/refusal.js";
import { formButton } from "../src/chat/action-id.js";
import { type Button, type Message, messageWith, paragraph } from "../src/chat/message.js";
import { flag, integer, optional } from "../src/chat/option.js";
import { type Context, defineCommand } from "../src/dispatch/define-command.js";
import { namedOrSelf, PAGE, player } from "../src/dispatch/options/common.js";
import { ROUND_DETAILS, SCORES, typedDetails } from "../src/dispatch/options/rounds.js";
import { readWhole } from "../src/golf/figures.js";
import { roundCountingForCard } from "../src/league/handicaps/fuller-rounds.js";
import {
  correctRound,
  type FoundRound,
  findRound,
  setDeleted,
  typedScores,
} from "../src/league/handicaps/logging.js";
import { recordOf } from "../src/league/handicaps/records.js";
import { historyOf } from "../src/league/people/history.js";
import { requireActsFor } from "../src/league/people/rights.js";
import { CHANGES_A_PAGE, changeBlocks } from "../src/views/records/history.js";
import {
  changeView,
  historyPointer,
  leagueHolesNote,
  roundBlocks,
  roundsView,
} from "../src/views/records/record.js";

/** Reads a round's number, or "last" for the round that the caller logged most recently. */
function readId(typed: string, context: Context): number {
  if (!/^last$/i.test(typed))
    return readWhole(typed.replace(/^#/, ""), "A round's number", 1, Number.MAX_SAFE_INTEGER);
  const { lines } = recordOf(context.league, namedOrSelf(undefined, context));
  const latest = minBy(lines, ({ round }) => -round.id);
  if (!latest) throw new Refusal("You have no rounds yet.", "round scores:84");
  return latest.round.id;
}

function deleteButton(label: string, { round }: FoundRound, deleted: boolean): Button {
  return { label, command: "rounds", values: { round: String(round.id), delete: String(deleted) } };
}

function showRound(found: FoundRound, { league }: Context): Message {
  const { round, player } = found;
  const record = recordOf(league, player);
  const line = record.lines.find((one) => one.round.id === round.id);
  const history = changeBlocks(league, historyOf(league, { roundId: round.id }, CHANGES_A_PAGE), player);
  const fuller = roundCountingForCard(league, round);
  if (fuller) {
    const button = { label: `Round ${fuller.id}`, command: "rounds", values: { round: String(fuller.id) } };
    return messageWith(
      paragraph(`That league card of ${player.name} counts as part of round ${fuller.id}.`),
      button,
    );
  }
  if (!line)
    return messageWith(
      paragraph(`That round of ${player.name} was deleted.`),
      ...history,
      deleteButton("Bring it back", found, false),
    );
  const values = { round: String(round.id), scores: typedScores(round), date: round.date };
  return messageWith(
    ...roundBlocks(record, line),
    round.card && paragraph(`Holes: ${values.scores}`),
    ...leagueHolesNote(league, round.id),
    ...history,
    formButton("Correct", { command: "rounds", values }),
    { ...deleteButton("Delete", found, true), style: "danger" },
  );
}

export default defineCommand({
  name: "rounds",
  summary: "Your record; correct or delete a round",
  access: "member",
  spoken: {
    called:
      "history, my record, my scores, past scores, recent scores, {player} scores, what shoot, what shot, score history, change round, recent rounds, my rounds",
    options: { "round:last": "last round, latest round, undo round" },
    offer: [
      "Delete my last round{round=last}{delete=true}",
      "Delete round {round}{delete=true}",
      "Change my last round to {scores}{round=last}",
      "Correct round {round} to {scores}",
      "Rounds",
    ],
    looks: ["player", "round"],
  },
  examples: ["", "player:Sam", "round:12 scores:83", "round:12 delete:true"],
  options: {
    player: optional(player("Whose, if not yours")),
    round: optional(integer("One round, by its number in the list", readId)),
    delete: flag("Delete that round"),
    scores: optional({ ...SCORES, description: "Its right total or hole scores" }),
    ...ROUND_DETAILS,
    page: PAGE,
  },
  form: {
    title: "Correct a round",
    fields: {
      scores: "Total, or hole scores",
      date: "Date",
      course: "Course, to change it",
      tee: "Tee, to change it",
    },
    when: () => false,
  },
  run({ player, round, page = 1, delete: deleted, scores, ...details }, context) {
    const { league, caller } = context;
    const corrects = scores !== undefined || Object.keys(details).length > 0;
    if (round === undefined) {
      if (corrects || deleted !== undefined)
        throw new Refusal("Say which round, by its number in the list.", "rounds round:12 scores:83");
      const whose = namedOrSelf(player, context);
      return messageWith(roundsView(league, recordOf(league, whose), page), historyPointer(league, whose));
    }
    const found = findRound(league, round, player);
    if (!corrects && deleted === undefined) return showRound(found, context);
    requireActsFor(caller, found.player);
    if (deleted === undefined)
      return changeView(
        correctRound(league, found, { ...typedDetails(details), scores }),
        [paragraph("Corrected."), ...leagueHolesNote(league, round)],
        [],
      );
    if (corrects)
      throw new Refusal(
        "Either correct the round or delete it, not both.",
        `rounds round:${round} delete:true`,
      );
    const lead = paragraph(
      `The round is ${deleted ? "deleted from" : "back in"} the record of ${found.player.name}.`,
    );
    return changeView(
      setDeleted(league, found, deleted, caller),
      [lead],
      deleted ? [deleteButton("Bring it back", found, false)] : [],
    );
  },
});
