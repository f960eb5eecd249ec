import type { Obstacle } from "../../chat/adapter.js";
import { type Block, paragraph } from "../../chat/message.js";

/** Warns of those that stop one of these things. */
export function obstacleBlocks(obstacles: readonly Obstacle[], ...kinds: Obstacle["stops"][]): Block[] {
  return obstacles.filter(({ stops }) => kinds.includes(stops)).map(({ text }) => paragraph("⚠ ", text));
}
