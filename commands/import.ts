import { cleanName } from "../src/base/names.js";
import { type Answer, Question, Refusal } from "../src/base/refusal.js";
import { count } from "../src/base/words.js";
import type { Button, Message } from "../src/chat/message.js";
import { choice, file, flag, hidden, integer, optional } from "../src/chat/option.js";
import { type Context, defineCommand } from "../src/dispatch/define-command.js";
import { courseName, date, nine, player, teeName } from "../src/dispatch/options/common.js";
import { readWhole } from "../src/golf/figures.js";
import { addsNothing, type Intent, importFile, type Outcome } from "../src/import/import-file.js";
import { keepUpload } from "../src/import/planning/uploads.js";
import { type Hints, OrderQuestion } from "../src/import/reading/source.js";
import { undoImport } from "../src/import/undo.js";
import { today } from "../src/league/league.js";
import { playersMeant, roster, withoutMentions } from "../src/league/people/roster.js";
import { latestWeek } from "../src/league/weeks/finding.js";
import { importView, undoView } from "../src/views/import.js";
import { showFaults } from "../src/views/import-faults.js";
import { withNextStep } from "../src/views/next-step.js";

/** Makes a button that runs the command again on the same file, with these options changed. */
type Again = (label: string, changes: Record<string, string>) => Answer;

const whose = player("Whose rounds, if the file names nobody");
const uploadNumber = hidden(
  integer("", (typed) => readWhole(typed, "An import's number", 1, Number.MAX_SAFE_INTEGER)),
);

/** One of the league's players, or else a newcomer. */
function readWhose(typed: string, context: Context): string {
  const { league, person } = context;
  const known =
    /^(#\d+|me|myself|<@[^|]*>)$/i.test(typed) ||
    playersMeant(league, person.platform, typed, roster(league)).length > 0;
  return known ? whose.read(typed, context).name : cleanName(withoutMentions(typed).replace(/^@/, ""));
}

export default defineCommand({
  name: "import",
  summary: "Bring in rounds, players, courses or a whole league from a file",
  access: "organiser",
  examples: ["", 'course:"Pine Hills" date:"14 May"', "player:Sam confirm:true"],
  options: {
    file: optional(file("A CSV, text or Excel file, or an export")),
    player: optional({ ...whose, read: readWhose }),
    course: optional(courseName("The course, if the file names none")),
    tee: optional(teeName("The tee, if the file names none")),
    date: optional(date("The day played, if the file has none", "past")),
    confirm: flag("Import without a preview, if every row is usable"),
    nine: optional(nine("Which holes, if the file does not show")),
    order: optional(
      choice("Whether dates are day first or month first", ["dmy", "mdy"], {
        day: "dmy",
        dayfirst: "dmy",
        month: "mdy",
        monthfirst: "mdy",
      }),
    ),
    upload: uploadNumber,
    accept: hidden(flag("")),
    undo: uploadNumber,
  },
  form: {
    title: "Import a file",
    fields: {
      file: "The file",
      player: "Player, if the file names nobody",
      course: "Course, if the file names none",
      tee: "Tee, if the file names none",
      date: "Date, if the file has none",
    },
    when: (values) => !(values.file || values.upload || values.undo),
  },
  async run({ file: attached, confirm, upload, accept, undo, ...given }, { league, caller }) {
    if (undo) return undoView(await undoImport(league, undo));
    const uploadId = attached
      ? keepUpload(league, { name: attached.name, bytes: await attached.download() })
      : upload;
    if (!uploadId) throw new Refusal("Attach the file to import.");
    const values = { ...given, upload: String(uploadId), confirm: confirm ? "true" : undefined };
    const again: Again = (label, changes) => ({
      label,
      command: "import",
      values: withoutBlanks({ ...values, ...changes }),
    });
    const hints: Hints = { ...given, today: today(league) };
    const intent: Intent = accept ? "usable" : confirm ? "clean" : "preview";
    try {
      const outcome = await importFile(league, caller, { uploadId, hints, intent });
      const message = answer(outcome, intent, uploadId, again);
      return outcome.written && !latestWeek(league) ? withNextStep(message, league) : message;
    } catch (error) {
      if (!(error instanceof OrderQuestion)) throw error;
      const answers = [again("Day first", { order: "dmy" }), again("Month first", { order: "mdy" })];
      throw new Question(error.message, answers, "import order:dmy");
    }
  },
});

function withoutBlanks(values: Record<string, string | undefined>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
}

function answer(outcome: Outcome, intent: Intent, uploadId: number, again: Again): Message {
  const { plan, written } = outcome;
  if (written) {
    return {
      ...importView(outcome, intent === "usable"),
      buttons: [{ label: "Undo", command: "import", values: { undo: String(uploadId) } }],
    };
  }
  const holes =
    plan.kind === "rows" && plan.rounds.asksHoles
      ? [
          again("Front nine", { nine: "front" }),
          again("Back nine", { nine: "back" }),
          again("Eighteen holes", { nine: "both" }),
        ]
      : [];
  if (intent === "clean" && plan.kind === "rows" && plan.faults.length > 0) {
    throw new Question(
      `Nothing was imported, because ${count(plan.faults.length, "row")} cannot be used:\n${showFaults(plan.faults)}${addsNothing(plan) ? "" : "\nThe preview lets you import the others."}`,
      [again("Preview", { confirm: "" }), ...holes],
    );
  }
  const go: Button = { ...again("Import", { accept: "true" }), style: "primary" };
  return { ...importView(outcome, intent === "usable"), buttons: addsNothing(plan) ? holes : [go, ...holes] };
}
