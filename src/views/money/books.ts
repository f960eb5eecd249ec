// A player's statement, and the treasurer's list of who owes.

import { showDate } from "../../base/dates.js";
import { groupBy, sum } from "../../base/lists.js";
import { Question } from "../../base/refusal.js";
import { count } from "../../base/words.js";
import { formButton } from "../../chat/action-id.js";
import { LIMITS } from "../../chat/limits.js";
import {
  type Block,
  type Button,
  button,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
} from "../../chat/message.js";
import { table, wideColumn } from "../../chat/table.js";
import type { League } from "../../league/league.js";
import { authorNamer } from "../../league/money/authors.js";
import {
  balanceOf,
  balanceOfPlayer,
  balancesOf,
  booksOf,
  type Line,
  ledgerOf,
  noteOf,
} from "../../league/money/books.js";
import { currencyIn } from "../../league/money/currency.js";
import { latestEntryNumber, type MoneyEntry, type NewFee, standingRows } from "../../league/money/entries.js";
import { referenceToGame } from "../../league/money/games.js";
import { carriesAfter } from "../../league/money/pots.js";
import type { Caller } from "../../league/people/accounts.js";
import { type Player, referenceTo } from "../../league/people/roster.js";
import { weeksIn } from "../../league/week/finding.js";
import { describeFee } from "./game-rules.js";
import { SIDE_GAMES } from "./games.js";

const LINES_A_PAGE = 20;

export const WHO_OWES: Button = button("Who owes", "money show");

export function statementButton(player: Player): Button {
  return button("Statement", "money show", { player: referenceTo(player) });
}

export function undoButton(number: number): Button {
  return button("Undo", "money undo", { entry: number });
}

/**
 * Writes a balance as "Ann owes $5", "Ann is owed $5" or "Ann is all square". With no player, it addresses
 * the reader as "you".
 */
function showBalance(league: League, balance: number, player?: Player): string {
  const amount = currencyIn(league).show(Math.abs(balance));
  const [is, owes] = player ? [`${player.name} is`, `${player.name} owes`] : ["You are", "You owe"];
  return balance === 0 ? `${is} all square` : balance < 0 ? `${owes} ${amount}` : `${is} owed ${amount}`;
}

export const ENTRY_WORDS: Record<MoneyEntry["kind"], string> = {
  charge: "Charge",
  paid: "Paid in",
  payout: "Paid out",
  adjust: "Adjustment",
};

function lineWriter(league: League): (line: Line) => string {
  const authorOf = authorNamer(league);
  return (line) => {
    const { kind, from } = line;
    const detail = noteOf(line);
    if ("settled" in from) return `${from.settled.game.name}: ${kind}${detail && `, ${detail}`}`;
    if ("fee" in from) return `${detail} (set by ${authorOf(from.fee)})`;
    const { entry } = from;
    return `${ENTRY_WORDS[entry.kind]}${detail && `: ${detail}`} (entry ${entry.number}, by ${authorOf(entry)})`;
  };
}

function amountTable(rows: (string | [string, string])[]): Block {
  return table([wideColumn(), ""], rows);
}

/** Says which weeks have stakes or fees that are not in the books yet. */
function pendingNotes(league: League): Block[] {
  return weeksIn(league, "paired")
    .filter(({ terms }) => terms?.fees?.length || terms?.games?.some(({ stake }) => stake > 0))
    .map(({ date, reopenedAt }) =>
      note(
        reopenedAt === null
          ? `${showDate(date)} is added when it closes.`
          : `${showDate(date)} has been reopened, and is left out until it closes again.`,
      ),
    );
}

/**
 * Returns the button that settles a player's balance. It stops working once the player has another entry in
 * the books, so a second tap does nothing.
 */
function settleButton(league: League, player: Player, balance: number): Button {
  const { show, plain } = currencyIn(league);
  const amount = Math.abs(balance);
  return button(
    balance < 0 ? `${show(amount)} paid by ${player.name}` : `${show(amount)} paid out to ${player.name}`,
    balance < 0 ? "money paid" : "money payout",
    {
      player: referenceTo(player),
      amount: plain(amount),
      seen: latestEntryNumber(league, player),
    },
  );
}

