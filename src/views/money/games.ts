// The side games as a member enters them and as an organiser sets them up.

import { isDeepStrictEqual } from "node:util";
import { showDate } from "../../base/dates.js";
import { shorten } from "../../base/words.js";
import { formButton } from "../../chat/action-id.js";
import {
  type Block,
  type Button,
  bold,
  button,
  command,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
} from "../../chat/message.js";
import { isFromSetting } from "../../golf/games/index.js";
import { GAME_RULES } from "../../golf/games/rules.js";
import type { Declarations } from "../../golf/setting.js";
import { weekPlaces } from "../../league/attendance/subs.js";
import type { League } from "../../league/league.js";
import { entryChecker, hasTeedOff } from "../../league/money/choices.js";
import { currencyIn, keepsBooks } from "../../league/money/currency.js";
import { rulesTakenBy } from "../../league/money/editing.js";
import { gamesOf, type NamedGame, referenceToGame, termsOf } from "../../league/money/games.js";
import { carriesAfter, historyOf } from "../../league/money/pots.js";
import type { Caller } from "../../league/people/accounts.js";
import type { Player } from "../../league/people/roster.js";
import { holesIn } from "../../league/results/games.js";
import { allSides } from "../../league/season/sides.js";
import { hasTeams, isUnderWay, type Week, weeksIn } from "../../league/week/finding.js";
import { playersWho } from "../../league/week/signups.js";
import { describeGame } from "./game-rules.js";

export const SIDE_GAMES: Button = button("Side games", "game list");

/** The games of a week that a player can be in or out of. */
function gamesToChoose(league: League, week: Week): NamedGame[] {
  return gamesOf(league, week).filter((game) => !isFromSetting(game));
}

/** Writes a side game's name with its stake, as in "Skins $5". */
function showOffer(league: League, { name, stake }: NamedGame): string {
  return stake > 0 ? `${name} ${currencyIn(league).show(stake)}` : name;
}

export function choiceButton(
  league: League,
  game: NamedGame,
  isIn: boolean,
  values: Button["values"],
): Button {
  return button(
    isIn ? `Enter ${showOffer(league, game)}` : `Leave ${game.name}`,
    isIn ? "game in" : "game out",
    { game: referenceToGame(game), ...values },
  );
}

/**
 * Returns at most one side-game button for a week's posts. It enters the week's only game or, if there are
 * several, opens their list.
 */
export function gameButtons(league: League, week: Week): Button[] {
  const [game, another] = isUnderWay(week) ? gamesToChoose(league, week) : [];
  const values = { date: week.date };
  if (!game) return [];
  const isOneTap = !another && game.rules.entry === "optin" && !(game.kind === "claim" && hasTeams(week));
  return [isOneTap ? choiceButton(league, game, true, values) : { ...SIDE_GAMES, values }];
}

/** Returns the players who have a place in a week or have signed up for it. */
export function playingIn(league: League, week: Week): Player[] {
  return weekPlaces(league, week)?.flatMap(({ playing }) => playing ?? []) ?? playersWho(league, week, "in");
}

/** Lists each side game, and which of the week's players have entered it, for the sign-up post. */
export function entrantBlocks(league: League, week: Week): Block[] {
  const games = isUnderWay(week) ? gamesToChoose(league, week) : [];
  if (games.length === 0) return [];
  const [playing, isIn] = [playingIn(league, week), entryChecker(league, week, games)];
  const namesOf = (some: readonly Player[]): string => some.map(({ name }) => name).join(", ");
  return games.map((game) => {
    const [entered, out] = [
      playing.filter((one) => isIn(game, one)),
      playing.filter((one) => !isIn(game, one)),
    ];
    const who =
      game.rules.entry === "optin"
        ? namesOf(entered) || "nobody yet"
        : `everyone${out.length > 0 ? ` but ${namesOf(out)}` : ""}`;
    return paragraph(bold(`${showOffer(league, game)}:`), " ", who);
  });
}

/** The values that prefill the form for a new side game, keyed by the game's usual name. */
const PRESETS: Record<string, Button["values"]> = {
  Skins: { kind: "skins", entry: "optin" },
  "Closest to the pin": { kind: "claim", holes: "par3" },
  "Longest drive": { kind: "claim" },
  "Low net": { kind: "lownet" },
  "Low gross": { kind: "lowgross" },
  "Weekly prize": { kind: "result" },
  Deuces: { kind: "deuces" },
  "50/50 draw": { kind: "claim", entry: "optin", cut: "50" },
  Ringer: { kind: "ringer", every: "season" },
  "Season prize": { kind: "season", every: "season" },
};

/** A claimed game with up to this many holes gets a claim button for each hole. */
const MOST_CLAIM_BUTTONS = 4;

function claimButtons(week: Week, game: NamedGame, isIn: boolean): Button[] {
  if (game.kind !== "claim" || !hasTeams(week)) return [];
  const values = { game: referenceToGame(game), date: week.date };
  const holes = isIn && game.rules.holes ? holesIn(week, game) : [];
  const short = shorten(game.name, 18);
  return [
    ...(holes.length > MOST_CLAIM_BUTTONS ? [] : holes).map((hole) =>
      button(`${short} ${hole}: me`, "game win", { ...values, player: "me", hole: hole }),
    ),
    formButton(`Who won ${short}`, { command: "game win", values }),
  ];
}

