// How a message comes across in Discord's app. Markup that was left unescaped takes effect, and so vanishes.

const MARKUP = new RegExp(
  [
    /\\(?<escaped>[^\w\s]|_)/,
    /```(?:\w*\n)?(?<block>[\s\S]+?)\n?```/,
    /(?<fence>``?)(?<code>[\s\S]*?[^`])\k<fence>(?!`)/,
    /(?<mark>\*\*|__|~~|\|\||\*|\b_)(?<marked>(?:\\[\s\S]|[^\\])+?)\k<mark>/,
    /\[(?<label>[^\]]+)\]\(https?:[^)]+\)/,
    /<(?<sign>@&|@|#)!?(?<id>\d+)>/,
    /<(?<command>\/[-\w ]+):\d+>/,
    /<t:(?<seconds>\d+)(?::[tTdDfFR])?>/,
    /^ *(?:#{1,3}|-#|>|>>>|[-*]) /,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

/** The reader's device is on UTC. */
export function asRead(content: string, nameOf: (id: string) => string): string {
  return content
    .replace(MARKUP, (...match) => {
      const { escaped, block, code, marked, label, sign, id, command, seconds } = match.at(-1);
      if (id) return `${sign[0]}${nameOf(id)}`;
      if (seconds) return new Date(seconds * 1000).toISOString();
      return marked ? asRead(marked, nameOf) : (escaped ?? block ?? code ?? label ?? command ?? "");
    })
    .replaceAll("\u200b", "");
}

export function mentionedIds(content: string): string[] {
  return [...new Set([...content.matchAll(/<@!?(\d+)>/g)].map(([, id]) => id))];
}

export function mentionedRoles(content: string): string[] {
  return [...content.matchAll(/<@&(\d+)>/g)].map(([, id]) => id);
}

/** Without allowed_mentions everything pings, and no backslash prevents it. */
export function pingedBy(content: string, allowed): string[] {
  const { parse = [], users = [], roles = [] } = allowed ?? { parse: ["users", "roles", "everyone"] };
  return [
    ...mentionedIds(content).filter((id) => parse.includes("users") || users.includes(id)),
    ...mentionedRoles(content).filter((id) => parse.includes("roles") || roles.includes(id)),
    ...(parse.includes("everyone") && /@everyone|@here/.test(content) ? ["everyone"] : []),
  ];
}
