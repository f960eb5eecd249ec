// Keeps its own list of every score that was ticked or saved, and expects each box of each card to change by those alone.
import assert from "node:assert/strict";
import { TOTAL } from "../league-file.js";
import { declines, groupsOf, isAbout, padOf, savedInPart, saysNotSaved } from "../reading.js";
import { erasedBy } from "./erased-names.js";
import { meaningOf } from "./meaning.js";

/** The commands that may take a player out of a week, with their card, if they name that player. */
const TAKES_OUT = ["out", "week swap", "player remove"];

/** The week that a player's card is in after a move. It has a new date if the week or the match was moved. */
function sameWeek(week, person, { move, before, after }) {
  const has = (one) => one?.cards[person];
  if (has(after.weekOn(week.date)) || !/ move$/.test(move.command ?? "")) return after.weekOn(week.date);
  return after.weeks.find((one) => has(one) && !has(before.weekOn(one.date)));
}

async function marksOf(text, writer, week, { ask, season }) {
  const needsGroups = week.settings?.shotgun || text.startsWith("we all");
  const groups = needsGroups ? groupsOf(await ask(`teams date:${week.date}`)) : [];
  const marks = meaningOf(text, season.recordOf(writer), week.holes, groups);
  return marks?.map(([person, hole, score]) => [season.recordOf(person), String(hole), score]);
}

/** The scores that a command or a tap on the pad has saved. */
async function savedByAnswer(turn, week) {
  const { move, season } = turn;
  const { kind, command, options, label, person } = move;
  if (command === "pad" && /^(\d+|Pick-up)$/.test(label)) {
    const pad = padOf(move.tapped);
    return pad ? [[pad.person, pad.hole, label === "Pick-up" ? "x" : label]] : [];
  }
  if (command !== "score" || (kind === "tap" && !move.tapped.refused)) return [];
  const whose = season.recordOf(options.player ?? person);
  if (options.scores === "clear")
    return [...week.holes, TOTAL].map((hole) => [whose, String(hole), undefined]);
  return marksOf(options.scores, whose, week, turn);
}

