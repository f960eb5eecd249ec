// Sixteen fixed pairs, played night by night through the commands, against their own software's points and handicaps.
import { groupBy } from "../../../src/base/lists.js";
import {
  addCourse,
  type Chat,
  cardOf,
  distinct,
  type Finding,
  foundLeague,
  golf,
  type Row,
  rowsIn,
} from "./support.js";

const isPlayed = ({ absent }: Row): boolean => absent === "0";
const isRegular = (row: Row): boolean => isPlayed(row) && row.sub === "0";

/** Each team's two most regular players. */
function regularsOf(season: readonly Row[]): Map<string, string[]> {
  return new Map(
    [...groupBy(season.filter(isRegular), ({ team }) => team)].map(([team, own]) => [
      team,
      [...groupBy(own, ({ player }) => player)]
        .sort(([, a], [, b]) => b.length - a.length)
        .slice(0, 2)
        .map(([player]) => player),
    ]),
  );
}

/** Gives the handicaps that Fairway worked out, before any is set to the league's own. */
async function playNight(
  chat: Chat,
  cards: readonly Row[],
  regulars: Map<string, string[]>,
): Promise<Map<string, string>> {
  const [{ date, nine, season }] = cards;
  const matches = [...groupBy(cards, ({ match_id }) => match_id).values()].map((own) =>
    distinct(own, "team").join(" v "),
  );
  await chat.type(`!at ${date}T12:00`);
  // Whose place each row is, with the team in the order in which the league lined it up.
  const places = new Map<Row, string>();
  for (const [team, own] of groupBy(cards, (card) => card.team)) {
    const rows = own.toSorted((a, b) => a.position.localeCompare(b.position));
    const members = regulars.get(team) ?? [];
    const away = members.filter((member) => !rows.some((row) => isPlayed(row) && row.player === member));
    const order = rows.map((row) =>
      isPlayed(row) && members.includes(row.player) ? row.player : (away.shift() ?? ""),
    );
    for (const [n, row] of rows.entries()) places.set(row, order[n]);
    if (order.join() !== members.join())
      await golf(chat, `team edit team:${team} players:"${order.join(", ")}"`);
    regulars.set(team, order);
  }
  // A forfeited single is not compared, so a partner's card comes first on a night that has both.
  const isForfeit = cards.every((row) => isPlayed(row) || row.player === "COURSE");
  const empty = cards.filter((row) => !isPlayed(row));
  const subs = cards.filter((row) => isPlayed(row) && places.get(row) !== row.player);
  await golf(
    chat,
    `fixtures set date:${date} matches:"${matches.join(", ")}"`,
    `week open date:${date} nine:${nine} course:"Links ${season}"`,
    ...subs.map((row) => `out player:${places.get(row)}`),
    ...subs.map((row) => `sub for:${places.get(row)} player:${row.player}`),
    `rules play absent:${isForfeit ? "forfeit" : "partner"}`,
    "week pair",
    ...empty.flatMap((row) => [
      `week edit player:${places.get(row)} handicap:${row.handicap}`,
      `out player:${places.get(row)}`,
    ]),
  );
  const worked = new Map<string, string>(
    (await chat.table("teams")).map((row: Row) => [row.player, row.playing_handicap]),
  );
  const isNew = new Set(
    (await chat.table("players")).flatMap((row: Row) => (row.index === "" ? row.player : [])),
  );
  const played = cards.filter(isPlayed);
  await golf(
    chat,
    ...played
      .filter(({ player, handicap }) => isNew.has(player) || worked.get(player) !== handicap)
      .map(({ player, handicap }) => `week edit player:${player} handicap:${handicap}`),
    ...played.map((row) => `score player:${row.player} scores:"${cardOf(row)}"`),
    "week close",
  );
  return worked;
}

export async function checkPairs(folder: string): Promise<Finding[]> {
  const cards = rowsIn(folder, "cards.csv").filter(({ total_points }) => total_points !== "");
  const courses = rowsIn(folder, "courses.csv").filter(({ tee }) => tee === "white");
  const players = distinct(cards, "player").filter((name) => name !== "COURSE");
  const rules = [
    'rules play teams:fixed contests:"singles hole 2, singles total 2"',
    "rules handicap last:4 best:3 percent:90 most:18",
  ];
  const chat = await foundLeague(cards[0].date, players, ...rules);
  const earlier = new Map<string, number>();
  const handicaps: boolean[] = [];
  let teams: string[] = [];
  for (const [season, own] of groupBy(cards, (card) => card.season)) {
    const regulars = regularsOf(own);
    await chat.type(`!at ${own[0].date}T08:00`);
    await golf(
      chat,
      `season new name:${season}`,
      addCourse(
        `Links ${season}`,
        courses.filter((row) => row.season === season),
      ),
      `rules play perhole:${season === "2022" ? "any" : 1}`,
      ...teams.map((team) => `team remove team:${team}`),
      ...[...regulars].map(([team, members]) => `team add name:${team} players:"${members.join(", ")}"`),
    );
    teams = [...regulars.keys()];
    for (const night of groupBy(own, ({ date }) => date).values()) {
      const worked = await playNight(chat, night, regulars);
      for (const { player, handicap } of night.filter(isPlayed)) {
        if (season <= "2023" && (earlier.get(player) ?? 0) >= 4)
          handicaps.push(worked.get(player) === handicap);
        earlier.set(player, (earlier.get(player) ?? 0) + 1);
      }
    }
  }

  const ours = new Map<string, Row>(
    (await chat.table("matches")).map((row: Row) => [`${row.date} ${row.team} ${row.position}`, row]),
  );
  const points = [...groupBy(cards, ({ season }) => season)].map(([season, own]): Finding => {
    const matches = [...groupBy(own, ({ match_id }) => match_id).values()];
    const followsHandicaps = (match: Row[]): boolean =>
      match.every(
        (a) =>
          a.position === "B" ||
          match.every((b) => b.team !== a.team || Number(a.handicap) <= Number(b.handicap)),
      );
    const isForfeited = (row: Row, match: Row[]): boolean =>
      match.some(({ player, position }) => player === "COURSE" && position === row.position);
    const singles = matches
      .filter(followsHandicaps)
      .flatMap((match) => match.filter((row) => !isForfeited(row, match)));
    const wrong = singles.filter(({ date, team, position, total_points, points_by_hole }) => {
      const row = ours.get(`${date} ${team} ${position}`);
      return row?.points !== total_points || row.points_by_hole !== points_by_hole;
    });
    const left = matches.length - matches.filter(followsHandicaps).length;
    return {
      name: `pairs ${season}, points`,
      ok: wrong.length === 0,
      detail: `${singles.length - wrong.length} of ${singles.length} cards, hole by hole and in all; ${left} matches were not lined up by handicap${wrong
        .map((row) => `; ${row.date} ${row.player}`)
        .slice(0, 6)
        .join("")}`,
    };
  });
  const agreed = handicaps.filter(Boolean).length;
  return [
    ...points,
    {
      name: "pairs 2022-23, handicaps",
      ok: agreed >= 0.98 * handicaps.length,
      detail: `${agreed} of ${handicaps.length}`,
    },
  ];
}
