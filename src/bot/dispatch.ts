// Every command, button and form comes through here: it is parsed, checked for access, run, and answered.
import { recentKeys } from "../base/recent.js";
import { Question, Refusal } from "../base/refusal.js";
import { list } from "../base/words.js";
import { decodeAction, type Stash } from "../chat/action-id.js";
import type { Host, Input, Place, Plan, Reply, Request, User } from "../chat/adapter.js";
import { LIMITS } from "../chat/limits.js";
import { type Message, note, type Platform, typedLine } from "../chat/message.js";
import { missingOptions } from "../chat/option.js";
import { paginateReply } from "../chat/pages.js";
import { findCommand, parseOptions } from "../chat/parse-text.js";
import { QUICK_MS } from "../chat/quick-answer.js";
import { backlogMs, transactInTurn } from "../db/batch.js";
import { explainStorageFault } from "../db/faults.js";
import { stashIn } from "../db/stash.js";
import type { Listener } from "../jobs/listener.js";
import type { Outbox } from "../jobs/outbox.js";
import { logFault } from "../jobs/report.js";
import type { Runtime } from "../jobs/runtime.js";
import { Forbidden, requireFounder, requireOrganiser } from "../league/access.js";
import { isBusy, whenFree } from "../league/busy.js";
import { callerOf } from "../league/caller.js";
import { findChannel, loadLeague } from "../league/league.js";
import { takeWarnings } from "../league/warnings.js";
import { refusalView } from "../views/refusal.js";
import { type Command, exampleOf, inLeague, type Visit } from "./define-command.js";
import { formButton, formOf, ownValues, wantsForm } from "./specs.js";

export interface Services {
  runtime: Runtime;
  commands: readonly Command[];
  outbox: Outbox;
  listener: Listener;
  /** Spends one of the user's turns. */
  allow(userId: string): boolean;
}

interface Call {
  command: Command;
  values: Record<string, string>;
}

/** Platforms repeat an interaction within seconds, if at all. */
const REQUESTS_KEPT = 500;

/** The one place where access to a command is decided. */
function admit({ access, name }: Command, visit: Visit): void {
  if (access === "anyone") return;
  if (access === "member") inLeague(visit);
  else if (access === "founder" && !visit.league) requireFounder(visit.person);
  else requireOrganiser(inLeague(visit).caller, `use ${name}`);
}

function callOf(commands: readonly Command[], { input, attachment }: Request, stash: Stash): Call {
  const { command, values } = readInput(commands, input, stash);
  for (const [name, { length }] of Object.entries(values)) {
    const limit = command.options[name]?.picker === "lines" ? LIMITS.pasted : LIMITS.input;
    if (length > limit) throw tooLong(limit);
  }
  const fileOption = Object.keys(command.options).find((name) => command.options[name]?.type === "file");
  return {
    command,
    values: attachment && fileOption ? { ...values, [fileOption]: attachment.name } : values,
  };
}

function readInput(commands: readonly Command[], input: Input, stash: Stash): Call {
  if (input.kind === "text") {
    if (input.text.length > LIMITS.input) throw tooLong(LIMITS.input);
    const { command, rest } = findCommand(commands, input.text);
    try {
      return { command, values: parseOptions(command, rest) };
    } catch (error) {
      if (error instanceof Refusal) error.example ??= `help ${command.name}`;
      throw error;
    }
  }
  const carried =
    input.kind === "options" ? { command: input.command, values: {} } : decodeAction(input.id, stash);
  const typed =
    input.kind === "button" ? [] : Object.entries(input.values).map(([name, value]) => [name, value.trim()]);
  return {
    command: findCommand(commands, carried.command).command,
    values: { ...carried.values, ...Object.fromEntries(typed) },
  };
}

function withWarnings(message: Message, visit: Visit | undefined): Message {
  const warnings = visit?.league && visit.caller?.organiser ? takeWarnings(visit.league) : [];
  return { ...message, blocks: [...message.blocks, ...warnings.map((text) => note("⚠ ", text))] };
}

function tooLong(limit: number): Refusal {
  return new Refusal(`That is too long: the limit is ${limit} characters.`);
}

