// What QuickJS lacks, and TypeScript's authors and npm packages expect. This runs before the plugin's own code.

import { console } from "./globals/console";
import { Date as LocalDate } from "./globals/date";
import * as events from "./globals/events";
import * as fetching from "./globals/fetch";
import { Headers } from "./globals/headers";
import { offerLibraries } from "./globals/libraries";
import { missing, missingClass, refuseLocales } from "./globals/missing";
import { Promise as CallPromise, fromAsync } from "./globals/promise";
import { crypto, random } from "./globals/random";
import * as text from "./globals/text";
import { hasEditor } from "./host";
import { running } from "./waiting/calls";
import { addTimer, clearTimer, monotonicNow } from "./waiting/timers";
import type { Callback } from "./wire";

function callable(run: Callback): Callback {
  if (typeof run !== "function") throw new TypeError(`expected a function, not ${typeof run}`);
  return run;
}

function setTimeout(run: Callback, ms?: number, ...args: unknown[]): number {
  return addTimer(ms, callable(run).bind(undefined, ...args));
}

function setInterval(run: Callback, ms?: number, ...args: unknown[]): number {
  const [tick, period] = [callable(run).bind(undefined, ...args), Math.max(Number(ms) || 0, 1)];
  const fire = () => {
    addTimer(period, fire, undefined, id);
    tick();
  };
  const id = addTimer(period, fire);
  return id;
}

const globals = {
  ...events,
  ...fetching,
  ...text,
  Headers,
  Blob: missingClass("Blob"),
  FormData: missingClass("FormData"),
  console,
  crypto: Object.assign(crypto, { subtle: missing("crypto.subtle") }),
  Date: LocalDate,
  Promise: CallPromise,
  performance: { now: () => (hasEditor ? monotonicNow() : 0) },
  queueMicrotask: (run: Callback) => running.schedule(callable(run)),
  setTimeout,
  setInterval,
  clearTimeout: clearTimer,
  clearInterval: clearTimer,
  self: globalThis,
};

for (const [name, value] of Object.entries(globals))
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
Object.assign(Array, { fromAsync });
Math.random = random;
// It waits with the engine's own promises, which never settle.
Reflect.deleteProperty(globalThis, "AsyncDisposableStack");
refuseLocales();
offerLibraries();
