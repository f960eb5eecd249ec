// Decides what a typed line means: the command that it names, or else the one that its plain words match.

import { fold } from "../../base/names.js";
import { orRefusal, Question, Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { button } from "../../chat/message.js";
import { missingOptions } from "../../chat/option.js";
import { commandNamed, findCommand, parseOptions } from "../../chat/parse-text.js";
import { Forbidden } from "../../league/people/rights.js";
import { isEnglish } from "../../score-text/english.js";
import type { Call } from "../command-call.js";
import { type Command, inLeague, type Visit } from "../define-command.js";
import { offer } from "./offers.js";
import { type Reading, rank } from "./ranking.js";

/** The least score at which a reading is offered, takes the place of a refusal, or is run without asking. */
const SCORE = { likely: 0.45, overRefusal: 0.62, sure: 0.85 };
/** A reading is offered beside the best if it has this share of its score. */
const RIVAL_SHARE = 0.78;
/** A member is offered a reading in place of an organiser's command only if it has this share of that one's score. */
const MEMBERS_SHARE = 0.82;
const MOST_OFFERS = 3;

/** Words such as "I shot" before a number, which begin a total for `round` or hole scores for `score`. */
const BEFORE_SCORES =
  /^(?:(?:i |just )?(?:post|log|add|enter|submit|record|shot|scored|had)(?: a| my)?(?: round| scores?)?(?: of)?|scores|)\s*(?=\d)/i;

function parsed(commands: readonly Command[], line: string): Call {
  const { command, rest } = findCommand(commands, line);
  try {
    return { command, ...parseOptions(command, rest) };
  } catch (error) {
    if (error instanceof Refusal) error.example ??= `help ${command.name}`;
    throw error;
  }
}

function mayUse({ access }: Command, { caller }: Visit): boolean {
  return access === "anyone" || access === "member" || !caller || caller.organiser;
}

/**
 * Tries the values of a line that names its command. They are `refused` if the command would not run, `accepted` if
 * some words were taken as a new name, and otherwise `evident`.
 */
function tryValues({ command, values, unnamed }: Call, visit: Visit): "evident" | "accepted" | "refused" {
  if (!mayUse(command, visit)) return "refused";
  const sorted = unnamed ? orRefusal(() => command.assignUnnamed(unnamed, values, visit)) : values;
  if (sorted instanceof Refusal) return "refused";
  const all = Object.entries(sorted);
  if (all.every(([name, text]) => command.fits(name, text, visit))) return "evident";
  // Words that have been shared out among the options are a command, even if a value is wrong.
  const isSharedOut = unnamed !== undefined && !(unnamed in sorted);
  if (all.some(([name, text]) => command.tryRead(name, text, visit) instanceof Refusal))
    return isSharedOut ? "evident" : "refused";
  const isNonsense =
    unnamed &&
    command.options[unnamed]?.freeform &&
    command.fits(unnamed, sorted[unnamed] ?? "", visit) === false;
  if (isNonsense) return "refused";
  return Object.keys(sorted).some((name) => command.options[name]?.takesRest) ? "accepted" : "evident";
}

/** The caller's own scores, typed with no command: "84", "I shot 42 on the front" or "4 5 3". */
function ownScores(commands: readonly Command[], text: string, visit: Visit): Call | undefined {
  const scores = text.replace(BEFORE_SCORES, "");
  if (!BEFORE_SCORES.test(text) || !visit.league) return undefined;
  if (/^([2-9]\d|1\d\d)(?!\d|[ ,]+\d\d?[ ,]+\d)/.test(scores)) {
    const call = parsed(commands, `round ${scores}`);
    const values = call.unnamed
      ? orRefusal(() => call.command.assignUnnamed("scores", call.values, visit))
      : call.values;
    return !(values instanceof Refusal) && !values.player && tryValues(call, visit) !== "refused"
      ? call
      : undefined;
  }
  return /^(?:[\dx ,:-]|on|hole)+$|\w:/i.test(scores) && !/^\d+:\d\d/.test(scores)
    ? parsed(commands, `score ${scores}`)
    : undefined;
}

/** Whether the reading is run at once: it plainly means one thing, and only looks or is the caller's weekly answer. */
function isSure(
  { command, values, score, looks, asks, isPlain, refusal }: Reading,
  rival: Reading | undefined,
): boolean {
  if (!isPlain || refusal || score < SCORE.sure) return false;
  if (looks) return !rival || rival.score < score - (rival.looks || rival.lacksValue || asks ? 0.02 : 0.25);
  const isComplete = missingOptions(command.options, values).length === 0;
  return (
    command.spoken?.everyday === true && isComplete && !values.player && (!rival || rival.score < score - 0.1)
  );
}

/** Runs, offers or refuses the likely readings. A member is never offered what only an organiser can do. */
function settle(best: Reading, readings: readonly Reading[], visit: Visit): Call {
  const least = Math.max(
    SCORE.likely,
    best.score * (mayUse(best.command, visit) ? RIVAL_SHARE : MEMBERS_SHARE),
  );
  const close = readings.filter(({ score, isCalled }) => score >= least && (isCalled || !best.isCalled));
  const isOpen = ({ command, refusal, repeats }: Reading): boolean =>
    mayUse(command, visit) &&
    (!refusal || refusal instanceof Question || (refusal instanceof Forbidden && repeats !== undefined));
  const [first, ...others] = close.filter(isOpen);
  if (!first)
    throw mayUse(best.command, visit)
      ? best.refusal
      : new Forbidden(`Only an organiser can use ${best.command.name}.`);
  if (first === best && isSure(best, close[1])) return { command: first.command, values: first.values };
  throw offer([first, ...others].slice(0, MOST_OFFERS), visit);
}

/** Says which command a line resembles only if it begins with a group's name, or with a word that is not English. */
function notUnderstood(commands: readonly Command[], text: string): Question {
  const [first = ""] = fold(text).split(" ");
  const isLikeCommand =
    commands.some(({ name }) => name.startsWith(`${first} `)) || !isEnglish(first) || first === fold(text);
  const found = isLikeCommand && orRefusal(() => findCommand(commands, text));
  const { message, example } =
    found instanceof Refusal
      ? found
      : { message: `I cannot tell what ${quote(text)} means.`, example: "help" };
  return new Question(message, [button("All commands", "help", { command: "all" })], example);
}

/**
 * The command that a typed line means. Throws a Question with buttons when the line means a change, or may mean
 * more than one thing. `visit` is called only for a line that is more than a command with its options named.
 */
export function callMeantBy(commands: readonly Command[], line: string, visitOf: () => Visit): Call {
  const text = line.trim();
  const named = commandNamed(commands, text.split(/\s+/));
  if (text === "" || (named && /(^|\s)[a-z]+:|["“]/i.test(text))) return parsed(commands, text);
  const visit = visitOf();
  // A command's name followed by nothing but figures is that command, which knows best what is wrong with them.
  const words = named ? text.split(/\s+/).slice(named.name.split(" ").length) : [];
  if (named && (!visit.league || (words.length > 0 && !/\p{L}/u.test(words.join()))))
    return parsed(commands, text);
  const call = named ? orRefusal(() => parsed(commands, text)) : ownScores(commands, text, visit);
  if (call && !(call instanceof Refusal) && !named) return call;
  const state = call && !(call instanceof Refusal) ? tryValues(call, visit) : "refused";
  if (call && !(call instanceof Refusal) && state === "evident") return call;

  const readings = rank(commands, text, visit.league ? inLeague(visit) : undefined);
  const usable = readings.find(({ command }) => mayUse(command, visit));
  const best = named && !mayUse(named, visit) ? usable : readings[0];
  if (!named) {
    const isGroup = commands.some(({ name }) => name.startsWith(`${text.toLowerCase()} `));
    if (best && best.score >= (isGroup ? SCORE.sure : SCORE.likely)) return settle(best, readings, visit);
    throw notUnderstood(
      commands.filter((one) => mayUse(one, visit)),
      text,
    );
  }
  // A line that begins with a command's name is taken as that command, unless its words plainly mean something else.
  const isOneValue = words.length === 1 && Object.values(named.options)[0]?.freeform;
  if (!best || best.refusal || best.dropsValue || (isOneValue && best.score < SCORE.sure))
    return parsed(commands, text);
  if (best.command === named) {
    const isBetter = state === "refused" && best.score >= SCORE.overRefusal;
    return isBetter ? settle(best, readings, visit) : parsed(commands, text);
  }
  if (best.score < (state === "refused" ? SCORE.overRefusal : SCORE.sure) || !best.isCalled)
    return parsed(commands, text);
  if (mayUse(named, visit)) return settle(best, readings, visit);
  throw new Question(`Only an organiser can use ${named.name}.`, offer([best], visit).answers);
}

/**
 * The command that a help topic means. "Help scores" is about the score command, though "scores" alone shows the
 * board.
 */
export function helpTopic(commands: readonly Command[], topic: string): Command {
  const named =
    commandNamed(commands, topic.split(/\s+/)) ?? commands.find(({ name }) => `${name}s` === topic);
  const [best] = named ? [] : rank(commands, topic);
  return named ?? (best && best.score >= SCORE.likely ? best.command : findCommand(commands, topic).command);
}
