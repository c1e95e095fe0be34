// Keeps the highlights of each buffer in step with its text.
import {
  call,
  callback,
  dict,
  Extmarks,
  fail,
  list,
  nvim,
  Ref,
  Value,
} from "../../../wasm/sdk/assemblyscript";
import { findNotes, isFile } from "./notes";

/** A longer stretch is scanned in turns, between which the editor takes keys. */
const ROWS_AT_ONCE = 2000;
/** Beyond any buffer, with room to add inserted rows. */
const ALL_ROWS = 1 << 30;
/** Above Tree-sitter and semantic tokens, which colour the comment around a note. */
const PRIORITY = 200;

/** A buffer, with the rows from `first` up to `end` still to be scanned. */
class Watched {
  first: i32 = 0;
  end: i32 = 0;

  constructor(readonly buffer: i32) {}
}

const watching = new Map<i32, Watched>();
let marks = 0;
let enabled = false;
let scanRef: Ref | null = null;
let scheduled = false;
let listeners: Value | null = null;

function defineGroups(): void {
  nvim.command("highlight default link TodoNote DiagnosticWarn");
  nvim.command("highlight default link TodoUrgent DiagnosticError");
  nvim.command("highlight default TodoKeyword cterm=bold,reverse gui=bold,reverse");
}

function styleOf(found: Extmarks, group: string): i32 {
  return found.style(dict().set("hl_group", group).set("priority", PRIORITY));
}

function scan(watched: Watched): void {
  const buffer = watched.buffer;
  const first = watched.first;
  const end = min(watched.end, first + ROWS_AT_ONCE);
  const lines = nvim.buf_get_lines(buffer, first, end, false);
  const pastLast = lines.length < end - first;
  // Deleting the last lines leaves their marks beyond the buffer's end.
  const found = new Extmarks(buffer, marks).clear(first, pastLast ? -1 : end);
  const plain = styleOf(found, "TodoNote");
  const urgent = styleOf(found, "TodoUrgent");
  const keyword = styleOf(found, "TodoKeyword");
  watched.first = pastLast ? watched.end : end;
  const notes = findNotes(lines, first);
  for (let i = 0; i < notes.length; i++) {
    const note = notes[i];
    found.span(note.row, note.start, note.row, note.end, note.urgent ? urgent : plain);
    found.span(note.row, note.start, note.row, note.keywordEnd, keyword);
  }
  const result = found.set();
  if (!result.ok) fail(result.error);
}

function scanAll(): void {
  scheduled = false;
  if (!enabled) return;
  const all = watching.values();
  for (let i = 0; i < all.length; i++) {
    if (all[i].first < all[i].end) scan(all[i]);
    if (all[i].first < all[i].end && !scheduled) {
      scheduled = true;
      call("vim.fn.timer_start", list().add(1).add(scanRef));
    }
  }
}

/** Neovim reports a change before it has moved the marks, so the scan has to wait. */
function rescan(watched: Watched, first: i32, end: i32): void {
  const pending = watched.first < watched.end;
  watched.first = pending ? min(watched.first, first) : first;
  watched.end = pending ? max(watched.end, end) : end;
  if (scheduled || !enabled) return;
  scheduled = true;
  call("vim.schedule", list().add(scanRef));
}

function rescanWhole(buffer: i32): void {
  rescan(watching.get(buffer), 0, ALL_ROWS);
}

function onLines(args: Value): void {
  const watched = watching.get(args.at(1).as<i32>());
  const oldEnd = args.at(4).as<i32>();
  const newEnd = args.at(5).as<i32>();
  if (watched.first < watched.end && watched.end > oldEnd) watched.end += newEnd - oldEnd;
  // One row more, since the marks of deleted lines end up on the next.
  rescan(watched, args.at(3).as<i32>(), newEnd + 1);
}

function watch(buffer: i32): void {
  if (watching.has(buffer) || !isFile(buffer) || !nvim.buf_attach(buffer, false, listeners).get()) return;
  watching.set(buffer, new Watched(buffer));
  rescanWhole(buffer);
}

export function isHighlighting(): bool {
  return enabled;
}

export function setHighlighting(on: bool): void {
  enabled = on;
  const buffers = nvim.list_bufs();
  for (let i = 0; i < buffers.length; i++) {
    const buffer = buffers[i];
    if (!on) nvim.buf_clear_namespace(buffer, marks, 0, -1);
    else if (watching.has(buffer)) rescanWhole(buffer);
    else watch(buffer);
  }
}

export function startHighlighting(on: bool): void {
  marks = nvim.create_namespace("todo");
  scanRef = callback((_: Value): void => scanAll());
  listeners = dict()
    .set("on_lines", callback(onLines))
    .set(
      "on_reload",
      callback((args: Value): void => rescanWhole(args.at(1).as<i32>())),
    )
    .set(
      "on_detach",
      callback((args: Value): void => {
        watching.delete(args.at(1).as<i32>());
      }),
    );

  const group = nvim.create_augroup("todo");
  const onShown = callback((args: Value): void => {
    if (enabled) watch(args.at(0).get("buf").as<i32>());
  });
  nvim.create_autocmd(["BufWinEnter", "BufReadPost"], dict().set("group", group).set("callback", onShown));
  nvim.create_autocmd(
    "ColorScheme",
    dict()
      .set("group", group)
      .set(
        "callback",
        callback((_: Value): void => defineGroups()),
      ),
  );
  defineGroups();
  setHighlighting(on);
}
