// The tee sheet as a printed page for the starter, with a line for each group.

import { showDate } from "../../base/dates.js";
import { at, chunk } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { capitalise, count } from "../../base/words.js";
import { type Message, say } from "../../chat/message.js";
import { GROUP_SIZE } from "../../golf/groups.js";
import { weeklySideSize } from "../../golf/rules.js";
import { teeById } from "../../league/courses/finding.js";
import type { League } from "../../league/league.js";
import type { ScoredWeek } from "../../league/week/entries.js";
import { ballOfSeat, placesIn } from "../../league/week/places.js";
import { groupOf } from "../../league/week/tee-sheet.js";
import { BANNER, banner, COLOURS, type Drawing, pdf, shifted } from "../pictures/canvas.js";
import { showGets, showVenueAndFormat } from "../words.js";
import { teamTitle } from "./card.js";
import { showGroupStart } from "./own-line.js";
import { PAGE } from "./printed-cards.js";
import { sidesByGroup } from "./teams.js";

const GROUPS_A_PAGE = 40;
const TALLEST_ROW = 44;
const START_WIDTH = 92;

export async function starterSheet(league: League, played: ScoredWeek): Promise<Message> {
  const { week } = played;
  const groups = sidesByGroup(played).flatMap((sides) => {
    const players = sides.flatMap((side) =>
      placesIn(side).flatMap((seat) => {
        const ball = ballOfSeat(side, seat);
        if (!seat.player || seat.absent) return [];
        const team = weeklySideSize(week.terms.settings) > 1 && teamTitle(league, played, side);
        const details = [ball && showGets(ball.strokes), teeById(league, seat.player.teeId).name, team];
        return { name: seat.player.player.name, details: details.filter(Boolean).join(" · ") };
      }),
    );
    // The sides of a large match take several tee times, or in a shotgun start several holes.
    const first = groupOf(week, at(sides, 0).number);
    const size = Math.ceil(players.length / Math.ceil(players.length / GROUP_SIZE));
    return players.length === 0
      ? []
      : chunk(players, size).map((some, n) => ({ start: showGroupStart(week, first + n), players: some }));
  });
  if (groups.length === 0) throw new Refusal(`Nobody is playing on ${showDate(week.date)}.`);

  const { width, height, margin } = PAGE;
  const column = (width - 2 * margin - START_WIDTH) / GROUP_SIZE;
  const pages = chunk(groups, GROUPS_A_PAGE).map(
    (onPage): Drawing => ({
      width,
      height,
      paint(page) {
        const pen = shifted(page, margin, margin);
        banner(
          pen,
          width - 2 * margin,
          `Tee sheet · ${showDate(week.date)}`,
          `${league.name}. ${showVenueAndFormat(league, week)}`,
          true,
        );
        const row = Math.min(TALLEST_ROW, (height - 2 * margin - BANNER) / onPage.length);
        const size = Math.min(11, row * 0.42);
        for (const [n, { start, players }] of onPage.entries()) {
          const top = BANNER + n * row;
          pen.box(0, top + row, width - 2 * margin, 0.5, COLOURS.rule);
          pen.text(capitalise(start), 0, top + row / 2, { size, bold: true, maxWidth: START_WIDTH - 4 });
          for (const [place, { name, details }] of players.entries()) {
            const left = START_WIDTH + place * column;
            pen.text(name, left, top + row * 0.36, { size, maxWidth: column - 4 });
            pen.text(details, left, top + row * 0.72, {
              size: size * 0.7,
              colour: COLOURS.faint,
              maxWidth: column - 4,
            });
          }
        }
      },
    }),
  );
  return {
    ...say(
      `The tee sheet for ${showDate(week.date)} has ${count(groups.length, "group")} on ${count(pages.length, "page")}, ready to print.`,
    ),
    file: {
      name: `tee-sheet-${week.date}.pdf`,
      bytes: await pdf(`${league.name}, ${showDate(week.date, true)}`, pages),
    },
  };
}
