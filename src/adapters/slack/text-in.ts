import type { Role } from "../../chat/message.js";

const ENTITIES: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** What a person typed, with Slack's markup undone. Users stay as `<@id>` or `<@id|name>`. */
export function textIn(text: string): string {
  return text
    .replace(/<([^<>|]*)(?:\|([^<>]*))?>/g, undoMarkup)
    .replace(/&(?:lt|gt|amp);/g, (entity) => ENTITIES[entity] ?? entity);
}

/** The user groups that a text mentions. */
export function rolesIn(text: string): Role[] {
  return [...text.matchAll(/<!subteam\^(\w+)(?:\|@?([^<>]*))?>/g)].map(([, id = "", name]) => ({
    id,
    name: name ? textIn(name) : "the group",
  }));
}

function undoMarkup(whole: string, target: string, label: string | undefined): string {
  if (target.startsWith("@")) return label ? whole : `<${target}>`;
  if (target.startsWith("#")) return label ? `#${label}` : target;
  // A link's label is used and not its target, because a phone turns "453 464 534" into a tel: link without the spaces.
  return label || target.replace(/^!/, "@").replace(/^(tel|mailto):/, "");
}
