import type { Client, Identity } from "./client.js";
import { createPeople, type People } from "./people.js";

/** What a started adapter works with. */
export interface Session extends Client {
  identity: Identity;
  people: People;
  /** The ids of the latest pictures uploaded, by a digest of their bytes. */
  pictures: Map<string, string>;
  /** When Slack last refused a table block, in epoch milliseconds, or 0. */
  tableRefusedAt: number;
}

export function createSession(client: Client, identity: Identity): Session {
  return {
    ...client,
    identity,
    people: createPeople(client, identity.team),
    pictures: new Map(),
    tableRefusedAt: 0,
  };
}
