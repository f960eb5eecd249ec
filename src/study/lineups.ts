// The ways to form teams that a forward study compares: the bot's methods, and those that people use.
import { at, chunk } from "../base/lists.js";
import { seeded } from "../base/random.js";
import { drawTeams } from "../fairness/draw.js";
import { NO_WISHES } from "../fairness/field.js";
import { type TeamStrokes, teamStrokesFor } from "../fairness/team-strokes.js";
import { formTeams, METHODS, type RankedGolfer } from "../golf/teams.js";
import type { ForwardTrial } from "./cuts.js";
import type { Lineup } from "./trial.js";

/** `fixed` teams were drawn by `wcs` some rounds ago. `friends` are of like index. */
export const WAYS = [...METHODS, "fixed", "friends"] as const;
type Way = (typeof WAYS)[number];

export type ForwardMethod = Way | `${Way}+strokes`;

export const FORWARD_METHODS: readonly ForwardMethod[] = [
  ...WAYS,
  ...WAYS.map((way) => `${way}+strokes` as const),
];

/** Fixed teams are from one round old to this many. */
const OLDEST_TEAMS = 12;

/** The method without team strokes. */
export function wayOf(method: ForwardMethod): Way {
  return at(
    WAYS.filter((way) => method === way || method === `${way}+strokes`),
    0,
  );
}

/** A method with team strokes has the same teams as it has without. */
export async function lineupsOf(trial: ForwardTrial, methods: readonly ForwardMethod[]): Promise<Lineup[]> {
  const formed = new Map<Way, Lineup["teams"]>();
  let strokes: TeamStrokes | undefined;
  const lineups: Lineup[] = [];
  for (const method of methods) {
    const way = wayOf(method);
    const teams = formed.get(way) ?? (await teamsBy(way, trial));
    formed.set(way, teams);
    if (method === way) lineups.push({ teams });
    else {
      strokes ??= teamStrokesFor(
        trial.modelWeek,
        trial.cuts.map(({ guarded }) => guarded()),
      );
      lineups.push({ teams, given: strokes(teams) });
    }
  }
  return lineups;
}

async function teamsBy(way: Way, { modelWeek, cuts }: ForwardTrial): Promise<Lineup["teams"]> {
  const { players, size, seed } = modelWeek;
  if (way === "friends") {
    const byIndex = players.toSorted((a, b) => a.index - b.index);
    return chunk(byIndex, size).map((members) => ({ members, blinds: [] }));
  }
  if (way !== "fixed") return (await drawTeams(modelWeek, way, NO_WISHES)).teams;
  const age = seed % OLDEST_TEAMS;
  const asTheyWere = players.map(({ id, index, spread }, n): RankedGolfer => {
    const { earlier } = at(cuts, n);
    return { id, ...(earlier[age] ?? earlier.at(-1) ?? { index, spread }) };
  });
  return formTeams("wcs", asTheyWere, size, seeded(seed));
}
