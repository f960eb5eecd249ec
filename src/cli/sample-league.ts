// The demo's league, as the lines that its members type. The course, the players and the scores are invented.
import { addDays } from "../base/dates.js";
import { range, sum } from "../base/lists.js";
import { seeded } from "../base/random.js";

/** A typical total, and how much it varies. */
const PLAYERS: [name: string, typical: number, spread: number][] = [
  ["Ann Lee", 80, 2.2],
  ["Sam Cole", 91, 6],
  ["José Núñez", 88, 3.2],
  ["Pat O'Brien", 97, 5.5],
  ["Mei Tanaka", 76, 4.2],
  ["Raj Patel", 94, 2.6],
  ["Kim Berg", 85, 4.8],
  ["Tom Reyes", 101, 3.6],
];

const random = seeded(3);
const normal = (): number => sum(range(0, 12).map(random)) - 6;

export const HISTORY = [
  "!at 2026-05-04T09:00",
  '/golf setup name:"Thursday League" timezone:America/Chicago teetime:17:30',
  '/golf course add name:"Pine Hills" tee:White rating:70.4 slope:128 front:35.1/127 back:35.3/129 pars:"4 5 3 4 4 4 4 3 5 4 4 3 5 4 4 3 5 4" indexes:"7 3 17 1 11 5 15 13 9 8 4 18 2 12 6 16 10 14"',
  ...PLAYERS.flatMap(([name, typical, spread]) => [
    `!as ${name}`,
    ...range(0, 20).map(
      (week) =>
        `/golf round ${Math.round(typical + spread * normal())} date:${addDays("2025-06-05", week * 7)}`,
    ),
  ]),
];

export const WEEK = [
  "!as Sam Cole",
  "/golf round 87 date:yesterday",
  "!as Organiser",
  "/golf game add name:Skins kind:skins stake:5",
  "/golf week open date:thursday nine:front",
  ...PLAYERS.flatMap(([name]) => [`!as ${name}`, "/golf in"]),
  "!at 2026-05-06T18:00",
  "!as Organiser",
  "/golf week pair",
  "!at 2026-05-07T19:30",
  "!as Ann Lee",
  "4 5 3",
  "running late, start the back nine without me",
  "4-9: 5 4 5 4 3 6",
  "!as Sam Cole",
  "5 7 3 6 x 4 5 4 6",
  "!as José Núñez",
  "564 554 635",
  "!as Pat O'Brien",
  "6 6 4 7 5 6 5 5 6 = 50",
  "!as Mei Tanaka",
  "4 5 3 4 5 4 4 2 5 best nine all year",
  "/golf board",
  "!as Raj Patel",
  "5 6 4 6 5 5 5 4 7",
  "!as Kim Berg",
  "4 6 4 5 6 4 3 4 6",
  "!as Tom Reyes",
  "6 7 4 6 6 5 6 4 7",
  "bogey on 2",
  "!as Organiser",
  "/golf week close",
  "!as Ann Lee",
  "/golf how much do I owe",
  "!as Organiser",
  "/golf season end",
];
