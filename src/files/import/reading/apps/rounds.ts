// Reads the rounds in the JSON that golf apps export. Each schema lists every field that is read, and the rest is
// ignored.
import { z } from "zod";
import { dayIn } from "../../../../base/dates.js";
import { range } from "../../../../base/lists.js";
import { Refusal } from "../../../../base/refusal.js";

type Figure = number | string | null | undefined;

export interface AppRound {
  player?: string | null;
  /** The day of play. If the app's value is no date it is kept as it is, so that the row's fault can quote it. */
  date: string;
  course?: string | null;
  tee?: string | null;
  rating?: Figure;
  slope?: Figure;
  /** Set to 9 for a round of nine holes where the app does not say which nine. */
  holeCount?: 9;
  gross?: Figure;
  /** The score on each hole, hole 1 first. `pars` and `indexes` are in the same order. */
  scores: Figure[];
  pars?: Figure[];
  indexes?: Figure[];
}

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

/** Puts numbered holes in a list of 18 places, hole 1 first. */
function inHoleOrder<Hole>(holes: readonly Hole[], numberOf: (hole: Hole) => number): (Hole | undefined)[] {
  return range(1, 19).map((number) => holes.find((hole) => numberOf(hole) === number));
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
    date: dayOf(timestamp, timeZone),
    course: clubs.get(clubId?.id),
    holeCount: holeStrokes?.length === 9 ? 9 : undefined,
    gross: strokes,
    scores: holeStrokes ?? [],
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
      player: round.roundPlayerName,
      date: round.formattedStartTime?.slice(0, 10) ?? dayOf(round.startTime, timeZone),
      course: round.courseName ?? course?.replace(" ~ ", " "),
      tee: round.teeBox,
      rating: round.teeBoxRating || null,
      slope: round.teeBoxSlope || null,
      gross: round.strokes,
      scores: inHoleOrder(holes, ({ number }) => number + moved).map((hole) => hole?.strokes),
    };
  });
}

function hole19Rounds(json: unknown, timeZone: string): AppRound[] {
  return parsed("Hole19", HOLE19, json).map(({ started_at, course, tee, scores }) => {
    const holes = inHoleOrder(scores, ({ hole }) => hole.sequence);
    return {
      date: dayOf(started_at, timeZone),
      course: course?.name,
      tee: tee?.name,
      scores: holes.map((one) => (one?.scratched ? "x" : one?.total_of_strokes)),
      pars: holes.map((one) => one?.hole.par),
      indexes: holes.map((one) => one?.hole.si),
    };
  });
}

/** Reads the file in which Garmin lists its courses' ids and names. Returns null for any other JSON. */
export function garminCourses(json: unknown): [string, string][] | null {
  return GARMIN_COURSES.safeParse(json).data?.data.flatMap((course) => Object.entries(course)) ?? null;
}

export function appRounds(
  app: App,
  json: unknown,
  timeZone: string,
  courses: ReadonlyMap<string, string>,
): AppRound[] {
  if (app === "Garmin") return garminRounds(json, timeZone, courses);
  return app === "Hole19" ? hole19Rounds(json, timeZone) : birdiesRounds(json, timeZone);
}
