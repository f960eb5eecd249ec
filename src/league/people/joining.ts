// Lets a person become a player, either as a newcomer or by taking over a record that the league already has.

import { namesOf } from "../../base/lists.js";
import { asName } from "../../base/names.js";
import { type Answer, Question } from "../../base/refusal.js";
import { list } from "../../base/words.js";
import { button } from "../../chat/message.js";
import { transact } from "../../db/db.js";
import type { League } from "../league.js";
import { notify } from "../posts.js";
import { type Caller, claimable, claimableByLikeness, withoutAccount } from "./accounts.js";
import { addPlayer, editPlayer, type PlayerDetails, requireFreeName, tieAccount } from "./editing.js";
import { mayTakeOver } from "./rights.js";
import { type Player, referenceTo, removedPlayerRefusal, roster, rosterNamed } from "./roster.js";

/** How many players of a like name a newcomer is asked about. */
const MOST_OFFERED = 4;
/** With more players than this who have no account, none is offered on a button. */
const MOST_LISTED = 20;

export interface Joined {
  player: Player;
  /**
   * What joining did. `asked` means that the league has a record of that name, and an organiser has been
   * asked to confirm that it is the caller's.
   */
  outcome: "new" | "updated" | "taken over" | "asked";
}

/**
 * Returns the named player, or else the caller's own player, joining the caller under their chat name if need
 * be. `onClaim` holds extra options for the `join` button that is offered if they must claim a record first.
 */
export function playerFor(
  league: League,
  caller: Caller,
  named?: Player,
  onClaim: Answer["values"] = {},
): Player {
  const { person, player, account } = caller;
  if (named && named.id !== player?.id) {
    if (named.removed) throw removedPlayerRefusal(named);
    return named;
  }
  if (player && !player.removed && account?.playerId === player.id) return player;
  const name = asName(person.name);
  const [namesake] = player ? [] : claimable(league, person, name);
  if (namesake) {
    throw new Question(
      `The league already has a record for ${namesake.name}. If that is you, take it over; if not, join under another name.`,
      [button("That is me", "join", { name, ...onClaim })],
      `join name:"${name} Jr"`,
    );
  }
  const alike =
    player || rosterNamed(league, name).length > 0
      ? []
      : claimableByLikeness(league, person, name).slice(0, MOST_OFFERED);
  if (alike.length > 0) {
    throw new Question(`Are you ${list(namesOf(alike), "or")}, whom the league has on its list already?`, [
      ...alike.map((one) => button(`I am ${one.name}`, "join", { name: one.name, ...onClaim })),
      button("No, I am new here", "join", { name, ...onClaim }),
    ]);
  }
  return join(league, caller, {}).player;
}

/**
 * The question for someone who is no player, when only a player can do what they ask. It offers the players who have
 * no account yet: those of a like name, or else all of them.
 */
export function whoAreYou(league: League, { person }: Caller): Question {
  const name = asName(person.name);
  const alike = claimableByLikeness(league, person, name);
  const unclaimed = alike.length > 0 ? alike : withoutAccount(league, person, roster(league));
  const offered = unclaimed.length <= MOST_LISTED ? unclaimed : [];
  return new Question(
    `You are not a player here yet.${offered.length > 0 ? " If you are on the league's list, say which you are, and an organiser will confirm it." : ""}`,
    [
      ...offered.map((one) => button(`I am ${one.name}`, "join", { name: one.name })),
      button("Join as a new player", "join", { name }),
    ],
    'join name:"Ann Lee"',
  );
}

export function join(league: League, caller: Caller, details: PlayerDetails): Joined {
  const { person } = caller;
  const name = details.name ?? asName(person.name);
  return transact(league.db, () => {
    const looking = details.name !== undefined || !caller.player;
    const namesakes = looking
      ? claimable(league, person, name).filter(({ id }) => id !== caller.player?.id)
      : [];
    const [namesake, another] = namesakes;
    if (namesake && !another && mayTakeOver(caller)) {
      return {
        player: editPlayer(league, namesake, {
          ...details,
          name: undefined,
          removed: false,
          account: person,
        }),
        outcome: "taken over",
      };
    }
    if (namesake) {
      askToTakeOver(league, caller, namesakes);
      return { player: namesake, outcome: "asked" };
    }
    if (caller.player) {
      if (caller.player.removed && !caller.organiser)
        notify(league, {
          to: "organisers",
          text: `${caller.player.name}, who was removed, has joined again.`,
        });
      const changes = { ...details, removed: false, account: person };
      return { player: editPlayer(league, caller.player, changes), outcome: "updated" };
    }
    if (details.name !== undefined) requireFreeName(league, name);
    const player = addPlayer(league, { ...details, name });
    tieAccount(league, player, person);
    // Two people may share a chat name, and neither can be refused for it, so the organisers are told.
    if (rosterNamed(league, name).length > 1) {
      notify(league, {
        to: "organisers",
        text: `Someone else called ${name} has joined, so they are numbered until one is renamed.`,
        example: `player edit player:${referenceTo(player)} name:"${name} B"`,
      });
    }
    return { player, outcome: "new" };
  });
}

function askToTakeOver(league: League, { person, player }: Caller, records: readonly Player[]): void {
  const claimant = asName(person.name);
  const account = `<@${person.id}|${claimant.replaceAll(">", "")}>`;
  const answers = records.map((record, n): Answer => {
    const label = records.length === 1 ? "Yes, that is them" : `Yes: ${record.name} (${n + 1})`;
    const values = { player: referenceTo(record), account, ...(record.removed && { removed: "false" }) };
    if (!player) return button(label, "player edit", values);
    return button(label, "player merge", { player: referenceTo(player), into: referenceTo(record) });
  });
  notify(league, {
    to: "organisers",
    text: `${claimant} asks to take over the record of ${records[0]?.name}${records[0]?.removed ? ", who was removed" : ""}. Is it theirs?`,
    answers,
    // The button carries an account id, which is valid only on the claimant's platform.
    platform: person.platform,
  });
}
