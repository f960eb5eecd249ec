import { showWeekly } from "../../base/times.js";
import { type Block, command, heading, type Message, note, paragraph } from "../../chat/message.js";
import { table } from "../../chat/table.js";
import type { Settings } from "../../db/schema/index.js";
import type { League } from "../../league/league.js";
import { dateOrderOf } from "../../league/league.js";
import { weeksIn } from "../../league/week/finding.js";
import { teamStrokesSet } from "../week/team-strokes.js";

function shown(settings: Settings): Record<Exclude<keyof Settings, "play" | "formula">, string | number> {
  const onOff = (on: boolean): string => (on ? "on" : "off");
  const { timezone, system, size, method, format, tiebreak, pickup, max, rotate, interval } = settings;
  return {
    timezone,
    dates: dateOrderOf(settings) ?? "not set",
    system,
    size,
    method,
    format,
    allowance: `${settings.allowance}%`,
    offset: onOff(settings.offset),
    tiebreak,
    pickup,
    max,
    rotate,
    limit: settings.limit ?? "off",
    cutoff: settings.cutoff ? showWeekly(settings.cutoff) : "off",
    teetime: settings.teetime ?? "off",
    interval,
    shotgun: onOff(settings.shotgun),
    lownet: onOff(settings.lownet),
    skins: onOff(settings.skins),
    teamstrokes: onOff(settings.teamstrokes === true),
    best: settings.best ?? "all",
    points: settings.points?.join(" ") ?? "10 down to 1",
  };
}

function settingsTable(rows: [string, string | number][]): Block {
  return table(
    [
      { title: "", align: "left" },
      { title: "", align: "wide" },
    ],
    rows.map(([name, value]) => [name, String(value)]),
  );
}

export function settingsView({ name, settings }: League): Message {
  return {
    blocks: [
      heading(`${name}: settings`),
      settingsTable(Object.entries(shown(settings))),
      note(
        "Change any, as in ",
        command("settings size:4 method:fair"),
        ". What each means: ",
        command("help settings"),
      ),
    ],
  };
}

/** What changed, including defaults that followed from it. */
export function changedSettings(before: League, after: League): Block[] {
  const was = new Map(Object.entries({ name: before.name, ...shown(before.settings) }));
  const changed = Object.entries({ name: after.name, ...shown(after.settings) }).filter(
    ([name, value]) => was.get(name) !== value,
  );
  if (changed.length === 0) return [paragraph("Nothing changed: that is how it was set already.")];
  const kept =
    weeksIn(after, "paired").length > 0
      ? [note("A week that has its teams keeps the rules that it was paired with, unless you pair it again.")]
      : [];
  return [
    paragraph("Saved."),
    settingsTable(changed.map(([name, value]) => [name, `${was.get(name)} → ${value}`])),
    ...teamStrokesSet(before.settings, after.settings),
    ...kept,
  ];
}
