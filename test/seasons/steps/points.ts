// The organiser gives points by hand, and plans nights with rules of their own.
import { addDays, perhapsUndo, whenAWeekIs } from "./choosing.js";

const NIGHTS = [
  ...["format:stableford", "format:scramble allowance:100", "format:scramble counts:false", "clear:true"],
  ...["teams:none", "teams:drawn size:4", "teams:drawn counts:false", 'contests:"singles match 5"'],
  ...["twist:odd", "twist:drop3", "twist:hidden", "twist:pinkball", "skins:true"],
];

export const points = [
  {
    name: "give points by hand",
    weight: whenAWeekIs(1.5, "closed"),
    async play(hands) {
      const { dice, league, organise } = hands;
      const team = dice.pick(league.teams)?.team;
      const receiver =
        dice.pick([team && `team:${team}`, "everyone:true", null]) ?? `player:${dice.pick(league.people)}`;
      const { date } = dice.pick(league.weeksIn("closed"));
      const note = dice.chance(0.5) ? ` note:"Seen by ${dice.pick(league.people)}"` : "";
      return perhapsUndo(
        hands,
        await organise(`points add ${receiver} points:${dice.pick([2, 0.5, -3])} date:${date}${note}`),
      );
    },
  },
  {
    name: "plan a night of its own",
    weight: () => 1.5,
    play({ dice, league, today, organise }) {
      const coming = [
        ...league.weeksIn("open").map(({ date }) => date),
        ...league.nights.filter((date) => date >= today),
      ];
      const date = dice.pick(coming) ?? addDays(league.weeks.at(-1)?.date ?? today, 7);
      return organise(`rules night date:${date} ${dice.pick(NIGHTS)}`);
    },
  },
];
