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
import rulesNight from "./rules/night.js";
import rulesPlayoffs from "./rules/playoffs.js";
import rulesHandicap from "./rules/handicap.js";
import rulesPlay from "./rules/play.js";
import rulesPreset from "./rules/preset.js";
import rulesShow from "./rules/show.js";
import schedule from "./schedule.js";
import score from "./score.js";
import seasonEnd from "./season/end.js";
import seasonNew from "./season/new.js";
import settings from "./settings.js";
import setup from "./setup.js";
import split from "./split.js";
import standings from "./standings.js";
import stats from "./stats.js";
import sub from "./sub.js";
import table from "./table.js";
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

/** In the order in which help lists them. */
export const commands: readonly Command[] = [
  help,
  signIn,
  signOut,
  sub,
  calendar,
  teams,
  score,
  pad,
  questions,
  board,
  card,
  standings,
  table,
  pointsList,
  round,
  rounds,
  changes,
  stats,
  players,
  split,
  join,
  mentions,
  link,
  setup,
  settings,
  rulesShow,
  rulesPreset,
  rulesPlay,
  rulesAbsence,
  rulesHandicap,
  rulesNight,
  rulesPlayoffs,
  schedule,
  ping,
  courseAdd,
  coursePaste,
  courseRerate,
  courseList,
  courseRemove,
  playerAdd,
  playerEdit,
  playerMerge,
  playerRemove,
  playerCompare,
  together,
  apart,
  teamAdd,
  teamEdit,
  teamRemove,
  teamList,
  teamDraw,
  teamFlight,
  fixturesMake,
  fixturesSet,
  fixturesMove,
  fixturesShow,
  fixturesSegment,
  weekOpen,
  weekPair,
  weekClose,
  weekSwap,
  weekEdit,
  weekMove,
  weekCancel,
  weekReopen,
  weekLog,
  weekCards,
  weekFairness,
  seasonEnd,
  pointsAdd,
  pointsRemove,
  seasonNew,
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
  importFile,
  exportFile,
];
