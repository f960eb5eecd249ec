// Three invented tables, to show that a declaration is all that a new one needs.
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { expect, test } from "vitest";
import { z } from "zod";
import { declareTable } from "../../src/db/declare-table.js";
import { id, ownedBy } from "../../src/db/schema/columns.js";
import { accounts, imports, leagues, players, weeks } from "../../src/db/schema/index.js";
import { name, whole } from "../../src/db/schema/values.js";

const tabs = sqliteTable("tabs", {
  id: id(),
  leagueId: ownedBy(() => leagues.id),
  playerId: integer()
    .notNull()
    .references(() => players.id),
  amount: integer().notNull(),
  note: text(),
  cancels: integer().references(() => tabs.id),
  accountId: integer().references(() => accounts.id, { onDelete: "set null" }),
  author: text(),
  importId: integer().references(() => imports.id),
});
declareTable(tabs, {
  goesWith: ["accountId"],
  merge: "move",
  erase: { playerId: "keep" },
  names: { note: "replace", author: "person" },
  file: { kind: "tab", values: { amount: whole(-9999, 9999), note: z.string().max(200), author: name } },
});

const tickets = sqliteTable("tickets", {
  id: id(),
  weekId: ownedBy(() => weeks.id),
  playerId: ownedBy(() => players.id),
  bought: integer().notNull(),
});
declareTable(tickets, {
  goesWith: ["weekId"],
  unique: ["weekId", "playerId"],
  merge: { combine: (held, moved) => ({ ...held, bought: held.bought + moved.bought }) },
  erase: { playerId: "keep" },
  file: { kind: "ticket", values: { bought: whole(1, 99) } },
});

const prizes = sqliteTable("prizes", { id: id(), ticketId: ownedBy(() => tickets.id) });
declareTable(prizes, { goesWith: ["ticketId"], file: { kind: "prize" } });

// The declarations are read when these modules load.
const { startLeague } = await import("../support/club.js");
const { csv, exported, otherLeague, take, textOf } = await import("../import/support.js");

/** Ann, Annie and Zebedee are players 1, 2 and 3. */
async function start() {
  const club = await startLeague({ players: { Ann: 5, Annie: 6, Zebedee: 7 } });
  await club.organiser.run("week open");
  const sqlite = club.db.$client;
  sqlite.exec(`
    create table tabs (id integer primary key, league_id references leagues on delete cascade, player_id references players,
      amount, note, cancels references tabs, account_id references accounts on delete set null, author, import_id references imports);
    create table tickets (id integer primary key, week_id references weeks on delete cascade, player_id references players on delete cascade, bought);
    create table prizes (id integer primary key, ticket_id references tickets on delete cascade);
    insert into tabs (league_id, player_id, amount, note, cancels, account_id) values
      (1, 1, 500, 'Paid by Zebedee', null, (select id from accounts where player_id = 3)), (1, 2, 300, null, null, null),
      (1, 3, 700, null, null, null), (1, 3, -200, null, 3, null);
    insert into tickets values (1, 1, 1, 2), (2, 1, 2, 3);
    insert into prizes values (1, 2);`);
  const sums = () =>
    sqlite
      .prepare("select name, sum(amount) from tabs join players p on p.id = player_id group by p.id")
      .raw()
      .all();
  return { club, sums, rows: (table) => sqlite.prepare(`select * from ${table}`).all() };
}

test("a merge adds the rows up, and what hung from a combined row stays", async () => {
  const { club, sums, rows } = await start();
  await club.organiser.run("player merge player:Annie into:Ann");
  expect(sums()).toEqual([
    ["Ann", 800],
    ["Zebedee", 500],
  ]);
  expect(rows("tickets")).toMatchObject([{ id: 1, bought: 5 }]);
  expect(rows("prizes")).toMatchObject([{ ticket_id: 1 }]);
});

test("an erasure keeps the sums whole under no name", async () => {
  const { club, sums, rows } = await start();
  await club.organiser.run("player remove player:Zebedee erase:true");
  expect(sums().at(-1)).toEqual(["Former player", 500]);
  expect(rows("tabs")[0]).toMatchObject({ note: "Paid by Former player", author: "Former player" });
});

test("the rows move with the league's file, and go with its undoing", async () => {
  const { club, rows } = await start();
  const there = await otherLeague(club);
  const moved = await take(there, await exported(club.organiser, "all"));
  expect(await textOf(there, "all")).toBe(await textOf(club.organiser, "all"));
  expect(rows("tabs").slice(4)).toMatchObject([{ player_id: 4, author: "Zebedee" }, {}, {}, { cancels: 7 }]);
  expect(rows("prizes")).toMatchObject([{ ticket_id: 2 }, { ticket_id: 4 }]);
  await there.press(moved, "Undo");
  expect(["tabs", "tickets", "prizes"].map((table) => rows(table).length)).toEqual([4, 2, 1]);
});

test("undoing an import keeps a player whom a row has come to rest on", async () => {
  const { club, sums } = await start();
  const imported = await take(
    club.organiser,
    csv("Player,Date,Gross", "Kit,2026-04-01,80", "Lou,2026-04-01,82"),
  );
  club.db.$client.exec(
    "insert into tabs (league_id, player_id, amount) select 1, id, 100 from players where name = 'Kit'",
  );
  await club.organiser.press(imported, "Undo");
  expect(sums().at(-1)).toEqual(["Kit", 100]);
  expect(await textOf(club.organiser, "players")).not.toContain("Lou");
});
