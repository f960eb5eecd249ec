import type { Log } from "../base/log.js";
import type { Adapter } from "../chat/adapter.js";
import type { Platform } from "../chat/message.js";
import type { Db } from "../db/db.js";

/** What the running bot is made of. */
export interface Runtime {
  db: Db;
  log: Log;
  /** The leagues' clock, which the terminal and the tests set. Retries go by the real one. */
  now(): number;
  /** How long a call may go on failing before organisers are told, if not a minute. */
  patienceMs?: number;
  adapters: ReadonlyMap<Platform, Adapter>;
}
