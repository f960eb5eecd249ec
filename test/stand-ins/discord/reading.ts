// How a message comes across in Discord's app. Markup that was left unescaped takes effect, and so vanishes.

const MARKUP = new RegExp(
  [
    /\\(?<escaped>[^\w\s]|_)/,
    /```(?:\w*\n)?(?<block>[\s\S]+?)\n?```/,
    /(?<fence>``?)(?<code>[\s\S]*?[^`])\k<fence>(?!`)/,
    /(?<mark>\*\*|__|~~|\|\||\*|\b_)(?<marked>(?:\\[\s\S]|[^\\])+?)\k<mark>/,
    /\[(?<label>[^\]]+)\]\(https?:[^)]+\)/,
    /<@!?(?<user>\d+)>/,
    /^ *(?:#{1,3}|-#|>|>>>|[-*]) /,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

export function asRead(content: string, nameOf: (userId: string) => string): string {
  return content
    .replace(MARKUP, (...match) => {
      const { escaped, block, code, marked, label, user } = match.at(-1);
      if (user) return `@${nameOf(user)}`;
      return marked ? asRead(marked, nameOf) : (escaped ?? block ?? code ?? label ?? "");
    })
    .replaceAll("\u200b", "");
}

export function mentionedIds(content: string): string[] {
  return [...new Set([...content.matchAll(/<@!?(\d+)>/g)].map(([, id]) => id))];
}

/** Without allowed_mentions everything pings, and no backslash prevents it. */
export function pingedBy(content: string, allowed): string[] {
  const { parse = [], users = [] } = allowed ?? { parse: ["users", "everyone"] };
  return [
    ...mentionedIds(content).filter((id) => parse.includes("users") || users.includes(id)),
    ...(parse.includes("everyone") && /@everyone|@here/.test(content) ? ["everyone"] : []),
  ];
}
