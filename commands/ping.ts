import { Refusal } from "../src/base/refusal.js";
import { quote } from "../src/base/words.js";
import { type Button, type Crowd, paragraph } from "../src/chat/message.js";
import { optional, text } from "../src/chat/option.js";
import { type Context, defineCommand } from "../src/dispatch/define-command.js";
import { setPing } from "../src/league/channels.js";
import { obstacleBlocks } from "../src/views/setup/obstacles.js";

const CHOICES = { channel: "Everyone in the channel", here: "Those who are online", off: "Nobody" };

function readCrowd(typed: string, { roles: [role] }: Context): Crowd | null {
  if (role) return role;
  if (/^@?(channel|everyone|all)$/i.test(typed)) return "channel";
  if (/^@?here$/i.test(typed)) return "here";
  if (/^(off|none|nobody)$/i.test(typed)) return null;
  throw new Refusal(
    `${quote(typed)} is not channel, here or off. For a role or user group, type @ and pick it from the list.`,
  );
}

export default defineCommand({
  name: "ping",
  summary: "Have each sign-up notify a role or the channel",
  access: "organiser",
  spoken: { called: "mention channel, mention role, mention everyone", offer: "Notify at sign-up" },
  examples: ["who:channel", "who:off", ""],
  options: { who: optional(text("A role or user group, channel, here or off", readCrowd, "channel")) },
  async run({ who }, { league, channel, obstacles }) {
    if (who !== undefined) setPing(league, channel, who);
    const crowd = who === undefined ? channel.ping : who;
    const whom = crowd && typeof crowd !== "string" ? crowd.name : CHOICES[crowd ?? "off"].toLowerCase();
    const faults = crowd ? obstacleBlocks(await obstacles(), "crowds") : [];
    return {
      blocks: [paragraph(`Each new sign-up in this channel notifies ${whom}.`), ...faults],
      buttons: Object.entries(CHOICES)
        .filter(([value]) => value !== (crowd ?? "off"))
        .map(([value, label]): Button => ({ label, command: "ping", values: { who: value } })),
    };
  },
});
