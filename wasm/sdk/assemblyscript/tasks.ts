// Work that runs in the background.
import { Bound, forget, Handler, keep, Plain, Ref, register } from "./callbacks";
import { host_yield } from "./generated/host";
import * as host from "./host";
import { Dict, dict, Value } from "./value";
import { keepingUnread, sendJson, sendText } from "./wire";

export class Task {
  /** Of the tasks that share a key, the latest replaces one that waits, and asks one that runs to stop. */
  key: string | null = null;
  /** In milliseconds. */
  delay: i32 = 0;
}

function requestOf(task: Task | null): Dict {
  return task === null ? dict() : dict().set("key", task.key).set("delay", task.delay);
}

// The host does not tell when it drops a task that waits, so its successor frees it.
let latest: Map<string, i32> | null = null;

function waiting(): Map<string, i32> {
  if (latest === null) latest = new Map<string, i32>();
  return changetype<Map<string, i32>>(latest);
}

class Once<S> extends Handler {
  number: i32 = 0;

  constructor(
    private state: S,
    private body: (state: S) => void,
    private key: string | null,
  ) {
    super();
  }

  run(_args: Value): u32 {
    const key = this.key;
    forget(this.number);
    if (key !== null) waiting().delete(key);
    this.body(this.state);
    return sendText("null");
  }
}

/** Calls `body(state)` in the background. The state is let go when the task has run or is replaced. */
export function spawnWith<S>(state: S, body: (state: S) => void, task: Task | null = null): void {
  const key: string | null = task === null ? null : task.key;
  const handler = new Once<S>(state, body, key);
  handler.number = keep(handler);
  if (key !== null) {
    if (waiting().has(key)) forget(waiting().get(key));
    waiting().set(key, handler.number);
  }
  const request = requestOf(task).set("name", "wasm_nvim_callback");
  host.spawn(sendJson<Value>(request.set("data", dict().set("data", handler.number))));
}

/** Calls `body()` in the background. */
export function spawn(body: () => void, task: Task | null = null): void {
  spawnWith<() => void>(body, (body: () => void): void => body(), task);
}

/** Like `callback`, but Lua gets nil at once, and the body runs as a task. */
export function background(body: (args: Value) => void, task: Task | null = null): Ref {
  return register(new Plain<void>(body), requestOf(task).set("background", true));
}

/** Like `background`, with a value that is kept for it. */
export function backgroundWith<S>(
  state: S,
  body: (state: S, args: Value) => void,
  task: Task | null = null,
): Ref {
  return register(new Bound<S, void>(state, body), requestOf(task).set("background", true));
}

/** Lets the module's waiting calls run, and gives true if this one was asked to stop. */
export function yieldNow(): bool {
  return keepingUnread((): bool => host_yield());
}
