// The least that a bot can do on each SDK: one durable commit, then the answer. The benchmark's yardstick.
import Database from "better-sqlite3";

const { DATABASE_PATH, DISCORD_TOKEN, DISCORD_API_URL, SLACK_BOT_TOKEN, SLACK_APP_TOKEN, SLACK_API_URL } =
  process.env;

const sqlite = new Database(DATABASE_PATH);
sqlite.pragma("journal_mode = wal");
sqlite.pragma("synchronous = full");
sqlite.exec("create table events (id integer primary key, text text)");
const insert = sqlite.prepare("insert into events (text) values (?)");

if (DISCORD_TOKEN) {
  const { Client, GatewayIntentBits: Intent, MessageFlags } = await import("discord.js");
  const client = new Client({
    intents: [Intent.Guilds, Intent.GuildMessages, Intent.MessageContent],
    rest: { api: DISCORD_API_URL },
  });
  const scores = { type: 3, name: "scores", description: "Scores" };
  const options = ["round", "board", "stats"].map((name) => ({
    type: 1,
    name,
    description: name,
    options: [scores, { type: 3, name: "date", description: "Date" }],
  }));
  client.once("clientReady", () =>
    client.application.commands.set([{ name: "golf", description: "Golf", options }]),
  );
  client.on("interactionCreate", (interaction) => {
    insert.run(interaction.options.getString("scores"));
    return interaction.reply({ content: "Saved.", flags: MessageFlags.Ephemeral });
  });
  client.on("messageCreate", (message) => {
    insert.run(message.content);
    return message.react("✅");
  });
  await client.login(DISCORD_TOKEN);
}

if (SLACK_BOT_TOKEN) {
  const { App } = await import("@slack/bolt");
  const clientOptions = () => ({ slackApiUrl: SLACK_API_URL });
  const app = new App({
    token: SLACK_BOT_TOKEN,
    appToken: SLACK_APP_TOKEN,
    socketMode: true,
    clientOptions: clientOptions(),
    installerOptions: { clientOptions: clientOptions() },
  });
  // The answer rides in the acknowledgement, which is the quickest way there is.
  app.command("/golf", ({ command, ack }) => {
    insert.run(command.text);
    return ack("Saved.");
  });
  app.message(async ({ message }) => {
    insert.run(message.text);
    await app.client.reactions.add({
      channel: message.channel,
      timestamp: message.ts,
      name: "white_check_mark",
    });
  });
  await app.start();
}
