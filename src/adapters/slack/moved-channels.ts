// A private channel whose id starts with G gets a new id when it is shared with another organisation.
import type { Host } from "../../chat/adapter.js";
import { codeOf, deliveryError } from "./errors.js";
import { channelIdOf, channelOf } from "./ids.js";
import type { Session } from "./session.js";

/** Tells the core that a channel has a new id. Both ids are Slack's own. */
export function followChannel({ identity }: Session, host: Host, from: string, to: string): void {
  const channelId = channelIdOf(identity.team, from);
  host.channelMoved(channelId, (id) => id.replace(channelId, channelIdOf(identity.team, to)));
}

/** Finds the leagues' channels that were given a new id while no events could arrive. Never rejects. */
export async function followMovedChannels(session: Session, host: Host): Promise<void> {
  const idNow = (channel: string): Promise<string | undefined> =>
    session.web.conversations.info({ channel }).then(
      (answer) => answer.channel?.id,
      (error: unknown) => {
        if (codeOf(error) === "channel_not_found") return undefined;
        throw error;
      },
    );
  try {
    for (const old of host
      .channels()
      .map(channelOf)
      .filter((id) => id.startsWith("G"))) {
      // Slack may answer to the old id with the new one. Otherwise its documentation has the G become a C.
      const id = (await idNow(old)) ?? (await idNow(old.replace("G", "C")));
      if (id && id !== old) followChannel(session, host, old, id);
    }
  } catch (error) {
    session.log.warn(
      {},
      `Could not check the ids of private Slack channels. ${deliveryError(error).message}`,
    );
  }
}
