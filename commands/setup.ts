import { defineOpenCommand } from "../src/bot/define-command.js";
import { SETTING_OPTIONS } from "../src/bot/setting-options.js";
import { command, heading, note, paragraph } from "../src/chat/message.js";
import { changeSettings, foundLeague } from "../src/league/setup.js";
import { changedSettings, nextStep } from "../src/views/settings.js";
import { UNOFFICIAL } from "../src/views/words.js";

export default defineOpenCommand({
  name: "setup",
  summary: "Make this channel a league",
  access: "founder",
  examples: ['name:"Thursday League" timezone:America/Chicago'],
  options: SETTING_OPTIONS,
  async run(changes, { db, now, channelId, person, league: before, obstacles }) {
    const league = before
      ? changeSettings(before, changes)
      : foundLeague(db, now, channelId, person, changes);
    const opening = before
      ? [
          heading(`${league.name} is set up`),
          ...(Object.keys(changes).length > 0 ? changedSettings(before, league) : []),
        ]
      : [
          heading(`${league.name} is ready`),
          paragraph("You are its organiser. Members join by signing up or logging a round."),
        ];
    const zone = league.chosen.timezone
      ? []
      : [
          paragraph(
            "Days and times go by UTC until you set yours: ",
            command("settings timezone:America/Chicago"),
          ),
        ];
    const faults = (await obstacles()).map((obstacle) => paragraph("⚠ ", obstacle));
    return { blocks: [...opening, ...faults, ...zone, paragraph(...nextStep(league)), note(UNOFFICIAL)] };
  },
});
