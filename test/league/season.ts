// Sixteen weeks run by the schedule, with what a real season brings. The standings are worked out again here
// from the cards, with nothing from src. The test plays it with invented players, and the data check with real cards.
import assert from "node:assert/strict";

const WEEKS = 16;
/** A Thursday. Chicago's clocks go back in the season's tenth week. */
const FIRST_DAY = "2026-08-27";
const sum = (values) => values.reduce((total, value) => total + value, 0);
const dayOf = (week, offset = 0) =>
  new Date(Date.parse(FIRST_DAY) + ((week - 1) * 7 + offset) * 86_400_000).toISOString().slice(0, 10);

/**
 * `chat` has a league with one course and these sixteen `players`, all of whom play a tee of the same pars and
 * stroke `indexes`. `cardOf(player, nine)` gives nine scores; the sub plays the cards of the player they replace.
 */
export async function playSeason(chat, { players, indexes, cardOf }) {
  await chat.type(
    `!at ${dayOf(1, -4)}T12:00`,
    "!as Organiser",
    "/golf settings timezone:America/Chicago best:12",
  );
  await chat.type(
    '/golf schedule open:"mon 09:00" pair:"wed 18:00" play:"thu 17:30" remind:"thu 21:00" close:"thu 22:00" standings:"fri 08:00"',
  );
  for (const player of players) await chat.type(`/golf player edit player:"${player}" regular:true`);
  await chat.type(
    '/golf player add name:"Guest Sub" index:15 guest:true',
    `/golf week open date:${dayOf(1)} nine:front`,
  );

  const weeks = [];
  for (let week = 1; week <= WEEKS; week++) {
    const nine = week % 2 === (week <= 8 ? 1 : 0) ? "front" : "back";
    const opened = await chat.type(`!at ${dayOf(week, -3)}T09:00`);
    if (week > 1) assert.match(opened, new RegExp(`who's in\\?\\n.*${nine} nine\\nIn \\(16\\)`));
    if (week === 2) await chat.type(`!as ${players[3]}`, "/golf out");
    assert.doesNotMatch(await chat.type(`!at ${dayOf(week, -1)}T17:59`), /Why these teams/);
    assert.match(await chat.type(`!at ${dayOf(week, -1)}T18:00`), /Why these teams/);

    if (week === 4)
      assert.match(
        await chat.type(`!as ${players[5]}`, "/golf out"),
        /is out\.\nTeam \d is now .* \(blind\)/,
      );
    if (week === 6) await chat.type("!as Organiser", `/golf week swap players:"${players[7]}, Guest Sub"`);
    await chat.type(`!at ${dayOf(week)}T19:30`);
    if (week === 8) {
      await chat.type("!as Organiser", "/golf week cancel");
      assert.doesNotMatch(await chat.type(`!at ${dayOf(week, 1)}T09:00`), /result/);
      continue;
    }

    const teams = await chat.table("teams");
    assert.equal(teams.filter(({ blind }) => blind === "true").length, week === 2 || week === 4 ? 1 : 0);
    const cards = new Map();
    for (const { player } of teams.filter(({ blind }) => blind === "false")) {
      cards.set(player, [...cardOf(player === "Guest Sub" ? players[7] : player, nine)]);
      await chat.type(`!as ${player}`, cards.get(player).join(" "));
    }
    weeks.push({ week, nine, teams, cards });
    assert.match(await chat.type(`!at ${dayOf(week)}T22:00`), /: result/);

    if (week === 12) {
      const ninth = weeks.find((one) => one.week === 9);
      const [loser] = teamScores(ninth, indexes).sort((a, b) => b.key[0] - a.key[0])[0].members;
      const before = standingsOf(weeks, indexes);
      ninth.cards.get(loser).splice(0, 3, 1, 1, 1);
      const holes = ninth.nine === "front" ? "1-3" : "10-12";
      await chat.type(
        "!as Organiser",
        `/golf week reopen date:${dayOf(9)}`,
        `/golf score player:${loser} scores:"${holes}: 1 1 1" date:${dayOf(9)}`,
        "/golf week close",
      );
      assert.notDeepEqual(standingsOf(weeks, indexes), before, "the correction changes the standings");
    }
    assert.match(await chat.type(`!at ${dayOf(week, 1)}T08:00`), /Standings: /);
  }

  const expected = standingsOf(weeks, indexes);
  const actual = await chat.table("standings");
  assert.equal(actual.length, players.length);
  for (const { position, player, points, weeks: played } of actual) {
    const row = expected.get(player);
    assert.ok(
      Math.abs(Number(points) - row.points) < 0.006,
      `${player} has ${points} points, not ${row.points}`,
    );
    assert.deepEqual([Number(position), Number(played)], [row.position, row.weeks], player);
  }
  return { standings: actual, cards: sum(weeks.map(({ cards }) => cards.size)) };
}

/** Each team's net best-ball total, then its last six, three and one. */
export function teamScores({ nine, teams, cards }, indexes) {
  const own = nine === "front" ? indexes.slice(0, 9) : indexes.slice(9);
  const hardestFirst = [...own.keys()].sort((a, b) => own[a] - own[b]);
  const nets = ({ player, playing_handicap: strokes }) => {
    const holes = [...cards.get(player)];
    for (let n = 0; n < Math.abs(strokes); n++)
      holes[hardestFirst[strokes > 0 ? n % 9 : 8 - (n % 9)]] -= Math.sign(strokes);
    return holes;
  };
  return [...new Set(teams.map(({ team }) => team))].map((team) => {
    const rows = teams.filter((row) => row.team === team);
    const best = own.map((_, hole) => Math.min(...rows.map((row) => nets(row)[hole])));
    const members = rows.filter(({ blind }) => blind === "false").map(({ player }) => player);
    return { members, key: [9, 6, 3, 1].map((last) => sum(best.slice(-last))) };
  });
}

function standingsOf(weeks, indexes) {
  const earned = new Map();
  for (const week of weeks) {
    const scores = teamScores(week, indexes).map(({ members, key }) => ({
      members,
      order: key.reduce((n, part) => n * 100 + part + 20, 0),
    }));
    for (const { members, order } of scores) {
      const ahead = scores.filter((other) => other.order < order).length;
      const level = scores.filter((other) => other.order === order).length;
      const points = 10 - (9 * (ahead + (level - 1) / 2)) / (scores.length - 1);
      for (const player of members)
        if (player !== "Guest Sub") earned.set(player, [...(earned.get(player) ?? []), points]);
    }
  }
  const totals = [...earned].map(([player, points]) => ({
    player,
    weeks: points.length,
    points: sum(points.sort((a, b) => b - a).slice(0, 12)),
  }));
  return new Map(
    totals.map((row) => [
      row.player,
      { ...row, position: 1 + totals.filter(({ points }) => points > row.points + 1e-9).length },
    ]),
  );
}
