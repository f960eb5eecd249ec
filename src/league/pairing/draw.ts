// Drawing a week's teams.

import { eq } from "drizzle-orm";
import { dayNumber, showDate } from "../../base/dates.js";
import { at, groupBy } from "../../base/lists.js";
import { Refusal } from "../../base/refusal.js";
import { count } from "../../base/words.js";
import { transact } from "../../db/db.js";
import { blinds, entries, type Terms } from "../../db/schema/index.js";
import { winChances } from "../../fairness/chances.js";
import { drawTeams } from "../../fairness/draw.js";
import type { ModelGolfer, ModelWeek, Wishes } from "../../fairness/field.js";
import { fillBlinds, type Team } from "../../golf/blinds.js";
import { FORMATS } from "../../golf/formats/index.js";
import { playOf } from "../../golf/play.js";
import { addsRounds, checkSize, strokeRules } from "../../golf/rules.js";
import { type Baseline, baselineOf } from "../../golf/strokes.js";
import { measureOf } from "../../golf/teams.js";
import { completeSettings, type Settings } from "../../settings/settings.js";
import { recordsOf } from "../handicaps/records.js";
import type { League } from "../league.js";
import { wishesOf } from "../people/wishes.js";
import { announce, notify, refresh, refreshTeams } from "../posts.js";
import { scheduleOf } from "../season/schedule.js";
import { hasStarted } from "../week/cards.js";
import { entriesOf, teamsOf } from "../week/entries.js";
import {
  hasTeams,
  type PairedWeek,
  requireLive,
  updateWeek,
  type Week,
  weekById,
  weeksIn,
} from "../week/finding.js";
import { playersWho } from "../week/signups.js";
import { type DraftEntry, draftEntries, modelWeekOf } from "./draft-entries.js";
import { settleTeamStrokes } from "./team-strokes.js";
import { forgetDraw } from "./withdrawals.js";

export type PairingChoices = NonNullable<Terms["own"]>;

export interface DrawInputs {
  drafts: DraftEntry[];
  settings: Settings;
  baseline: Baseline;
  modelWeek: ModelWeek;
  wishes: Wishes;
}

/** Draws are slow enough for a sign-up to slip in meanwhile, and are then made again. */
const DRAW_ATTEMPTS = 5;

/** Everything that a draw for this week rests on, as things stand. */
export async function drawInputsFor(
  league: League,
  week: Week,
  choices: PairingChoices,
): Promise<DrawInputs> {
  const players = playersWho(league, week, "in").sort((a, b) => a.id - b.id);
  if (players.length < 2) {
    throw new Refusal(
      `${count(players.length, "player is", "players are")} in for ${showDate(week.date)}, and teams need two.`,
      "in player:Sam",
    );
  }
  const drafts = draftEntries(league, week, await recordsOf(league, players));
  const {
    method = league.settings.method,
    size = league.settings.size,
    teetime = league.settings.teetime ?? scheduleOf(league).get("play")?.time ?? null,
  } = choices;
  const level = drafts.every(({ source }) => source === "level");
  const settings = completeSettings({
    ...league.chosen,
    // A drawn night of any other league is played as a drawn league would play it.
    ...(playOf(league.settings).teams !== "drawn" && { play: undefined }),
    method,
    size,
    teetime,
    ...(level && { allowance: 0 }),
  });
  checkSize(settings);
  const baseline = baselineOf(strokeRules(settings), drafts);
  // A week's first draw is repeatable; drawing again gives chance another go.
  const seed = dayNumber(week.date) + (entriesOf(league, week)[0]?.id ?? 0);
  return {
    drafts,
    settings,
    baseline,
    modelWeek: modelWeekOf(drafts, settings, baseline, seed),
    wishes: wishesFor(league, week),
  };
}

function wishesFor(league: League, week: Week): Wishes {
  const pairs = (kind: "together" | "apart"): [number, number][] =>
    wishesOf(league).flatMap((wish): [number, number][] =>
      wish.kind === kind ? [[wish.firstId, wish.secondId]] : [],
    );
  const recent = weeksIn(league, "paired", "closed")
    .filter(({ date }) => date < week.date)
    .reverse()
    .slice(0, league.settings.rotate)
    .map((past) =>
      teamsOf(league, past, entriesOf(league, past)).map(({ members }) =>
        members.map(({ playerId }) => playerId),
      ),
    );
  return { together: pairs("together"), apart: pairs("apart"), recent };
}