function entryForms(values: Button["values"]): Button[] {
  return Object.entries({
    "Payment in": "paid",
    "Payment out": "payout",
    "Charge dues or a fee": "charge",
    Adjust: "adjust",
  }).map(([label, word]) => formButton(label, { command: `money ${word}`, values }));
}

function pageButton(label: string, page: number, values: Button["values"] = {}): Button {
  return button(label, "money show", { ...values, page: page });
}

/** Renders one page of a player's statement of account. Page 1 has the latest lines. */
export async function statementView(
  league: League,
  caller: Caller,
  player: Player,
  page = 1,
): Promise<Message> {
  const books = await booksOf(league);
  const lines = await ledgerOf(books, player);
  const balance = balanceOf(lines);
  const [{ showInFull, show }, showLine] = [currencyIn(league), lineWriter(league)];
  const pages = Math.max(1, Math.ceil(lines.length / LINES_A_PAGE));
  const end = lines.length - (Math.min(page, pages) - 1) * LINES_A_PAGE;
  const start = Math.max(0, end - LINES_A_PAGE);
  const shown = lines.slice(start, end);
  const signed = (amount: number): string => (amount > 0 ? "+" : "") + showInFull(amount);
  const balanceAfter = (label: string, n: number): [string, string] => [
    label,
    signed(balanceOf(lines.slice(0, n))),
  ];
  const rows = [
    ...(start > 0 ? [balanceAfter("Brought forward", start)] : []),
    ...[...groupBy(shown, ({ date }) => date)].flatMap(([date, own]) => [
      showDate(date, true),
      ...own.map((line): [string, string] => [showLine(line), signed(line.amount)]),
    ]),
    balanceAfter(end < lines.length ? "Carried forward" : "Balance", end),
  ];
  const values = { player: referenceTo(player) };
  const undoable = new Set(caller.organiser ? standingRows(books.entries) : []);
  const lastWeekOf = (seasonId: number, gameId: number) =>
    books.settled.findLast(
      (one) => one.seasonId === seasonId && one.game.id === gameId && one.weekId !== null,
    );
  const choices = [...new Set(shown.map(({ from }) => from))].reverse().flatMap((from): Button[] => {
    if ("entry" in from && undoable.has(from.entry)) {
      const { number, amount } = from.entry;
      const label = `Undo entry ${number}: ${ENTRY_WORDS[from.entry.kind]} ${show(Math.abs(amount))}`;
      return [button(label, "money undo", { entry: number, ...values })];
    }
    if (!("settled" in from)) return [];
    const { game, date, weekId, seasonId } = from.settled;
    const day = weekId === null ? (lastWeekOf(seasonId, game.id)?.date ?? date) : date;
    return [
      {
        label: `${game.name}, ${showDate(date)}`,
        command: "game show",
        values: { game: referenceToGame(game), date: day },
        aside: true,
      },
    ];
  });
  return messageWith(
    heading(showBalance(league, balance, player.id === caller.player?.id ? undefined : player)),
    lines.length > 0 ? amountTable(rows) : paragraph("Nothing has been staked, charged or paid."),
    ...pendingNotes(league),
    start > 0 && pageButton("Earlier", page + 1, values),
    end < lines.length && pageButton("Later", Math.min(page, pages) - 1, values),
    ...(caller.organiser
      ? [...(balance === 0 ? [] : [settleButton(league, player, balance)]), ...entryForms(values), WHO_OWES]
      : []),
    { menu: { prompt: caller.organiser ? "Look into a line, or undo it" : "Look into a line", choices } },
  );
}

/** A button that sets a weekly fee, or with an amount of zero stops it. */
export function feeButton(
  league: League,
  label: string,
  { amount, every, note, playerId }: NewFee,
  more: Button["values"] = {},
): Button {
  const payer = playerId && { player: referenceTo({ id: playerId }) };
  const values = {
    amount: currencyIn(league).plain(amount),
    every,
    ...(note && { note }),
    ...payer,
    ...more,
  };
  return button(label, "money charge", values);
}

