import { expect, it } from "vitest";
import examples from "../fixtures/rule-examples.json" with { type: "json" };
import { answerTo } from "./rule-examples.js";

it.each(examples)("$id", (example) => {
  expect(answerTo(example)).toEqual(example.expected);
});
