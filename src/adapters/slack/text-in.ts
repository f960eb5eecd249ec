const ENTITIES: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** What a person typed, with Slack's markup undone. Users stay as `<@id>` or `<@id|name>`. */
export function textIn(text: string): string {
  return text
    .replace(/<([^<>|]*)(?:\|([^<>]*))?>/g, undoMarkup)
    .replace(/&(?:lt|gt|amp);/g, (entity) => ENTITIES[entity] ?? entity);
}

function undoMarkup(whole: string, target: string, label: string | undefined): string {
  if (target.startsWith("@")) return label ? whole : `<${target}>`;
  if (target.startsWith("#")) return label ? `#${label}` : target;
  // The label, not the target: a phone turns "453 464 534" into a tel: link that has lost the spaces.
  return label || target.replace(/^!/, "@").replace(/^(tel|mailto):/, "");
}