/**
 * Renders the treasurer's overview: everyone who owes or is owed, and where the league's money is. `page`
 * chooses which players the payment menu lists.
 */
export async function treasurerView(league: League, page = 1): Promise<Message> {
  const books = await booksOf(league);
  const { show, showInFull } = currencyIn(league);
  const all = await balancesOf(league, books);
  const [owing, owed] = [all.filter(({ balance }) => balance < 0), all.filter(({ balance }) => balance > 0)];
  const total = (some: typeof all): number => Math.abs(sum(some.map(({ balance }) => balance)));
  const listOf = (title: string, some: typeof all): Block[] =>
    some.length === 0
      ? []
      : [
          table(
            [wideColumn(title), ""],
            some.map(({ player, balance }) => [player.name, showInFull(Math.abs(balance))]),
          ),
        ];
  const cash = sum(
    books.entries.map(({ kind, amount }) => (kind === "paid" || kind === "payout" ? amount : 0)),
  );
  const inPots = sum([...carriesAfter(books.settled).values()]);
  const sums: [string, number][] = [
    ["Cash in hand", cash],
    ["+ Still to come in", total(owing)],
    ["- Still to pay out", total(owed)],
    ["- Carried in pots", inPots],
    ["= The league's own", cash + total(owing) - total(owed) - inPots],
  ];
  const fees = books.fees.filter(({ stopped }) => !stopped);
  const unsettled = [...owing, ...owed];
  const news = [
    owing.length > 0
      ? `${count(owing.length, "player owes", "players owe")} ${show(total(owing))}`
      : "Nobody owes anything",
    ...(owed.length > 0 ? [`${count(owed.length, "is owed", "are owed")} ${show(total(owed))}`] : []),
  ];
  const first = (page - 1) * LIMITS.choices < unsettled.length ? (page - 1) * LIMITS.choices : 0;
  const pageAfter = first + LIMITS.choices < unsettled.length ? first / LIMITS.choices + 2 : 1;
  return messageWith(
    heading(news.join(", and ")),
    ...listOf("Owes", owing),
    ...listOf("Is owed", owed),
    sums.some(([, amount]) => amount !== 0) &&
      amountTable(sums.map(([label, amount]) => [label, showInFull(amount)])),
    fees.length > 0 && paragraph(fees.map((fee) => describeFee(league, fee)).join("\n")),
    ...pendingNotes(league),
    unsettled.length > LIMITS.choices && pageButton("Other names in the menu", pageAfter),
    formButton("A player's statement", { command: "money show", values: {} }),
    ...entryForms({}),
    SIDE_GAMES,
    ...fees.map((fee) =>
      feeButton(league, `Stop ${show(fee.amount)} ${fee.note ?? "fee"}`, { ...fee, amount: 0 }),
    ),
    {
      menu: {
        prompt: "Record a payment in full",
        choices: unsettled
          .slice(first, first + LIMITS.choices)
          .map(({ player, balance }) => ({ ...settleButton(league, player, balance), aside: true })),
      },
    },
  );
}

/** The answer to a new entry for one player: what was written, and the balance that it leaves. */
export async function enteredView(
  league: League,
  player: Player,
  number: number,
  what: string,
): Promise<Message> {
  const balance = await balanceOfPlayer(league, player);
  return messageWith(
    paragraph(`${what} ${showBalance(league, balance, player)}. That is entry ${number}.`),
    undoButton(number),
    statementButton(player),
    WHO_OWES,
  );
}

/** Asks for confirmation before a player is removed or erased, if they owe money or are owed it. */
export async function requireAllSquare(league: League, player: Player, erase: boolean): Promise<void> {
  const balance = await balanceOfPlayer(league, player);
  if (balance === 0) return;
  const values = { player: referenceTo(player), erase, anyway: true };
  throw new Question(
    `${showBalance(league, balance, player)}, so nothing has been changed yet. The amount would stay in the books${erase ? ", under no name" : ""}.`,
    [button(erase ? "Erase anyway" : "Remove anyway", "player remove", values), statementButton(player)],
  );
}
