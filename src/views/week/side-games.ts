// Who won a week's side games.

import { type Block, bold, paragraph } from "../../chat/message.js";
import { gameCards } from "../../golf/games/cards.js";
import type { Win } from "../../golf/games/game.js";
import { gamesIn } from "../../golf/games/index.js";
import { showPosition } from "../../golf/ranking.js";
import type { ScoredEntry, ScoredWeek } from "../../league/week/entries.js";

/** "1. Ann Lee 34" for a place, or "Ann Lee (holes 3, 7)". */
function showWin({ players, place, holes }: Win<ScoredEntry>): string {
  const names = players.map(({ player }) => player.name).join(" & ");
  if (place) return `${showPosition(place)}. ${names} ${place.score}`;
  return `${names} (${holes.length > 1 ? "holes" : "hole"} ${holes.join(", ")})`;
}

export function sideGameBlocks({ week, competition }: ScoredWeek): Block[] {
  const { settings } = week.terms;
  return gamesIn(settings).map(({ label, unwon, winsOf }) =>
    paragraph(
      bold(`${label}:`),
      " ",
      winsOf(gameCards(competition), settings).map(showWin).join(", ") || unwon,
    ),
  );
}
