import { RESTJSONErrorCodes as Code, DiscordAPIError, RateLimitError } from "discord.js";
import { messageOf } from "../../base/refusal.js";
import { blamingFile, DeliveryError } from "../../chat/adapter.js";
import type { Place } from "../../chat/message.js";
import { FIX_TOKEN } from "./application.js";
import { howToAllow, missingPermissions } from "./permissions.js";

/** How long to wait after a limit that Discord reports without saying how long it lasts. */
const UNSTATED_WAIT_MS = 5000;

/** Discord's error code for a server whose uploads are limited. The SDK has no name for it. */
const UPLOADS_LIMITED = 400_001;

export const ATTACH_FILES = "Attach Files";

export function hasCode(error: unknown, ...codes: number[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}

/** Whether an interaction is too old or has had its first response, so that no second try can be taken. */
export function isSpentInteraction(error: unknown): boolean {
  return hasCode(error, Code.UnknownInteraction, Code.InteractionHasAlreadyBeenAcknowledged);
}

/** After one 401 the SDK forgets the token, and later calls fail before they are sent. */
export function isBadToken(error: unknown): boolean {
  if (error instanceof DiscordAPIError) return error.status === 401;
  return messageOf(error).startsWith("Expected token to be set");
}

/** @param needs The permissions that the failed call takes. */
export function toDeliveryError(error: unknown, place: Place, needs: readonly string[]): DeliveryError {
  const fault = classify(error, place, needs);
  const mayBeFile = fault.failure === "rejected" || hasCode(error, UPLOADS_LIMITED, Code.MissingPermissions);
  return mayBeFile && needs.includes(ATTACH_FILES) ? blamingFile(fault) : fault;
}

function classify(error: unknown, place: Place, needs: readonly string[]): DeliveryError {
  if (error instanceof DeliveryError) return error;
  if (error instanceof RateLimitError) {
    return new DeliveryError("busy", "Discord asked the bot to slow down.", Math.ceil(error.retryAfter));
  }
  if (isBadToken(error)) return new DeliveryError("barred", `Discord refused the bot's token. ${FIX_TOKEN}`);
  if (!(error instanceof DiscordAPIError)) {
    return new DeliveryError("unsure", `Discord did not answer properly: ${messageOf(error)}`);
  }
  switch (error.code) {
    case Code.UnknownMessage:
      return new DeliveryError("gone", "The message has been deleted.");
    case Code.UnknownChannel:
      return place.threadId
        ? new DeliveryError("gone", "The thread has been deleted.")
        : new DeliveryError("barred", "The league's Discord channel has been deleted.");
    // Every call fails alike in a hidden channel. The words do not depend on the call, so that organisers are told only
    // once.
    case Code.MissingAccess:
      return new DeliveryError(
        "barred",
        `The bot has no access to the league's Discord channel. ${howToAllow(missingPermissions(0n))}`,
      );
    case Code.MissingPermissions:
    case Code.CannotReplyWithoutPermissionToReadMessageHistory:
      return new DeliveryError(
        "barred",
        `The bot lacks a permission in the league's Discord channel. ${howToAllow(["View Channel", ...needs])}`,
      );
    case Code.ThreadLocked:
      return new DeliveryError("barred", "The score thread is locked. A moderator can unlock it.");
    case UPLOADS_LIMITED:
      return new DeliveryError(
        "barred",
        "Discord has limited uploads in this server, so posts go without their pictures.",
      );
    case Code.SendMessagesHasBeenTemporarilyDisabled:
      return new DeliveryError(
        "barred",
        "Discord has stopped the bot's messages for a while. They go out when it lifts that.",
      );
    case Code.MaximumActiveThreads:
    case Code.MaximumActiveAnnouncementThreads:
      return new DeliveryError("barred", "The server has too many open threads. A moderator can close some.");
    case Code.MaximumNumberOfEditsToMessagesOlderThanOneHourReached:
    case Code.InvalidActionOnArchivedThread:
      return new DeliveryError("busy", `Discord put it off: ${error.message}`, UNSTATED_WAIT_MS);
    default:
      return new DeliveryError("rejected", `Discord refused it (${reasonOf(error)}).`);
  }
}

/** A refusal by Discord's firewall has a status, and nothing else. */
function reasonOf({ status, code, message }: DiscordAPIError): string {
  return code ? `${code}: ${message.replaceAll("\n", " ")}` : `status ${status}`;
}
