// Reads the rounds in the JSON that golf apps export. Each schema lists every field that is read, and the rest is
// ignored.
import { z } from "zod";
import { dayIn } from "../../../../base/dates.js";
import { range } from "../../../../base/lists.js";
import { Refusal } from "../../../../base/refusal.js";

type Figure = number | string | null | undefined;

/**
 * One round, as cells by their headings. A date that cannot be read is kept as the app has it, so that the row's fault
 * can quote it.
 */
export type AppRound = Record<string, Figure>;

const figure = z.union([z.number(), z.string()]).nullish();
const words = z.string().nullish();
const named = z.object({ name: words }).nullish();

const BIRDIES = z.object({
  myData: z.object({
    activityData: z.object({
      rounds: z.array(
        z.object({
          timestamp: figure,
          clubId: z.object({ id: figure }).nullish(),
          strokes: figure,
          holeStrokes: z.array(figure).nullish(),
        }),
      ),
    }),
    clubData: z
      .object({ playedClubs: z.array(z.object({ clubId: figure, name: words })).nullish() })
      .nullish(),
  }),
});

const GARMIN = z.object({
  type: z.literal("SCORECARD"),
  data: z.array(
    z.object({
      roundPlayerName: words,
      startTime: figure,
      formattedStartTime: words,
      courseName: words,
      courseSnapshotId: figure,
      courseGlobalId: figure,
      roundType: words,
      teeBox: words,
      teeBoxRating: figure,
      teeBoxSlope: figure,
      strokes: figure,
      holes: z.array(z.object({ number: z.number(), strokes: figure })).nullish(),
    }),
  ),
});

const GARMIN_COURSES = z.object({
  type: z.literal("COURSE"),
  data: z.array(z.record(z.string(), z.string())),
});

const HOLE19_ROUNDS = z.array(
  z.object({
    started_at: words,
    course: named,
    tee: named,
    scores: z.array(
      z.object({
        hole: z.object({ sequence: z.number(), si: figure, par: figure }),
        total_of_strokes: figure,
        scratched: z.boolean().nullish(),
      }),
    ),
  }),
);
const HOLE19 = z.union([HOLE19_ROUNDS, z.object({ data: HOLE19_ROUNDS }).transform(({ data }) => data)]);

/** For each app, a pattern that only its export matches. */
const APP_PATTERNS = {
  "18Birdies": /"myData"/,
  Garmin: /"type"\s*:\s*"(SCORECARD|COURSE)"/,
  Hole19: /"total_of_strokes"/,
};
export type App = keyof typeof APP_PATTERNS;
const APPS: App[] = ["18Birdies", "Garmin", "Hole19"];

export function appOf(text: string): App | undefined {
  return APPS.find((app) => APP_PATTERNS[app].test(text));
}

/**
 * Returns the day of an app's timestamp in the league's time zone. In UTC, an evening round in America is on the
 * next day.
 */
function dayOf(time: Figure, timeZone: string): string {
  const moment = new Date(/^\d{12,}$/.test(String(time)) ? Number(time) : String(time).replace(" UTC", "Z"));
  const isMoment = /^\d{12,13}$|(Z|UTC)$/.test(String(time)) && !Number.isNaN(moment.getTime());
  return isMoment ? dayIn(timeZone, moment.getTime()) : String(time ?? "");
}

/** Makes a cell for each of 18 holes, under headings such as "h1". Apps write 0 for a hole that was not played. */
function holeCells(prefix: string, figureOf: (hole: number) => Figure): AppRound {
  return Object.fromEntries(range(1, 19).map((hole) => [prefix + hole, figureOf(hole) || ""]));
}

function parsed<T>(app: App, schema: z.ZodType<T>, json: unknown): T {
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const where = error.issues[0]?.path.join(".") || "its top level";
  throw new Refusal(`The file looks like an export from ${app}, but ${where} is not as that app writes it.`);
}

function birdiesRounds(json: unknown, timeZone: string): AppRound[] {
  const { activityData, clubData } = parsed("18Birdies", BIRDIES, json).myData;
  const clubs = new Map(clubData?.playedClubs?.map(({ clubId, name }) => [clubId, name]));
  return activityData.rounds.map(({ timestamp, clubId, strokes, holeStrokes }) => ({
    Date: dayOf(timestamp, timeZone),
    Course: clubs.get(clubId?.id),
    Holes: holeStrokes?.length === 9 ? 9 : undefined,
    Gross: strokes,
    ...holeCells("h", (hole) => holeStrokes?.[hole - 1]),
  }));
}

function garminRounds(json: unknown, timeZone: string, courses: ReadonlyMap<string, string>): AppRound[] {
  return parsed("Garmin", GARMIN, json).data.map((round) => {
    const holes = round.holes ?? [];
    const moved = round.roundType === "BACK_9" && holes.every(({ number }) => number <= 9) ? 9 : 0;
    const id = round.courseSnapshotId ?? round.courseGlobalId;
    // Without Garmin's list of course names, a course is called by its number, which at least keeps courses apart.
    const course =
      courses.get(String(id)) ??
      courses.get(String(round.courseGlobalId)) ??
      (id ? `Garmin course ${id}` : null);
    return {
      Player: round.roundPlayerName,
      Date: round.formattedStartTime?.slice(0, 10) ?? dayOf(round.startTime, timeZone),
      Course: round.courseName ?? course?.replace(" ~ ", " "),
      Tee: round.teeBox,
      Rating: round.teeBoxRating || null,
      Slope: round.teeBoxSlope || null,
      Gross: round.strokes,
      ...holeCells("h", (hole) => holes.find(({ number }) => number + moved === hole)?.strokes),
    };
  });
}

function hole19Rounds(json: unknown, timeZone: string): AppRound[] {
  return parsed("Hole19", HOLE19, json).map(({ started_at, course, tee, scores }) => {
    const on = (number: number) => scores.find(({ hole }) => hole.sequence === number);
    return {
      Date: dayOf(started_at, timeZone),
      Course: course?.name,
      Tee: tee?.name,
      ...holeCells("h", (hole) => (on(hole)?.scratched ? "x" : on(hole)?.total_of_strokes)),
      ...holeCells("par", (hole) => on(hole)?.hole.par),
      ...holeCells("si", (hole) => on(hole)?.hole.si),
    };
  });
}

/** Reads the file in which Garmin lists its courses' ids and names. Returns null for any other JSON. */
export function garminCourses(json: unknown): [string, string][] | null {
  return GARMIN_COURSES.safeParse(json).data?.data.flatMap((course) => Object.entries(course)) ?? null;
}

export const READERS = { "18Birdies": birdiesRounds, Garmin: garminRounds, Hole19: hole19Rounds };
