// Remembers what each closed week, finished segment and past season showed, and expects it to show the same next time.
import { ERASED, ORGANISER, withoutSurnames } from "../people.js";
import { playoffLines, standingRows } from "../reading.js";
import { assertSameLines, isRoutine } from "./comparing.js";
import { erasedBy } from "./erased-names.js";

/** With the date of a closed week, these are an organiser's corrections to it. */
const CORRECTIONS = ["score", "week edit", "week swap", "in", "out", "sub", "points add"];

/** The manual says that these apply to the whole running season. */
const rescoresSeason = ({ command, options }) =>
  command === "rules preset" ||
  (command !== "points add" && ["best", "points", "table", "needed", "ties"].some((name) => name in options));

const tableOf = (answer) => [
  ...standingRows(answer).map(({ names, ...figures }) => `${names} ${JSON.stringify(figures)}`),
  ...playoffLines(answer),
];

/** Each closed week's rows in the exports. A week is a `part` of the past, which rests on the weeks in `dates`. */
async function closedWeeks({ after, exported }) {
  if (after.weeksIn("closed").length === 0) return [];
  const rows = [
    ...(await exported("results")),
    ...(after.nights.length > 0 ? await exported("matches") : []),
  ];
  // Whether the export has a column of team names goes by the league's present kind.
  const lineOf = ({ team_name, ...row }) => withoutSurnames(Object.values(row).join(" ; "));
  return after.weeksIn("closed").map(({ date, season }) => ({
    name: `The week of ${date}`,
    dates: [date],
    season,
    lines: rows.filter((row) => row.date === date).map(lineOf),
  }));
}

async function pastSeasons({ after, ask }) {
  const parts = [];
  for (const [place, { name }] of after.seasons.slice(0, -1).entries()) {
    const dates = after.weeksIn("closed").flatMap(({ date, season }) => (season === place + 1 ? date : []));
    for (const typed of [`standings season:${name}`, `table of:players season:${name}`])
      parts.push({ name: typed, dates, season: place + 1, lines: tableOf(await ask(typed)) });
  }
  return parts;
}

/** A segment is finished once the next has begun. A make-up counts in the segment that it left, whenever it is played. */
async function finishedSegments({ after, ask, bot }) {
  const today = new Date(bot.clock.now - 12 * 3_600_000).toISOString().slice(0, 10);
  const season = after.seasons.length;
  const segments = after.seasons.at(-1)?.segments ?? [];
  const parts = [];
  for (const [place, { from }] of segments.entries()) {
    const end = segments[place + 1]?.from;
    if (!end || end > today) continue;
    const dates = after.weeksIn("closed").flatMap((week) => (week.season === season ? week.date : []));
    const lines = tableOf(await ask(`table segment:${place + 1}`));
    parts.push({
      name: `Segment ${place + 1} of season ${season}, from ${from} to ${end}`,
      dates,
      season,
      lines,
    });
  }
  return parts;
}

export const past = {
  name: "the past changes only by a correction",
  watch() {
    let remembered = [];
    return async (turn) => {
      const { move, before, after, season, sometimes } = turn;
      const { accepted, command, options, person } = move;
      const forget = (isChanged) => {
        remembered = remembered.filter((part) => !isChanged(part));
      };
      if (accepted && person === ORGANISER && CORRECTIONS.includes(command))
        forget(({ dates }) => dates.includes(options.date));
      // Undoing points by hand is a correction too, and the button does not say which day they were for.
      if (accepted && move.label === "Undo" && move.answer?.text.startsWith("Points taken back"))
        forget(({ name }) => !name.startsWith("The week of"));
      if (accepted && rescoresSeason(move)) forget((part) => part.season === after.seasons.length);
      // A merge corrects who it was that played.
      if (accepted && command === "player merge")
        forget(({ lines }) =>
          lines.some((line) => line.includes(options.player) || line.includes(options.into)),
        );
      const erased = erasedBy(move, season);
      if (erased)
        for (const part of remembered) part.lines = part.lines.map((line) => line.replaceAll(erased, ERASED));

      for (const { date } of before.weeksIn("closed")) {
        const isReopened = ["week reopen", "week cancel"].includes(command) && options.date === date;
        if (after.weekOn(date)?.state !== "closed" && !(isReopened && person === ORGANISER))
          assertSameLines([date], [], "A closed week is no longer closed:");
      }

      if (isRoutine(turn) && !sometimes(0.1)) return;
      const parts = [
        ...(await closedWeeks(turn)),
        ...(await pastSeasons(turn)),
        ...(await finishedSegments(turn)),
      ];
      const earlier = remembered;
      remembered = parts;
      for (const { name, dates, lines } of parts) {
        const was = earlier.find((part) => part.name === name && `${part.dates}` === `${dates}`);
        if (was) assertSameLines(was.lines, lines, `${name} has changed:`);
      }
    };
  },
};
