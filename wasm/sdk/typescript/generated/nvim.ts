// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.
import * as is from "../checks";
import { enqueue } from "../host";
import { ask } from "../services";
import { type Callback, encode } from "../wire";
import type * as options from "./options";

export type * from "./options";

export type Buffer = number;
export type Window = number;
export type Tabpage = number;

/** See `:help nvim_buf_add_highlight()`. Neovim has deprecated it. */
export function buf_add_highlight(buffer: Buffer, ns_id: number, hl_group: string, line: number, col_start: number, col_end: number): number { return ask({ target: "nvim_buf_add_highlight", args: [is.integer("buffer", buffer), is.integer("ns_id", ns_id), is.string("hl_group", hl_group), is.integer("line", line), is.integer("col_start", col_start), is.integer("col_end", col_end)] }); }
/** See `:help nvim_buf_attach()`. */
export function buf_attach(buf: Buffer, send_buffer: boolean, opts: options.BufAttach = {}): boolean { return ask({ target: "nvim_buf_attach", args: [is.integer("buf", buf), is.boolean("send_buffer", send_buffer), opts] }); }
/** See `:help nvim_buf_call()`. */
export function buf_call(buf: Buffer, fun: Callback): any { return ask({ target: "nvim_buf_call", args: [is.integer("buf", buf), fun] }); }
/** See `:help nvim_buf_clear_highlight()`. Neovim has deprecated it. */
export function buf_clear_highlight(buffer: Buffer, ns_id: number, line_start: number, line_end: number): void { ask({ target: "nvim_buf_clear_highlight", args: [is.integer("buffer", buffer), is.integer("ns_id", ns_id), is.integer("line_start", line_start), is.integer("line_end", line_end)], results: "none" }); }
/** See `:help nvim_buf_clear_namespace()`. */
export function buf_clear_namespace(buf: Buffer, ns_id: number, line_start: number, line_end: number): void { ask({ target: "nvim_buf_clear_namespace", args: [is.integer("buf", buf), is.integer("ns_id", ns_id), is.integer("line_start", line_start), is.integer("line_end", line_end)], results: "none" }); }
/** See `:help nvim_buf_create_user_command()`. */
export function buf_create_user_command(buf: Buffer, name: string, cmd: any, opts: options.UserCommand = {}): void { ask({ target: "nvim_buf_create_user_command", args: [is.integer("buf", buf), is.string("name", name), cmd, opts], results: "none" }); }
/** See `:help nvim_buf_del_extmark()`. */
export function buf_del_extmark(buf: Buffer, ns_id: number, id: number): boolean { return ask({ target: "nvim_buf_del_extmark", args: [is.integer("buf", buf), is.integer("ns_id", ns_id), is.integer("id", id)] }); }
/** See `:help nvim_buf_del_keymap()`. */
export function buf_del_keymap(buf: Buffer, mode: string, lhs: string): void { ask({ target: "nvim_buf_del_keymap", args: [is.integer("buf", buf), is.string("mode", mode), is.string("lhs", lhs)], results: "none" }); }
/** See `:help nvim_buf_del_mark()`. */
export function buf_del_mark(buf: Buffer, name: string): boolean { return ask({ target: "nvim_buf_del_mark", args: [is.integer("buf", buf), is.string("name", name)] }); }
/** See `:help nvim_buf_del_user_command()`. */
export function buf_del_user_command(buf: Buffer, name: string): void { ask({ target: "nvim_buf_del_user_command", args: [is.integer("buf", buf), is.string("name", name)], results: "none" }); }
/** See `:help nvim_buf_del_var()`. */
export function buf_del_var(buf: Buffer, name: string): void { ask({ target: "nvim_buf_del_var", args: [is.integer("buf", buf), is.string("name", name)], results: "none" }); }
/** See `:help nvim_buf_delete()`. */
export function buf_delete(buf: Buffer, opts: options.BufDelete = {}): void { ask({ target: "nvim_buf_delete", args: [is.integer("buf", buf), opts], results: "none" }); }
/** See `:help nvim_buf_get_changedtick()`. */
export function buf_get_changedtick(buf: Buffer): number { return ask({ target: "nvim_buf_get_changedtick", args: [is.integer("buf", buf)] }); }
/** See `:help nvim_buf_get_commands()`. */
export function buf_get_commands(buf: Buffer, opts: options.GetCommands = {}): Record<string, any> { return ask({ target: "nvim_buf_get_commands", args: [is.integer("buf", buf), opts] }); }
/** See `:help nvim_buf_get_extmark_by_id()`. */
export function buf_get_extmark_by_id(buf: Buffer, ns_id: number, id: number, opts: options.GetExtmark = {}): any[] { return ask({ target: "nvim_buf_get_extmark_by_id", args: [is.integer("buf", buf), is.integer("ns_id", ns_id), is.integer("id", id), opts] }); }
/** See `:help nvim_buf_get_extmarks()`. */
export function buf_get_extmarks(buf: Buffer, ns_id: number, start: any, end: any, opts: options.GetExtmarks = {}): any[] { return ask({ target: "nvim_buf_get_extmarks", args: [is.integer("buf", buf), is.integer("ns_id", ns_id), start, end, opts] }); }
/** See `:help nvim_buf_get_keymap()`. */
export function buf_get_keymap(buf: Buffer, mode: string): any[] { return ask({ target: "nvim_buf_get_keymap", args: [is.integer("buf", buf), is.string("mode", mode)] }); }
/** See `:help nvim_buf_get_lines()`. */
export function buf_get_lines(buf: Buffer, start: number, end: number, strict_indexing: boolean): string[] { return ask({ target: "nvim_buf_get_lines", args: [is.integer("buf", buf), is.integer("start", start), is.integer("end", end), is.boolean("strict_indexing", strict_indexing)] }); }
/** See `:help nvim_buf_get_mark()`. */
export function buf_get_mark(buf: Buffer, name: string): [number, number] { return ask({ target: "nvim_buf_get_mark", args: [is.integer("buf", buf), is.string("name", name)] }); }
/** See `:help nvim_buf_get_name()`. */
export function buf_get_name(buf: Buffer): string { return ask({ target: "nvim_buf_get_name", args: [is.integer("buf", buf)] }); }
/** See `:help nvim_buf_get_number()`. Neovim has deprecated it. */
export function buf_get_number(buffer: Buffer): number { return ask({ target: "nvim_buf_get_number", args: [is.integer("buffer", buffer)] }); }
/** See `:help nvim_buf_get_offset()`. */
export function buf_get_offset(buf: Buffer, index: number): number { return ask({ target: "nvim_buf_get_offset", args: [is.integer("buf", buf), is.integer("index", index)] }); }
/** See `:help nvim_buf_get_option()`. Neovim has deprecated it. */
export function buf_get_option(buffer: Buffer, name: string): any { return ask({ target: "nvim_buf_get_option", args: [is.integer("buffer", buffer), is.string("name", name)] }); }
/** See `:help nvim_buf_get_text()`. */
export function buf_get_text(buf: Buffer, start_row: number, start_col: number, end_row: number, end_col: number, opts: Record<string, any> = {}): string[] { return ask({ target: "nvim_buf_get_text", args: [is.integer("buf", buf), is.integer("start_row", start_row), is.integer("start_col", start_col), is.integer("end_row", end_row), is.integer("end_col", end_col), opts] }); }
/** See `:help nvim_buf_get_var()`. */
export function buf_get_var(buf: Buffer, name: string): any { return ask({ target: "nvim_buf_get_var", args: [is.integer("buf", buf), is.string("name", name)] }); }
/** See `:help nvim_buf_is_loaded()`. */
export function buf_is_loaded(buf: Buffer): boolean { return ask({ target: "nvim_buf_is_loaded", args: [is.integer("buf", buf)] }); }
/** See `:help nvim_buf_is_valid()`. */
export function buf_is_valid(buf: Buffer): boolean { return ask({ target: "nvim_buf_is_valid", args: [is.integer("buf", buf)] }); }
/** See `:help nvim_buf_line_count()`. */
export function buf_line_count(buf: Buffer): number { return ask({ target: "nvim_buf_line_count", args: [is.integer("buf", buf)] }); }
/** See `:help nvim_buf_set_extmark()`. */
export function buf_set_extmark(buf: Buffer, ns_id: number, line: number, col: number, opts: options.SetExtmark = {}): number { return ask({ target: "nvim_buf_set_extmark", args: [is.integer("buf", buf), is.integer("ns_id", ns_id), is.integer("line", line), is.integer("col", col), opts] }); }
/** See `:help nvim_buf_set_keymap()`. */
export function buf_set_keymap(buf: Buffer, mode: string, lhs: string, rhs: string, opts: options.Keymap = {}): void { ask({ target: "nvim_buf_set_keymap", args: [is.integer("buf", buf), is.string("mode", mode), is.string("lhs", lhs), is.string("rhs", rhs), opts], results: "none" }); }
/** See `:help nvim_buf_set_lines()`. */
export function buf_set_lines(buf: Buffer, start: number, end: number, strict_indexing: boolean, replacement: string[]): void { ask({ target: "nvim_buf_set_lines", args: [is.integer("buf", buf), is.integer("start", start), is.integer("end", end), is.boolean("strict_indexing", strict_indexing), is.strings("replacement", replacement)], results: "none" }); }
/** See `:help nvim_buf_set_mark()`. */
export function buf_set_mark(buf: Buffer, name: string, line: number, col: number, opts: Record<string, any> = {}): boolean { return ask({ target: "nvim_buf_set_mark", args: [is.integer("buf", buf), is.string("name", name), is.integer("line", line), is.integer("col", col), opts] }); }
/** See `:help nvim_buf_set_name()`. */
export function buf_set_name(buf: Buffer, name: string): void { ask({ target: "nvim_buf_set_name", args: [is.integer("buf", buf), is.string("name", name)], results: "none" }); }
/** See `:help nvim_buf_set_option()`. Neovim has deprecated it. */
export function buf_set_option(buffer: Buffer, name: string, value: any): void { ask({ target: "nvim_buf_set_option", args: [is.integer("buffer", buffer), is.string("name", name), value], results: "none" }); }
/** See `:help nvim_buf_set_text()`. */
export function buf_set_text(buf: Buffer, start_row: number, start_col: number, end_row: number, end_col: number, replacement: string[]): void { ask({ target: "nvim_buf_set_text", args: [is.integer("buf", buf), is.integer("start_row", start_row), is.integer("start_col", start_col), is.integer("end_row", end_row), is.integer("end_col", end_col), is.strings("replacement", replacement)], results: "none" }); }
/** See `:help nvim_buf_set_var()`. */
export function buf_set_var(buf: Buffer, name: string, value: any): void { ask({ target: "nvim_buf_set_var", args: [is.integer("buf", buf), is.string("name", name), value], results: "none" }); }
/** See `:help nvim_buf_set_virtual_text()`. Neovim has deprecated it. */
export function buf_set_virtual_text(buffer: Buffer, src_id: number, line: number, chunks: any[], opts: Record<string, any> = {}): number { return ask({ target: "nvim_buf_set_virtual_text", args: [is.integer("buffer", buffer), is.integer("src_id", src_id), is.integer("line", line), chunks, opts] }); }
/** See `:help nvim_call_dict_function()`. */
export function call_dict_function(dict: any, fn: string, args: any[]): any { return ask({ target: "nvim_call_dict_function", args: [dict, is.string("fn", fn), args] }); }
/** See `:help nvim_call_function()`. */
export function call_function(fn: string, args: any[]): any { return ask({ target: "nvim_call_function", args: [is.string("fn", fn), args] }); }
/** See `:help nvim_chan_send()`. */
export function chan_send(chan: number, data: string): void { ask({ target: "nvim_chan_send", args: [is.integer("chan", chan), is.string("data", data)], results: "none" }); }
/** See `:help nvim_clear_autocmds()`. */
export function clear_autocmds(opts: options.ClearAutocmds = {}): void { ask({ target: "nvim_clear_autocmds", args: [opts], results: "none" }); }
/** See `:help nvim_cmd()`. Needs Neovim 0.8. */
export function cmd(cmd: options.Cmd, opts: options.CmdOpts = {}): string { return ask({ target: "nvim_cmd", args: [cmd, opts] }); }
/** See `:help nvim_command()`. */
export function command(cmd: string): void { ask({ target: "nvim_command", args: [is.string("cmd", cmd)], results: "none" }); }
/** See `:help nvim_command_output()`. Neovim has deprecated it. */
export function command_output(command: string): string { return ask({ target: "nvim_command_output", args: [is.string("command", command)] }); }
/** See `:help nvim_create_augroup()`. */
export function create_augroup(name: string, opts: options.CreateAugroup = {}): number { return ask({ target: "nvim_create_augroup", args: [is.string("name", name), opts] }); }
/** See `:help nvim_create_autocmd()`. */
export function create_autocmd(event: any, opts: options.CreateAutocmd = {}): number { return ask({ target: "nvim_create_autocmd", args: [event, opts] }); }
/** See `:help nvim_create_buf()`. */
export function create_buf(listed: boolean, scratch: boolean): Buffer { return ask({ target: "nvim_create_buf", args: [is.boolean("listed", listed), is.boolean("scratch", scratch)] }); }
/** See `:help nvim_create_namespace()`. */
export function create_namespace(name: string): number { return ask({ target: "nvim_create_namespace", args: [is.string("name", name)] }); }
/** See `:help nvim_create_user_command()`. */
export function create_user_command(name: string, cmd: any, opts: options.UserCommand = {}): void { ask({ target: "nvim_create_user_command", args: [is.string("name", name), cmd, opts], results: "none" }); }
/** See `:help nvim_del_augroup_by_id()`. */
export function del_augroup_by_id(id: number): void { ask({ target: "nvim_del_augroup_by_id", args: [is.integer("id", id)], results: "none" }); }
/** See `:help nvim_del_augroup_by_name()`. */
export function del_augroup_by_name(name: string): void { ask({ target: "nvim_del_augroup_by_name", args: [is.string("name", name)], results: "none" }); }
/** See `:help nvim_del_autocmd()`. */
export function del_autocmd(id: number): void { ask({ target: "nvim_del_autocmd", args: [is.integer("id", id)], results: "none" }); }
/** See `:help nvim_del_current_line()`. */
export function del_current_line(): void { ask({ target: "nvim_del_current_line", args: [], results: "none" }); }
/** See `:help nvim_del_keymap()`. */
export function del_keymap(mode: string, lhs: string): void { ask({ target: "nvim_del_keymap", args: [is.string("mode", mode), is.string("lhs", lhs)], results: "none" }); }
/** See `:help nvim_del_mark()`. */
export function del_mark(name: string): boolean { return ask({ target: "nvim_del_mark", args: [is.string("name", name)] }); }
/** See `:help nvim_del_user_command()`. */
export function del_user_command(name: string): void { ask({ target: "nvim_del_user_command", args: [is.string("name", name)], results: "none" }); }
/** See `:help nvim_del_var()`. */
export function del_var(name: string): void { ask({ target: "nvim_del_var", args: [is.string("name", name)], results: "none" }); }
/** See `:help nvim_echo()`. */
export function echo(chunks: any[], history: boolean, opts: options.EchoOpts = {}): any { return ask({ target: "nvim_echo", args: [chunks, is.boolean("history", history), opts] }); }
/** See `:help nvim_err_write()`. Neovim has deprecated it. */
export function err_write(str: string): void { ask({ target: "nvim_err_write", args: [is.string("str", str)], results: "none" }); }
/** See `:help nvim_err_writeln()`. Neovim has deprecated it. */
export function err_writeln(str: string): void { ask({ target: "nvim_err_writeln", args: [is.string("str", str)], results: "none" }); }
/** See `:help nvim_eval()`. */
function eval_expr(expr: string): any { return ask({ target: "nvim_eval", args: [is.string("expr", expr)] }); }
export { eval_expr as eval };
/** See `:help nvim_eval_statusline()`. */
export function eval_statusline(str: string, opts: options.EvalStatusline = {}): Record<string, any> { return ask({ target: "nvim_eval_statusline", args: [is.string("str", str), opts] }); }
/** See `:help nvim_exec()`. Neovim has deprecated it. */
export function exec(src: string, output: boolean): string { return ask({ target: "nvim_exec", args: [is.string("src", src), is.boolean("output", output)] }); }
/** See `:help nvim_exec2()`. Needs Neovim 0.9. */
export function exec2(src: string, opts: options.ExecOpts = {}): Record<string, any> { return ask({ target: "nvim_exec2", args: [is.string("src", src), opts] }); }
/** See `:help nvim_exec_autocmds()`. */
export function exec_autocmds(event: any, opts: options.ExecAutocmds = {}): void { ask({ target: "nvim_exec_autocmds", args: [event, opts], results: "none" }); }
/** See `:help nvim_feedkeys()`. */
export function feedkeys(keys: string, mode: string, escape_ks: boolean): void { ask({ target: "nvim_feedkeys", args: [is.string("keys", keys), is.string("mode", mode), is.boolean("escape_ks", escape_ks)], results: "none" }); }
/** See `:help nvim_get_all_options_info()`. */
export function get_all_options_info(): Record<string, any> { return ask({ target: "nvim_get_all_options_info", args: [] }); }
/** See `:help nvim_get_autocmds()`. */
export function get_autocmds(opts: options.GetAutocmds = {}): any[] { return ask({ target: "nvim_get_autocmds", args: [opts] }); }
/** See `:help nvim_get_chan_info()`. */
export function get_chan_info(chan: number): Record<string, any> { return ask({ target: "nvim_get_chan_info", args: [is.integer("chan", chan)] }); }
/** See `:help nvim_get_color_by_name()`. */
export function get_color_by_name(name: string): number { return ask({ target: "nvim_get_color_by_name", args: [is.string("name", name)] }); }
/** See `:help nvim_get_color_map()`. */
export function get_color_map(): Record<string, any> { return ask({ target: "nvim_get_color_map", args: [] }); }
/** See `:help nvim_get_commands()`. */
export function get_commands(opts: options.GetCommands = {}): Record<string, any> { return ask({ target: "nvim_get_commands", args: [opts] }); }
/** See `:help nvim_get_context()`. */
export function get_context(opts: options.Context = {}): Record<string, any> { return ask({ target: "nvim_get_context", args: [opts] }); }
/** See `:help nvim_get_current_buf()`. */
export function get_current_buf(): Buffer { return ask({ target: "nvim_get_current_buf", args: [] }); }
/** See `:help nvim_get_current_line()`. */
export function get_current_line(): string { return ask({ target: "nvim_get_current_line", args: [] }); }
/** See `:help nvim_get_current_tabpage()`. */
export function get_current_tabpage(): Tabpage { return ask({ target: "nvim_get_current_tabpage", args: [] }); }
/** See `:help nvim_get_current_win()`. */
export function get_current_win(): Window { return ask({ target: "nvim_get_current_win", args: [] }); }
/** See `:help nvim_get_hl()`. Needs Neovim 0.9. */
export function get_hl(ns_id: number, opts: options.GetHighlight = {}): Record<string, any> { return ask({ target: "nvim_get_hl", args: [is.integer("ns_id", ns_id), opts] }); }
/** See `:help nvim_get_hl_by_id()`. Neovim has deprecated it. */
export function get_hl_by_id(hl_id: number, rgb: boolean): Record<string, any> { return ask({ target: "nvim_get_hl_by_id", args: [is.integer("hl_id", hl_id), is.boolean("rgb", rgb)] }); }
/** See `:help nvim_get_hl_by_name()`. Neovim has deprecated it. */
export function get_hl_by_name(name: string, rgb: boolean): Record<string, any> { return ask({ target: "nvim_get_hl_by_name", args: [is.string("name", name), is.boolean("rgb", rgb)] }); }
/** See `:help nvim_get_hl_id_by_name()`. */
export function get_hl_id_by_name(name: string): number { return ask({ target: "nvim_get_hl_id_by_name", args: [is.string("name", name)] }); }
/** See `:help nvim_get_hl_ns()`. Needs Neovim 0.10. */
export function get_hl_ns(opts: options.GetNs = {}): number { return ask({ target: "nvim_get_hl_ns", args: [opts] }); }
/** See `:help nvim_get_keymap()`. */
export function get_keymap(mode: string): any[] { return ask({ target: "nvim_get_keymap", args: [is.string("mode", mode)] }); }
/** See `:help nvim_get_mark()`. */
export function get_mark(name: string, opts: Record<string, any> = {}): any[] { return ask({ target: "nvim_get_mark", args: [is.string("name", name), opts] }); }
/** See `:help nvim_get_mode()`. */
export function get_mode(): Record<string, any> { return ask({ target: "nvim_get_mode", args: [] }); }
/** See `:help nvim_get_namespaces()`. */
export function get_namespaces(): Record<string, any> { return ask({ target: "nvim_get_namespaces", args: [] }); }
/** See `:help nvim_get_option()`. Neovim has deprecated it. */
export function get_option(name: string): any { return ask({ target: "nvim_get_option", args: [is.string("name", name)] }); }
/** See `:help nvim_get_option_info()`. Neovim has deprecated it. */
export function get_option_info(name: string): Record<string, any> { return ask({ target: "nvim_get_option_info", args: [is.string("name", name)] }); }
/** See `:help nvim_get_option_info2()`. Needs Neovim 0.9. */
export function get_option_info2(name: string, opts: options.Option = {}): Record<string, any> { return ask({ target: "nvim_get_option_info2", args: [is.string("name", name), opts] }); }
/** See `:help nvim_get_option_value()`. */
export function get_option_value(name: string, opts: options.Option = {}): any { return ask({ target: "nvim_get_option_value", args: [is.string("name", name), opts] }); }
/** See `:help nvim_get_proc()`. */
export function get_proc(pid: number): any { return ask({ target: "nvim_get_proc", args: [is.integer("pid", pid)] }); }
/** See `:help nvim_get_proc_children()`. */
export function get_proc_children(pid: number): any[] { return ask({ target: "nvim_get_proc_children", args: [is.integer("pid", pid)] }); }
/** See `:help nvim_get_runtime_file()`. */
export function get_runtime_file(name: string, all: boolean): string[] { return ask({ target: "nvim_get_runtime_file", args: [is.string("name", name), is.boolean("all", all)] }); }
/** See `:help nvim_get_var()`. */
export function get_var(name: string): any { return ask({ target: "nvim_get_var", args: [is.string("name", name)] }); }
/** See `:help nvim_get_vvar()`. */
export function get_vvar(name: string): any { return ask({ target: "nvim_get_vvar", args: [is.string("name", name)] }); }
/** See `:help nvim_input()`. */
export function input(keys: string): number { return ask({ target: "nvim_input", args: [is.string("keys", keys)] }); }
/** See `:help nvim_input_mouse()`. */
export function input_mouse(button: string, action: string, modifier: string, grid: number, row: number, col: number): void { ask({ target: "nvim_input_mouse", args: [is.string("button", button), is.string("action", action), is.string("modifier", modifier), is.integer("grid", grid), is.integer("row", row), is.integer("col", col)], results: "none" }); }
/** See `:help nvim_list_bufs()`. */
export function list_bufs(): Buffer[] { return ask({ target: "nvim_list_bufs", args: [] }); }
/** See `:help nvim_list_chans()`. */
export function list_chans(): any[] { return ask({ target: "nvim_list_chans", args: [] }); }
/** See `:help nvim_list_runtime_paths()`. */
export function list_runtime_paths(): string[] { return ask({ target: "nvim_list_runtime_paths", args: [] }); }
/** See `:help nvim_list_tabpages()`. */
export function list_tabpages(): Tabpage[] { return ask({ target: "nvim_list_tabpages", args: [] }); }
/** See `:help nvim_list_uis()`. */
export function list_uis(): any[] { return ask({ target: "nvim_list_uis", args: [] }); }
/** See `:help nvim_list_wins()`. */
export function list_wins(): Window[] { return ask({ target: "nvim_list_wins", args: [] }); }
/** See `:help nvim_load_context()`. */
export function load_context(dict: Record<string, any> = {}): any { return ask({ target: "nvim_load_context", args: [dict] }); }
/** See `:help nvim_notify()`. Neovim has deprecated it. */
export function notify(msg: string, log_level: number, opts: Record<string, any> = {}): any { return ask({ target: "nvim_notify", args: [is.string("msg", msg), is.integer("log_level", log_level), opts] }); }
/** See `:help nvim_open_tabpage()`. Needs Neovim 0.12. */
export function open_tabpage(buf: Buffer, enter: boolean, config: options.TabpageConfig = {}): Tabpage { return ask({ target: "nvim_open_tabpage", args: [is.integer("buf", buf), is.boolean("enter", enter), config] }); }
/** See `:help nvim_open_term()`. */
export function open_term(buf: Buffer, opts: options.OpenTerm = {}): number { return ask({ target: "nvim_open_term", args: [is.integer("buf", buf), opts] }); }
/** See `:help nvim_open_win()`. */
export function open_win(buf: Buffer, enter: boolean, config: options.WinConfig = {}): Window { return ask({ target: "nvim_open_win", args: [is.integer("buf", buf), is.boolean("enter", enter), config] }); }
/** See `:help nvim_out_write()`. Neovim has deprecated it. */
export function out_write(str: string): void { ask({ target: "nvim_out_write", args: [is.string("str", str)], results: "none" }); }
/** See `:help nvim_parse_cmd()`. Needs Neovim 0.8. */
export function parse_cmd(str: string, opts: Record<string, any> = {}): Record<string, any> { return ask({ target: "nvim_parse_cmd", args: [is.string("str", str), opts] }); }
/** See `:help nvim_parse_expression()`. */
export function parse_expression(expr: string, flags: string, hl: boolean): Record<string, any> { return ask({ target: "nvim_parse_expression", args: [is.string("expr", expr), is.string("flags", flags), is.boolean("hl", hl)] }); }
/** See `:help nvim_paste()`. */
export function paste(data: string, crlf: boolean, phase: number): boolean { return ask({ target: "nvim_paste", args: [is.string("data", data), is.boolean("crlf", crlf), is.integer("phase", phase)] }); }
/** See `:help nvim_put()`. */
export function put(lines: string[], type: string, after: boolean, follow: boolean): void { ask({ target: "nvim_put", args: [is.strings("lines", lines), is.string("type", type), is.boolean("after", after), is.boolean("follow", follow)], results: "none" }); }
/** See `:help nvim_replace_termcodes()`. */
export function replace_termcodes(str: string, from_part: boolean, do_lt: boolean, special: boolean): string { return ask({ target: "nvim_replace_termcodes", args: [is.string("str", str), is.boolean("from_part", from_part), is.boolean("do_lt", do_lt), is.boolean("special", special)] }); }
/** See `:help nvim_select_popupmenu_item()`. */
export function select_popupmenu_item(item: number, insert: boolean, finish: boolean, opts: Record<string, any> = {}): void { ask({ target: "nvim_select_popupmenu_item", args: [is.integer("item", item), is.boolean("insert", insert), is.boolean("finish", finish), opts], results: "none" }); }
/** See `:help nvim_set_current_buf()`. */
export function set_current_buf(buf: Buffer): void { ask({ target: "nvim_set_current_buf", args: [is.integer("buf", buf)], results: "none" }); }
/** See `:help nvim_set_current_dir()`. */
export function set_current_dir(dir: string): void { ask({ target: "nvim_set_current_dir", args: [is.string("dir", dir)], results: "none" }); }
/** See `:help nvim_set_current_line()`. */
export function set_current_line(line: string): void { ask({ target: "nvim_set_current_line", args: [is.string("line", line)], results: "none" }); }
/** See `:help nvim_set_current_tabpage()`. */
export function set_current_tabpage(tabpage: Tabpage): void { ask({ target: "nvim_set_current_tabpage", args: [is.integer("tabpage", tabpage)], results: "none" }); }
/** See `:help nvim_set_current_win()`. */
export function set_current_win(win: Window): void { ask({ target: "nvim_set_current_win", args: [is.integer("win", win)], results: "none" }); }
/** See `:help nvim_set_decoration_provider()`. */
export function set_decoration_provider(ns_id: number, opts: options.SetDecorationProvider = {}): void { ask({ target: "nvim_set_decoration_provider", args: [is.integer("ns_id", ns_id), opts], results: "none" }); }
/** See `:help nvim_set_hl()`. */
export function set_hl(ns_id: number, name: string, val: options.Highlight = {}): void { ask({ target: "nvim_set_hl", args: [is.integer("ns_id", ns_id), is.string("name", name), val], results: "none" }); }
/** See `:help nvim_set_hl_ns()`. Needs Neovim 0.8. */
export function set_hl_ns(ns_id: number): void { ask({ target: "nvim_set_hl_ns", args: [is.integer("ns_id", ns_id)], results: "none" }); }
/** See `:help nvim_set_hl_ns_fast()`. Needs Neovim 0.8. */
export function set_hl_ns_fast(ns_id: number): void { ask({ target: "nvim_set_hl_ns_fast", args: [is.integer("ns_id", ns_id)], results: "none" }); }
/** See `:help nvim_set_keymap()`. */
export function set_keymap(mode: string, lhs: string, rhs: string, opts: options.Keymap = {}): void { ask({ target: "nvim_set_keymap", args: [is.string("mode", mode), is.string("lhs", lhs), is.string("rhs", rhs), opts], results: "none" }); }
/** See `:help nvim_set_option()`. Neovim has deprecated it. */
export function set_option(name: string, value: any): void { ask({ target: "nvim_set_option", args: [is.string("name", name), value], results: "none" }); }
/** See `:help nvim_set_option_value()`. */
export function set_option_value(name: string, value: any, opts: options.Option = {}): void { ask({ target: "nvim_set_option_value", args: [is.string("name", name), value, opts], results: "none" }); }
/** See `:help nvim_set_var()`. */
export function set_var(name: string, value: any): void { ask({ target: "nvim_set_var", args: [is.string("name", name), value], results: "none" }); }
/** See `:help nvim_set_vvar()`. */
export function set_vvar(name: string, value: any): void { ask({ target: "nvim_set_vvar", args: [is.string("name", name), value], results: "none" }); }
/** See `:help nvim_strwidth()`. */
export function strwidth(text: string): number { return ask({ target: "nvim_strwidth", args: [is.string("text", text)] }); }
/** See `:help nvim_tabpage_del_var()`. */
export function tabpage_del_var(tabpage: Tabpage, name: string): void { ask({ target: "nvim_tabpage_del_var", args: [is.integer("tabpage", tabpage), is.string("name", name)], results: "none" }); }
/** See `:help nvim_tabpage_get_number()`. */
export function tabpage_get_number(tabpage: Tabpage): number { return ask({ target: "nvim_tabpage_get_number", args: [is.integer("tabpage", tabpage)] }); }
/** See `:help nvim_tabpage_get_var()`. */
export function tabpage_get_var(tabpage: Tabpage, name: string): any { return ask({ target: "nvim_tabpage_get_var", args: [is.integer("tabpage", tabpage), is.string("name", name)] }); }
/** See `:help nvim_tabpage_get_win()`. */
export function tabpage_get_win(tabpage: Tabpage): Window { return ask({ target: "nvim_tabpage_get_win", args: [is.integer("tabpage", tabpage)] }); }
/** See `:help nvim_tabpage_is_valid()`. */
export function tabpage_is_valid(tabpage: Tabpage): boolean { return ask({ target: "nvim_tabpage_is_valid", args: [is.integer("tabpage", tabpage)] }); }
/** See `:help nvim_tabpage_list_wins()`. */
export function tabpage_list_wins(tabpage: Tabpage): Window[] { return ask({ target: "nvim_tabpage_list_wins", args: [is.integer("tabpage", tabpage)] }); }
/** See `:help nvim_tabpage_set_var()`. */
export function tabpage_set_var(tabpage: Tabpage, name: string, value: any): void { ask({ target: "nvim_tabpage_set_var", args: [is.integer("tabpage", tabpage), is.string("name", name), value], results: "none" }); }
/** See `:help nvim_tabpage_set_win()`. Needs Neovim 0.10. */
export function tabpage_set_win(tabpage: Tabpage, win: Window): void { ask({ target: "nvim_tabpage_set_win", args: [is.integer("tabpage", tabpage), is.integer("win", win)], results: "none" }); }
/** See `:help nvim_ui_send()`. Needs Neovim 0.12. */
export function ui_send(content: string): void { ask({ target: "nvim_ui_send", args: [is.string("content", content)], results: "none" }); }
/** See `:help nvim_win_call()`. */
export function win_call(win: Window, fun: Callback): any { return ask({ target: "nvim_win_call", args: [is.integer("win", win), fun] }); }
/** See `:help nvim_win_close()`. */
export function win_close(win: Window, force: boolean): void { ask({ target: "nvim_win_close", args: [is.integer("win", win), is.boolean("force", force)], results: "none" }); }
/** See `:help nvim_win_del_var()`. */
export function win_del_var(win: Window, name: string): void { ask({ target: "nvim_win_del_var", args: [is.integer("win", win), is.string("name", name)], results: "none" }); }
/** See `:help nvim_win_get_buf()`. */
export function win_get_buf(win: Window): Buffer { return ask({ target: "nvim_win_get_buf", args: [is.integer("win", win)] }); }
/** See `:help nvim_win_get_config()`. */
export function win_get_config(win: Window): Record<string, any> { return ask({ target: "nvim_win_get_config", args: [is.integer("win", win)] }); }
/** See `:help nvim_win_get_cursor()`. */
export function win_get_cursor(win: Window): [number, number] { return ask({ target: "nvim_win_get_cursor", args: [is.integer("win", win)] }); }
/** See `:help nvim_win_get_height()`. */
export function win_get_height(win: Window): number { return ask({ target: "nvim_win_get_height", args: [is.integer("win", win)] }); }
/** See `:help nvim_win_get_number()`. */
export function win_get_number(win: Window): number { return ask({ target: "nvim_win_get_number", args: [is.integer("win", win)] }); }
/** See `:help nvim_win_get_option()`. Neovim has deprecated it. */
export function win_get_option(window: Window, name: string): any { return ask({ target: "nvim_win_get_option", args: [is.integer("window", window), is.string("name", name)] }); }
/** See `:help nvim_win_get_position()`. */
export function win_get_position(win: Window): [number, number] { return ask({ target: "nvim_win_get_position", args: [is.integer("win", win)] }); }
/** See `:help nvim_win_get_tabpage()`. */
export function win_get_tabpage(win: Window): Tabpage { return ask({ target: "nvim_win_get_tabpage", args: [is.integer("win", win)] }); }
/** See `:help nvim_win_get_var()`. */
export function win_get_var(win: Window, name: string): any { return ask({ target: "nvim_win_get_var", args: [is.integer("win", win), is.string("name", name)] }); }
/** See `:help nvim_win_get_width()`. */
export function win_get_width(win: Window): number { return ask({ target: "nvim_win_get_width", args: [is.integer("win", win)] }); }
/** See `:help nvim_win_hide()`. */
export function win_hide(win: Window): void { ask({ target: "nvim_win_hide", args: [is.integer("win", win)], results: "none" }); }
/** See `:help nvim_win_is_valid()`. */
export function win_is_valid(win: Window): boolean { return ask({ target: "nvim_win_is_valid", args: [is.integer("win", win)] }); }
/** See `:help nvim_win_set_buf()`. */
export function win_set_buf(win: Window, buf: Buffer): void { ask({ target: "nvim_win_set_buf", args: [is.integer("win", win), is.integer("buf", buf)], results: "none" }); }
/** See `:help nvim_win_set_config()`. */
export function win_set_config(win: Window, config: options.WinConfig = {}): void { ask({ target: "nvim_win_set_config", args: [is.integer("win", win), config], results: "none" }); }
/** See `:help nvim_win_set_cursor()`. */
export function win_set_cursor(win: Window, pos: [number, number]): void { ask({ target: "nvim_win_set_cursor", args: [is.integer("win", win), is.pair("pos", pos)], results: "none" }); }
/** See `:help nvim_win_set_height()`. */
export function win_set_height(win: Window, height: number): void { ask({ target: "nvim_win_set_height", args: [is.integer("win", win), is.integer("height", height)], results: "none" }); }
/** See `:help nvim_win_set_hl_ns()`. Needs Neovim 0.8. */
export function win_set_hl_ns(win: Window, ns_id: number): void { ask({ target: "nvim_win_set_hl_ns", args: [is.integer("win", win), is.integer("ns_id", ns_id)], results: "none" }); }
/** See `:help nvim_win_set_option()`. Neovim has deprecated it. */
export function win_set_option(window: Window, name: string, value: any): void { ask({ target: "nvim_win_set_option", args: [is.integer("window", window), is.string("name", name), value], results: "none" }); }
/** See `:help nvim_win_set_var()`. */
export function win_set_var(win: Window, name: string, value: any): void { ask({ target: "nvim_win_set_var", args: [is.integer("win", win), is.string("name", name), value], results: "none" }); }
/** See `:help nvim_win_set_width()`. */
export function win_set_width(win: Window, width: number): void { ask({ target: "nvim_win_set_width", args: [is.integer("win", win), is.integer("width", width)], results: "none" }); }
/** See `:help nvim_win_text_height()`. Needs Neovim 0.10. */
export function win_text_height(win: Window, opts: options.WinTextHeight = {}): Record<string, any> { return ask({ target: "nvim_win_text_height", args: [is.integer("win", win), opts] }); }

