import type { Page } from "../../chat/message.js";
import { plainText } from "../../chat/plain-text.js";

export function render({ blocks, buttons, menu, file }: Page): string {
  const lines = [
    plainText(blocks),
    [...(menu?.choices ?? []), ...buttons].map(({ label }) => `[${label}]`).join(" "),
    file && `(${file.name}: keep it with !save FILE)`,
  ];
  // Nothing that a user typed or imported may steer the terminal.
  return lines
    .filter(Boolean)
    .join("\n")
    .replace(/[^\P{Cc}\n]/gu, " ");
}
