import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { HttpPolicy, HttpRequest, HttpResponse, Services } from "../abi/services";

/** What a worker posts to the main thread, which posts an answer and then wakes `signal`. */
export interface HttpOrder {
  request: HttpRequest;
  policy: HttpPolicy;
  signal: Int32Array;
}

export type HttpAnswer = { ok: HttpResponse } | { error: string };

/** A worker cannot wait for a promise inside an import, so the main thread makes its requests. */
export function httpThrough(main: MessagePort): Services["http"] {
  return (request, policy) => {
    const signal = new Int32Array(new SharedArrayBuffer(4));
    main.postMessage({ request, policy, signal } satisfies HttpOrder);
    Atomics.wait(signal, 0, 0);
    const answer = receiveMessageOnPort(main)?.message as HttpAnswer;
    if ("error" in answer) throw new Error(answer.error);
    return answer.ok;
  };
}
