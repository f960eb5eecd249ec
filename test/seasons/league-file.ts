// The league as `export all` gives it, cut down to what steps choose by and invariants compare.
import { ERASED, peopleIn, teamsIn } from "./people.js";

/** A card is an object of scores by hole number. A total that was given without holes is under this key. */
export const TOTAL = "total";

function cardOf({ card, total }) {
  const holes = (card ?? []).flatMap((score, place) => (score === null ? [] : [[place + 1, String(score)]]));
  return Object.fromEntries(total ? [...holes, [TOTAL, String(total)]] : holes);
}

function weekOf({ date, state, stretch, seasonId, counted, terms, entries, signups }, players) {
  const personOf = ({ playerId }) => players[playerId - 1].person;
  const named = entries.filter((entry) => personOf(entry) !== ERASED);
  const firstHole = stretch === "back" ? 10 : 1;
  return {
    date,
    state,
    season: seasonId,
    holes: Array.from(
      { length: stretch === "front" || stretch === "back" ? 9 : 18 },
      (_, n) => firstHole + n,
    ),
    rainedOff: Boolean(counted),
    /** The settings that the week was paired with. */
    settings: terms?.settings,
    people: named.map(personOf),
    cards: Object.fromEntries(named.map((entry) => [personOf(entry), cardOf(entry)])),
    signedUp: signups.filter(({ answer }) => answer === "in").map(personOf),
  };
}

export function readLeagueFile(file) {
  const text = file ? Buffer.from(file.bytes).toString() : "";
  const lines = text.split("\n").filter(Boolean);
  const records = lines.map((line) => JSON.parse(line));
  const all = (kind) => records.flatMap((record) => record[kind] ?? []);
  const players = all("player").map((player) => ({ ...player, person: peopleIn(player.name)[0] ?? ERASED }));
  const weeks = all("week").map((week) => weekOf(week, players));
  const teams = all("side").filter(({ name, removed }) => name && !removed);
  return {
    file,
    text,
    lines,
    /** The settings that the organiser has chosen. */
    settings: all("league")[0]?.chosen ?? {},
    isScheduled: all("league")[0]?.schedule.length > 0,
    players,
    /** The people on the roster. */
    people: players
      .filter(({ removed, person }) => !removed && person !== ERASED)
      .map(({ person }) => person),
    teams: teams.map(({ name, members }) => ({
      name,
      team: teamsIn(name)[0],
      people: members.map((id) => players[id - 1].person),
    })),
    nights: all("night").map(({ date }) => date),
    seasons: all("season"),
    rounds: all("round"),
    weeks,
    weeksIn: (...states) => weeks.filter(({ state }) => states.includes(state)),
    weekOn: (date) => weeks.findLast((week) => week.date === date),
  };
}
