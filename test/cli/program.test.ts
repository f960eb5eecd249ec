// The program as someone runs it, from a folder that is not the checkout.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { build } from "../faults/program.js";
import { addCourse } from "../support/club.js";
import { scratchFolder } from "../support/scratch.js";
import { startChat } from "../support/terminal.js";

let program: ReturnType<typeof build>;
beforeAll(() => {
  program = build();
});
afterAll(() => program.remove());

async function fairway(args, { input = "", cwd = scratchFolder(), env = {} } = {}) {
  const { stdin, stdout, stderr, ended } = program.run(args, { cwd, env });
  stdin.end(input);
  return { status: await ended, out: stdout.join("\n"), err: stderr.join("\n") };
}

it("plays the demo when there are no tokens, saving nothing, and the README shows what it prints", async () => {
  const cwd = scratchFolder();
  const { status, out, err } = await fairway([], { cwd });
  expect({ status, err, saved: existsSync(join(cwd, "data")) }).toEqual({ status: 0, err: "", saved: false });
  const excerpt = /```text\n([^`]+)```/.exec(
    readFileSync(new URL("../../README.md", import.meta.url), "utf8"),
  )[1];
  for (const part of excerpt.split("…")) expect(out).toContain(part.trim());
});

it("keeps a chat's league between runs, exits 1 on a refused line, and backs up and restores", async () => {
  const cwd = scratchFolder();
  const env = { DATABASE_PATH: "data/chat.db" };
  expect(
    await fairway(["chat"], { cwd, input: `\ufeff/golf setup\r\n/golf ${addCourse()}\r\n` }),
  ).toMatchObject({ status: 0, err: "" });
  expect((await fairway(["backup", "copy.db"], { cwd, env })).status).toBe(0);
  expect(await fairway(["chat"], { cwd, input: "/golf rond 84\n/golf round 84" })).toMatchObject({
    status: 1,
    out: expect.stringContaining("Differential 12.0"),
  });
  expect((await fairway(["restore", "copy.db"], { cwd, env })).out).toMatch(/Restored.*is now data\/backups/);
  expect((await fairway(["chat", "--db", "data/chat.db"], { cwd, input: "/golf players" })).out).toContain(
    "Nobody has joined",
  );
});

it("prints a manifest for the configured command", async () => {
  const { features } = JSON.parse((await fairway(["manifest"], { env: { SLACK_COMMAND: "League" } })).out);
  expect(features.slash_commands).toMatchObject([{ command: "/league" }]);
});

it.each([
  [["srve"], /Did you mean serve\?/],
  [["serve"], /No platform has tokens/],
  [["chat", "--bd", "x"], /Unknown option '--bd'/],
  [["chat", "--db", "."], /is a folder/],
  [["chat", "--db", "~/golf.db"], /only a shell understands/],
  [["backup", "copies/"], /is a folder/],
  [["restore", "."], /is a folder/],
  [["backup"], /Name one file/],
  [["restore", "nowhere.db"], /no database at nowhere\.db/],
])("refuses %j with a sentence, not a stack", async (args, message) => {
  const { status, err } = await fairway(args);
  expect(status).toBe(1);
  expect(err).toMatch(message);
  expect(err).not.toMatch(/\n +at /);
});

describe("the terminal's directives", () => {
  it("move between people and leagues, press buttons, and mention names of several words", async () => {
    const chat = await startChat();
    await chat.type(
      "/golf setup",
      `/golf ${addCourse()}`,
      "/golf week open",
      "!as Pat O'Brien",
      "!press in",
      "/golf join name:Paddy",
    );
    expect(await chat.type("!as Organiser", "/golf out @Pat O'Brien")).toContain("Paddy is out");
    await chat.type("/golf player add Sam", '/golf player edit Sam account:"@Sam Cole"');
    expect(await chat.type("!as Sam Cole", "/golf in")).toContain("Sam is in");
    await chat.type("!in other");
    expect(await chat.attempt("/golf in")).toMatchObject({
      accepted: false,
      text: expect.stringContaining("not a league"),
    });
  });

  it("print no control character from a file", async () => {
    const chat = await startChat();
    const path = join(scratchFolder(), "a\u001b[2Jb.csv");
    writeFileSync(path, "Name,Index\nAnn,\u001b[2J");
    await chat.type("/golf setup", `!attach ${path}`);
    expect((await chat.attempt("/golf import")).text).not.toContain("\u001b");
  });

  it.each([
    ["!sa Ann", /Did you mean !as\?/],
    ["!as", /needs something after it/],
    ["!at thursday", /looks like 2026-05-07T18:00/],
    ["!attach nowhere.csv", /Cannot read nowhere\.csv: no such file/],
    ["!save x.csv", /no file yet/],
    ["!press Undo", /no button "Undo"/],
    ["4 5 3", /No score thread is open/],
    ["/glof help", /start with \/golf/],
    ["/golf import confirm:true", /needs a file attached[\s\S]*!attach FILE/],
  ])("refuse %s", async (line, message) => {
    const chat = await startChat();
    await chat.type("/golf setup");
    expect(await chat.attempt(line)).toMatchObject({ accepted: false, text: expect.stringMatching(message) });
  });
});
