import { count, list } from "../../src/base/words.js";
import { messageWith, paragraph } from "../../src/chat/message.js";
import { lines } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { courseName } from "../../src/dispatch/options/common.js";
import { UNRATED_MEANS } from "../../src/files/scorecard/printed-tee.js";
import { readScorecard } from "../../src/files/scorecard/read.js";
import type { CourseTee } from "../../src/league/courses/finding.js";
import { saveCard } from "../../src/league/courses/saving.js";
import { withNextStep } from "../../src/views/setup/next-step.js";
import { CORRECTION_FOLLOWS, offerRerating, teeTable } from "./tee-table.js";

const CARD =
  "Hole 1 2 3 4 5 6 7 8 9 White 35.1/121 350 480 150 390 360 370 340 160 500 Par 4 5 3 4 4 4 4 3 5 Handicap 4 2 9 1 6 3 8 7 5";

function namesOf(tees: readonly CourseTee[]): string {
  return list([...new Set(tees.map(({ name }) => name))]);
}

export default defineCommand({
  name: "course paste",
  summary: "Add a course by pasting its scorecard",
  access: "organiser",
  spoken: { called: "paste card", offer: "Paste a scorecard" },
  examples: [`name:"Mill Creek" card:"${CARD}"`],
  options: {
    name: courseName("The course's name"),
    card: lines("The scorecard, as copied from the club's page", (typed) => typed, CARD),
  },
  form: {
    title: "Paste a scorecard",
    fields: { name: "Course name", card: "Scorecard, copied from the club's page" },
  },
  run({ name, card }, { league }) {
    const assumed = new Set<string>();
    const read = readScorecard(name, card, (sentence) => assumed.add(sentence));
    const { saved, corrected, keptRating, others } = saveCard(league, read);
    assumed.delete(UNRATED_MEANS);
    const women = saved.filter((tee) => tee.women);
    const remarks = [
      ...assumed,
      women.length > 0 && `For women: ${namesOf(women)}.`,
      saved.some(({ unrated }) => unrated) &&
        `${UNRATED_MEANS} If the club has ratings, paste the card again with them.`,
      keptRating.length > 0 && `The card has no rating for ${namesOf(keptRating)}, so the earlier one stays.`,
      others.length > 0 && `Not on this card, and left unchanged: ${namesOf(others)}.`,
      corrected ? CORRECTION_FOLLOWS : "If anything is wrong, change the text and paste it again.",
    ];
    const sizes = new Set(saved.map(({ pars }) => pars.length));
    const holes = sizes.size > 1 ? 27 : Math.max(...sizes);
    const tees = count(new Set(saved.map((tee) => tee.name)).size, "tee");
    const message = messageWith(
      paragraph(`${corrected ? "Corrected" : "Added"} ${name}: ${holes} holes, ${tees}.`),
      teeTable(saved),
      paragraph(remarks.filter(Boolean).join("\n")),
    );
    return corrected ? messageWith(message, offerRerating(league, saved)) : withNextStep(message, league);
  },
});
