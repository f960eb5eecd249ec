// The week's second post: who plays with whom, when and off what, and then why.

import { showDate } from "../../base/dates.js";
import { count, list } from "../../base/words.js";
import { type Block, bold, heading, type Message, note, paragraph } from "../../chat/message.js";
import { table } from "../../chat/table.js";
import type { Terms } from "../../db/schema/index.js";
import type { Ball } from "../../golf/ball.js";
import type { TeamResult } from "../../golf/competition.js";
import type { Method } from "../../golf/teams.js";
import { groupOf } from "../../golf/tee-sheet.js";
import { showIndex, showStrokes } from "../../golf/tenths.js";
import { teesOf } from "../../league/courses/finding.js";
import type { League } from "../../league/league.js";
import { everyone } from "../../league/people/roster.js";
import { type ScoredEntry, type ScoredWeek, teeOffOf } from "../../league/week/entries.js";
import type { PairedWeek } from "../../league/week/finding.js";
import { BY_BUTTON_ONLY, playButtons } from "../scores/score-thread.js";
import { showChance, showFormat, showGets, showVenue } from "../words.js";
import { lineupsView, ownLineup } from "./lineups.js";
import { ownTeamStrokes, teamStrokesRule } from "./team-strokes.js";

const REASONS: Record<Method, string> = {
  wcs: "The steadiest players (low σ̂) are with the streakiest (high σ̂), which evens out each team's chance of a low ball.",
  wcsz: "Players are dealt to and fro from steadiest (low σ̂) to streakiest (high σ̂), which evens out each team's chance of a low ball.",
  highlow: "The lowest indexes are with the highest.",
  zigzag: "Players are dealt to and fro from the lowest index to the highest.",
  stratified: "Each team has a player drawn from each band, from steadiest (low σ̂) to streakiest (high σ̂).",
  random: "They were drawn at random.",
  fair: "Going by everyone's past holes and this week's strokes, no teams that I found have more equal chances.",
};

const UNMET: Record<Terms["unmet"][number]["kind"], string> = {
  together: "Could not be kept together",
  apart: "Could not be kept apart",
  repeat: "Recent partners again, as I found no way round it",
};

export function teamsPost(league: League, played: ScoredWeek, hearsThreads: boolean): Message {
  const how = hearsThreads ? "Post scores in this post's thread." : BY_BUTTON_ONLY;
  return {
    ...teamsView(league, played, played.week.state === "paired" ? [paragraph(how)] : []),
    repeatsButtons: true,
  };
}

/** "You play with Sam Cole at 17:40, in team 3. Sam Cole gets 5, and you get 9." Undefined for someone in no team. */
export function ownTeamLine(
  league: League,
  played: ScoredWeek,
  playerId: number | undefined,
): Block | undefined {
  const { week, results } = played;
  const isOwn = (golfer: ScoredEntry): boolean => golfer.playerId === playerId;
  const team = results.find(({ members }) => members.some(isOwn));
  const own = team?.balls.find(({ player }) => isOwn(player));
  if (!team || !own) return undefined;
  if (week.terms.lineups) return ownLineup(league, played, team, own.player);
  const others = team.balls.filter((ball) => ball !== own);
  const names = others.map(
    ({ player }) => player.player.name + (team.blinds.includes(player) ? " (blind)" : ""),
  );
  const { time, hole } = teeOffOf(week, own.player, results.length);
  const start = [time && ` at ${time}`, hole && ` from hole ${hole.number}${hole.letter}`]
    .filter(Boolean)
    .join("");
  const strokes = [
    showGets(own.strokes).replace(/^(\w+)s/, "You $1"),
    ...others.map(({ player, strokes }) => `${player.player.name} ${showGets(strokes)}`),
  ];
  return paragraph(
    bold(`You play${names.length > 0 ? ` with ${list(names)}` : ""}${start},`),
    ` in team ${team.number}. ${list(strokes)}.${ownTeamStrokes(team)}`,
  );
}

