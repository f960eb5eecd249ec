// What changes between the sign-up and the result.
import { fullName } from "../people.js";
import { actorFor, addDays, members, newcomer, whenAWeekIs, withoutScores } from "./choosing.js";

/** Most late changes come before the first score, and many are refused after it. */
const mostlyBeforePlay = (weight) => (league) =>
  league.weeksIn("paired").some((week) => withoutScores(week).length === week.people.length)
    ? weight
    : whenAWeekIs(weight / 4, "open", "paired")(league);

/** Someone who is not playing that week. If everyone is, the organiser adds a guest. */
async function sparePlayer(hands, week) {
  const spare = hands.league.people.filter((person) => ![...week.people, ...week.signedUp].includes(person));
  if (spare.length > 0) return hands.dice.pick(spare);
  const guest = newcomer(hands);
  if (guest) await hands.organise(`player add name:"${fullName(guest)}" index:14 guest:true`);
  return guest;
}

const underWay = ({ dice, league }) => dice.pick(league.weeksIn("open", "paired"));

export const lateChanges = [
  {
    name: "drop out",
    weight: mostlyBeforePlay(7),
    play(hands) {
      const week = underWay(hands);
      const person = hands.dice.pick(week.people.length > 0 ? week.people : hands.league.people);
      return hands.type(actorFor(hands, person), `out player:${person} date:${week.date}`);
    },
  },
  {
    name: "enter late",
    weight: mostlyBeforePlay(6),
    async play(hands) {
      const week = underWay(hands);
      const person = await sparePlayer(hands, week);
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
    weight: mostlyBeforePlay(6),
    async play(hands) {
      const { dice, league, organise, play } = hands;
      const week = underWay(hands);
      const absent = dice.pick(week.people.length > 0 ? week.people : league.people);
      const sub = await sparePlayer(hands, week);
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
    weight: mostlyBeforePlay(3),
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
