// How a command is declared, and what it is given when it runs.
import { isAsyncFunction } from "node:util/types";
import { orRefusal, Refusal } from "../base/refusal.js";
import type { Attachment, Obstacle, User } from "../chat/adapter.js";
import type { Message, Role } from "../chat/message.js";
import { type Arguments, type Options, readArguments } from "../chat/option.js";
import type { Choice, Form } from "../chat/spec.js";
import type { Db } from "../db/db.js";
import type { Channel, League } from "../league/league.js";
import type { Caller, Person } from "../league/people/accounts.js";
import type { Reread } from "../listener/listener.js";
import { assignUnnamedValues } from "./plain-words/shapes.js";

/**
 * What a command knows of the request that it answers: who asked, where and when. Nothing in it depends on the
 * platform.
 */
export interface Visit {
  db: Db;
  now: number;
  channelId: string;
  person: Person & Pick<User, "maySetUp" | "zone">;
  /** The roles that the request mentions. */
  roles: readonly Role[];
  /** `channel`, `league` and `caller` are all null in a channel that does not belong to a league. */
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

/** Who may use a command. `founder` means an organiser or, where there is no league yet, anyone who may start one. */
export type Access = "anyone" | "founder" | "member" | "organiser";

export interface FormSpec<Name extends string = string> {
  title: string;
  /** The label of each field, by option name. A form has five fields at most. */
  fields: { [Field in Name]?: string };
  /** Fields that must be filled in, though the command can go without them. */
  needs?: Name[];
  /** Whether the form opens for these values. By default it opens when a required option is missing. */
  when?(values: Record<string, string>): boolean;
  /** Another form to show for these values, for a button that asks only for what is missing. */
  instead?(values: Record<string, string>): (FormSpec<Name> & { openedBy: Name[] }) | undefined;
  /** Makes the title and fields from the league's data, in place of those declared. Each field is named for an option. */
  make?(values: Record<string, string>, visit: Visit): Omit<Form, "id">;
}

/**
 * Helps plain words to find a command, which they also do by its name, summary, options and examples. A phrase is
 * matched by its words in any order, with their synonyms, and may hold {player}, {day}, {time} or {number}.
 */
export interface Spoken<Name extends string = string> {
  /** What else people call the command: phrases, with commas between. */
  called?: string;
  /** The phrases that ask for an option, as under "limit", or for one value of it, as under "size:4". */
  options?: { [Key in Name | `${Name}:${string}`]?: string };
  /**
   * What the button that offers the command says, as in "Cancel {date|this week}", where the words after the bar
   * stand for a value that was not given. Of several, the first that has all its values is used. One that holds
   * {always=true} is only for that value.
   */
  offer?: string | string[];
  /** The command changes nothing, or nothing when it has only these options. `shareable` implies this. */
  looks?: true | Name[];
  /** The command is a member's weekly answer, and is run without a button when it is plainly meant for themselves. */
  everyday?: true;
}

interface Definition<O, C> {
  /** The command's name: one word such as "stats", or a group and a word such as "course add". */
  name: string;
  summary: string;
  /**
   * Examples of what to type after the command's name. The first is shown when the command is refused for a
   * missing value. By default, the only example is the name alone.
   */
  examples?: [string, ...string[]];
  spoken?: Spoken<Extract<keyof O, string>>;
  options: O;
  /** Adds a button to the answer that posts it for the whole channel. Set it only on a command that changes nothing. */
  shareable?: true;
  form?: FormSpec<Extract<keyof O, string>>;
  /**
   * Runs the command and returns the answer, which only the caller sees. A function that is not declared async
   * runs in one transaction; an async function relies on the transactions of the code that it calls.
   */
  run(args: Arguments<O>, context: C): Message | Promise<Message>;
}

export interface Command extends Omit<Definition<Options<never>, never>, "run"> {
  access: Access;
  examples: [string, ...string[]];
  isAsync: boolean;
  /** The heading under which help lists the command, or else the name of the command that help teaches in its place. */
  task?: string;
  taughtBy?: string;
  execute(values: Record<string, string>, visit: Visit, attachment?: Attachment): Message | Promise<Message>;
  suggest(option: string, typed: string, visit: Visit): Choice[];
  /** Whether the text is evidently a value of the option. Undefined if the option cannot tell. */
  fits(option: string, typed: string, visit: Visit): boolean | undefined;
  /** Reads one option's value without running the command, and returns any refusal in place of throwing it. */
  tryRead(option: string, typed: string, visit: Visit): unknown;
  /**
   * Shares out the text typed without option names, which `values` holds under `unnamed`, among the options that
   * it fits.
   */
  assignUnnamed(unnamed: string, values: Record<string, string>, visit: Visit): Record<string, string>;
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

/** Declares a command that also works in a channel that does not belong to a league. */
export function defineOpenCommand<O extends Options<Visit>>(
  definition: Definition<O, Visit> & { access: "anyone" | "founder" },
): Command {
  return build(definition, (visit) => visit);
}

function build<C, O extends Options<C>>(
  { run, examples = [""], ...declared }: Definition<O, C> & { access: Access },
  contextOf: (visit: Visit) => C,
): Command {
  const options: Options<C> = declared.options;
  return {
    ...declared,
    examples,
    isAsync: isAsyncFunction(run),
    execute(values, visit, attachment) {
      const context = contextOf(visit);
      return run(
        readArguments(declared.options, { command: declared.name, values }, context, attachment),
        context,
      );
    },
    assignUnnamed: (unnamed, values, visit) =>
      assignUnnamedValues(options, { command: declared.name, values }, unnamed, contextOf(visit)),
    fits: (option, typed, visit) => options[option]?.fits?.(typed, contextOf(visit)),
    tryRead: (option, typed, visit) => orRefusal(() => options[option]?.read(typed, contextOf(visit))),
    suggest: (option, typed, visit) => options[option]?.suggest?.(typed, contextOf(visit)) ?? [],
  };
}

export function exampleOf({ name, examples }: Command): string {
  return `${name} ${examples[0]}`.trim();
}
