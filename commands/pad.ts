import { Refusal } from "../src/base/refusal.js";
import { quote } from "../src/base/words.js";
import { joinMessages, say } from "../src/chat/message.js";
import { flag, hidden, optional, text } from "../src/chat/option.js";
import { defineCommand } from "../src/dispatch/define-command.js";
import { namedOrSelf, player, week } from "../src/dispatch/options/common.js";
import type { HoleScore } from "../src/golf/card.js";
import { MAX_HOLE_SCORE, scoreOn, showHoles } from "../src/golf/card.js";
import { referenceTo } from "../src/league/people/roster.js";
import type { Box } from "../src/league/scores/pad.js";
import { boxesOf, fillBox, groupAtPad, nextBox } from "../src/league/scores/pad.js";
import { fieldOf, scoreWeek } from "../src/league/week/entries.js";
import { organisersWeek, requireTeams, weekInPlay } from "../src/league/week/finding.js";
import { requireTakesScores } from "../src/league/week/rights.js";
import { padEndView, padView } from "../src/views/scores/pad.js";
import { showReplaced } from "../src/views/scores/score-reply.js";

function readScore(typed: string): HoleScore {
  const strokes = Number(typed);
  if (/^1?\d?x$/.test(typed)) return typed === "x" ? typed : `${Number.parseInt(typed, 10)}x`;
  if (Number.isInteger(strokes) && strokes >= 1 && strokes <= MAX_HOLE_SCORE) return strokes;
  throw new Refusal(`${quote(typed)} is not a score for a hole.`);
}

export default defineCommand({
  name: "pad",
  summary: "Enter your group's scores by taps",
  access: "member",
  examples: ["", "hole:7"],
  options: {
    hole: optional(text("Which hole, if not your next", (typed) => typed, "7")),
    player: optional(player("Whose group, if not yours")),
    date: week(),
    score: hidden(text("That player's score on that hole", readScore)),
    skip: hidden(flag("Go on to the next player")),
  },
  run({ hole, player, date, score, skip }, context) {
    const { league, caller } = context;
    const week = requireTeams(
      league,
      date ?? (caller.organiser ? organisersWeek(league) : weekInPlay(league)),
    );
    requireTakesScores(week, caller);
    const whose = namedOrSelf(player, context);
    const find = (boxes: readonly Box[]): Box | undefined => {
      if (hole === undefined) return undefined;
      const box = boxes.find(
        (one) => String(one.hole) === hole && (!player || one.entry.playerId === player.id),
      );
      if (box) return box;
      throw new Refusal(
        `There is no hole ${quote(hole)}: the holes are ${showHoles([...new Set(boxes.map((one) => one.hole))])}.`,
      );
    };
    const before =
      score === undefined ? undefined : find(boxesOf(groupAtPad(week, fieldOf(league, week), caller, whose)));
    if (before && score !== undefined) fillBox(league, week, caller, before, score);

    const played = scoreWeek(league, week);
    const boxes = boxesOf(
      groupAtPad(
        week,
        played.results.flatMap(({ members }) => members),
        caller,
        whose,
      ),
    );
    const named = find(boxes);
    const passed = before || skip ? named : undefined;
    const box = named && !passed ? named : nextBox(boxes, whose, passed);
    const view = box ? padView(played, boxes, box, passed) : padEndView(played, boxes, passed);
    const was = before && scoreOn(before.entry.card, before.hole);
    if (!before || !was || score === undefined || was === score) return view;
    const values = {
      date: week.date,
      player: referenceTo(whose),
      hole: String(before.hole),
      score: String(was),
    };
    const changed = say(showReplaced(whose, [{ hole: before.hole, from: was, to: score }]));
    return joinMessages(joinMessages(changed, view), {
      blocks: [],
      buttons: [{ label: "Undo", command: "pad", values }],
    });
  },
});
