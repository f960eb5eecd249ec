import { join } from "node:path";
import { range } from "../../../src/base/lists.js";
import { startChat } from "../../support/terminal.js";
import { readRows } from "../handicaps.js";

export type Row = Record<string, string>;
export type Chat = Awaited<ReturnType<typeof startChat>>;

export interface Finding {
  name: string;
  ok: boolean;
  detail: string;
}

export const rowsIn = (folder: string, file: string): Row[] => readRows(join(folder, file));
export const cardOf = (row: Row): string =>
  range(1, 10)
    .map((hole) => row[`h${hole}`])
    .join(" ");
export const distinct = (rows: readonly Row[], column: string): string[] => [
  ...new Set(rows.map((row) => row[column])),
];

export function golf(chat: Chat, ...lines: string[]): Promise<string> {
  return chat.type(...lines.map((line) => `/golf ${line}`));
}

export async function foundLeague(
  day: string,
  players: readonly string[],
  ...rules: string[]
): Promise<Chat> {
  const chat = await startChat();
  await chat.type(`!at ${day}T08:00`);
  await golf(chat, "setup", ...rules, ...players.map((name) => `player add name:${name}`));
  return chat;
}

/** An eighteen from the rows of its two nines. */
export function addCourse(name: string, nines: readonly Row[]): string {
  const both = (column: string): string =>
    ["front", "back"].map((nine) => nines.find((row) => row.nine === nine)?.[column]).join(" ");
  return `course add name:"${name}" tee:White rating:70/125 pars:"${both("pars")}" indexes:"${both("stroke_indexes")}"`;
}