/**
 * Lists the league's side games. If `week` is under way, the caller is offered the games that they can enter
 * in it.
 */
export async function gameListView(league: League, caller: Caller, week: Week | undefined): Promise<Message> {
  const [running, inWeek] = [gamesOf(league), week ? gamesOf(league, week) : []];
  const games = [...running, ...inWeek.filter(({ id }) => !running.some((game) => game.id === id))];
  const carries = games.some(({ stake }) => stake > 0)
    ? carriesAfter((await historyOf(league)).settled)
    : undefined;
  const isIn = entryChecker(league, week, inWeek);
  const { player, organiser } = caller;
  const buttons: Button[] = [];
  const blocks = games.map((game) => {
    const played = inWeek.find(({ id }) => id === game.id);
    const carry = carries?.get(game.id) ?? 0;
    const news = carry > 0 ? [`${currencyIn(league).show(carry)} is in the pot already.`] : [];
    if (week && !isFromSetting(game)) {
      const day = showDate(week.date);
      const entered = played !== undefined && player !== null && isIn(played, player);
      if (played && !isDeepStrictEqual(termsOf(played), termsOf(game)))
        news.push(`On ${day}: ${describeGame(league, played)}`);
      if (!running.includes(game)) news.push(`It is not played after ${day}.`);
      news.push(played ? `You are ${entered ? "in" : "not in"} for ${day}.` : `It is not played on ${day}.`);
      if (played && !(player && hasTeedOff(league, week, player)))
        buttons.push(choiceButton(league, played, !entered, { date: week.date }));
      if (played) buttons.push(...claimButtons(week, played, entered));
    }
    return paragraph(
      bold(`${game.name}:`),
      ` ${describeGame(league, game)}`,
      news.length > 0 ? `\n${news.join(" ")}` : "",
    );
  });
  const additions = Object.entries(PRESETS).map(([name, values]) =>
    formButton(`Add: ${name}`, { command: "game add", values: { name, ...values } }),
  );
  const opening = (verb: string, command: string) =>
    games.map((game) => button(`${verb}: ${game.name}`, command, { game: referenceToGame(game) }));
  const books = organiser ? "Dues and fees" : keepsBooks(league) && "My balance";
  return messageWith(
    ...(games.length > 0
      ? [heading("Side games"), ...blocks]
      : [paragraph("The league plays no side games.")]),
    books && button(books, "money show"),
    games.length > 0 &&
      weeksIn(league, "paired", "closed").length > 0 &&
      button("Who is winning", "game show"),
    ...buttons,
    {
      menu: organiser
        ? { prompt: "Add or change a game", choices: [...opening("Change", "game edit"), ...additions] }
        : undefined,
    },
  );
}

/** The options that each of a game's forms has. A form has five fields at most. */
const FORMS = {
  "Stake and entry": ["name", "stake", "entry", "every", "flights"],
  Scoring: ["scoring", "allowance", "value", "split", "holes"],
  Prizes: ["pays", "unwon", "round", "cut"],
};

/** Each option of a game, as it would be typed. */
function typedValues(league: League, { name, stake, kind, rules }: NamedGame): Map<string, string> {
  const declared: Declarations = GAME_RULES;
  const taken = Object.entries(rules).filter(([rule]) => rulesTakenBy(kind).includes(rule));
  return new Map([
    ["name", name],
    ["stake", currencyIn(league).plain(stake)],
    ...taken.map(([rule, value]): [string, string] => [rule, declared[rule]?.show(value) ?? ""]),
  ]);
}

/**
 * Shows one side game to an organiser, with the buttons that change it. `news` says what has just happened.
 */
export function gameSetUpView(league: League, game: NamedGame, news: string): Message {
  const typed = typedValues(league, game);
  const values = { game: referenceToGame(game) };
  const forms = Object.entries(FORMS).flatMap(([label, names]) => {
    const own = [...typed].filter(([name]) => names.includes(name));
    return own.length === 0 || isFromSetting(game)
      ? []
      : formButton(label, { command: "game edit", values: { ...values, ...Object.fromEntries(own) } });
  });
  const behind = weeksIn(league, "paired").filter(
    ({ terms, reopenedAt }) =>
      reopenedAt === null &&
      !isFromSetting(game) &&
      !terms?.games?.some((own) => isDeepStrictEqual(own, termsOf(game))),
  );
  const needsFlights = game.rules.flights && allSides(league).every(({ division }) => division === null);
  return messageWith(
    paragraph(news),
    paragraph(bold(`${game.name}:`), ` ${describeGame(league, game)}`),
    ...behind.map(({ date }) =>
      note(`${showDate(date)} has its teams, and keeps the games that it was paired with.`),
    ),
    needsFlights &&
      note("Nobody has a flight yet, so there is one pot. To give flights: ", command("help team flight")),
    ...behind.map(({ date }) => button(`Use it on ${showDate(date)} too`, "game edit", { ...values, date })),
    ...forms,
    { label: "Remove", command: "game remove", values, style: "danger" },
    SIDE_GAMES,
  );
}
