import { readFileSync } from "node:fs";
import { addCourse } from "../support/club.js";

export const NOW = "2026-06-04T12:00Z";
export const CARD = [4, 5, 3, 4, 6, 4, 5, 3, 4, 5, 4, 4, 3, 6, 5, 4, 4, 5];
export const HOLES = CARD.map((_, place) => `h${place + 1}`);

export function csv(...lines) {
  return { name: "scores.csv", bytes: Buffer.from(lines.join("\n")) };
}

export function fixture(name) {
  return { name, bytes: readFileSync(new URL(`../fixtures/imports/${name}`, import.meta.url)) };
}

/** Previews a file and presses Import. */
export async function take(organiser, file, options = "") {
  return organiser.press(await organiser.run(`import ${options}`, file), "Import");
}

/** Without the menu of a preview's columns. */
export function labels({ buttons }) {
  return buttons.map(({ label }) => label).filter((label) => !/^[A-Z]+: /.test(label));
}

export async function exported(organiser, what) {
  return (await organiser.run(`export ${what}`)).file;
}

export async function textOf(organiser, what) {
  return Buffer.from((await exported(organiser, what)).bytes).toString();
}

/** The organiser of another league in the same bot. */
export async function otherLeague(club, channel = "other", { course = false, ...who } = {}) {
  const organiser = club.as("Nora", { channel, ...who });
  await organiser.run("setup");
  if (course) await organiser.run(addCourse());
  return organiser;
}
