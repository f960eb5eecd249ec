// The notation in which the grammar is written. A pattern is a list of steps, each of which names roles.
//
//   hole #? n       a token of each role, in order; `?` marks a step that may be missing, and `*` one that may repeat
//   on|at           a token with either role
//   number&lone     a token with both roles
//   !unit           the next token does not have this role, and is not taken
//   <score  <!n     the token before has, or does not have, this role
//   >               the steps after this must fit, but their tokens are not taken
//
// Three more names stand for several roles: `any` is any token, `word` is an everyday word or a unit, and `edge` is
// a clause's start or end.
import { is, type Token } from "./token.js";
import { isRole, type Role } from "./vocabulary.js";

/** The marks and words that end a clause. */
export const BREAKS: Role[] = [",", ".", "question", ":", "-", "(", ")", "/", "and", "emoji", "newline"];

type Test = (token: Token | undefined) => boolean;

function testFor(name: string): Test {
  if (name === "any") return (token) => token !== undefined;
  if (name === "edge") return (token) => !token || is(token, ...BREAKS);
  if (name === "word") return (token) => is(token, "english", "unit", "count", "unknown", "sideGame");
  if (!isRole(name)) throw new Error(`A pattern names ${name}, which is not a role`);
  return (token) => token?.roles.includes(name) ?? false;
}

/** Gives the tokens that the pattern takes from `start` on, or undefined if it does not fit there. */
export type Pattern = (tokens: readonly Token[], start?: number) => Token[] | undefined;

export function pattern(source: string): Pattern {
  const steps = source.split(" ").map((step) => {
    const [, prefix = "", roles = "", suffix] = /^(<?!?|>)([^>]*?)([?*]?)$/.exec(step) ?? [];
    const choices = roles ? roles.split("|").map((choice) => choice.split("&").map(testFor)) : [];
    const fits: Test = (token) => choices.some((tests) => tests.every((test) => test(token)));
    return { prefix, suffix, fits };
  });
  /** Gives the place where the taken tokens end, if the steps from this one on fit. */
  function match(tokens: readonly Token[], step: number, place: number): number | undefined {
    const current = steps[step];
    if (!current) return place;
    const { prefix, suffix, fits } = current;
    if (prefix === ">") return match(tokens, step + 1, place) === undefined ? undefined : place;
    const token = tokens[prefix.startsWith("<") ? place - 1 : place];
    if (prefix) return fits(token) === prefix.endsWith("!") ? undefined : match(tokens, step + 1, place);
    const end = fits(token) ? match(tokens, suffix === "*" ? step : step + 1, place + 1) : undefined;
    return end ?? (suffix ? match(tokens, step + 1, place) : undefined);
  }
  return (tokens, start = 0) => {
    const end = match(tokens, 0, start);
    return end === undefined ? undefined : tokens.slice(start, end);
  };
}
