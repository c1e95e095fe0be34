// Date in the editor's time zone. The engine's own knows only UTC, and the build has stopped its clock.
import { hasEditor } from "../host";
import { imports } from "../imports";
import type { Value } from "../wire";

const DAY = 86_400_000;
const PARTS = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"];
/** A date without a time is in UTC, if it is written as in ISO 8601. */
const NOT_LOCAL =
  /^(?:\d{4}|[+-]\d{6})(?:-\d\d){0,2}$|\d\s*Z\b|:\d\d(?:\.\d+)?\s*(?:[AP]M\s*)?[+-]\d|\b(?:GMT|UTC?|[ECMP][SD]T)\b/i;

const Engine = globalThis.Date;
const methods: Record<string, Value> = Engine.prototype;
let known = { time: Number.NaN, offset: 0 };

/** The milliseconds by which local time is ahead of UTC at a moment. */
function offsetAt(time: number): number {
  if (!hasEditor || Number.isNaN(time)) return 0;
  if (known.time !== time) known = { time, offset: imports.host.utcOffset(time) };
  return known.offset;
}

/** A local time that occurs twice or never is read with the offset from before the change, as the standard says. */
function fromLocal(local: number): number {
  const offsets = [offsetAt(local - DAY), offsetAt(local + DAY)] as const;
  return local - (offsets.find((offset) => offsetAt(local - offset) === offset) ?? offsets[0]);
}

/** A date whose UTC parts are the local parts of this one. */
const shifted = (date: globalThis.Date) => new Engine(date.getTime() + offsetAt(date.getTime()));

function now(): number {
  if (!hasEditor) return 0;
  const { seconds, nanoseconds } = imports.wallClock.now();
  return Number(seconds) * 1000 + Math.floor(nanoseconds / 1e6);
}

const parse = (text: string) => (NOT_LOCAL.test(text) ? Engine.parse(text) : fromLocal(Engine.parse(text)));

function timeOf(args: Value[]): Value {
  if (args.length === 0) return now();
  if (args.length > 1) return fromLocal(Reflect.apply(Engine.UTC, Engine, args));
  return typeof args[0] === "string" ? parse(args[0]) : args[0];
}

// biome-ignore lint/suspicious/noShadowRestrictedNames: it takes the global's place
export function Date(...args: Value[]) {
  return new.target ? Reflect.construct(Engine, [timeOf(args)], new.target) : String(new Engine(now()));
}

Object.assign(Date, { prototype: methods, now, parse, UTC: Engine.UTC });
methods.constructor = Date;

for (const part of PARTS) {
  const [get, set] = [methods[`getUTC${part}`], methods[`setUTC${part}`]];
  methods[`get${part}`] = function (this: globalThis.Date) {
    return get.call(shifted(this));
  };
  if (!set) continue;
  methods[`set${part}`] = function (this: globalThis.Date, ...args: number[]) {
    return this.setTime(fromLocal(set.apply(shifted(this), args)));
  };
}

methods.getTimezoneOffset = function (this: globalThis.Date) {
  return (this.getTime() - shifted(this).getTime()) / 60_000;
};

for (const kind of ["", "Date", "Time", "Locale", "LocaleDate", "LocaleTime"]) {
  const inUtc = methods[`to${kind}String`];
  methods[`to${kind}String`] = function (this: globalThis.Date) {
    const ahead = Math.trunc(-this.getTimezoneOffset());
    const digits = String(Math.trunc(Math.abs(ahead) / 60) * 100 + (Math.abs(ahead) % 60)).padStart(4, "0");
    return inUtc.call(shifted(this)).replace("+0000", `${ahead < 0 ? "-" : "+"}${digits}`);
  };
}
