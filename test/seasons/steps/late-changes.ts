// What changes between the sign-up and the result.
import { actorFor, addDays, members, whenAWeekIs } from "./choosing.js";

const underWay = ({ dice, league }) => dice.pick(league.weeksIn("open", "paired"));
const notPlaying = ({ league }, week) => league.people.filter((person) => !week.people.includes(person));

export const lateChanges = [
  {
    name: "drop out",
    weight: whenAWeekIs(3, "open", "paired"),
    play(hands) {
      const week = underWay(hands);
      const person = hands.dice.pick(week.people.length > 0 ? week.people : hands.league.people);
      return hands.type(actorFor(hands, person), `out player:${person} date:${week.date}`);
    },
  },
  {
    name: "enter late",
    weight: whenAWeekIs(2.5, "open", "paired"),
    play(hands) {
      const week = underWay(hands);
      const person = hands.dice.pick(notPlaying(hands, week));
      return person && hands.type(actorFor(hands, person), `in player:${person} date:${week.date}`);
    },
  },
  {
    name: "swap two players",
    weight: whenAWeekIs(4, "paired"),
    play({ dice, league, organise }) {
      const { people, date } = dice.pick(league.weeksIn("paired"));
      return organise(`week swap players:"${dice.some(people, 2).join(", ")}" date:${date}`);
    },
  },
  {
    name: "bring in a sub",
    weight: whenAWeekIs(2.5, "open", "paired"),
    async play(hands) {
      const { dice, league, organise, play } = hands;
      const week = underWay(hands);
      const absent = dice.pick(week.people.length > 0 ? week.people : league.people);
      const sub = dice.pick(notPlaying(hands, week));
      if (!sub) return undefined;
      if (league.teams.length === 0 || dice.chance(0.4))
        return organise(`week swap players:"${absent}, ${sub}" date:${week.date}`);
      await organise(`out player:${absent} date:${week.date}`);
      return members(hands).includes(sub)
        ? play(`${sub} taps "I'll play" on ${week.date}`)
        : organise(`sub player:${sub} for:${absent} date:${week.date}`);
    },
  },
  {
    name: "pair again",
    weight: whenAWeekIs(1, "paired"),
    play: ({ dice, league, organise }) =>
      organise(`week pair date:${dice.pick(league.weeksIn("paired")).date}`),
  },
  {
    name: "move a week",
    weight: whenAWeekIs(1.5, "open", "paired"),
    play(hands) {
      const { date } = underWay(hands);
      const change = hands.dice.pick([
        `date:${addDays(date, 2)}`,
        "nine:back",
        "nine:front",
        "teetime:18:15",
      ]);
      return hands.organise(`week move from:${date} ${change}`);
    },
  },
  {
    name: "cancel a week",
    weight: whenAWeekIs(0.7, "open", "paired", "closed"),
    play: ({ dice, league, organise }) =>
      organise(`week cancel date:${dice.pick(league.weeksIn("open", "paired", "closed").slice(-2)).date}`),
  },
];