/** @param lead Goes above the table. */
export function teamsView(league: League, played: ScoredWeek, lead: Block[]): Message {
  const { week, results } = played;
  if (week.terms.lineups) return lineupsView(league, played, lead);
  const { settings } = week.terms;
  const teams = results.toSorted((a, b) => a.number - b.number);
  const golfers = teams.flatMap(({ members }) => members);
  const teeNames = new Map(teesOf(league).map(({ id, name }) => [id, name]));
  const mixed = new Set(golfers.map(({ teeId }) => teeId)).size > 1;
  const teeName = teeNames.get(mixed ? week.teeId : (golfers[0]?.teeId ?? week.teeId));

  const playerRow = (
    { player: golfer, strokes }: Ball<ScoredEntry>,
    team: TeamResult<ScoredEntry>,
  ): string[] => {
    const tags = [
      team.blinds.includes(golfer) && "blind",
      golfer.player.guest && "guest",
      mixed && golfer.teeId !== week.teeId && teeNames.get(golfer.teeId),
    ].filter(Boolean);
    return [
      golfer.player.name + (tags.length > 0 ? ` (${tags.join(", ")})` : ""),
      showStrokes(strokes),
      golfer.source === "level" ? "-" : (isGuessed(golfer) ? "~" : "") + showIndex(golfer.index),
      (golfer.spreadProvisional ? "~" : "") + golfer.spread.toFixed(1),
    ];
  };
  const rows = teams.flatMap((team) => [
    "",
    teamLine(week, team, teams.length),
    ...team.balls.map((ball) => playerRow(ball, team)),
    ...(team.teamStrokes ? [["Team strokes", String(team.teamStrokes), "", ""]] : []),
  ]);
  const handicaps =
    settings.allowance === 0
      ? ""
      : `, ${settings.allowance}% of handicap${settings.offset ? " off the lowest" : ""}`;
  return {
    blocks: [
      heading(`${showDate(week.date)}: ${week.state === "cancelled" ? "cancelled" : "teams"}`),
      paragraph(
        `${showVenue(league, week)}, ${teeName} tees${mixed ? " unless marked" : ""}. ${showFormat(settings)}${handicaps}.`,
      ),
      ...lead,
      table(
        [{ title: "", align: "wide" }, { title: "Gets" }, { title: "Index" }, { title: "σ̂" }],
        rows.slice(1),
      ),
      paragraph(`Why these teams: ${REASONS[settings.method]}`),
      ...footnotes(league, week, teams),
    ],
    buttons: playButtons(week),
  };
}

function isGuessed({ source }: ScoredEntry): boolean {
  return source === "provisional" || source === "median" || source === "card";
}

/** "Team 3 · 17:40 · 14% to win". */
function teamLine(
  week: PairedWeek,
  { number, match, members }: TeamResult<ScoredEntry>,
  teamCount: number,
): string {
  const chance = teamCount > 1 ? week.terms.chances?.[number - 1] : undefined;
  const start = members[0] && teeOffOf(week, members[0], teamCount);
  const { size } = week.terms.settings;
  const group = start?.hole
    ? `hole ${start.hole.number}${start.hole.letter}`
    : size === 2 && !start?.time && `group ${groupOf(number, size)}`;
  return [
    `Team ${number}${match ? ` v ${match.opponent}` : ""}`,
    [start?.time, group].filter(Boolean).join(" "),
    chance !== undefined && `${showChance(chance)} to win`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function footnotes(
  league: League,
  { terms }: PairedWeek,
  teams: readonly TeamResult<ScoredEntry>[],
): Block[] {
  const golfers = teams.flatMap(({ members }) => members);
  const has = (source: ScoredEntry["source"]): boolean => golfers.some((golfer) => golfer.source === source);
  const names = new Map(terms.unmet.length > 0 ? everyone(league).map(({ id, name }) => [id, name]) : []);
  const unmet = Object.entries(UNMET).map(([kind, label]) => {
    const pairs = terms.unmet
      .filter((wish) => wish.kind === kind)
      .map(({ ids }) => ids.map((id) => names.get(id) ?? "a former player").join(" & "));
    return pairs.length > 0 && `${label}: ${list(pairs)}.`;
  });
  const sentences = [
    has("level") ? "Nobody has an index yet, so all play level." : "Gets is strokes received.",
    teams.some(({ balls }) => balls.some(({ strokes }) => strokes < 0)) && "With a +, they are given back.",
    golfers.some((golfer) => golfer.spreadProvisional) && "~ is provisional: σ̂ settles at 20 rounds.",
    has("provisional") && "A newcomer's ~index comes from their best round so far.",
    has("card") && "A player with no cards plays off this one.",
    has("median") && "A player with no rounds plays off the field's median index.",
    teams.some(({ blinds }) => blinds.length > 0) &&
      "A blind plays for their own team, and their card also counts for the short one.",
    teams.some(({ match }) => match) &&
      teams.length % 2 === 1 &&
      `Team ${teams.length} plays a copy of team 1's card.`,
    terms.settings.rotate > 0 && `Partners of the last ${count(terms.settings.rotate, "week")} are avoided.`,
    terms.teamStrokes && teamStrokesRule(terms.settings),
    teams.length > 1 && terms.chances && "Chances are estimates.",
    ...unmet,
  ];
  return [note(sentences.filter(Boolean).join(" "))];
}
