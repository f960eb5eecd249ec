import { Question, type Refusal } from "../base/refusal.js";
import { command, type Message, paragraph } from "../chat/message.js";

export function refusalView(refusal: Refusal): Message {
  const { message, example } = refusal;
  return {
    blocks: [paragraph(message), ...(example ? [paragraph("Try ", command(example))] : [])],
    buttons: refusal instanceof Question && refusal.answers.length > 0 ? refusal.answers : undefined,
  };
}
