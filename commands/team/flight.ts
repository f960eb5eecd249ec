import { Refusal } from "../../src/base/refusal.js";
import { optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { wholeNumber } from "../../src/dispatch/options/common.js";
import { division, playerList } from "../../src/dispatch/options/sides.js";
import { setFlight, splitIntoFlights } from "../../src/league/fixed-teams/editing.js";
import { teamListView } from "../../src/views/season/team-list.js";

const MOST_FLIGHTS = 12;

export default defineCommand({
  name: "team flight",
  summary: "Put players in a flight, or split them by handicap",
  access: "organiser",
  spoken: {
    called: "flight, make flights",
    options: { split: "{number} flights" },
    offer: ["Split into {split} flights", "Flights"],
  },
  examples: ['name:A players:"Ann, Sam"', "split:2", "name:none players:Sam"],
  options: {
    name: optional(division("The flight, or none")),
    players: optional(playerList("Who is in it")),
    split: optional(
      wholeNumber("Or split everyone into this many, by handicap", "The number of flights", [
        1,
        MOST_FLIGHTS,
      ]),
    ),
  },
  form: {
    title: "Flights",
    fields: {
      split: "Split everyone into this many, by handicap",
      name: "Or name one flight",
      players: "and its players",
    },
    when: (values) => Object.keys(values).length === 0,
  },
  async run({ name, players, split }, { league }) {
    if (split !== undefined && name === undefined && !players) await splitIntoFlights(league, split);
    else if (split === undefined && name !== undefined && players) setFlight(league, players, name);
    else
      throw new Refusal(
        "Give a flight's name and its players, or else a number to split everyone into.",
        "team flight split:2",
      );
    return teamListView(league);
  },
});