/** These give no result and do not wait for the editor. A failure is thrown by a later editor call, or fails the call. */
export const queue = {
  /** See `:help nvim_buf_add_highlight()`. Neovim has deprecated it. */
  buf_add_highlight(buffer: Buffer, ns_id: number, hl_group: string, line: number, col_start: number, col_end: number): void { enqueue("nvim_buf_add_highlight", encode([is.integer("buffer", buffer), is.integer("ns_id", ns_id), is.string("hl_group", hl_group), is.integer("line", line), is.integer("col_start", col_start), is.integer("col_end", col_end)])); },
  /** See `:help nvim_buf_clear_namespace()`. */
  buf_clear_namespace(buf: Buffer, ns_id: number, line_start: number, line_end: number): void { enqueue("nvim_buf_clear_namespace", encode([is.integer("buf", buf), is.integer("ns_id", ns_id), is.integer("line_start", line_start), is.integer("line_end", line_end)])); },
  /** See `:help nvim_buf_del_extmark()`. */
  buf_del_extmark(buf: Buffer, ns_id: number, id: number): void { enqueue("nvim_buf_del_extmark", encode([is.integer("buf", buf), is.integer("ns_id", ns_id), is.integer("id", id)])); },
  /** See `:help nvim_buf_set_extmark()`. */
  buf_set_extmark(buf: Buffer, ns_id: number, line: number, col: number, opts: options.SetExtmark = {}): void { enqueue("nvim_buf_set_extmark", encode([is.integer("buf", buf), is.integer("ns_id", ns_id), is.integer("line", line), is.integer("col", col), opts])); },
  /** See `:help nvim_set_hl()`. */
  set_hl(ns_id: number, name: string, val: options.Highlight = {}): void { enqueue("nvim_set_hl", encode([is.integer("ns_id", ns_id), is.string("name", name), val])); },
};
