// `game win` records who won a side game that no scorecard can show, such as closest to the pin.

import { showDate } from "../../src/base/dates.js";
import { button, messageWith, paragraph } from "../../src/chat/message.js";
import { type Option, optional } from "../../src/chat/option.js";
import { type Context, defineCommand } from "../../src/dispatch/define-command.js";
import { week, wholeNumber } from "../../src/dispatch/options/common.js";
import { game, listedPlayer } from "../../src/dispatch/options/money.js";
import { saveClaim } from "../../src/league/money/claims.js";
import { gameInWeek, referenceToGame } from "../../src/league/money/games.js";
import { type Player, playerLookup, referenceTo } from "../../src/league/people/roster.js";
import { organisersWeek, requireTeams, weekInPlay, weekToShow } from "../../src/league/week/finding.js";

const anyone = listedPlayer("Who won it, or nobody");
const isNobody = (typed: string): boolean => /^(nobody|no one|none)$/i.test(typed);

const winner: Option<Player | null, Context> = {
  ...anyone,
  read: (typed, context) => (isNobody(typed) ? null : anyone.read(typed, context)),
  fits: (typed, context) => isNobody(typed) || anyone.fits?.(typed, context) === true,
};

export default defineCommand({
  name: "game win",
  summary: "Say who won closest to the pin, longest drive or a draw",
  access: "member",
  spoken: {
    called: "{player} win, i win, closest, ctp, closest pin, longest drive, give {player}",
    offer: ["{player} won {game}", "Say who won"],
  },
  examples: ["game:ctp player:Sam hole:7", "game:ctp player:nobody hole:7"],
  options: {
    game: game(),
    player: winner,
    hole: optional({
      ...wholeNumber("On which hole", "A hole", [1, 18], "7"),
      fits: (typed) => /^\d\d?$/.test(typed),
    }),
    date: week(),
  },
  form: { title: "Who won", fields: { game: "Game", player: "Winner", hole: "Hole, if it has one" } },
  run({ game, player, hole, date }, { league, caller }) {
    const inPlay = date ?? (caller.organiser ? organisersWeek(league) : weekInPlay(league));
    const played = requireTeams(league, inPlay ?? weekToShow(league));
    const claim = saveClaim(league, played, caller, {
      game: gameInWeek(league, played, game),
      winner: player,
      hole,
    });
    const former = claim.heldBy === null ? undefined : playerLookup(league)(claim.heldBy);
    const values = {
      game: referenceToGame(game),
      date: played.date,
      ...(claim.hole && { hole: claim.hole }),
    };
    return messageWith(
      paragraph(
        `${game.name}${claim.hole ? `, hole ${claim.hole},` : ""} on ${showDate(played.date)}: ${player?.name ?? "nobody"}`,
        former && former.id !== player?.id ? `, in place of ${former.name}.` : ".",
        played.state === "closed" ? " The result and the books have been corrected." : "",
      ),
      button("Undo", "game win", { ...values, player: former ? referenceTo(former) : "nobody" }),
    );
  },
});
