import { choiceMeant } from "../../src/base/read-choice.js";
import { Refusal } from "../../src/base/refusal.js";
import { list } from "../../src/base/words.js";
import { choice, optional } from "../../src/chat/option.js";
import { defineCommand } from "../../src/dispatch/define-command.js";
import { name } from "../../src/dispatch/options/common.js";
import { GAME_FIELDS, GAME_OPTIONS } from "../../src/dispatch/options/money.js";
import { KIND_NAMES } from "../../src/golf/games/index.js";
import { addGame } from "../../src/league/money/editing.js";
import { synonymsOf } from "../../src/league/money/games.js";
import { latestWeek } from "../../src/league/week/finding.js";
import { gameSetUpView } from "../../src/views/money/games.js";
import { withNextStep } from "../../src/views/setup/next-step.js";

const ALIASES = { ctp: "claim", draw: "claim", twos: "deuces", eclectic: "ringer" } as const;
const { name: nameField, stake, entry, unwon } = GAME_FIELDS;

export default defineCommand({
  name: "game add",
  summary: "Add a side game, such as skins or closest to the pin",
  access: "organiser",
  spoken: {
    options: { "kind:claim": "longest drive, long drive, closest pin, ctp, longest putt" },
    called: "open game",
    offer: ["Add the game {name}", "Add a side game"],
  },
  examples: [
    "name:Skins kind:skins stake:5 entry:optin",
    'name:"Closest to the pin" kind:claim stake:1 holes:par3',
    'name:"Low net" kind:lownet stake:2 pays:"50 30 20"',
  ],
  options: {
    name: { ...name("What the game is called", "Skins"), fits: () => true },
    kind: optional(choice("How it is won; claim is for what no card shows", KIND_NAMES, ALIASES)),
    ...GAME_OPTIONS,
  },
  form: {
    title: "Add a side game",
    fields: { name: nameField, kind: "Kind (claim: no card shows it)", stake, entry, unwon },
    needs: ["kind"],
  },
  run({ name, kind: given, ...changes }, { league }) {
    const kind =
      given ?? choiceMeant(KIND_NAMES, ALIASES)(name) ?? (synonymsOf(name).length > 0 ? "claim" : undefined);
    if (!kind)
      throw new Refusal(
        `Say which kind of game ${name} is: ${list(KIND_NAMES, "or")}.`,
        `game add name:"${name}" kind:skins`,
      );
    const game = addGame(league, name, kind, changes);
    const answer = gameSetUpView(league, game, `${game.name} is on, from the next pairing.`);
    return latestWeek(league) ? answer : withNextStep(answer, league);
  },
});
