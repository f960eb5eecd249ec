// `import` previews an uploaded file, takes the organiser's answers about it, and then imports it or undoes
// an earlier import.

import { cleanName } from "../src/base/names.js";
import { Question, Refusal } from "../src/base/refusal.js";
import { count } from "../src/base/words.js";
import { type Button, button, type Message } from "../src/chat/message.js";
import { choice, file, flag, hidden, optional, text } from "../src/chat/option.js";
import { type Context, defineCommand } from "../src/dispatch/define-command.js";
import { courseName, date, nine, player, teeName, wholeNumber } from "../src/dispatch/options/common.js";
import { answers, ratings, writeAnswers } from "../src/dispatch/options/import.js";
import {
  addsNothing,
  type Intent,
  importFile,
  isClean,
  type Outcome,
  receiveFile,
} from "../src/files/import/import-file.js";
import { OrderQuestion, Unreadable } from "../src/files/import/reading/source.js";
import { undoImport } from "../src/files/import/undo.js";
import { showRating } from "../src/golf/course.js";
import { today } from "../src/league/league.js";
import { playersMeant, roster, withoutMentions } from "../src/league/people/roster.js";
import { latestWeek } from "../src/league/week/finding.js";
import type { ImportButtons, Screen } from "../src/views/import/buttons.js";
import { askButtons, importButtons, MOST_ASKED } from "../src/views/import/buttons.js";
import { showFaults } from "../src/views/import/faults.js";
import { importView, undoView } from "../src/views/import/preview.js";
import { correctionMenu, correctionView } from "../src/views/import/reading.js";
import { withNextStep } from "../src/views/setup/next-step.js";

const whose = player("Whose rounds, if the file names nobody");
const uploadNumber = hidden(wholeNumber("", "An import's number", [1, Number.MAX_SAFE_INTEGER]));

/** Reads the player option as the name of one of the league's players, or else of a new player. */
function readWhose(typed: string, context: Context): string {
  const { league, person } = context;
  const known =
    /^(#\d+|me|myself|<@[^|]*>)$/i.test(typed) ||
    playersMeant(league, person.platform, typed, roster(league)).length > 0;
  return known ? whose.read(typed, context).name : cleanName(withoutMentions(typed).replace(/^@/, ""));
}

/** Reads which correction screen to show. "2.5.0" is part 2, column 5, page 0, and any of the three may be blank. */
function readScreen(typed: string): Screen {
  const [part, column, page] = typed
    .split(".")
    .map((figure) => (/^\d+$/.test(figure) ? Number(figure) : undefined));
  return { part, column, page };
}

export default defineCommand({
  name: "import",
  summary: "Bring in rounds, players, courses or a whole league from a file",
  access: "organiser",
  spoken: { called: "load file, load spreadsheet", offer: "Import a file" },
  examples: ["", 'course:"Pine Hills" date:"14 May"', "player:Sam confirm:true"],
  options: {
    file: optional(file("A spreadsheet, a zip or an export")),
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
    rating: ratings,
    answers,
    screen: hidden(text("", readScreen)),
    /**
     * When a button sets `askdate`, a form asks for a date, with this text as its label. `askrating` makes
     * the form ask for ratings.
     */
    askdate: hidden(text("", String)),
    askrating: hidden(flag("")),
    /** Set when the bot made the file from a pasted list, so that its columns are of no interest. */
    pasted: hidden(flag("")),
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
    instead: ({ askdate, askrating }) =>
      askdate || askrating
        ? {
            title: "What the file lacks",
            fields: {
              ...(askdate && { date: askdate }),
              ...(askrating && { rating: "Rating/slope, after each course's name" }),
            },
            openedBy: ["askdate", "askrating"],
            needs: askdate ? ["date"] : [],
          }
        : undefined,
  },
  async run(options, { league, caller }) {
    const {
      file: attached,
      confirm,
      upload,
      accept,
      undo,
      screen,
      askdate,
      askrating,
      pasted,
      ...rest
    } = options;
    const { answers: said = new Map<string, string>(), rating: ratings, ...given } = rest;
    if (undo) return undoView(await undoImport(league, undo));
    const uploadId = attached
      ? await receiveFile(league, { name: attached.name, bytes: await attached.download() })
      : upload;
    if (!uploadId) throw new Refusal("Attach the file to import.");
    const rating = ratings
      ?.map((one) => `${one.course ? `${one.course}: ` : ""}${showRating(one.rating)}`)
      .join("\n");
    const again = importButtons({ ...given, rating, upload: String(uploadId) }, (more) =>
      writeAnswers([...said, ...Object.entries(more)]),
    );
    const intent: Intent = accept ? "usable" : confirm ? "clean" : "preview";
    try {
      const hints = { ...given, ratings, today: today(league) };
      const outcome = await importFile(league, caller, { uploadId, hints, answers: said, intent });
      if (screen && outcome.plan.kind === "rows") return correctionView(outcome.plan.parts, screen, again);
      if (!outcome.written) return previewOf(outcome, intent, again);
      const undoButton = button("Undo", "import", { undo: uploadId });
      const shown =
        pasted && outcome.plan.kind === "rows"
          ? { ...outcome, plan: { ...outcome.plan, parts: [] } }
          : outcome;
      const message = { ...importView(shown, intent === "usable"), buttons: [undoButton] };
      return latestWeek(league) ? message : withNextStep(message, league);
    } catch (error) {
      if (error instanceof Unreadable && error.parts.length > 0) {
        if (screen) return correctionView(error.parts, screen, again);
        throw new Question(error.message, [again.showing("Say what the columns are", {})]);
      }
      if (!(error instanceof OrderQuestion)) throw error;
      const sure = { confirm: confirm ? "true" : undefined };
      const orders = [
        again.with("Day first", { order: "dmy", ...sure }),
        again.with("Month first", { order: "mdy", ...sure }),
      ];
      throw new Question(error.message, orders, "import order:dmy");
    }
  },
});

function previewOf(outcome: Outcome, intent: Intent, again: ImportButtons): Message {
  const { plan } = outcome;
  const go: Button[] = addsNothing(plan)
    ? []
    : [{ ...again.with("Import", { accept: "true" }), style: "primary" }];
  if (plan.kind === "league") return { ...importView(outcome, false), buttons: go };
  const answering = askButtons(plan, again);
  if (intent === "clean" && !isClean(plan)) {
    const { faults, asks } = plan;
    const lines = [
      faults.length > 0
        ? `Nothing was imported, because ${count(faults.length, "row")} cannot be used:\n${showFaults(faults)}`
        : "Nothing was imported, because the file leaves a question open.",
      ...asks
        .flatMap(({ assumed, isDoubt, question }) => (assumed && !isDoubt ? [] : question))
        .slice(0, MOST_ASKED),
      ...(addsNothing(plan) ? [] : ["The preview lets you import the others."]),
    ];
    throw new Question(lines.join("\n"), [again.with("Preview", {}), ...answering]);
  }
  return {
    ...importView(outcome, false),
    buttons: [...go, ...answering],
    menu: correctionMenu(plan.parts, {}, again),
  };
}
