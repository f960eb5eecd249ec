// Rounds from outside the league, typed and imported, and the course that they were played on.
import { addTee } from "../leagues.js";
import { fullName, ORGANISER } from "../people.js";
import { actorFor, addDays, holeScores, newcomer, perhapsUndo } from "./choosing.js";

const FRONT_NINE = [1, 2, 3, 4, 5, 6, 7, 8, 9];

export const records = [
  {
    name: "log a round",
    weight: () => 1.5,
    async play(hands) {
      const { dice, league, today, type } = hands;
      const person = dice.pick(league.people);
      const scores = dice.pick([dice.between(76, 104), `"${holeScores(dice, FRONT_NINE)}" nine:front`]);
      const typed = `round player:${person} date:${addDays(today, -dice.between(0, 9))} scores:${scores}`;
      return perhapsUndo(hands, await type(actorFor(hands, person), typed));
    },
  },
  {
    name: "correct or delete a round",
    weight: (league) => league.rounds.some(({ total }) => total > 70) && 2,
    async play(hands) {
      const { dice, league, organise } = hands;
      const numbers = league.rounds.flatMap(({ total }, place) => (total > 70 ? place + 1 : []));
      const change = dice.pick(["delete:true", `scores:${dice.between(76, 104)}`]);
      return perhapsUndo(hands, await organise(`rounds round:${dice.pick(numbers)} ${change}`));
    },
  },
  {
    name: "import rounds",
    weight: () => 1.2,
    async play(hands) {
      const { dice, league, season, today, type, play } = hands;
      const known = league.players
        .filter(({ person }) => league.people.includes(person))
        .map(({ name }) => name);
      const stranger = newcomer(hands);
      const names = [...dice.some(known, 2), ...(stranger && dice.chance(0.4) ? [fullName(stranger)] : [])];
      const rows = names.flatMap((name) =>
        [20, 30, 40].map((days) => `${name},${addDays(today, -days)},Pine,White,${dice.between(76, 104)}`),
      );
      await type(ORGANISER, `import < player,date,course,tee,gross | ${rows.join(" | ")}`);
      const button = season.answers.get(ORGANISER).answer.buttons.find(({ label }) => /^Import/.test(label));
      return button && perhapsUndo(hands, await play(`${ORGANISER} taps "${button.label}"`));
    },
  },
  {
    name: "re-rate or add a tee",
    weight: () => 0.7,
    play: ({ dice, today, organise }) =>
      organise(
        dice.pick([
          `course rerate name:Pine tee:White rating:69.5/118 from:${addDays(today, 1)}`,
          addTee("Red", "68.4/116"),
        ]),
      ),
  },
];
