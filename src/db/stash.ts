import { createHash } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Stash } from "../chat/action-id.js";
import type { Db } from "./db.js";
import { stashes } from "./schema/index.js";

/** A stash is keyed by its content, so a post that has not changed keeps its buttons' ids. */
export function stashIn(db: Db): Stash {
  return {
    put(text) {
      const key = createHash("sha256").update(text).digest("base64url").slice(0, 22);
      db.insert(stashes)
        .values({ key, text, createdAt: Date.now() })
        .onConflictDoUpdate({ target: stashes.key, set: { createdAt: Date.now() } })
        .run();
      return key;
    },
    get: (key) => db.select().from(stashes).where(eq(stashes.key, key)).get()?.text,
  };
}
