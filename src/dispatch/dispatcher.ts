// Every command, button and form comes through here: it is parsed, checked for access, run, and answered.

import { LRUCache } from "lru-cache";
import { orRefusal, Question, Refusal, unlessRefused } from "../base/refusal.js";
import { formButton, HOW } from "../chat/action-id.js";
import type { Host, Plan, Reply, Request, User } from "../chat/adapter.js";
import { LIMITS } from "../chat/limits.js";
import { button, type Message, messageWith, note, type Platform, say } from "../chat/message.js";
import { missingOptions } from "../chat/option.js";
import { paginateReply } from "../chat/pages.js";
import { QUICK_MS } from "../chat/quick-answer.js";
import { backlogMs, transactInTurn } from "../db/batch.js";
import { explainStorageFault } from "../db/faults.js";
import { stashIn } from "../db/stash.js";
import { isBusy, whenFree } from "../league/busy.js";
import { takeGapNotes } from "../league/handicaps/gaps.js";
import { findChannel, loadLeague } from "../league/league.js";
import { callerOf } from "../league/people/accounts.js";
import { Forbidden, requireMaySetUp, requireOrganiser } from "../league/people/rights.js";
import { share } from "../league/posts.js";
import { takeWarnings } from "../league/warnings.js";
import type { Listener } from "../listener/listener.js";
import type { Outbox } from "../outbox/outbox.js";
import { logFault } from "../runtime/faults.js";
import type { Runtime } from "../runtime/runtime.js";
import { toSharedPost } from "../views/notice.js";
import { gapNote } from "../views/records/gaps.js";
import { refusalView } from "../views/refusal.js";
import { callOf, optionValues } from "./calls.js";
import type { Call } from "./command-call.js";
import { type Command, exampleOf, inLeague, type Visit } from "./define-command.js";
import { formErrorOf, formOf, incompleteCallRefusal, wantsForm } from "./forms.js";

export interface Services {
  runtime: Runtime;
  commands: readonly Command[];
  outbox: Outbox;
  listener: Listener;
  /** Counts a request against the user's rate limit, and returns false if they are over it. */
  allow(userId: string): boolean;
}

/**
 * How many request ids are remembered, to ignore a request that is delivered twice. Platforms repeat a request
 * within seconds, if at all.
 */
const REQUESTS_KEPT = 500;

/** The one place where access to a command is decided. */
function requireAccess({ access, name }: Command, visit: Visit): void {
  if (access === "anyone") return;
  if (access === "member") inLeague(visit);
  else if (access === "founder" && !visit.league) requireMaySetUp(visit.person);
  else requireOrganiser(inLeague(visit).caller, `use ${name}`);
}

/** Offers to share a private answer, or shares it if that is the button that was pressed. */
function withSharing(message: Message, call: Call, visit: Visit): Message {
  if (!call.command.shareable) return message;
  if (!(HOW.share in call.values)) {
    const values = { ...optionValues(call), [HOW.share]: "1" };
    return messageWith(message, button("Share", call.command.name, values));
  }
  const { league, channel, caller } = inLeague(visit);
  share(league, channel.id, toSharedPost(message, caller.player?.name ?? caller.person.name));
  return say("Shared with the channel.");
}

function withWarnings(message: Message, visit: Visit): Message {
  if (!visit.league || !visit.caller?.organiser) return message;
  const warnings = takeWarnings(visit.league).map((text) => note("⚠ ", text));
  return { ...message, blocks: [...message.blocks, ...warnings, ...gapNote(takeGapNotes(visit.league))] };
}

