// The league as `export all` gives it, cut down to what steps choose by and invariants compare.
import { ERASED, peopleIn, teamsIn } from "./people.js";

/** A card is an object of scores by hole number. A total that was given without holes is under this key. */
export const TOTAL = "total";

function cardOf({ card, total }) {
  const holes = (card ?? []).flatMap((score, place) => (score === null ? [] : [[place + 1, String(score)]]));
  return Object.fromEntries(total ? [...holes, [TOTAL, String(total)]] : holes);
}

/** The file's rows by kind. Each gets the number by which other rows refer to it as its `id`. */
function rowsByKind(lines) {
  const kinds = new Map();
  for (const [kind, row] of lines.slice(1, -1).flatMap((line) => Object.entries(JSON.parse(line)))) {
    if (!kinds.has(kind)) kinds.set(kind, []);
    kinds.get(kind).push({ ...row, id: kinds.get(kind).length + 1 });
  }
  return (kind) => kinds.get(kind) ?? [];
}

function weekOf({ id, date, state, stretch, seasonId, counted, terms }, all, personOf) {
  const ofWeek = (kind) => all(kind).filter((row) => row.weekId === id && personOf(row) !== ERASED);
  const scoresOf = (entry) => cardOf(all("card").find(({ entryId }) => entryId === entry.id) ?? {});
  const [firstHole, length] = { front: [1, 9], back: [10, 9] }[stretch] ?? [1, 18];
  return {
    date,
    state,
    season: seasonId,
    holes: Array.from({ length }, (_, place) => firstHole + place),
    rainedOff: Boolean(counted),
    /** The settings that the week was paired with. */
    settings: terms?.settings,
    people: ofWeek("entry").map(personOf),
    cards: Object.fromEntries(ofWeek("entry").map((entry) => [personOf(entry), scoresOf(entry)])),
    signedUp: ofWeek("signup").flatMap((signup) => (signup.answer === "in" ? personOf(signup) : [])),
  };
}

export function readLeagueFile(file) {
  const text = file ? Buffer.from(file.bytes).toString() : "";
  const lines = text.split("\n").filter(Boolean);
  const all = rowsByKind(lines);
  const players = all("player").map((player) => ({ ...player, person: peopleIn(player.name)[0] ?? ERASED }));
  const personOf = ({ playerId }) => players[playerId - 1].person;
  const weeks = all("week").map((week) => weekOf(week, all, personOf));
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
    teams: teams.map(({ id, name }) => ({
      name,
      team: teamsIn(name)[0],
      people: all("member").flatMap((member) => (member.sideId === id ? personOf(member) : [])),
    })),
    nights: all("night").map(({ date }) => date),
    seasons: all("season"),
    rounds: all("round"),
    /** How many changes the history has. */
    history: all("change").length,
    weeks,
    weeksIn: (...states) => weeks.filter(({ state }) => states.includes(state)),
    weekOn: (date) => weeks.findLast((week) => week.date === date),
  };
}