/** Draws the teams and announces them. `alongside` runs in the same transaction. */
export async function pairWeek(
  league: League,
  { id }: Week,
  choices: PairingChoices,
  alongside = () => {},
): Promise<PairedWeek> {
  for (let attempt = 0; attempt < DRAW_ATTEMPTS; attempt++) {
    const before = weekById(league, id);
    requireUnplayed(league, before);
    const { method = before.terms?.own?.method, size = before.terms?.own?.size } = choices;
    const own = { method, size, teetime: before.terms?.own?.teetime };
    const { drafts, settings, baseline, modelWeek, wishes } = await drawInputsFor(league, before, own);
    const draw = await drawTeams(modelWeek, settings.method, wishes);
    const teams = asPlayed(draw.teams, settings);
    const layouts = Object.fromEntries(drafts.map(({ teeId, layout }) => [teeId, layout]));
    const chances =
      addsRounds(settings) || FORMATS[settings.format].oneBall ? null : await winChances(modelWeek, teams);
    const terms = { settings, own, datum: baseline, layouts, unmet: draw.unmet, chances };

    const paired = transact(league.db, () => {
      const week = weekById(league, id);
      requireUnplayed(league, week);
      const field = playersWho(league, week, "in")
        .map((player) => player.id)
        .sort((a, b) => a - b);
      const moved = week.teeId !== before.teeId || week.stretch !== before.stretch;
      if (moved || field.join() !== drafts.map(({ playerId }) => playerId).join()) return null;
      alongside();
      return saveDraw(league, week, terms, drafts, teams);
    });
    if (paired) return paired;
  }
  throw new Refusal(
    "The sign-up kept changing while the teams were drawn. Try again in a moment.",
    "week pair",
  );
}

export function requireUnplayed(league: League, week: Week): void {
  requireLive(week);
  if (hasStarted(league, week)) {
    throw new Refusal(
      `Scores for ${showDate(week.date)} are in, so the teams cannot be drawn again. You can still swap two players.`,
      'week swap players:"Ann, Sam"',
    );
  }
}

/** The draw as it is played: no blind meets their own ball, and nobody tees off alone. */
function asPlayed(
  teams: readonly Team<ModelGolfer>[],
  { size, format, method }: Settings,
): Team<ModelGolfer>[] {
  const { headToHead } = FORMATS[format];
  const measure = measureOf(method);
  const unlike = (player: ModelGolfer, team: number): number =>
    Math.abs(measure(player) - measure(at(teams, team).blinds[0] ?? player));
  if (headToHead) return fillBlinds(teams, { size, headToHead }, unlike);
  // An odd team of two is a group by itself, so a whole one goes last.
  const last = teams.at(-1);
  const alone = size === 2 && teams.length % 2 === 1 && last?.members.length === 1;
  return alone ? teams.slice(0, -1).toSpliced(-1, 0, last) : [...teams];
}

function saveDraw(
  league: League,
  week: Week,
  terms: Terms,
  drafts: readonly DraftEntry[],
  teams: readonly Team<{ id: number }>[],
): PairedWeek {
  const { db } = league;
  forgetDraw(league, week);
  db.delete(entries).where(eq(entries.weekId, week.id)).run();
  const byPlayer = groupBy(drafts, ({ playerId }) => playerId);
  const rows = teams.flatMap(({ members }, n) =>
    members
      .flatMap(({ id }) => byPlayer.get(id) ?? [])
      .map((draft) => ({ ...draft, weekId: week.id, team: n + 1 })),
  );
  const saved = db
    .insert(entries)
    .values(rows)
    .returning({ id: entries.id, playerId: entries.playerId })
    .all();
  for (const [n, team] of teams.entries()) {
    for (const entry of team.blinds.flatMap(({ id }) => saved.filter(({ playerId }) => playerId === id))) {
      db.insert(blinds)
        .values({ entryId: entry.id, team: n + 1 })
        .run();
    }
  }
  announce(league, "teams", week);
  refreshTeams(league, week);
  refresh(league, "signup", week);
  if (hasTeams(week))
    notify(league, {
      text: `The teams for ${showDate(week.date)} have been drawn again.`,
      to: drafts.map(({ playerId }) => playerId),
      inThreadOf: week.id,
      answers: [{ label: "My team", command: "teams", values: { date: week.date } }],
    });
  updateWeek(league, week, { state: "paired", terms });
  return settleTeamStrokes(league, week, { records: drafts.map(({ record }) => record) });
}
