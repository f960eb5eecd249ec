import { isAsyncFunction } from "node:util/types";
import { Refusal } from "../base/refusal.js";
import type { Attachment, Obstacle, User } from "../chat/adapter.js";
import type { Message, Role } from "../chat/message.js";
import { type Arguments, type Options, readArguments } from "../chat/option.js";
import type { Choice } from "../chat/spec.js";
import type { Db } from "../db/db.js";
import type { Channel, League } from "../league/league.js";
import type { Caller, Person } from "../league/people/accounts.js";
import type { Reread } from "../listener/listener.js";
import { byShape } from "./plain-words/shapes.js";

/** What a command may know of a request. Nothing in it depends on the platform. */
export interface Visit {
  db: Db;
  now: number;
  channelId: string;
  person: Person & Pick<User, "maySetUp" | "zone">;
  /** The roles that the request mentions. */
  roles: readonly Role[];
  /** All null in a channel that is no league. */
  channel: Channel | null;
  league: League | null;
  caller: Caller | null;
  commands: readonly Command[];
  obstacles(): Promise<Obstacle[]>;
  /** Reads the week's score threads again, in case events were lost. */
  reread(week: { id: number }): Promise<Reread>;
}

export interface Context extends Visit {
  channel: Channel;
  league: League;
  caller: Caller;
}

/** `founder`: an organiser, or where there is no league yet, whoever may start one. */
export type Access = "anyone" | "founder" | "member" | "organiser";

export interface FormSpec<Name extends string = string> {
  title: string;
  /** Labels by option: five at most. */
  fields: { [Field in Name]?: string };
  /** Fields that must be filled in, though the command can go without them. */
  needs?: Name[];
  /** When it opens, if not just when a required option is missing. */
  when?(values: Record<string, string>): boolean;
  /** A form of other fields, for a button that asks only for what is missing. */
  instead?(values: Record<string, string>): (FormSpec<Name> & { openedBy: Name[] }) | undefined;
}

interface Definition<O, C> {
  /** One word, or a group and a word. */
  name: string;
  summary: string;
  /** What follows the name. The first is shown when the command is refused for want of something. */
  examples: [string, ...string[]];
  options: O;
  /** Its answer has a button that posts it for the whole channel. Only for a command that changes nothing. */
  shareable?: true;
  form?: FormSpec<Extract<keyof O, string>>;
  /** Only the caller sees the answer. Unless it is declared async, it is one transaction; otherwise it relies on its use case's. */
  run(args: Arguments<O>, context: C): Message | Promise<Message>;
}

export interface Command extends Omit<Definition<Options<never>, never>, "run"> {
  access: Access;
  isAsync: boolean;
  execute(values: Record<string, string>, visit: Visit, attachment?: Attachment): Message | Promise<Message>;
  suggest(option: string, typed: string, visit: Visit): Choice[];
  /** Shares the words of the `unnamed` value among the options that they fit. */
  sort(unnamed: string, values: Record<string, string>, visit: Visit): Record<string, string>;
}

export function inLeague(visit: Visit): Context {
  const { channel, league, caller } = visit;
  if (!channel || !league || !caller)
    throw new Refusal("This channel is not a league yet. Whoever sets it up is its organiser.", "setup");
  return { ...visit, channel, league, caller };
}

export function defineCommand<O extends Options<Context>>(
  definition: Definition<O, Context> & { access: "member" | "organiser" },
): Command {
  return build(definition, inLeague);
}

/** A command that also works in a channel that is no league. */
export function defineOpenCommand<O extends Options<Visit>>(
  definition: Definition<O, Visit> & { access: "anyone" | "founder" },
): Command {
  return build(definition, (visit) => visit);
}

function build<C, O extends Options<C>>(
  { run, ...declared }: Definition<O, C> & { access: Access },
  contextOf: (visit: Visit) => C,
): Command {
  const options: Options<C> = declared.options;
  return {
    ...declared,
    isAsync: isAsyncFunction(run),
    execute(values, visit, attachment) {
      const context = contextOf(visit);
      return run(
        readArguments(declared.options, { command: declared.name, values }, context, attachment),
        context,
      );
    },
    sort: (unnamed, values, visit) =>
      byShape(options, { command: declared.name, values }, unnamed, contextOf(visit)),
    suggest: (option, typed, visit) => options[option]?.suggest?.(typed, contextOf(visit)) ?? [],
  };
}

export function exampleOf({ name, examples }: Command): string {
  return `${name} ${examples[0]}`.trim();
}
