// Members and an organiser do whatever they like. The league's file and the history, as anyone can get them, are
// then held to two rules after every command. FAIRWAY_SEEDS=200 plays more.
import { expect, test } from "vitest";
import { addDays } from "../../../src/base/dates.js";
import { range } from "../../../src/base/lists.js";
import { seeded } from "../../../src/base/random.js";
import { recordOf } from "../../../src/league/handicaps/records.js";
import { loadLeague } from "../../../src/league/league.js";
import { everyone } from "../../../src/league/people/roster.js";
import { csv } from "../../import/support.js";
import { addCourse, PARS, startLeague } from "../../support/club.js";

const MEMBERS = ["Ann", "Bob", "Cy", "Di", "Ed"];
const WEEKS = 3;
const COMMANDS_A_WEEK = 45;

const holds = (round, card) => card.every((score, hole) => score === null || round.card?.[hole] === score);

/** The league's file, with each record given its player's id. */
async function look(club) {
  const file = { player: [], round: [], week: [], entry: [], card: [], change: [] };
  const lines = Buffer.from((await club.organiser.run("export all")).file.bytes)
    .toString()
    .trim()
    .split("\n");
  for (const [kind, record] of lines.flatMap((line) => Object.entries(JSON.parse(line))))
    file[kind]?.push(record);
  const league = loadLeague(club.db, 1, 0);
  const people = new Map(
    everyone(league).map((player) => {
      const { playing, lines } = recordOf(league, player);
      const facts = ({ date, card, total, teeId, rating, pcc }) =>
        JSON.stringify([date, card, total, teeId, rating, pcc]);
      const rounds = new Map(lines.map(({ round }) => [round.id, facts(round)]));
      return [player.id, { ...player, index: playing?.index, rounds }];
    }),
  );
  const lastChange = club.db.$client.prepare("select coalesce(max(id), 0) from record_changes").pluck().get();
  return { file, people, lastChange };
}

function checkCards(
  { player: players, round: rounds, week: weeks, entry: entries, card: cards, change: changes },
  where,
) {
  let checked = 0;
  for (const { card, entryId } of cards) {
    const { weekId, playerId, roundId } = entries[entryId - 1];
    const { date, state } = weeks[weekId - 1];
    if (state === "closed") {
      if (card.every((score) => score === null) || players[playerId - 1].name === "Former player") continue;
      const last = changes.findLast(
        (change) => change.roundId === roundId && /deleted|restored/.test(change.event.kind),
      );
      // Only an organiser may take a card out, and in sight.
      if (last?.event.kind === "deleted") expect(last.author, where).toBe("Olive");
      else {
        const holders = rounds
          .filter((round) => !round.deleted && round.date === date && holds(round, card))
          // A double's copy is a round of their own, until the merge.
          .filter((round) => players[round.playerId - 1].name !== "Double" || round.playerId === playerId);
        const owners = holders.map((round) => round.playerId);
        // A hole or two may be alike in anybody's round.
        if (card.filter(Boolean).length < 9) expect(owners, where).toContain(playerId);
        else expect(owners, `${where}\nthe card of ${date}`).toEqual([playerId]);
        checked++;
      }
    }
  }
  return checked;
}

/** A round more shows in `rounds`. Anything else that touches a record must be the newest line of its history. */
async function checkCauses(club, before, after, where) {
  let checked = 0;
  for (const [id, now] of after.people) {
    const was = before.people.get(id);
    if (!was || now.name.startsWith("Former player")) continue;
    const altered = [...was.rounds].some(([round, facts]) => now.rounds.get(round) !== facts);
    const added = [...now.rounds.keys()].some((round) => !was.rounds.has(round));
    if (!altered && (added || was.index === now.index)) continue;
    const { text } = await club.as("Onlooker").run(`changes player:#${id}`);
    expect(Number(/Change (\d+),/.exec(text)?.[1]), `${where}\n${now.name}: ${text}`).toBeGreaterThan(
      before.lastChange,
    );
    checked++;
  }
  return checked;
}

