// A database of invented leagues, each of 20 players with 50 rounds.
import { addDays } from "../../src/base/dates.js";
import { range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { transact } from "../../src/db/db.js";
import { openDatabase } from "../../src/db/open.js";
import { tees } from "../../src/db/schema/index.js";
import { accountFor } from "../../src/league/people/accounts.js";
import { addPlayer, tieAccount } from "../../src/league/people/editing.js";
import { setSchedule } from "../../src/league/season/schedule.js";
import { foundLeague } from "../../src/league/setup/settings.js";
import { PARS, tee } from "../golf/support.js";

export const PLAYERS = 20;
const ROUNDS = 50;

/** The `live` leagues have channels and people on the stand-ins, and are spread evenly among the rest. */
export function seedDatabase(path, leagueCount, live) {
  const db = openDatabase(path);
  const random = seeded(1);
  const step = leagueCount / live.length;
  const farOff = { weekday: ((new Date().getUTCDay() + 2) % 7) + 1, time: "09:00" };
  transact(db, () => {
    const players = range(0, leagueCount).flatMap((n) => {
      const dormant = {
        chat: { platform: n % 2 ? "slack" : "discord" },
        channel: `quiet-${n}`,
        users: range(0, PLAYERS).map((p) => ({ id: `${n}-${p}`, name: `Player ${p}` })),
      };
      const { chat, channel, users } = live[n / step] ?? dormant;
      const people = users.map((user) => ({ ...user, platform: chat.platform }));
      const league = foundLeague(db, Date.now(), channel, people[0], {});
      const teeId = db
        .insert(tees)
        .values({ ...tee(), leagueId: league.id, course: "Pine Hills", name: "White" })
        .returning()
        .get().id;
      setSchedule(league, { open: farOff });
      return people.map((person) => {
        const player = addPlayer(league, { name: accountFor(league, person).name, regular: true });
        tieAccount(league, player, person);
        return { id: player.id, teeId };
      });
    });
    // Week by week, so that one player's rows lie scattered through the file as they would in life.
    const insert = db.$client.prepare(
      "insert into rounds (player_id, tee_id, date, stretch, card) values (?, ?, ?, 'both', ?)",
    );
    for (const week of range(0, ROUNDS)) {
      const date = addDays("2024-01-04", week * 7);
      for (const { id, teeId } of players)
        insert.run(id, teeId, date, JSON.stringify(PARS.map((par) => par + Math.floor(random() * 3))));
    }
  });
  db.$client.close();
}
