// Keeps the database row that follows an uploaded file from its preview, through its import, to its undoing.

import { createHash } from "node:crypto";
import { and, desc, eq, notInArray } from "drizzle-orm";
import { asName } from "../../../base/names.js";
import { Refusal } from "../../../base/refusal.js";
import { type Db, transact } from "../../../db/db.js";
import { findRow, updateRows } from "../../../db/rows.js";
import { imports } from "../../../db/schema/index.js";
import type { League } from "../../../league/league.js";
import type { SourceFile } from "../../sheets/sheet.js";

type Upload = typeof imports.$inferSelect;

/** A league keeps only this many previews, since each holds a file of up to 10 MB until it expires. */
const PREVIEWS_KEPT = 10;
const FILE_NAME_LENGTH = 200;

export function digestOf(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("base64url");
}

/** Stores a file so that the buttons of its preview can read it again, and returns the upload's id. */
export function keepUpload({ db, id: leagueId, now }: League, { name, bytes }: SourceFile): number {
  return transact(db, () => {
    const waiting = and(eq(imports.leagueId, leagueId), eq(imports.state, "previewed"));
    const newest = db.select({ id: imports.id }).from(imports).where(waiting).orderBy(desc(imports.id));
    db.delete(imports)
      .where(and(waiting, notInArray(imports.id, newest.limit(PREVIEWS_KEPT - 1))))
      .run();
    const file = {
      fileName: name.slice(-FILE_NAME_LENGTH),
      bytes: Buffer.from(bytes),
      digest: digestOf(bytes),
    };
    return db
      .insert(imports)
      .values({ ...file, leagueId, state: "previewed", createdAt: now })
      .returning({ id: imports.id })
      .get().id;
  });
}

export function findUpload({ db, id: leagueId }: League, id: number): Upload {
  const upload = findRow(db, imports, { leagueId, id });
  if (!upload) throw new Refusal("That preview has expired. Send the file again.", "import");
  return upload;
}

/** Returns an upload's file. Refuses an upload that has been imported since its preview. */
export function fileOf({ fileName: name, bytes, state }: Upload): SourceFile {
  if (state === "previewed" && bytes) return { name, bytes };
  const outcome = state === "done" ? "has been imported already." : "was imported and undone. Send it again.";
  throw new Refusal(`${asName(name)} ${outcome}`, "import");
}

/** Lists a league's imports that are done and have not been undone, the oldest first. */
export function doneImports({ db, id }: League): Pick<Upload, "digest" | "replaced">[] {
  const isDone = and(eq(imports.leagueId, id), eq(imports.state, "done"));
  const columns = { digest: imports.digest, replaced: imports.replaced };
  return db.select(columns).from(imports).where(isDone).orderBy(imports.id).all();
}

export function updateUpload(db: Db, id: number, changes: Partial<Upload>): void {
  updateRows(db, imports, { id }, changes);
}
