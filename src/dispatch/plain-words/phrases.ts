// What people type when they have not read the commands. To teach the bot a phrase, add it here.
import type { Answer } from "../../base/refusal.js";
import { button } from "../../chat/message.js";

/**
 * Each command line, with the phrases that mean it, separated by commas. Phrases are in lower case, without
 * apostrophes, and without the words of LEAD_IN. `…` stands for words that are passed on, and may be missing.
 */
export const PHRASES: [line: string, phrases: string][] = [
  [
    "join index:…",
    "set handicap …, set my handicap …, set index …, set my index …, update handicap …, update my handicap …, change handicap …, change my handicap …, handicap is …, index is …",
  ],
  [
    "join tee:…",
    "tees …, tee …, set tee …, set tees …, set my tee …, set my tees …, change tee …, change tees …, change my tee …, change my tees …, switch tees …, i play from …",
  ],
  [
    "join name:…",
    "call me …, name is …, change name …, change my name …, set name …, set my name …, rename me …, nickname …",
  ],
  ["join …", "register …, enroll …, enrol …, add me …"],
  [
    "stats …",
    "handicap …, hcp …, hdcp …, index …, handicap index …, me, profile …, stat …, statistics …, average …, consistency …, how am i doing, why did my handicap …, how is my handicap …",
  ],
  ["players", "handicaps, roster, members, everyone, all handicaps, list players, player list, member list"],
  [
    "standings",
    "rankings, ranking, rank, league table, season standings, season table, points, season points, standing, order of merit, overall, where do i stand, where am i, where am i in the league, position",
  ],
  [
    "board …",
    "leaderboard …, leader board …, scoreboard …, scores, live, live scores, results …, result …, whos winning …, who is winning …, whos leading …, who won …, winners …, winner …, who hasnt posted, who has not posted, missing scores",
  ],
  [
    "teams …",
    "pairings …, pairs …, groups …, group, draw, lineup …, line up …, tee time …, tee times …, teetime …, teetimes …, tee sheet …, team, partner, whos my partner …, who is my partner …, who am i playing with …, who am i playing …, who am i with …, who do i play …, whos in …, who is in …, whos playing …, who is playing …, whos signed up …, whos out …, signups …, sign ups …, field, status, this week, am i in …, am i playing …, am i signed up …, when do i tee off …, when do i play …, when do we play …, what time …",
  ],
  [
    "card …",
    "scorecard …, strokes …, shots …, dots …, how many strokes …, how many shots …, how many strokes do i get …, how many shots do i get …",
  ],
  ["score hole …", "fix hole …, change hole …, correct hole …, edit hole …, hole …"],
  ["pad", "scorepad, keypad, keep score"],
  [
    "rounds round:last delete:true",
    "delete last round, delete my last round, remove last round, remove my last round, undo last round, undo my last round",
  ],
  ["rounds round:last", "last round, edit last round, edit my last round, fix last round, fix my last round"],
  ["rounds …", "history …, record …, past rounds …, recent rounds …, past scores …"],
  ["in always:true", "every week, im in every week, im always in, always in, sign me up every week"],
  [
    "in …",
    "signup …, sign up …, sign me up …, sign in …, im in …, i am in …, count me in …, im playing …, i am playing …, playing …, play …, rsvp …, rsvp yes …, yes, ill play …, ill be there …, i can play …, put me in …",
  ],
  [
    "out …",
    "im out …, i am out …, count me out …, cant make it …, i cant make it …, cant play …, i cant play …, not playing …, im not playing …, withdraw …, drop out …, drop me …, pull out …, sign out …, skip …, rsvp no …, take me out …, take me off …, away …, im away …, i am away …, ill be away …, im on holiday …, im on vacation …, i wont be there …, absent …",
  ],
  [
    "calendar",
    "dates, coming dates, whos away, who is away, when is the season over, when does the season end",
  ],
  ["join teeoff:early", "i need to tee off early, i need an early tee time, always early"],
  ["join teeoff:late", "i need to tee off late, i need a late tee time, always late"],
  ["season end", "end season, end the season, finish the season"],
  [
    "money show player:me",
    "how much do i owe …, what do i owe …, do i owe …, how much am i owed …, what am i owed …, am i owed …, how much have i won …, how much did i win …, balance, statement, winnings",
  ],
  ["money show", "money, books, dues, balances, who owes …, who hasnt paid …, who has not paid …"],
  ["game list", "games, side games, pot, pots, what do we play for"],
  ["game show game:skins", "skins, who won skins …, who won the skins …"],
  ["game win ctp …", "ctp …"],
  ["course list", "course, courses, course info, pars, list courses"],
  [
    "week pair …",
    "pair …, make teams …, make the teams …, make pairings …, draw teams …, draw the teams …, pick teams …, create teams …, generate teams …, generate pairings …, post teams …, announce teams …, do the draw …",
  ],
  [
    "week open …",
    "open week …, new week …, start week …, start a new week …, open signup …, open signups …, open sign up …",
  ],
  [
    "week close …",
    "close week …, close the week …, end week …, finish week …, finalize …, finalise …, finalize week …, post results …",
  ],
  ["week move …", "postpone …, reschedule …, move week …, move the week …"],
  ["week cancel …", "cancel week …, cancel the week …, call off …"],
  ["week swap …", "swap …"],
  ["player add …", "add player …, new player …, add member …"],
  ["player add … guest:true", "add guest …, guest add …"],
  ["player remove …", "remove player …, delete player …"],
  ["course add …", "add course …, new course …"],
  ["season new …", "new season …, start season …, start a new season …"],
  ["mentions turn:off", "mute, stop mentioning me, stop pinging me, notifications off"],
  ["help command:all", "commands, all commands, options, menu"],
  ["help", "?, hi, hello, how does this work, what can you do, instructions"],
];

/**
 * Matches words such as "I shot" before a number. Followed by a total they log a round; followed by hole scores
 * they enter this week's scores.
 */
export const BEFORE_SCORES =
  /^(?:(?:i |just )?(?:post|log|add|enter|submit|record|shot|scored|had)(?: a| my)?(?: round| scores?)?(?: of)?|scores|)\s*(?=\d)/i;

/** Words that may stand in front of a phrase or a command. */
export const LEAD_IN =
  /^(please|can you|can i see|show me|show|see|view|get|check|list|tell me|what is|whats|what are|when is|whens|the|my|our|current|this weeks|tonights|todays) /;

/** Phrases with more than one meaning, and a button for each. */
export const AMBIGUOUS_PHRASES: [phrase: RegExp, answers: Answer[]][] = [
  [/^cancel\b/, [button("I cannot play", "out"), button("Call the week off", "week cancel")]],
  [
    /^(rain|weather|wash ?out)/,
    [
      button("Move the week", "week move"),
      button("Call the week off", "week cancel"),
      button("Count the holes played", "week close", { rain: "true" }),
    ],
  ],
  [
    /^(undo|oops|delete|fix|edit|correct)\b/,
    [button("This week's scores", "pad"), button("My last round", "rounds", { round: "last" })],
  ],
  [
    /^(set|change|update) .*(handicap|index|hcp)/,
    [
      button("Set my own", "help", { command: "join" }),
      button("Set another player's", "help", { command: "player edit" }),
    ],
  ],
  [
    /^(leave|quit)\b/,
    [
      button("Miss this week", "out"),
      button("How to leave the league", "help", { command: "player remove" }),
    ],
  ],
];
