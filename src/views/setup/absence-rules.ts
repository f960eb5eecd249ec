// What happens when someone cannot play, in sentences for the rule sheet.

import { type Absence, type Amount, isGhost } from "../../golf/absence-rules.js";
import type { Play } from "../../golf/play.js";
import { showContests } from "../week/matches.js";

function showStandIn(rule: Absence, { teams }: Play, inMatches: boolean): string {
  if (rule === "partner") return "your partner's card counts for both of you";
  if (rule === "blind" && teams === "fixed")
    return "a card is borrowed from a player of like handicap elsewhere in the field";
  if (rule === "blind" || rule === "forfeit")
    return inMatches ? "your opponent takes the points" : "your team plays short";
  if (rule === "own") return "your opponent has their own average score to beat";
  if (rule === "average") return "you are given the night's average score";
  if (rule === "worst") return "you are given the night's worst score";
  if (rule === "flight-worst") return "you are given the worst score in your flight";
  const over = rule.slice("ghost+".length);
  return `a ghost plays, and shoots ${over.endsWith("%") ? "your usual score" : "net par"}${over ? ` + ${over}` : ""}`;
}

function showAmount(amount: Amount): string {
  return typeof amount === "number"
    ? `${amount} point${amount === 1 ? "" : "s"}`
    : `the ${amount} of the night's points`;
}

export function absenceSentences(play: Play, inMatches: boolean): (string | false)[] {
  const { teams, absent, noshow, unopposed, subbed, earns } = play;
  if (teams === "drawn") return ["A short team borrows the card of a player like the one that it lacks."];
  if (teams === "none" && !inMatches) return [];
  const playsGhosts = unopposed.length > 0 && isGhost(absent);
  return [
    "If you cannot play, tap Out: your place is offered to the subs, and the first to tap has it.",
    `With no sub, ${showStandIn(absent, play, inMatches)}.`,
    noshow !== null && `If you give no notice, ${showStandIn(noshow, play, inMatches)}.`,
    earns.absent !== undefined && `An absence earns you ${showAmount(earns.absent)}.`,
    earns.noshow !== undefined && `An absence without notice earns you ${showAmount(earns.noshow)}.`,
    unopposed.length > 0 && `When your opponent is absent, you play for: ${showContests(play, unopposed)}.`,
    teams === "fixed" &&
      (playsGhosts
        ? "If a whole team is absent, its opponents play its ghosts."
        : "A team with nobody forfeits."),
    earns.forfeit !== undefined && `Winning by forfeit is worth ${showAmount(earns.forfeit)}.`,
    earns.bye !== undefined && `A bye is worth ${showAmount(earns.bye)}.`,
    subbed.length > 0 && `Against a sub, you play for: ${showContests(play, subbed)}.`,
    earns.sub !== undefined && `A sub earns at most ${showAmount(earns.sub)}.`,
  ];
}
