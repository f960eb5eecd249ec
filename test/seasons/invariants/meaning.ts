// What the score messages of generated seasons mean, by docs/members.md. It shares nothing with the bot's own reader.
import { TOTAL } from "../league-file.js";

const SCORE = String.raw`(?:\d+|x)`;

/** A whole card is in the order played, which after a shotgun start is from the group's own hole. */
function inOrderPlayed(holes, startHole) {
  const start = Math.max(0, holes.indexOf(startHole));
  return [...holes.slice(start), ...holes.slice(0, start)];
}

function readLine(line, writer, holes, groupOf) {
  const [, forAll, onHole] = line.match(/^we all had (\d+) on (\d+)$/) ?? [];
  if (forAll)
    return groupOf(writer)?.label && groupOf(writer).people.map((person) => [person, onHole, forAll]);

  const [, hole, list] = line.match(/^(\d+): (me .*)$/) ?? [];
  if (list)
    return list.split(", ").map((part) => {
      const [name, score] = part.split(" ");
      return [name === "me" ? writer : name, hole, score];
    });

  const pattern = new RegExp(`^(?:([A-Z]\\w+) )?(?:(\\d+)(?:-\\d+)?: )?(${SCORE}(?: ${SCORE})*)$`);
  const [, person = writer, from, figures] = line.match(pattern) ?? [];
  if (!figures) return [];
  const scores = figures.split(" ");
  if (from) return scores.map((score, place) => [person, Number(from) + place, score]);
  if (scores.length === 1) return [[person, TOTAL, scores[0]]];
  if (scores.length !== holes.length) return undefined;
  return inOrderPlayed(holes, groupOf(person)?.startHole).map((one, place) => [person, one, scores[place]]);
}

/** Gives `[person, hole, score]` for each score in the text, or undefined if the manual leaves its meaning open. */
export function meaningOf(text, writer, holes, groups) {
  const groupOf = (person) => groups.find(({ people }) => people.includes(person));
  const lines = text.split("\n").map((line) => readLine(line, writer, holes, groupOf));
  return lines.every(Boolean) ? lines.flat() : undefined;
}
