// What Linux says of an editor and its host.
import { readFileSync } from "node:fs";
import { childrenOf } from "../test/support/processes.mjs";

const status = (pid, field) =>
  Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) * 1024;

export const megabytes = (pid) => status(pid, "VmRSS") / 1e6;

/** Of the editor and its children together. */
export const peakMegabytes = (pid) =>
  [pid, ...childrenOf(pid)].reduce((sum, each) => sum + status(each, "VmHWM") / 1e6, 0);

/** In ticks of 10 ms. */
export function cpuTicks(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8")
    .replace(/^.*\) /s, "")
    .split(" ");
  return Number(fields[11]) + Number(fields[12]);
}
