// Writes events as iCalendar (RFC 5545).
import { addDays, type IsoDate } from "./dates.js";

export interface CalendarEvent {
  /** An id that is the same in every export, so that importing the file again updates the event. */
  id: string;
  date: IsoDate;
  /** When the event starts, in milliseconds since 1970, or null for an all-day event. */
  at: number | null;
  hours: number;
  title: string;
  details: string;
}

/** The most bytes in a line: RFC 5545 allows 75, and a continued line starts with a space. */
const LINE_BYTES = 74;

const instant = (time: number): string => new Date(time).toISOString().replace(/[-:]|\.\d+/g, "");
const day = (date: IsoDate): string => date.replaceAll("-", "");
const escaped = (text: string): string => text.replace(/[\\;,]/g, "\\$&").replaceAll("\n", "\\n");

function folded(line: string): string {
  const parts: string[] = [];
  let part = "";
  for (const character of line) {
    if (Buffer.byteLength(part + character) > LINE_BYTES) {
      parts.push(part);
      part = "";
    }
    part += character;
  }
  return [...parts, part].join("\r\n ");
}

export function calendarBytes(events: readonly CalendarEvent[], now: number): Uint8Array {
  const lines = events.flatMap(({ id, date, at, hours, title, details }) => [
    "BEGIN:VEVENT",
    `UID:${id}`,
    `DTSTAMP:${instant(now)}`,
    ...(at === null
      ? [`DTSTART;VALUE=DATE:${day(date)}`, `DTEND;VALUE=DATE:${day(addDays(date, 1))}`]
      : [`DTSTART:${instant(at)}`, `DTEND:${instant(at + hours * 3_600_000)}`]),
    `SUMMARY:${escaped(title)}`,
    `DESCRIPTION:${escaped(details)}`,
    "END:VEVENT",
  ]);
  const whole = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//Fairway//Fixtures//EN",
    ...lines,
    "END:VCALENDAR",
  ];
  return Buffer.from(`${whole.map(folded).join("\r\n")}\r\n`);
}
