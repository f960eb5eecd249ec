import { count, list, quote } from "../../base/words.js";
import { button, type Message, messageWith, paragraph } from "../../chat/message.js";
import { showIndex } from "../../golf/tenths.js";
import { recordOf } from "../../league/handicaps/records.js";
import type { League } from "../../league/league.js";
import { accountsOf } from "../../league/people/accounts.js";
import { labelOf, type Player, playerLookup, referenceTo } from "../../league/people/roster.js";
import type { Erased } from "../../league/records/erasing.js";

/** Sums up a player in one line, such as "Ann Lee: starting index 12.4, White tees." */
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
    player.removed && "removed from the roster",
    player.guest && "guest",
    player.regular && "in every week",
    player.teeoff !== "any" && `tees off ${player.teeoff}`,
    own.some(({ organiser }) => organiser) && "organiser",
    own.length === 0 && "no chat account",
  ];
  return `${player.name}: ${facts.filter(Boolean).join(", ")}.`;
}

/** Tells the user what erasing a player did, and lists any places where the name still appears. */
export function erasedView(
  { name }: Player,
  { stillOrganises, namesakes, namedAfter }: Erased,
  organiser: boolean,
): Message {
  const removed = namesakes.filter((other) => organiser && other.removed);
  const sentences = [
    namesakes.length + namedAfter.length === 0
      ? `The name, accounts and rounds of ${name} are deleted.`
      : `This record of ${name} is deleted, with its accounts and rounds, but the name is still in the league.`,
    "Past results stand, under no name.",
    stillOrganises && "The account that organises is kept, without its name.",
    namesakes.length > 0 &&
      `It is or was also the name of ${list(namesakes.map(labelOf))}, whose record is kept. If that is the same person, an organiser can erase it too.`,
    namedAfter.length > 0 &&
      `It is part of ${list(namedAfter.map((text) => quote(text)))}, which an organiser can rename.`,
  ];
  return messageWith(
    paragraph(sentences.filter(Boolean).join(" ")),
    ...removed.map((other) =>
      button(`Erase ${labelOf(other)}`, "player remove", { player: referenceTo(other), erase: true }),
    ),
  );
}
