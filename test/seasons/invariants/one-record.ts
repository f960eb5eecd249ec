import assert from "node:assert/strict";
import { ERASED } from "../people.js";

const twiceIn = (people) =>
  people.find((person, place) => person !== ERASED && people.indexOf(person) < place);

export const oneRecord = {
  name: "one person is one record",
  watch:
    () =>
    ({ move, after }) => {
      // An organiser who is asked may say that a newcomer only has the same name. No step says so.
      const twice = twiceIn(after.players.map(({ person }) => person));
      assert(!twice, `${twice} has two records, after: ${move.answer?.text}`);
      for (const { date, people } of after.weeks)
        assert(!twiceIn(people), `${twiceIn(people)} has two cards on ${date}.`);
      const inTwoTeams = twiceIn(after.teams.flatMap(({ people }) => people));
      assert(!inTwoTeams, `${inTwoTeams} is in two teams.`);
    },
};
