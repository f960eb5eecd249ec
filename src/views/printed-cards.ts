import { showDate } from "../base/dates.js";
import { chunk } from "../base/lists.js";
import { Refusal } from "../base/refusal.js";
import { count } from "../base/words.js";
import { type Message, paragraph } from "../chat/message.js";
import { groupOf } from "../golf/tee-sheet.js";
import type { League } from "../league/league.js";
import { type ScoredWeek, teeOffOf } from "../league/weeks/entries.js";
import { COLOURS, type Drawing, pdf, shifted } from "./pictures/canvas.js";
import { scorecard } from "./pictures/scorecard.js";
import { showContest } from "./words.js";

/** In points: as wide as A4 and as high as US Letter, so that it prints whole on either. */
const PAGE = { width: 595, height: 792, margin: 20, gap: 24 };

export async function printedCards(league: League, played: ScoredWeek): Promise<Message> {
  const { week, results } = played;
  if (results.length === 0) throw new Refusal(`Nobody is playing on ${showDate(week.date)}.`);
  const { settings } = week.terms;
  const subtitle = `${league.name}. ${showContest(league, week)}`;
  const cards = results
    .toSorted((a, b) => a.number - b.number)
    .map((team) => {
      const start = team.members[0] && teeOffOf(week, team.members[0], results.length);
      const title = [
        `Team ${team.number}${team.match ? ` v ${team.match.opponent}` : ""}`,
        showDate(week.date),
        `group ${groupOf(team.number, settings.size)}`,
        start?.time,
        start?.hole && `hole ${start.hole.number}${start.hole.letter}`,
      ];
      return scorecard(played, team, { title: title.filter(Boolean).join(" · "), subtitle, layout: "print" });
    });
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
  return {
    blocks: [
      paragraph(
        `${count(cards.length, "card")} for ${showDate(week.date)} on ${count(pages.length, "page")}, with stroke dots, ready to print.`,
      ),
    ],
    file: {
      name: `cards-${week.date}.pdf`,
      bytes: await pdf(`${league.name}, ${showDate(week.date, true)}`, pages),
    },
  };
}
