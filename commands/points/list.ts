import { showDate } from "../../src/base/dates.js";
import { heading, paragraph, say } from "../../src/chat/message.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { season } from "../../src/dispatch/options/sides.js";
import { pointsByHandIn, receiverNamer, showSigned } from "../../src/league/results/points-by-hand.js";
import { currentSeason } from "../../src/league/season/seasons.js";

export default defineCommand({
  name: "points list",
  summary: "The points given by hand: to whom, why and by whom",
  access: "member",
  spoken: { called: "bonus points, extra points, points given", offer: "Points given by hand" },
  shareable: true,
  examples: [""],
  options: { season: season() },
  run({ season: named }, { league }) {
    const season = named ?? currentSeason(league);
    const nameOf = receiverNamer(league);
    const lines = pointsByHandIn(league, season).map((given) => {
      const { id, date, points, weekId, note, by } = given;
      const details = [showDate(date), weekId && "in the playoffs", note, by && `from ${by}`];
      return `#${id} ${nameOf(given)} ${showSigned(points)}: ${details.filter(Boolean).join(", ")}`;
    });
    if (lines.length === 0) return say(`Season ${season.name} has no points given by hand.`);
    return {
      blocks: [heading(`Points by hand: season ${season.name}`), paragraph(lines.reverse().join("\n"))],
    };
  },
});
