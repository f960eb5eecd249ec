import type { Obstacle } from "../../chat/adapter.js";
import { type Block, paragraph } from "../../chat/message.js";

/**
 * Renders a warning for each obstacle, such as a missing permission, that stops the bot from doing one of the
 * given kinds of thing.
 */
export function obstacleBlocks(obstacles: readonly Obstacle[], ...kinds: Obstacle["stops"][]): Block[] {
  return obstacles.filter(({ stops }) => kinds.includes(stops)).map(({ text }) => paragraph("⚠ ", text));
}
