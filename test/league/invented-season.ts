import { range } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { INDEXES, PARS } from "../golf/support.js";
import { playSeason } from "./season.js";

const NAMES = "Ada Ben Cai Dot Eli Fay Gus Hal Ida Jon Kit Lou Mo Ned Opal Pia".split(" ");

/** The scripted season, with invented players and cards. */
export async function playInventedSeason(chat) {
  const random = seeded(16);
  await chat.type("!at 2026-08-01T12:00", '/golf setup name:"Invented League"');
  await chat.type(
    `/golf course add name:"Pine Hills" tee:White rating:70.4/128 pars:"${PARS.join(" ")}" indexes:"${INDEXES.join(" ")}"`,
  );
  for (const [n, name] of NAMES.entries())
    await chat.type(`/golf player add name:${name} index:${n === 0 ? "+2" : n * 2}`);
  const cardOf = (name, nine) =>
    range(0, 9).map(
      (hole) =>
        PARS[hole + (nine === "back" ? 9 : 0)] +
        Math.round(random() * (1.5 + NAMES.indexOf(name) / 5) - 0.75),
    );
  return playSeason(chat, { players: NAMES, indexes: INDEXES, cardOf });
}
