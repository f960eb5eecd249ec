// `pad` shows the score pad, and saves each score that is tapped on it or sent from its whole-hole form.

import { at } from "../src/base/lists.js";
import { Refusal } from "../src/base/refusal.js";
import { quote } from "../src/base/words.js";
import { messageWith } from "../src/chat/message.js";
import { type Arguments, flag, hidden, optional, readArguments, text } from "../src/chat/option.js";
import { type Context, defineCommand, inLeague } from "../src/dispatch/define-command.js";
import { namedOrSelf, player, week } from "../src/dispatch/options/common.js";
import type { HoleScore } from "../src/golf/card.js";
import { MAX_HOLE_SCORE, showHoles } from "../src/golf/card.js";
import type { Box, BoxScore } from "../src/league/scores/pad.js";
import { boxesOf, fillBoxes, groupAtPad, nextBox } from "../src/league/scores/pad.js";
import { fieldOf, scoreWeek } from "../src/league/week/entries.js";
import { type PairedWeek, requireTeams, weekToScore } from "../src/league/week/finding.js";
import { requireTakesScores } from "../src/league/week/rights.js";
import {
  otherScoresView,
  PLAYER_FIELDS,
  padEndView,
  padView,
  replacedView,
  wholeHoleForm,
} from "../src/views/scores/pad.js";

function readScore(typed: string): HoleScore {
  const strokes = Number(typed);
  if (/^1?\d?x$/.test(typed)) return typed === "x" ? typed : `${Number.parseInt(typed, 10)}x`;
  if (Number.isInteger(strokes) && strokes >= 1 && strokes <= MAX_HOLE_SCORE) return strokes;
  throw new Refusal(`${quote(typed)} is not a score for a hole.`);
}

function readPlayerScore(typed: string): { playerId: number; score: HoleScore } {
  const [playerId, score = typed] = typed.split(":");
  return { playerId: Number(playerId), score: readScore(score) };
}

const playerScore = hidden(text("A player's id and their score on that hole", readPlayerScore));

const options = {
  hole: optional(text("Which hole, if not your next", (typed) => typed, "7")),
  player: optional(player("Whose group, if not yours")),
  date: week(),
  score: hidden(text("That player's score on that hole", readScore)),
  skip: hidden(flag("Go on to the next player")),
  others: hidden(flag("Offer the rarer scores")),
  first: playerScore,
  second: playerScore,
  third: playerScore,
  fourth: playerScore,
  fifth: playerScore,
};

function weekOf({ date }: Arguments<typeof options>, { league, caller }: Context): PairedWeek {
  const week = requireTeams(league, date ?? weekToScore(league, caller));
  requireTakesScores(week, caller);
  return week;
}

/**
 * Finds the pad's box (one player on one hole) for this hole and player. If no player is given, the group's
 * first box on the hole is returned.
 */
function boxOn(boxes: readonly Box[], hole: string, playerId: number | undefined): Box {
  const onHole = boxes.filter((box) => String(box.hole) === hole);
  const box = onHole.find(({ entry }) => playerId === undefined || entry.playerId === playerId);
  if (box) return box;
  if (onHole.length > 0)
    throw new Refusal("The group has changed, so nothing was saved. Open the pad again.", "pad");
  const holes = showHoles([...new Set(boxes.map((one) => one.hole))]);
  throw new Refusal(`There is no hole ${quote(hole)}: the holes are ${holes}.`);
}

/**
 * Loads what the pad shows: the scored week, a box for each player and hole in the group, and the box that
 * the options name, if any.
 */
function padOf(args: Arguments<typeof options>, week: PairedWeek, context: Context) {
  const played = scoreWeek(context.league, week);
  const field = played.results.flatMap(({ members }) => members);
  const boxes = boxesOf(week, groupAtPad(week, field, context.caller, namedOrSelf(args.player, context)));
  return {
    played,
    boxes,
    named: args.hole === undefined ? undefined : boxOn(boxes, args.hole, args.player?.id),
  };
}

/**
 * Saves the score that was tapped, or the scores sent from the form. Returns them, each with its card as it
 * was before saving.
 */
function save(args: Arguments<typeof options>, week: PairedWeek, context: Context): BoxScore[] {
  const { hole, player, score } = args;
  const given = score ? [{ playerId: player?.id, score }] : PLAYER_FIELDS.flatMap((name) => args[name] ?? []);
  if (hole === undefined || given.length === 0) return [];
  const { league, caller } = context;
  const boxes = boxesOf(week, groupAtPad(week, fieldOf(league, week), caller, namedOrSelf(player, context)));
  const scores = given.map(({ playerId, score }) => ({ score, ...boxOn(boxes, hole, playerId) }));
  fillBoxes(league, week, caller, scores);
  return scores;
}

export default defineCommand({
  name: "pad",
  summary: "Enter your group's scores by taps",
  access: "member",
  spoken: {
    called: "scorepad, keypad, keep score, score pad, score group, tap scores",
    offer: "Open the score pad",
    looks: true,
  },
  examples: ["", "hole:7"],
  options,
  form: {
    title: "Whole hole",
    fields: {},
    make(values, visit) {
      const context = inLeague(visit);
      const args = readArguments(options, { command: "pad", values }, context);
      const { played, boxes, named } = padOf(args, weekOf(args, context), context);
      return wholeHoleForm(played, boxes, named ?? at(boxes, 0));
    },
  },
  run(args, context) {
    const week = weekOf(args, context);
    const saved = save(args, week, context);
    const { played, boxes, named } = padOf(args, week, context);
    if (named && args.others) return otherScoresView(played, boxes, named);

    const last = saved.at(-1);
    const passed = last
      ? boxOn(boxes, String(last.hole), last.entry.playerId)
      : args.skip
        ? named
        : undefined;
    const box = named && !passed ? named : nextBox(boxes, namedOrSelf(args.player, context), passed);
    const view = box ? padView(played, boxes, box, passed) : padEndView(played, boxes, passed);
    const replaced = replacedView(week, saved);
    if (!replaced) return view;
    return { ...messageWith(view, replaced), blocks: [...replaced.blocks, ...view.blocks] };
  },
});
