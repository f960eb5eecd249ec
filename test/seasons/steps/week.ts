// The steps that carry a week from its sign-up to its result. They weigh most, so that a season gets somewhere.
import { ORGANISER } from "../people.js";
import { isAbout } from "../reading.js";
import { addDays, members, whenAWeekIs, withoutScores } from "./choosing.js";

/** The next night of fixtures, or else the first Thursday after today and after every week so far. */
function nextDay({ league, today }) {
  const night = league.nights.filter((date) => date >= today && !league.weekOn(date)).sort()[0];
  let day = "2026-07-09";
  while (day < today || league.weeks.some(({ date }) => date >= day)) day = addDays(day, 7);
  return night ?? day;
}

async function signUp(hands, date, person) {
  if (!members(hands).includes(person)) return hands.organise(`in player:${person} date:${date}`);
  return hands.dice.chance(0.7)
    ? hands.type(person, `in always:true date:${date}`)
    : hands.play(`${person} taps "In" on ${date}`);
}

const isMostlyScored = (week) => withoutScores(week).length <= week.people.length / 4;

export const week = [
  {
    name: "open a week",
    weight: (league) => (league.weeksIn("open", "paired").length === 0 ? 60 : 0.3),
    async play(hands) {
      const { dice, league, play, organise } = hands;
      const date = nextDay(hands);
      const monday =
        league.weeksIn("open", "paired").length === 0 && (await play(`clock ${addDays(date, -3)}T15:00`));
      if (monday && hands.season.league.weekOn(date)) return monday;
      const nine = dice.pick(["", "", " nine:front", " nine:back", " nine:both"]);
      return organise(`week open date:${date}${league.weeks.length === 0 ? " nine:front" : nine}`);
    },
  },
  {
    name: "sign up and pair",
    weight: whenAWeekIs(90, "open"),
    async play(hands) {
      const { dice, league, play, organise } = hands;
      const [{ date, signedUp }] = league.weeksIn("open");
      if (league.teams.length === 0 && !league.nights.includes(date))
        for (const person of league.people)
          if (!signedUp.includes(person) && dice.chance(0.9)) await signUp(hands, date, person);
      const dayOfPlay = await play(`clock ${date}T12:00`);
      if (hands.season.league.weekOn(date)?.state === "paired") return dayOfPlay;
      const paired = await organise(`week pair date:${date}`);
      if (!paired?.accepted && dice.chance(0.5)) await organise(`week cancel date:${date}`);
      return paired;
    },
  },
  {
    name: "close a week",
    weight: (league) =>
      league.weeksIn("paired").some(isMostlyScored) ? 60 : whenAWeekIs(1, "paired")(league),
    async play({ dice, league, play, organise, season }) {
      const { date } = league.weeksIn("paired").find(isMostlyScored) ?? league.weeksIn("paired")[0];
      const morningAfter = league.isScheduled && (await play(`clock ${addDays(date, 1)}T12:00`));
      if (season.league.weekOn(date)?.state === "closed") return morningAfter;
      const closed = await organise(`week close date:${date}${dice.chance(0.1) ? " rain:true" : ""}`);
      if (!closed?.accepted && dice.chance(0.3)) await organise(`week cancel date:${date}`);
      return closed;
    },
  },
  {
    name: "let days pass",
    weight: () => 1,
    play: ({ dice, today, play }) => play(`clock ${addDays(today, dice.pick([1, 1, 2, 8]))}T23:00`),
  },
  { name: "restart", weight: () => 0.35, play: ({ play }) => play("restart") },
  { name: "kill", weight: () => 0.35, play: ({ play }) => play("restart after a kill") },
  {
    name: "start a new season",
    weight: whenAWeekIs(2, "closed"),
    play: ({ league, organise }) => organise(`season new name:Year${league.seasons.length + 1}`),
  },
  {
    name: "look something up",
    weight: () => 1.5,
    play(hands) {
      const { dice, league, type } = hands;
      const lookUps = [
        "teams",
        "board",
        "card",
        "standings",
        "table of:players",
        "stats",
        "rounds",
        "players",
      ];
      const more = ["changes", "questions", "rules show", "team list", "fixtures show", "help", "week log"];
      const person = dice.pick([ORGANISER, ...members(hands)]);
      const dear = league.people.length < 7 ? ["week fairness", "week cards", "player compare"] : [];
      return type(person, dice.pick([...lookUps, ...more, ...dear]));
    },
  },
  {
    name: "tap a button on any week's post",
    weight: (league) => league.weeks.length > 0 && 1.5,
    play(hands) {
      const { dice, league, season, play } = hands;
      const { date } = dice.pick(league.weeks.slice(-2));
      const buttons = season.bot.chat.posts.flatMap((post) => (isAbout(post, date) ? post.buttons : []));
      const person = dice.pick(members(hands)) ?? ORGANISER;
      return buttons.length > 0 && play(`${person} taps "${dice.pick(buttons).label}" on ${date}`);
    },
  },
];
