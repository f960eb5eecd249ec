// One invented league at each stage of its life, with everyone and everything that the examples name.
import { range } from "../../src/base/lists.js";
import { addCourse } from "../support/club.js";

export const NOW = "2026-05-14T19:00Z";

const STAGES = [
  [],
  ["setup", "season new name:2025"],
  [
    addCourse(),
    addCourse({ tee: "Red", rating: "68/110" }),
    'join name:"Ann Lee" index:4',
    ...["José Núñez", "Pat Quinn", "S. Cole", "Lee Park"].map((name) => `player add name:"${name}" index:12`),
    ...range(10, 22).map((day) => `round scores:84 date:2026-04-${day}`),
  ],
  ["game add name:Skins stake:5", "game add name:CTP stake:1", "money charge amount:40"],
  [
    "week open date:2026-05-14 nine:front",
    ...["Ann", "Sam", "José", "Pat"].map((name) => `in player:${name}`),
  ],
  ['player apart players:"Ann, Sam"', "week pair"],
  ["Ann", "Sam"].map((name) => `score scores:"4 5 3 4 4 4 4 3" player:${name}`),
  ["week close", "points add player:Pat points:1"],
  ["season new name:2026"],
  ["week open date:2026-05-22"],
  ['team add name:Hackers players:"Ann, Sam"', 'team add name:Shanks players:"José, Pat"'],
  [
    "fixtures make start:2026-05-22 weeks:4",
    "fixtures set date:2026-05-28 matches:position",
    "out player:Sam",
  ],
];

/**
 * Lives through the stages, and gives for each a function that puts the database back to it.
 * @param type Sends a line as the organiser, who plays as Ann Lee, or with `asSam` as Sam Cole.
 */
export async function buildStages({ $client: sqlite }, type) {
  const tables = sqlite.prepare("select name from sqlite_master where type = 'table'").pluck().all();
  const stages = [];
  for (const [stage, lines] of STAGES.entries()) {
    for (const line of lines) await type(line);
    if (stage === 2) {
      await type('join name:"Sam Cole" index:18', { asSam: true });
      sqlite.exec(
        "insert into accounts (league_id, platform, user_id, name) values (1, 'terminal', 'elsewhere', 'Ann')",
      );
      sqlite.exec("insert into link_codes select 'K7QM2XWD', max(id), 'account', 1e15 from accounts");
    }
    const rows = tables.map((table) => sqlite.prepare(`select * from ${table}`).raw().all());
    stages.push(() => {
      sqlite.pragma("foreign_keys = off");
      for (const [n, table] of tables.entries()) {
        // Ids are not used again, since the outbox remembers some.
        if (table === "sqlite_sequence") continue;
        sqlite.exec(`delete from ${table}`);
        for (const row of rows[n])
          sqlite.prepare(`insert into ${table} values (${row.map(() => "?")})`).run(row);
      }
      sqlite.pragma("foreign_keys = on");
    });
  }
  return stages;
}