export function createDispatcher(services: Services, platform: Platform): Pick<Host, "receive" | "suggest"> {
  const { runtime, commands, outbox, listener } = services;
  const { db, log } = runtime;
  const stash = stashIn(db);
  const recent = new LRUCache<string, true>({ max: REQUESTS_KEPT });

  function visitOf(request: Pick<Request, "place" | "roles" | "obstacles">, user: User): Visit {
    const { place, roles = [], obstacles = async () => [] } = request;
    const { channelId } = place;
    const now = runtime.now();
    const person = { platform, ...user };
    const channel = findChannel(db, platform, channelId) ?? null;
    const league = channel && loadLeague(db, channel.leagueId, now, person);
    const caller = league && callerOf(league, person);
    const reread = listener.rereadWeek;
    return { db, now, channelId, person, roles, channel, league, caller, commands, obstacles, reread };
  }

  async function perform(request: Request, call: Call, formOffered: boolean): Promise<Message> {
    const { command } = call;
    const user = request.lookUp ? await request.lookUp() : request.user;
    let visit: Visit | undefined;
    /**
     * Runs the command, or returns null while the league is busy, so that it is tried again once the league is
     * free.
     */
    const execute = (): Message | Promise<Message> | null => {
      visit = visitOf(request, user);
      if (visit.league && isBusy(db, visit.league.id)) return null;
      requireAccess(command, visit);
      if (call.unnamed)
        Object.assign(call, {
          values: command.assignUnnamed(call.unnamed, call.values, visit),
          unnamed: undefined,
        });
      if (
        missingOptions(command.options, call.values).length > 0 ||
        (request.input.kind !== "form" && wantsForm(call))
      )
        throw incompleteCallRefusal(call, formOffered);
      return command.execute(optionValues(call), visit, request.attachment);
    };
    const turn = { since: performance.now(), alone: command.isAsync };
    let message: Message | null = null;
    try {
      for (;;) {
        message = await transactInTurn(db, execute, turn);
        if (message && visit)
          return request.inPublic?.(command.name)
            ? message
            : withWarnings(withSharing(message, call, visit), visit);
        if (visit?.league) await whenFree(db, visit.league.id);
      }
    } finally {
      // The outbox is woken on the next turn of the event loop, so that the reply is sent before any posts.
      if (message || visit?.league)
        setImmediate(() => outbox.wake(visit?.league?.id, visit?.caller?.organiser));
    }
  }

  function refuse(error: unknown, request: Request, call?: Call): Reply {
    if (!(error instanceof Refusal)) {
      logFault(log, error, "a command failed", { platform, command: call?.command.name });
      const fault =
        explainStorageFault(error) ?? "Something went wrong on my side. The host's log has the cause.";
      return { pages: pagesOf(refusalView(new Refusal(fault))), refused: true };
    }
    if (!call || error instanceof Forbidden) return { pages: pagesOf(refusalView(error)), refused: true };
    const { command } = call;
    // For a command with a form and required options, an example of it helps more than a pointer to its help.
    if (!(error instanceof Question))
      error.example ??=
        command.form && missingOptions(command.options, {}).length > 0
          ? exampleOf(command)
          : `help ${command.name}`;
    const message = refusalView(error);
    if (request.input.kind !== "form") return { pages: pagesOf(message), refused: true };
    const buttons = message.buttons ?? [
      formButton("Try again", { command: command.name, values: optionValues(call) }),
    ];
    return { pages: pagesOf({ ...message, buttons }), refused: true, formError: formErrorOf(call, error) };
  }

  function pagesOf(message: Message): Reply["pages"] {
    try {
      return paginateReply(message, stash);
    } catch (error) {
      // Paging can fail only when it stores a long button id in the database, so the reply is sent without its
      // buttons.
      logFault(log, error, "a reply lost its buttons", { platform });
      return paginateReply({ ...message, buttons: [], menu: undefined }, stash);
    }
  }

  function receive(request: Request): Plan {
    try {
      if (recent.has(request.id))
        return {
          run: async () => ({
            pages: pagesOf({ blocks: [note("That came twice, and counts once.")] }),
            refused: false,
          }),
        };
      recent.set(request.id, true);
      if (!services.allow(request.user.id))
        throw new Refusal("That is a lot at once. Wait a minute, then carry on.");
      return planOf(request);
    } catch (error) {
      return { run: async () => refuse(error, request) };
    }
  }

  function planOf(request: Request): Plan {
    const { input, lookUp } = request;
    const call = orRefusal(() => callOf(commands, request, stash, () => visitOf(request, request.user)));
    if (call instanceof Refusal) {
      // What plain words are offered depends on whether the sender is an admin, which may take a look-up.
      if (!lookUp || input.kind !== "text") return { run: async () => refuse(call, request) };
      return {
        run: () =>
          lookUp()
            .then((user) => planOf({ ...request, user, lookUp: undefined }).run())
            .catch((error: unknown) => refuse(error, request)),
      };
    }
    const { command, values } = call;
    const visit = input.kind !== "form" && wantsForm(call) && visitIfAllowed(command, request);
    const form = visit && command.form ? formOf(call, command.form, visit, stash) : undefined;
    const run = (): Promise<Reply> =>
      perform(request, call, form !== undefined).then(
        (message) => ({ pages: pagesOf(message), refused: false, replaces: !(HOW.aside in values) }),
        (error: unknown) => refuse(error, request, call),
      );
    return { command: command.name, form, queued: backlogMs(db) > QUICK_MS / 2, run };
  }

  /** The request's visit if the user may use the command, or undefined if they would be refused. */
  function visitIfAllowed(command: Command, request: Pick<Request, "place" | "user">): Visit | undefined {
    return unlessRefused(() => {
      const visit = visitOf(request, request.user);
      requireAccess(command, visit);
      return visit;
    });
  }

  return {
    receive,
    suggest(query) {
      try {
        const command = commands.find(({ name }) => name === query.command);
        const visit = command && visitIfAllowed(command, query);
        return visit ? command.suggest(query.option, query.typed, visit).slice(0, LIMITS.choices) : [];
      } catch (error) {
        logFault(log, error, "a suggestion failed", { platform });
        return [];
      }
    },
  };
}
