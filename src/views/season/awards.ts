// Renders the post that ends a season, with its champion and awards.

import { namesOf } from "../../base/lists.js";
import { capitalise, count, list } from "../../base/words.js";
import { bold, button, heading, type Message, messageWith, note, paragraph } from "../../chat/message.js";
import type { League } from "../../league/league.js";
import { type Award, awardsOf } from "../../league/results/awards.js";
import type { Season } from "../../league/season/seasons.js";
import { showSegment } from "../../league/season/segments.js";
import { seasonGameBlocks } from "../money/winners.js";
import { rankingPicture } from "../pictures/ranking.js";

/** If an award has more winners than this, the post gives their number instead of their names. */
const MOST_NAMED = 6;

function showWinners({ winners }: Award): string {
  if (winners.length > MOST_NAMED) return count(winners.length, "player");
  return list(
    winners.map(({ name, players }) =>
      players.length === 1 && players[0]?.name === name ? name : `${name} (${namesOf(players).join(", ")})`,
    ),
  );
}

function showFigure({ winners }: Award): string {
  const figure = winners[0]?.figure ?? null;
  return figure === null ? "" : String(Math.round(figure * 1000) / 1000);
}

export async function awardsView(league: League, season: Season): Promise<Message> {
  const awards = await awardsOf(league, season);
  const champion = awards.find(({ award }) => award === "champion");
  const names = list(champion?.winners.map(({ name }) => name) ?? []);
  const title = champion
    ? `Season ${season.name}: ${champion.winners.length > 1 ? "shared" : "won"} by ${champion.winners.length > MOST_NAMED ? showWinners(champion) : names}`
    : `Season ${season.name} is over`;
  const titleOf = ({ award }: Award): string =>
    award.startsWith("segment ")
      ? showSegment(season, { name: award.slice("segment ".length) })
      : capitalise(award);
  const lines = awards.flatMap((one, n) => [
    n > 0 ? "\n" : "",
    bold(`${titleOf(one)}:`),
    ` ${[showWinners(one), `${showFigure(one)} ${one.unit}`.trim()].filter(Boolean).join(", ")}`,
  ]);
  const has = (name: string): boolean => awards.some(({ award }) => award === name);
  const rows = awards.map((one) => {
    const winners = one.winners.length > 3 ? [showWinners(one)] : namesOf(one.winners);
    const length = /for (\d+) holes/.exec(one.unit)?.[1];
    const isTwice = awards.filter(({ award }) => award === one.award).length > 1;
    return [titleOf(one) + (isTwice ? `, ${length}` : ""), winners.join("\n"), showFigure(one)];
  });
  const key = [
    has("most improved") &&
      "Improvement compares the index at the start with that at the end, as the USGA does.",
    has("low net") &&
      "Low net is off each player's own handicap, so it may differ from their net on a team's card.",
    has("steadiest") && "Spread is how far a player's scores usually are from their average.",
    "Thanks for playing.",
  ];
  return messageWith(
    heading(title),
    lines.length > 0 && paragraph(...lines),
    ...(await seasonGameBlocks(league, season)),
    note(key.filter(Boolean).join(" ")),
    button("Final standings", "standings", { season: season.name }),
    {
      file: await rankingPicture("awards.png", `Season ${season.name}: awards`, league.name, {
        columns: [{ title: "Award", align: "left" }, { title: "Winner", align: "wide" }, { title: "With" }],
        rows,
      }),
    },
  );
}
