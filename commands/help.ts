import { groupBy, namesOf } from "../src/base/lists.js";
import { capitalise } from "../src/base/words.js";
import { formButton } from "../src/chat/action-id.js";
import { type Button, button, command, messageWith, note, say } from "../src/chat/message.js";
import { missingOptions, optional, text } from "../src/chat/option.js";
import { type Command, defineOpenCommand, type Visit } from "../src/dispatch/define-command.js";
import { matching } from "../src/dispatch/options/common.js";
import { helpTopic } from "../src/dispatch/plain-words/meaning.js";
import { specOf } from "../src/dispatch/specs.js";
import { keepsBooks } from "../src/league/money/currency.js";
import { commandHelp, commandList, type Documented, memberHelp, organiserHelp } from "../src/views/help.js";
import { withNextStep } from "../src/views/setup/next-step.js";

const documented = (one: Command): Documented => ({ ...specOf(one), examples: one.examples });
const forMembers = ({ access }: Command): boolean => access === "anyone" || access === "member";

/** A tap runs a command that only looks, opens the form of one that has a form, and explains any other. */
function tapFor({ name, form, shareable }: Command): Button {
  const label = capitalise(name);
  if (form && Object.keys(form.fields).length > 0) return formButton(label, { command: name, values: {} });
  return shareable ? button(label, name) : button(label, "help", { command: name });
}

export default defineOpenCommand({
  name: "help",
  summary: "What you can do here",
  access: "anyone",
  spoken: {
    called: "?, hi, hello, how does this work, instructions, what, what i do",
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
    const isOrganiser = caller?.organiser ?? false;
    // The members of a league that has no game and no fee are not told of either.
    const isUsed = (one: Command): boolean =>
      !/^(game|money) /.test(one.name) || (league !== null && keepsBooks(league));
    const taught = commands.filter((one) => one.task && (isOrganiser || (forMembers(one) && isUsed(one))));
    const tasks = groupBy(taught, ({ task = "" }) => task);
    if (topic === undefined) {
      if (!league)
        return say(
          "I run a golf league in a channel: handicaps, fair teams, live scores and standings. Start one here with ",
          command("setup"),
        );
      return isOrganiser
        ? withNextStep(organiserHelp(league.name, [...tasks.keys()]), league)
        : memberHelp(league.name, [...tasks.keys()]);
    }
    const more = note("More on any, as in ", command("help round"));
    if (topic === "all")
      return messageWith(
        ...[...tasks].flatMap(([task, own]) => commandList(task, own.map(documented))),
        more,
      );
    const [title = topic, group = commands.filter(({ name }) => name.startsWith(`${topic} `))] =
      [...tasks].find(([task]) => `task ${task.toLowerCase()}` === topic) ?? [];
    if (group.length > 0)
      return messageWith(...commandList(title, group.map(documented)), {
        menu: { prompt: "Do one of these", choices: group.map(tapFor) },
      });
    const one = helpTopic(commands, topic);
    const mayRun = isOrganiser || forMembers(one);
    const runsBare = missingOptions(one.options, {}).length === 0 && one.examples.includes("");
    return messageWith(
      commandHelp(documented(one)),
      mayRun &&
        (one.form
          ? formButton("Fill it in", { command: one.name, values: {} })
          : runsBare && button(`Run ${one.name}`, one.name)),
    );
  },
});
