export * from "./history.js";
export * from "./leagues.js";
export * from "./outbox.js";
export * from "./players.js";
export * from "./rounds.js";
export * from "./scores.js";
export * from "./sides.js";
export * from "./weeks.js";
