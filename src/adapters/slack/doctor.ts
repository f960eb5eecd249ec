// Checks of the set-up, by the Web API alone: a second socket would steal a running bot's events.
import { messageOf, Refusal } from "../../base/refusal.js";
import type { Finding } from "../../chat/adapter.js";
import { type Client, createClient, type Identity, type SlackOptions } from "./client.js";
import { SCOPES } from "./commands.js";
import { ADD_SCOPE, ARCHIVED, codeOf, deliveryError, INVITE_ME } from "./errors.js";
import { channelOf } from "./ids.js";

const BOT_TOKEN_FIX =
  "Copy the Bot User OAuth Token (xoxb-) from OAuth & Permissions in the app's settings at api.slack.com/apps.";
const APP_TOKEN_FIX =
  "Under Basic Information in the app's settings, make an app-level token (xapp-) with connections:write.";

class SetUpFault extends Refusal {
  constructor(readonly finding: Required<Finding>) {
    super(`${finding.text} ${finding.fix}`);
  }
}

/** An outage is no fault of set-up, so that a start is tried again. */
function tokenFault(setting: string, fix: string, error: unknown): Error {
  const { failure, message } = deliveryError(error);
  if (failure === "unsure" || failure === "busy")
    return new Error(`${setting} could not be checked. ${message}`);
  return new SetUpFault({ ok: false, text: `Slack refuses ${setting} (${codeOf(error)}).`, fix });
}

export async function identify({ web }: Client): Promise<Identity> {
  const auth = await web.auth.test().catch((error: unknown) => {
    throw tokenFault("SLACK_BOT_TOKEN", BOT_TOKEN_FIX, error);
  });
  const team = auth.team_id ?? auth.enterprise_id;
  if (!team || !auth.bot_id || !auth.user_id) {
    throw new SetUpFault({ ok: false, text: "SLACK_BOT_TOKEN is not a bot's token.", fix: BOT_TOKEN_FIX });
  }
  const scopes = auth.response_metadata?.scopes;
  return { team, teamName: auth.team ?? team, botId: auth.bot_id, botUserId: auth.user_id, scopes };
}

/** Asks for a socket's address, and leaves it unused. */
export async function checkAppToken({ web, appToken }: Client): Promise<void> {
  await web.apps.connections.open({ token: appToken }).catch((error: unknown) => {
    throw tokenFault("SLACK_APP_TOKEN", APP_TOKEN_FIX, error);
  });
}

export function missingScopes({ scopes }: Identity): Required<Finding>[] {
  return Object.entries(SCOPES)
    .filter(([scope]) => scopes && !scopes.includes(scope))
    .map(([scope, use]) => ({
      ok: false,
      text: `Without the ${scope} scope I cannot ${use}.`,
      fix: ADD_SCOPE,
    }));
}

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
    const fault = deliveryError(error);
    if (fault.failure !== "barred") throw fault;
    return { name: id, obstacle: fault.message };
  }
}

export async function obstaclesIn(client: Client, identity: Identity, channelId: string): Promise<string[]> {
  const obstacle = await inspect(client, channelId).then(
    (channel) => channel.obstacle,
    () => undefined,
  );
  return [
    ...(obstacle ? [obstacle] : []),
    ...missingScopes(identity).map(({ text, fix }) => `${text} ${fix}`),
  ];
}

async function checkChannel(client: Client, channelId: string): Promise<Finding> {
  try {
    const { name, obstacle } = await inspect(client, channelId);
    if (obstacle) return { ok: false, text: `The bot cannot work in Slack channel ${name}.`, fix: obstacle };
    return { ok: true, text: `The bot is in Slack channel ${name}.` };
  } catch (error) {
    const text = `Slack channel ${channelOf(channelId)} could not be checked. ${deliveryError(error).message}`;
    return { ok: false, text, fix: "Try again in a minute." };
  }
}

async function checkBot(client: Client, channelIds: readonly string[]): Promise<Finding[]> {
  const identity = await identify(client);
  const missing = missingScopes(identity);
  const findings: Finding[] = [
    { ok: true, text: `SLACK_BOT_TOKEN works, in ${identity.teamName}.` },
    ...missing,
  ];
  if (identity.scopes && missing.length === 0)
    findings.push({ ok: true, text: "The Slack app has its scopes." });
  for (const channelId of channelIds) findings.push(await checkChannel(client, channelId));
  return findings;
}

export async function checkSlack(options: SlackOptions, channelIds: string[]): Promise<Finding[]> {
  const client = createClient(options);
  const asFinding = (error: unknown): Finding[] => {
    if (error instanceof SetUpFault) return [error.finding];
    return [{ ok: false, text: messageOf(error), fix: "Check the network and try again." }];
  };
  const app = await checkAppToken(client).then(
    () => [{ ok: true, text: "SLACK_APP_TOKEN works." }],
    asFinding,
  );
  return [...app, ...(await checkBot(client, channelIds).catch(asFinding))];
}
