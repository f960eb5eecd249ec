// Shows what an import would do, or what it has done.

import { showDate } from "../../base/dates.js";
import { at } from "../../base/lists.js";
import { asName } from "../../base/names.js";
import { count, list } from "../../base/words.js";
import { type Block, bold, command, heading, type Message, note, paragraph } from "../../chat/message.js";
import { addsNothing, type Move, type Outcome } from "../../files/import/import-file.js";
import type { Plan } from "../../files/import/planning/plan.js";
import { showPlace } from "../../files/import/reading/source.js";
import type { Undone } from "../../files/import/undo.js";
import { listSome } from "../../files/sheets/sheet.js";
import { MOST_ASKED } from "./buttons.js";
import { faultsFile, showFaults } from "./faults.js";
import { readingBlocks } from "./reading.js";

const MOST_NAMED = 8;

const some = (items: readonly string[]): string => listSome(items, MOST_NAMED);

const names = (players: readonly { name: string }[]): string => some(players.map(({ name }) => name));
const teeNames = (tees: readonly { course: string; name: string }[]): string =>
  some(tees.map(({ course, name }) => `${course} (${name})`));

/** Makes a labelled paragraph of the sentences that apply, or no paragraph if none does. */
function section(label: string, ...sentences: (string | false | null)[]): Block[] {
  const text = sentences.filter(Boolean).join(" ");
  return text === "" ? [] : [paragraph(bold(`${label}:`), ` ${text}`)];
}

/** Makes a paragraph that ends with the command to run, or no paragraph if `applies` is false. */
function advice(applies: boolean, text: string, line: string): Block[] {
  return applies ? [paragraph(text, command(line))] : [];
}

function span(dates: readonly string[]): string {
  const days = [...new Set(dates)].sort();
  const [first, last] = [at(days, 0), at(days, days.length - 1)];
  return first === last
    ? `on ${showDate(first, true)}`
    : `from ${showDate(first, true)} to ${showDate(last, true)}`;
}

function roundsSection({ rounds: { added, held, doubled }, emptyCards }: Plan): Block[] {
  const nines = added.filter(({ facts }) => facts.stretch !== "both").length;
  const away = added.filter(({ tee }) => !tee);
  const elsewhere = [...new Set(away.map(({ facts }) => facts.awayCourse ?? "an unnamed course"))];
  const share = (n: number): string =>
    n < added.length ? count(n, "is", "are") : n > 1 ? "All are" : "It is";
  return section(
    "Rounds",
    added.length > 0 && `${count(added.length, "new round")}, ${span(added.map(({ facts }) => facts.date))}.`,
    nines > 0 && `${share(nines)} of nine holes.`,
    away.length > 0 && `${share(away.length)} counted by rating and slope alone, at ${some(elsewhere)}.`,
    held > 0 && `${count(held, "is", "are")} in the league already.`,
    doubled.length > 0 &&
      `${count(doubled.length, "row is", "rows are")} identical to an earlier one, and counted as a second round that day: ${some(doubled.map(showPlace))}.`,
    emptyCards > 0 && `${count(emptyCards, "empty card is", "empty cards are")} passed over.`,
  );
}

function playersSection({ players }: Plan, written: boolean): Block[] {
  const { added, matched, filled, differing, nearMisses, self } = players;
  const filledIds = new Set(filled.map(({ id }) => id));
  const removed = matched.filter((player) => player.removed);
  const [miss] = nearMisses;
  const doubts = nearMisses.slice(0, MOST_NAMED).map(({ name, like }) => `Is ${name} the same as ${like}?`);
  const more = nearMisses.length > MOST_NAMED ? ` There are ${nearMisses.length} such names.` : "";
  const remedy = written ? "merge them" : "correct the file, or merge them afterwards";
  return [
    ...section(
      "Players",
      self &&
        `The file names nobody, so the rounds are taken as yours, under ${self.name}. For someone else's, give the player option.`,
      matched.length > 0 && `${count(matched.length, "matched", "matched")}: ${names(matched)}.`,
      added.length > 0 && `${count(added.length, "new", "new")}: ${names(added)}.`,
      filled.length > 0 &&
        `An index or tee that was blank is filled in for ${names(matched.filter(({ id }) => filledIds.has(id)))}.`,
      removed.length > 0 && `Removed earlier, and staying off the roster: ${names(removed)}.`,
    ),
    ...advice(
      differing.length > 0,
      `The file has other details for ${names(differing)}. The league's are kept; change them with `,
      "help player edit",
    ),
    ...advice(
      miss !== undefined,
      `${doubts.join(" ")}${more} If so, ${remedy}: `,
      `player merge player:"${miss?.name}" into:"${miss?.like}"`,
    ),
  ];
}

