import type { Command } from "../src/dispatch/define-command.js";
import board from "./board.js";
import calendar from "./calendar.js";
import card from "./card.js";
import changes from "./changes.js";
import courseAdd from "./course/add.js";
import courseList from "./course/list.js";
import coursePaste from "./course/paste.js";
import courseRemove from "./course/remove.js";
import courseRerate from "./course/rerate.js";
import exportFile from "./export.js";
import fixturesMake from "./fixtures/make.js";
import fixturesMove from "./fixtures/move.js";
import fixturesSegment from "./fixtures/segment.js";
import fixturesSet from "./fixtures/set.js";
import fixturesShow from "./fixtures/show.js";
import gameAdd from "./game/add.js";
import { gameIn, gameOut } from "./game/choose.js";
import gameEdit from "./game/edit.js";
import gameList from "./game/list.js";
import gameRemove from "./game/remove.js";
import gameShow from "./game/show.js";
import gameWin from "./game/win.js";
import help from "./help.js";
import importFile from "./import.js";
import signIn from "./in.js";
import join from "./join.js";
import link from "./link.js";
import mentions from "./mentions.js";
import moneyAdjust from "./money/adjust.js";
import moneyCharge from "./money/charge.js";
import { moneyPaid, moneyPayout } from "./money/payments.js";
import moneyShow from "./money/show.js";
import moneyUndo from "./money/undo.js";
import signOut from "./out.js";
import pad from "./pad.js";
import ping from "./ping.js";
import playerAdd from "./player/add.js";
import playerCompare from "./player/compare.js";
import playerEdit from "./player/edit.js";
import playerMerge from "./player/merge.js";
import { playerPaste, teamPaste } from "./player/paste.js";
import playerRemove from "./player/remove.js";
import { apart, together } from "./player/wish.js";
import players from "./players.js";
import pointsAdd from "./points/add.js";
import pointsList from "./points/list.js";
import pointsRemove from "./points/remove.js";
import questions from "./questions.js";
import round from "./round.js";
import rounds from "./rounds.js";
import rulesAbsence from "./rules/absence.js";
import rulesHandicap from "./rules/handicap.js";
import rulesNight from "./rules/night.js";
import rulesPlay from "./rules/play.js";
import rulesPlayoffs from "./rules/playoffs.js";
import rulesPreset from "./rules/preset.js";
import rulesShow from "./rules/show.js";
import schedule from "./schedule.js";
import score from "./score.js";
import seasonEnd from "./season/end.js";
import seasonNew from "./season/new.js";
import settings from "./settings.js";
import setup from "./setup.js";
import split from "./split.js";
import { standings, table } from "./standings.js";
import stats from "./stats.js";
import sub from "./sub.js";
import teamAdd from "./team/add.js";
import teamDraw from "./team/draw.js";
import teamEdit from "./team/edit.js";
import teamFlight from "./team/flight.js";
import teamList from "./team/list.js";
import teamRemove from "./team/remove.js";
import teams from "./teams.js";
import weekCancel from "./week/cancel.js";
import weekCards from "./week/cards.js";
import weekClose from "./week/close.js";
import weekEdit from "./week/edit.js";
import weekFairness from "./week/fairness.js";
import weekLog from "./week/log.js";
import weekMove from "./week/move.js";
import weekOpen from "./week/open.js";
import weekPair from "./week/pair.js";
import weekReopen from "./week/reopen.js";
import weekSwap from "./week/swap.js";

/** The commands by what they are for, as help lists them. */
const BY_TASK: Record<string, Command[]> = {
  Playing: [signIn, signOut, sub, calendar, teams, score, pad, questions, board, card],
  "Standings and handicaps": [
    standings,
    fixturesShow,
    teamList,
    rulesShow,
    stats,
    round,
    rounds,
    players,
    changes,
    split,
    pointsList,
  ],
  "Your details": [join, mentions, link, help],
  "Running a week": [weekOpen, weekPair, weekClose, weekMove, weekCancel, weekCards, weekFairness],
  Corrections: [weekEdit, weekReopen, pointsAdd, pointsRemove],
  Players: [playerAdd, playerPaste, playerEdit, playerMerge, playerRemove, together, apart, playerCompare],
  "Teams and fixtures": [
    teamAdd,
    teamPaste,
    teamEdit,
    teamRemove,
    teamDraw,
    teamFlight,
    fixturesMake,
    fixturesSet,
    fixturesSegment,
  ],
  "Season and rules": [setup, settings, schedule, ping, seasonEnd, seasonNew],
  "Side games": [
    gameList,
    gameIn,
    gameOut,
    gameWin,
    gameShow,
    gameAdd,
    gameEdit,
    gameRemove,
    moneyShow,
    moneyCharge,
    moneyPaid,
    moneyPayout,
    moneyAdjust,
    moneyUndo,
  ],
  "Courses and files": [
    coursePaste,
    courseAdd,
    courseList,
    courseRerate,
    courseRemove,
    importFile,
    exportFile,
  ],
};

/** Commands that do what another also does, or leads to by a button. Help teaches only that other, which is named here. */
const TAUGHT_BY: Record<string, Command[]> = {
  standings: [table],
  settings: [rulesPreset, rulesPlay, rulesHandicap, rulesAbsence, rulesNight, rulesPlayoffs],
  "week move": [fixturesMove],
  sub: [weekSwap],
  changes: [weekLog],
};

export const commands: readonly Command[] = [
  ...Object.entries(BY_TASK).flatMap(([task, own]) => own.map((one) => ({ ...one, task }))),
  ...Object.entries(TAUGHT_BY).flatMap(([taughtBy, own]) => own.map((one) => ({ ...one, taughtBy }))),
];
