// Timers, requests, programs and connections that do not block. Each function that starts one returns at once.
// Its listener gets the state that was given with it, since AssemblyScript has no closures.
import { giveBytes, giveLines } from "./glue";
import * as host from "./host";
import { Command } from "./programs";
import { Reader } from "./reader";
import { Request } from "./services";
import { Bytes, fromBytes, Lines } from "./text";
import { Dict, dict, Value } from "./value";
import { receive, receiveBytes, sendBytes, sendJson, sendText, settle } from "./wire";

/** Unless the handle is closed first, the last event is `End` or `Error`. */
export enum EventType {
  /** A response's head has come, a program runs, or a connection is made. A timer has none. */
  Start = 1,
  /** A piece of a body, of a program's stdout, or from a peer. */
  Data,
  Stderr,
  End,
  Error,
  /** There is room again, after a `write` that gave true. */
  Drain,
}

export class Event {
  /** The piece of `Data` or `Stderr`. */
  bytes: Bytes = new Uint8Array(0);
  /** A response's status at `Start`, or a program's exit code at `End`. */
  status: i32 = 0;
  /** A response's headers at `Start`, by lower-case name, and its URL after any redirects. */
  headers: Map<string, string> | null = null;
  url: string = "";
  /** At `Error`: "denied", "invalid", "limit", "cancelled", "failed", or the system's, such as "ECONNREFUSED". */
  code: string = "";
  message: string = "";

  constructor(
    readonly type: EventType,
    readonly handle: Handle,
  ) {}

  /** `bytes` as a string. A character that is split between pieces is whole again once Neovim has both. */
  get text(): string {
    return fromBytes(this.bytes);
  }

  __read(reader: Reader): void {
    if (!reader.openObject()) return;
    while (reader.more()) {
      const key = reader.expect<string>();
      if (key === "code" && this.type === EventType.Error) this.code = reader.expect<string>();
      else if (key === "code" || key === "status") this.status = reader.expect<i32>();
      else if (key === "headers") this.headers = reader.expect<Map<string, string>>();
      else if (key === "url") this.url = reader.expect<string>();
      else if (key === "message") this.message = reader.expect<string>();
      else reader.skip();
    }
  }
}

export abstract class Handle {
  __number: u32 = 0;
  __paused: bool = false;

  abstract __hear(event: Event): void;

  /** Gives true if the other side is far behind. Then wait for `Drain` before writing more. */
  write(bytes: Bytes): bool {
    return bytes.length > 0 && host.handle_write(this.__number, sendBytes(bytes.dataStart, bytes.length));
  }

  writeText(text: string): bool {
    return text.length > 0 && host.handle_write(this.__number, sendText(text));
  }

  endInput(): void {
    host.handle_write(this.__number, host.get_id());
  }

  /** Cancels the operation, and kills a program. The listener is not called again. */
  close(): void {
    handles().delete(this.__number);
    host.handle_close(this.__number);
  }

  /** Stops asking for events, so that the other side has to wait. Outside the listener, one more may come. */
  pause(): void {
    this.__paused = true;
  }

  /** The events that follow are part of the call that resumes. */
  resume(): void {
    if (this.__paused) host.handle_next(this.__number, 0);
    this.__paused = false;
  }
}

class Listening<S> extends Handle {
  constructor(
    private state: S,
    private listener: (state: S, event: Event) => void,
  ) {
    super();
  }

  __hear(event: Event): void {
    this.listener(this.state, event);
  }
}

let registry: Map<u32, Handle> | null = null;

function handles(): Map<u32, Handle> {
  if (registry === null) registry = new Map<u32, Handle>();
  return changetype<Map<u32, Handle>>(registry);
}

/** Set at first use, so that a module which never waits imports nothing for it. */
export let onEvent: ((number: u32, type: i32, id: u32) => void) | null = null;

function hear(number: u32, type: i32, id: u32): void {
  // After `Drain` comes the event for a cancelled call, whose handles hear of that by themselves.
  if (type > EventType.Drain || !handles().has(number)) {
    host.drop_value(id);
    return;
  }
  const handle = handles().get(number);
  const event = new Event(type, handle);
  if (type === EventType.Data || type === EventType.Stderr) event.bytes = Uint8Array.wrap(receiveBytes(id));
  else event.__read(receive(id));
  if (type === EventType.End || type === EventType.Error) handles().delete(number);
  handle.__hear(event);
  settle();
  if (type !== EventType.Drain && !handle.__paused && handles().has(number)) host.handle_next(number, 0);
}

function open(spec: Dict, input: string | null, handle: Handle): Handle {
  handle.__number = host.handle_open(sendJson<Value>(spec), input === null ? 0 : sendText(input));
  handles().set(handle.__number, handle);
  onEvent = hear;
  host.handle_next(handle.__number, 0);
  return handle;
}

/** Its one event is `End`, or `Error` if its call is cancelled. */
export function after<S>(ms: i32, state: S, listener: (state: S, event: Event) => void): Handle {
  return open(dict().set("kind", "timer").set("ms", ms), null, new Listening<S>(state, listener));
}

/** Makes a request to a host that `permissions.http` lists. With `piped`, its body stays open for `write`. */
export function fetch<S>(
  request: Request,
  state: S,
  listener: (state: S, event: Event) => void,
  piped: bool = false,
): Handle {
  const spec = dict().set("kind", "http").set("more", piped).set("url", request.url);
  spec.set("method", request.method).set("headers", request.headers);
  return open(spec, request.body, new Listening<S>(state, listener));
}

/** Starts a program that `permissions.exec` lists. With `piped`, its stdin stays open for `write`. */
export function run<S>(
  command: Command,
  state: S,
  listener: (state: S, event: Event) => void,
  piped: bool = false,
): Handle {
  const spec = dict().set("kind", "exec").set("more", piped).set("cmd", command.cmd).set("cwd", command.cwd);
  return open(spec, command.stdin, new Listening<S>(state, listener));
}

/** Opens a TCP connection to an address that `permissions.net.connect` lists. */
export function connect<S>(
  name: string,
  port: i32,
  state: S,
  listener: (state: S, event: Event) => void,
): Handle {
  const spec = dict().set("kind", "tcp").set("host", name).set("port", port);
  return open(spec, null, new Listening<S>(state, listener));
}

/** As an export's result: the call gives a `T` later. Made in a listener, it stands for the call that started that. */
export class Later<T> {
  protected call: u32 = host.defer();

  /** It does nothing if the call is over, and neither does `reject`. */
  resolve(result: T): void {
    host.finish(this.call, 0, this.send(result));
  }

  reject(message: string): void {
    host.finish(this.call, 1, sendJson<string>(message));
  }

  protected send(result: T): u32 {
    return sendJson<T>(result);
  }
}

/** Like `Later`, for a result that crosses as `Bytes` does. */
export class LaterBytes extends Later<Bytes> {
  protected send(result: Bytes): u32 {
    return giveBytes(result);
  }
}

/** Like `Later`, for a result that crosses as `Lines` does. */
export class LaterLines extends Later<Lines> {
  protected send(result: Lines): u32 {
    return giveLines(result);
  }
}
