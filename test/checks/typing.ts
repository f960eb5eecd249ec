// Types labelled score messages into a real league's thread: npm run check:typing -- FILE.tsv…
import { tryBatch } from "../league/scores/labelled.js";

for (const path of process.argv.slice(2)) {
  const { results, some } = await tryBatch(path);
  for (const { kind, outcome, message, meaning, text } of results) {
    const isExpected = outcome === { score: "read", ask: "asked", chat: "ignored" }[kind];
    const answer = /ot saved\. (.*)/.exec(text)?.[1] ?? "";
    if (!isExpected) console.log([outcome, message, meaning, answer].join(" | "));
  }
  const tally = (kind) =>
    ["read", "asked", "ignored", "wrong"]
      .map((outcome) => `${some(kind, outcome).length} ${outcome}`)
      .join(", ");
  for (const kind of ["score", "ask", "chat"])
    console.log(`${path}: ${some(kind).length} ${kind}: ${tally(kind)}`);
  if (some(undefined, "wrong").length > 0) process.exitCode = 1;
}
