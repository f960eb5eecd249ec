// Works out which of a file's rounds the league lacks, and how each would be stored.

import { groupBy } from "../../../base/lists.js";
import { paced } from "../../../base/paced.js";
import { Refusal } from "../../../base/refusal.js";
import { grossOf } from "../../../golf/card.js";
import { layoutOf, ratesNine, type Stretch } from "../../../golf/course.js";
import { SYSTEM_RULES } from "../../../golf/handicap/record.js";
import { stretchPosted } from "../../../golf/handicap/round.js";
import { checkRound } from "../../../golf/round-check.js";
import type { System } from "../../../golf/strokes.js";
import type { CourseTee } from "../../../league/courses/finding.js";
import { type RoundFacts, venueFacts } from "../../../league/handicaps/records.js";
import type { League } from "../../../league/league.js";
import type { Player } from "../../../league/people/roster.js";
import { cached } from "../../sheets/sheet.js";
import type { Ask } from "../reading/answers.js";
import { ratingFor } from "../reading/rows/scores.js";
import type { Fault, Hints, Place, Source, SourceRound } from "../reading/source.js";
import { refusalOf } from "../reading/source.js";
import { bareTotalReader, WhichHoles } from "./bare-totals.js";
import { isNew } from "./match-players.js";
import type { KnownTees } from "./match-tees.js";
import { heldRounds, repeatFinder } from "./repeats.js";
import { Unanswered } from "./venue-questions.js";
import { isRatedAs, type PlayedAt, venueFinder } from "./venues.js";

export interface PlannedRound extends Pick<SourceRound, "sheet" | "line" | "part" | "handicap"> {
  player: Player;
  tee: CourseTee | null;
  facts: RoundFacts & { playerId: number };
}

export interface RoundsPlan {
  /** The rounds to add, in the file's order. */
  added: PlannedRound[];
  held: number;
  /** The added rows that are identical to an earlier row. */
  doubled: Place[];
  /** The added rounds for whose day and holes the player already has another score. */
  rivals: PlannedRound[];
  /** The players who have a round in the file, whether it is new or already in the league. */
  players: Set<Player>;
  faults: Fault[];
  asks: Ask[];
}

const ONLY_PARS =
  "These are the course's pars, hole for hole. If someone did play them so, log that with the round command.";
const ADJUSTED_KEPT =
  "Where a total has an adjusted score beside it, the adjusted one is kept, and is shown as the gross.";

const WHICH_HOLES: Ask = {
  question: "Nothing says which holes the totals are for. Which were they?",
  choices: [
    { label: "Front nine", options: { nine: "front" } },
    { label: "Back nine", options: { nine: "back" } },
    { label: "Eighteen holes", options: { nine: "both" } },
  ],
};

interface PlanContext {
  league: League;
  hints: Hints;
  knownTees: KnownTees;
  playerOf(name: string | null): Player;
  notes: Set<string>;
}

