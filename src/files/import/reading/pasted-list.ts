// Reads a typed or pasted list of players or teams, and writes it as a table for the importer.

import { stringify } from "csv-stringify/sync";
import { Refusal } from "../../../base/refusal.js";
import { quote } from "../../../base/words.js";

export interface ListedPlayer {
  name: string;
  index?: string;
  team?: string;
}

const INDEX = /^\(?([+-]?\d\d?(?:\.\d)?)\)?$/;
const BETWEEN_PEOPLE = /\s*(?:[,&/\t|]|\band\b|\s\+\s)\s*/;

/** The people on one line, each with the handicap that follows their name, if one does. */
function peopleOn(line: string): ListedPlayer[] {
  const people: ListedPlayer[] = [];
  const parts = line
    .replace(/(?<=\d),(?=\d\b)/g, ".")
    .split(BETWEEN_PEOPLE)
    .filter(Boolean);
  for (const part of parts) {
    const words = part.split(/\s+/);
    const index = INDEX.exec(words.at(-1) ?? "")?.[1];
    const name = (index ? words.slice(0, -1) : words).join(" ").replace(/\s*[:=\p{Pd}]$/u, "");
    const last = people.at(-1);
    if (/\p{L}/u.test(name) && !/\d/.test(name)) people.push({ name, index });
    else if (name === "" && last && last.index === undefined) last.index = index;
    else
      throw new Refusal(
        `I cannot tell who or what ${quote(part)} is, in ${quote(line)}. Write a name, and then any handicap.`,
      );
  }
  return people;
}

function linesOf(text: string): string[] {
  const lines = text.split(/[\n;]/).map((line) => line.replace(/^\s*(?:[-*•]|\d+[.)])\s+/, "").trim());
  if (!lines.some(Boolean)) throw new Refusal("The list is empty.");
  return lines.filter(Boolean);
}

/** A player a line, or several with commas between. In a list of lines, "Lee, Ann" is one player with the surname first. */
export function readPlayerList(text: string): ListedPlayer[] {
  const lines = linesOf(text);
  return lines.flatMap((line) => {
    const people = peopleOn(line);
    const [surname, first, third] = people;
    const isOnePerson =
      lines.length > 1 &&
      !third &&
      !surname?.index &&
      line.includes(",") &&
      people.every(({ name }) => !name.includes(" "));
    return surname && first && isOnePerson
      ? { name: `${first.name} ${surname.name}`, index: first.index }
      : people;
  });
}

/** A team a line, as "Hackers: Ann Lee 12.4, Sam Cole". A team with no name is called after its players' surnames. */
export function readTeamList(text: string): ListedPlayer[] {
  return linesOf(text).flatMap((line) => {
    const [, named, rest = line] = /^([^:]+?)(?::| \p{Pd} )\s*(\p{L}.*)$/u.exec(line) ?? [];
    const people = peopleOn(rest);
    if (!named && people.length < 2)
      throw new Refusal(
        `${quote(line)} is one name. Give a team on each line, such as: Hackers: Ann Lee, Sam Cole`,
      );
    const team = named ?? people.map(({ name }) => name.split(" ").at(-1)).join("/");
    return people.map((person) => ({ ...person, team }));
  });
}

export function listAsCsv(players: readonly ListedPlayer[]): Buffer {
  const columns = ["player", "index", ...(players.some(({ team }) => team) ? ["team"] : [])];
  return Buffer.from(
    stringify(
      players.map(({ name, ...rest }) => ({ player: name, ...rest })),
      { header: true, columns },
    ),
  );
}
