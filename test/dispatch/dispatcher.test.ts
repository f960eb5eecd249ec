import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { commands } from "../../commands/index.js";
import { encodeAction } from "../../src/chat/action-id.js";
import { LIMITS } from "../../src/chat/limits.js";
import { parseOptions } from "../../src/chat/parse-text.js";
import { ifQuick } from "../../src/chat/quick-answer.js";
import { exclusively } from "../../src/league/busy.js";
import { addCourse, startClub, startLeague, startWeek } from "../support/club.js";

const FOUR = { Ann: 0, Sam: 10, José: 20, Pat: 30 };
function dump({ db: { $client: sqlite } }) {
  const tables = sqlite.prepare("select name from sqlite_master where type = 'table'").pluck().all();
  return Object.fromEntries(tables.map((name) => [name, sqlite.prepare(`select * from ${name}`).all()]));
}

describe("access", () => {
  const MEMBERS =
    "help, in, out, teams, mentions, score, pad, questions, board, card, standings, round, rounds, stats, players, split, join, link, player remove, sub, table, changes, team list, fixtures show, rules show, calendar, points list, game list, game in, game out, game win, game show, money show".split(
      ", ",
    );

  it("refuses a member every other command, typed, pressed, submitted or completed, and changes nothing", async () => {
    const club = await startWeek({ players: FOUR });
    const ann = club.as("Ann");
    const before = dump(club);
    for (const command of commands.filter(({ name }) => !MEMBERS.includes(name))) {
      const { values } = parseOptions(command, command.examples[0]);
      const id = `${command.name.replace(" ", ".")}?${new URLSearchParams(values)}`;
      const inputs = [
        { kind: "text", text: command.name },
        { kind: "text", text: `${command.name} ${command.examples[0]}` },
        { kind: "options", command: command.name, values },
        { kind: "button", id },
        { kind: "form", id, values },
      ];
      for (const input of inputs) {
        expect(await ann.send(input), command.name).toMatchObject({
          refused: true,
          form: undefined,
          text: expect.stringContaining("Only an organiser"),
        });
      }
      for (const option of Object.keys(command.options))
        expect(ann.suggest(command.name, option, "")).toEqual([]);
    }
    expect(dump(club)).toEqual(before);
  });

  it.each(["in Sam", "out Sam", "round 84 player:Sam", "player remove Sam"])(
    "keeps a member from %s",
    async (line) => {
      const club = await startWeek({ players: FOUR });
      expect(await club.as("Ann").refused(line)).toMatch(/Only an organiser can do that for Sam/);
    },
  );

  it("lets only someone who may found a league do so, and counts admins as organisers", async () => {
    const club = await startClub();
    expect(await club.as("Ann").refused("in")).toMatch(/not a league yet.*\nTry \/golf setup/);
    expect(await club.as("Ann", { maySetUp: false }).refused("setup")).toMatch(/manage this channel/);
    await club.organiser.run("setup");
    await club.as("Root", { admin: true }).run("settings size:4");
    expect((await club.organiser.run("setup")).text).toContain("Step 1");
    expect((await club.organiser.run("settings")).text).toMatch(/size +4/);
  });

  it("keeps leagues apart, whatever ids are tried", async () => {
    const club = await startWeek({ players: FOUR });
    await club.as("Ann").run("round 84");
    const code = /code:(\w+)/.exec((await club.as("Ann").run("link")).text)[1];
    const rival = club.as("Rival", { channel: "other" });
    await rival.run("setup");
    const before = dump(club);
    const lines = [
      "stats Ann",
      "stats #1",
      `stats ${club.as("Ann").mention}`,
      "rounds round:1",
      "rounds round:1 delete:true",
      "player remove #1",
      "week cancel 2026-05-07",
      "board",
      "money show #1",
      "money paid #1 5",
      "course remove Pine Hills",
      `link ${code}`,
    ];
    for (const line of lines) await rival.refused(line);
    expect(await club.as("Olive", { channel: "other" }).refused("settings")).toMatch(/Only an organiser/);
    expect(rival.suggest("stats", "player", "")).toEqual([]);
    expect(dump(club)).toEqual(before);
    await rival.press(club.posts[0], "In");
    expect((await club.organiser.run("teams")).text).not.toContain("Rival");
  });
});

