// A league's first week, from a bare `setup` to the standings, with nothing typed but that command, answers to
// forms, and scores. The test plays it with invented players, and the data check with a real league's cards.
import assert from "node:assert/strict";

/** What an organiser can do with an answer: tap one of its buttons, or tap one and fill in the form that it opens. */
export function tapsBy(chat, olive, channel) {
  const holding = (answer, label) => {
    const message = answer.messages.findLast(({ buttons }) => buttons.includes(label));
    assert.ok(message, `No button "${label}" on: ${answer.text} ${JSON.stringify(answer.errors ?? "")}`);
    return message;
  };
  const tap = (answer, label, user = olive) => chat.press(user, holding(answer, label), label);
  const fill = async (answer, label, values, file?) =>
    chat.submit(olive, (await tap(answer, label)).form, values, { file });
  const post = (pattern, place = channel) =>
    chat.until(() => chat.messages(place).findLast(({ text }) => pattern.test(text)));
  return { tap, fill, post };
}

/**
 * @param league `card` is a scorecard to paste, or else `courses` a file of them; `rounds` is a file of old scores;
 * `cards` has each player's front nine for the night, by name.
 */
export async function playByTaps(chat, league) {
  const channel = chat.addChannel("golf");
  const olive = chat.addUser("Olive", { manageChannels: true });
  const { tap, fill, post } = tapsBy(chat, olive, channel);

  let answer = await chat.command(olive, channel, "setup");
  answer = await chat.choose(olive, answer.messages.at(-1), "US Central");
  answer = league.card
    ? await fill(answer, "Paste a scorecard", league.card)
    : await tap(await fill(answer, "Import a file", {}, league.courses), "Import");
  answer = await tap(await tap(answer, "Drawn best-ball"), "Nine holes");
  answer = await tap(await fill(answer, "Import old scores", {}, league.rounds), "Import");
  answer = await tap(answer, "Nothing on the side");
  answer = await fill(answer, "Set the weekly times", { day: "Thursday", teetime: "17:30" });
  assert.match(answer.text, /open +Mon 09:00[\s\S]*pair +Wed 18:00[\s\S]*close +Fri 08:00/);
  answer = await fill(answer, "Post the sign-up", {});

  const signup = await post(/who's in/);
  const players = Object.keys(league.cards).map((name) => chat.addUser(name));
  for (const player of players) {
    await tap(await chat.press(player, signup, "In"), "That is me", player);
    const claim = await chat.until(() =>
      chat.messages(channel).find(({ text }) => text.startsWith(`${player.name} asks`)),
    );
    await chat.press(olive, claim, "Yes, that is them");
  }
  await post(new RegExp(`In \\(${players.length}\\)`));

  answer = await tap(answer, "Draw the teams");
  const teams = await post(/^.*: teams\n[\s\S]*Post scores in this post's thread/);
  const thread = await chat.until(() => chat.messages(channel).find(({ id }) => id === teams.id).threadId);
  const mentioned = () =>
    [channel, thread].flatMap((place) => chat.messages(place).flatMap(({ pinged }) => pinged));
  await chat.until(() => players.every(({ id }) => mentioned().includes(id)));

  const [first, ...others] = players;
  const { form } = await chat.press(first, await post(/Post your scores here/, thread), "Enter scores");
  await chat.submit(first, form, { scores: league.cards[first.name].join(" ") });
  const typed = others.map((player) => chat.say(player, thread, league.cards[player.name].join(" ")));
  await chat.until(() =>
    typed.every((id) => chat.messages(thread).find((message) => message.id === id).ticked),
  );
  const everything = () =>
    chat
      .messages(channel)
      .map(({ text }) => text)
      .join("\n");
  await chat.until(() => everything().match(/ F +\S+$/gm)?.length === players.length / 2);
  for (const { id, name } of players)
    assert.equal(mentioned().filter((one) => one === id).length, 1, `${name} is mentioned once`);

  assert.doesNotMatch((await tap(answer, "Close the week")).text, /Holes missing/);
  await post(/Standings after 1 week/);
  return { chat, channel, organiser: olive };
}
