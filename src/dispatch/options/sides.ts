// Options that name teams, sides, divisions and seasons.

import { namesOf } from "../../base/lists.js";
import { cleanName } from "../../base/names.js";
import { Refusal } from "../../base/refusal.js";
import { quote } from "../../base/words.js";
import { type Option, optional, text } from "../../chat/option.js";
import type { Choice } from "../../chat/spec.js";
import type { Player } from "../../league/people/roster.js";
import { findPlayers, roster } from "../../league/people/roster.js";
import type { Season } from "../../league/season/seasons.js";
import { findSeason, seasonsOf } from "../../league/season/seasons.js";
import type { Side } from "../../league/season/sides.js";
import { findSide, findTeam, fixedTeams, playsAlone, referenceToSide } from "../../league/season/sides.js";
import type { Context } from "../define-command.js";
import { matching } from "./common.js";

const choicesOf = (typed: string, sides: readonly Side[]): Choice[] =>
  matching(
    typed,
    sides.map((one) => ({ label: one.name, value: referenceToSide(one) })),
  );

export function team(description: string): Option<Side, Context> {
  return {
    ...text(description, (typed, { league }: Context) => findTeam(league, typed)),
    picker: "list",
    suggest: (typed, { league }) => choicesOf(typed, fixedTeams(league)),
  };
}

/** A team, or in individual play a player. */
export function side(description: string): Option<Side, Context> {
  return {
    ...text(description, (typed, { league, caller }: Context) =>
      findSide(league, /^(me|mine|us|ours)$/i.test(typed) && caller.player ? caller.player.name : typed),
    ),
    suggest: (typed, { league }) =>
      playsAlone(league) ? matching(typed, namesOf(roster(league))) : choicesOf(typed, fixedTeams(league)),
  };
}

export function playerList(description: string): Option<Player[], Context> {
  const read = (typed: string, { league, person, caller }: Context): Player[] => {
    const found = findPlayers(league, person.platform, typed, caller.player);
    if (found.length === 0) throw new Refusal(`There are no names in ${quote(typed)}.`);
    return found;
  };
  return text(description, read);
}

export function division(description: string): Option<string | null> {
  return text(description, (typed) => (/^(none|off)$/i.test(typed) ? null : cleanName(typed)));
}

export function season(): Option<Season | undefined, Context> {
  return optional({
    ...text("A past season", (typed, { league }: Context) => findSeason(league, typed)),
    suggest: (typed: string, { league }: Context) => matching(typed, namesOf(seasonsOf(league)).reverse()),
  });
}
