import { heading, note, paragraph } from "../src/chat/message.js";
import { choice, hidden } from "../src/chat/option.js";
import { transact } from "../src/db/db.js";
import { defineOpenCommand } from "../src/dispatch/define-command.js";
import { SETTING_OPTIONS } from "../src/dispatch/options/settings.js";
import { applyPreset, PRESET_NAMES } from "../src/league/setup/rules.js";
import { changeSettings, foundLeague } from "../src/league/setup/settings.js";
import { SETUP_STEPS } from "../src/settings/settings.js";
import { withNextStep } from "../src/views/setup/next-step.js";
import { obstacleBlocks } from "../src/views/setup/obstacles.js";
import { changedSettings } from "../src/views/setup/settings.js";
import { UNOFFICIAL } from "../src/views/words.js";

export default defineOpenCommand({
  name: "setup",
  summary: "Make this channel a league",
  access: "founder",
  spoken: { called: "set up league, start league, new league", offer: "Set up a league" },
  examples: ['name:"Thursday League" timezone:America/Chicago', ""],
  options: {
    ...SETTING_OPTIONS,
    step: hidden(choice("The step to go on from", SETUP_STEPS)),
    kind: hidden(choice("The kind of league", PRESET_NAMES)),
  },
  form: {
    title: "Your league",
    fields: { name: "Its name", timezone: "Its time zone, or the nearest big city" },
    when: () => false,
  },
  async run({ step, kind, ...changes }, { db, now, channelId, person, league: before, obstacles }) {
    const league = transact(db, () => {
      const all = { ...changes, setupStep: step };
      const changed = before ? changeSettings(before, all) : foundLeague(db, now, channelId, person, all);
      return kind ? applyPreset(changed, kind) : changed;
    });
    // An answer to one of the set-up's own questions needs no report of what it changed.
    const isAnswer =
      step !== undefined || (!before?.chosen.timezone && Object.keys(changes).join() === "timezone");
    const opening = before
      ? isAnswer
        ? []
        : [heading(league.name), ...(Object.keys(changes).length > 0 ? changedSettings(before, league) : [])]
      : [
          heading(`${league.name} is ready`),
          paragraph("You are its organiser. Members join by signing up or logging a round."),
          note(UNOFFICIAL),
        ];
    const blocks = [...opening, ...obstacleBlocks(await obstacles(), "posts", "other")];
    return withNextStep({ blocks }, league, { asksZone: step === undefined, ownZone: person.zone });
  },
});
