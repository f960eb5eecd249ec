// One week, seen in every place that shows it: the tee sheet, the cards, the board or result, its post and the exports.
import assert from "node:assert/strict";
import { TOTAL } from "../league-file.js";
import { PARS } from "../leagues.js";
import { teamsIn } from "../people.js";
import { boardRows, cardOf, groupsOf, headingOf, isAbout, padOf, tableLines, totalsOn } from "../reading.js";
import { assertSameLines, isRoutine, isShownAs, sum } from "./comparing.js";

const PAR_OF_NINE = 36;
const isComplete = (week, card) => week.holes.every((hole) => /^\d+$/.test(card[hole]));
const asLines = (card) =>
  Object.entries(card).flatMap(([hole, score]) => (hole === TOTAL ? [] : `${hole}: ${score}`));
const isAlone = (week) => week.settings.play?.teams === "none";

async function checkTeeSheet(week, { ask, move }) {
  const groups = groupsOf(await ask(`teams date:${week.date}`));
  const onSheet = groups.flatMap(({ people }) => people);
  assertSameLines(week.people, onSheet, `The tee sheet of ${week.date} is not of those who have a card:`);
  const pad = move.command === "pad" && move.options.date === week.date && padOf(move.answer);
  const group = pad && groups.find(({ label, people }) => label && people.includes(pad.person));
  if (group && week.settings.format !== "scramble")
    assertSameLines(group.people, pad.people, "The pad does not show the group:");
}

/** A board's figure is the card's bottom row added up, less par for each ball that counts and any team strokes. */
function checkBoardRow(week, person, row, { bottomRow }, board) {
  const fail = (what) => assert.fail(`The row of ${person} ${what}:\n${board.text}`);
  const card = week.cards[person];
  if (row.isDisqualified) return;
  if (isAlone(week) && week.state === "paired" && bottomRow.length > 0) {
    const played = TOTAL in card ? week.holes.length : Object.keys(card).length;
    const thru = row.Thru === "F" ? week.holes.length : Number(row.Thru ?? 0);
    if (thru !== played) fail(`is through ${thru} holes, and their card has ${played}`);
  }
  if (bottomRow.length === 0 || bottomRow.includes("-") || week.settings.teamstrokes || week.rainedOff)
    return;
  const shown = row.Net ?? row.Gross ?? row.Score;
  if (shown === undefined) return;
  const gap = Math.abs(sum(bottomRow) - Number(shown));
  const isToPar = week.state === "paired" && row.Score === undefined;
  // Tenths of a handicap count in a total, and are rounded on the holes.
  const slack = isAlone(week) || week.settings.format === "rounds" ? 2 : 0;
  // A hole that a twist leaves out shows as 0, and its par does not count.
  const counted = week.holes.filter((_, place) => bottomRow[place] !== "0");
  const par =
    week.settings.play?.twist && counted.length < week.holes.length
      ? sum(counted.map((hole) => PARS[hole - 1]))
      : PAR_OF_NINE;
  const off = isToPar ? Math.abs(gap - Math.round(gap / par) * par) : gap;
  if (off > slack) fail(`has ${shown}, and the card adds up to ${sum(bottomRow)}`);
}

async function checkExports(week, person, row, shownCard, { exported, after }) {
  const isTheirs = ({ date, player }) => date === week.date && player.startsWith(person);
  const card = week.cards[person];
  const result = (await exported("results")).find(isTheirs);
  // Whoever posted nothing may have been absent, and have had another's card in their place.
  if (!result && Object.keys(card).length === 0) return;
  assert(result, `${person} is not in the exported results of ${week.date}.`);
  const says = `For ${person} on ${week.date}, the export has ${JSON.stringify(result)}`;
  const totals = totalsOn(shownCard, person);
  if (totals)
    assert(
      isShownAs(totals.gross, result.gross) && isShownAs(totals.net, result.net),
      `${says}:\n${shownCard.text}`,
    );
  if (
    isComplete(week, card) &&
    (week.settings.max ?? "none") === "none" &&
    !week.rainedOff &&
    result.gross !== ""
  )
    assert(Number(result.gross) === sum(week.holes.map((hole) => card[hole])), `${says}, against the card.`);
  if (row?.Pts && result.points)
    assert(isShownAs(result.points, row.Pts), `${says}, and the result ${row.Pts} points.`);
  if (row?.position && result.position && week.settings.format !== "match")
    assert(row.position === result.position, `${says}, and the result place ${row.position}.`);

  const hasOwnRound = week.settings.format !== "scramble" && after.people.includes(person);
  const isDeleted = after.rounds.some(
    ({ deleted, date, playerId }) =>
      deleted && date === week.date && after.players[playerId - 1].person === person,
  );
  if (!hasOwnRound || isDeleted || !isComplete(week, card)) return;
  const rounds = (await exported("rounds")).filter(isTheirs);
  const isTheCard = (round) => week.holes.every((hole) => round[`h${hole}`] === card[hole]);
  assert(
    rounds.filter(isTheCard).length === 1,
    `The card of ${person} on ${week.date} is not once in their rounds.`,
  );
}

