// From a file's rounds to those that the league lacks, as they would be stored.
import { groupBy } from "../../base/lists.js";
import { paced } from "../../base/paced.js";
import { Refusal } from "../../base/refusal.js";
import { grossOf } from "../../golf/card.js";
import { layoutOf, type Stretch } from "../../golf/course.js";
import { SYSTEM_RULES } from "../../golf/handicap/record.js";
import { stretchPosted } from "../../golf/handicap/round.js";
import { checkRound } from "../../golf/round-check.js";
import type { System } from "../../golf/strokes.js";
import type { CourseTee } from "../../league/courses/finding.js";
import { type RoundFacts, venueFacts } from "../../league/handicaps/records.js";
import type { League } from "../../league/league.js";
import type { Player } from "../../league/people/roster.js";
import type { Fault, Hints, Place, SourceRound } from "../reading/source.js";
import { totalsJudge, WhichHoles } from "./bare-totals.js";
import { isNew } from "./match-players.js";
import type { Catalogue } from "./match-tees.js";
import { type HeldRound, heldRounds, repeatFinder } from "./repeats.js";
import { isRatedAs, type PlayedAt, venueFinder } from "./venues.js";

interface PlannedRound extends Place {
  player: Player;
  tee: CourseTee | null;
  facts: RoundFacts & { playerId: number };
}

export interface RoundsPlan {
  /** In the file's order. */
  added: PlannedRound[];
  held: number;
  /** Added rows that are the same as an earlier row. */
  doubled: Place[];
  /** Those with a round that is added or held. */
  players: Set<Player>;
  faults: Fault[];
  asksHoles: boolean;
}

interface Setting {
  league: League;
  hints: Hints;
  catalogue: Catalogue;
  playerOf(name: string | null): Player;
  notes: Set<string>;
}

export async function planRounds(rows: readonly SourceRound[], setting: Setting): Promise<RoundsPlan> {
  const { league, hints, catalogue, playerOf, notes } = setting;
  const { system } = league.settings;
  const plan: RoundsPlan = {
    added: [],
    held: 0,
    doubled: [],
    players: new Set(),
    faults: [],
    asksHoles: false,
  };
  const attempt = ({ sheet, line }: Place, work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      plan.faults.push({ sheet, line, cause: error.message });
      plan.asksHoles ||= error instanceof WhichHoles;
    }
  };
  const records = new Map<Player, HeldRound[]>();
  const recordOf = (player: Player): HeldRound[] => {
    const record = records.get(player) ?? (isNew(player) ? [] : heldRounds(league, player));
    records.set(player, record);
    return record;
  };

  const venueOf = venueFinder(catalogue, recordOf, notes);
  const judge = totalsJudge(rows, hints.nine);
  const stretchOf = ({ stretch, total, adjusted }: SourceRound, { tee, rating }: PlayedAt): Stretch => {
    if (stretch) return stretch;
    const eighteen = (tee ? layoutOf(tee, "both") : rating)?.rating ?? 0;
    return judge(total ?? adjusted ?? 0, eighteen / 10, tee?.pars.length === 9);
  };
  const offered: PlannedRound[] = [];
  await paced(rows, (row) =>
    attempt(row, () => {
      const player = playerOf(row.player);
      const venue = venueOf(row, player);
      const facts = factsOf(system, { row, player, venue, stretch: stretchOf(row, venue) });
      offered.push({ sheet: row.sheet, line: row.line, player, tee: venue.tee, facts });
    }),
  );

  const { keyOf, missing } = repeatFinder([...catalogue.courses.values()].flat());
  const lacked = new Set<PlannedRound>();
  await paced(
    groupBy(offered, ({ player }) => player),
    ([player, own]) => {
      for (const round of missing(own, recordOf(player))) lacked.add(round);
    },
  );
  const seen = new Set<string>();
  await paced(offered, (round) =>
    attempt(round, () => {
      const key = `${round.player.id} ${keyOf(round.facts)}`;
      if (lacked.has(round)) {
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

function factsOf(
  system: System,
  { row, player, venue, stretch }: { row: SourceRound; player: Player; venue: PlayedAt; stretch: Stretch },
): PlannedRound["facts"] {
  const { tee, course, rating } = venue;
  const { date, card, pcc, adjusted } = row;
  // A round keeps no copy of its tee's rating, so that a correction to the tee reaches it.
  const posted = card && tee && rating ? stretchPosted(SYSTEM_RULES[system], card) : stretch;
  const own = tee && rating && (posted !== stretch || isRatedAs(tee, stretch, rating)) ? null : rating;
  const total = card ? (tee || adjusted === grossOf(card) ? null : adjusted) : (adjusted ?? row.total);
  return {
    playerId: player.id,
    date,
    stretch,
    card,
    total,
    pcc,
    ...venueFacts(tee, { course, tee: row.tee }, own),
  };
}

function check(system: System, { facts, tee }: PlannedRound): void {
  const { card, rating, slope } = facts;
  try {
    checkRound(system, {
      ...facts,
      tee,
      rating: rating !== null && slope !== null ? { rating, slope } : null,
    });
  } catch (error) {
    // A league week may leave a card too short to count, and it belongs in the record all the same.
    const short = card && tee && stretchPosted(SYSTEM_RULES[system], card) === null;
    if (!short) throw error;
  }
}
