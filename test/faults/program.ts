// The compiled program, as a process of its own.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import Database from "better-sqlite3";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PRELOADS = ["test/support/loopback-only", "test/faults/clock"];

/** Compiles into a scratch folder, since dist may be stale. It is under node_modules to find the packages. */
export function build(extras = []) {
  const cache = join(ROOT, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "fairway-"));
  const config = {
    extends: join(ROOT, "tsconfig.json"),
    compilerOptions: { rootDir: ROOT, outDir: folder, noCheck: true },
    include: ["src", "commands", ...[...PRELOADS, ...extras].map((path) => `${path}.ts`)].map((path) =>
      join(ROOT, path),
    ),
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  execFileSync(join(ROOT, "node_modules/.bin/tsc"), ["-p", folder], { stdio: "inherit" });
  copyFileSync(join(ROOT, "package.json"), join(folder, "package.json"));
  symlinkSync(join(ROOT, "migrations"), join(folder, "migrations"));
  const preloads = PRELOADS.map((path) => `--import=${pathToFileURL(join(folder, `${path}.js`))}`);

  /** It inherits no setting. `through` is a program that runs it, with that program's arguments. */
  function run(args: string[], { cwd, env, through = [], main = "src/cli/main.js" }) {
    const [program, ...rest] = [...through, process.execPath, ...preloads, join(folder, main), ...args];
    const child = spawn(program, rest, { cwd, env: { PATH: process.env.PATH, ...env } });
    const [stdout, stderr] = [child.stdout, child.stderr].map((input) => {
      const lines: string[] = [];
      createInterface({ input }).on("line", (line) => lines.push(line));
      return lines;
    });
    const ended = once(child, "close").then(([code, signal]) => code ?? signal);
    return {
      pid: child.pid,
      stdin: child.stdin,
      stdout,
      stderr,
      /** Gives the exit code, or the signal that ended it. */
      ended,
      /** Throws on a line that is not JSON. */
      log: () => stdout.map((line) => JSON.parse(line)),
      kill(signal: NodeJS.Signals = "SIGKILL") {
        child.kill(signal);
        return ended;
      },
    };
  }

  return { run, remove: () => rmSync(folder, { recursive: true }) };
}

/** Reads one value from a running bot's database. */
export function peek(path: string, query: string, ...values) {
  const sqlite = new Database(path, { readonly: true });
  try {
    return sqlite
      .prepare(query)
      .pluck()
      .get(...values);
  } finally {
    sqlite.close();
  }
}
