// Fixed teams and flights change during a season.
import { RENAMED_TEAM, TEAM_NAMES } from "../people.js";

const whenThereAreTeams = (weight) => (league) => league.teams.length > 0 && weight;
const inNoTeam = ({ people, teams }) =>
  people.filter((person) => !teams.some((team) => team.people.includes(person)));

export const teams = [
  {
    name: "change a team's players",
    weight: whenThereAreTeams(2),
    play({ dice, league, organise }) {
      const { team, people } = dice.pick(league.teams);
      const players = [...people.slice(1), dice.pick(inNoTeam(league)) ?? dice.pick(league.people)];
      return organise(`team edit team:${team} players:"${players.join(", ")}"`);
    },
  },
  {
    name: "change a team's name or division",
    weight: whenThereAreTeams(2),
    play({ dice, league, organise }) {
      const { team } = dice.pick(league.teams);
      const change = dice.pick([`name:"${team} ${RENAMED_TEAM}"`, "division:East", "division:none"]);
      return organise(`team edit team:${team} ${change}`);
    },
  },
  {
    name: "remove a team",
    weight: (league) => league.teams.length > 2 && 1,
    play: ({ dice, league, organise }) => organise(`team remove team:${dice.pick(league.teams).team}`),
  },
  {
    name: "add a team",
    weight: (league) => league.settings.play?.teams === "fixed" && inNoTeam(league).length > 1 && 4,
    play({ dice, league, organise }) {
      const name = TEAM_NAMES.find((one) => !league.teams.some(({ team }) => team === one));
      return name && organise(`team add name:${name} players:"${dice.some(inNoTeam(league), 2).join(", ")}"`);
    },
  },
  {
    name: "change flights",
    weight: (league) => (league.settings.play?.teams === "none" ? 2 : 0.4),
    play({ dice, league, organise }) {
      const change = `name:${dice.pick(["A", "B", "none"])} players:${dice.pick(league.people)}`;
      return organise(`team flight ${dice.chance(0.3) ? "split:2" : change}`);
    },
  },
];
