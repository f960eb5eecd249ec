import { button, messageWith, paragraph } from "../src/chat/message.js";
import { choice, optional } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { setMentions } from "../src/league/people/accounts.js";

export default defineCommand({
  name: "mentions",
  summary: "Whether the league's posts notify you",
  access: "member",
  spoken: {
    options: {
      "turn:off":
        "stop mention, mention off, not mention, stop ping, not ping me, mute, stop remind me, stop message, remind off, stop remind",
      "turn:on": "mention on, mention me, ping me, unmute, remind on",
    },
    offer: ["Turn my mentions {turn}", "My mentions"],
  },
  examples: ["turn:off", ""],
  options: {
    turn: optional(choice("Turn your mentions", ["on", "off"], { yes: "on", no: "off", stop: "off" })),
  },
  run({ turn }, { league, caller }) {
    const on = turn === undefined ? !caller.account?.mentionsOff : turn === "on";
    if (turn !== undefined) setMentions(league, caller.person, on);
    return messageWith(
      paragraph(
        on
          ? "I mention you when the teams are out, when yours changes, and in reminders."
          : "I name you without notifying you, unless a score of yours could not be saved.",
      ),
      button(on ? "Stop mentioning me" : "Mention me again", "mentions", { turn: on ? "off" : "on" }),
    );
  },
});
