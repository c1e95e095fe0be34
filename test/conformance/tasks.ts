import { background, Call, callback, exec, fail, list, nvim, Ref, spawnWith, Value, yieldNow } from "../sdk";

export const manifest = {
  requires: "0.2.0",
  description: 'Tries "tasks" \\ é',
  permissions: { editor: "edit", exec: ["cat", ["sh", "-c"]] },
  commands: {
    Note: { call: note, nargs: "*", complete: names },
    Later: { call: note, nargs: 1, background: true, key: "later", delay: 20 },
  },
  autocmds: [{ event: "User", pattern: "Ping", call: pinged }],
  keymaps: [{ mode: "n", lhs: "<Plug>(note)", call: pressed }],
};

class Job {
  text!: string;
  key: string | null = null;
  delay: i32 = 0;
  ballast: string = "";
}

class Chunk {
  source!: string;
  text!: string;
}

class Addition {
  buffer: i32 = 0;
  tick: i64 = 0;
  text!: string;
}

class Program {
  cmd!: string[];
  stdin: string | null = null;
  cwd: string | null = null;
}

const log: string[] = [];

export function events(): string[] {
  return log;
}

export function note(command: Value): void {
  log.push(`note ${command.get("args").as<string>()}`);
}

export function names(typed: Value): string[] {
  const lead = typed.at(0).as<string>();
  return [`${lead}1`, `${lead}2`];
}

export function pinged(event: Value): void {
  log.push(`pinged ${event.get("match").as<string>()}`);
}

export function pressed(): void {
  log.push("pressed");
}

function run(job: Job): void {
  log.push(`ran ${job.text}`);
}

export function start(job: Job): void {
  spawnWith(job, run, { key: job.key, delay: job.delay });
}

export function start_failing(message: string): void {
  spawnWith(message, fail);
}

export function spin(text: string): void {
  log.push(`began ${text}`);
  while (!yieldNow());
  log.push(`stopped ${text}`);
}

export function start_spinning(text: string): void {
  spawnWith(text, spin, { key: "spin" });
}

function hear(args: Value): void {
  log.push(`heard ${args.at(0).as<string>()}`);
}

export function debounced(delay: i32): Ref {
  return background(hear, { key: "debounced", delay });
}

export function ring(ms: i32): Ref {
  const timer = Call.to("vim.loop.new_timer").first<Ref>().value;
  const rang = callback((_: Value): void => {
    log.push("rang");
  });
  timer.method("start", list().add(ms).add(0).add(rang)).value;
  return timer;
}

export function describe(path: string): string {
  const object = Call.to(path).first<Ref>().value;
  const text = `${object.field<string>("name").value} ${object.method<i32>("add", list().add(2)).value}`;
  object.release();
  return text;
}

export function all(path: string): Value[] {
  return Call.to(path, list().add("ab").add(2)).all().value;
}

export function discard(path: string): string {
  const result = Call.to(path).discard();
  return result.ok ? "done" : `failed: ${result.error}`;
}

export function lua(chunk: Chunk): string {
  const result = Call.lua(chunk.source, list().add(chunk.text).add(2)).first<string>();
  return result.ok ? result.value : `failed: ${result.error}`;
}

export function append_if(addition: Addition): bool {
  const args = list().add(addition.buffer).add(-1).add(-1).add(true).add([addition.text]);
  return Call.to("nvim_buf_set_lines", args).ifUnchanged(addition.buffer, addition.tick).discard().ok;
}

export function program(request: Program): string {
  const result = exec({ cmd: request.cmd, stdin: request.stdin, cwd: request.cwd });
  if (!result.ok) return `failed: ${result.error}`;
  return `${result.value.code}|${result.value.stdout}|${result.value.stderr}`;
}

export function deinit(): void {
  nvim.buf_set_lines(0, -1, -1, true, [`goodbye after ${log.length}`]);
}
