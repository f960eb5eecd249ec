// The organiser changes the rules in the middle of a season.
import { ABSENCES, FORMULAS, RARER_RULES, SETTINGS } from "../leagues.js";
import { whenAWeekIs } from "./choosing.js";

const OTHER_PLAY = [
  ...["format:stableford", "format:bestball", "format:scramble", "table:net", "table:points", "needed:2"],
  ...ABSENCES.map((one) => `absent:${one}`),
];

export const rules = [
  {
    name: "change a setting",
    weight: () => 2,
    play: ({ dice, organise }) => organise(`settings ${dice.pick([...SETTINGS, "size:4", "size:2"])}`),
  },
  {
    name: "change the rules of play",
    weight: () => 1,
    play: ({ dice, organise }) => organise(`rules play ${dice.pick(OTHER_PLAY)}`),
  },
  {
    name: "add a rule that few leagues have",
    weight: () => 1,
    play: ({ dice, organise }) => organise(dice.pick(RARER_RULES)),
  },
  {
    name: "change the handicap formula",
    weight: () => 0.5,
    play: ({ dice, organise }) => organise(`rules handicap ${dice.pick(FORMULAS)}`),
  },
  {
    name: "change the kind of league",
    weight: whenAWeekIs(0.4, "closed"),
    play: ({ dice, organise }) => organise(`rules preset name:${dice.pick(["drawn", "net", "stableford"])}`),
  },
];