test.each(range(1, 1 + Number(process.env.FAIRWAY_SEEDS ?? 4)))(
  "every closed card is in one record once, and every change has a cause: seed %i",
  { timeout: 300_000 },
  async (seed) => {
    const random = seeded(seed);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const nine = () => PARS.slice(0, 9).map((par) => par + pick([0, 1, 2, 3, 4]));
    const club = await startLeague({ players: Object.fromEntries(MEMBERS.map((name) => [name, 10])) });
    await club.organiser.run(addCourse({ tee: "Red", rating: "68/110" }));
    let state = await look(club);
    const done = [];
    const checked = { cards: 0, causes: 0 };
    const days = [];
    const cards = [];
    let today = "";

    async function send(who, text, file) {
      const answer = await club.as(who).send({ kind: "text", text }, file);
      done.push(`${who}: ${text} => ${answer.text.split("\n")[0]}`);
      const [before, where] = [state, done.slice(-25).join("\n")];
      state = await look(club);
      if (answer.refused) expect(state.file, where).toEqual(before.file);
      checked.cards += checkCards(state.file, where);
      checked.causes += await checkCauses(club, before, state, where);
      return answer;
    }

    const anyone = () => `#${pick([...state.people.keys()])}`;
    const roundOf = (name) => {
      const ids = club.db.$client
        .prepare("select r.id from rounds r join accounts a on a.player_id = r.player_id where a.user_id = ?")
        .pluck()
        .all(name);
      return pick(ids.slice(-4)) ?? 1;
    };
    const told = (name) =>
      pick(cards.filter((card) => card.name === name)) ?? { scores: nine(), date: today };
    const slipped = (scores) =>
      scores.map((score, hole) => score + (hole === 2 ? pick([0, 0, 3]) : 0)).join(" ");
    const retold = ({ scores, date }, more = "") => `scores:"${slipped(scores)}${more}" date:${date}`;
    const score = (name, date) => {
      const scores = nine();
      cards.push({ name, date, scores });
      return `score scores:"${scores.join(" ")}" player:${name} date:${date}`;
    };
    const byMember = [
      () => `round scores:${pick(range(75, 105))} date:${addDays(today, -pick(range(0, 9)))}`,
      () => `round scores:88 course:"Pine Hills" rating:${pick(["60/90", "72/113"])}`,
      (name) => `round ${retold(told(name))}`,
      (name) => `round ${retold(told(name), ` ${nine().join(" ")}`)} tee:${pick(["White", "Red"])}`,
      (name) => `round ${retold(told(name), ` ${nine().join(" ")}`)}`,
      (name) => `rounds round:${roundOf(name)} delete:true`,
      (name) => `rounds round:${roundOf(name)} delete:false`,
      (name) => `rounds round:${roundOf(name)} scores:${pick(range(75, 105))}`,
      (name) => `rounds round:${roundOf(name)} date:${pick([...days, addDays(today, -1)])}`,
      (name) => `rounds round:${roundOf(name)} ${retold(told(name), pick(["", ` ${nine().join(" ")}`]))}`,
      (name) => `rounds round:${roundOf(name)} tee:Red`,
      () => `rounds round:${roundOf(pick(MEMBERS))} delete:true`,
      () => `join index:${pick(range(1, 54))} tee:${pick(["White", "Red"])}`,
      () => pick(["in", "out", "join", "join", "player remove erase:false", "changes undo:1"]),
    ];
    const byOrganiser = [
      () => score(pick(MEMBERS), pick(days)),
      () => `score scores:"7: ${pick(range(3, 9))}" player:${anyone()} date:${pick(days)}`,
      () => `score scores:clear player:${anyone()} date:${pick(days)}`,
      () => `week ${pick(["reopen", "close", "close"])} date:${pick(days)}`,
      () => `out player:${anyone()} date:${pick(days)}`,
      () => `week edit player:${anyone()} tee:${pick(["White", "Red"])} date:${pick(days)}`,
      () => `player edit player:${anyone()} pinned:${pick(["none", "none", "4.0"])}`,
      () => `rounds round:${roundOf(pick(MEMBERS))} delete:${pick([true, false, false])}`,
      () => `changes undo:${Math.max(1, state.lastChange - pick(range(0, 6)))}`,
      () => `changes undo:${Math.max(1, state.lastChange - pick(range(0, 6)))}`,
      () => addCourse({ rating: pick(["72/113", "70/125"]) }),
      () => `course rerate name:Pine tee:White rating:${pick(["71/120", "69/130"])} from:${pick(days)}`,
      () => `settings system:${pick(["whs", "whs", "usga2016"])}`,
      () => (random() < 0.2 ? `player remove player:${anyone()} erase:true` : "players"),
    ];
    async function mergeADouble() {
      const name = pick(MEMBERS);
      if (![...state.people.values()].some((player) => player.name === "Double"))
        await send("Olive", "player add name:Double");
      await send("Olive", `round ${retold(told(name), pick(["", ` ${nine().join(" ")}`]))} player:Double`);
      await send("Olive", `player merge player:Double into:${name}`);
    }
    async function atRandom(commands) {
      for (const _ of range(0, commands)) {
        const [name, chance] = [pick(MEMBERS), random()];
        if (chance < 0.65) await send(name, pick(byMember)(name));
        else if (chance < 0.96) await send("Olive", pick(byOrganiser)());
        else await mergeADouble();
      }
    }

    for (const week of range(0, WEEKS)) {
      today = addDays("2026-05-07", 7 * week);
      days.push(today);
      await club.jumpTo(`${today}T12:00Z`);
      if (week > 0) await send("Olive", `import undo:${week}`);
      await send(
        "Olive",
        "import confirm:true",
        csv("Player,Date,Gross", `${pick(MEMBERS)},${addDays(today, -30)},83`),
      );
      await send("Olive", `week open date:${today} nine:front`);
      for (const name of MEMBERS) await send(name, "in");
      await send("Olive", "week pair");
      for (const name of MEMBERS) await send("Olive", score(name, today));
      await atRandom(COMMANDS_A_WEEK / 3);
      await send("Olive", `week close date:${today}`);
      await atRandom((2 * COMMANDS_A_WEEK) / 3);
    }
    expect(Math.min(checked.cards, checked.causes), JSON.stringify(checked)).toBeGreaterThan(5);
  },
);
