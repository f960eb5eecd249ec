// The kinds of option that several commands share.

import { type IsoDate, showDate } from "../../base/dates.js";
import { cleanName, fold, named } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { readTime } from "../../base/times.js";
import { count, quote, shorten } from "../../base/words.js";
import { LIMITS } from "../../chat/limits.js";
import { choice, hidden, integer, type Option, optional, text } from "../../chat/option.js";
import type { Choice } from "../../chat/spec.js";
import type { Rating, Stretch } from "../../golf/course.js";
import { readIndex, readRating, readSlope, readWhole } from "../../golf/figures.js";
import type { Tenths } from "../../golf/tenths.js";
import { type Course, coursesOf, findCourse, findTeeName, teeNamesOf } from "../../league/courses/finding.js";
import type { Person } from "../../league/people/accounts.js";
import { whoAreYou } from "../../league/people/joining.js";
import { requireActsFor } from "../../league/people/rights.js";
import {
  findPlayer,
  findPlayers,
  labelOf,
  type Player,
  playersMeant,
  readMention,
  referenceTo,
  removedMeant,
  removedNamed,
  removedPlayers,
  roster,
  withoutMentions,
} from "../../league/people/roster.js";
import { type Week, weekOn, weeksIn } from "../../league/week/finding.js";
import type { Context } from "../define-command.js";
import { isDate, RELATIVE_WEEK, readDay, relativeWeek } from "./days.js";

/** The choices whose label holds what has been typed so far. */
export function matching(typed: string, choices: readonly (string | Choice)[]): Choice[] {
  return choices
    .map((item) => (typeof item === "string" ? { label: item, value: item } : item))
    .filter(({ label }) => fold(label).includes(fold(typed)))
    .map(({ label, value }) => ({ label: shorten(label, LIMITS.choiceLabel), value }));
}

/** A name as typed, or the name of the person mentioned. */
function readName(typed: string): string {
  const mention = readMention(typed);
  if (mention && !mention.name)
    throw new Refusal("I could not look up that person's name just now. Type the name, or try again.");
  return cleanName(mention?.name ?? withoutMentions(typed));
}

/** A person's name. A number on its own is likelier their handicap. */
export function readPersonName(typed: string): string {
  const read = readName(typed);
  if (/^\+?\d\d?([.,]\d+)?$/.test(read)) throw new Refusal(`${quote(read)} is a number, not a name.`);
  return read;
}

export function personName(description: string): Option<string> {
  return { ...text(description, readPersonName), takesRest: "person" };
}

export function name(description: string, sample?: string): Option<string> {
  return text(description, readName, sample);
}

