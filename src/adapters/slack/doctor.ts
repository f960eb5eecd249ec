// Checks of the app and its channels.
import { messageOf } from "../../base/refusal.js";
import { list } from "../../base/words.js";
import type { Obstacle } from "../../chat/adapter.js";
import { type Finding, fault, fine, type Stage } from "../../chat/doctor.js";
import { type Client, createClient, type Identity, type SlackOptions } from "./client.js";
import { OPTIONAL_EVENTS } from "./commands.js";
import { createDelivery } from "./delivery.js";
import { ARCHIVED, codeOf, deliveryError, INVITE_ME } from "./errors.js";
import { shareInThread } from "./files.js";
import { renderForm } from "./forms.js";
import { channelIdOf, channelOf, tsOf } from "./ids.js";
import { createSession } from "./session.js";
import { checkAppToken, identify, missingScopes, SetUpFault } from "./tokens.js";
import { renderWindow } from "./windows.js";

/** What stops the bot from working in a channel. Rejects when Slack could not say. */
async function inspect({ web }: Client, channelId: string): Promise<{ name: string; obstacle?: string }> {
  const id = channelOf(channelId);
  if (id.startsWith("D")) return { name: id, obstacle: "A league needs a channel, not a direct message." };
  try {
    const { channel } = await web.conversations.info({ channel: id });
    const name = `#${channel?.name ?? id}`;
    if (channel?.is_archived) return { name, obstacle: ARCHIVED };
    return channel?.is_member ? { name } : { name, obstacle: INVITE_ME };
  } catch (error) {
    const failed = deliveryError(error);
    if (failed.failure !== "barred") throw failed;
    return { name: id, obstacle: failed.message };
  }
}

export async function obstaclesIn(
  client: Client,
  identity: Identity,
  channelId: string,
): Promise<Obstacle[]> {
  const obstacle = await inspect(client, channelId).then(
    (channel) => channel.obstacle,
    () => undefined,
  );
  const lacking = missingScopes(identity).map(
    ({ text, fix }): Obstacle => ({ stops: "other", text: `${text} ${fix}` }),
  );
  return obstacle ? [{ stops: "posts", text: obstacle }, ...lacking] : lacking;
}

/** No call lists an app's tabs or events, but publishing to the bot's own Home tab fails if the app has none. */
async function checkManifest({ web }: Client, { botUserId }: Identity): Promise<Finding> {
  try {
    await web.views.publish({ user_id: botUserId, view: { type: "home", blocks: [] } });
    return fine("The Slack app has its Home tab.");
  } catch (error) {
    const events = `the events ${list(OPTIONAL_EVENTS)}`;
    return {
      ok: false,
      advisory: true,
      text:
        codeOf(error) === "not_enabled"
          ? `The Slack app has no Home tab. If it is from an earlier manifest, it also lacks ${events}, and a private channel that is shared with another organisation loses its league.`
          : `Slack did not say whether the app has its Home tab and ${events}.`,
      fix: "Run fairway manifest, and paste its output under App Manifest in the app's settings.",
    };
  }
}

async function checkChannel(client: Client, channelId: string): Promise<Finding> {
  try {
    const { name, obstacle } = await inspect(client, channelId);
    if (obstacle) return fault(`The bot cannot work in Slack channel ${name}.`, obstacle);
    return fine(`The bot is in Slack channel ${name}.`);
  } catch (error) {
    const text = `Slack channel ${channelOf(channelId)} could not be checked. ${deliveryError(error).message}`;
    return fault(text, "Try again in a minute.");
  }
}

async function checkBot(client: Client, channelIds: readonly string[]): Promise<Finding[]> {
  const identity = await identify(client);
  const missing = missingScopes(identity);
  const findings: Finding[] = [fine(`SLACK_BOT_TOKEN works, in ${identity.teamName}.`), ...missing];
  if (identity.scopes && missing.length === 0) findings.push(fine("The Slack app has its scopes."));
  findings.push(await checkManifest(client, identity));
  for (const channelId of channelIds) findings.push(await checkChannel(client, channelId));
  return findings;
}

export async function checkSlack(options: SlackOptions, channelIds: string[]): Promise<Finding[]> {
  const client = createClient(options);
  const asFinding = (error: unknown): Finding[] => {
    if (error instanceof SetUpFault) return [error.finding];
    return [fault(messageOf(error), "Check the network and try again.")];
  };
  const app = await checkAppToken(client).then(() => [fine("SLACK_APP_TOKEN works.")], asFinding);
  return [...app, ...(await checkBot(client, channelIds).catch(asFinding))];
}

/** @param channel The channel's id, either with its workspace as the core stores it, or bare as Slack shows it. */
export async function slackStage(options: SlackOptions, channel: string): Promise<Stage> {
  const client = createClient(options);
  const session = createSession(client, await identify(client));
  const delivery = createDelivery(() => session);
  const shared: string[] = [];
  return {
    ...delivery,
    // The running bot only logs a file that is refused, where a rehearsal must report it.
    async post(place, page, sending) {
      const { file } = page;
      if (!file || file.alt) return delivery.post(place, page, sending);
      const id = await delivery.post(place, { ...page, file: undefined }, sending);
      try {
        const fileId = await shareInThread(session, channelOf(id), tsOf(id), file);
        if (fileId) shared.push(fileId);
        return id;
      } catch (error) {
        await delivery.remove(place, id);
        throw deliveryError(error);
      }
    },
    platform: "slack",
    ownId: async () => session.identity.botUserId,
    refusedTable: () => session.tableRefusedAt > 0,
    async checkWindows(form, page) {
      for (const view of [renderForm(form, "{}"), renderWindow(session, [page], "{}")])
        await client.web.blocks.validate({ view }).catch((error: unknown) => {
          throw deliveryError(error);
        });
    },
    channelId: channel.includes(":") ? channel : channelIdOf(session.identity.team, channel),
    async clearUp() {
      for (const file of [...session.pictures.values(), ...shared]) await client.web.files.delete({ file });
      return undefined;
    },
  };
}