describe("typed commands", () => {
  it.each([
    ["standngs", /^The standings\?/],
    ["xylophone", /no command "xylophone"/],
    ["open", /^Which do you mean\?/],
    ["week", /After week comes open, pair, close/],
    ["week clse", /^Close the week\?/],
    ["players Zed", /takes nothing after it/],
    ["settings sise:4", /Did you mean size\?/],
    ["settings method:fair size:3", /2 or 4.*\nTry \/golf settings method:fair size:4$/],
    ["settings size 3", /2 or 4.*\nTry \/golf settings size:4/],
    ["settings size:4 size:2", /size is given twice/],
    ["settings method:", /needs a value/],
    ["settings method:higlow", /method: .*Did you mean highlow\?/],
    ["settings format:best2", /needs teams of 4/],
    ["settings timezone:EST", /not a time zone/],
    ["settings timezone:America/Chicgo", /Did you mean America\/Chicago\?/],
    ["settings allowance:150", /0 to 100/],
    ['settings points:"1 2 3"', /first place down/],
    ["settings size:4 max:triple", /max: /],
    ['settings name:"Open', /never closed/],
    ["settings constructor:1", /no option/],
    [`join ${"a".repeat(61)}`, /too long/],
    [`round ${"4 ".repeat(1001)}`, /too long/],
    ["player merge", /needs player and into/],
  ])("refuses %s with its cause", async (line, cause) => {
    const club = await startLeague();
    const before = dump(club);
    expect(await club.organiser.refused(line)).toMatch(cause);
    expect(dump(club)).toEqual(before);
  });

  it("is tolerant of case, spacing, curly quotes and apostrophes", async () => {
    const club = await startLeague();
    const { text } = await club.organiser.run(
      "  SETTINGS  Name: “Pat's size:4 Club”  FORMAT:Worst-Ball allowance:90% max:Par + 4 ",
    );
    expect(text).toMatch(/Pat's\s+size:4[\s\S]*worstball[\s\S]*90%[\s\S]*par\+4/);
    expect((await club.organiser.run("settings allowance:default")).text).toContain("90% → 100%");
  });

  it("takes a name in scores for a name, however like an option it is", async () => {
    const club = await startWeek({ players: { Ann: 0, Dave: 5 } });
    expect((await club.as("Ann").run("score 4 5 3 Dave: 4 4 4")).text).toContain("Dave, holes 1-3: 4 4 4");
  });

  it("opens a form for what is missing, and keeps what was given", async () => {
    const club = await startLeague();
    const { form, text } = await club.organiser.send({
      kind: "text",
      text: `course add ${"Long Name ".repeat(5)} front:34.5/129 back:35.5/130 women:true slope:128`,
    });
    expect(text).toMatch(/needs tee, rating, pars and indexes\.\nTry \/golf course add name:/);
    const pars = "453444435 443544354";
    const values = {
      name: form.fields[0].value,
      tee: "Red",
      rating: "70",
      pars,
      indexes: /indexes:"(.*)"/.exec(addCourse())[1],
    };
    await club.organiser.submit(form, values);
    expect((await club.organiser.run("course list long")).text).toContain(
      "Red 70.0/128, front 34.5/129, back 35.5/130, women",
    );
  });

  it("answers a repeated delivery without running it again", async () => {
    const club = await startLeague();
    const request = {
      id: "same",
      place: { channelId: "golf" },
      user: { id: "Ann", name: "Ann" },
      input: { kind: "text", text: "round 84" },
    };
    for (const _ of [1, 2]) await club.chats.terminal.host.receive(request).run();
    expect(await club.organiser.table("rounds")).toHaveLength(1);
  });

  it("answers whatever is typed or pressed, with no fault of its own", async () => {
    const club = await startWeek({ players: FOUR });
    const atoms =
      "Ann|Sam Pat|#1|#99|4 5 3|84|0|-1|1e9|+2.1|true|off|default|today|14 May|31/2|wed 18:00|front|Pine Hills|White|fair|4|<@Ann|Ann>|\"|'|:|%|\u0000|😅|__proto__".split(
        /\|(?!Ann>)/,
      );
    const value = fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(...atoms) },
      { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
    );
    const calls = fc.constantFrom(...commands).chain(({ name, options }) => {
      const names = fc.subarray(Object.keys(options), {
        maxLength: Math.min(3, Object.keys(options).length),
      });
      return fc
        .tuple(names, fc.array(value, { minLength: 3 }))
        .map(([given, values]) => [name, ...given.map((option, n) => `${option}:${values[n]}`)].join(" "));
    });
    const inputs = fc.oneof(
      { weight: 10, arbitrary: calls.map((text) => ({ kind: "text", text })) },
      { weight: 1, arbitrary: fc.string({ unit: "binary" }).map((text) => ({ kind: "text", text })) },
      { weight: 1, arbitrary: fc.string().map((id) => ({ kind: "button", id })) },
    );
    await fc.assert(
      fc.asyncProperty(inputs, fc.constantFrom("Olive", "Olive", "Ann"), async (input, name) => {
        expect((await club.as(name, { admin: name === "Olive" }).send(input)).text).toMatch(/\S/);
        expect(club.errors).toEqual([]);
      }),
      { numRuns: 1500 },
    );
  });
});

