import type { Block, Crowd, Span, Table } from "./message.js";

/** Blocks with no markup: for the terminal, notifications and text files. */
export function plainText(blocks: readonly Block[], slashCommand = "/golf"): string {
  const blockText = (block: Block): string => {
    if (block.kind === "heading") return block.text;
    if (block.kind === "table") return tableLines(block).join("\n");
    return block.spans.map((span) => spanText(span, slashCommand)).join("");
  };
  return blocks.map(blockText).join("\n");
}

export function spanText(span: Span, slashCommand = "/golf"): string {
  if (typeof span === "string") return span;
  if (span.kind === "command") return `${slashCommand} ${span.line}`;
  if (span.kind === "crowd") return crowdText(span.crowd);
  return span.kind === "mention" ? span.name : span.text;
}

function crowdText(crowd: Crowd): string {
  return `@${typeof crowd === "string" ? crowd : crowd.name}`;
}

/** The spans that are more than text. */
export function markedSpans(blocks: readonly Block[]): Exclude<Span, string>[] {
  return blocks
    .flatMap((block) => ("spans" in block ? block.spans : []))
    .filter((span) => typeof span !== "string");
}

export function tableLines({ header, lines }: Table): string[] {
  return header === null ? lines : [header, ...lines];
}
