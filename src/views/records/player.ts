import { count } from "../../base/words.js";
import { showIndex } from "../../golf/tenths.js";
import { recordOf } from "../../league/handicaps/records.js";
import type { League } from "../../league/league.js";
import { accountsOf } from "../../league/people/accounts.js";
import { type Player, playerLookup } from "../../league/people/roster.js";

/** "Ann Lee: starting index 12.4, White tees." */
export function describePlayer(league: League, { id }: Player): string {
  const player = playerLookup(league)(id);
  const { playing, lines } = recordOf(league, player);
  const own = accountsOf(league).filter(({ playerId }) => playerId === id);
  const outgrown =
    player.startingIndex !== null && playing?.source === "calculated"
      ? " (the record's, which replaces a starting index)"
      : "";
  const facts = [
    playing
      ? `${playing.source === "calculated" ? "" : `${playing.source} `}index ${showIndex(playing.index)}${outgrown}`
      : "no index yet",
    lines.length > 0 && count(lines.length, "round"),
    player.tee && `${player.tee} tees`,
    player.guest && "guest",
    player.regular && "in every week",
    own.some(({ organiser }) => organiser) && "organiser",
    own.length === 0 && "no chat account",
  ];
  return `${player.name}: ${facts.filter(Boolean).join(", ")}.`;
}
