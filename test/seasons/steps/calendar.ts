// The season's calendar: its dates and days off, answers given in advance, needs for tee times, and its end.
import { fullName } from "../people.js";
import { actorFor, addDays, newcomer, perhapsUndo } from "./choosing.js";

/** A day of play that has no week yet: a night of the fixture list, or else the latest week's weekday. */
function dayAhead({ dice, league, today }) {
  const nights = league.nights.filter((date) => date > today && !league.weekOn(date));
  return dice.pick(nights) ?? addDays(league.weeks.at(-1)?.date ?? today, 7 * dice.between(1, 3));
}

const isOver = (league) => Boolean(league.seasons.at(-1)?.endedOn);

export const calendar = [
  {
    name: "answer in advance",
    weight: () => 2,
    play(hands) {
      const { dice, league } = hands;
      const [person, date] = [dice.pick(league.people), dayAhead(hands)];
      const answer = dice.pick(["out", "out", `out until:${addDays(date, 8)}`, "in", "in teeoff:late"]);
      return hands.type(actorFor(hands, person), `${answer} player:${person} date:${date}`);
    },
  },
  {
    name: "send a sub in advance",
    weight: () => 1,
    play(hands) {
      const [person, guest] = [hands.dice.pick(hands.league.people), newcomer(hands)];
      const line =
        guest && `sub for:${person} player:"${fullName(guest)}" date:${dayAhead(hands)} another:true`;
      return line && hands.type(actorFor(hands, person), line);
    },
  },
  {
    name: "take a day off",
    weight: () => 1,
    play: async (hands) => perhapsUndo(hands, await hands.organise(`schedule skip:${dayAhead(hands)}`)),
  },
  {
    name: "give the season a last day",
    weight: () => 0.5,
    play: (hands) => hands.organise(`schedule last:${dayAhead(hands)}`),
  },
  {
    name: "mix partners or need a tee time",
    weight: () => 1,
    play: ({ dice, league, organise }) =>
      organise(
        dice.pick(["settings rotate:all", `player edit player:${dice.pick(league.people)} teeoff:early`]),
      ),
  },
  {
    name: "end the season",
    weight: (league) =>
      !isOver(league) &&
      league.weeksIn("closed").length > 0 &&
      league.weeksIn("open", "paired").length === 0 &&
      2,
    play: async (hands) => perhapsUndo(hands, await hands.organise("season end")),
  },
  {
    name: "look at the calendar and statistics",
    weight: () => 1,
    play: ({ dice, league, organise }) =>
      organise(
        dice.pick([
          "calendar",
          "export awards",
          ...["holes", "partners"].map((page) => `stats player:${dice.pick(league.people)} show:${page}`),
        ]),
      ),
  },
];
