import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import paste from "../../../commands/course/paste.js";
import { exampleOf } from "../../../src/dispatch/define-command.js";
import { addCourse, startWeek } from "../../support/club.js";

const page = readFileSync(new URL("../../../docs/courses.md", import.meta.url), "utf8");
const examples = [...page.matchAll(/\/golf ([^`\n]+)/g)].map(([, line]) => line);

it.each([exampleOf(paste), ...examples])("runs %s", async (line) => {
  const club = await startWeek({ players: { "Ann Lee": 10, "Sam Cole": 20 } });
  await club.organiser.run(addCourse({ tee: "Red" }));
  expect(await club.organiser.send({ kind: "text", text: line })).toMatchObject({ refused: false });
});
