import { webApi } from "@slack/bolt";
import { messageOf } from "../../base/refusal.js";
import { DeliveryError } from "../../chat/adapter.js";

export const INVITE_ME = "I am not in this channel. Invite me: type /invite and pick me from the list.";
export const ARCHIVED = "This channel is archived. Unarchive it, or run the league in another.";
export const ADD_SCOPE = "Add it under OAuth & Permissions in the app's settings, then reinstall the app.";

const TOKEN_REFUSED = "Slack no longer accepts my token. Reinstall the app and set SLACK_BOT_TOKEN again.";
const POSTING_RESTRICTED =
  "I may not post here. A Slack admin can change this channel's posting permissions.";

const THREAD_LOCKED = "This thread is locked. A Slack admin can unlock it.";

const BARRED = new Map([
  ["not_in_channel", INVITE_ME],
  // Slack says that a private channel does not exist until the bot is invited to it.
  ["channel_not_found", INVITE_ME],
  ["is_archived", ARCHIVED],
  ["restricted_action", POSTING_RESTRICTED],
  ["restricted_action_read_only_channel", POSTING_RESTRICTED],
  ["restricted_action_thread_only_channel", POSTING_RESTRICTED],
  ["restricted_action_non_threadable_channel", POSTING_RESTRICTED],
  ["posting_to_channel_denied", POSTING_RESTRICTED],
  ["posting_to_general_channel_denied", POSTING_RESTRICTED],
  ["restricted_action_thread_locked", THREAD_LOCKED],
  ["thread_locked", THREAD_LOCKED],
  ["is_inactive", "This channel is frozen, archived or deleted. A Slack admin can say which."],
  [
    "accesslimited",
    "This workspace takes calls only from certain networks. Ask a Slack admin to allow the host's address.",
  ],
  [
    "message_limit_exceeded",
    "The workspace is over Slack's limit on messages. Posts go out when Slack lifts it.",
  ],
  ...["file_uploads_disabled", "file_upload_size_restricted", "storage_limit_reached"].map(
    (code) => [code, `This workspace takes no more files (${code}). Ask a Slack admin.`] as const,
  ),
  ["messages_tab_disabled", "Switch on the Messages tab under App Home in the app's settings."],
  ["not_allowed_token_type", "Slack does not allow this with my kind of token. Use the bot token (xoxb-)."],
  ...[
    "access_denied",
    "no_access",
    "no_permission",
    "app_access_restricted",
    "ekm_access_denied",
    "team_access_not_granted",
  ].map((code) => [code, `This workspace's rules stop me (${code}). Ask a Slack admin.`] as const),
  ...["not_authed", "invalid_auth", "token_revoked", "token_expired", "account_inactive"].map(
    (code) => [code, TOKEN_REFUSED] as const,
  ),
]);

/** A message that can never be edited or answered again is as good as gone: the core posts a new one. */
const GONE =
  /^(message_not_found|thread_not_found|cant_update_message|edit_window_closed|cannot_reply_to_message)$/;
const BUSY = /^rate_?limited$/;
/** Passing faults of Slack's own. Slack warns that a call which meets one may still have taken effect. */
const UNSURE =
  /^(internal_error|fatal_error|service_unavailable|request_timeout|team_added_to_org|org_login_required|external_channel_migrating|update_failed|unknown_error)$/;

/** Slack's own name for what went wrong, when it answered at all. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof webApi.WebAPIPlatformError ? error.data.error : undefined;
}

export function withoutTokens(text: string): string {
  return text.replace(/\b(xox[a-z]|xapp)[-.][\w.-]+/g, "[token]");
}

export function deliveryError(error: unknown): DeliveryError {
  if (error instanceof DeliveryError) return error;
  const busy = (seconds = 1): DeliveryError =>
    new DeliveryError("busy", "Slack asked me to slow down.", seconds * 1000);
  if (error instanceof webApi.WebAPIRateLimitedError) return busy(error.retryAfter);
  if (!(error instanceof webApi.WebAPIPlatformError)) {
    return new DeliveryError("unsure", `Slack did not answer properly: ${withoutTokens(messageOf(error))}`);
  }
  const { data } = error;
  const code = data.error;
  if (code === "missing_scope") {
    const scope = "needed" in data ? `the ${data.needed} scope` : "a scope";
    return new DeliveryError("barred", `I lack ${scope}. ${ADD_SCOPE}`);
  }
  const fix = BARRED.get(code);
  if (fix) return new DeliveryError("barred", fix);
  if (BUSY.test(code)) return busy(data.response_metadata?.retryAfter);
  if (GONE.test(code)) return new DeliveryError("gone", "That message is no longer there.");
  if (UNSURE.test(code)) return new DeliveryError("unsure", `Slack had a fault (${code}).`);
  return new DeliveryError("rejected", `Slack refused it (${code}).`);
}

/** Waits for a call, and counts a refusal with one of `codes` as success, since there was nothing left to do. */
export async function unlessAlready(codes: readonly string[], call: Promise<unknown>): Promise<void> {
  try {
    await call;
  } catch (error) {
    if (!codes.includes(codeOf(error) ?? "")) throw error;
  }
}
