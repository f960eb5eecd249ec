import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, it, onTestFinished, vi } from "vitest";
import { range } from "../../src/base/lists.js";
import { transactInTurn } from "../../src/db/batch.js";
import { openDatabase } from "../../src/db/open.js";
import { scratchFolder } from "../support/scratch.js";

/** Time stands still, and so a batch goes on, until a job calls `dawdle`. */
function start() {
  let time = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => time);
  const path = join(scratchFolder(), "fairway.db");
  const db = openDatabase(path);
  const outsider = new Database(path, { readonly: true });
  onTestFinished(() => {
    clock.mockRestore();
    outsider.close();
    db.$client.close();
  });
  const add = (name) => db.$client.prepare("insert into leagues (name, chosen) values (?, '{}')").run(name);
  return {
    db,
    add,
    committed: () => outsider.prepare("select name from leagues").pluck().all(),
    dawdle() {
      time += 1000;
    },
  };
}

it("commits waiting changes together and in order, before it answers any", async () => {
  const { db, add, committed } = start();
  const seen = await Promise.all(
    ["a", "b", "c"].map((name) =>
      transactInTurn(db, () => add(name) && committed()).then((during) => [during, committed()]),
    ),
  );
  expect(seen).toEqual(range(0, 3).map(() => [[], ["a", "b", "c"]]));
});

it("undoes a change that fails, and no other", async () => {
  const { db, add, committed } = start();
  const outcomes = await Promise.allSettled(
    ["a", "b", "c"].map((name) => transactInTurn(db, () => add(name) && name === "b" && add(null))),
  );
  expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
  expect(committed()).toEqual(["a", "c"]);
});

it("tells everyone whose change was lost with the transaction, and carries on with the rest", async () => {
  const { db, add, committed } = start();
  // As SQLite may on a full disk.
  const abandon = () => db.$client.exec("insert or rollback into leagues (name, chosen) values (null, '{}')");
  const outcomes = await Promise.allSettled(
    [() => add("a"), abandon, () => add("c")].map((work) => transactInTurn(db, work)),
  );
  expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "rejected", "fulfilled"]);
  expect(committed()).toEqual(["c"]);
});

it("lets other events in between the batches of a backlog", async () => {
  const { db, add, committed, dawdle } = start();
  const backlog = ["a", "b"].map((name) => transactInTurn(db, () => add(name) && dawdle()));
  expect(await new Promise((resolve) => setImmediate(() => resolve(committed())))).toEqual(["a"]);
  await Promise.all(backlog);
  expect(committed()).toEqual(["a", "b"]);
});

it("runs work that goes on after an await by itself, so that nobody else's fault undoes its start", async () => {
  const { db, add, committed } = start();
  const abandon = () => db.$client.exec("insert or rollback into leagues (name, chosen) values (null, '{}')");
  const outcomes = await Promise.allSettled([
    transactInTurn(db, () => add("a")),
    transactInTurn(db, async () => add("b") && committed(), { alone: true }),
    transactInTurn(db, abandon),
  ]);
  expect(outcomes).toMatchObject([{ status: "fulfilled" }, { value: ["a", "b"] }, { status: "rejected" }]);
});