function coursesSection({ tees: { added, held, differing } }: Plan): Block[] {
  const removed = held.filter((tee) => tee.removed);
  return [
    ...section(
      "Courses",
      added.length > 0 && `${count(added.length, "new tee")}: ${teeNames(added)}.`,
      held.length > 0 && `${count(held.length, "tee is", "tees are")} in the league already.`,
      removed.length > 0 && `Removed earlier, and staying so: ${teeNames(removed)}.`,
    ),
    ...advice(
      differing.length > 0,
      `The file has other figures for ${teeNames(differing)} than the league has, or than an earlier row. They are not taken; correct a tee with `,
      "course add",
    ),
  ];
}

function sidesSection({ sides: { teams, nights, held, differing } }: Plan): Block[] {
  const [first] = nights;
  const matches = first?.matches.map(([home, away]) => (away ? `${home} v ${away}` : `a bye for ${home}`));
  return [
    ...section(
      "Teams",
      teams.length > 0 &&
        `${count(teams.length, "new", "new")}: ${some(teams.map((team) => `${team.name} (${names(team.players)})`))}.`,
      held.teams > 0 && `${count(held.teams, "is", "are")} in the league already.`,
    ),
    ...section(
      "Fixtures",
      nights.length > 0 && `${count(nights.length, "new night")}, ${span(nights.map(({ date }) => date))}.`,
      first !== undefined && `${showDate(first.date)} has ${some(matches ?? [])}.`,
      held.nights > 0 && `${count(held.nights, "night is", "nights are")} in the league already.`,
      differing.length > 0 &&
        `The league's own fixtures are kept for ${some(differing.map((date) => showDate(date)))}, where the file has others.`,
    ),
  ];
}

/**
 * Renders the "Check" section at the top of an import's preview, which says what looks wrong and what was
 * left unread.
 */
function checkBlocks(plan: Plan, faults: number, written: boolean): Block[] {
  const { warnings, parts, asks } = plan;
  const isGuessed = parts.some(
    ({ kind, skipped, columns }) => kind !== "unusable" && !skipped && columns.some((one) => one.guessed),
  );
  const unread = parts.filter(
    ({ kind, skipped, cause }) =>
      kind === "unusable" && !skipped && !asks.some(({ question }) => question === cause),
  );
  const lines = [
    ...asks.flatMap(({ isDoubt, question }) => (isDoubt ? question : [])).slice(0, MOST_ASKED),
    ...warnings.map((warning) => (written ? warning.replace("would move", "moved") : warning)),
    isGuessed && "Some columns have no heading that I know, and were judged by what is in them.",
    unread.length > 0 && `Left out: ${some([...new Set(unread.map(({ name }) => name ?? "a table"))])}.`,
    faults > 0 && !addsNothing(plan) && `${count(faults, "row is", "rows are")} not usable, as listed below.`,
  ];
  return section("⚠ Check", lines.filter(Boolean).join("\n"));
}

function askBlocks({ asks, faults }: Plan, written: boolean): Block[] {
  const assumed = section(
    "Assumed",
    ...asks.map((ask) => ask.assumed === true && !ask.isDoubt && ask.question),
  );
  if (written) return assumed;
  const open = asks.flatMap((ask) => (ask.assumed ? [] : paragraph(bold(ask.question)))).slice(0, MOST_ASKED);
  const waiting = faults.filter(({ asked }) => asked).length;
  const left = note(`${count(waiting, "row is", "rows are")} left out until then.`);
  return [...assumed, ...open, ...(waiting > 0 ? [left] : [])];
}

/**
 * Returns the unusable rows to list. A row that is waiting for the answer to a question is listed only if the
 * import went ahead without that answer.
 */
function faultsShown({ faults }: Plan, written: boolean): Plan["faults"] {
  return faults.filter(({ asked }) => written || !asked);
}

