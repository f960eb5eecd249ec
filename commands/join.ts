import { showDate } from "../src/base/dates.js";
import { command, say } from "../src/chat/message.js";
import { hidden, optional } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { index, personName, usualTeeName, week } from "../src/dispatch/options/common.js";
import { teeOff } from "../src/dispatch/options/days.js";
import { signIn } from "../src/league/attendance/in-and-out.js";
import { join } from "../src/league/people/joining.js";
import { askApprovalIfIndexRises } from "../src/league/records/own-index.js";
import { retryQuestions } from "../src/league/scores/rereading.js";
import { describePlayer } from "../src/views/records/player.js";

export default defineCommand({
  name: "join",
  summary: "Join, or change your name, tee or starting index",
  access: "member",
  spoken: {
    called: "register, enrol, enroll, add me, i new, join league",
    options: {
      index:
        "change my index, my index {number}, i {number} index, change index, i off {number}, i play off {number}",
      tee: "tee, change my tee, i tee, my tee, me tee, play tee, play from, play off, move me tee",
      name: "call me, my name, change my name, rename me, nickname",
      "teeoff:early": "always early, need teeoff early, need early teetime",
      "teeoff:late": "always late, need teeoff late, need late teetime",
    },
    offer: [
      "Set my index to {index}",
      "Play from the {tee} tees",
      "Call me {name}",
      "Always tee off {teeoff}",
      "Join the league",
    ],
  },
  examples: ['name:"Ann Lee" tee:White index:12.4', ""],
  options: {
    name: optional(personName("Your name in the league")),
    tee: optional(usualTeeName("The tee you play from")),
    index: optional(index("Your handicap index now, such as 12.4 or +2.1")),
    teeoff: teeOff("Whether you always need to tee off early or late"),
    play: hidden(week("The week that they were signing up for")),
  },
  run({ name, tee, index, teeoff, play }, { league, caller }) {
    const indexWaits =
      !caller.organiser && caller.player !== null && askApprovalIfIndexRises(league, caller.player, index);
    const { player, outcome } = join(league, caller, {
      name,
      tee,
      teeoff,
      startingIndex: indexWaits ? undefined : index,
    });
    // A claimant is signed up without waiting for an organiser's approval, since the sign-up post shows it to
    // everyone and no record changes.
    const signsUp = play && !player.removed;
    const waiting = signsUp && signIn(league, play, player, caller);
    retryQuestions(league);
    const signedUp = signsUp
      ? ` ${player.name} is ${waiting ? "on the waitlist" : "in"} for ${showDate(play.date)}.`
      : "";
    if (outcome === "asked")
      return say(
        `The league already has a record for ${player.name}. I have asked an organiser whether it is yours.${signedUp || " Once they have agreed, tap again."}`,
      );
    if (indexWaits)
      return say(
        `You have played already, so I have asked an organiser to agree to that starting index. Until then you are ${describePlayer(league, player)}${signedUp}`,
      );
    const lead = outcome === "updated" ? "You are" : `Welcome to ${league.name}. You are`;
    return say(`${lead} ${describePlayer(league, player)}${signedUp} What next: `, command("help"));
  },
});
