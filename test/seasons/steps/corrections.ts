// Putting right a week that has been played.
import { holeScores, members, oneHole, perhapsUndo, whenAWeekIs } from "./choosing.js";

export const corrections = [
  {
    name: "correct a closed card",
    weight: whenAWeekIs(3, "closed"),
    async play(hands) {
      const { dice, league, organise } = hands;
      const week = dice.pick(league.weeksIn("closed"));
      const text = dice.pick([
        oneHole(dice, week),
        oneHole(dice, week),
        holeScores(dice, week.holes),
        "clear",
      ]);
      const typed = `score player:${dice.pick(week.people)} date:${week.date} scores:"${text}"`;
      return perhapsUndo(hands, await organise(typed));
    },
  },
  {
    name: "correct a tee or an index for one week",
    weight: whenAWeekIs(1.5, "paired", "closed"),
    play({ dice, league, organise }) {
      const { people, date } = dice.pick(league.weeksIn("paired", "closed"));
      const change = dice.pick([
        "tee:Red",
        `index:${dice.between(1, 30)}`,
        `handicap:${dice.between(0, 14)}`,
      ]);
      return organise(`week edit player:${dice.pick(people)} date:${date} ${change}`);
    },
  },
  {
    name: "reopen a week",
    weight: whenAWeekIs(1.5, "closed", "cancelled"),
    play: ({ dice, league, organise }) =>
      organise(`week reopen date:${dice.pick(league.weeksIn("closed", "cancelled")).date}`),
  },
  {
    name: "open a cancelled day again",
    weight: whenAWeekIs(1, "cancelled"),
    play: ({ dice, league, organise }) =>
      organise(`week open date:${dice.pick(league.weeksIn("cancelled")).date}`),
  },
  {
    name: "be refused a change to a closed week",
    weight: whenAWeekIs(1, "closed"),
    play(hands) {
      const { dice, league, season, type, play } = hands;
      const [week, person] = [dice.pick(league.weeksIn("closed")), dice.pick(members(hands))];
      if (!person) return undefined;
      if (dice.chance(0.4))
        return play(`${person} says m${season.messages.size + 1} in ${week.date}: ${oneHole(dice, week)}`);
      const typed = dice.pick([
        `score scores:"${oneHole(dice, week)}"`,
        "out",
        "in",
        "week reopen",
        "week cancel",
      ]);
      return type(person, `${typed} date:${week.date}`);
    },
  },
];