/**
 * Describes what an import will do or has done. If it was previewed before being written, the notes and
 * warnings are not repeated.
 */
function planBlocks(plan: Plan, written: boolean, previewed: boolean): Block[] {
  const { players, recalled } = plan;
  const faults = faultsShown(plan, written);
  const notes = [
    ...plan.notes,
    ...(recalled.length > 0 ? ["Your answers about an earlier file were used again."] : []),
  ];
  const showsReading = !(written && previewed);
  const label = `${count(faults.length, "row")} ${written ? "could not" : "cannot"} be used:`;
  const strangers = written && players.added.some((player) => player !== players.self);
  return [
    ...(showsReading ? checkBlocks(plan, faults.length, written) : []),
    ...roundsSection(plan),
    ...playersSection(plan, written),
    ...coursesSection(plan),
    ...sidesSection(plan),
    ...(showsReading ? readingBlocks(plan) : []),
    ...(notes.length > 0 && showsReading ? [note(notes.join("\n"))] : []),
    ...(faults.length > 0 ? [paragraph(bold(label), `\n${showFaults(faults)}`)] : []),
    ...(showsReading ? askBlocks(plan, written) : []),
    ...(strangers ? [note("Members take over their records with ", command("join"))] : []),
  ];
}

function moveBlocks({ archive, held }: Move, written: boolean): Block[] {
  const { name } = at(archive.league, 0);
  if (held) return [paragraph(`All of ${name} is here already.`)];
  const dates = archive.week.map(({ date }) => date);
  const contents = [
    count(archive.player.filter(({ removed }) => !removed).length, "player"),
    count(new Set(archive.tee.flatMap(({ course, removed }) => (removed ? [] : course))).size, "course"),
    count(archive.round.filter(({ deleted }) => !deleted).length, "round"),
    count(archive.season.length, "season"),
    `${count(dates.length, "week")}${dates.length > 0 ? ` ${span(dates)}` : ""}`,
  ];
  const live = archive.week.some(({ state }) => state === "open" || state === "paired");
  return [
    paragraph(bold(name), `, the whole league: ${list(contents)}.`),
    paragraph(
      `Its name, settings and schedule ${written ? "have replaced" : "will replace"} this league's.`,
      live ? " Weeks under way carry on in this channel." : "",
      " Chat accounts do not move: each member takes over their record with ",
      command("join"),
    ),
  ];
}

export function importView({ fileName, plan, written }: Outcome, previewed: boolean): Message {
  const name = asName(fileName);
  const title = heading(
    written
      ? `Imported ${name}`
      : addsNothing(plan) && !(plan.kind === "rows" && plan.asks.some(({ assumed }) => !assumed))
        ? `Nothing to import from ${name}`
        : `Preview of ${name}`,
  );
  if (plan.kind === "league") return { blocks: [title, ...moveBlocks(plan, written)] };
  return {
    blocks: [title, ...planBlocks(plan, written, previewed)],
    file: faultsFile(faultsShown(plan, written)),
  };
}

export function undoView({ fileName, before, kept, emptied, settings, sides, drawn }: Undone): Message {
  const gone = Object.entries({
    week: before.weeks - kept.weeks,
    team: sides.teams,
    night: sides.nights,
    round: before.rounds - kept.rounds,
    player: before.players.length - kept.players.length,
    tee: before.tees.length - kept.tees.length,
  }).flatMap(([noun, n]) => (n > 0 ? count(n, noun) : []));
  return {
    blocks: [
      paragraph(`The import of ${asName(fileName)} is undone.`),
      ...section("Removed", gone.length > 0 && `${list(gone)}.`),
      ...section(
        "Put back",
        emptied > 0 && `The details of ${count(emptied, "player")}.`,
        drawn && "Teams are drawn each week again.",
        settings === "restored" && "The league's name, settings and schedule.",
      ),
      ...section(
        "Kept",
        kept.players.length > 0 &&
          `${some(kept.players)}, with an account, a sign-up or other rounds by now.`,
        kept.tees.length > 0 && `${teeNames(kept.tees)}, played since.`,
        kept.rounds > 0 && `${count(kept.rounds, "round")} that a league week rests on.`,
        settings === "changed since" && "The settings and schedule, which have been changed since.",
      ),
    ],
  };
}
