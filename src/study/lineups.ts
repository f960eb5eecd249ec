// The ways to form teams that a forward study compares: the bot's methods, and those that people use.
import { at, chunk, idsOf } from "../base/lists.js";
import { seeded } from "../base/random.js";
import { drawTeams } from "../fairness/draw.js";
import { NO_WISHES } from "../fairness/field.js";
import { type TeamStrokes, teamStrokesFor } from "../fairness/team-strokes.js";
import { formTeams, METHODS, type RankedGolfer } from "../golf/teams.js";
import type { ForwardTrial } from "./cuts.js";
import type { Lineup } from "./trial.js";

/**
 * The ways of forming teams: the bot's methods, `fixed` (drawn by `wcs` some rounds ago), `friends` (players
 * of like index) and `rotating` (some week of a season under `rotate:all`).
 */
export const WAYS = [...METHODS, "fixed", "friends", "rotating"] as const;
type Way = (typeof WAYS)[number];

/** The `mixer` is the preset of that name: rotating partners, with team strokes. */
export type ForwardMethod = Way | `${Way}+strokes` | "mixer";

export const FORWARD_METHODS: readonly ForwardMethod[] = [
  ...WAYS,
  "mixer",
  ...WAYS.map((way) => `${way}+strokes` as const),
];

/** The `fixed` teams of a study were drawn between one and this many rounds ago. */
const OLDEST_TEAMS = 12;

/** The way that a method forms its teams, which is its name without "+strokes". */
export function withoutTeamStrokes(method: ForwardMethod): Way {
  if (method === "mixer") return "rotating";
  return at(
    WAYS.filter((way) => method === way || method === `${way}+strokes`),
    0,
  );
}

/** Forms each method's teams for one trial. A method with team strokes has the same teams as it has without. */
export async function lineupsOf(trial: ForwardTrial, methods: readonly ForwardMethod[]): Promise<Lineup[]> {
  const formed = new Map<Way, Lineup["teams"]>();
  let strokes: TeamStrokes | undefined;
  const lineups: Lineup[] = [];
  for (const method of methods) {
    const way = withoutTeamStrokes(method);
    const teams = formed.get(way) ?? (await teamsBy(way, trial));
    formed.set(way, teams);
    if (method === way) lineups.push({ teams });
    else {
      strokes ??= teamStrokesFor(
        trial.week,
        trial.cuts.map(({ guarded }) => guarded()),
      );
      lineups.push({ teams, given: strokes(teams) });
    }
  }
  return lineups;
}

async function teamsBy(way: Way, { week, cuts }: ForwardTrial): Promise<Lineup["teams"]> {
  const { players, size, seed } = week;
  if (way === "friends") {
    const byIndex = players.toSorted((a, b) => a.index - b.index);
    return chunk(byIndex, size).map((members) => ({ members, blinds: [] }));
  }
  if (way === "rotating") {
    // Later weeks have fewer partners to choose from, so the week that is judged is any week of a whole rotation.
    const season: number[][][] = [];
    const draw = async () => (await drawTeams(week, "wcs", { ...NO_WISHES, season })).teams;
    while (season.length < seed % Math.floor((players.length - 1) / (size - 1)))
      season.push((await draw()).map(({ members }) => idsOf(members)));
    return draw();
  }
  if (way !== "fixed") return (await drawTeams(week, way, NO_WISHES)).teams;
  const age = seed % OLDEST_TEAMS;
  const asTheyWere = players.map(({ id, index, spread }, n): RankedGolfer => {
    const { earlier } = at(cuts, n);
    return { id, ...(earlier[age] ?? earlier.at(-1) ?? { index, spread }) };
  });
  return formTeams("wcs", asTheyWere, size, seeded(seed));
}
