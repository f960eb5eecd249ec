import Database from "better-sqlite3";

const DAMAGED =
  "The database file is damaged, or is not a database. Nothing was changed. Bring back a copy from the backups folder beside it with: fairway restore FILE";

const EXPLANATIONS: [RegExp, string][] = [
  [
    /^SQLITE_FULL|^ENOSPC/,
    "The server's disk is full, so nothing was saved. Whoever hosts the bot must free some space.",
  ],
  [
    /^SQLITE_IOERR/,
    "The server's disk refused a write and may be full, so nothing was saved. Whoever hosts the bot must check it.",
  ],
  [/^SQLITE_(CORRUPT|NOTADB)/, DAMAGED],
  [/^SQLITE_BUSY/, "Another program is holding the database, so nothing was saved. Try again in a moment."],
  [
    /^SQLITE_(READONLY|CANTOPEN|PERM)/,
    "The database cannot be opened for writing. Check that the path names a file, and that the bot's user may write to its folder.",
  ],
];

/** A fault of the disk or the file in plain words; undefined for any other error. */
export function explainStorageFault(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const code = "code" in error ? String(error.code) : "";
  return EXPLANATIONS.find(([pattern]) => pattern.test(code))?.[1] ?? explainStorageFault(error.cause);
}

export function checkIntact(sqlite: Database.Database): void {
  const verdict = sqlite.pragma("quick_check(1)", { simple: true });
  if (verdict !== "ok") throw new Database.SqliteError(String(verdict), "SQLITE_CORRUPT");
}
