// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.
import { Ref } from "../callbacks";
import { Value } from "../value";
import { attempt, beginList, options, Pending, pending, Result, receive, sendList } from "../wire";
import * as host from "./host";

export type Buffer = i32;
export type Window = i32;
export type Tabpage = i32;

/** See `:help nvim_buf_add_highlight()`. Neovim has deprecated it. */
export function buf_add_highlight(buffer: Buffer, ns_id: i32, hl_group: string, line: i32, col_start: i32, col_end: i32): Pending<i32> { const w = beginList(); w.item(buffer); w.item(ns_id); w.item(hl_group); w.item(line); w.item(col_start); w.item(col_end); return pending<i32>(host.nvim_buf_add_highlight(sendList(w))); }
/** Like `buf_add_highlight`, but waits for the editor and gives a failure as a result. */
export function try_buf_add_highlight(buffer: Buffer, ns_id: i32, hl_group: string, line: i32, col_start: i32, col_end: i32): Result<i32> { const w = beginList(); w.item("nvim_buf_add_highlight"); w.item(buffer); w.item(ns_id); w.item(hl_group); w.item(line); w.item(col_start); w.item(col_end); return attempt<i32>(w); }

/** See `:help nvim_buf_attach()`. */
export function buf_attach(buf: Buffer, send_buffer: bool, opts: Value | null = null): Pending<bool> { const w = beginList(); w.item(buf); w.item(send_buffer); options(w, opts); return pending<bool>(host.nvim_buf_attach(sendList(w))); }
/** Like `buf_attach`, but waits for the editor and gives a failure as a result. */
export function try_buf_attach(buf: Buffer, send_buffer: bool, opts: Value | null = null): Result<bool> { const w = beginList(); w.item("nvim_buf_attach"); w.item(buf); w.item(send_buffer); options(w, opts); return attempt<bool>(w); }

/** See `:help nvim_buf_call()`. */
export function buf_call(buf: Buffer, fun: Ref): Value { const w = beginList(); w.item(buf); w.item(fun); return receive(host.nvim_buf_call(sendList(w))).expect<Value>(); }
/** Like `buf_call`, but waits for the editor and gives a failure as a result. */
export function try_buf_call(buf: Buffer, fun: Ref): Result<Value> { const w = beginList(); w.item("nvim_buf_call"); w.item(buf); w.item(fun); return attempt<Value>(w); }

/** See `:help nvim_buf_clear_highlight()`. Neovim has deprecated it. */
export function buf_clear_highlight(buffer: Buffer, ns_id: i32, line_start: i32, line_end: i32): void { const w = beginList(); w.item(buffer); w.item(ns_id); w.item(line_start); w.item(line_end); host.nvim_buf_clear_highlight(sendList(w)); }
/** Like `buf_clear_highlight`, but waits for the editor and gives a failure as a result. */
export function try_buf_clear_highlight(buffer: Buffer, ns_id: i32, line_start: i32, line_end: i32): Result<Value> { const w = beginList(); w.item("nvim_buf_clear_highlight"); w.item(buffer); w.item(ns_id); w.item(line_start); w.item(line_end); return attempt<Value>(w); }

/** See `:help nvim_buf_clear_namespace()`. */
export function buf_clear_namespace(buf: Buffer, ns_id: i32, line_start: i32, line_end: i32): void { const w = beginList(); w.item(buf); w.item(ns_id); w.item(line_start); w.item(line_end); host.nvim_buf_clear_namespace(sendList(w)); }
/** Like `buf_clear_namespace`, but waits for the editor and gives a failure as a result. */
export function try_buf_clear_namespace(buf: Buffer, ns_id: i32, line_start: i32, line_end: i32): Result<Value> { const w = beginList(); w.item("nvim_buf_clear_namespace"); w.item(buf); w.item(ns_id); w.item(line_start); w.item(line_end); return attempt<Value>(w); }

