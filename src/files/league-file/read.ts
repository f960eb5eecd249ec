// Reads a league's file. Anybody may have edited it, so all of it is checked before any of it is used.
import type { z } from "zod";
import { paced } from "../../base/paced.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { checkNewcomers } from "../import/planning/match-players.js";
import { decode } from "../sheets/decode.js";
import { type Checks, recordChecks } from "./checks.js";
import { type Archive, END, HEADER, type Kind, RECORDS, type Records, VERSION } from "./format.js";

const SCHEMAS: { [K in Kind]: z.ZodType<Records[K]> } = RECORDS;
/** The largest week is far shorter, and a longer line would hold up the event loop. */
const LONGEST_LINE = 2_000_000;

/** Also when an editor has saved it with a byte-order mark, or as UTF-16. */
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

function parsed<T>(schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [issue] = error.issues;
  throw new Refusal(`${issue?.path.length ? `${quote(issue.path.join("."))}: ` : ""}${issue?.message}.`);
}

function isKind(key: string): key is Kind {
  return Object.hasOwn(RECORDS, key);
}

function add<K extends Kind>(archive: Archive, checks: Checks, kind: K, value: unknown): void {
  const record = parsed(SCHEMAS[kind], value);
  checks[kind](record);
  archive[kind].push(record);
}

export async function readArchive(bytes: Uint8Array): Promise<Archive> {
  const archive: Archive = {
    league: [],
    tee: [],
    player: [],
    wish: [],
    sub: [],
    side: [],
    night: [],
    round: [],
    season: [],
    week: [],
    fuller: [],
    withdrawal: [],
    answer: [],
    change: [],
  };
  const checks = recordChecks(archive);
  let version = 0;
  let ended = false;
  let number = 0;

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
    if (!isKind(kind) || another) throw new Refusal("It is no kind of record that I know.");
    add(archive, checks, kind, record);
  }

  await paced((await decode(bytes, new Set())).matchAll(/[^\n]*\n?/g), ([line]) => {
    number++;
    try {
      if (line.trim() !== "") readLine(line.trim());
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(
        `The league's file is damaged at line ${number}. ${error.message} Export it again, and send it unchanged.`,
      );
    }
    if (version > VERSION) {
      throw new Refusal(
        "That league was exported by a newer Fairway. Whoever hosts this bot must upgrade it first.",
      );
    }
  });
  if (!ended || archive.league.length === 0 || archive.season.length === 0) {
    throw new Refusal("The league's file is incomplete. Export it again, and send it unchanged.");
  }
  checkNewcomers(archive.player, "player");
  checkNewcomers(archive.tee, "tee");
  checkNewcomers(archive.season, "season");
  checkNewcomers(archive.week, "week");
  return archive;
}
