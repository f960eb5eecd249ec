import {
  type Block,
  command,
  heading,
  type Message,
  messageWith,
  note,
  paragraph,
} from "../../chat/message.js";
import { leftColumn, table, wideColumn } from "../../chat/table.js";
import type { Declarations } from "../../golf/setting.js";
import type { League } from "../../league/league.js";
import { weeksIn } from "../../league/week/finding.js";
import { SETTINGS } from "../../settings/settings.js";
import { SIDE_GAMES } from "../money/games.js";
import { teamStrokesSettingNote } from "../week/team-strokes.js";

/**
 * Returns each setting's value as text, keyed by the setting's name. The currency is left out until the
 * league uses money.
 */
function shown({ settings, chosen }: League): Record<string, string> {
  const values = new Map(Object.entries(settings));
  const declared: Declarations = SETTINGS;
  return Object.fromEntries(
    Object.entries(declared)
      .filter(([name]) => name !== "currency" || chosen.currency)
      .map(([name, { show }]) => [name, show(values.get(name))]),
  );
}

function settingsTable(rows: [string, string][]): Block {
  return table([leftColumn(), wideColumn()], rows);
}

export function settingsView(league: League): Message {
  return messageWith(
    heading(`${league.name}: settings`),
    settingsTable(Object.entries(shown(league))),
    note(
      "Change any, as in ",
      command("settings size:4 method:fair"),
      ". What each means: ",
      command("help settings"),
      ". The kind of league, match points and handicap formula are changed by the buttons.",
    ),
    SIDE_GAMES,
  );
}

/** The settings that changed, including defaults that followed from the change. */
export function changedSettings(before: League, after: League): Block[] {
  const was = new Map(Object.entries({ name: before.name, ...shown(before) }));
  const changed = Object.entries({ name: after.name, ...shown(after) }).filter(
    ([name, value]) => was.get(name) !== value,
  );
  if (changed.length === 0) return [paragraph("Nothing changed: that is how it was set already.")];
  const kept =
    weeksIn(after, "paired").length > 0
      ? [note("A week that has its teams keeps the rules that it was paired with, unless you pair it again.")]
      : [];
  return [
    paragraph("Saved."),
    settingsTable(
      changed.map(([name, value]) => [name, `${was.get(name) ?? before.settings.currency} → ${value}`]),
    ),
    ...teamStrokesSettingNote(before.settings, after.settings),
    ...kept,
  ];
}
