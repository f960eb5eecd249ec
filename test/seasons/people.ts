// The invented people and teams of generated seasons. A person keeps their first name and a team its first word
// through every rename, so that word identifies them in any post. No word here occurs in the bot's own text.

export const ORGANISER = "Olive";

/** Each person's first name, their surname, and the surname that a rename gives them. */
const PEOPLE = [
  ["Agnes", "Quill", "Marsh"],
  ["Boris", "Vance", "Nolan"],
  ["Clara", "Wyatt", "Ozols"],
  ["Denzo", "Yates", "Pruit"],
  ["Elvin", "Zorba", "Rojas"],
  ["Freya", "Ulmer", "Sykes"],
  ["Gomez", "Tovey", "Abara"],
  ["Hilda", "Baird", "Crewe"],
  ["Idris", "Dufty", "Ekdal"],
  ["Jonas", "Fenby", "Gault"],
  ["Keiko", "Hruby", "Ibsen"],
  ["Lucia", "Joyce", "Kemal"],
  ["Mungo", "Lomax", "Wojda"],
];

export const FIRST_NAMES = PEOPLE.map(([first]) => first);
export const TEAM_NAMES = ["Otters", "Herons", "Badgers", "Magpies", "Stoats", "Voles"];
export const RENAMED_TEAM = "United";

/** What stands in results for a person who has been erased. */
export const ERASED = "Former";

export const wordsOf = (person) => PEOPLE.find(([first]) => first === person) ?? [person];
export const fullName = (person) => wordsOf(person).slice(0, 2).join(" ");
export const otherName = (person) => `${person} ${wordsOf(person)[2]}`;

/** An account's id holds no name, so that a search for an erased name cannot find the id instead. */
export const accountOf = (person) => ({ id: `U${FIRST_NAMES.indexOf(person) + 1}`, name: fullName(person) });

const anyOf = (words) => new RegExp(`\\b(?:${words.join("|")})\\b`, "g");
const [PERSON, TEAM] = [anyOf(FIRST_NAMES), anyOf(TEAM_NAMES)];
const SECOND_WORD = anyOf([...PEOPLE.flatMap(([, ...surnames]) => surnames), RENAMED_TEAM]);

export const peopleIn = (text) => text.match(PERSON) ?? [];
export const teamsIn = (text) => text.match(TEAM) ?? [];

/** The text as it reads whatever anyone has been renamed to. */
export const withoutSurnames = (text) =>
  text
    .replace(SECOND_WORD, "")
    .replace(/Former player( \(\d+\))?/g, ERASED)
    .replace(/ +/g, " ")
    .trim();
