import { LRUCache } from "lru-cache";
import type { Client, Identity } from "./client.js";
import { createPeople, type People } from "./people.js";

const PICTURES_KEPT = 200;

/** What a started adapter works with. */
export interface Session extends Client {
  identity: Identity;
  people: People;
  /** The ids of the latest pictures uploaded, by a digest of their bytes. */
  pictures: LRUCache<string, string>;
  /** When Slack last refused a table block, in epoch milliseconds, or 0. */
  tableRefusedAt: number;
}

export function createSession(client: Client, identity: Identity): Session {
  const pictures = new LRUCache<string, string>({ max: PICTURES_KEPT });
  return { ...client, identity, people: createPeople(client, identity.team), pictures, tableRefusedAt: 0 };
}
