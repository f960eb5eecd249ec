import type { Client, Identity } from "./client.js";
import type { People } from "./people.js";

/** What a started adapter works with. */
export interface Session extends Client {
  identity: Identity;
  people: People;
}
