// The notation in which the grammar's rules are written.
//
//   hole #? n     kinds of token, in order; `?` marks one that may be missing
//   on|at         either
//   !unit         the next token is not of this kind
//   >score        it is, and is left for the next rule
//   <score  <!n   likewise for the token before
//   ^  $          the start and the end of a clause
//
// `n` is a number that could be a hole's, and `score` is anything that could be a score.
import type { Kind, Token } from "./tokens.js";

const GROUPS: Record<string, readonly Kind[]> = {
  n: ["number", "ordinal"],
  score: ["number", "pickup", "toPar", "signed", "digits"],
  who: ["name", "me", "partner", "them", "bothOfUs", "everyone", "others", "someone"],
  word: ["plain", "scene", "english", "unit", "otherCount", "unknown"],
};

const BREAKS: readonly (Kind | undefined)[] = [undefined, ",", ".", ":", "?", "-", "(", ")", "and", "emoji"];

export function is(token: Token | undefined, kinds: string): boolean {
  if (!token) return false;
  return kinds.split("|").some((kind) => GROUPS[kind]?.includes(token.kind) ?? token.kind === kind);
}

/** Gives the tokens that it takes from `start` on, or undefined if it does not fit there. */
export type Pattern = (tokens: readonly Token[], start: number) => Token[] | undefined;

export function pattern(source: string): Pattern {
  const steps = source.split(" ");
  return (tokens, start) => {
    let place = start;
    for (const step of steps) {
      const [token, before] = [tokens[place], tokens[place - 1]];
      const optional = step.length > 1 && step.endsWith("?");
      if (step === "^") {
        if (!BREAKS.includes(before?.kind) && !is(before, "aside|name|me")) return undefined;
      } else if (step === "$") {
        if (!BREAKS.includes(token?.kind)) return undefined;
      } else if (/^[<>!]/.test(step)) {
        if (is(step.startsWith("<") ? before : token, step.replace(/^[<>]?!?/, "")) === step.includes("!"))
          return undefined;
      } else if (is(token, optional ? step.slice(0, -1) : step)) place++;
      else if (!optional) return undefined;
    }
    return tokens.slice(start, place);
  };
}