/** See `:help nvim_buf_create_user_command()`. */
export function buf_create_user_command<T>(buf: Buffer, name: string, cmd: T, opts: Value | null = null): void { const w = beginList(); w.item(buf); w.item(name); w.item(cmd); options(w, opts); host.nvim_buf_create_user_command(sendList(w)); }
/** Like `buf_create_user_command`, but waits for the editor and gives a failure as a result. */
export function try_buf_create_user_command<T>(buf: Buffer, name: string, cmd: T, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_buf_create_user_command"); w.item(buf); w.item(name); w.item(cmd); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_buf_del_extmark()`. */
export function buf_del_extmark(buf: Buffer, ns_id: i32, id: i32): Pending<bool> { const w = beginList(); w.item(buf); w.item(ns_id); w.item(id); return pending<bool>(host.nvim_buf_del_extmark(sendList(w))); }
/** Like `buf_del_extmark`, but waits for the editor and gives a failure as a result. */
export function try_buf_del_extmark(buf: Buffer, ns_id: i32, id: i32): Result<bool> { const w = beginList(); w.item("nvim_buf_del_extmark"); w.item(buf); w.item(ns_id); w.item(id); return attempt<bool>(w); }

/** See `:help nvim_buf_del_keymap()`. */
export function buf_del_keymap(buf: Buffer, mode: string, lhs: string): void { const w = beginList(); w.item(buf); w.item(mode); w.item(lhs); host.nvim_buf_del_keymap(sendList(w)); }
/** Like `buf_del_keymap`, but waits for the editor and gives a failure as a result. */
export function try_buf_del_keymap(buf: Buffer, mode: string, lhs: string): Result<Value> { const w = beginList(); w.item("nvim_buf_del_keymap"); w.item(buf); w.item(mode); w.item(lhs); return attempt<Value>(w); }

/** See `:help nvim_buf_del_mark()`. */
export function buf_del_mark(buf: Buffer, name: string): Pending<bool> { const w = beginList(); w.item(buf); w.item(name); return pending<bool>(host.nvim_buf_del_mark(sendList(w))); }
/** Like `buf_del_mark`, but waits for the editor and gives a failure as a result. */
export function try_buf_del_mark(buf: Buffer, name: string): Result<bool> { const w = beginList(); w.item("nvim_buf_del_mark"); w.item(buf); w.item(name); return attempt<bool>(w); }

/** See `:help nvim_buf_del_user_command()`. */
export function buf_del_user_command(buf: Buffer, name: string): void { const w = beginList(); w.item(buf); w.item(name); host.nvim_buf_del_user_command(sendList(w)); }
/** Like `buf_del_user_command`, but waits for the editor and gives a failure as a result. */
export function try_buf_del_user_command(buf: Buffer, name: string): Result<Value> { const w = beginList(); w.item("nvim_buf_del_user_command"); w.item(buf); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_buf_del_var()`. */
export function buf_del_var(buf: Buffer, name: string): void { const w = beginList(); w.item(buf); w.item(name); host.nvim_buf_del_var(sendList(w)); }
/** Like `buf_del_var`, but waits for the editor and gives a failure as a result. */
export function try_buf_del_var(buf: Buffer, name: string): Result<Value> { const w = beginList(); w.item("nvim_buf_del_var"); w.item(buf); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_buf_delete()`. */
export function buf_delete(buf: Buffer, opts: Value | null = null): void { const w = beginList(); w.item(buf); options(w, opts); host.nvim_buf_delete(sendList(w)); }
/** Like `buf_delete`, but waits for the editor and gives a failure as a result. */
export function try_buf_delete(buf: Buffer, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_buf_delete"); w.item(buf); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_buf_get_changedtick()`. */
export function buf_get_changedtick(buf: Buffer): i32 { const w = beginList(); w.item(buf); return receive(host.nvim_buf_get_changedtick(sendList(w))).expect<i32>(); }
/** Like `buf_get_changedtick`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_changedtick(buf: Buffer): Result<i32> { const w = beginList(); w.item("nvim_buf_get_changedtick"); w.item(buf); return attempt<i32>(w); }

/** See `:help nvim_buf_get_commands()`. */
export function buf_get_commands(buf: Buffer, opts: Value | null = null): Value { const w = beginList(); w.item(buf); options(w, opts); return receive(host.nvim_buf_get_commands(sendList(w))).expect<Value>(); }
/** Like `buf_get_commands`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_commands(buf: Buffer, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_buf_get_commands"); w.item(buf); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_buf_get_extmark_by_id()`. */
export function buf_get_extmark_by_id(buf: Buffer, ns_id: i32, id: i32, opts: Value | null = null): Value { const w = beginList(); w.item(buf); w.item(ns_id); w.item(id); options(w, opts); return receive(host.nvim_buf_get_extmark_by_id(sendList(w))).expect<Value>(); }
/** Like `buf_get_extmark_by_id`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_extmark_by_id(buf: Buffer, ns_id: i32, id: i32, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_buf_get_extmark_by_id"); w.item(buf); w.item(ns_id); w.item(id); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_buf_get_extmarks()`. */
export function buf_get_extmarks<T, U>(buf: Buffer, ns_id: i32, start: T, end: U, opts: Value | null = null): Value { const w = beginList(); w.item(buf); w.item(ns_id); w.item(start); w.item(end); options(w, opts); return receive(host.nvim_buf_get_extmarks(sendList(w))).expect<Value>(); }
/** Like `buf_get_extmarks`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_extmarks<T, U>(buf: Buffer, ns_id: i32, start: T, end: U, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_buf_get_extmarks"); w.item(buf); w.item(ns_id); w.item(start); w.item(end); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_buf_get_keymap()`. */
export function buf_get_keymap(buf: Buffer, mode: string): Value { const w = beginList(); w.item(buf); w.item(mode); return receive(host.nvim_buf_get_keymap(sendList(w))).expect<Value>(); }
/** Like `buf_get_keymap`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_keymap(buf: Buffer, mode: string): Result<Value> { const w = beginList(); w.item("nvim_buf_get_keymap"); w.item(buf); w.item(mode); return attempt<Value>(w); }

/** See `:help nvim_buf_get_lines()`. */
export function buf_get_lines(buf: Buffer, start: i32, end: i32, strict_indexing: bool): string[] { const w = beginList(); w.item(buf); w.item(start); w.item(end); w.item(strict_indexing); return receive(host.nvim_buf_get_lines(sendList(w))).expect<string[]>(); }
/** Like `buf_get_lines`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_lines(buf: Buffer, start: i32, end: i32, strict_indexing: bool): Result<string[]> { const w = beginList(); w.item("nvim_buf_get_lines"); w.item(buf); w.item(start); w.item(end); w.item(strict_indexing); return attempt<string[]>(w); }

/** See `:help nvim_buf_get_mark()`. */
export function buf_get_mark(buf: Buffer, name: string): i32[] { const w = beginList(); w.item(buf); w.item(name); return receive(host.nvim_buf_get_mark(sendList(w))).expect<i32[]>(); }
/** Like `buf_get_mark`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_mark(buf: Buffer, name: string): Result<i32[]> { const w = beginList(); w.item("nvim_buf_get_mark"); w.item(buf); w.item(name); return attempt<i32[]>(w); }

/** See `:help nvim_buf_get_name()`. */
export function buf_get_name(buf: Buffer): string { const w = beginList(); w.item(buf); return receive(host.nvim_buf_get_name(sendList(w))).expect<string>(); }
/** Like `buf_get_name`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_name(buf: Buffer): Result<string> { const w = beginList(); w.item("nvim_buf_get_name"); w.item(buf); return attempt<string>(w); }

/** See `:help nvim_buf_get_number()`. Neovim has deprecated it. */
export function buf_get_number(buffer: Buffer): i32 { const w = beginList(); w.item(buffer); return receive(host.nvim_buf_get_number(sendList(w))).expect<i32>(); }
/** Like `buf_get_number`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_number(buffer: Buffer): Result<i32> { const w = beginList(); w.item("nvim_buf_get_number"); w.item(buffer); return attempt<i32>(w); }

/** See `:help nvim_buf_get_offset()`. */
export function buf_get_offset(buf: Buffer, index: i32): i32 { const w = beginList(); w.item(buf); w.item(index); return receive(host.nvim_buf_get_offset(sendList(w))).expect<i32>(); }
/** Like `buf_get_offset`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_offset(buf: Buffer, index: i32): Result<i32> { const w = beginList(); w.item("nvim_buf_get_offset"); w.item(buf); w.item(index); return attempt<i32>(w); }

/** See `:help nvim_buf_get_option()`. Neovim has deprecated it. */
export function buf_get_option(buffer: Buffer, name: string): Value { const w = beginList(); w.item(buffer); w.item(name); return receive(host.nvim_buf_get_option(sendList(w))).expect<Value>(); }
/** Like `buf_get_option`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_option(buffer: Buffer, name: string): Result<Value> { const w = beginList(); w.item("nvim_buf_get_option"); w.item(buffer); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_buf_get_text()`. */
export function buf_get_text(buf: Buffer, start_row: i32, start_col: i32, end_row: i32, end_col: i32, opts: Value | null = null): string[] { const w = beginList(); w.item(buf); w.item(start_row); w.item(start_col); w.item(end_row); w.item(end_col); options(w, opts); return receive(host.nvim_buf_get_text(sendList(w))).expect<string[]>(); }
/** Like `buf_get_text`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_text(buf: Buffer, start_row: i32, start_col: i32, end_row: i32, end_col: i32, opts: Value | null = null): Result<string[]> { const w = beginList(); w.item("nvim_buf_get_text"); w.item(buf); w.item(start_row); w.item(start_col); w.item(end_row); w.item(end_col); options(w, opts); return attempt<string[]>(w); }

/** See `:help nvim_buf_get_var()`. */
export function buf_get_var(buf: Buffer, name: string): Value { const w = beginList(); w.item(buf); w.item(name); return receive(host.nvim_buf_get_var(sendList(w))).expect<Value>(); }
/** Like `buf_get_var`, but waits for the editor and gives a failure as a result. */
export function try_buf_get_var(buf: Buffer, name: string): Result<Value> { const w = beginList(); w.item("nvim_buf_get_var"); w.item(buf); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_buf_is_loaded()`. */
export function buf_is_loaded(buf: Buffer): bool { const w = beginList(); w.item(buf); return receive(host.nvim_buf_is_loaded(sendList(w))).expect<bool>(); }
/** Like `buf_is_loaded`, but waits for the editor and gives a failure as a result. */
export function try_buf_is_loaded(buf: Buffer): Result<bool> { const w = beginList(); w.item("nvim_buf_is_loaded"); w.item(buf); return attempt<bool>(w); }

/** See `:help nvim_buf_is_valid()`. */
export function buf_is_valid(buf: Buffer): bool { const w = beginList(); w.item(buf); return receive(host.nvim_buf_is_valid(sendList(w))).expect<bool>(); }
/** Like `buf_is_valid`, but waits for the editor and gives a failure as a result. */
export function try_buf_is_valid(buf: Buffer): Result<bool> { const w = beginList(); w.item("nvim_buf_is_valid"); w.item(buf); return attempt<bool>(w); }

/** See `:help nvim_buf_line_count()`. */
export function buf_line_count(buf: Buffer): i32 { const w = beginList(); w.item(buf); return receive(host.nvim_buf_line_count(sendList(w))).expect<i32>(); }
/** Like `buf_line_count`, but waits for the editor and gives a failure as a result. */
export function try_buf_line_count(buf: Buffer): Result<i32> { const w = beginList(); w.item("nvim_buf_line_count"); w.item(buf); return attempt<i32>(w); }

/** See `:help nvim_buf_set_extmark()`. */
export function buf_set_extmark(buf: Buffer, ns_id: i32, line: i32, col: i32, opts: Value | null = null): Pending<i32> { const w = beginList(); w.item(buf); w.item(ns_id); w.item(line); w.item(col); options(w, opts); return pending<i32>(host.nvim_buf_set_extmark(sendList(w))); }
/** Like `buf_set_extmark`, but waits for the editor and gives a failure as a result. */
export function try_buf_set_extmark(buf: Buffer, ns_id: i32, line: i32, col: i32, opts: Value | null = null): Result<i32> { const w = beginList(); w.item("nvim_buf_set_extmark"); w.item(buf); w.item(ns_id); w.item(line); w.item(col); options(w, opts); return attempt<i32>(w); }

/** See `:help nvim_buf_set_keymap()`. */
export function buf_set_keymap(buf: Buffer, mode: string, lhs: string, rhs: string, opts: Value | null = null): void { const w = beginList(); w.item(buf); w.item(mode); w.item(lhs); w.item(rhs); options(w, opts); host.nvim_buf_set_keymap(sendList(w)); }
/** Like `buf_set_keymap`, but waits for the editor and gives a failure as a result. */
export function try_buf_set_keymap(buf: Buffer, mode: string, lhs: string, rhs: string, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_buf_set_keymap"); w.item(buf); w.item(mode); w.item(lhs); w.item(rhs); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_buf_set_lines()`. */
export function buf_set_lines(buf: Buffer, start: i32, end: i32, strict_indexing: bool, replacement: string[]): void { const w = beginList(); w.item(buf); w.item(start); w.item(end); w.item(strict_indexing); w.item(replacement); host.nvim_buf_set_lines(sendList(w)); }
/** Like `buf_set_lines`, but waits for the editor and gives a failure as a result. */
export function try_buf_set_lines(buf: Buffer, start: i32, end: i32, strict_indexing: bool, replacement: string[]): Result<Value> { const w = beginList(); w.item("nvim_buf_set_lines"); w.item(buf); w.item(start); w.item(end); w.item(strict_indexing); w.item(replacement); return attempt<Value>(w); }

/** See `:help nvim_buf_set_mark()`. */
export function buf_set_mark(buf: Buffer, name: string, line: i32, col: i32, opts: Value | null = null): Pending<bool> { const w = beginList(); w.item(buf); w.item(name); w.item(line); w.item(col); options(w, opts); return pending<bool>(host.nvim_buf_set_mark(sendList(w))); }
/** Like `buf_set_mark`, but waits for the editor and gives a failure as a result. */
export function try_buf_set_mark(buf: Buffer, name: string, line: i32, col: i32, opts: Value | null = null): Result<bool> { const w = beginList(); w.item("nvim_buf_set_mark"); w.item(buf); w.item(name); w.item(line); w.item(col); options(w, opts); return attempt<bool>(w); }

/** See `:help nvim_buf_set_name()`. */
export function buf_set_name(buf: Buffer, name: string): void { const w = beginList(); w.item(buf); w.item(name); host.nvim_buf_set_name(sendList(w)); }
/** Like `buf_set_name`, but waits for the editor and gives a failure as a result. */
export function try_buf_set_name(buf: Buffer, name: string): Result<Value> { const w = beginList(); w.item("nvim_buf_set_name"); w.item(buf); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_buf_set_option()`. Neovim has deprecated it. */
export function buf_set_option<T>(buffer: Buffer, name: string, value: T): void { const w = beginList(); w.item(buffer); w.item(name); w.item(value); host.nvim_buf_set_option(sendList(w)); }
/** Like `buf_set_option`, but waits for the editor and gives a failure as a result. */
export function try_buf_set_option<T>(buffer: Buffer, name: string, value: T): Result<Value> { const w = beginList(); w.item("nvim_buf_set_option"); w.item(buffer); w.item(name); w.item(value); return attempt<Value>(w); }

/** See `:help nvim_buf_set_text()`. */
export function buf_set_text(buf: Buffer, start_row: i32, start_col: i32, end_row: i32, end_col: i32, replacement: string[]): void { const w = beginList(); w.item(buf); w.item(start_row); w.item(start_col); w.item(end_row); w.item(end_col); w.item(replacement); host.nvim_buf_set_text(sendList(w)); }
/** Like `buf_set_text`, but waits for the editor and gives a failure as a result. */
export function try_buf_set_text(buf: Buffer, start_row: i32, start_col: i32, end_row: i32, end_col: i32, replacement: string[]): Result<Value> { const w = beginList(); w.item("nvim_buf_set_text"); w.item(buf); w.item(start_row); w.item(start_col); w.item(end_row); w.item(end_col); w.item(replacement); return attempt<Value>(w); }

/** See `:help nvim_buf_set_var()`. */
export function buf_set_var<T>(buf: Buffer, name: string, value: T): void { const w = beginList(); w.item(buf); w.item(name); w.item(value); host.nvim_buf_set_var(sendList(w)); }
/** Like `buf_set_var`, but waits for the editor and gives a failure as a result. */
export function try_buf_set_var<T>(buf: Buffer, name: string, value: T): Result<Value> { const w = beginList(); w.item("nvim_buf_set_var"); w.item(buf); w.item(name); w.item(value); return attempt<Value>(w); }

/** See `:help nvim_buf_set_virtual_text()`. Neovim has deprecated it. */
export function buf_set_virtual_text<T>(buffer: Buffer, src_id: i32, line: i32, chunks: T, opts: Value | null = null): Pending<i32> { const w = beginList(); w.item(buffer); w.item(src_id); w.item(line); w.item(chunks); options(w, opts); return pending<i32>(host.nvim_buf_set_virtual_text(sendList(w))); }
/** Like `buf_set_virtual_text`, but waits for the editor and gives a failure as a result. */
export function try_buf_set_virtual_text<T>(buffer: Buffer, src_id: i32, line: i32, chunks: T, opts: Value | null = null): Result<i32> { const w = beginList(); w.item("nvim_buf_set_virtual_text"); w.item(buffer); w.item(src_id); w.item(line); w.item(chunks); options(w, opts); return attempt<i32>(w); }

/** See `:help nvim_call_dict_function()`. */
export function call_dict_function<T, U>(dict: T, fn: string, args: U): Value { const w = beginList(); w.item(dict); w.item(fn); w.item(args); return receive(host.nvim_call_dict_function(sendList(w))).expect<Value>(); }
/** Like `call_dict_function`, but waits for the editor and gives a failure as a result. */
export function try_call_dict_function<T, U>(dict: T, fn: string, args: U): Result<Value> { const w = beginList(); w.item("nvim_call_dict_function"); w.item(dict); w.item(fn); w.item(args); return attempt<Value>(w); }

/** See `:help nvim_call_function()`. */
export function call_function<T>(fn: string, args: T): Value { const w = beginList(); w.item(fn); w.item(args); return receive(host.nvim_call_function(sendList(w))).expect<Value>(); }
/** Like `call_function`, but waits for the editor and gives a failure as a result. */
export function try_call_function<T>(fn: string, args: T): Result<Value> { const w = beginList(); w.item("nvim_call_function"); w.item(fn); w.item(args); return attempt<Value>(w); }

/** See `:help nvim_chan_send()`. */
export function chan_send(chan: i32, data: string): void { const w = beginList(); w.item(chan); w.item(data); host.nvim_chan_send(sendList(w)); }
/** Like `chan_send`, but waits for the editor and gives a failure as a result. */
export function try_chan_send(chan: i32, data: string): Result<Value> { const w = beginList(); w.item("nvim_chan_send"); w.item(chan); w.item(data); return attempt<Value>(w); }

/** See `:help nvim_clear_autocmds()`. */
export function clear_autocmds(opts: Value | null = null): void { const w = beginList(); options(w, opts); host.nvim_clear_autocmds(sendList(w)); }
/** Like `clear_autocmds`, but waits for the editor and gives a failure as a result. */
export function try_clear_autocmds(opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_clear_autocmds"); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_cmd()`. Needs Neovim 0.8. */
export function cmd(cmd: Value | null, opts: Value | null = null): string { const w = beginList(); options(w, cmd); options(w, opts); return receive(host.nvim_cmd(sendList(w))).expect<string>(); }
/** Like `cmd`, but waits for the editor and gives a failure as a result. */
export function try_cmd(cmd: Value | null, opts: Value | null = null): Result<string> { const w = beginList(); w.item("nvim_cmd"); options(w, cmd); options(w, opts); return attempt<string>(w); }

/** See `:help nvim_command()`. */
export function command(cmd: string): void { const w = beginList(); w.item(cmd); host.nvim_command(sendList(w)); }
/** Like `command`, but waits for the editor and gives a failure as a result. */
export function try_command(cmd: string): Result<Value> { const w = beginList(); w.item("nvim_command"); w.item(cmd); return attempt<Value>(w); }

/** See `:help nvim_command_output()`. Neovim has deprecated it. */
export function command_output(command: string): string { const w = beginList(); w.item(command); return receive(host.nvim_command_output(sendList(w))).expect<string>(); }
/** Like `command_output`, but waits for the editor and gives a failure as a result. */
export function try_command_output(command: string): Result<string> { const w = beginList(); w.item("nvim_command_output"); w.item(command); return attempt<string>(w); }

/** See `:help nvim_create_augroup()`. */
export function create_augroup(name: string, opts: Value | null = null): i32 { const w = beginList(); w.item(name); options(w, opts); return receive(host.nvim_create_augroup(sendList(w))).expect<i32>(); }
/** Like `create_augroup`, but waits for the editor and gives a failure as a result. */
export function try_create_augroup(name: string, opts: Value | null = null): Result<i32> { const w = beginList(); w.item("nvim_create_augroup"); w.item(name); options(w, opts); return attempt<i32>(w); }

/** See `:help nvim_create_autocmd()`. */
export function create_autocmd<T>(event: T, opts: Value | null = null): Pending<i32> { const w = beginList(); w.item(event); options(w, opts); return pending<i32>(host.nvim_create_autocmd(sendList(w))); }
/** Like `create_autocmd`, but waits for the editor and gives a failure as a result. */
export function try_create_autocmd<T>(event: T, opts: Value | null = null): Result<i32> { const w = beginList(); w.item("nvim_create_autocmd"); w.item(event); options(w, opts); return attempt<i32>(w); }

/** See `:help nvim_create_buf()`. */
export function create_buf(listed: bool, scratch: bool): Buffer { const w = beginList(); w.item(listed); w.item(scratch); return receive(host.nvim_create_buf(sendList(w))).expect<Buffer>(); }
/** Like `create_buf`, but waits for the editor and gives a failure as a result. */
export function try_create_buf(listed: bool, scratch: bool): Result<Buffer> { const w = beginList(); w.item("nvim_create_buf"); w.item(listed); w.item(scratch); return attempt<Buffer>(w); }

/** See `:help nvim_create_namespace()`. */
export function create_namespace(name: string): i32 { const w = beginList(); w.item(name); return receive(host.nvim_create_namespace(sendList(w))).expect<i32>(); }
/** Like `create_namespace`, but waits for the editor and gives a failure as a result. */
export function try_create_namespace(name: string): Result<i32> { const w = beginList(); w.item("nvim_create_namespace"); w.item(name); return attempt<i32>(w); }

/** See `:help nvim_create_user_command()`. */
export function create_user_command<T>(name: string, cmd: T, opts: Value | null = null): void { const w = beginList(); w.item(name); w.item(cmd); options(w, opts); host.nvim_create_user_command(sendList(w)); }
/** Like `create_user_command`, but waits for the editor and gives a failure as a result. */
export function try_create_user_command<T>(name: string, cmd: T, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_create_user_command"); w.item(name); w.item(cmd); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_del_augroup_by_id()`. */
export function del_augroup_by_id(id: i32): void { const w = beginList(); w.item(id); host.nvim_del_augroup_by_id(sendList(w)); }
/** Like `del_augroup_by_id`, but waits for the editor and gives a failure as a result. */
export function try_del_augroup_by_id(id: i32): Result<Value> { const w = beginList(); w.item("nvim_del_augroup_by_id"); w.item(id); return attempt<Value>(w); }

/** See `:help nvim_del_augroup_by_name()`. */
export function del_augroup_by_name(name: string): void { const w = beginList(); w.item(name); host.nvim_del_augroup_by_name(sendList(w)); }
/** Like `del_augroup_by_name`, but waits for the editor and gives a failure as a result. */
export function try_del_augroup_by_name(name: string): Result<Value> { const w = beginList(); w.item("nvim_del_augroup_by_name"); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_del_autocmd()`. */
export function del_autocmd(id: i32): void { const w = beginList(); w.item(id); host.nvim_del_autocmd(sendList(w)); }
/** Like `del_autocmd`, but waits for the editor and gives a failure as a result. */
export function try_del_autocmd(id: i32): Result<Value> { const w = beginList(); w.item("nvim_del_autocmd"); w.item(id); return attempt<Value>(w); }

/** See `:help nvim_del_current_line()`. */
export function del_current_line(): void { host.nvim_del_current_line(); }
/** Like `del_current_line`, but waits for the editor and gives a failure as a result. */
export function try_del_current_line(): Result<Value> { const w = beginList(); w.item("nvim_del_current_line"); return attempt<Value>(w); }

/** See `:help nvim_del_keymap()`. */
export function del_keymap(mode: string, lhs: string): void { const w = beginList(); w.item(mode); w.item(lhs); host.nvim_del_keymap(sendList(w)); }
/** Like `del_keymap`, but waits for the editor and gives a failure as a result. */
export function try_del_keymap(mode: string, lhs: string): Result<Value> { const w = beginList(); w.item("nvim_del_keymap"); w.item(mode); w.item(lhs); return attempt<Value>(w); }

/** See `:help nvim_del_mark()`. */
export function del_mark(name: string): Pending<bool> { const w = beginList(); w.item(name); return pending<bool>(host.nvim_del_mark(sendList(w))); }
/** Like `del_mark`, but waits for the editor and gives a failure as a result. */
export function try_del_mark(name: string): Result<bool> { const w = beginList(); w.item("nvim_del_mark"); w.item(name); return attempt<bool>(w); }

/** See `:help nvim_del_user_command()`. */
export function del_user_command(name: string): void { const w = beginList(); w.item(name); host.nvim_del_user_command(sendList(w)); }
/** Like `del_user_command`, but waits for the editor and gives a failure as a result. */
export function try_del_user_command(name: string): Result<Value> { const w = beginList(); w.item("nvim_del_user_command"); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_del_var()`. */
export function del_var(name: string): void { const w = beginList(); w.item(name); host.nvim_del_var(sendList(w)); }
/** Like `del_var`, but waits for the editor and gives a failure as a result. */
export function try_del_var(name: string): Result<Value> { const w = beginList(); w.item("nvim_del_var"); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_echo()`. */
export function echo<T>(chunks: T, history: bool, opts: Value | null = null): Pending<Value> { const w = beginList(); w.item(chunks); w.item(history); options(w, opts); return pending<Value>(host.nvim_echo(sendList(w))); }
/** Like `echo`, but waits for the editor and gives a failure as a result. */
export function try_echo<T>(chunks: T, history: bool, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_echo"); w.item(chunks); w.item(history); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_err_write()`. Neovim has deprecated it. */
export function err_write(str: string): void { const w = beginList(); w.item(str); host.nvim_err_write(sendList(w)); }
/** Like `err_write`, but waits for the editor and gives a failure as a result. */
export function try_err_write(str: string): Result<Value> { const w = beginList(); w.item("nvim_err_write"); w.item(str); return attempt<Value>(w); }

/** See `:help nvim_err_writeln()`. Neovim has deprecated it. */
export function err_writeln(str: string): void { const w = beginList(); w.item(str); host.nvim_err_writeln(sendList(w)); }
/** Like `err_writeln`, but waits for the editor and gives a failure as a result. */
export function try_err_writeln(str: string): Result<Value> { const w = beginList(); w.item("nvim_err_writeln"); w.item(str); return attempt<Value>(w); }

/** See `:help nvim_eval()`. */
function evaluate(expr: string): Value { const w = beginList(); w.item(expr); return receive(host.nvim_eval(sendList(w))).expect<Value>(); }
export { evaluate as eval };
/** Like `eval`, but waits for the editor and gives a failure as a result. */
export function try_eval(expr: string): Result<Value> { const w = beginList(); w.item("nvim_eval"); w.item(expr); return attempt<Value>(w); }

/** See `:help nvim_eval_statusline()`. */
export function eval_statusline(str: string, opts: Value | null = null): Value { const w = beginList(); w.item(str); options(w, opts); return receive(host.nvim_eval_statusline(sendList(w))).expect<Value>(); }
/** Like `eval_statusline`, but waits for the editor and gives a failure as a result. */
export function try_eval_statusline(str: string, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_eval_statusline"); w.item(str); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_exec()`. Neovim has deprecated it. */
export function exec(src: string, output: bool): string { const w = beginList(); w.item(src); w.item(output); return receive(host.nvim_exec(sendList(w))).expect<string>(); }
/** Like `exec`, but waits for the editor and gives a failure as a result. */
export function try_exec(src: string, output: bool): Result<string> { const w = beginList(); w.item("nvim_exec"); w.item(src); w.item(output); return attempt<string>(w); }

/** See `:help nvim_exec2()`. Needs Neovim 0.9. */
export function exec2(src: string, opts: Value | null = null): Value { const w = beginList(); w.item(src); options(w, opts); return receive(host.nvim_exec2(sendList(w))).expect<Value>(); }
/** Like `exec2`, but waits for the editor and gives a failure as a result. */
export function try_exec2(src: string, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_exec2"); w.item(src); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_exec_autocmds()`. */
export function exec_autocmds<T>(event: T, opts: Value | null = null): void { const w = beginList(); w.item(event); options(w, opts); host.nvim_exec_autocmds(sendList(w)); }
/** Like `exec_autocmds`, but waits for the editor and gives a failure as a result. */
export function try_exec_autocmds<T>(event: T, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_exec_autocmds"); w.item(event); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_feedkeys()`. */
export function feedkeys(keys: string, mode: string, escape_ks: bool): void { const w = beginList(); w.item(keys); w.item(mode); w.item(escape_ks); host.nvim_feedkeys(sendList(w)); }
/** Like `feedkeys`, but waits for the editor and gives a failure as a result. */
export function try_feedkeys(keys: string, mode: string, escape_ks: bool): Result<Value> { const w = beginList(); w.item("nvim_feedkeys"); w.item(keys); w.item(mode); w.item(escape_ks); return attempt<Value>(w); }

/** See `:help nvim_get_all_options_info()`. */
export function get_all_options_info(): Value { return receive(host.nvim_get_all_options_info()).expect<Value>(); }
/** Like `get_all_options_info`, but waits for the editor and gives a failure as a result. */
export function try_get_all_options_info(): Result<Value> { const w = beginList(); w.item("nvim_get_all_options_info"); return attempt<Value>(w); }

/** See `:help nvim_get_autocmds()`. */
export function get_autocmds(opts: Value | null = null): Value { const w = beginList(); options(w, opts); return receive(host.nvim_get_autocmds(sendList(w))).expect<Value>(); }
/** Like `get_autocmds`, but waits for the editor and gives a failure as a result. */
export function try_get_autocmds(opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_get_autocmds"); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_get_chan_info()`. */
export function get_chan_info(chan: i32): Value { const w = beginList(); w.item(chan); return receive(host.nvim_get_chan_info(sendList(w))).expect<Value>(); }
/** Like `get_chan_info`, but waits for the editor and gives a failure as a result. */
export function try_get_chan_info(chan: i32): Result<Value> { const w = beginList(); w.item("nvim_get_chan_info"); w.item(chan); return attempt<Value>(w); }

/** See `:help nvim_get_color_by_name()`. */
export function get_color_by_name(name: string): i32 { const w = beginList(); w.item(name); return receive(host.nvim_get_color_by_name(sendList(w))).expect<i32>(); }
/** Like `get_color_by_name`, but waits for the editor and gives a failure as a result. */
export function try_get_color_by_name(name: string): Result<i32> { const w = beginList(); w.item("nvim_get_color_by_name"); w.item(name); return attempt<i32>(w); }

/** See `:help nvim_get_color_map()`. */
export function get_color_map(): Value { return receive(host.nvim_get_color_map()).expect<Value>(); }
/** Like `get_color_map`, but waits for the editor and gives a failure as a result. */
export function try_get_color_map(): Result<Value> { const w = beginList(); w.item("nvim_get_color_map"); return attempt<Value>(w); }

/** See `:help nvim_get_commands()`. */
export function get_commands(opts: Value | null = null): Value { const w = beginList(); options(w, opts); return receive(host.nvim_get_commands(sendList(w))).expect<Value>(); }
/** Like `get_commands`, but waits for the editor and gives a failure as a result. */
export function try_get_commands(opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_get_commands"); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_get_context()`. */
export function get_context(opts: Value | null = null): Value { const w = beginList(); options(w, opts); return receive(host.nvim_get_context(sendList(w))).expect<Value>(); }
/** Like `get_context`, but waits for the editor and gives a failure as a result. */
export function try_get_context(opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_get_context"); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_get_current_buf()`. */
export function get_current_buf(): Buffer { return receive(host.nvim_get_current_buf()).expect<Buffer>(); }
/** Like `get_current_buf`, but waits for the editor and gives a failure as a result. */
export function try_get_current_buf(): Result<Buffer> { const w = beginList(); w.item("nvim_get_current_buf"); return attempt<Buffer>(w); }

/** See `:help nvim_get_current_line()`. */
export function get_current_line(): string { return receive(host.nvim_get_current_line()).expect<string>(); }
/** Like `get_current_line`, but waits for the editor and gives a failure as a result. */
export function try_get_current_line(): Result<string> { const w = beginList(); w.item("nvim_get_current_line"); return attempt<string>(w); }

/** See `:help nvim_get_current_tabpage()`. */
export function get_current_tabpage(): Tabpage { return receive(host.nvim_get_current_tabpage()).expect<Tabpage>(); }
/** Like `get_current_tabpage`, but waits for the editor and gives a failure as a result. */
export function try_get_current_tabpage(): Result<Tabpage> { const w = beginList(); w.item("nvim_get_current_tabpage"); return attempt<Tabpage>(w); }

/** See `:help nvim_get_current_win()`. */
export function get_current_win(): Window { return receive(host.nvim_get_current_win()).expect<Window>(); }
/** Like `get_current_win`, but waits for the editor and gives a failure as a result. */
export function try_get_current_win(): Result<Window> { const w = beginList(); w.item("nvim_get_current_win"); return attempt<Window>(w); }

/** See `:help nvim_get_hl()`. Needs Neovim 0.9. */
export function get_hl(ns_id: i32, opts: Value | null = null): Value { const w = beginList(); w.item(ns_id); options(w, opts); return receive(host.nvim_get_hl(sendList(w))).expect<Value>(); }
/** Like `get_hl`, but waits for the editor and gives a failure as a result. */
export function try_get_hl(ns_id: i32, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_get_hl"); w.item(ns_id); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_get_hl_by_id()`. Neovim has deprecated it. */
export function get_hl_by_id(hl_id: i32, rgb: bool): Value { const w = beginList(); w.item(hl_id); w.item(rgb); return receive(host.nvim_get_hl_by_id(sendList(w))).expect<Value>(); }
/** Like `get_hl_by_id`, but waits for the editor and gives a failure as a result. */
export function try_get_hl_by_id(hl_id: i32, rgb: bool): Result<Value> { const w = beginList(); w.item("nvim_get_hl_by_id"); w.item(hl_id); w.item(rgb); return attempt<Value>(w); }

/** See `:help nvim_get_hl_by_name()`. Neovim has deprecated it. */
export function get_hl_by_name(name: string, rgb: bool): Value { const w = beginList(); w.item(name); w.item(rgb); return receive(host.nvim_get_hl_by_name(sendList(w))).expect<Value>(); }
/** Like `get_hl_by_name`, but waits for the editor and gives a failure as a result. */
export function try_get_hl_by_name(name: string, rgb: bool): Result<Value> { const w = beginList(); w.item("nvim_get_hl_by_name"); w.item(name); w.item(rgb); return attempt<Value>(w); }

/** See `:help nvim_get_hl_id_by_name()`. */
export function get_hl_id_by_name(name: string): i32 { const w = beginList(); w.item(name); return receive(host.nvim_get_hl_id_by_name(sendList(w))).expect<i32>(); }
/** Like `get_hl_id_by_name`, but waits for the editor and gives a failure as a result. */
export function try_get_hl_id_by_name(name: string): Result<i32> { const w = beginList(); w.item("nvim_get_hl_id_by_name"); w.item(name); return attempt<i32>(w); }

/** See `:help nvim_get_hl_ns()`. Needs Neovim 0.10. */
export function get_hl_ns(opts: Value | null = null): i32 { const w = beginList(); options(w, opts); return receive(host.nvim_get_hl_ns(sendList(w))).expect<i32>(); }
/** Like `get_hl_ns`, but waits for the editor and gives a failure as a result. */
export function try_get_hl_ns(opts: Value | null = null): Result<i32> { const w = beginList(); w.item("nvim_get_hl_ns"); options(w, opts); return attempt<i32>(w); }

/** See `:help nvim_get_keymap()`. */
export function get_keymap(mode: string): Value { const w = beginList(); w.item(mode); return receive(host.nvim_get_keymap(sendList(w))).expect<Value>(); }
/** Like `get_keymap`, but waits for the editor and gives a failure as a result. */
export function try_get_keymap(mode: string): Result<Value> { const w = beginList(); w.item("nvim_get_keymap"); w.item(mode); return attempt<Value>(w); }

/** See `:help nvim_get_mark()`. */
export function get_mark(name: string, opts: Value | null = null): Value { const w = beginList(); w.item(name); options(w, opts); return receive(host.nvim_get_mark(sendList(w))).expect<Value>(); }
/** Like `get_mark`, but waits for the editor and gives a failure as a result. */
export function try_get_mark(name: string, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_get_mark"); w.item(name); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_get_mode()`. */
export function get_mode(): Value { return receive(host.nvim_get_mode()).expect<Value>(); }
/** Like `get_mode`, but waits for the editor and gives a failure as a result. */
export function try_get_mode(): Result<Value> { const w = beginList(); w.item("nvim_get_mode"); return attempt<Value>(w); }

/** See `:help nvim_get_namespaces()`. */
export function get_namespaces(): Value { return receive(host.nvim_get_namespaces()).expect<Value>(); }
/** Like `get_namespaces`, but waits for the editor and gives a failure as a result. */
export function try_get_namespaces(): Result<Value> { const w = beginList(); w.item("nvim_get_namespaces"); return attempt<Value>(w); }

/** See `:help nvim_get_option()`. Neovim has deprecated it. */
export function get_option(name: string): Value { const w = beginList(); w.item(name); return receive(host.nvim_get_option(sendList(w))).expect<Value>(); }
/** Like `get_option`, but waits for the editor and gives a failure as a result. */
export function try_get_option(name: string): Result<Value> { const w = beginList(); w.item("nvim_get_option"); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_get_option_info()`. Neovim has deprecated it. */
export function get_option_info(name: string): Value { const w = beginList(); w.item(name); return receive(host.nvim_get_option_info(sendList(w))).expect<Value>(); }
/** Like `get_option_info`, but waits for the editor and gives a failure as a result. */
export function try_get_option_info(name: string): Result<Value> { const w = beginList(); w.item("nvim_get_option_info"); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_get_option_info2()`. Needs Neovim 0.9. */
export function get_option_info2(name: string, opts: Value | null = null): Value { const w = beginList(); w.item(name); options(w, opts); return receive(host.nvim_get_option_info2(sendList(w))).expect<Value>(); }
/** Like `get_option_info2`, but waits for the editor and gives a failure as a result. */
export function try_get_option_info2(name: string, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_get_option_info2"); w.item(name); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_get_option_value()`. */
export function get_option_value(name: string, opts: Value | null = null): Value { const w = beginList(); w.item(name); options(w, opts); return receive(host.nvim_get_option_value(sendList(w))).expect<Value>(); }
/** Like `get_option_value`, but waits for the editor and gives a failure as a result. */
export function try_get_option_value(name: string, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_get_option_value"); w.item(name); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_get_proc()`. */
export function get_proc(pid: i32): Value { const w = beginList(); w.item(pid); return receive(host.nvim_get_proc(sendList(w))).expect<Value>(); }
/** Like `get_proc`, but waits for the editor and gives a failure as a result. */
export function try_get_proc(pid: i32): Result<Value> { const w = beginList(); w.item("nvim_get_proc"); w.item(pid); return attempt<Value>(w); }

/** See `:help nvim_get_proc_children()`. */
export function get_proc_children(pid: i32): Value { const w = beginList(); w.item(pid); return receive(host.nvim_get_proc_children(sendList(w))).expect<Value>(); }
/** Like `get_proc_children`, but waits for the editor and gives a failure as a result. */
export function try_get_proc_children(pid: i32): Result<Value> { const w = beginList(); w.item("nvim_get_proc_children"); w.item(pid); return attempt<Value>(w); }

/** See `:help nvim_get_runtime_file()`. */
export function get_runtime_file(name: string, all: bool): string[] { const w = beginList(); w.item(name); w.item(all); return receive(host.nvim_get_runtime_file(sendList(w))).expect<string[]>(); }
/** Like `get_runtime_file`, but waits for the editor and gives a failure as a result. */
export function try_get_runtime_file(name: string, all: bool): Result<string[]> { const w = beginList(); w.item("nvim_get_runtime_file"); w.item(name); w.item(all); return attempt<string[]>(w); }

/** See `:help nvim_get_var()`. */
export function get_var(name: string): Value { const w = beginList(); w.item(name); return receive(host.nvim_get_var(sendList(w))).expect<Value>(); }
/** Like `get_var`, but waits for the editor and gives a failure as a result. */
export function try_get_var(name: string): Result<Value> { const w = beginList(); w.item("nvim_get_var"); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_get_vvar()`. */
export function get_vvar(name: string): Value { const w = beginList(); w.item(name); return receive(host.nvim_get_vvar(sendList(w))).expect<Value>(); }
/** Like `get_vvar`, but waits for the editor and gives a failure as a result. */
export function try_get_vvar(name: string): Result<Value> { const w = beginList(); w.item("nvim_get_vvar"); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_input()`. */
export function input(keys: string): Pending<i32> { const w = beginList(); w.item(keys); return pending<i32>(host.nvim_input(sendList(w))); }
/** Like `input`, but waits for the editor and gives a failure as a result. */
export function try_input(keys: string): Result<i32> { const w = beginList(); w.item("nvim_input"); w.item(keys); return attempt<i32>(w); }

/** See `:help nvim_input_mouse()`. */
export function input_mouse(button: string, action: string, modifier: string, grid: i32, row: i32, col: i32): void { const w = beginList(); w.item(button); w.item(action); w.item(modifier); w.item(grid); w.item(row); w.item(col); host.nvim_input_mouse(sendList(w)); }
/** Like `input_mouse`, but waits for the editor and gives a failure as a result. */
export function try_input_mouse(button: string, action: string, modifier: string, grid: i32, row: i32, col: i32): Result<Value> { const w = beginList(); w.item("nvim_input_mouse"); w.item(button); w.item(action); w.item(modifier); w.item(grid); w.item(row); w.item(col); return attempt<Value>(w); }

/** See `:help nvim_list_bufs()`. */
export function list_bufs(): Buffer[] { return receive(host.nvim_list_bufs()).expect<Buffer[]>(); }
/** Like `list_bufs`, but waits for the editor and gives a failure as a result. */
export function try_list_bufs(): Result<Buffer[]> { const w = beginList(); w.item("nvim_list_bufs"); return attempt<Buffer[]>(w); }

/** See `:help nvim_list_chans()`. */
export function list_chans(): Value { return receive(host.nvim_list_chans()).expect<Value>(); }
/** Like `list_chans`, but waits for the editor and gives a failure as a result. */
export function try_list_chans(): Result<Value> { const w = beginList(); w.item("nvim_list_chans"); return attempt<Value>(w); }

/** See `:help nvim_list_runtime_paths()`. */
export function list_runtime_paths(): string[] { return receive(host.nvim_list_runtime_paths()).expect<string[]>(); }
/** Like `list_runtime_paths`, but waits for the editor and gives a failure as a result. */
export function try_list_runtime_paths(): Result<string[]> { const w = beginList(); w.item("nvim_list_runtime_paths"); return attempt<string[]>(w); }

/** See `:help nvim_list_tabpages()`. */
export function list_tabpages(): Tabpage[] { return receive(host.nvim_list_tabpages()).expect<Tabpage[]>(); }
/** Like `list_tabpages`, but waits for the editor and gives a failure as a result. */
export function try_list_tabpages(): Result<Tabpage[]> { const w = beginList(); w.item("nvim_list_tabpages"); return attempt<Tabpage[]>(w); }

/** See `:help nvim_list_uis()`. */
export function list_uis(): Value { return receive(host.nvim_list_uis()).expect<Value>(); }
/** Like `list_uis`, but waits for the editor and gives a failure as a result. */
export function try_list_uis(): Result<Value> { const w = beginList(); w.item("nvim_list_uis"); return attempt<Value>(w); }

/** See `:help nvim_list_wins()`. */
export function list_wins(): Window[] { return receive(host.nvim_list_wins()).expect<Window[]>(); }
/** Like `list_wins`, but waits for the editor and gives a failure as a result. */
export function try_list_wins(): Result<Window[]> { const w = beginList(); w.item("nvim_list_wins"); return attempt<Window[]>(w); }

/** See `:help nvim_load_context()`. */
export function load_context(dict: Value | null = null): Pending<Value> { const w = beginList(); options(w, dict); return pending<Value>(host.nvim_load_context(sendList(w))); }
/** Like `load_context`, but waits for the editor and gives a failure as a result. */
export function try_load_context(dict: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_load_context"); options(w, dict); return attempt<Value>(w); }

/** See `:help nvim_notify()`. Neovim has deprecated it. */
export function notify(msg: string, log_level: i32, opts: Value | null = null): Pending<Value> { const w = beginList(); w.item(msg); w.item(log_level); options(w, opts); return pending<Value>(host.nvim_notify(sendList(w))); }
/** Like `notify`, but waits for the editor and gives a failure as a result. */
export function try_notify(msg: string, log_level: i32, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_notify"); w.item(msg); w.item(log_level); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_open_tabpage()`. Needs Neovim 0.12. */
export function open_tabpage(buf: Buffer, enter: bool, config: Value | null = null): Tabpage { const w = beginList(); w.item(buf); w.item(enter); options(w, config); return receive(host.nvim_open_tabpage(sendList(w))).expect<Tabpage>(); }
/** Like `open_tabpage`, but waits for the editor and gives a failure as a result. */
export function try_open_tabpage(buf: Buffer, enter: bool, config: Value | null = null): Result<Tabpage> { const w = beginList(); w.item("nvim_open_tabpage"); w.item(buf); w.item(enter); options(w, config); return attempt<Tabpage>(w); }

/** See `:help nvim_open_term()`. */
export function open_term(buf: Buffer, opts: Value | null = null): i32 { const w = beginList(); w.item(buf); options(w, opts); return receive(host.nvim_open_term(sendList(w))).expect<i32>(); }
/** Like `open_term`, but waits for the editor and gives a failure as a result. */
export function try_open_term(buf: Buffer, opts: Value | null = null): Result<i32> { const w = beginList(); w.item("nvim_open_term"); w.item(buf); options(w, opts); return attempt<i32>(w); }

/** See `:help nvim_open_win()`. */
export function open_win(buf: Buffer, enter: bool, config: Value | null = null): Window { const w = beginList(); w.item(buf); w.item(enter); options(w, config); return receive(host.nvim_open_win(sendList(w))).expect<Window>(); }
/** Like `open_win`, but waits for the editor and gives a failure as a result. */
export function try_open_win(buf: Buffer, enter: bool, config: Value | null = null): Result<Window> { const w = beginList(); w.item("nvim_open_win"); w.item(buf); w.item(enter); options(w, config); return attempt<Window>(w); }

/** See `:help nvim_out_write()`. Neovim has deprecated it. */
export function out_write(str: string): void { const w = beginList(); w.item(str); host.nvim_out_write(sendList(w)); }
/** Like `out_write`, but waits for the editor and gives a failure as a result. */
export function try_out_write(str: string): Result<Value> { const w = beginList(); w.item("nvim_out_write"); w.item(str); return attempt<Value>(w); }

/** See `:help nvim_parse_cmd()`. Needs Neovim 0.8. */
export function parse_cmd(str: string, opts: Value | null = null): Value { const w = beginList(); w.item(str); options(w, opts); return receive(host.nvim_parse_cmd(sendList(w))).expect<Value>(); }
/** Like `parse_cmd`, but waits for the editor and gives a failure as a result. */
export function try_parse_cmd(str: string, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_parse_cmd"); w.item(str); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_parse_expression()`. */
export function parse_expression(expr: string, flags: string, hl: bool): Value { const w = beginList(); w.item(expr); w.item(flags); w.item(hl); return receive(host.nvim_parse_expression(sendList(w))).expect<Value>(); }
/** Like `parse_expression`, but waits for the editor and gives a failure as a result. */
export function try_parse_expression(expr: string, flags: string, hl: bool): Result<Value> { const w = beginList(); w.item("nvim_parse_expression"); w.item(expr); w.item(flags); w.item(hl); return attempt<Value>(w); }

/** See `:help nvim_paste()`. */
export function paste(data: string, crlf: bool, phase: i32): Pending<bool> { const w = beginList(); w.item(data); w.item(crlf); w.item(phase); return pending<bool>(host.nvim_paste(sendList(w))); }
/** Like `paste`, but waits for the editor and gives a failure as a result. */
export function try_paste(data: string, crlf: bool, phase: i32): Result<bool> { const w = beginList(); w.item("nvim_paste"); w.item(data); w.item(crlf); w.item(phase); return attempt<bool>(w); }

/** See `:help nvim_put()`. */
export function put(lines: string[], type: string, after: bool, follow: bool): void { const w = beginList(); w.item(lines); w.item(type); w.item(after); w.item(follow); host.nvim_put(sendList(w)); }
/** Like `put`, but waits for the editor and gives a failure as a result. */
export function try_put(lines: string[], type: string, after: bool, follow: bool): Result<Value> { const w = beginList(); w.item("nvim_put"); w.item(lines); w.item(type); w.item(after); w.item(follow); return attempt<Value>(w); }

/** See `:help nvim_replace_termcodes()`. */
export function replace_termcodes(str: string, from_part: bool, do_lt: bool, special: bool): string { const w = beginList(); w.item(str); w.item(from_part); w.item(do_lt); w.item(special); return receive(host.nvim_replace_termcodes(sendList(w))).expect<string>(); }
/** Like `replace_termcodes`, but waits for the editor and gives a failure as a result. */
export function try_replace_termcodes(str: string, from_part: bool, do_lt: bool, special: bool): Result<string> { const w = beginList(); w.item("nvim_replace_termcodes"); w.item(str); w.item(from_part); w.item(do_lt); w.item(special); return attempt<string>(w); }

/** See `:help nvim_select_popupmenu_item()`. */
export function select_popupmenu_item(item: i32, insert: bool, finish: bool, opts: Value | null = null): void { const w = beginList(); w.item(item); w.item(insert); w.item(finish); options(w, opts); host.nvim_select_popupmenu_item(sendList(w)); }
/** Like `select_popupmenu_item`, but waits for the editor and gives a failure as a result. */
export function try_select_popupmenu_item(item: i32, insert: bool, finish: bool, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_select_popupmenu_item"); w.item(item); w.item(insert); w.item(finish); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_set_current_buf()`. */
export function set_current_buf(buf: Buffer): void { const w = beginList(); w.item(buf); host.nvim_set_current_buf(sendList(w)); }
/** Like `set_current_buf`, but waits for the editor and gives a failure as a result. */
export function try_set_current_buf(buf: Buffer): Result<Value> { const w = beginList(); w.item("nvim_set_current_buf"); w.item(buf); return attempt<Value>(w); }

/** See `:help nvim_set_current_dir()`. */
export function set_current_dir(dir: string): void { const w = beginList(); w.item(dir); host.nvim_set_current_dir(sendList(w)); }
/** Like `set_current_dir`, but waits for the editor and gives a failure as a result. */
export function try_set_current_dir(dir: string): Result<Value> { const w = beginList(); w.item("nvim_set_current_dir"); w.item(dir); return attempt<Value>(w); }

/** See `:help nvim_set_current_line()`. */
export function set_current_line(line: string): void { const w = beginList(); w.item(line); host.nvim_set_current_line(sendList(w)); }
/** Like `set_current_line`, but waits for the editor and gives a failure as a result. */
export function try_set_current_line(line: string): Result<Value> { const w = beginList(); w.item("nvim_set_current_line"); w.item(line); return attempt<Value>(w); }

/** See `:help nvim_set_current_tabpage()`. */
export function set_current_tabpage(tabpage: Tabpage): void { const w = beginList(); w.item(tabpage); host.nvim_set_current_tabpage(sendList(w)); }
/** Like `set_current_tabpage`, but waits for the editor and gives a failure as a result. */
export function try_set_current_tabpage(tabpage: Tabpage): Result<Value> { const w = beginList(); w.item("nvim_set_current_tabpage"); w.item(tabpage); return attempt<Value>(w); }

/** See `:help nvim_set_current_win()`. */
export function set_current_win(win: Window): void { const w = beginList(); w.item(win); host.nvim_set_current_win(sendList(w)); }
/** Like `set_current_win`, but waits for the editor and gives a failure as a result. */
export function try_set_current_win(win: Window): Result<Value> { const w = beginList(); w.item("nvim_set_current_win"); w.item(win); return attempt<Value>(w); }

/** See `:help nvim_set_decoration_provider()`. */
export function set_decoration_provider(ns_id: i32, opts: Value | null = null): void { const w = beginList(); w.item(ns_id); options(w, opts); host.nvim_set_decoration_provider(sendList(w)); }
/** Like `set_decoration_provider`, but waits for the editor and gives a failure as a result. */
export function try_set_decoration_provider(ns_id: i32, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_set_decoration_provider"); w.item(ns_id); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_set_hl()`. */
export function set_hl(ns_id: i32, name: string, val: Value | null = null): void { const w = beginList(); w.item(ns_id); w.item(name); options(w, val); host.nvim_set_hl(sendList(w)); }
/** Like `set_hl`, but waits for the editor and gives a failure as a result. */
export function try_set_hl(ns_id: i32, name: string, val: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_set_hl"); w.item(ns_id); w.item(name); options(w, val); return attempt<Value>(w); }

/** See `:help nvim_set_hl_ns()`. Needs Neovim 0.8. */
export function set_hl_ns(ns_id: i32): void { const w = beginList(); w.item(ns_id); host.nvim_set_hl_ns(sendList(w)); }
/** Like `set_hl_ns`, but waits for the editor and gives a failure as a result. */
export function try_set_hl_ns(ns_id: i32): Result<Value> { const w = beginList(); w.item("nvim_set_hl_ns"); w.item(ns_id); return attempt<Value>(w); }

/** See `:help nvim_set_hl_ns_fast()`. Needs Neovim 0.8. */
export function set_hl_ns_fast(ns_id: i32): void { const w = beginList(); w.item(ns_id); host.nvim_set_hl_ns_fast(sendList(w)); }
/** Like `set_hl_ns_fast`, but waits for the editor and gives a failure as a result. */
export function try_set_hl_ns_fast(ns_id: i32): Result<Value> { const w = beginList(); w.item("nvim_set_hl_ns_fast"); w.item(ns_id); return attempt<Value>(w); }

/** See `:help nvim_set_keymap()`. */
export function set_keymap(mode: string, lhs: string, rhs: string, opts: Value | null = null): void { const w = beginList(); w.item(mode); w.item(lhs); w.item(rhs); options(w, opts); host.nvim_set_keymap(sendList(w)); }
/** Like `set_keymap`, but waits for the editor and gives a failure as a result. */
export function try_set_keymap(mode: string, lhs: string, rhs: string, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_set_keymap"); w.item(mode); w.item(lhs); w.item(rhs); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_set_option()`. Neovim has deprecated it. */
export function set_option<T>(name: string, value: T): void { const w = beginList(); w.item(name); w.item(value); host.nvim_set_option(sendList(w)); }
/** Like `set_option`, but waits for the editor and gives a failure as a result. */
export function try_set_option<T>(name: string, value: T): Result<Value> { const w = beginList(); w.item("nvim_set_option"); w.item(name); w.item(value); return attempt<Value>(w); }

/** See `:help nvim_set_option_value()`. */
export function set_option_value<T>(name: string, value: T, opts: Value | null = null): void { const w = beginList(); w.item(name); w.item(value); options(w, opts); host.nvim_set_option_value(sendList(w)); }
/** Like `set_option_value`, but waits for the editor and gives a failure as a result. */
export function try_set_option_value<T>(name: string, value: T, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_set_option_value"); w.item(name); w.item(value); options(w, opts); return attempt<Value>(w); }

/** See `:help nvim_set_var()`. */
export function set_var<T>(name: string, value: T): void { const w = beginList(); w.item(name); w.item(value); host.nvim_set_var(sendList(w)); }
/** Like `set_var`, but waits for the editor and gives a failure as a result. */
export function try_set_var<T>(name: string, value: T): Result<Value> { const w = beginList(); w.item("nvim_set_var"); w.item(name); w.item(value); return attempt<Value>(w); }

/** See `:help nvim_set_vvar()`. */
export function set_vvar<T>(name: string, value: T): void { const w = beginList(); w.item(name); w.item(value); host.nvim_set_vvar(sendList(w)); }
/** Like `set_vvar`, but waits for the editor and gives a failure as a result. */
export function try_set_vvar<T>(name: string, value: T): Result<Value> { const w = beginList(); w.item("nvim_set_vvar"); w.item(name); w.item(value); return attempt<Value>(w); }

/** See `:help nvim_strwidth()`. */
export function strwidth(text: string): i32 { const w = beginList(); w.item(text); return receive(host.nvim_strwidth(sendList(w))).expect<i32>(); }
/** Like `strwidth`, but waits for the editor and gives a failure as a result. */
export function try_strwidth(text: string): Result<i32> { const w = beginList(); w.item("nvim_strwidth"); w.item(text); return attempt<i32>(w); }

/** See `:help nvim_tabpage_del_var()`. */
export function tabpage_del_var(tabpage: Tabpage, name: string): void { const w = beginList(); w.item(tabpage); w.item(name); host.nvim_tabpage_del_var(sendList(w)); }
/** Like `tabpage_del_var`, but waits for the editor and gives a failure as a result. */
export function try_tabpage_del_var(tabpage: Tabpage, name: string): Result<Value> { const w = beginList(); w.item("nvim_tabpage_del_var"); w.item(tabpage); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_tabpage_get_number()`. */
export function tabpage_get_number(tabpage: Tabpage): i32 { const w = beginList(); w.item(tabpage); return receive(host.nvim_tabpage_get_number(sendList(w))).expect<i32>(); }
/** Like `tabpage_get_number`, but waits for the editor and gives a failure as a result. */
export function try_tabpage_get_number(tabpage: Tabpage): Result<i32> { const w = beginList(); w.item("nvim_tabpage_get_number"); w.item(tabpage); return attempt<i32>(w); }

/** See `:help nvim_tabpage_get_var()`. */
export function tabpage_get_var(tabpage: Tabpage, name: string): Value { const w = beginList(); w.item(tabpage); w.item(name); return receive(host.nvim_tabpage_get_var(sendList(w))).expect<Value>(); }
/** Like `tabpage_get_var`, but waits for the editor and gives a failure as a result. */
export function try_tabpage_get_var(tabpage: Tabpage, name: string): Result<Value> { const w = beginList(); w.item("nvim_tabpage_get_var"); w.item(tabpage); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_tabpage_get_win()`. */
export function tabpage_get_win(tabpage: Tabpage): Window { const w = beginList(); w.item(tabpage); return receive(host.nvim_tabpage_get_win(sendList(w))).expect<Window>(); }
/** Like `tabpage_get_win`, but waits for the editor and gives a failure as a result. */
export function try_tabpage_get_win(tabpage: Tabpage): Result<Window> { const w = beginList(); w.item("nvim_tabpage_get_win"); w.item(tabpage); return attempt<Window>(w); }

/** See `:help nvim_tabpage_is_valid()`. */
export function tabpage_is_valid(tabpage: Tabpage): bool { const w = beginList(); w.item(tabpage); return receive(host.nvim_tabpage_is_valid(sendList(w))).expect<bool>(); }
/** Like `tabpage_is_valid`, but waits for the editor and gives a failure as a result. */
export function try_tabpage_is_valid(tabpage: Tabpage): Result<bool> { const w = beginList(); w.item("nvim_tabpage_is_valid"); w.item(tabpage); return attempt<bool>(w); }

/** See `:help nvim_tabpage_list_wins()`. */
export function tabpage_list_wins(tabpage: Tabpage): Window[] { const w = beginList(); w.item(tabpage); return receive(host.nvim_tabpage_list_wins(sendList(w))).expect<Window[]>(); }
/** Like `tabpage_list_wins`, but waits for the editor and gives a failure as a result. */
export function try_tabpage_list_wins(tabpage: Tabpage): Result<Window[]> { const w = beginList(); w.item("nvim_tabpage_list_wins"); w.item(tabpage); return attempt<Window[]>(w); }

/** See `:help nvim_tabpage_set_var()`. */
export function tabpage_set_var<T>(tabpage: Tabpage, name: string, value: T): void { const w = beginList(); w.item(tabpage); w.item(name); w.item(value); host.nvim_tabpage_set_var(sendList(w)); }
/** Like `tabpage_set_var`, but waits for the editor and gives a failure as a result. */
export function try_tabpage_set_var<T>(tabpage: Tabpage, name: string, value: T): Result<Value> { const w = beginList(); w.item("nvim_tabpage_set_var"); w.item(tabpage); w.item(name); w.item(value); return attempt<Value>(w); }

/** See `:help nvim_tabpage_set_win()`. Needs Neovim 0.10. */
export function tabpage_set_win(tabpage: Tabpage, win: Window): void { const w = beginList(); w.item(tabpage); w.item(win); host.nvim_tabpage_set_win(sendList(w)); }
/** Like `tabpage_set_win`, but waits for the editor and gives a failure as a result. */
export function try_tabpage_set_win(tabpage: Tabpage, win: Window): Result<Value> { const w = beginList(); w.item("nvim_tabpage_set_win"); w.item(tabpage); w.item(win); return attempt<Value>(w); }

/** See `:help nvim_ui_send()`. Needs Neovim 0.12. */
export function ui_send(content: string): void { const w = beginList(); w.item(content); host.nvim_ui_send(sendList(w)); }
/** Like `ui_send`, but waits for the editor and gives a failure as a result. */
export function try_ui_send(content: string): Result<Value> { const w = beginList(); w.item("nvim_ui_send"); w.item(content); return attempt<Value>(w); }

/** See `:help nvim_win_call()`. */
export function win_call(win: Window, fun: Ref): Value { const w = beginList(); w.item(win); w.item(fun); return receive(host.nvim_win_call(sendList(w))).expect<Value>(); }
/** Like `win_call`, but waits for the editor and gives a failure as a result. */
export function try_win_call(win: Window, fun: Ref): Result<Value> { const w = beginList(); w.item("nvim_win_call"); w.item(win); w.item(fun); return attempt<Value>(w); }

/** See `:help nvim_win_close()`. */
export function win_close(win: Window, force: bool): void { const w = beginList(); w.item(win); w.item(force); host.nvim_win_close(sendList(w)); }
/** Like `win_close`, but waits for the editor and gives a failure as a result. */
export function try_win_close(win: Window, force: bool): Result<Value> { const w = beginList(); w.item("nvim_win_close"); w.item(win); w.item(force); return attempt<Value>(w); }

/** See `:help nvim_win_del_var()`. */
export function win_del_var(win: Window, name: string): void { const w = beginList(); w.item(win); w.item(name); host.nvim_win_del_var(sendList(w)); }
/** Like `win_del_var`, but waits for the editor and gives a failure as a result. */
export function try_win_del_var(win: Window, name: string): Result<Value> { const w = beginList(); w.item("nvim_win_del_var"); w.item(win); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_win_get_buf()`. */
export function win_get_buf(win: Window): Buffer { const w = beginList(); w.item(win); return receive(host.nvim_win_get_buf(sendList(w))).expect<Buffer>(); }
/** Like `win_get_buf`, but waits for the editor and gives a failure as a result. */
export function try_win_get_buf(win: Window): Result<Buffer> { const w = beginList(); w.item("nvim_win_get_buf"); w.item(win); return attempt<Buffer>(w); }

/** See `:help nvim_win_get_config()`. */
export function win_get_config(win: Window): Value { const w = beginList(); w.item(win); return receive(host.nvim_win_get_config(sendList(w))).expect<Value>(); }
/** Like `win_get_config`, but waits for the editor and gives a failure as a result. */
export function try_win_get_config(win: Window): Result<Value> { const w = beginList(); w.item("nvim_win_get_config"); w.item(win); return attempt<Value>(w); }

/** See `:help nvim_win_get_cursor()`. */
export function win_get_cursor(win: Window): i32[] { const w = beginList(); w.item(win); return receive(host.nvim_win_get_cursor(sendList(w))).expect<i32[]>(); }
/** Like `win_get_cursor`, but waits for the editor and gives a failure as a result. */
export function try_win_get_cursor(win: Window): Result<i32[]> { const w = beginList(); w.item("nvim_win_get_cursor"); w.item(win); return attempt<i32[]>(w); }

/** See `:help nvim_win_get_height()`. */
export function win_get_height(win: Window): i32 { const w = beginList(); w.item(win); return receive(host.nvim_win_get_height(sendList(w))).expect<i32>(); }
/** Like `win_get_height`, but waits for the editor and gives a failure as a result. */
export function try_win_get_height(win: Window): Result<i32> { const w = beginList(); w.item("nvim_win_get_height"); w.item(win); return attempt<i32>(w); }

/** See `:help nvim_win_get_number()`. */
export function win_get_number(win: Window): i32 { const w = beginList(); w.item(win); return receive(host.nvim_win_get_number(sendList(w))).expect<i32>(); }
/** Like `win_get_number`, but waits for the editor and gives a failure as a result. */
export function try_win_get_number(win: Window): Result<i32> { const w = beginList(); w.item("nvim_win_get_number"); w.item(win); return attempt<i32>(w); }

/** See `:help nvim_win_get_option()`. Neovim has deprecated it. */
export function win_get_option(window: Window, name: string): Value { const w = beginList(); w.item(window); w.item(name); return receive(host.nvim_win_get_option(sendList(w))).expect<Value>(); }
/** Like `win_get_option`, but waits for the editor and gives a failure as a result. */
export function try_win_get_option(window: Window, name: string): Result<Value> { const w = beginList(); w.item("nvim_win_get_option"); w.item(window); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_win_get_position()`. */
export function win_get_position(win: Window): i32[] { const w = beginList(); w.item(win); return receive(host.nvim_win_get_position(sendList(w))).expect<i32[]>(); }
/** Like `win_get_position`, but waits for the editor and gives a failure as a result. */
export function try_win_get_position(win: Window): Result<i32[]> { const w = beginList(); w.item("nvim_win_get_position"); w.item(win); return attempt<i32[]>(w); }

/** See `:help nvim_win_get_tabpage()`. */
export function win_get_tabpage(win: Window): Tabpage { const w = beginList(); w.item(win); return receive(host.nvim_win_get_tabpage(sendList(w))).expect<Tabpage>(); }
/** Like `win_get_tabpage`, but waits for the editor and gives a failure as a result. */
export function try_win_get_tabpage(win: Window): Result<Tabpage> { const w = beginList(); w.item("nvim_win_get_tabpage"); w.item(win); return attempt<Tabpage>(w); }

/** See `:help nvim_win_get_var()`. */
export function win_get_var(win: Window, name: string): Value { const w = beginList(); w.item(win); w.item(name); return receive(host.nvim_win_get_var(sendList(w))).expect<Value>(); }
/** Like `win_get_var`, but waits for the editor and gives a failure as a result. */
export function try_win_get_var(win: Window, name: string): Result<Value> { const w = beginList(); w.item("nvim_win_get_var"); w.item(win); w.item(name); return attempt<Value>(w); }

/** See `:help nvim_win_get_width()`. */
export function win_get_width(win: Window): i32 { const w = beginList(); w.item(win); return receive(host.nvim_win_get_width(sendList(w))).expect<i32>(); }
/** Like `win_get_width`, but waits for the editor and gives a failure as a result. */
export function try_win_get_width(win: Window): Result<i32> { const w = beginList(); w.item("nvim_win_get_width"); w.item(win); return attempt<i32>(w); }

/** See `:help nvim_win_hide()`. */
export function win_hide(win: Window): void { const w = beginList(); w.item(win); host.nvim_win_hide(sendList(w)); }
/** Like `win_hide`, but waits for the editor and gives a failure as a result. */
export function try_win_hide(win: Window): Result<Value> { const w = beginList(); w.item("nvim_win_hide"); w.item(win); return attempt<Value>(w); }

/** See `:help nvim_win_is_valid()`. */
export function win_is_valid(win: Window): bool { const w = beginList(); w.item(win); return receive(host.nvim_win_is_valid(sendList(w))).expect<bool>(); }
/** Like `win_is_valid`, but waits for the editor and gives a failure as a result. */
export function try_win_is_valid(win: Window): Result<bool> { const w = beginList(); w.item("nvim_win_is_valid"); w.item(win); return attempt<bool>(w); }

/** See `:help nvim_win_set_buf()`. */
export function win_set_buf(win: Window, buf: Buffer): void { const w = beginList(); w.item(win); w.item(buf); host.nvim_win_set_buf(sendList(w)); }
/** Like `win_set_buf`, but waits for the editor and gives a failure as a result. */
export function try_win_set_buf(win: Window, buf: Buffer): Result<Value> { const w = beginList(); w.item("nvim_win_set_buf"); w.item(win); w.item(buf); return attempt<Value>(w); }

/** See `:help nvim_win_set_config()`. */
export function win_set_config(win: Window, config: Value | null = null): void { const w = beginList(); w.item(win); options(w, config); host.nvim_win_set_config(sendList(w)); }
/** Like `win_set_config`, but waits for the editor and gives a failure as a result. */
export function try_win_set_config(win: Window, config: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_win_set_config"); w.item(win); options(w, config); return attempt<Value>(w); }

/** See `:help nvim_win_set_cursor()`. */
export function win_set_cursor(win: Window, pos: i32[]): void { const w = beginList(); w.item(win); w.item(pos); host.nvim_win_set_cursor(sendList(w)); }
/** Like `win_set_cursor`, but waits for the editor and gives a failure as a result. */
export function try_win_set_cursor(win: Window, pos: i32[]): Result<Value> { const w = beginList(); w.item("nvim_win_set_cursor"); w.item(win); w.item(pos); return attempt<Value>(w); }

/** See `:help nvim_win_set_height()`. */
export function win_set_height(win: Window, height: i32): void { const w = beginList(); w.item(win); w.item(height); host.nvim_win_set_height(sendList(w)); }
/** Like `win_set_height`, but waits for the editor and gives a failure as a result. */
export function try_win_set_height(win: Window, height: i32): Result<Value> { const w = beginList(); w.item("nvim_win_set_height"); w.item(win); w.item(height); return attempt<Value>(w); }

/** See `:help nvim_win_set_hl_ns()`. Needs Neovim 0.8. */
export function win_set_hl_ns(win: Window, ns_id: i32): void { const w = beginList(); w.item(win); w.item(ns_id); host.nvim_win_set_hl_ns(sendList(w)); }
/** Like `win_set_hl_ns`, but waits for the editor and gives a failure as a result. */
export function try_win_set_hl_ns(win: Window, ns_id: i32): Result<Value> { const w = beginList(); w.item("nvim_win_set_hl_ns"); w.item(win); w.item(ns_id); return attempt<Value>(w); }

/** See `:help nvim_win_set_option()`. Neovim has deprecated it. */
export function win_set_option<T>(window: Window, name: string, value: T): void { const w = beginList(); w.item(window); w.item(name); w.item(value); host.nvim_win_set_option(sendList(w)); }
/** Like `win_set_option`, but waits for the editor and gives a failure as a result. */
export function try_win_set_option<T>(window: Window, name: string, value: T): Result<Value> { const w = beginList(); w.item("nvim_win_set_option"); w.item(window); w.item(name); w.item(value); return attempt<Value>(w); }

/** See `:help nvim_win_set_var()`. */
export function win_set_var<T>(win: Window, name: string, value: T): void { const w = beginList(); w.item(win); w.item(name); w.item(value); host.nvim_win_set_var(sendList(w)); }
/** Like `win_set_var`, but waits for the editor and gives a failure as a result. */
export function try_win_set_var<T>(win: Window, name: string, value: T): Result<Value> { const w = beginList(); w.item("nvim_win_set_var"); w.item(win); w.item(name); w.item(value); return attempt<Value>(w); }

/** See `:help nvim_win_set_width()`. */
export function win_set_width(win: Window, width: i32): void { const w = beginList(); w.item(win); w.item(width); host.nvim_win_set_width(sendList(w)); }
/** Like `win_set_width`, but waits for the editor and gives a failure as a result. */
export function try_win_set_width(win: Window, width: i32): Result<Value> { const w = beginList(); w.item("nvim_win_set_width"); w.item(win); w.item(width); return attempt<Value>(w); }

/** See `:help nvim_win_text_height()`. Needs Neovim 0.10. */
export function win_text_height(win: Window, opts: Value | null = null): Value { const w = beginList(); w.item(win); options(w, opts); return receive(host.nvim_win_text_height(sendList(w))).expect<Value>(); }
/** Like `win_text_height`, but waits for the editor and gives a failure as a result. */
export function try_win_text_height(win: Window, opts: Value | null = null): Result<Value> { const w = beginList(); w.item("nvim_win_text_height"); w.item(win); options(w, opts); return attempt<Value>(w); }
