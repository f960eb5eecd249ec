import fc from "fast-check";
import "./loopback-only.js";

fc.configureGlobal({ seed: 20260507 });
