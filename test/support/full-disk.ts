// A disk that fills up at a chosen write, under every database in this process.
import Database from "better-sqlite3";
import { onTestFinished, vi } from "vitest";

export interface Filling {
  /** How many writes succeed first. */
  after: number;
  /** Only that one write fails, as when space comes back at once. */
  once: boolean;
  /** SQLite gives up the whole transaction, as it may, and not only the statement. */
  rollsBack: boolean;
}

export function fillableDisk() {
  const probe = new Database(":memory:");
  const statements = Object.getPrototypeOf(probe.prepare("select 1"));
  probe.close();
  let filling: Filling | null = null;
  let writes = 0;

  function write(sqlite: Database.Database): void {
    if (!filling || writes++ < filling.after || (filling.once && writes > filling.after + 1)) return;
    if (filling.rollsBack && sqlite.inTransaction) sqlite.exec("rollback");
    throw new Database.SqliteError("database or disk is full", "SQLITE_FULL");
  }

  /** A commit writes only if its transaction has changed something. */
  const changed = new WeakSet<Database.Database>();
  for (const method of ["run", "get", "all"]) {
    const real = statements[method];
    statements[method] = function (this: Database.Statement, ...args: unknown[]) {
      const { source, database } = this;
      if (/^\s*begin/i.test(source)) changed.delete(database);
      if (/^\s*(insert(?! into temp\.)|update|delete|create|alter|drop|vacuum)/i.test(source)) {
        write(database);
        changed.add(database);
      } else if (/^\s*commit/i.test(source) && changed.has(database)) write(database);
      return real.apply(this, args);
    };
    onTestFinished(() => {
      statements[method] = real;
    });
  }
  const { exec } = Database.prototype;
  const spy = vi.spyOn(Database.prototype, "exec").mockImplementation(function (
    this: Database.Database,
    source,
  ) {
    if (/^vacuum/i.test(source)) write(this);
    return exec.call(this, source);
  });
  onTestFinished(() => spy.mockRestore());

  return {
    fill(how: Filling): void {
      [filling, writes] = [how, 0];
    },
    /** Gives whether any write failed. */
    free(): boolean {
      const failed = filling !== null && writes > filling.after;
      filling = null;
      return failed;
    },
  };
}
