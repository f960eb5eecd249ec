import type { Block, Span } from "./message.js";

/** Blocks with no markup: for the terminal, notifications and text files. */
export function plainText(blocks: readonly Block[], slashCommand = "/golf"): string {
  const spanText = (span: Span): string => {
    if (typeof span === "string") return span;
    if (span.kind === "command") return `${slashCommand} ${span.line}`;
    return span.kind === "bold" ? span.text : span.name;
  };
  const blockText = (block: Block): string => {
    if (block.kind === "heading") return block.text;
    if (block.kind === "table") return tableLines(block).join("\n");
    return block.spans.map(spanText).join("");
  };
  return blocks.map(blockText).join("\n");
}

export function tableLines({ header, lines }: Extract<Block, { kind: "table" }>): string[] {
  return header === null ? lines : [header, ...lines];
}
