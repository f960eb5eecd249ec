// People come, change their details, turn out to be one person, and go.
import { ERASED, fullName, ORGANISER, otherName } from "../people.js";
import { newestChange } from "../reading.js";
import { hasAccount, members, newcomer, perhapsUndo } from "./choosing.js";

/** A league is left with enough people to play. */
const whenThereAreSpare = (weight) => (league) => league.people.length > 4 && weight;
const removed = (league) => league.players.filter((player) => player.removed && player.person !== ERASED);

/** Changes someone's details, and sometimes puts the change back from the history. */
async function edit({ dice, league, season, organise }, changeFor) {
  const { person, ...player } = dice.pick(league.players.filter((one) => league.people.includes(one.person)));
  const move = await organise(`player edit player:${person} ${changeFor(person, player)}`);
  if (season.league.history > league.history && dice.chance(0.25))
    await organise(`changes undo:${newestChange(await season.bot.ask("changes"))}`);
  return move;
}

export const people = [
  {
    name: "add a newcomer",
    weight: () => 1.5,
    play(hands) {
      const { dice, type, organise } = hands;
      const person = newcomer(hands);
      if (!person) return undefined;
      if (dice.chance(0.5)) return type(person, `join index:${dice.between(0, 30)}`);
      return organise(
        `player add name:"${fullName(person)}" index:${dice.between(0, 30)} guest:${dice.chance(0.5)}`,
      );
    },
  },
  {
    name: "claim a record",
    weight: () => 0.7,
    async play(hands) {
      const { dice, league, season, type, play } = hands;
      const unclaimed = league.people.filter((person) => !members(hands).includes(person));
      const { person, name } =
        dice.pick(league.players.filter((one) => unclaimed.includes(one.person))) ?? {};
      if (!person) return undefined;
      await type(person, `join name:"${name}"`);
      const [yes] = season.bot.chat.posts.at(-1)?.buttons ?? [];
      return yes?.label.startsWith("Yes") && play(`${ORGANISER} taps "${yes.label}" in the channel`);
    },
  },
  {
    name: "rename a player",
    weight: () => 1.2,
    play: (hands) =>
      edit(
        hands,
        (person, { name }) => `name:"${name === fullName(person) ? otherName(person) : fullName(person)}"`,
      ),
  },
  {
    name: "change a guest flag",
    weight: () => 1.2,
    play: (hands) => edit(hands, (_, { guest }) => `guest:${!guest}`),
  },
  {
    name: "change an index or a tee",
    weight: () => 1,
    play: (hands) =>
      edit(hands, () => hands.dice.pick(["index:15.5", "pinned:9.4", "pinned:none", "tee:Red"])),
  },
  {
    name: "merge two records",
    weight: whenThereAreSpare(1.3),
    async play(hands) {
      const { dice, league, organise } = hands;
      // Two records that played in one week are two people, and the bot refuses to merge them.
      const one = dice.pick(league.people);
      const met = league.weeks.flatMap((week) => (week.people.includes(one) ? week.people : []));
      const stranger = dice.pick(league.people.filter((person) => person !== one && !met.includes(person)));
      const other = stranger ?? newcomer(hands);
      if (!other) return undefined;
      if (!stranger) await organise(`player add name:"${fullName(other)}" index:12`);
      const [player, into] = dice.some([one, other], 2);
      return organise(`player merge player:${player} into:${into}`);
    },
  },
  {
    name: "remove a player",
    weight: whenThereAreSpare(1),
    play: async (hands) =>
      perhapsUndo(
        hands,
        await hands.organise(`player remove player:${hands.dice.pick(hands.league.people)}`),
      ),
  },
  {
    name: "bring back a removed player",
    weight: (league) => removed(league).length > 0 && 3,
    play(hands) {
      const { dice, league, type, organise } = hands;
      const { person, name } = dice.pick(removed(league));
      return hasAccount(hands, person) && dice.chance(0.5)
        ? type(person, "join")
        : organise(`player add name:"${name}"`);
    },
  },
  {
    name: "erase a player",
    weight: whenThereAreSpare(1.2),
    async play(hands) {
      const { dice, league, type, play, organise } = hands;
      const person = dice.pick([...league.people, ...removed(league).map((player) => player.person)]);
      if (!members(hands).includes(person) || dice.chance(0.5))
        return organise(`player remove player:${person} erase:true`);
      await type(person, "player remove");
      return play(`${person} taps "Delete my data"`);
    },
  },
  {
    name: "keep two together or apart",
    weight: () => 0.7,
    play: ({ dice, league, organise }) =>
      organise(
        `player ${dice.pick(["together", "apart"])} players:"${dice.some(league.people, 2).join(", ")}"`,
      ),
  },
];
