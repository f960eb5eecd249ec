import { createHash } from "node:crypto";
import type { Stash } from "../chat/action-id.js";
import type { Db } from "./db.js";
import { findRow, insertOrUpdate } from "./rows.js";
import { stashes } from "./schema/index.js";

/** A stash is keyed by its content, so a post that has not changed keeps its buttons' ids. */
export function stashIn(db: Db): Stash {
  return {
    put(text) {
      const key = createHash("sha256").update(text).digest("base64url").slice(0, 22);
      insertOrUpdate(db, stashes, { key, text, createdAt: Date.now() });
      return key;
    },
    get: (key) => findRow(db, stashes, { key })?.text,
  };
}
