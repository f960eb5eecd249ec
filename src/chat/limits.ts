/** What both Discord and Slack accept. The core keeps to these, so adapters need not check. */
export const LIMITS = {
  /** Characters in a page, after escaping. */
  text: 2000,
  blocks: 40,
  buttons: 20,
  buttonLabel: 30,
  /** Characters in the id of a button or a form. */
  id: 100,
  formFields: 5,
  formTitle: 24,
  fieldLabel: 45,
  fieldHint: 100,
  choices: 25,
  choiceLabel: 75,
  /** Slack's response_url works five times, and an adapter may need one use of its own. */
  replyPages: 4,
  fileBytes: 10 * 1024 * 1024,
  /** Characters of a typed command or score message. */
  input: 2000,
  /** Characters of a form's field of several lines. */
  pasted: 3000,
} as const;
