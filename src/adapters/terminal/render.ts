import type { Page } from "../../chat/message.js";
import { plainText } from "../../chat/plain-text.js";

export function render({ blocks, buttons, menu, file }: Page): string {
  const lines = [
    plainText(blocks),
    [...buttons, ...(menu?.choices ?? [])].map(({ label }) => `[${label}]`).join(" "),
    file && `(${file.name}: keep it with !save FILE)`,
  ];
  return printable(lines.filter(Boolean).join("\n"));
}

/** Takes out control characters, since nothing that a user typed or imported may steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}
