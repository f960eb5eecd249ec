// Writes events as iCalendar (RFC 5545).
import { addDays, type IsoDate } from "./dates.js";

export interface CalendarEvent {
  /** The same each time, so that importing the file again updates the event. */
  id: string;
  date: IsoDate;
  /** When it starts and how long it takes. With no start, it takes the day. */
  at: number | null;
  hours: number;
  title: string;
  details: string;
}

/** Bytes in a line, leaving one for the space that continues it. */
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
