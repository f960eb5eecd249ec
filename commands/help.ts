import { namesOf } from "../src/base/lists.js";
import { command, messageWith, note, say } from "../src/chat/message.js";
import { optional, text } from "../src/chat/option.js";
import { type Command, defineOpenCommand, type Visit } from "../src/dispatch/define-command.js";
import { matching } from "../src/dispatch/options/common.js";
import { helpTopic } from "../src/dispatch/plain-words/meaning.js";
import { specOf } from "../src/dispatch/specs.js";
import { commandHelp, commandList, type Documented, shortHelp } from "../src/views/help.js";
import { withNextStep } from "../src/views/setup/next-step.js";

const documented = (one: Command): Documented => ({ ...specOf(one), examples: one.examples });
const forMembers = ({ access }: Command): boolean => access === "anyone" || access === "member";

export default defineOpenCommand({
  name: "help",
  summary: "What you can do here",
  access: "anyone",
  spoken: {
    called: "?, hi, hello, how does this work, instructions",
    options: { "command:all": "commands, menu, options" },
    offer: "Help",
    looks: true,
  },
  examples: ["", "command:all", "command:round"],
  options: {
    command: optional({
      ...text("A command to explain, or all", (typed) => typed.toLowerCase().replace(/^\/\S+ /, "")),
      suggest: (typed: string, { commands }: Visit) => matching(typed, ["all", ...namesOf(commands)]),
    }),
  },
  run({ command: topic }, { league, caller, commands }) {
    if (topic === undefined) {
      if (league)
        return caller?.organiser ? withNextStep(shortHelp(league.name), league) : shortHelp(league.name);
      return say(
        "I run a golf league in a channel: handicaps, fair teams, live scores and standings. Start one here with ",
        command("setup"),
      );
    }
    const more = note("More on any, as in ", command("help round"));
    const group = commands.filter(({ name }) => name.startsWith(`${topic} `));
    if (group.length > 0) return { blocks: [...commandList(topic, group.map(documented)), more] };
    if (topic !== "all") return commandHelp(documented(helpTopic(commands, topic)));
    const organising = caller?.organiser ? commands.filter((one) => !forMembers(one)) : [];
    return messageWith(
      ...commandList("For everyone", commands.filter(forMembers).map(documented)),
      ...commandList("For organisers", organising.map(documented)),
      more,
    );
  },
});