export async function planRounds(source: Source, context: PlanContext): Promise<RoundsPlan> {
  const { rounds: rows, waiting } = source;
  const { league, hints, knownTees, playerOf, notes } = context;
  const { system } = league.settings;
  const lists = { added: [], doubled: [], rivals: [], faults: [], asks: [] };
  const plan: RoundsPlan = { ...lists, held: 0, players: new Set() };
  const attempt = ({ sheet, line }: Place, work: () => void): void => {
    const refusal = refusalOf(work);
    if (!refusal) return;
    plan.faults.push({ sheet, line, cause: refusal.message, asked: refusal instanceof Unanswered });
    if (refusal instanceof WhichHoles) plan.asks = [WHICH_HOLES];
  };
  const recordOf = cached((player: Player) => (isNew(player) ? [] : heldRounds(league, player)));

  const { venueOf, asks } = venueFinder(knownTees, recordOf, hints, notes);
  const readBareTotal = bareTotalReader(rows.concat(waiting), hints.nine);
  const stretchOf = ({ stretch, total, adjusted }: SourceRound, { tee, rating }: PlayedAt): Stretch => {
    if (stretch) return stretch;
    const own = (tee ? layoutOf(tee, "both") : rating)?.rating ?? 0;
    const ofNine = !tee && ratesNine(own);
    const isNineHoleCourse = ofNine || tee?.pars.length === 9;
    return readBareTotal(total ?? adjusted ?? 0, (ofNine ? own * 2 : own) / 10, isNineHoleCourse);
  };
  const offered: PlannedRound[] = [];
  await paced(rows, (row) =>
    attempt(row, () => {
      const player = playerOf(row.player);
      const venue = venueOf(row, player);
      const stretch = stretchOf(row, venue);
      if (!row.rating) venue.rating = ratingFor(stretch, venue.rating, notes);
      if (row.unsure && isPars(row, venue.tee)) throw new Refusal(ONLY_PARS);
      if (!row.card && row.total && row.adjusted && row.total !== row.adjusted) notes.add(ADJUSTED_KEPT);
      const facts = { playerId: player.id, ...factsOf(system, row, venue, stretch) };
      const { sheet, line, part, handicap } = row;
      offered.push({ sheet, line, part, handicap, player, tee: venue.tee, facts });
    }),
  );
  await paced(waiting, (row) => {
    const refusal = refusalOf(() => stretchOf(row, venueOf(row, playerOf(row.player))));
    if (refusal instanceof WhichHoles) plan.asks = [WHICH_HOLES];
  });
  plan.asks.unshift(...asks());

  const { keyOf, missing } = repeatFinder([...knownTees.courses.values()].flat());
  const missingRounds = new Set<PlannedRound>();
  const byPlayer = groupBy(offered, ({ player }) => player);
  await paced(byPlayer, ([player, own]) => {
    const dayOf = ({ date, stretch }: RoundFacts): string => `${date} ${stretch}`;
    const [held, inFile] = [groupBy(recordOf(player), dayOf), groupBy(own, ({ facts }) => dayOf(facts))];
    for (const round of missing(own, recordOf(player))) {
      missingRounds.add(round);
      const day = dayOf(round.facts);
      if (held.has(day) && inFile.get(day)?.length === 1) plan.rivals.push(round);
    }
  });
  const seen = new Set<string>();
  await paced(offered, (round) =>
    attempt(round, () => {
      const key = `${round.player.id} ${keyOf(round.facts)}`;
      if (missingRounds.has(round)) {
        check(system, round);
        plan.added.push(round);
        if (seen.has(key)) plan.doubled.push(round);
      } else plan.held++;
      seen.add(key);
      plan.players.add(round.player);
    }),
  );
  return plan;
}

function isPars({ card }: SourceRound, tee: CourseTee | null): boolean {
  return (
    card?.every((score, place) => score === null || score === tee?.pars[place % tee.pars.length]) ?? false
  );
}

function factsOf(system: System, row: SourceRound, venue: PlayedAt, stretch: Stretch): RoundFacts {
  const { tee, course, rating } = venue;
  const { date, card, pcc, adjusted } = row;
  // A round stores no copy of its tee's rating, so that correcting the tee later also corrects the round.
  const posted = card && tee && rating ? stretchPosted(SYSTEM_RULES[system], card) : stretch;
  const own = tee && rating && (posted !== stretch || isRatedAs(tee, stretch, rating)) ? null : rating;
  const total = card ? (tee || adjusted === grossOf(card) ? null : adjusted) : (adjusted ?? row.total);
  return { date, stretch, card, total, pcc, ...venueFacts(tee, { course, tee: row.tee }, own) };
}

function check(system: System, { facts, tee }: PlannedRound): void {
  const { card, rating, slope } = facts;
  const own = rating !== null && slope !== null ? { rating, slope } : null;
  const refusal = refusalOf(() => checkRound(system, { ...facts, tee, rating: own }));
  // A league week may leave a card with too few holes to count, and that card still belongs in the record.
  if (refusal && !(card && tee && stretchPosted(SYSTEM_RULES[system], card) === null)) throw refusal;
}