describe("the declarations", () => {
  it.each(commands)("$name has examples that parse, and a form that fits", (command) => {
    const { name, options, examples, form } = command;
    for (const example of examples) {
      const { values } = parseOptions(command, example);
      for (const [option, { required }] of Object.entries(options))
        if (required && example) expect(values).toHaveProperty(option);
    }
    expect(encodeAction({ command: name, values: {} }, {}).length).toBeLessThan(LIMITS.id);
    const labels = Object.values(form?.fields ?? {});
    expect(labels.length).toBeLessThanOrEqual(LIMITS.formFields);
    expect(Math.max(0, ...labels.map(({ length }) => length))).toBeLessThanOrEqual(LIMITS.fieldLabel);
    expect(form?.title.length ?? 0).toBeLessThanOrEqual(LIMITS.formTitle);
  });

  it("give a member three things to do, and the rest on request", async () => {
    const club = await startLeague();
    const short = await club.as("Ann").run("");
    expect(short.text.match(/^\d\. \w+/gm)).toEqual(["1. Sign", "2. Post", "3. See"]);
    expect(short.text.length).toBeLessThan(300);
    expect((await club.as("Ann").run("help all")).text).not.toMatch(/week open|money/);
    const byTask = await club.organiser.press(await club.organiser.run("help"), "Running a week");
    expect(byTask.text).toContain("week pair");
    // Of two commands that do the same, help teaches one.
    expect((await club.organiser.run("help all")).text).not.toMatch(
      /^(table|fixtures move|week swap|week log)/m,
    );
    expect((await club.organiser.run("help all")).text).toContain("week open");
    expect((await club.organiser.run("help week")).text).toContain("week reopen");
    expect((await club.as("Ann").run("help round")).text).toMatch(
      /\/golf round scores:84[\s\S]*scores \(needed\)/,
    );
  });
});

it("tells an adapter not to wait for an answer while work is queued ahead of it", async () => {
  const { chats } = await startClub();
  const user = { id: "Ann", name: "Ann", admin: false, maySetUp: true };
  const plan = (id) =>
    chats.terminal.host.receive({
      id,
      place: { channelId: "golf" },
      user,
      input: { kind: "text", text: "help" },
    });
  const first = plan("1");
  const waiting = first.run();
  const later = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 1000);
  const second = plan("2");
  later.mockRestore();
  await waiting;
  expect([first.queued, second.queued, plan("3").queued]).toEqual([false, true, false]);
  expect(await ifQuick(second, second.run())).toBeUndefined();
});

it("keeps commands in order when their league stops being busy", async () => {
  const club = await startLeague({ players: { Ann: 1 } });
  await club.organiser.run("week open");
  let free = () => {};
  exclusively(
    { db: club.db, id: 1 },
    () =>
      new Promise((resolve) => {
        free = resolve;
      }),
  );
  const first = club.as("Ann").run("in");
  await setImmediate();
  const second = club.as("Ann").run("out");
  free();
  await Promise.all([first, second]);
  expect(club.post(/who's in/).text).toContain("Out: Ann");
});
