// No payload says who is an admin or gives a real name, so both come from users.info.
import { type DeliveryError, failedAs, type User } from "../../chat/adapter.js";
import type { Client } from "./client.js";
import { deliveryError } from "./errors.js";

export interface People {
  /** The person, if Slack described them recently enough to decide whether they are an admin. */
  cached(id: string): User | undefined;
  /** The person as known without a network call, and never as an admin. `handle` stands in for an unknown name. */
  guess(id: string, handle?: string): User;
  /** Asks Slack about the person, and never rejects. If Slack will not say, this gives what `guess` gives. */
  lookUp(id: string, handle?: string): Promise<User>;
  /** Whether the person is an admin. Rejects if Slack may yet answer, and is false if it never will. */
  isAdmin(id: string): Promise<boolean>;
  /** The person's name, if Slack has ever given it. */
  knownName(id: string): string | undefined;
  /** The person's name, however long ago Slack gave it, so that only their first score waits for a look-up. */
  nameOf(id: string): Promise<string>;
}

const FRESH_MS = 5 * 60_000;

export function createPeople({ web, log }: Client, team: string): People {
  const seen = new Map<string, { user: User; at: number }>();
  const asking = new Map<string, Promise<DeliveryError | null>>();

  /** Asks Slack about a person and remembers the answer. Gives the fault, if there was one. */
  async function ask(id: string): Promise<DeliveryError | null> {
    try {
      const { user } = await web.users.info({ user: id });
      const name =
        user?.real_name || user?.profile?.real_name || user?.profile?.display_name || user?.name || id;
      // A shared channel brings in people whose flags are about their own workspace.
      // In an Enterprise Grid, team_id is any one of a person's workspaces, or missing.
      const ours = user?.team_id === team || user?.enterprise_user?.teams?.includes(team) === true;
      const admin = ours && Boolean(user?.is_admin || user?.is_owner || user?.is_primary_owner);
      seen.set(id, { user: { id, name, admin, maySetUp: true, zone: user?.tz }, at: Date.now() });
      return null;
    } catch (error) {
      const fault = deliveryError(error);
      log.warn({ user: id }, `Could not look up a Slack user. ${fault.message}`);
      return fault;
    } finally {
      asking.delete(id);
    }
  }

  function cached(id: string): User | undefined {
    const entry = seen.get(id);
    return entry && Date.now() - entry.at < FRESH_MS ? entry.user : undefined;
  }

  function guess(id: string, handle = id): User {
    return { id, name: seen.get(id)?.user.name ?? handle, admin: false, maySetUp: true };
  }

  function refresh(id: string): Promise<DeliveryError | null> | undefined {
    if (!cached(id) && !asking.has(id)) asking.set(id, ask(id));
    return asking.get(id);
  }

  async function lookUp(id: string, handle?: string): Promise<User> {
    await refresh(id);
    return cached(id) ?? guess(id, handle);
  }

  async function isAdmin(id: string): Promise<boolean> {
    const fault = await refresh(id);
    if (failedAs(fault, "busy", "unsure")) throw fault;
    return cached(id)?.admin ?? false;
  }

  return {
    cached,
    guess,
    lookUp,
    isAdmin,
    knownName: (id) => seen.get(id)?.user.name,
    nameOf: async (id) => (seen.get(id)?.user ?? (await lookUp(id))).name,
  };
}
