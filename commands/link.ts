import { Refusal } from "../src/base/refusal.js";
import { command, messageWith, paragraph, say } from "../src/chat/message.js";
import { flag, optional, text } from "../src/chat/option.js";
import { defineOpenCommand, inLeague } from "../src/dispatch/define-command.js";
import {
  CODE_MINUTES,
  findLink,
  issueCode,
  linkAccounts,
  linkChannel,
} from "../src/league/records/linking.js";
import { obstacleBlocks } from "../src/views/setup/obstacles.js";

export default defineOpenCommand({
  name: "link",
  summary: "Tie your Discord and Slack accounts, or two channels",
  access: "anyone",
  spoken: { called: "connect account, connect discord, connect slack", offer: "Link accounts" },
  examples: ["", "code:K7QM2XWD", "channel:true"],
  options: {
    code: optional(text("The code from the other platform", (typed) => typed)),
    channel: flag("Organisers: tie another channel to this league"),
  },
  async run({ code, channel }, visit) {
    if (code === undefined) {
      const { league, caller } = inLeague(visit);
      const issued = issueCode(league, caller, channel ? "channel" : "account");
      return say(
        channel ? "In the other channel, type " : "In the league's channel on the other platform, type ",
        command(`link code:${issued}${channel ? " channel:true" : ""}`),
        `\nThe code works once, for ${CODE_MINUTES} minutes. Keep it to yourself: whoever uses it ${channel ? "becomes an organiser" : "counts as you"}.`,
      );
    }
    const link = findLink(visit.db, code, visit.now);
    if (link.kind === "channel") {
      const league = linkChannel(visit.db, visit.now, visit.channelId, visit.person, link);
      const faults = obstacleBlocks(await visit.obstacles(), "posts", "other");
      return messageWith(
        paragraph(
          `This channel is now part of ${league.name}. Members who use both tie their accounts with `,
          command("link"),
        ),
        ...faults,
      );
    }
    if (channel)
      throw new Refusal(
        "That code is for an account. Get one for a channel in the league's channel.",
        "link channel:true",
      );
    const { league, caller } = inLeague(visit);
    const player = linkAccounts(league, caller, link);
    return say(player ? `Both accounts are now ${player.name}.` : "Both accounts are now tied.");
  },
});