export const tickedScores = {
  name: "a ticked score is on that player's card, and on nobody else's",
  watch() {
    /** Each score that stands, oldest first: its `source`, `date`, `person`, `hole` and `score`. */
    let written = [];
    /** For a message that was saved only in part, the people whose scores were saved. */
    const savedPeople = new Map();
    /** What tells, for each message, whether it has been saved otherwise since the last move. */
    const lastReading = new Map();

    return async (turn) => {
      const { move, before, after, season, bot } = turn;
      const boxOf = ({ date, person, hole }) => `${date} ${person} ${hole}`;
      /** The scores that a box may hold after this move, for the boxes that it may change. */
      const expected = new Map();
      const unknownWeeks = new Set();

      function withdraw(source) {
        const taken = written.filter((one) => one.source === source);
        written = written.filter((one) => one.source !== source);
        for (const box of taken.map(boxOf))
          expected.set(box, [written.findLast((one) => boxOf(one) === box)?.score]);
      }

      function write(source, { date }, marks, isLate) {
        if (!marks) unknownWeeks.add(date);
        for (const [person, hole, score] of marks ?? []) {
          const box = boxOf({ date, person, hole });
          // The manual does not say whether an old message that is edited or answered now outranks a newer one.
          const newer = written.findLast((one) => boxOf(one) === box && isLate && one.at > source.postedAt);
          expected.set(box, newer ? [score, newer.score] : [score]);
          const isBeaten = newer && after.weekOn(date).cards[person]?.[hole] !== score;
          const entry = { source, date, person, hole, score, at: bot.clock.now };
          written.splice(isBeaten ? written.indexOf(newer) : written.length, 0, entry);
        }
      }

      // Cards follow their week to a new date and their player into a merged record.
      const cardsBefore = new Map();
      for (const week of before.weeks.filter((one) => one === before.weekOn(one.date)))
        for (const [name, card] of Object.entries(week.cards)) {
          const person = season.recordOf(name);
          const now = sameWeek(week, person, turn);
          const own = written.filter((one) => one.date === week.date && one.person === name);
          if (now?.cards[person]) {
            for (const one of own) Object.assign(one, { date: now.date, person });
            cardsBefore.set(`${now.date} ${person}`, {
              ...cardsBefore.get(`${now.date} ${person}`),
              ...card,
            });
            continue;
          }
          written = written.filter((one) => !own.includes(one));
          const isNamed = TAKES_OUT.includes(move.command) && move.line.includes(name);
          const mayGo = Object.keys(card).length === 0 || isNamed || erasedBy(move, season) === person;
          assert(mayGo, `The card of ${person} on ${week.date} is gone.`);
        }

      for (const message of season.messages.values()) {
        const reply = bot.chat.posts.findLast(({ replyTo }) => replyTo === message.id);
        const part = reply && savedInPart(reply);
        if (part) savedPeople.set(message, part);
        else if (move.message === message && !declines(move.label ?? "")) savedPeople.delete(message);
        const only = savedPeople.get(message)?.map(season.recordOf);
        const text = (message.ticked || part) && !message.deleted ? message.text : undefined;
        const reading = text && `${text} ${only?.length}`;
        if (reading === lastReading.get(message)) continue;
        // An edit that the bot asks about saves nothing, so the message's earlier scores stand until it is answered.
        if (!text && !message.deleted && reply && saysNotSaved(reply)) continue;
        const start = bot.chat.posts.find(({ id }) => id === message.place.threadId);
        const week = start && after.weeks.findLast(({ date }) => isAbout(start, date));
        const isInPlay = [week, before.weekOn(week?.date)].some((one) => one?.state === "paired");
        // A message that is deleted while its week is closed keeps its scores. An edit waits for a reopening.
        if (!isInPlay && lastReading.has(message)) {
          if (message.deleted) lastReading.set(message, undefined);
          continue;
        }
        assert(week || !text, `"${text}" is ticked in a thread that is no week's.`);
        lastReading.set(message, reading);
        withdraw(message);
        if (!text) continue;
        const marks = await marksOf(text, message.person, week, turn);
        write(
          message,
          week,
          marks?.filter(([person]) => only?.includes(person) ?? true),
          move.kind !== "say",
        );
      }

      const week = move.answer && move.accepted && after.weekOn(move.options.date);
      if (week && move.label === "Undo") withdraw(move.tapped);
      else if (week) write(move.answer, week, await savedByAnswer(turn, week), false);

      for (const { date, cards, holes } of after.weeks.filter((one) => one === after.weekOn(one.date))) {
        for (const [person, card] of Object.entries(cards)) {
          const was = cardsBefore.get(`${date} ${person}`) ?? {};
          const boxes = [...holes.map(String), TOTAL];
          const isTouched = boxes.some((hole) => expected.has(boxOf({ date, person, hole })));
          // A total and hole scores take each other's place.
          const swapsKind = isTouched && (TOTAL in was || TOTAL in card);
          for (const hole of boxes) {
            const wanted = expected.get(boxOf({ date, person, hole }));
            if ((wanted ?? [was[hole]]).includes(card[hole])) continue;
            const isOpen = unknownWeeks.has(date) || (swapsKind && !(wanted?.[0] && move.kind === "say"));
            const should = (wanted ?? [was[hole]]).map((score) => score ?? "nothing").join(" or ");
            assert(
              isOpen,
              `On ${date}, hole ${hole}, ${person} has ${card[hole] ?? "nothing"}, not ${should}.`,
            );
            const source = move.message ?? move.answer;
            written.push({ source, date, person, hole, score: card[hole], at: bot.clock.now });
          }
        }
      }
      for (const [box, [score]] of expected) {
        const [date, person] = box.split(" ");
        assert(
          !score || after.weekOn(date)?.cards[person],
          `${person} has a saved score and no card on ${date}.`,
        );
      }
    };
  },
};
