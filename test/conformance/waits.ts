import {
  after,
  Bytes,
  Command,
  connect,
  dict,
  Event,
  EventType,
  Extmarks,
  Finding,
  fail,
  fetch,
  Later,
  LaterBytes,
  nvim,
  run,
  Severity,
  spawnWith,
  ToolRequest,
  toBytes,
  Value,
} from "../sdk";

export const manifest = {
  linter: { call: lint, filetypes: ["text", "markdown"] },
  formatter: { call: tidy, filetypes: ["text"] },
};

class Program {
  cmd!: string[];
  stdin: string | null = null;
  cwd: string | null = null;
}

class Message {
  port: i32 = 0;
  text!: string;
}

class Output {
  later: Later<string> = new Later<string>();
  status: i32 = 0;
  stdout: string = "";
  stderr: string = "";
  all: Output[] = [];
  done: bool = false;

  /** Gives true at the end. */
  take(event: Event): bool {
    this.status += event.status;
    if (event.type === EventType.Data) this.stdout += event.text;
    if (event.type === EventType.Stderr) this.stderr += event.text;
    if (event.type === EventType.Error) this.later.resolve(`failed: ${event.code}`);
    this.done = event.type === EventType.End;
    return this.done;
  }
}

const log: string[] = [];

export function events(): string[] {
  return log;
}

export function nap(ms: i32): Later<string> {
  const later = new Later<string>();
  after(ms, later, (later: Later<string>, event: Event): void => {
    log.push(event.type === EventType.End ? "woke" : "cancelled");
    later.resolve("rested");
  });
  return later;
}

export function start_nap(ms: i32): void {
  spawnWith(
    ms,
    (ms: i32): void => {
      nap(ms);
    },
    { key: "nap" },
  );
}

export function fail_later(text: string): Later<Value> {
  after(1, text, (text: string, _event: Event): void => new Later<Value>().reject(text));
  return new Later<Value>();
}

export function echo_later(bytes: Bytes): LaterBytes {
  after(0, bytes, (bytes: Bytes, _event: Event): void => new LaterBytes().resolve(bytes));
  return new LaterBytes();
}

function gathered(output: Output, event: Event): void {
  if (event.type === EventType.Error) fail(event.message);
  else if (output.take(event) && output.all.every((each: Output): bool => each.done))
    output.later.resolve(
      output.all.map<string>((each: Output): string => `${each.status} ${each.stdout}`).join("|"),
    );
}

export function gather(urls: string[]): Later<string> {
  const all: Output[] = [];
  for (let i = 0; i < urls.length; i++) {
    all.push(new Output());
    all[i].all = all;
    fetch({ url: urls[i] }, all[i], gathered);
  }
  return new Later<string>();
}

export function follow(url: string): Later<Value> {
  const later = new Later<Value>();
  fetch({ url }, later, (later: Later<Value>, event: Event): void => {
    if (event.type === EventType.Data) nvim.buf_set_lines(0, -1, -1, true, [event.text]);
    if (event.type === EventType.End) later.resolve(Value.nil());
  });
  return later;
}

export function program(request: Program): Later<string> {
  const command: Command = { cmd: request.cmd, stdin: request.stdin, cwd: request.cwd };
  run(command, new Output(), (output: Output, event: Event): void => {
    if (output.take(event)) output.later.resolve(`${output.status}|${output.stdout}|${output.stderr}`);
  });
  return new Later<string>();
}

class Pump {
  left: i32 = 0;
  read: i32 = 0;
}

function pumped(state: Pump, event: Event): void {
  state.read += event.bytes.length;
  if (event.type === EventType.End) new Later<i32>().resolve(state.read);
  if (event.type !== EventType.Start && event.type !== EventType.Drain) return;
  event.handle.pause();
  for (let full = false; state.left > 0 && !full; state.left--)
    full = event.handle.write(new Uint8Array(65536));
  event.handle.resume();
  if (state.left === 0) event.handle.endInput();
}

export function pump(count: i32): Later<i32> {
  run<Pump>({ cmd: ["cat"] }, { left: count }, pumped, true);
  return new Later<i32>();
}

export function talk(message: Message): Later<string> {
  const peer = connect("127.0.0.1", message.port, new Output(), (output: Output, event: Event): void => {
    if (output.take(event)) output.later.resolve(output.stdout);
  });
  peer.writeText(message.text);
  peer.endInput();
  return new Later<string>();
}

export function marks(tick: i64): i64[] {
  const all = new Extmarks(0, nvim.create_namespace("waits")).clear(0, -1).unchanged(tick);
  all.span(0, 1, 1, 2, all.style(dict().set("hl_group", "Search")));
  all.point(1, 0, all.style(dict().set("virt_text", [["é", "Comment"]])));
  const ids = all.setForIds();
  if (!ids.ok) fail(ids.error);
  return ids.or([]);
}

export function lint(request: ToolRequest): Finding[] {
  const found: Finding[] = [];
  const lines = request.text.split("\n");
  for (let lnum = 0; lnum < lines.length; lnum++) {
    const col = toBytes(lines[lnum]).indexOf(0x3b);
    if (col < 0) continue;
    found.push({
      lnum,
      col,
      end_col: col + 1,
      severity: Severity.Warn,
      message: "a semicolon",
      code: "S1",
      fixes: [{ title: "Remove it", safe: true, edits: [{ lnum, col, end_lnum: lnum, end_col: col + 1 }] }],
    });
  }
  return found;
}

export function tidy(request: ToolRequest): string {
  return `${request.text}${request.filetype}\n`;
}