export function player(description: string): Option<Player, Context> {
  return {
    ...text(description, (typed, { league, person, caller }: Context) =>
      /^(me|myself)$/i.test(typed) && caller.player
        ? caller.player
        : findPlayer(league, person.platform, typed),
    ),
    fits: (typed, { league, person }) =>
      /^(me|myself|#\d+|<@[^>]*>)$/i.test(typed) ||
      playersMeant(league, person.platform, typed, roster(league)).length > 0 ||
      removedMeant(league, person.platform, typed).length > 0,
    suggest: (typed, { league }) =>
      matching(
        typed,
        // Removed players are offered only to someone who has begun to type a name.
        [...roster(league), ...(typed ? removedPlayers(league) : [])].map((one) => ({
          label: labelOf(one),
          value: referenceTo(one),
        })),
      ),
  };
}

/** A player for a change that cannot be undone, where a removed player's whole name must not be taken for part of another's. */
export function unmistakablePlayer(description: string): Option<Player, Context> {
  const anyone = player(description);
  return {
    ...anyone,
    read(typed: string, context: Context) {
      const chosen = anyone.read(typed, context);
      const [removed] = removedNamed(context.league, typed);
      if (removed && !chosen.removed && fold(chosen.name) !== fold(typed))
        throw new Refusal(`Which ${quote(typed)}: ${chosen.name} or ${labelOf(removed)}?`);
      return chosen;
    },
  };
}

/** A player whom the caller acts for: themselves, or for an organiser, anyone. */
export function actedFor(description: string, kind = player): Option<Player | undefined, Context> {
  const anyone = kind(description);
  return optional({
    ...anyone,
    read(typed: string, context: Context) {
      const chosen = anyone.read(typed, context);
      requireActsFor(context.caller, chosen);
      return chosen;
    },
  });
}

/** The player named, or else the caller, for a command that only looks. */
export function namedOrSelf(named: Player | undefined, { league, caller }: Context): Player {
  const chosen = named ?? caller.player;
  if (!chosen) throw whoAreYou(league, caller);
  return chosen;
}

export function players(description: string, wanted: number, sample: string): Option<Player[], Context> {
  const read = (typed: string, { league, person, caller }: Context): Player[] => {
    const found = findPlayers(league, person.platform, typed, caller.player);
    if (found.length !== wanted)
      throw new Refusal(`That names ${count(found.length, "player")}, and it takes ${wanted}.`);
    return found;
  };
  return text(description, read, sample);
}

export function readAccount(typed: string, { person }: Context): Person {
  const mention = readMention(typed);
  if (!mention)
    throw new Refusal(`${quote(typed)} is not a mention. Type @ and pick the person from the list.`);
  return { platform: person.platform, id: mention.id, name: mention.name ?? mention.id };
}

export function account(description: string): Option<Person, Context> {
  return { ...text(description, readAccount), type: "user" };
}

export function index(description: string): Option<Tenths | null> {
  return { ...text(description, readIndex, "12.4"), fits: (typed) => /^[+-]?\d\d?([.,]\d)?$/.test(typed) };
}

/** A course's name as typed, which may be none of the league's. */
export function courseName(description: string): Option<string, Context> {
  return {
    ...name(description, "Pine Hills"),
    takesRest: "place",
    fits: (typed, { league }) => named(typed, coursesOf(league), ([tee]) => tee.course).length > 0,
    suggest: (typed, { league }) =>
      matching(
        typed,
        coursesOf(league).map(([tee]) => tee.course),
      ),
  };
}

export function course(description: string): Option<Course, Context> {
  return {
    ...courseName(description),
    sample: undefined,
    picker: "list",
    read: (typed, { league }) => findCourse(coursesOf(league), typed),
  };
}

/** A tee's name as typed, to be looked up once the course is known. */
export function teeName(description: string): Option<string, Context> {
  return {
    ...name(description, "White"),
    fits: (typed, { league }) => teeNamesOf(league).some((known) => fold(known) === fold(typed)),
    suggest: (typed, { league }) => matching(typed, teeNamesOf(league)),
  };
}

/** The tee that a player uses wherever there is one of that name. */
export function usualTeeName(description: string): Option<string | null, Context> {
  return {
    ...teeName(description),
    sample: undefined,
    // Ann White is a name.
    fits: undefined,
    read: (typed, { league }) => (/^(off|none)$/i.test(typed) ? null : findTeeName(league, cleanName(typed))),
  };
}

export function nine(description: string): Option<Stretch> {
  return choice(description, ["front", "back", "both"], {
    out: "front",
    front9: "front",
    frontnine: "front",
    in: "back",
    back9: "back",
    backnine: "back",
    all: "both",
    full: "both",
    18: "both",
    twice: "both",
  });
}

/** "70.4", or with its slope, "70.4/128". */
export function rating(description: string, sample: string): Option<{ rating: Tenths; slope?: number }> {
  const read = (typed: string) => {
    const [figure = "", ...slope] = typed.split(/\s*\/\s*|\s+/);
    return { rating: readRating(figure), slope: slope.length > 0 ? readSlope(slope.join("/")) : undefined };
  };
  return {
    ...text(description, read, sample),
    fits: (typed) => /^\d\d([.,]\d ?\/ ?\d{2,3}| ?\/ ?1\d\d)$/.test(typed),
  };
}

export function withSlope(given: { rating: Tenths; slope?: number }, slope: number | undefined): Rating {
  const chosen = slope ?? given.slope;
  if (chosen === undefined) throw new Refusal("A rating needs its slope too, as in 70.4/128.");
  if (chosen !== (given.slope ?? chosen))
    throw new Refusal(`The slope is given twice, as ${given.slope} and ${slope}.`);
  return { rating: given.rating, slope: chosen };
}

export function date(description: string, lean: "past" | "future"): Option<IsoDate, Context> {
  const read = (typed: string, { league }: Context): IsoDate => readDay(typed, league, lean);
  return {
    ...text(description, read, lean === "past" ? "yesterday" : "saturday"),
    picker: "date",
    fits: isDate,
  };
}

export function time(description: string): Option<string> {
  return {
    ...text(description, readTime, "17:30"),
    picker: "time",
    fits: (typed) => /^\d\d?([:.]\d\d)? ?[ap]m$|^\d\d?:\d\d$|^noon$/i.test(typed),
  };
}

/** A week of the league, by its day of play. */
export function week(description = "Which week, by its day of play"): Option<Week | undefined, Context> {
  const read = (typed: string, { league }: Context): Week => {
    const which = RELATIVE_WEEK.exec(typed)?.[1]?.toLowerCase();
    if (which) return relativeWeek(league, which);
    const [past, coming] = [readDay(typed, league, "past"), readDay(typed, league, "future")];
    const next = weekOn(league, coming);
    const found = next?.state === "open" || next?.state === "paired" ? next : (weekOn(league, past) ?? next);
    if (found) return found;
    const known = weeksIn(league, "open", "paired", "closed")
      .slice(-4)
      .map((one) => showDate(one.date));
    throw new Refusal(
      `No week is played on ${showDate(past, true)}.${known.length > 0 ? ` The latest are ${known.join(", ")}.` : ""}`,
    );
  };
  return optional({
    ...text(description, read),
    fits: (typed: string, context: Context) => RELATIVE_WEEK.test(typed) || isDate(typed, context),
    suggest: (typed: string, { league }: Context) =>
      matching(
        typed,
        weeksIn(league, "open", "paired", "closed", "cancelled")
          .reverse()
          .map((one) => ({ label: `${showDate(one.date, true)}, ${one.state}`, value: one.date })),
      ),
  });
}

/** A whole number from `least` to `most`. `what` is what a refusal calls it. */
export function wholeNumber(
  description: string,
  what: string,
  [least, most]: [number, number],
  sample?: string,
): Option<number> {
  return integer(description, (typed) => readWhole(typed, what, least, most), sample);
}

/** Which page of a long list to show, from 1. */
export const PAGE = hidden(text("Page", (typed) => readWhole(typed, "A page", 1, 100_000)));
