export interface Person {
  id: string;
  username: string;
  global_name?: string | null;
}

export function nameOf(person: Person, nickname?: string | null): string {
  return nickname ?? person.global_name ?? person.username;
}

export function userToken(id: string, name?: string): string {
  return name ? `<@${id}|${name.replace(/[<>|]/g, "")}>` : `<@${id}>`;
}

export function roleIdsIn(text: string): string[] {
  return [...text.matchAll(/(?<=<@&)\d+(?=>)/g)].map(([id]) => id);
}

/**
 * The text of an option or a form's field. Discord draws no Markdown there, so only the mentions and emoji that its
 * pickers insert are undone.
 */
export function fieldText(text: string, lookUpName: (userId: string) => string | undefined): string {
  return text
    .replace(/<@&\d+>/g, "@role")
    .replace(/<#\d+>/g, "#channel")
    .replace(/<a?(:\w+:)\d+>/g, "$1")
    .replace(/<(\/[^<>:]+):\d+>/g, "$1")
    .replace(/<@!?(\d+)>/g, (_, id: string) => userToken(id, lookUpName(id)));
}

/**
 * A message's text without Discord's markup. Emphasis and strike-through stay, since the score reader uses them.
 * Nicknames are not used: history lacks them, and a message must read the same there as it did live.
 */
export function messageText(content: string, mentions: readonly Person[]): string {
  const text = content
    .replace(/\[([^[\]]+)\]\(<?https?:[^\s()]+\)/g, "$1")
    .replace(/<(https?:[^\s<>]+)>/g, "$1")
    .replace(/(?<!\S)\|\|([^|]+)\|\|(?!\S)/g, "$1")
    .replace(/\\([^\p{L}\p{N}\s])/gu, "$1");
  return fieldText(text, (id) => {
    const person = mentions.find((mention) => mention.id === id);
    return person && nameOf(person);
  });
}
