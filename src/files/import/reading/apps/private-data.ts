// Cuts an app's export down to a table of rounds before it is stored, since it also holds an email address, friends and
// GPS positions.
import { Refusal } from "../../../../base/refusal.js";
import { bufferOf, decode, openingOf } from "../../../sheets/decode.js";
import { checkRows } from "../../../sheets/limits.js";
import { TABLE_FILE } from "../../../sheets/open-file.js";
import { checkSize, fileIn, isZip, listZip, zipOf } from "../../../sheets/packing.js";
import type { SourceFile } from "../../../sheets/sheet.js";
import { csvBytes } from "../../../sheets/write-csv.js";
import { type App, appOf, garminCourses, READERS } from "./rounds.js";

type Export = { app: App; json: unknown };

const OTHER_JSON =
  "The file is JSON, but not the rounds that 18Birdies, Garmin (Golf-SCORECARD.json) or Hole19 export. Save the scores as CSV, and send that.";

function isJson({ bytes }: SourceFile): boolean {
  const opening = openingOf(bytes, 400);
  return /^(\{\s*["}]|\[\s*[[{\]])/.test(opening) && !/^\{\s*"fairway"\s*:/.test(opening);
}

/** Parses a file that is a known app's export. JSON of any other kind is not parsed, and gives null. */
async function exportIn(file: SourceFile): Promise<Export | null> {
  const app = appOf(bufferOf(file.bytes).toString("latin1").replaceAll("\0", ""));
  if (!app) return null;
  checkSize(file);
  const text = await decode(file.bytes, new Set());
  try {
    return { app, json: JSON.parse(text) };
  } catch {
    throw new Refusal(`The file is JSON from ${app}, but is cut short or damaged. Export it again.`);
  }
}

/** Writes the rounds in an app's export as CSV, leaving out the columns that no round has. */
function tableOf({ app, json }: Export, timeZone: string, courses: Map<string, string>): Promise<Uint8Array> {
  const rounds = READERS[app](json, timeZone, courses);
  checkRows(rounds.length);
  const headings = Object.keys(rounds[0] ?? {}).filter((one) =>
    rounds.some((round) => (round[one] ?? null) !== null),
  );
  const rows = rounds.map((round) => headings.map((heading) => round[heading] ?? null));
  return csvBytes(headings, rows);
}

/** Repacks a zip with only its spreadsheets, and a CSV file of the rounds in each app's export. */
async function repacked(zipped: SourceFile, paths: string[], timeZone: string): Promise<SourceFile> {
  const courses = new Map<string, string>();
  const kept: SourceFile[] = [];
  const isCourses = (path: string): number => Number(/course/i.test(path));
  for (const path of paths.toSorted((a, b) => isCourses(b) - isCourses(a))) {
    if (TABLE_FILE.test(path)) kept.push(await fileIn(zipped.bytes, path));
    const found = /\.json$/i.test(path) && (await exportIn(await fileIn(zipped.bytes, path)));
    if (!found) continue;
    const names = garminCourses(found.json);
    for (const [id, name] of names ?? []) courses.set(id, name);
    if (!names) kept.push({ name: `${path}.csv`, bytes: await tableOf(found, timeZone, courses) });
  }
  if (kept.length === 0) throw new Refusal(OTHER_JSON.replace("The file is", "The zip holds"));
  return { name: zipped.name, bytes: await zipOf(kept) };
}

/** Replaces an app's JSON, alone or in a zip, with a table of its rounds. Any other file is returned as it is. */
export async function withoutPrivateData(file: SourceFile, timeZone: string): Promise<SourceFile> {
  checkSize(file);
  if (isZip(file.bytes)) {
    const { names, isWorkbook } = listZip(file.bytes);
    const hasJson = !isWorkbook && names.some((name) => /\.json$/i.test(name));
    return hasJson ? repacked(file, [...new Set(names)], timeZone) : file;
  }
  if (!isJson(file)) return file;
  const found = await exportIn(file);
  if (!found || garminCourses(found.json)) throw new Refusal(OTHER_JSON);
  return { name: file.name, bytes: await tableOf(found, timeZone, new Map()) };
}
