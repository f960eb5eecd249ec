// `sub` sends a sub in a player's place, adds a guest, takes a free place, or changes the sub list.

import { showDate } from "../src/base/dates.js";
import { namesOf } from "../src/base/lists.js";
import { nearest } from "../src/base/names.js";
import { Question, Refusal } from "../src/base/refusal.js";
import { quote } from "../src/base/words.js";
import { button, type Message, messageWith, paragraph, say } from "../src/chat/message.js";
import { flag, hidden, type Option, optional } from "../src/chat/option.js";
import { type Context, defineCommand } from "../src/dispatch/define-command.js";
import { index, player, readPersonName } from "../src/dispatch/options/common.js";
import { playDay, weekOrComingDay } from "../src/dispatch/options/days.js";
import { showIndex, type Tenths } from "../src/golf/tenths.js";
import { sidesDue } from "../src/league/attendance/expected.js";
import { replaceWithSub, signIn } from "../src/league/attendance/in-and-out.js";
import { answersByDay, planSub, planToPlay } from "../src/league/attendance/plans.js";
import { weekPlaces } from "../src/league/attendance/subs.js";
import { type League, today } from "../src/league/league.js";
import { addPlayer, requireFreeName } from "../src/league/people/editing.js";
import { playerFor } from "../src/league/people/joining.js";
import { requireActsFor, requireOrganiser } from "../src/league/people/rights.js";
import { type Player, referenceTo, removedMeant, roster } from "../src/league/people/roster.js";
import { nextDayIfNoWeek } from "../src/league/season/days-of-play.js";
import { setOnSubList } from "../src/league/season/sub-list.js";
import { entryOf } from "../src/league/week/entries.js";
import { signupWeek } from "../src/league/week/finding.js";
import { playersWho } from "../src/league/week/signups.js";
import { showAttendance } from "../src/views/week/signup.js";

