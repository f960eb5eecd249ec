// Checks the two tokens. Only the Web API is used, because a second socket would steal a running bot's events.
import { Refusal } from "../../base/refusal.js";
import { type Finding, fault } from "../../chat/doctor.js";
import { type Client, createWebClient, type Identity } from "./client.js";
import { SCOPES } from "./commands.js";
import { ADD_SCOPE, codeOf, deliveryError } from "./errors.js";

const BOT_TOKEN_FIX =
  "Copy the Bot User OAuth Token (xoxb-) from OAuth & Permissions in the app's settings at api.slack.com/apps.";
const APP_TOKEN_FIX =
  "Under Basic Information in the app's settings, make an app-level token (xapp-) with connections:write.";

type Fault = Finding & { fix: string };

export class SetUpFault extends Refusal {
  constructor(readonly finding: Fault) {
    super(`${finding.text} ${finding.fix}`);
  }
}

/** Why a token could not be used. An outage is not reported as a fault of set-up, so that the start is tried again. */
function tokenFault(setting: string, fix: string, error: unknown): Error {
  const { failure, message } = deliveryError(error);
  if (failure === "unsure" || failure === "busy")
    return new Error(`${setting} could not be checked. ${message}`);
  return new SetUpFault(fault(`Slack refuses ${setting} (${codeOf(error)}).`, fix));
}

export async function identify({ web }: Client): Promise<Identity> {
  const auth = await web.auth.test().catch((error: unknown) => {
    throw tokenFault("SLACK_BOT_TOKEN", BOT_TOKEN_FIX, error);
  });
  const team = auth.team_id ?? auth.enterprise_id;
  if (!team || !auth.bot_id || !auth.user_id) {
    throw new SetUpFault(fault("SLACK_BOT_TOKEN is not a bot's token.", BOT_TOKEN_FIX));
  }
  const scopes = auth.response_metadata?.scopes;
  return {
    team,
    teamName: auth.team ?? team,
    url: auth.url,
    botId: auth.bot_id,
    botUserId: auth.user_id,
    scopes,
  };
}

/** Asks for a socket's address, and leaves it unused. Slack takes this token only in the header, so it needs its own client. */
export async function checkAppToken(client: Client): Promise<void> {
  await createWebClient(client, client.appToken)
    .apps.connections.open()
    .catch((error: unknown) => {
      throw tokenFault("SLACK_APP_TOKEN", APP_TOKEN_FIX, error);
    });
}

export function missingScopes({ scopes }: Identity): Fault[] {
  return Object.entries(SCOPES)
    .filter(([scope]) => scopes && !scopes.includes(scope))
    .map(([scope, use]) => fault(`Without the ${scope} scope I cannot ${use}.`, ADD_SCOPE));
}
