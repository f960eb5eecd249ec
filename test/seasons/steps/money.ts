// Side games, claims, dues and payments.
import { PARS } from "../leagues.js";
import { actorFor, perhapsUndo, whenAWeekIs } from "./choosing.js";

/** Each game's name, and the options that it may be given. */
const GAMES = {
  Skins: ["kind:skins", "value:hole", "split:2", "scoring:gross", "allowance:50", "bands:9"],
  Front: ["kind:stableford", "holes:front", "back:1", "rest:1"],
  Prize: ["kind:result", 'pays:"50 30 20"', 'pays:"2: 100, 6: 66.67 33.33"'],
  Net: ["kind:lownet", 'pays:"60 40"'],
  Gross: ["kind:lowgross", "holes:odd"],
  Twos: ["kind:deuces", "scoring:net"],
  CTP: ["kind:claim", "holes:par3", "cut:50"],
  Ringer: ["kind:ringer", "every:season", 'pays:"70 30"'],
  Cup: ["kind:season", "every:season", 'pays:"50 30 20"'],
};

const OF_ANY_GAME = ["entry:optin", "unwon:keep", "unwon:refund", "flights:true", "round:whole"];

const amount = (dice) => dice.pick(["1", "2.50", "$5", "3,33", "0.07", "20"]);

const someOptions = (dice, name) =>
  Object.values(
    Object.fromEntries(
      [...GAMES[name].slice(1), ...OF_ANY_GAME]
        .filter(() => dice.chance(0.25))
        .map((one) => [one.split(":")[0], one]),
    ),
  ).join(" ");

const rowsOf = ({ lines }, kind) =>
  lines.flatMap((line) => (line.startsWith(`{"${kind}"`) ? JSON.parse(line)[kind] : []));
const gamesOf = (league) => rowsOf(league, "game").flatMap(({ name, removed }) => (removed ? [] : name));
const withGames = (weight) => (league) => gamesOf(league).length > 0 && weight;

function weeksWithClaims(league) {
  const withClaims = rowsOf(league, "week").filter(({ terms }) =>
    terms?.games?.some(({ kind }) => kind === "claim"),
  );
  return league
    .weeksIn("paired", "closed")
    .filter((week) => withClaims.some(({ date }) => date === week.date));
}

/** Adds a game that the league does not have, if there is one. */
function addGame({ dice, league, organise }) {
  const name = dice.pick(Object.keys(GAMES).filter((one) => !gamesOf(league).includes(one)));
  return (
    name &&
    organise(
      `game add name:${name} ${GAMES[name][0]} stake:${amount(dice)} ${someOptions(dice, name)}`.trim(),
    )
  );
}

export const money = [
  { name: "add a game", weight: (league) => (gamesOf(league).length < 3 ? 8 : 1), play: addGame },
  {
    name: "change or remove a game",
    weight: withGames(4),
    play({ dice, league, organise }) {
      const name = dice.pick(gamesOf(league));
      const week = dice.chance(0.4) && dice.pick(league.weeksIn("paired", "closed"));
      const date = week ? `date:${week.date}` : "";
      if (dice.chance(0.25)) return organise(`game remove game:${name} ${date}`.trim());
      return organise(
        `game edit game:${name} stake:${amount(dice)} ${someOptions(dice, name)} ${date}`.trim(),
      );
    },
  },
  {
    name: "enter or leave a game",
    weight: (league) => withGames(3)(league) && whenAWeekIs(8, "open", "paired", "closed")(league),
    play(hands) {
      const { dice, league, type } = hands;
      const person = dice.pick(league.people);
      const when = dice.chance(0.5)
        ? "always:true"
        : `date:${dice.pick(league.weeksIn("open", "paired", "closed")).date}`;
      const typed = `game ${dice.pick(["in", "in", "out"])} game:${dice.pick(gamesOf(league))} player:${person} ${when}`;
      return type(actorFor(hands, person), typed);
    },
  },
  {
    name: "claim a hole",
    weight: (league) => weeksWithClaims(league).length > 0 && 12,
    async play(hands) {
      const { dice, league, type } = hands;
      const week = dice.pick(weeksWithClaims(league));
      const [winner, hole] = [
        dice.pick(week.people),
        dice.pick(week.holes.filter((one) => PARS[one - 1] === 3)),
      ];
      return type(
        actorFor(hands, winner),
        `game win game:CTP player:${winner} hole:${hole} date:${week.date}`,
      );
    },
  },
  {
    name: "charge dues or a fee",
    weight: () => 3,
    play({ dice, league, organise }) {
      const who = dice.chance(0.3) ? ` player:${dice.pick(league.people)}` : "";
      return organise(
        `money charge amount:${amount(dice)} every:${dice.pick(["once", "week", "sub"])}${who}`,
      );
    },
  },
  {
    name: "record a payment",
    weight: withGames(8),
    async play(hands) {
      const { dice, league, organise } = hands;
      const person = dice.pick(league.people);
      const word = dice.pick(["paid", "payout", "payout", "adjust"]);
      const move = await organise(
        `money ${word} player:${person} amount:${amount(dice)} note:"From ${person}"`,
      );
      return dice.chance(0.5) ? perhapsUndo(hands, move) : move;
    },
  },
];
