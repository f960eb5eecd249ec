import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { pattern } from "../../src/score-text/patterns.js";
import { tokensOf } from "../../src/score-text/tokens.js";
import { VOCABULARY } from "../../src/score-text/vocabulary.js";

const FOLDER = new URL("../../src/score-text/", import.meta.url);
/** These files turn text into tokens, and so must look at how it is spelt. */
const SPELLERS = ["clean.ts", "english.ts", "names.ts", "tokens.ts", "vocabulary.ts"];

it("is the only way by which a word reaches the grammar", () => {
  const wordInPattern = /[(=\s]\/[^/*\s][^/\n]*[a-z]{2}[^/\n]*\/[a-z]*[.,)]/;
  const wordCompared = /text(\.toLowerCase\(\))? [!=]== "|text\.(includes|startsWith|endsWith)\("[a-z]/i;
  expect("/^putts?$/i.test(text)".padStart(30)).toMatch(wordInPattern);
  const offenders = readdirSync(FOLDER)
    .filter((name) => !SPELLERS.includes(name))
    .filter((name) =>
      [wordInPattern, wordCompared].some((shape) => shape.test(readFileSync(new URL(name, FOLDER), "utf8"))),
    );
  expect(offenders).toEqual([]);
});

it("has no phrase that a message could never match", () => {
  const lost = [...VOCABULARY].filter(([phrase, { roles }]) => {
    const [token, another] = tokensOf(phrase, { isName: () => false });
    return (
      another || !(token.roles.includes("stranger") || roles.every((role) => token.roles.includes(role)))
    );
  });
  expect(lost.map(([phrase]) => phrase)).toEqual([]);
});

it("refuses a rule that names no role", () => {
  expect(() => pattern("on teh? n")).toThrow(/teh/);
});
