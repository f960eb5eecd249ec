// Scores for a week in play, by message, command and tap, and second thoughts about them.
import { ORGANISER } from "../people.js";
import { actorFor, holeScore, holeScores, members, oneHole, whenAWeekIs, withoutScores } from "./choosing.js";

const isPlayed = (week) => week.people.length > 0;
const inPlay = (weight) => (league) => league.weeksIn("paired").some(isPlayed) && weight;
const weekInPlay = ({ dice, league }) => dice.pick(league.weeksIn("paired").filter(isPlayed));

const takesTotals = ({ format, play }) =>
  ["rounds", "scramble"].includes(format) ||
  (play?.teams === "none" && !["stableford", "quota"].includes(format));

function say({ season, play }, person, { date }, text) {
  return play(`${person} says m${season.messages.size + 1} in ${date}: ${text}`);
}

/** Someone who is playing and has an account, or else the organiser. */
const scorerIn = (hands, week) =>
  hands.dice.pick(members(hands).filter((person) => week.people.includes(person))) ?? ORGANISER;

/** One of the latest messages whose writer is still in the league, with its name. */
function recentMessage({ dice, league, season }) {
  const isLive = ([, { deleted, person }]) => !deleted && [ORGANISER, ...league.people].includes(person);
  return dice.pick([...season.messages].filter(isLive).slice(-3)) ?? [];
}

/** Taps one of the buttons with which the bot replied to a message, if it did. */
function answerReply({ dice, season, play }, name, person) {
  const reply = season.bot.chat.posts.findLast(({ replyTo }) => replyTo === season.messages.get(name)?.id);
  const button = dice.pick(reply?.buttons ?? []);
  return button && play(`${person} taps "${button.label}" under ${name}`);
}

const answerNewest = (hands, person) => answerReply(hands, `m${hands.season.messages.size}`, person);

export const scores = [
  {
    name: "post several cards",
    weight: (league) => league.weeksIn("paired").some((week) => withoutScores(week).length > 0) && 28,
    async play(hands) {
      const { dice, league } = hands;
      const week = league.weeksIn("paired").find((one) => withoutScores(one).length > 0);
      const waiting = withoutScores(week);
      const people = dice.some(waiting, dice.chance(0.6) ? waiting.length : dice.between(1, waiting.length));
      const cards = people.map((person) => `${person} ${holeScores(dice, week.holes)}`);
      const move = await say(hands, ORGANISER, week, cards.join(" | "));
      if (move && !move.message.ticked) await answerNewest(hands, ORGANISER);
      return move;
    },
  },
  {
    name: "post a card",
    weight: inPlay(5),
    play(hands) {
      const week = weekInPlay(hands);
      const whose = hands.dice.chance(0.3) ? `${hands.dice.pick(week.people)} ` : "";
      return say(hands, scorerIn(hands, week), week, whose + holeScores(hands.dice, week.holes));
    },
  },
  {
    name: "post some holes",
    weight: inPlay(4),
    async play(hands) {
      const { dice } = hands;
      const week = weekInPlay(hands);
      const [person, other] = [scorerIn(hands, week), dice.pick(week.people)];
      const [first, second, third] = week.holes.slice(dice.between(0, 6));
      const text = dice.pick([
        oneHole(dice, week),
        `${other} ${oneHole(dice, week)}`,
        `${first}-${third}: ${holeScores(dice, [first, second, third])}`,
        `${first}: me ${holeScore(dice, first)}, ${other} ${holeScore(dice, first)}`,
      ]);
      const move = await say(hands, person, week, text);
      if (dice.chance(0.5)) await answerNewest(hands, person);
      return move;
    },
  },
  {
    name: "post one score for the whole group",
    weight: inPlay(4),
    play(hands) {
      const week = weekInPlay(hands);
      const text = `we all had ${hands.dice.between(4, 6)} on ${hands.dice.pick(week.holes)}`;
      return say(hands, scorerIn(hands, week), week, text);
    },
  },
  {
    name: "post a total",
    weight: (league) => inPlay(takesTotals(league.settings) ? 4 : 0.2)(league),
    play(hands) {
      const week = weekInPlay(hands);
      const total = (hands.dice.between(38, 52) * week.holes.length) / 9;
      return say(hands, ORGANISER, week, `${hands.dice.pick(week.people)} ${total}`);
    },
  },
  {
    name: "score by command",
    weight: inPlay(3),
    play(hands) {
      const { dice, type } = hands;
      const week = weekInPlay(hands);
      const person = dice.pick(week.people);
      const text = dice.pick([holeScores(dice, week.holes), oneHole(dice, week), "clear"]);
      return type(actorFor(hands, person), `score player:${person} date:${week.date} scores:"${text}"`);
    },
  },
  {
    name: "score on the pad",
    weight: inPlay(2.5),
    async play(hands) {
      const week = weekInPlay(hands);
      const person = scorerIn(hands, week);
      const whose = person === ORGANISER ? ` player:${hands.dice.pick(week.people)}` : "";
      let move = await hands.type(
        person,
        `pad date:${week.date} hole:${hands.dice.pick(week.holes)}${whose}`,
      );
      for (let taps = hands.dice.between(1, 3); taps > 0; taps--)
        move =
          (await hands.play(`${person} taps "${hands.dice.pick([4, 5, 5, 6, "Pick-up", "Skip"])}"`)) ?? move;
      return move;
    },
  },
  {
    name: "edit a message",
    weight: whenAWeekIs(2, "paired", "closed"),
    play(hands) {
      const [name, message] = recentMessage(hands);
      if (!message) return undefined;
      const corrected = message.text.replace(/\d$/, (digit) => (digit === "5" ? "6" : "5"));
      const text = hands.dice.chance(0.8) ? corrected.replaceAll("\n", " | ") : "what a lovely evening";
      return hands.play(`${message.person} edits ${name}: ${text}`);
    },
  },
  {
    name: "delete a message",
    weight: whenAWeekIs(1.5, "paired", "closed"),
    play(hands) {
      const [name, message] = recentMessage(hands);
      return message && hands.play(`${message.person} deletes ${name}`);
    },
  },
];
