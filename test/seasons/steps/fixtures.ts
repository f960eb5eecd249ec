// The fixtures change during a season.
import { addDays } from "./choosing.js";

const nightsToPlay = (league) =>
  league.nights.filter((date) => !["closed", "cancelled"].includes(league.weekOn(date)?.state)).sort();
const whenANightIsToCome = (weight) => (league) => nightsToPlay(league).length > 0 && weight;

export const fixtures = [
  {
    name: "make up a match on another day",
    weight: whenANightIsToCome(4),
    async play({ dice, league, organise }) {
      const [date] = nightsToPlay(league);
      const side = dice.pick(league.teams)?.team ?? dice.pick(league.people);
      const move = (to) => organise(`fixtures move team:${side} from:${date} to:${to}`);
      const day = addDays(date, dice.pick([2, 2, 9]));
      if (dice.chance(0.7)) return move(day);
      const putOff = await move("later");
      return dice.chance(0.5) ? move(day) : putOff;
    },
  },
  {
    name: "move or set a night",
    weight: whenANightIsToCome(2),
    play({ dice, league, organise }) {
      const date = dice.pick(nightsToPlay(league));
      const kind = dice.pick(["position", "drawn", "none"]);
      return organise(
        dice.pick([
          `fixtures move from:${date} push:true`,
          `fixtures move from:${date} to:${addDays(date, 1)}`,
          `fixtures set date:${date} matches:${kind}`,
        ]),
      );
    },
  },
  {
    name: "make more fixtures",
    weight: (league) => league.nights.length > 0 && (nightsToPlay(league).length === 0 ? 60 : 0.5),
    play({ dice, league, today, organise }) {
      const latest = [today, ...league.weeks.map(({ date }) => date)].sort().at(-1);
      return organise(`fixtures make start:${addDays(latest, 7)} weeks:${dice.between(2, 3)}`);
    },
  },
  {
    name: "start a segment",
    weight: (league) => league.weeksIn("closed").length > 0 && (league.nights.length > 0 ? 1.5 : 0.5),
    play: ({ today, organise }) => organise(`fixtures segment start:${addDays(today, 1)}`),
  },
];