async function checkWeek(week, people, turn) {
  const { ask, bot, after } = turn;
  const board = await ask(`board date:${week.date}`);
  assert(!board.refused, `The board of ${week.date} is refused: ${board.text}`);
  if (week.state === "paired") await checkTeeSheet(week, turn);

  // Posts of older weeks stay as they were.
  const isKeptUp = after.weeksIn("paired", "closed").slice(-4).includes(week);
  const post = bot.chat.posts.findLast(
    (one) => isAbout(one, week.date) && headingOf(one) === headingOf(board),
  );
  const rowsOf = (shown) => boardRows(shown).map((row) => JSON.stringify(row));
  if (post && isKeptUp)
    assertSameLines(rowsOf(board), rowsOf(post), `The post "${headingOf(post)}" is stale:`);

  const seen = new Set();
  for (const person of people.filter((one) => after.people.includes(one))) {
    if (seen.has(person)) continue;
    const shown = await ask(`card player:${person} date:${week.date}`);
    assert(!shown.refused, `The card of ${person} on ${week.date} is refused: ${shown.text}`);
    const card = cardOf(shown);
    for (const [name, scores] of Object.entries(card.scores)) {
      const counted = week.rainedOff
        ? asLines(scores).filter((line) => asLines(week.cards[name]).includes(line))
        : asLines(week.cards[name] ?? {});
      if (week.settings.format !== "scramble")
        assertSameLines(counted, asLines(scores), `The card of ${name} on ${week.date} shows other scores:`);
      seen.add(name);
    }
    const [team] = teamsIn(headingOf(shown));
    const isMatch = card.bottomRow.length === 0 || headingOf(shown).includes(" v ");
    const row = isMatch ? undefined : boardRows(board).find(({ names }) => names.includes(team ?? person));
    assert(row || isMatch || tableLines(board).length === 0, `${person} is not on the board:\n${board.text}`);
    if (row) checkBoardRow(week, person, row, card, board);
    if (week.state === "closed") await checkExports(week, person, row, shown, turn);
  }
}

export const weekAgrees = {
  name: "tee sheet, card, board, result and exports agree",
  watch: () => async (turn) => {
    const { move, before, after, sometimes, isLast } = turn;
    const shadowed = after.weeks.find(
      (week) =>
        week !== after.weekOn(week.date) &&
        Object.values(week.cards).some((card) => asLines(card).length > 0),
    );
    assert(!shadowed, `A second week on ${shadowed?.date} hides one that has scores.`);
    for (const week of after.weeksIn("paired", "closed")) {
      const was = before.weekOn(week.date);
      const isNamed = move.accepted && move.options.date === week.date;
      if (move.command === "pad" && isNamed && week.state === "paired") await checkTeeSheet(week, turn);
      const hasChanged =
        JSON.stringify(was) !== JSON.stringify(week) || (isNamed && before.text !== after.text);
      if (!isLast && !(hasChanged && (!isRoutine(turn) || sometimes(0.4)))) continue;
      // Those whom the line names come first. Two cards are looked at after a line, and all at the end.
      const people = week.people.toSorted((a, b) => move.line.includes(b) - move.line.includes(a));
      await checkWeek(week, isLast ? people : people.slice(0, 2), turn);
    }
  },
};
