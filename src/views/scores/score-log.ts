import { showDate } from "../../base/dates.js";
import { at } from "../../base/lists.js";
import { showInstant } from "../../base/times.js";
import { command, heading, type Message, messageWith, note, paragraph, say } from "../../chat/message.js";
import { showHoles } from "../../golf/card.js";
import type { League } from "../../league/league.js";
import { playerLookup } from "../../league/people/roster.js";
import type { LoggedChange } from "../../league/scores/entering.js";
import type { Week } from "../../league/week/finding.js";

export function scoreLogView(league: League, week: Week, log: readonly LoggedChange[]): Message {
  if (log.length === 0) return say(`There are no scores for ${showDate(week.date)} to look up.`);
  const playerOf = playerLookup(league);
  const lines = log.map(({ at: time, how, by, playerId, changes: all }) => {
    const changes = all.filter(({ hole }) => hole > 0);
    const total = all.find(({ hole }) => hole === 0);
    const fresh = changes.filter(({ from }) => from === null);
    const parts = [
      ...(fresh.length > 0
        ? [`${showHoles(fresh.map(({ hole }) => hole))}: ${fresh.map(({ to }) => to).join(" ")}`]
        : []),
      ...changes
        .filter(({ from }) => from !== null)
        .map(({ hole, from, to }) => `${hole}: ${from} → ${to ?? "blank"}`),
    ];
    const told = [
      changes.length > 0 && `${changes.length > 1 ? "holes" : "hole"} ${parts.join("; ")}`,
      total && `total: ${total.from === null ? "" : `${total.from} → `}${total.to ?? "blank"}`,
    ];
    const action =
      how === "deleted" ? `message of ${by ?? "someone"} deleted` : `${how} by ${by ?? "someone"}`;
    return `${showInstant(time, league.settings.timezone)}, ${action}\n${playerOf(playerId).name}, ${told.filter(Boolean).join("; ")}`;
  });
  return messageWith(
    heading(`${showDate(week.date)}: score log`),
    paragraph(lines.join("\n\n")),
    note(
      "Newest first. For one card: ",
      command(`week log date:${week.date} player:"${playerOf(at(log, 0).playerId).name}"`),
    ),
  );
}
