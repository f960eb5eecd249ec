import { count } from "../../src/base/words.js";
import { button, messageWith, paragraph, say } from "../../src/chat/message.js";
import { flag, hidden } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { endSeason, resumeSeason } from "../../src/league/calendar/season-end.js";
import { comingDays, lastDayOf } from "../../src/league/season/days-of-play.js";
import { currentSeason } from "../../src/league/season/seasons.js";

export default defineCommand({
  name: "season end",
  summary: "Finish the season, and post its champion and awards",
  access: "organiser",
  spoken: { called: "season over, champion", offer: "End the season" },
  options: { undo: hidden(flag("Carry on with the season after all")) },
  run({ undo }, { league }) {
    if (undo)
      return say(`Season ${resumeSeason(league).name} is running again, and its awards post is taken down.`);
    const wasOver = currentSeason(league).endedOn !== null;
    const unplayed = lastDayOf(league) === undefined ? 0 : comingDays(league).length;
    const { name } = endSeason(league);
    return messageWith(
      paragraph(
        `Season ${name} is over${wasOver ? " already" : ""}, and its awards are posted.`,
        unplayed > 0 ? ` It still had ${count(unplayed, "day")} of play to come.` : "",
        " A correction to a week still changes them. No week opens until the next season begins.",
      ),
      button("Start a new season", "season new"),
      !wasOver && button("Undo", "season end", { undo: true }),
    );
  },
});
