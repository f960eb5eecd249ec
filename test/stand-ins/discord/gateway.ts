import type { Server } from "node:http";
import { GatewayCloseCodes as Close, GatewayIntentBits as Intent, GatewayOpcodes as Op } from "discord.js";
import { WebSocketServer } from "ws";
import type { Luck } from "../luck.js";
import { applicationJson, eventJson, guildCreateJson, userJson } from "./payloads.js";
import type { World } from "./world.js";

export type Gateway = ReturnType<typeof createGateway>;

export function createGateway(world: World, server: Server, luck: Luck) {
  const sockets = new WebSocketServer({ server });
  // A session without a socket was dropped from this side, and gathers what it misses until it resumes.
  const sessions = new Set();
  const url = () => world.origin.replace("http", "ws");
  const send = (socket, packet) => socket.send(JSON.stringify(packet));

  function dispatch(session, t: string, d) {
    const packet = { op: Op.Dispatch, s: ++session.sequence, t, d };
    if (session.socket) send(session.socket, packet);
    else session.missed.push(packet);
  }

  function end(session) {
    sessions.delete(session);
    world.events.emit("sessionEnd");
  }

  function identify(socket, { token, intents }) {
    if (token !== world.token) return socket.close(Close.AuthenticationFailed);
    if (intents & Intent.MessageContent && !world.messageContent)
      return socket.close(Close.DisallowedIntents);
    for (const session of sessions) if (!session.socket) end(session);
    const session = { id: world.newId(), socket, intents, sequence: 0, missed: [] };
    sessions.add(session);
    dispatch(session, "READY", {
      v: 10,
      user: userJson(world.bot),
      application: applicationJson(world),
      guilds: world.invited ? [{ id: world.guildId, unavailable: true }] : [],
      session_id: session.id,
      resume_gateway_url: url(),
    });
    if (world.invited) dispatch(session, "GUILD_CREATE", guildCreateJson(world));
  }

  function resume(socket, { session_id }) {
    const session = [...sessions].find(({ id }) => id === session_id);
    if (!session) return send(socket, { op: Op.InvalidSession, d: false });
    session.socket = socket;
    for (const packet of session.missed.splice(0)) send(socket, packet);
    dispatch(session, "RESUMED", {});
  }

  sockets.on("connection", (socket) => {
    socket.on("message", (data) => {
      const { op, d } = JSON.parse(String(data));
      if (op === Op.Heartbeat) send(socket, { op: Op.HeartbeatAck });
      if (op === Op.Identify) identify(socket, d);
      if (op === Op.Resume) resume(socket, d);
      world.changed();
    });
    socket.on("error", () => socket.terminate());
    socket.on("close", () => {
      for (const session of sessions) if (session.socket === socket) end(session);
      world.changed();
    });
    send(socket, { op: Op.Hello, d: { heartbeat_interval: 41_250 } });
  });

  world.events.on("dispatch", (event: string, subject) => {
    const ofMessage = event.startsWith("MESSAGE");
    if (ofMessage && ((subject.channel.parent ?? subject.channel).barred || subject.channel.with)) return;
    for (const session of sessions) {
      if (!(session.intents & (ofMessage ? Intent.GuildMessages : Intent.Guilds))) continue;
      const data = eventJson(world, event, subject, Boolean(session.intents & Intent.MessageContent));
      for (const delay of ofMessage ? luck.eventDelays() : [0]) {
        if (delay === 0) dispatch(session, event, data);
        else setTimeout(() => dispatch(session, event, data), delay);
      }
    }
  });

  /** Any code but 4000 also ends the session, so that nothing is replayed. */
  function drop(code = Close.UnknownError) {
    for (const session of sessions) {
      session.socket?.close(code);
      session.socket = undefined;
      if (code !== Close.UnknownError) end(session);
    }
  }

  return {
    url,
    drop,
    isConnected: () => [...sessions].some(({ socket }) => socket),
    hasSession: () => sessions.size > 0,
    interact(interaction) {
      for (const session of sessions) dispatch(session, "INTERACTION_CREATE", interaction);
    },
    close() {
      for (const socket of sockets.clients) socket.terminate();
      sockets.close();
    },
  };
}
