import { showDate } from "../../src/base/dates.js";
import { Refusal } from "../../src/base/refusal.js";
import { say } from "../../src/chat/message.js";
import { flag, optional, text } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { index, player, teeName, week } from "../../src/dispatch/options/common.js";
import { readStrokes } from "../../src/golf/figures.js";
import { correctEntry } from "../../src/league/attendance/correcting.js";
import { reseedAfterCorrection } from "../../src/league/fixtures/seeding.js";
import { hasStarted } from "../../src/league/week/cards.js";
import { organisersWeek, requireTeams, weekToShow } from "../../src/league/week/finding.js";
import { correctedNote } from "../../src/views/week/result.js";

export default defineCommand({
  name: "week edit",
  summary: "Correct a player's tee or index for one week",
  access: "organiser",
  spoken: {
    called: "{player} tee {day}, {player} index {day}, {player} played tee",
    offer: "Change {player|a player} for {date|this week}",
  },
  examples: ["player:Sam tee:Red", 'player:Sam index:18.1 date:"14 May"'],
  options: {
    player: player("Who"),
    tee: optional(teeName("The tee they played")),
    index: optional(index("The index to play off")),
    date: week(),
    handicap: optional(
      text("Or the strokes", (typed) => (/^(none|off)$/i.test(typed) ? null : readStrokes(typed)), "7"),
    ),
    guest: flag("Whether they played as a guest, outside the standings"),
  },
  run({ player, tee, index, handicap, guest, date }, { league }) {
    if (index === null || [tee, index, handicap, guest].every((given) => given === undefined))
      throw new Refusal("Say the tee, or the index or handicap as a number.", "week edit player:Sam tee:Red");
    if (index !== undefined && handicap !== undefined)
      throw new Refusal("Give the index or the handicap, and not both.");
    const week = requireTeams(league, date ?? organisersWeek(league) ?? weekToShow(league));
    correctEntry(league, week, player, { tee, index, handicap, guest });
    return say(
      `Changed for ${showDate(week.date)} alone, and the league has been told.`,
      hasStarted(league, week) || handicap !== undefined ? "" : " Pairing the week again would undo it.",
      ...(week.state === "closed" ? correctedNote(week, reseedAfterCorrection(league)) : []),
    );
  },
});
