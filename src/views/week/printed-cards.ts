// Lays out a week's scorecards, with their stroke dots, as a PDF to print.

import { showDate } from "../../base/dates.js";
import { at, chunk } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { capitalise, count } from "../../base/words.js";
import { type Message, messageWith, paragraph } from "../../chat/message.js";
import type { TeamResult } from "../../golf/competition.js";
import { weeklySideSize } from "../../golf/rules.js";
import type { League } from "../../league/league.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";
import { groupOf, teeOffOf } from "../../league/week/tee-sheet.js";
import { COLOURS, type Drawing, pdf, shifted } from "../pictures/canvas.js";
import { scorecard } from "../pictures/scorecard.js";
import { showVenueAndFormat } from "../words.js";
import { teamSheet, teamStanding, teamTitle } from "./card.js";
import { matchScoreGrids } from "./match-card.js";
import { showStart } from "./own-line.js";
import { sidesByGroup } from "./teams.js";

/**
 * The size of a printed page, in points. It is as wide as A4 and as high as US Letter, so that it prints
 * whole on either.
 */
export const PAGE = { width: 595, height: 792, margin: 20, gap: 24 };

/**
 * Makes a PDF of the week's scorecards. The two sides of a fixture always share a card, and with `byGroup`,
 * so do all the sides in one playing group.
 */
export async function printedCards(league: League, played: ScoredWeek, byGroup: boolean): Promise<Message> {
  const { week, results } = played;
  const subtitle = `${league.name}. ${showVenueAndFormat(league, week)}`;
  const cardsOf = (team: TeamResult<ScoredEntry>): Drawing[] => {
    const { fixture, match, members, number } = team;
    const rival = results.find(
      (other) => other !== team && fixture && other.fixture?.result === fixture.result,
    );
    const start = teeOffOf(week, number);
    const title = [
      teamTitle(league, played, team) +
        (rival ? ` v ${teamTitle(league, played, rival)}` : match ? ` v ${match.opponent}` : ""),
      showDate(week.date),
      `group ${groupOf(week, number)}`,
      start.time,
      start.hole && `hole ${start.hole.number}${start.hole.letter}`,
    ];
    const heading = { title: title.filter(Boolean).join(" · "), subtitle, layout: "print" } as const;
    if (!fixture)
      return members.length > 0
        ? [scorecard([teamSheet(played, team)], { ...heading, standing: teamStanding(played, team) })]
        : [];
    const sheets = fixture.side === 0 ? matchScoreGrids(league, played, fixture.result) : [];
    // Two singles matches are printed on one card, since those four players go round together.
    const singles = sheets.filter(({ balls }) => balls.length === 2);
    const others = sheets.filter(({ balls }) => balls.length !== 2);
    return [...chunk(singles, 2), ...chunk(others, 1)].map((some) =>
      scorecard(some, { ...heading, standing: "" }),
    );
  };
  const groupCard = (sides: readonly TeamResult<ScoredEntry>[]): Drawing[] => {
    const playing = sides.filter(({ members }) => members.length > 0);
    const { number } = at(sides, 0);
    const title = [
      ...new Set([
        `Group ${groupOf(week, number)}`,
        capitalise(showStart(week, number)),
        showDate(week.date),
      ]),
    ].join(" · ");
    const sheets = playing.map((team) => teamSheet(played, team));
    const together = {
      balls: sheets.flatMap(({ balls }) => balls),
      tagOf: () => undefined,
      isMarked: () => false,
      totals: [],
    };
    const grids = weeklySideSize(week.terms.settings) === 1 ? [together] : sheets;
    return playing.length > 0 ? [scorecard(grids, { title, subtitle, layout: "print", standing: "" })] : [];
  };
  const cards = sidesByGroup(played).flatMap((sides) =>
    byGroup && !week.terms.fixtures ? groupCard(sides) : sides.flatMap(cardsOf),
  );
  if (cards.length === 0) throw new Refusal(`Nobody is playing on ${showDate(week.date)}.`);
  const tallest = Math.max(...cards.map(({ height }) => height)) + PAGE.gap;
  const pages = chunk(cards, Math.floor((PAGE.height - 2 * PAGE.margin + PAGE.gap) / tallest)).map(
    (onPage): Drawing => ({
      ...PAGE,
      paint(pen) {
        for (const [n, card] of onPage.entries()) {
          const top = PAGE.margin + n * tallest;
          card.paint(shifted(pen, (PAGE.width - card.width) / 2, top));
          if (n > 0) pen.box(0, top - PAGE.gap / 2, PAGE.width, 0.5, COLOURS.rule);
        }
      },
    }),
  );
  return messageWith(
    paragraph(
      `${count(cards.length, "card")} for ${showDate(week.date)} on ${count(pages.length, "page")}, with stroke dots, ready to print.`,
    ),
    {
      file: {
        name: `cards-${week.date}.pdf`,
        bytes: await pdf(`${league.name}, ${showDate(week.date, true)}`, pages),
      },
    },
  );
}
