// Reads a league file. Anybody may have edited the file, so all of it is checked before any of it is used.
import type { z } from "zod";
import { paced } from "../../base/paced.js";
import { orRefusal, Refusal } from "../../base/refusal.js";
import { parsed } from "../../db/schema/values.js";
import { checkNewcomers } from "../import/planning/match-players.js";
import { decode } from "../sheets/decode.js";
import { checksOf } from "./checks.js";
import {
  type Archive,
  END,
  emptyArchive,
  HEADER,
  OTHER_LINES,
  rowsOf,
  TABLES_IN_FILE,
  VERSION,
} from "./format.js";
import { addOlderLine } from "./older.js";

/**
 * The most characters in one line of a league file. No real line comes near this, and parsing a longer one
 * would block the event loop.
 */
const LONGEST_LINE = 2_000_000;

/** Whether the bytes are a league's file, also when an editor has saved it with a byte-order mark, or as UTF-16. */
export function isArchive(bytes: Uint8Array): boolean {
  return /^\W*"fairway"\s*:/.test(Buffer.from(bytes.subarray(0, 64)).toString("latin1").replaceAll("\0", ""));
}

function jsonOf(line: string): unknown {
  if (line.length > LONGEST_LINE) throw new Refusal("The line is too long.");
  try {
    return JSON.parse(line);
  } catch {
    throw new Refusal("It is not JSON.");
  }
}

/** Runs `work`, and rewords any refusal from it to say that the league file is damaged at this line. */
function atLine(number: number | undefined, work: () => void): void {
  const outcome = orRefusal(work);
  if (outcome instanceof Refusal)
    throw new Refusal(
      `The league's file is damaged at line ${number}. ${outcome.message} Export it again, and send it unchanged.`,
    );
}

export async function readArchive(bytes: Uint8Array): Promise<Archive> {
  const archive = emptyArchive();
  const into = <T>(list: T[], line: z.ZodType<T>) => ({
    add: (value: unknown) => list.push(parsed(line, value)),
    lineNumbers: [] as number[],
  });
  const kinds = new Map([
    ["league", into(archive.league, OTHER_LINES.league)],
    ["card", into(archive.card, OTHER_LINES.card)],
    ["answer", into(archive.answer, OTHER_LINES.answer)],
    ...TABLES_IN_FILE.map(
      ({ table, kind, line }) => [kind, into(rowsOf(archive, table.schema), line)] as const,
    ),
  ]);
  let version = 0;
  let ended = false;
  let lineNumber = 0;

  function add(kind: string, value: unknown): number {
    const known = kinds.get(kind);
    if (!known) throw new Refusal("It is no kind of record that I know, and may be from a newer Fairway.");
    known.lineNumbers.push(lineNumber);
    return known.add(value);
  }

  function readLine(line: string): void {
    if (ended) throw new Refusal("It comes after the end.");
    ended = line === END;
    if (ended) return;
    const value = jsonOf(line);
    if (version === 0) {
      version = parsed(HEADER, value).version;
      return;
    }
    const [[kind, record] = [""], another] = Object.entries(value ?? {});
    if (another) throw new Refusal("It has more than one record.");
    if (version < 3) addOlderLine(archive, kind, record, add);
    else add(kind, record);
  }

  await paced((await decode(bytes, new Set())).matchAll(/[^\n]*\n?/g), ([line]) => {
    lineNumber++;
    if (line.trim() !== "") atLine(lineNumber, () => readLine(line.trim()));
    if (version > VERSION) {
      throw new Refusal(
        "That league was exported by a newer Fairway. Whoever hosts this bot must upgrade it first.",
      );
    }
  });
  if (!ended || archive.league.length === 0 || archive.season.length === 0) {
    throw new Refusal("The league's file is incomplete. Export it again, and send it unchanged.");
  }
  for (const kind of ["player", "tee", "season", "week"] as const) checkNewcomers(archive[kind], kind);
  await paced(checksOf(archive), ([kind, number, check]) =>
    atLine(kinds.get(kind)?.lineNumbers[number - 1], check),
  );
  return archive;
}
