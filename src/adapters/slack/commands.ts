// Slack learns of the command from the app's manifest. This file must not load the SDK.
import { shorten } from "../../base/words.js";
import type { CommandSpec } from "../../chat/spec.js";

/** Every scope that the adapter needs, and what for. */
export const SCOPES = {
  commands: "answer the slash command",
  "chat:write": "post",
  "channels:history": "read scores in public channels",
  "groups:history": "read scores in private channels",
  "channels:read": "check that I am in a public channel",
  "groups:read": "check that I am in a private channel",
  "reactions:write": "tick scores",
  "files:read": "read imports",
  "files:write": "send exports and pictures",
  "im:write": "send files and warnings by direct message",
  "users:read": "see names and who is an admin",
} as const;

/** The bot pins the board if it has this scope. An app made from an earlier manifest lacks it. */
const PIN_SCOPE = "pins:write";

/** The events that the bot works without, and that an app made from an earlier manifest lacks. */
export const OPTIONAL_EVENTS = ["app_home_opened", "member_joined_channel", "channel_id_changed"];

const USAGE_HINT_LENGTH = 1000;

export function slackManifest(command: string, commands: readonly CommandSpec[]): object {
  const firstWords = new Set(commands.map(({ name }) => name.replace(/ .*/, "")));
  return {
    display_information: {
      name: "Fairway",
      description: "Handicaps, fair teams, live scores and standings for your golf league",
    },
    features: {
      // The Messages tab is where files arrive. It is read-only, because the bot would not hear anything typed there.
      app_home: { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: true },
      bot_user: { display_name: "fairway", always_online: true },
      slash_commands: [
        {
          command,
          description: "Run your golf league",
          usage_hint: shorten([...firstWords].join(" | "), USAGE_HINT_LENGTH),
          should_escape: true,
        },
      ],
    },
    oauth_config: { scopes: { bot: [...Object.keys(SCOPES), PIN_SCOPE] } },
    settings: {
      event_subscriptions: { bot_events: ["message.channels", "message.groups", ...OPTIONAL_EVENTS] },
      interactivity: { is_enabled: true },
      socket_mode_enabled: true,
      org_deploy_enabled: false,
      token_rotation_enabled: false,
    },
  };
}
