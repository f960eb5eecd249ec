// Someone who has said in advance that they are away is not signed up when that day's week opens.
import assert from "node:assert/strict";

export const absences = {
  name: "an absence that was given in advance holds",
  watch() {
    /** The latest answer of each person, by the day that it is for. */
    const answers = new Map();
    return ({ move, before, after }) => {
      const { accepted, command, options } = move;
      const person = command === "sub" ? options.for : options.player;
      if (accepted && ["player merge", "player remove"].includes(command)) answers.clear();
      if (accepted && ["in", "out", "sub"].includes(command) && options.date)
        for (const key of [...answers.keys()].filter((one) => one.startsWith(`${person} `)))
          answers.delete(key);
      if (accepted && ["out", "sub"].includes(command) && options.date && !before.weekOn(options.date))
        answers.set(`${person} ${options.date}`, move.line);
      for (const { date, signedUp } of after.weeks.filter((week) => !before.weekOn(week.date)))
        for (const one of signedUp)
          assert.equal(answers.get(`${one} ${date}`), undefined, `${one} is in for ${date}`);
    };
  },
};
