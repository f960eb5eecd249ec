import { groupBy } from "../base/lists.js";
import { command, type Message, paragraph, type Span, say } from "../chat/message.js";
import type { Notice } from "../db/schema/index.js";
import { type Account, accountsOf } from "../league/caller.js";
import type { League } from "../league/league.js";
import { everyone } from "../league/roster.js";

function mention(name: string, accounts: readonly Account[]): Span {
  return {
    kind: "mention",
    name,
    userIds: Object.fromEntries(accounts.map(({ platform, userId }) => [platform, userId])),
  };
}

function addressees(league: League, to: Notice["to"] = []): Span[] {
  const accounts = accountsOf(league);
  if (to === "organisers") {
    const people = groupBy(
      accounts.filter(({ organiser }) => organiser),
      ({ playerId, name }) => playerId ?? name,
    );
    return [...people.values()].map((own) => mention(own[0]?.name ?? "Organiser", own));
  }
  return everyone(league)
    .filter(({ id }) => to.includes(id))
    .map(({ id, name }) =>
      mention(
        name,
        accounts.filter(({ playerId }) => playerId === id),
      ),
    );
}

export function noticeView(league: League, { text, to, example, answers }: Notice): Message {
  const names = addressees(league, to).flatMap((span, n) => (n === 0 ? [span] : [", ", span]));
  const blocks = [paragraph(text)];
  if (example) blocks.push(paragraph("Try ", command(example)));
  if (names.length > 0) blocks.push(paragraph("For ", ...names));
  return { blocks, buttons: answers };
}

/** The bot's answer to a score message. Given `author`, it notifies them. */
export function replyView(text: string, author: Account | undefined): Message {
  return author ? say(mention(author.name, [author]), ": ", text) : say(text);
}
