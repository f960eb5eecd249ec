import { button, paragraph } from "../src/chat/message.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { actedFor } from "../src/dispatch/options/common.js";
import { ROUND_DETAILS, SCORES, typedDetails } from "../src/dispatch/options/rounds.js";
import { logRound } from "../src/league/handicaps/logging.js";
import { playerFor } from "../src/league/people/joining.js";
import { changeView, leagueHolesNote } from "../src/views/records/record.js";

export default defineCommand({
  name: "round",
  summary: "Log a round for your handicap",
  access: "member",
  spoken: {
    called: "shot, shoot, post {number}, log, add round, post round, enter round, played {number}, scored",
    offer: ["Log a round of {scores}", "Log a round"],
  },
  examples: [
    "scores:84",
    'scores:"4 5 3 4 6 4 5 3 4" nine:back date:yesterday',
    'scores:91 course:"Oak Ridge" rating:71.9 slope:131',
  ],
  options: { scores: SCORES, ...ROUND_DETAILS, player: actedFor("Whose round, if not yours") },
  form: {
    title: "Log a round",
    fields: {
      scores: "Total, or hole scores",
      course: "Course",
      tee: "Tee",
      date: "Date, if not today",
      rating: "Rating/slope, for another course",
    },
  },
  run({ scores, player, ...details }, { league, caller }) {
    const { known, ...change } = logRound(league, playerFor(league, caller, player), {
      scores,
      ...typedDetails(details),
    });
    if (known)
      return changeView(
        change,
        [paragraph("That is the league week's card, which is in the record already.")],
        [],
      );
    return changeView(change, leagueHolesNote(league, change.roundId), [
      button("Undo", "rounds", { round: change.roundId, delete: true }),
    ]);
  },
});
