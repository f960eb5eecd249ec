// Finds hole scores among the plain words of a command.
import type { Token } from "./tokens.js";

/** A hole and its score as `score` takes them, from "a 5 on 7" or "hole 7 was a 5", or else a run of scores. */
export function holeScores(tokens: readonly Token[]): [string, Token[]] | undefined {
  const all = tokens.filter(
    ({ kind, text }) =>
      kind === "number" || /^(par|birdie|bogey|eagle|double|triple|x|(the )?\d+(st|nd|rd|th))$/i.test(text),
  );
  // The wrong score, in "a 5 on 7, not a 6" or "from 6 to 5", is passed over.
  const isOld = (token: Token): boolean =>
    /\b(not|from|instead of)( an?)?$/i.test(
      tokens
        .slice(0, tokens.indexOf(token))
        .map(({ text }) => text)
        .join(" "),
    );
  const figures = all.filter((token) => !isOld(token));
  if (figures.length > 2) return [figures.map(({ text }) => text).join(" "), figures];
  const hole = figures.find(
    (token) =>
      /\d(st|nd|rd|th)$/.test(token.text) ||
      /^(hole|on|number)$/i.test(tokens[tokens.indexOf(token) - 1]?.text ?? ""),
  );
  const score = figures.find((token) => token !== hole);
  return (
    hole &&
    score && [
      `${hole.text.replace(/\D/g, "")}: ${score.text}`,
      [...all, ...tokens.filter(({ term }) => term === "not")],
    ]
  );
}