export function createDispatcher(services: Services, platform: Platform): Pick<Host, "receive" | "suggest"> {
  const { runtime, commands, outbox, listener } = services;
  const { db, log } = runtime;
  const stash = stashIn(db);
  const recent = recentKeys(REQUESTS_KEPT);

  function visitOf({ channelId }: Place, user: User, obstacles: Visit["obstacles"] = async () => []): Visit {
    const now = runtime.now();
    const person = { platform, ...user };
    const channel = findChannel(db, platform, channelId);
    const league = channel ? loadLeague(db, channel.leagueId, now) : null;
    const caller = league && callerOf(league, person);
    return { db, now, channelId, person, league, caller, commands, obstacles, reread: listener.rereadWeek };
  }

  async function perform(
    request: Request,
    { command, values }: Call,
    formOffered: boolean,
  ): Promise<Message> {
    const user = request.lookUp ? await request.lookUp() : request.user;
    let visit: Visit | undefined;
    /** Null while the league is busy. */
    const execute = (): Message | Promise<Message> | null => {
      visit = visitOf(request.place, user, request.obstacles);
      if (visit.league && isBusy(db, visit.league.id)) return null;
      admit(command, visit);
      const missing = missingOptions(command.options, values);
      if (missing.length > 0 || (request.input.kind !== "form" && wantsForm(command, values))) {
        throw incomplete({ command, values }, missing, formOffered);
      }
      return command.execute(ownValues(command, values), visit, request.attachment);
    };
    const turn = { since: performance.now(), alone: command.isAsync };
    let message: Message | null = null;
    try {
      for (;;) {
        message = await transactInTurn(db, execute, turn);
        if (message) return withWarnings(message, visit);
        if (visit?.league) await whenFree(db, visit.league.id);
      }
    } finally {
      // The reply goes first.
      if (message || visit?.league)
        setImmediate(() => outbox.wake(visit?.league?.id, visit?.caller?.organiser));
    }
  }

  function refused(error: unknown, request: Request, call: Call | undefined): Message {
    if (!(error instanceof Refusal)) {
      logFault(log, error, "a command failed", { platform, command: call?.command.name });
      const fault =
        explainStorageFault(error) ?? "Something went wrong on my side. The host's log has the cause.";
      return refusalView(new Refusal(fault));
    }
    // Where a command takes more than a tap's worth of typing, an example helps more than its help.
    if (call && !(error instanceof Question || error instanceof Forbidden))
      error.example ??= call.command.form ? exampleOf(call.command) : `help ${call.command.name}`;
    const message = refusalView(error);
    if (!call || request.input.kind !== "form" || message.buttons || error instanceof Forbidden)
      return message;
    return {
      ...message,
      buttons: [
        formButton("Try again", { command: call.command.name, values: ownValues(call.command, call.values) }),
      ],
    };
  }

  function reply(message: Message, refused: boolean): Reply {
    try {
      return { pages: paginateReply(message, stash), refused };
    } catch (error) {
      // Only a long button id needs the database.
      logFault(log, error, "a reply lost its buttons", { platform });
      return { pages: paginateReply({ ...message, buttons: [] }, stash), refused };
    }
  }

  function receive(request: Request): Plan {
    try {
      if (recent.has(request.id))
        return { run: async () => reply({ blocks: [note("That came twice, and counts once.")] }, false) };
      recent.add(request.id);
      if (!services.allow(request.user.id))
        throw new Refusal("That is a lot at once. Wait a minute, then carry on.");
      const call = callOf(commands, request, stash);
      const { command, values } = call;
      const opens =
        command.form &&
        request.input.kind !== "form" &&
        wantsForm(command, values) &&
        isAdmitted(command, request);
      const form = opens && command.form ? formOf(command, command.form, values, stash) : undefined;
      const run = (): Promise<Reply> =>
        perform(request, call, form !== undefined).then(
          (message) => reply(message, false),
          (error: unknown) => reply(refused(error, request, call), true),
        );
      return { form, queued: backlogMs(db) > QUICK_MS / 2, run };
    } catch (error) {
      return { run: async () => reply(refused(error, request, undefined), true) };
    }
  }

  function isAdmitted(command: Command, { place, user }: Pick<Request, "place" | "user">): boolean {
    try {
      admit(command, visitOf(place, user));
      return true;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  }

  return {
    receive,
    suggest(query) {
      try {
        const command = commands.find(({ name }) => name === query.command);
        if (!command || !isAdmitted(command, query)) return [];
        return command
          .suggest(query.option, query.typed, visitOf(query.place, query.user))
          .slice(0, LIMITS.choices);
      } catch (error) {
        logFault(log, error, "a suggestion failed", { platform });
        return [];
      }
    },
  };
}

/** What is said in place of a form. One that was offered and is not showing cannot be shown here. */
function incomplete({ command, values }: Call, missing: readonly string[], formOffered: boolean): Refusal {
  const invocation = { command: command.name, values: ownValues(command, values) };
  const buttons = command.form && !formOffered ? [formButton("Fill it in", invocation)] : [];
  if (missing.length > 0)
    return new Question(`${command.name} needs ${list(missing)}.`, buttons, exampleOf(command));
  const takesFile = Object.values(command.options).some(({ type }) => type === "file");
  const cause = takesFile ? `${command.name} needs a file attached.` : "Type it with your changes.";
  return new Question(cause, buttons, typedLine(invocation));
}
