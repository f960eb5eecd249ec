// The season's table, as it is shown, as it is exported, and as it adds up from the exported weeks.
import assert from "node:assert/strict";
import { ERASED, withoutSurnames } from "../people.js";
import { standingRows } from "../reading.js";
import { isRoutine, isShownAs, sum } from "./comparing.js";

export const tablesAgree = {
  name: "results, standings and exports agree",
  watch: () => async (turn) => {
    const { after, ask, exported, sometimes } = turn;
    const closed = after.weeksIn("closed").filter(({ season }) => season === after.seasons.length);
    if (closed.length === 0 || !sometimes(isRoutine(turn) ? 0.03 : 0.3)) return;
    const season = after.seasons.at(-1);
    const table = (await exported("table")).map((row) => ({ ...row, name: withoutSurnames(row.team) }));
    const named = table.filter(({ name }) => !name.startsWith(ERASED));

    // With segments, `standings` may show the one under way, and the export is of the whole season.
    if (!season.segments) {
      const shown = await ask("standings");
      for (const { name, points, position } of named) {
        const row = standingRows(shown).find(({ names }) => names.includes(name));
        const isSame = row && (row.position ?? "") === position && isShownAs(points, row.Pts ?? points);
        const isEmpty = standingRows(shown).length === 0;
        assert(
          isSame || isEmpty,
          `The export has ${name} in place ${position} with ${points}:\n${shown.text}`,
        );
      }
    }

    const best = (figures) =>
      sum(figures.toSorted((a, b) => b - a).slice(0, after.settings.best ?? undefined));
    const ofSeason = (rows) => rows.filter((row) => row.season === season.name);
    const [results, matches] = [ofSeason(await exported("results")), ofSeason(await exported("matches"))];
    const isOneKind = closed.every(({ settings }) => settings.play?.teams === after.settings.play?.teams);
    if (!isOneKind || (after.settings.play?.table ?? "points") !== "points") return;
    const others = ofSeason(await exported("points"));
    const counts = ({ date }) => after.weekOn(date)?.settings.play?.counts !== false;
    for (const { name, points } of named) {
      const isTheirs = (cell) => withoutSurnames(cell ?? "") === name;
      const weeks =
        after.nights.length > 0
          ? matches.filter(({ team, kind }) => isTheirs(team) && !["playoff", "friendly"].includes(kind))
          : results.filter((row) => isTheirs(row.team_name ?? row.player));
      const byDate = new Map(
        weeks
          .filter((row) => counts(row) && (row.team_points ?? row.points))
          .map((row) => [row.date, Number(row.team_points ?? row.points)]),
      );
      const isOfTeams = after.settings.play?.teams === "fixed";
      // A guest's row has no points, so the export cannot show what a team earned with only guests playing.
      const isUnknown = (row) => counts(row) && !byDate.has(row.date);
      if (isOfTeams && after.nights.length === 0 && weeks.some(isUnknown)) continue;
      const own = others.filter((row) => isTheirs(isOfTeams ? row.team : row.team || row.player));
      for (const { date, kind, points } of own.filter(counts))
        if (kind === "bye" || (kind === "bonus" && byDate.has(date)))
          byDate.set(date, (byDate.get(date) ?? 0) + Number(points));
      const earned =
        best([...byDate.values()]) +
        sum(own.flatMap((row) => (row.kind === "hand" ? Number(row.points) : [])));
      assert(
        isShownAs(earned, points),
        `${name} has ${points} points in the table, and earned ${[...byDate].join("; ")}.`,
      );
    }
  },
};
