// Types labelled commands in plain words into a real league: npm run check:commands -- [--all] FILE.tsv…
import { typedLine } from "../../src/chat/message.js";
import { tryCommands } from "../dispatch/labelled.js";

const RIGHT = ["done", "offered", "left"];

for (const path of process.argv.slice(2).filter((argument) => argument !== "--all")) {
  const results = await tryCommands(path);
  for (const { outcome, who, typed, means, ran, offers, said } of results) {
    const answer = ran
      ? typedLine(ran)
      : offers.map((one) => `[${one.label}] ${typedLine(one)}`).join("; ") || said;
    if (!RIGHT.includes(outcome) || process.argv.includes("--all"))
      console.log([outcome, who, typed, means, answer.replaceAll("\n", " ")].join(" ¦ "));
  }
  const tally = [...RIGHT, "misled", "missed", "wrong"].map(
    (kind) => `${results.filter(({ outcome }) => outcome === kind).length} ${kind}`,
  );
  console.log(`${path}: ${results.length} lines: ${tally.join(", ")}`);
  if (results.some(({ outcome }) => outcome === "wrong")) process.exitCode = 1;
}
