// The counters in shared memory by which the host's main thread reaches a worker that is busy or blocked.

export const Signal = {
  /** 1 when the editor has something for the next `yield`. */
  nudged: 0,
  /** How many frames of input the editor has sent. */
  inputs: 1,
  /** How often the editor has nudged. */
  nudges: 2,
  /** Counts all of these, and each event of an operation: see src/waits/protocol.ts. */
  doorbell: 3,
} as const;

export const newSignals = () => new Int32Array(new SharedArrayBuffer(16));
export const doorbellOf = (signals: Int32Array) => signals.subarray(Signal.doorbell);
