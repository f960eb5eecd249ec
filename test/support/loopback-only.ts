import { Socket } from "node:net";

// Both SDKs default to the real hosts. Importing this makes any connection that leaves the machine throw.
const connect = Socket.prototype.connect;

Socket.prototype.connect = function (...args) {
  const [target, second] = args.flat();
  const host = typeof target === "object" ? target.host : typeof second === "string" ? second : undefined;
  if (host && !["127.0.0.1", "localhost", "::1"].includes(host)) {
    throw new Error(`Tests may only connect to loopback, not to ${host}`);
  }
  return connect.apply(this, args);
};
