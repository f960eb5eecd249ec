// What an organiser is shown while choosing the league's rules.

import { formButton } from "../../chat/action-id.js";
import { type Button, button, type Message, messageWith, note, paragraph } from "../../chat/message.js";
import { completeFormula } from "../../golf/handicap/formula.js";
import { PLAY_RULES, playOf } from "../../golf/play.js";
import { formulaOf } from "../../golf/rules.js";
import type { League } from "../../league/league.js";
import { roster } from "../../league/people/roster.js";
import { PRESET_NAMES, PRESETS } from "../../league/setup/rules.js";
import { latestWeek, weeksIn } from "../../league/week/finding.js";
import { withNextStep } from "./next-step.js";
import { clashingNight } from "./night-rules.js";
import { rulesView } from "./rules.js";

export function presetsView(): Message {
  return messageWith(
    paragraph("Which is most like your league? Every rule can be changed afterwards."),
    ...PRESET_NAMES.map((name) => button(PRESETS[name].label, "rules preset", { name })),
  );
}

/** Buttons that open the forms for the rules, filled in with the rules as they stand. */
export function ruleButtons({ settings }: League): Button[] {
  const { teams, contests, strokes, perhole, absent } = playOf(settings);
  const { last, best, percent, round, most } =
    formulaOf(settings) ?? completeFormula({ last: 4, best: 3, percent: 90 });
  const points = PLAY_RULES.contests.show(contests);
  return [
    formButton("Change how we play", {
      command: "rules play",
      values: { teams, contests: points, strokes, perhole: String(perhole ?? "any"), absent },
    }),
    formButton("Our own handicaps", {
      command: "rules handicap",
      values: {
        last: String(last ?? "all"),
        best: String(best ?? "all"),
        percent: String(percent),
        round,
        most: String(most === null ? "none" : most / 10),
      },
    }),
    button("Another kind of league", "rules preset"),
  ];
}

export function savedRules(before: League, league: League): Message {
  const kept =
    weeksIn(league, "paired").length > 0 &&
    "A week that has its teams keeps the rules that it was paired with, unless you pair it again.";
  const reread =
    before.settings.system !== league.settings.system &&
    roster(league).some(({ startingIndex, pinnedIndex }) => (startingIndex ?? pinnedIndex) !== null) &&
    "Starting and pinned indexes are now read as handicaps of this kind, so check them.";
  const isGuess =
    !formulaOf(before.settings) &&
    formulaOf(league.settings)?.holes === 9 &&
    !latestWeek(league) &&
    league.settings.holes === null;
  const nine = isGuess && "These handicaps are for nine holes.";
  const notes = [kept, reread, nine, clashingNight(league)].flatMap((words) => (words ? [note(words)] : []));
  const eighteen = isGuess ? [button("We play 18 holes", "rules handicap", { holes: "18" })] : [];
  const saved = messageWith(paragraph("Saved."), ...notes, {
    ...rulesView(league),
    buttons: [...eighteen, ...ruleButtons(league)],
  });
  return withNextStep(saved, league);
}
