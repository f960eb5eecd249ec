// Whole lists of invented players and teams, as an organiser would paste them.
import { expect, it } from "vitest";
import { startLeague } from "../../support/club.js";

const indexes = async ({ organiser }) =>
  Object.fromEntries((await organiser.table("players")).map((row) => [row.player, row.starting_index]));

it.each([
  ["a line each", "Ivy Tan 12.4; Jo Webb"],
  ["commas", "Ivy Tan 12.4, Jo Webb"],
  ["numbered, with brackets", "1. Ivy Tan (12.4); 2) Jo Webb"],
  ["surnames first, and a decimal comma", "Tan, Ivy 12,4; Webb, Jo"],
  ["a dash before the handicap", "- Ivy Tan - 12.4; - Jo Webb"],
])("adds players from a list: %s", async (_, list) => {
  const club = await startLeague({ players: {} });
  await club.organiser.run(`player paste list:"${list}"`);
  expect(await indexes(club)).toEqual({ "Ivy Tan": "12.4", "Jo Webb": "" });
});

it("adds teams, names those that have no name, knows a player by their first name, and undoes it all", async () => {
  const club = await startLeague({ players: { "Ann Lee": 5 } });
  const reply = await club.organiser.run(
    'team paste list:"Hackers: Ann, Sam Cole 18; Bob Ray +1.2 & Cy Dunn 22"',
  );
  expect(reply.text).toContain("Hackers (Ann Lee and Sam Cole) and Ray/Dunn (Bob Ray and Cy Dunn)");
  expect(reply.text).not.toContain("The file");
  expect(await indexes(club)).toEqual({
    "Ann Lee": "5.0",
    "Sam Cole": "18.0",
    "Bob Ray": "-1.2",
    "Cy Dunn": "22.0",
  });
  await club.organiser.press(reply, "Undo");
  expect(await indexes(club)).toEqual({ "Ann Lee": "5.0" });
});

it.each([
  ['team paste list:"Hackers: Ann Lee, Sam Cole; Shanks"', '"Shanks" is one name'],
  ['player paste list:"Ivy Tan 12; 555 0100 3"', "I cannot tell who or what"],
  ['player paste list:"Ivy Tan 12; Jo Webb 88"', "54"],
])("refuses %s whole", async (line, cause) => {
  const club = await startLeague({ players: {} });
  expect(await club.organiser.refused(line)).toContain(cause);
  expect(await indexes(club)).toEqual({});
});

it("offers to add the new names in a team", async () => {
  const club = await startLeague({ players: { Ann: 5 } });
  const asked = await club.organiser.send({
    kind: "text",
    text: 'team add name:Owls players:"Lee Park, Kim Hale"',
  });
  expect(asked.text).toContain("Lee Park and Kim Hale are not in the league yet");
  await club.organiser.press(asked, "Add them, and the team");
  expect((await club.organiser.run("team list")).text).toMatch(/Owls.*Lee Park.*Kim Hale/s);
});

it("opens a nine-hole league's first week on a nine, and then alternates", async () => {
  const club = await startLeague({ players: { Ann: 5, Bob: 9 }, settings: "holes:9" });
  expect((await club.organiser.run("week open date:2026-05-07")).text).toContain("front nine");
  for (const line of ["in Ann", "in Bob", "week pair"]) await club.organiser.run(line);
  expect((await club.organiser.run("week open date:2026-05-14")).text).toContain("back nine");
});

it.each(["Kit", "fox", "Kit F.", "kitfox82", "kit_fox"])(
  "asks %s, who is new to the chat, whether they are Kit Fox",
  async (name) => {
    const club = await startLeague({ players: {} });
    await club.organiser.run('player paste list:"Kit Fox 9; Jo Webb"');
    await club.organiser.run("week open");
    const asked = await club.as(name).press(club.post(/who's in/), "In");
    expect(asked.buttons.map(({ label }) => label)).toEqual(["I am Kit Fox", "No, I am new here"]);
    await club.as(name).press(asked, "I am Kit Fox");
    expect(club.post(/who's in/).text).toContain("In (1): Kit Fox");
    expect(await indexes(club)).toEqual({ "Kit Fox": "9.0", "Jo Webb": "" });
  },
);

it("lets someone of a like name say that they are new, and asks nothing of an unlike name", async () => {
  const club = await startLeague({ players: {} });
  await club.organiser.run('player paste list:"Kit Fox 9"');
  await club.organiser.run("week open");
  await club.as("Kit").press(await club.as("Kit").press(club.post(/who's in/), "In"), "No, I am new here");
  await club.as("Kit Marsh").run("in");
  expect(club.post(/who's in/).text).toContain("In (2): Kit, Kit Marsh");
});

it("asks a stranger who drops out of a league of fixed teams which member they are", async () => {
  const club = await startLeague({ players: {} });
  await club.organiser.run('team paste list:"Owls: Robert Hale, Sue Park; Jays: Kay Moss, Dan Wu"');
  await club.organiser.run("week open");
  const offered = async (name) =>
    (await club.as(name).press(club.post(/who's in/), "Out")).buttons.map(({ label }) => label);
  expect(await offered("Bob Hale")).toEqual(["I am Robert Hale", "Join as a new player"]);
  expect(await offered("GolfNut")).toHaveLength(5);
  expect(Object.keys(await indexes(club))).toHaveLength(4);
});
