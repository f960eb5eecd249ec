// A team's card: on a phone, a nine above a nine; in print, all holes across.
import { at, chunk, range, sum } from "../../base/lists.js";
import type { Ball } from "../../golf/ball.js";
import type { TeamResult } from "../../golf/competition.js";
import { FORMATS } from "../../golf/formats/index.js";
import { showMatch } from "../../golf/match-play.js";
import type { ScoredEntry, ScoredWeek } from "../../league/weeks/entries.js";
import { showGets, showPars, showToPar } from "../words.js";
import { BANNER, banner, COLOURS, type Drawing, type Pen, shifted } from "./canvas.js";

const SIZES = {
  phone: { width: 440, name: 116, total: 36, row: 34, text: 16, across: 9 },
  print: { width: 555, name: 104, total: 28, row: 28, text: 12, across: 18 },
};
type Sizes = (typeof SIZES)["phone"];

const LABEL_ROW = 20;
const FOOTER = 26;
const GAP = 10;

export function scorecard(
  played: ScoredWeek,
  team: TeamResult<ScoredEntry>,
  { title, subtitle, layout }: { title: string; subtitle: string; layout: keyof typeof SIZES },
): Drawing {
  const sizes = SIZES[layout];
  const blocks = chunk(range(0, at(team.balls, 0).holes.length), sizes.across);
  const blockHeight = 3 * LABEL_ROW + (team.balls.length + 1) * sizes.row;
  const height = BANNER + blocks.length * (blockHeight + GAP) - GAP + FOOTER;
  const standing = team.unranked
    ? ""
    : team.match
      ? showMatch(team.match)
      : `Team ${team.total} (${showToPar(team.toPar)})`;
  return {
    width: sizes.width,
    height,
    paint(pen) {
      banner(pen, sizes.width, title, subtitle, layout === "print");
      for (const [n, places] of blocks.entries())
        paintHoles(shifted(pen, 0, BANNER + n * (blockHeight + GAP)), sizes, team, places);
      const legend = `•  stroke     +  given back${layout === "phone" ? "     Green: the ball that counted" : ""}`;
      pen.text(legend, 6, height - FOOTER / 2, { size: 10, colour: COLOURS.faint });
      const points = FORMATS[played.week.terms.settings.format].points && !team.unranked;
      pen.text(points ? `${team.total} points` : standing, sizes.width - 6, height - FOOTER / 2, {
        size: 12,
        bold: true,
        align: "right",
      });
    },
  };
}

function paintHoles(pen: Pen, sizes: Sizes, team: TeamResult<ScoredEntry>, places: readonly number[]): void {
  const cell = (sizes.width - sizes.name - sizes.total) / places.length;
  const left = (column: number): number => sizes.name + column * cell;
  const first = at(team.balls, 0);
  const holes = places.map((place) => at(first.holes, place));
  const teamHoles = holes.map(({ number }) => team.holes.find((hole) => hole.number === number));
  const figures = (
    y: number,
    values: readonly (number | string | null | undefined)[],
    style: Omit<Parameters<Pen["text"]>[3], "align">,
  ): void => {
    for (const [column, value] of values.entries()) {
      const x = column === places.length ? left(column) + sizes.total / 2 : left(column + 0.5);
      pen.text(String(value ?? ""), x, y, { ...style, align: "center" });
    }
  };
  const totalOf = (values: readonly (number | null | undefined)[]): number | null =>
    values.every((value) => typeof value === "number") ? sum(values) : null;

  const ranks = holes.map(
    ({ number }) => first.player.layout.holes.find((hole) => hole.number === number)?.rank,
  );
  const pars = team.balls.map((ball) => places.map((place) => at(ball.holes, place).par));
  // There is no room for two.
  const [totalPar, otherTotal] = new Set(pars.map(sum));
  const labels = {
    Hole: [...holes.map(({ number }) => number), "Tot"],
    Par: [...places.map((_, column) => showPars(pars.map((own) => own[column]))), otherTotal ? "" : totalPar],
    [first.player.layout.holes.length === 9 ? "Stroke order" : "Stroke index"]: ranks,
  };
  pen.box(0, 0, sizes.width, 3 * LABEL_ROW, COLOURS.stripe);
  for (const [row, [label, values]] of Object.entries(labels).entries()) {
    const style = {
      size: sizes.text * 0.75,
      bold: row === 0,
      colour: row === 0 ? COLOURS.ink : COLOURS.faint,
    };
    pen.text(label, 6, (row + 0.5) * LABEL_ROW, style);
    figures((row + 0.5) * LABEL_ROW, values, style);
  }

  const top = (row: number): number => 3 * LABEL_ROW + row * sizes.row;
  for (const [row, ball] of team.balls.entries()) {
    paintName(shifted(pen, 6, top(row)), sizes, ball, team.blinds.includes(ball.player));
    const own = places.map((place) => at(ball.holes, place));
    for (const [column, { strokes }] of own.entries()) {
      if (teamHoles[column]?.counted.includes(row))
        pen.box(left(column), top(row), cell, sizes.row, COLOURS.mint);
      for (const n of range(0, Math.abs(strokes))) {
        const x = left(column + 1) - 4.5 - n * 5;
        if (strokes > 0) pen.dot(x, top(row) + 5, 1.9, COLOURS.ink);
        else
          pen.text("+", x - 1, top(row) + 5, { size: 10, bold: true, align: "center", colour: COLOURS.red });
      }
    }
    figures(
      top(row + 0.58),
      [...own.map(({ gross, entry }) => gross ?? entry), totalOf(own.map(({ gross }) => gross))],
      { size: sizes.text },
    );
  }

  const last = team.balls.length;
  const scores =
    team.unranked === "no scores"
      ? []
      : teamHoles.map((hole) => hole && `${hole.score}${hole.filled ? "*" : ""}`);
  pen.text("Team", 6, top(last + 0.5), { size: sizes.text * 0.8, bold: true });
  figures(
    top(last + 0.5),
    scores.length > 0 ? [...scores, totalOf(teamHoles.map((hole) => hole?.score))] : [],
    { size: sizes.text, bold: true, colour: COLOURS.green },
  );
  for (const row of range(0, last + 2)) pen.box(0, top(row) - 0.4, sizes.width, 0.8, COLOURS.rule);
  for (const column of range(0, places.length + 1))
    pen.box(left(column) - 0.4, 0, 0.8, top(last + 1), COLOURS.rule);
}

function paintName(
  pen: Pen,
  { name, row, text }: Sizes,
  { player, strokes }: Ball<ScoredEntry>,
  blind: boolean,
): void {
  pen.text(player.player.name, 0, row * 0.33, { size: text * 0.8, maxWidth: name - 9 });
  const gets = showGets(strokes);
  pen.text(blind ? `blind, ${gets}` : gets, 0, row * 0.75, { size: text * 0.65, colour: COLOURS.faint });
}
