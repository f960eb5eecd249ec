// `points add` lets an organiser give or deduct points by hand, for a team, a player or everyone.

import { showDate } from "../../src/base/dates.js";
import { at } from "../../src/base/lists.js";
import { Refusal } from "../../src/base/refusal.js";
import { quote } from "../../src/base/words.js";
import { button, messageWith, paragraph } from "../../src/chat/message.js";
import { flag, optional, text } from "../../src/chat/option.js";
import { LONGEST_POINTS_NOTE, MOST_POINTS_BY_HAND } from "../../src/db/schema/index.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { date, player } from "../../src/dispatch/options/common.js";
import { side } from "../../src/dispatch/options/sides.js";
import { readNumber } from "../../src/golf/figures.js";
import { playOf } from "../../src/golf/play.js";
import { reseedAfterCorrection } from "../../src/league/fixtures/seeding.js";
import type { League } from "../../src/league/league.js";
import { withoutMentions } from "../../src/league/people/roster.js";
import { givePoints, type Receiver, showSigned } from "../../src/league/results/points-by-hand.js";
import { fixedTeams, type Side } from "../../src/league/season/sides.js";
import { regularPlayers } from "../../src/league/season/sub-list.js";
import { outdatedNote } from "../../src/views/week/result.js";

function readPoints(typed: string): number {
  const points = Math.round((readNumber(typed) ?? 0) * 100) / 100;
  if (points === 0 || Math.abs(points) > MOST_POINTS_BY_HAND)
    throw new Refusal(
      `Points are a number up to ${MOST_POINTS_BY_HAND}, such as 2, 0.5 or -3; not ${quote(typed)}.`,
    );
  return points;
}

function readNote(typed: string): string {
  const note = withoutMentions(typed).replace(/\s+/g, " ").trim();
  if (note.length > LONGEST_POINTS_NOTE)
    throw new Refusal(`A note has at most ${LONGEST_POINTS_NOTE} characters.`);
  return note;
}

function receiverFor(team: Side): Receiver {
  return team.playerId === null ? { team } : { player: at(team.players, 0) };
}

function wholeTable(league: League): Receiver[] {
  return playOf(league.settings).teams === "fixed"
    ? fixedTeams(league).map(receiverFor)
    : regularPlayers(league).map((regular) => ({ player: regular }));
}

export default defineCommand({
  name: "points add",
  summary: "Give points to a team or a player, or take some away",
  access: "organiser",
  spoken: {
    called: "give points, award points, bonus points, {player} {number} points, deduct, deduct points",
    offer: ["Give {player} {points} points", "Give points"],
  },
  examples: [
    'player:Sam points:2 note:"Longest drive"',
    'team:Hackers points:-1 note:"Late card"',
    "everyone:true points:8",
  ],
  options: {
    points: text("How many; below zero takes them away", readPoints, "2"),
    team: optional(side("The team")),
    player: optional(player("Or the player")),
    everyone: flag("Or everyone in the table"),
    note: optional(text("Why, for all to see", readNote)),
    date: optional(date("The day that they count for, if not the latest", "past")),
  },
  form: {
    title: "Points by hand",
    fields: { points: "Points, such as 2 or -1", team: "The team", player: "Or the player", note: "Why" },
  },
  run({ team, player, everyone, ...details }, { league }) {
    if ([team, player, everyone].filter(Boolean).length !== 1)
      throw new Refusal("Name one team or one player, or else everyone.", "points add player:Sam points:2");
    const receivers = team ? [receiverFor(team)] : player ? [{ player }] : wholeTable(league);
    if (receivers.length === 0) throw new Refusal("There is nobody in the table yet.");
    const given = givePoints(league, receivers, details);
    const [first, last] = [at(given, 0), at(given, given.length - 1)];
    const isOwnTable = player && playOf(league.settings).teams === "fixed";
    const where = first.weekId ? "that day's playoff match" : isOwnTable ? "the players' table" : "the table";
    const number = last === first ? `${first.id}` : `${first.id}-${last.id}`;
    return messageWith(
      paragraph(
        `${(team ?? player)?.name ?? "Everyone"}: ${showSigned(first.points)} for ${showDate(first.date)}, in ${where}. The league has been told.`,
        ...outdatedNote(reseedAfterCorrection(league)),
      ),
      button("Undo", "points remove", { number }),
    );
  },
});
