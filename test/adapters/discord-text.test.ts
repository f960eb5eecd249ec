import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { renderPage } from "../../src/adapters/discord/render.js";
import { spellPlainly } from "../../src/adapters/discord/spelling.js";
import { messageText } from "../../src/adapters/discord/text-in.js";
import { bold, command, heading, note, paragraph } from "../../src/chat/message.js";
import { plainText } from "../../src/chat/plain-text.js";
import { asRead, pingedBy } from "../stand-ins/discord/reading.js";

const render = (...blocks) =>
  renderPage({ blocks, buttons: [] }, spellPlainly, { notify: true }).body.content;
const table = (...lines) => ({ kind: "table", header: null, lines });

const PIECES = [..."\\*_~`|[]()<>#-@:/. a1", "```", "**", "-# ", "@everyone", "<@1>", "https://a.example"];
const awkward = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1 }).filter((text) => text.trim());

describe("rendering", () => {
  it("reads as the plain text does, whatever was typed", () => {
    fc.assert(
      fc.property(awkward, awkward, (a, b) => {
        const blocks = [
          heading(a),
          paragraph(a, b, "\n", b, bold(a), " ", command(b)),
          table(a, b),
          note(a, "end"),
        ];
        expect(asRead(render(...blocks), () => "somebody")).toBe(plainText(blocks));
      }),
      { numRuns: 500 },
    );
  });

  it("neither links nor pings outside code, even with every mention allowed", () => {
    fc.assert(
      fc.property(awkward, awkward, (a, b) => {
        const content = render(paragraph(a, b));
        expect(content).not.toContain("://");
        expect(pingedBy(content)).toEqual([]);
      }),
    );
    expect(render(paragraph("discord.gg/abc :smile:\n1. one"))).toBe("discord.gg\\/abc \\:smile:\n1\\. one");
  });

  it("leaves golf's own punctuation alone", () => {
    const line = "Sam (+2.1), 2026-05-07 18:00: 3&2, 70.4/128, tee:White.";
    expect(render(paragraph(line))).toBe(line);
  });

  it("stays within what the pager allows for", () => {
    const cost = (text) => text.length + (text.match(/[!-/:-@[-`{-~]/g)?.length ?? 0);
    fc.assert(
      fc.property(awkward, (text) => {
        for (const block of [heading(text), paragraph(text), note(text), table(text)]) {
          expect(render(block).length + 1).toBeLessThanOrEqual(cost(text) + 16);
        }
        expect(render(paragraph(bold(text))).length).toBeLessThanOrEqual(cost(text) + 4);
        expect(render(paragraph(command(text))).length).toBeLessThanOrEqual(cost(text) + 40);
      }),
    );
  });
});

it.each([
  ["<@!7> 4 5 <@8>", "<@7|Sam> 4 5 <@8>"],
  ["4 [5 3](https://a.example/x) <https://b.example>", "4 5 3 https://b.example"],
  ["<:birdie:123456> <a:wow:99> <#42> <@&43> </golf score:44>", ":birdie: :wow: #channel @role /golf score"],
  ["||4 5 3||", "4 5 3"],
  ["4||5||3", "4||5||3"],
  ["1\\. 4 \\- 5", "1. 4 - 5"],
])("reads %s as %s", (content, text) => {
  expect(messageText(content, [{ id: "7", username: "sam7", global_name: "<Sam>" }])).toBe(text);
});
