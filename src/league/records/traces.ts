// Recognises a person in text that others wrote, by any name that they have had, any word of such a name, or
// an account id.

import { and, eq, isNotNull, sql } from "drizzle-orm";
import { fold, lookAlikeKey } from "../../base/names.js";
import { recordChanges } from "../../db/schema/index.js";
import type { League } from "../league.js";
import { accountsOf } from "../people/accounts.js";
import { ERASED_NAME, everyone, type Player, unnumbered } from "../people/roster.js";

export interface Traces {
  /** The person's full names, in lower case without accents, leaving out any that another player shares. */
  names: ReadonlySet<string>;
  /** Whether the text contains one of the person's full names, rather than just one word of a name. */
  wholeNameIsIn(text: string): boolean;
  /**
   * Everything that is searched for: the person's names, the words in them and their account ids, in lower
   * case without accents and longest first.
   */
  terms: readonly string[];
  areIn(text: string): boolean;
  /** Returns the text with each trace of the person replaced by "Former player". */
  scrub(text: string): string;
}

/**
 * An account id shorter than this could be mistaken for a score, so it is searched for only inside a mention.
 */
const SHORTEST_ID = 5;

/** The letters of scripts that put spaces between words. */
const LETTER = "[\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}\\p{sc=Hebrew}\\p{sc=Arabic}]";

function wordsOf(name: string): string[] {
  return fold(name).match(/[\p{L}\p{M}]{2,}/gu) ?? [];
}

/**
 * Returns every name that the player has had: their current and former names, the names of records merged
 * into theirs, and their chat names.
 */
function namesOf(league: League, player: Player): string[] {
  const own = accountsOf(league).filter(({ playerId }) => playerId === player.id);
  const former = formerNames(league).flatMap(({ playerId, name }) => (playerId === player.id ? name : []));
  return [player.name, ...former, ...own.map(({ name }) => name)].map(unnumbered);
}

function formerNames({ db, id }: League): { playerId: number | null; name: string }[] {
  const { event, playerId, leagueId } = recordChanges;
  const name = sql<string>`case ${event} ->> 'kind' when 'merged' then ${event} ->> 'name' when 'details' then ${event} ->> '$.from.name' end`;
  return db
    .select({ playerId, name })
    .from(recordChanges)
    .where(and(eq(leagueId, id), isNotNull(name)))
    .all();
}

/**
 * Returns the other players who have or once had one of this player's names, and so would still show that
 * name after an erasure.
 */
export function recordsSharingAName(league: League, player: Player): Player[] {
  const names = new Set(namesOf(league, player).map(lookAlikeKey));
  const isShared = (name: string): boolean => names.has(lookAlikeKey(unnumbered(name)));
  const once = new Set(formerNames(league).flatMap(({ playerId, name }) => (isShared(name) ? playerId : [])));
  return everyone(league).filter(({ id, name }) => id !== player.id && (isShared(name) || once.has(id)));
}

export function tracesOf(league: League, player: Player): Traces {
  const own = accountsOf(league).filter(({ playerId }) => playerId === player.id);
  const spelt = namesOf(league, player);
  const others = everyone(league).filter(({ id }) => id !== player.id);
  // A name or word that is also in another player's name is not erased, since it may refer to them.
  const shared = new Set(
    [ERASED_NAME, ...others.map(({ name }) => unnumbered(name))].flatMap((name) => [
      fold(name),
      ...wordsOf(name),
    ]),
  );
  const names = new Set(spelt.map(fold).filter((name) => !shared.has(name)));
  const parts = spelt.flatMap((name) => [...wordsOf(name), wordsOf(name).join("")]);
  const ids = own.map(({ userId }) => fold(userId.length < SHORTEST_ID ? `<@${userId}` : userId));
  const terms = [...new Set([...names, ...parts, ...ids])]
    .filter((term) => term !== "" && !shared.has(term))
    .sort((a, b) => b.length - a.length);
  return {
    names,
    wholeNameIsIn: finding([...names]).areIn,
    ...finding(terms, [...spelt, ...spelt.flatMap((name) => name.split(/[ -]/))]),
  };
}

/**
 * Returns functions that find the terms in a text and replace them. `spellings` holds the terms as they are
 * really written, with their accents.
 */
export function finding(
  terms: readonly string[],
  spellings: readonly string[] = [],
): Pick<Traces, "terms" | "areIn" | "scrub"> {
  const anyOf = (texts: readonly string[]): RegExp => {
    const literals = texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
    return new RegExp(
      `(?<!${LETTER})(?:${literals.join("|") || "(?!)"})(?:s(?!${LETTER}))?(?!${LETTER})`,
      "giu",
    );
  };
  const folded = anyOf(terms);
  const written = anyOf(
    [...spellings.filter((text) => terms.includes(fold(text))), ...terms].sort((a, b) => b.length - a.length),
  );
  const areIn = (text: string): boolean => fold(text).search(folded) >= 0;
  return {
    terms,
    areIn,
    scrub(text) {
      if (!areIn(text)) return text;
      const scrubbed = text.replace(written, ERASED_NAME);
      return areIn(scrubbed) ? ERASED_NAME : scrubbed;
    },
  };
}