export default defineCommand({
  name: "sub",
  summary: "Send a sub, bring a guest, take a free place, or join the sub list",
  access: "member",
  spoken: {
    called:
      "fill in, take place, take spot, play for {player}, {player} in for {player}, instead, play my place, take my spot, take my place, play instead",
    options: {
      "list:true":
        "sub list, available sub, sub anytime, sub when needed, sub whenever, spot open, spot free, spot available",
      player: "bring, guest, send sub",
    },
    offer: [
      "Join the sub list{list=true}",
      "Leave the sub list{list=false}",
      "{player} subs for {for}",
      "Sub for {for}",
      "Bring in {player}",
      "Sub",
    ],
  },
  examples: ["list:true", 'for:Sam player:"Lee Park"', 'player:"Kim Hale" index:18'],
  options: {
    for: optional(player("Whose place")),
    list: flag("Be asked whenever a place comes free"),
    player: optional({
      ...playerOrName("Who plays, if not you; a new name is added as a guest"),
      takesRest: "person",
    }),
    date: playDay("Which day of play, if not the next"),
    index: optional(index("A new guest's handicap index")),
    another: hidden(flag("The name is new, though it is like a player's")),
  },
  form: {
    title: "Send a sub",
    fields: { player: "Who plays", index: "Their handicap, if they are new here" },
    needs: ["player"],
    when: () => false,
  },
  run({ for: absent, list, player: named, date, index, another }, { league, caller }) {
    const values = {
      ...(absent && { for: referenceTo(absent) }),
      ...(named && { player: typeof named === "string" ? named : referenceTo(named) }),
      ...(typeof index === "number" && { index: showIndex(index) }),
    };
    if (list !== undefined && typeof named === "string")
      requireOrganiser(caller, `put ${named} on the sub list`);
    const given = date === undefined ? undefined : weekOrComingDay(league, date, { command: "sub", values });
    const isNew = typeof named === "string";
    if (isNew && !another) requireNotMistyped(league, named, { ...values, ...(date && { date }) });
    const sub = isNew ? addGuest(league, named, index) : playerFor(league, caller, named);
    const added = isNew ? ` ${sub.name} is new here, and has been added as a guest.` : "";
    if (list !== undefined) {
      requireActsFor(named ? caller : { ...caller, player: sub }, sub);
      setOnSubList(league, sub, list);
      if (!absent) return say(`${sub.name} is ${list ? "on" : "off"} the sub list.`, added);
    }

    const day = given ? undefined : (date ?? nextDayIfNoWeek(league));
    const week = day ? undefined : (given ?? signupWeek(league));
    const when = day ?? week?.date ?? today(league);
    const hasPlaces = (week ? weekPlaces(league, week) : sidesDue(league, when)) !== undefined;
    const sendsAnother = named !== undefined && sub.id !== caller.player?.id;
    // A member who names someone else is handing over their own place, unless they are bringing a guest along.
    const handsOver = sendsAnother && !caller.organiser && (hasPlaces || !sub.guest);
    const regular = absent ?? (handsOver ? playerFor(league, caller) : undefined);
    if (regular?.id === sub.id) throw new Refusal("Name the sub too.", 'sub player:"Lee Park"');
    if (regular && sendsAnother && !caller.organiser)
      requireActsFor({ ...caller, player: playerFor(league, caller) }, regular);
    if (!regular && !hasPlaces && !sendsAnother)
      throw new Refusal(`${showDate(when)} has no fixed places, so just sign up.`, "in");

    const answer = (standing: string): Message =>
      messageWith(
        paragraph(standing, added),
        sendsAnother &&
          !regular &&
          !caller.organiser &&
          button("I am not playing myself", "out", { date: when }),
      );
    const isAway = answersByDay(league)(when).some(
      ({ playerId, answer }) => playerId === regular?.id && answer === "out",
    );
    if (regular && !sendsAnother && !isAway && !(week && hasPlaces))
      throw new Refusal(
        `${regular.name} has not dropped out of ${showDate(when)}, so that place is not free.`,
      );
    if (!week) {
      if (regular) planSub(league, regular, sub, when);
      else planToPlay(league, sub, when);
      return answer(
        `${sub.name} is in for ${showDate(when)}${regular ? `, in place of ${regular.name}` : ""}.`,
      );
    }
    if (regular && caller.organiser && [regular, sub].every((one) => entryOf(league, week, one)))
      throw new Question(`${regular.name} and ${sub.name} are both playing on ${showDate(when)}.`, [
        button("Have them change places", "week swap", {
          players: [regular, sub].map(referenceTo).join(", "),
          date: when,
        }),
      ]);
    if (regular && (sendsAnother || !hasPlaces)) replaceWithSub(league, week, regular, sub, caller);
    else signIn(league, week, sub, caller, regular);
    const waits = playersWho(league, week, "waiting").some(({ id }) => id === sub.id);
    const standing = `${sub.name} is ${waits ? "on the waitlist" : "in"} for ${showDate(when)}${regular ? `, in place of ${regular.name}` : ""}.`;
    return answer(showAttendance(league, week, sub) ?? standing);
  },
});

/**
 * Declares an option that reads as one of the league's players or, if nobody has that name, as the typed name
 * itself.
 */
function playerOrName(description: string): Option<Player | string, Context> {
  const known = player(description);
  return {
    ...known,
    read(typed, context) {
      const { league, person } = context;
      const isKnown = known.fits?.(typed, context) || removedMeant(league, person.platform, typed).length > 0;
      return isKnown ? known.read(typed, context) : readPersonName(typed);
    },
  };
}

function requireNotMistyped(league: League, name: string, values: Record<string, string>): void {
  const like = nearest(name, namesOf(roster(league)));
  if (like)
    throw new Question(`There is no ${quote(name)} in this league. Did you mean ${like}?`, [
      button(like, "sub", { ...values, player: like }),
      button("No, add a guest", "sub", { ...values, another: true }),
    ]);
}

function addGuest(league: League, name: string, startingIndex: Tenths | null | undefined): Player {
  requireFreeName(league, name);
  return addPlayer(league, { name, guest: true, startingIndex });
}
