// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.
import { api } from "../imports";
import { checked } from "../checks";
import { type Callback, encode } from "../wire";

export type Buffer = number;
export type Window = number;
export type Tabpage = number;

/** See `:help nvim_buf_add_highlight()`. Neovim has deprecated it. */
export function buf_add_highlight(buffer: Buffer, ns_id: number, hl_group: string, line: number, col_start: number, col_end: number): number { return api.bufAddHighlight(checked("integer", "buffer", buffer), checked("integer", "ns_id", ns_id), checked("string", "hl_group", hl_group), checked("integer", "line", line), checked("integer", "col_start", col_start), checked("integer", "col_end", col_end)); }
/** See `:help nvim_buf_attach()`. */
export function buf_attach(buf: Buffer, send_buffer: boolean, opts: Record<string, any> = {}): boolean { return api.bufAttach(checked("integer", "buf", buf), checked("boolean", "send_buffer", send_buffer), encode(opts)); }
/** See `:help nvim_buf_call()`. */
export function buf_call(buf: Buffer, fun: Callback): any { return JSON.parse(api.bufCall(checked("integer", "buf", buf), encode(fun))); }
/** See `:help nvim_buf_clear_highlight()`. Neovim has deprecated it. */
export function buf_clear_highlight(buffer: Buffer, ns_id: number, line_start: number, line_end: number): void { api.bufClearHighlight(checked("integer", "buffer", buffer), checked("integer", "ns_id", ns_id), checked("integer", "line_start", line_start), checked("integer", "line_end", line_end)); }
/** See `:help nvim_buf_clear_namespace()`. */
export function buf_clear_namespace(buf: Buffer, ns_id: number, line_start: number, line_end: number): void { api.bufClearNamespace(checked("integer", "buf", buf), checked("integer", "ns_id", ns_id), checked("integer", "line_start", line_start), checked("integer", "line_end", line_end)); }
/** See `:help nvim_buf_create_user_command()`. */
export function buf_create_user_command(buf: Buffer, name: string, cmd: any, opts: Record<string, any> = {}): void { api.bufCreateUserCommand(checked("integer", "buf", buf), checked("string", "name", name), encode(cmd), encode(opts)); }
/** See `:help nvim_buf_del_extmark()`. */
export function buf_del_extmark(buf: Buffer, ns_id: number, id: number): boolean { return api.bufDelExtmark(checked("integer", "buf", buf), checked("integer", "ns_id", ns_id), checked("integer", "id", id)); }
/** See `:help nvim_buf_del_keymap()`. */
export function buf_del_keymap(buf: Buffer, mode: string, lhs: string): void { api.bufDelKeymap(checked("integer", "buf", buf), checked("string", "mode", mode), checked("string", "lhs", lhs)); }
/** See `:help nvim_buf_del_mark()`. */
export function buf_del_mark(buf: Buffer, name: string): boolean { return api.bufDelMark(checked("integer", "buf", buf), checked("string", "name", name)); }
/** See `:help nvim_buf_del_user_command()`. */
export function buf_del_user_command(buf: Buffer, name: string): void { api.bufDelUserCommand(checked("integer", "buf", buf), checked("string", "name", name)); }
/** See `:help nvim_buf_del_var()`. */
export function buf_del_var(buf: Buffer, name: string): void { api.bufDelVar(checked("integer", "buf", buf), checked("string", "name", name)); }
/** See `:help nvim_buf_delete()`. */
export function buf_delete(buf: Buffer, opts: Record<string, any> = {}): void { api.bufDelete(checked("integer", "buf", buf), encode(opts)); }
/** See `:help nvim_buf_get_changedtick()`. */
export function buf_get_changedtick(buf: Buffer): number { return api.bufGetChangedtick(checked("integer", "buf", buf)); }
/** See `:help nvim_buf_get_commands()`. */
export function buf_get_commands(buf: Buffer, opts: Record<string, any> = {}): Record<string, any> { return JSON.parse(api.bufGetCommands(checked("integer", "buf", buf), encode(opts))); }
/** See `:help nvim_buf_get_extmark_by_id()`. */
export function buf_get_extmark_by_id(buf: Buffer, ns_id: number, id: number, opts: Record<string, any> = {}): any[] { return JSON.parse(api.bufGetExtmarkById(checked("integer", "buf", buf), checked("integer", "ns_id", ns_id), checked("integer", "id", id), encode(opts))); }
/** See `:help nvim_buf_get_extmarks()`. */
export function buf_get_extmarks(buf: Buffer, ns_id: number, start: any, end: any, opts: Record<string, any> = {}): any[] { return JSON.parse(api.bufGetExtmarks(checked("integer", "buf", buf), checked("integer", "ns_id", ns_id), encode(start), encode(end), encode(opts))); }
/** See `:help nvim_buf_get_keymap()`. */
export function buf_get_keymap(buf: Buffer, mode: string): any[] { return JSON.parse(api.bufGetKeymap(checked("integer", "buf", buf), checked("string", "mode", mode))); }
/** See `:help nvim_buf_get_lines()`. */
export function buf_get_lines(buf: Buffer, start: number, end: number, strict_indexing: boolean): string[] { return api.bufGetLines(checked("integer", "buf", buf), checked("integer", "start", start), checked("integer", "end", end), checked("boolean", "strict_indexing", strict_indexing)); }
/** See `:help nvim_buf_get_mark()`. */
export function buf_get_mark(buf: Buffer, name: string): [number, number] { return api.bufGetMark(checked("integer", "buf", buf), checked("string", "name", name)); }
/** See `:help nvim_buf_get_name()`. */
export function buf_get_name(buf: Buffer): string { return api.bufGetName(checked("integer", "buf", buf)); }
/** See `:help nvim_buf_get_number()`. Neovim has deprecated it. */
export function buf_get_number(buffer: Buffer): number { return api.bufGetNumber(checked("integer", "buffer", buffer)); }
/** See `:help nvim_buf_get_offset()`. */
export function buf_get_offset(buf: Buffer, index: number): number { return api.bufGetOffset(checked("integer", "buf", buf), checked("integer", "index", index)); }
/** See `:help nvim_buf_get_option()`. Neovim has deprecated it. */
export function buf_get_option(buffer: Buffer, name: string): any { return JSON.parse(api.bufGetOption(checked("integer", "buffer", buffer), checked("string", "name", name))); }
/** See `:help nvim_buf_get_text()`. */
export function buf_get_text(buf: Buffer, start_row: number, start_col: number, end_row: number, end_col: number, opts: Record<string, any> = {}): string[] { return api.bufGetText(checked("integer", "buf", buf), checked("integer", "start_row", start_row), checked("integer", "start_col", start_col), checked("integer", "end_row", end_row), checked("integer", "end_col", end_col), encode(opts)); }
/** See `:help nvim_buf_get_var()`. */
export function buf_get_var(buf: Buffer, name: string): any { return JSON.parse(api.bufGetVar(checked("integer", "buf", buf), checked("string", "name", name))); }
/** See `:help nvim_buf_is_loaded()`. */
export function buf_is_loaded(buf: Buffer): boolean { return api.bufIsLoaded(checked("integer", "buf", buf)); }
/** See `:help nvim_buf_is_valid()`. */
export function buf_is_valid(buf: Buffer): boolean { return api.bufIsValid(checked("integer", "buf", buf)); }
/** See `:help nvim_buf_line_count()`. */
export function buf_line_count(buf: Buffer): number { return api.bufLineCount(checked("integer", "buf", buf)); }
/** See `:help nvim_buf_set_extmark()`. */
export function buf_set_extmark(buf: Buffer, ns_id: number, line: number, col: number, opts: Record<string, any> = {}): number { return api.bufSetExtmark(checked("integer", "buf", buf), checked("integer", "ns_id", ns_id), checked("integer", "line", line), checked("integer", "col", col), encode(opts)); }
/** See `:help nvim_buf_set_keymap()`. */
export function buf_set_keymap(buf: Buffer, mode: string, lhs: string, rhs: string, opts: Record<string, any> = {}): void { api.bufSetKeymap(checked("integer", "buf", buf), checked("string", "mode", mode), checked("string", "lhs", lhs), checked("string", "rhs", rhs), encode(opts)); }
/** See `:help nvim_buf_set_lines()`. */
export function buf_set_lines(buf: Buffer, start: number, end: number, strict_indexing: boolean, replacement: string[]): void { api.bufSetLines(checked("integer", "buf", buf), checked("integer", "start", start), checked("integer", "end", end), checked("boolean", "strict_indexing", strict_indexing), checked("strings", "replacement", replacement)); }
/** See `:help nvim_buf_set_mark()`. */
export function buf_set_mark(buf: Buffer, name: string, line: number, col: number, opts: Record<string, any> = {}): boolean { return api.bufSetMark(checked("integer", "buf", buf), checked("string", "name", name), checked("integer", "line", line), checked("integer", "col", col), encode(opts)); }
/** See `:help nvim_buf_set_name()`. */
export function buf_set_name(buf: Buffer, name: string): void { api.bufSetName(checked("integer", "buf", buf), checked("string", "name", name)); }
/** See `:help nvim_buf_set_option()`. Neovim has deprecated it. */
export function buf_set_option(buffer: Buffer, name: string, value: any): void { api.bufSetOption(checked("integer", "buffer", buffer), checked("string", "name", name), encode(value)); }
/** See `:help nvim_buf_set_text()`. */
export function buf_set_text(buf: Buffer, start_row: number, start_col: number, end_row: number, end_col: number, replacement: string[]): void { api.bufSetText(checked("integer", "buf", buf), checked("integer", "start_row", start_row), checked("integer", "start_col", start_col), checked("integer", "end_row", end_row), checked("integer", "end_col", end_col), checked("strings", "replacement", replacement)); }
/** See `:help nvim_buf_set_var()`. */
export function buf_set_var(buf: Buffer, name: string, value: any): void { api.bufSetVar(checked("integer", "buf", buf), checked("string", "name", name), encode(value)); }
/** See `:help nvim_buf_set_virtual_text()`. Neovim has deprecated it. */
export function buf_set_virtual_text(buffer: Buffer, src_id: number, line: number, chunks: any[], opts: Record<string, any> = {}): number { return api.bufSetVirtualText(checked("integer", "buffer", buffer), checked("integer", "src_id", src_id), checked("integer", "line", line), encode(chunks), encode(opts)); }
/** See `:help nvim_call_dict_function()`. */
export function call_dict_function(dict: any, fn: string, args: any[]): any { return JSON.parse(api.callDictFunction(encode(dict), checked("string", "fn", fn), encode(args))); }
/** See `:help nvim_call_function()`. */
export function call_function(fn: string, args: any[]): any { return JSON.parse(api.callFunction(checked("string", "fn", fn), encode(args))); }
/** See `:help nvim_chan_send()`. */
export function chan_send(chan: number, data: string): void { api.chanSend(checked("integer", "chan", chan), checked("string", "data", data)); }
/** See `:help nvim_clear_autocmds()`. */
export function clear_autocmds(opts: Record<string, any> = {}): void { api.clearAutocmds(encode(opts)); }
/** See `:help nvim_cmd()`. Needs Neovim 0.8. */
export function cmd(cmd: Record<string, any>, opts: Record<string, any> = {}): string { return api.cmd(encode(cmd), encode(opts)); }
/** See `:help nvim_command()`. */
export function command(cmd: string): void { api.command(checked("string", "cmd", cmd)); }
/** See `:help nvim_command_output()`. Neovim has deprecated it. */
export function command_output(command: string): string { return api.commandOutput(checked("string", "command", command)); }
/** See `:help nvim_create_augroup()`. */
export function create_augroup(name: string, opts: Record<string, any> = {}): number { return api.createAugroup(checked("string", "name", name), encode(opts)); }
/** See `:help nvim_create_autocmd()`. */
export function create_autocmd(event: any, opts: Record<string, any> = {}): number { return api.createAutocmd(encode(event), encode(opts)); }
/** See `:help nvim_create_buf()`. */
export function create_buf(listed: boolean, scratch: boolean): Buffer { return api.createBuf(checked("boolean", "listed", listed), checked("boolean", "scratch", scratch)); }
/** See `:help nvim_create_namespace()`. */
export function create_namespace(name: string): number { return api.createNamespace(checked("string", "name", name)); }
/** See `:help nvim_create_user_command()`. */
export function create_user_command(name: string, cmd: any, opts: Record<string, any> = {}): void { api.createUserCommand(checked("string", "name", name), encode(cmd), encode(opts)); }
/** See `:help nvim_del_augroup_by_id()`. */
export function del_augroup_by_id(id: number): void { api.delAugroupById(checked("integer", "id", id)); }
/** See `:help nvim_del_augroup_by_name()`. */
export function del_augroup_by_name(name: string): void { api.delAugroupByName(checked("string", "name", name)); }
/** See `:help nvim_del_autocmd()`. */
export function del_autocmd(id: number): void { api.delAutocmd(checked("integer", "id", id)); }
/** See `:help nvim_del_current_line()`. */
export function del_current_line(): void { api.delCurrentLine(); }
/** See `:help nvim_del_keymap()`. */
export function del_keymap(mode: string, lhs: string): void { api.delKeymap(checked("string", "mode", mode), checked("string", "lhs", lhs)); }
/** See `:help nvim_del_mark()`. */
export function del_mark(name: string): boolean { return api.delMark(checked("string", "name", name)); }
/** See `:help nvim_del_user_command()`. */
export function del_user_command(name: string): void { api.delUserCommand(checked("string", "name", name)); }
/** See `:help nvim_del_var()`. */
export function del_var(name: string): void { api.delVar(checked("string", "name", name)); }
/** See `:help nvim_echo()`. */
export function echo(chunks: any[], history: boolean, opts: Record<string, any> = {}): any { return JSON.parse(api.echo(encode(chunks), checked("boolean", "history", history), encode(opts))); }
/** See `:help nvim_err_write()`. Neovim has deprecated it. */
export function err_write(str: string): void { api.errWrite(checked("string", "str", str)); }
/** See `:help nvim_err_writeln()`. Neovim has deprecated it. */
export function err_writeln(str: string): void { api.errWriteln(checked("string", "str", str)); }
/** See `:help nvim_eval()`. */
function eval_expr(expr: string): any { return JSON.parse(api.evalExpr(checked("string", "expr", expr))); }
export { eval_expr as eval };
/** See `:help nvim_eval_statusline()`. */
export function eval_statusline(str: string, opts: Record<string, any> = {}): Record<string, any> { return JSON.parse(api.evalStatusline(checked("string", "str", str), encode(opts))); }
/** See `:help nvim_exec()`. Neovim has deprecated it. */
export function exec(src: string, output: boolean): string { return api.exec(checked("string", "src", src), checked("boolean", "output", output)); }
/** See `:help nvim_exec2()`. Needs Neovim 0.9. */
export function exec2(src: string, opts: Record<string, any> = {}): Record<string, any> { return JSON.parse(api.exec2(checked("string", "src", src), encode(opts))); }
/** See `:help nvim_exec_autocmds()`. */
export function exec_autocmds(event: any, opts: Record<string, any> = {}): void { api.execAutocmds(encode(event), encode(opts)); }
/** See `:help nvim_feedkeys()`. */
export function feedkeys(keys: string, mode: string, escape_ks: boolean): void { api.feedkeys(checked("string", "keys", keys), checked("string", "mode", mode), checked("boolean", "escape_ks", escape_ks)); }
/** See `:help nvim_get_all_options_info()`. */
export function get_all_options_info(): Record<string, any> { return JSON.parse(api.getAllOptionsInfo()); }
/** See `:help nvim_get_autocmds()`. */
export function get_autocmds(opts: Record<string, any> = {}): any[] { return JSON.parse(api.getAutocmds(encode(opts))); }
/** See `:help nvim_get_chan_info()`. */
export function get_chan_info(chan: number): Record<string, any> { return JSON.parse(api.getChanInfo(checked("integer", "chan", chan))); }
/** See `:help nvim_get_color_by_name()`. */
export function get_color_by_name(name: string): number { return api.getColorByName(checked("string", "name", name)); }
/** See `:help nvim_get_color_map()`. */
export function get_color_map(): Record<string, any> { return JSON.parse(api.getColorMap()); }
/** See `:help nvim_get_commands()`. */
export function get_commands(opts: Record<string, any> = {}): Record<string, any> { return JSON.parse(api.getCommands(encode(opts))); }
/** See `:help nvim_get_context()`. */
export function get_context(opts: Record<string, any> = {}): Record<string, any> { return JSON.parse(api.getContext(encode(opts))); }
/** See `:help nvim_get_current_buf()`. */
export function get_current_buf(): Buffer { return api.getCurrentBuf(); }
/** See `:help nvim_get_current_line()`. */
export function get_current_line(): string { return api.getCurrentLine(); }
/** See `:help nvim_get_current_tabpage()`. */
export function get_current_tabpage(): Tabpage { return api.getCurrentTabpage(); }
/** See `:help nvim_get_current_win()`. */
export function get_current_win(): Window { return api.getCurrentWin(); }
/** See `:help nvim_get_hl()`. Needs Neovim 0.9. */
export function get_hl(ns_id: number, opts: Record<string, any> = {}): Record<string, any> { return JSON.parse(api.getHl(checked("integer", "ns_id", ns_id), encode(opts))); }
/** See `:help nvim_get_hl_by_id()`. Neovim has deprecated it. */
export function get_hl_by_id(hl_id: number, rgb: boolean): Record<string, any> { return JSON.parse(api.getHlById(checked("integer", "hl_id", hl_id), checked("boolean", "rgb", rgb))); }
/** See `:help nvim_get_hl_by_name()`. Neovim has deprecated it. */
export function get_hl_by_name(name: string, rgb: boolean): Record<string, any> { return JSON.parse(api.getHlByName(checked("string", "name", name), checked("boolean", "rgb", rgb))); }
/** See `:help nvim_get_hl_id_by_name()`. */
export function get_hl_id_by_name(name: string): number { return api.getHlIdByName(checked("string", "name", name)); }
/** See `:help nvim_get_hl_ns()`. Needs Neovim 0.10. */
export function get_hl_ns(opts: Record<string, any> = {}): number { return api.getHlNs(encode(opts)); }
/** See `:help nvim_get_keymap()`. */
export function get_keymap(mode: string): any[] { return JSON.parse(api.getKeymap(checked("string", "mode", mode))); }
/** See `:help nvim_get_mark()`. */
export function get_mark(name: string, opts: Record<string, any> = {}): any[] { return JSON.parse(api.getMark(checked("string", "name", name), encode(opts))); }
/** See `:help nvim_get_mode()`. */
export function get_mode(): Record<string, any> { return JSON.parse(api.getMode()); }
/** See `:help nvim_get_namespaces()`. */
export function get_namespaces(): Record<string, any> { return JSON.parse(api.getNamespaces()); }
/** See `:help nvim_get_option()`. Neovim has deprecated it. */
export function get_option(name: string): any { return JSON.parse(api.getOption(checked("string", "name", name))); }
/** See `:help nvim_get_option_info()`. Neovim has deprecated it. */
export function get_option_info(name: string): Record<string, any> { return JSON.parse(api.getOptionInfo(checked("string", "name", name))); }
/** See `:help nvim_get_option_info2()`. Needs Neovim 0.9. */
export function get_option_info2(name: string, opts: Record<string, any> = {}): Record<string, any> { return JSON.parse(api.getOptionInfo2(checked("string", "name", name), encode(opts))); }
/** See `:help nvim_get_option_value()`. */
export function get_option_value(name: string, opts: Record<string, any> = {}): any { return JSON.parse(api.getOptionValue(checked("string", "name", name), encode(opts))); }
/** See `:help nvim_get_proc()`. */
export function get_proc(pid: number): any { return JSON.parse(api.getProc(checked("integer", "pid", pid))); }
/** See `:help nvim_get_proc_children()`. */
export function get_proc_children(pid: number): any[] { return JSON.parse(api.getProcChildren(checked("integer", "pid", pid))); }
/** See `:help nvim_get_runtime_file()`. */
export function get_runtime_file(name: string, all: boolean): string[] { return api.getRuntimeFile(checked("string", "name", name), checked("boolean", "all", all)); }
/** See `:help nvim_get_var()`. */
export function get_var(name: string): any { return JSON.parse(api.getVar(checked("string", "name", name))); }
/** See `:help nvim_get_vvar()`. */
export function get_vvar(name: string): any { return JSON.parse(api.getVvar(checked("string", "name", name))); }
/** See `:help nvim_input()`. */
export function input(keys: string): number { return api.input(checked("string", "keys", keys)); }
/** See `:help nvim_input_mouse()`. */
export function input_mouse(button: string, action: string, modifier: string, grid: number, row: number, col: number): void { api.inputMouse(checked("string", "button", button), checked("string", "action", action), checked("string", "modifier", modifier), checked("integer", "grid", grid), checked("integer", "row", row), checked("integer", "col", col)); }
/** See `:help nvim_list_bufs()`. */
export function list_bufs(): Buffer[] { return api.listBufs(); }
/** See `:help nvim_list_chans()`. */
export function list_chans(): any[] { return JSON.parse(api.listChans()); }
/** See `:help nvim_list_runtime_paths()`. */
export function list_runtime_paths(): string[] { return api.listRuntimePaths(); }
/** See `:help nvim_list_tabpages()`. */
export function list_tabpages(): Tabpage[] { return api.listTabpages(); }
/** See `:help nvim_list_uis()`. */
export function list_uis(): any[] { return JSON.parse(api.listUis()); }
/** See `:help nvim_list_wins()`. */
export function list_wins(): Window[] { return api.listWins(); }
/** See `:help nvim_load_context()`. */
export function load_context(dict: Record<string, any> = {}): any { return JSON.parse(api.loadContext(encode(dict))); }
/** See `:help nvim_notify()`. Neovim has deprecated it. */
export function notify(msg: string, log_level: number, opts: Record<string, any> = {}): any { return JSON.parse(api.notify(checked("string", "msg", msg), checked("integer", "log_level", log_level), encode(opts))); }
/** See `:help nvim_open_tabpage()`. Needs Neovim 0.12. */
export function open_tabpage(buf: Buffer, enter: boolean, config: Record<string, any> = {}): Tabpage { return api.openTabpage(checked("integer", "buf", buf), checked("boolean", "enter", enter), encode(config)); }
/** See `:help nvim_open_term()`. */
export function open_term(buf: Buffer, opts: Record<string, any> = {}): number { return api.openTerm(checked("integer", "buf", buf), encode(opts)); }
/** See `:help nvim_open_win()`. */
export function open_win(buf: Buffer, enter: boolean, config: Record<string, any> = {}): Window { return api.openWin(checked("integer", "buf", buf), checked("boolean", "enter", enter), encode(config)); }
/** See `:help nvim_out_write()`. Neovim has deprecated it. */
export function out_write(str: string): void { api.outWrite(checked("string", "str", str)); }
/** See `:help nvim_parse_cmd()`. Needs Neovim 0.8. */
export function parse_cmd(str: string, opts: Record<string, any> = {}): Record<string, any> { return JSON.parse(api.parseCmd(checked("string", "str", str), encode(opts))); }
/** See `:help nvim_parse_expression()`. */
export function parse_expression(expr: string, flags: string, hl: boolean): Record<string, any> { return JSON.parse(api.parseExpression(checked("string", "expr", expr), checked("string", "flags", flags), checked("boolean", "hl", hl))); }
/** See `:help nvim_paste()`. */
export function paste(data: string, crlf: boolean, phase: number): boolean { return api.paste(checked("string", "data", data), checked("boolean", "crlf", crlf), checked("integer", "phase", phase)); }
/** See `:help nvim_put()`. */
export function put(lines: string[], type: string, after: boolean, follow: boolean): void { api.put(checked("strings", "lines", lines), checked("string", "type", type), checked("boolean", "after", after), checked("boolean", "follow", follow)); }
/** See `:help nvim_replace_termcodes()`. */
export function replace_termcodes(str: string, from_part: boolean, do_lt: boolean, special: boolean): string { return api.replaceTermcodes(checked("string", "str", str), checked("boolean", "from_part", from_part), checked("boolean", "do_lt", do_lt), checked("boolean", "special", special)); }
/** See `:help nvim_select_popupmenu_item()`. */
export function select_popupmenu_item(item: number, insert: boolean, finish: boolean, opts: Record<string, any> = {}): void { api.selectPopupmenuItem(checked("integer", "item", item), checked("boolean", "insert", insert), checked("boolean", "finish", finish), encode(opts)); }
/** See `:help nvim_set_current_buf()`. */
export function set_current_buf(buf: Buffer): void { api.setCurrentBuf(checked("integer", "buf", buf)); }
/** See `:help nvim_set_current_dir()`. */
export function set_current_dir(dir: string): void { api.setCurrentDir(checked("string", "dir", dir)); }
/** See `:help nvim_set_current_line()`. */
export function set_current_line(line: string): void { api.setCurrentLine(checked("string", "line", line)); }
/** See `:help nvim_set_current_tabpage()`. */
export function set_current_tabpage(tabpage: Tabpage): void { api.setCurrentTabpage(checked("integer", "tabpage", tabpage)); }
/** See `:help nvim_set_current_win()`. */
export function set_current_win(win: Window): void { api.setCurrentWin(checked("integer", "win", win)); }
/** See `:help nvim_set_decoration_provider()`. */
export function set_decoration_provider(ns_id: number, opts: Record<string, any> = {}): void { api.setDecorationProvider(checked("integer", "ns_id", ns_id), encode(opts)); }
/** See `:help nvim_set_hl()`. */
export function set_hl(ns_id: number, name: string, val: Record<string, any> = {}): void { api.setHl(checked("integer", "ns_id", ns_id), checked("string", "name", name), encode(val)); }
/** See `:help nvim_set_hl_ns()`. Needs Neovim 0.8. */
export function set_hl_ns(ns_id: number): void { api.setHlNs(checked("integer", "ns_id", ns_id)); }
/** See `:help nvim_set_hl_ns_fast()`. Needs Neovim 0.8. */
export function set_hl_ns_fast(ns_id: number): void { api.setHlNsFast(checked("integer", "ns_id", ns_id)); }
/** See `:help nvim_set_keymap()`. */
export function set_keymap(mode: string, lhs: string, rhs: string, opts: Record<string, any> = {}): void { api.setKeymap(checked("string", "mode", mode), checked("string", "lhs", lhs), checked("string", "rhs", rhs), encode(opts)); }
/** See `:help nvim_set_option()`. Neovim has deprecated it. */
export function set_option(name: string, value: any): void { api.setOption(checked("string", "name", name), encode(value)); }
/** See `:help nvim_set_option_value()`. */
export function set_option_value(name: string, value: any, opts: Record<string, any> = {}): void { api.setOptionValue(checked("string", "name", name), encode(value), encode(opts)); }
/** See `:help nvim_set_var()`. */
export function set_var(name: string, value: any): void { api.setVar(checked("string", "name", name), encode(value)); }
/** See `:help nvim_set_vvar()`. */
export function set_vvar(name: string, value: any): void { api.setVvar(checked("string", "name", name), encode(value)); }
/** See `:help nvim_strwidth()`. */
export function strwidth(text: string): number { return api.strwidth(checked("string", "text", text)); }
/** See `:help nvim_tabpage_del_var()`. */
export function tabpage_del_var(tabpage: Tabpage, name: string): void { api.tabpageDelVar(checked("integer", "tabpage", tabpage), checked("string", "name", name)); }
/** See `:help nvim_tabpage_get_number()`. */
export function tabpage_get_number(tabpage: Tabpage): number { return api.tabpageGetNumber(checked("integer", "tabpage", tabpage)); }
/** See `:help nvim_tabpage_get_var()`. */
export function tabpage_get_var(tabpage: Tabpage, name: string): any { return JSON.parse(api.tabpageGetVar(checked("integer", "tabpage", tabpage), checked("string", "name", name))); }
/** See `:help nvim_tabpage_get_win()`. */
export function tabpage_get_win(tabpage: Tabpage): Window { return api.tabpageGetWin(checked("integer", "tabpage", tabpage)); }
/** See `:help nvim_tabpage_is_valid()`. */
export function tabpage_is_valid(tabpage: Tabpage): boolean { return api.tabpageIsValid(checked("integer", "tabpage", tabpage)); }
/** See `:help nvim_tabpage_list_wins()`. */
export function tabpage_list_wins(tabpage: Tabpage): Window[] { return api.tabpageListWins(checked("integer", "tabpage", tabpage)); }
/** See `:help nvim_tabpage_set_var()`. */
export function tabpage_set_var(tabpage: Tabpage, name: string, value: any): void { api.tabpageSetVar(checked("integer", "tabpage", tabpage), checked("string", "name", name), encode(value)); }
/** See `:help nvim_tabpage_set_win()`. Needs Neovim 0.10. */
export function tabpage_set_win(tabpage: Tabpage, win: Window): void { api.tabpageSetWin(checked("integer", "tabpage", tabpage), checked("integer", "win", win)); }
/** See `:help nvim_ui_send()`. Needs Neovim 0.12. */
export function ui_send(content: string): void { api.uiSend(checked("string", "content", content)); }
/** See `:help nvim_win_call()`. */
export function win_call(win: Window, fun: Callback): any { return JSON.parse(api.winCall(checked("integer", "win", win), encode(fun))); }
/** See `:help nvim_win_close()`. */
export function win_close(win: Window, force: boolean): void { api.winClose(checked("integer", "win", win), checked("boolean", "force", force)); }
/** See `:help nvim_win_del_var()`. */
export function win_del_var(win: Window, name: string): void { api.winDelVar(checked("integer", "win", win), checked("string", "name", name)); }
/** See `:help nvim_win_get_buf()`. */
export function win_get_buf(win: Window): Buffer { return api.winGetBuf(checked("integer", "win", win)); }
/** See `:help nvim_win_get_config()`. */
export function win_get_config(win: Window): Record<string, any> { return JSON.parse(api.winGetConfig(checked("integer", "win", win))); }
/** See `:help nvim_win_get_cursor()`. */
export function win_get_cursor(win: Window): [number, number] { return api.winGetCursor(checked("integer", "win", win)); }
/** See `:help nvim_win_get_height()`. */
export function win_get_height(win: Window): number { return api.winGetHeight(checked("integer", "win", win)); }
/** See `:help nvim_win_get_number()`. */
export function win_get_number(win: Window): number { return api.winGetNumber(checked("integer", "win", win)); }
/** See `:help nvim_win_get_option()`. Neovim has deprecated it. */
export function win_get_option(window: Window, name: string): any { return JSON.parse(api.winGetOption(checked("integer", "window", window), checked("string", "name", name))); }
/** See `:help nvim_win_get_position()`. */
export function win_get_position(win: Window): [number, number] { return api.winGetPosition(checked("integer", "win", win)); }
/** See `:help nvim_win_get_tabpage()`. */
export function win_get_tabpage(win: Window): Tabpage { return api.winGetTabpage(checked("integer", "win", win)); }
/** See `:help nvim_win_get_var()`. */
export function win_get_var(win: Window, name: string): any { return JSON.parse(api.winGetVar(checked("integer", "win", win), checked("string", "name", name))); }
/** See `:help nvim_win_get_width()`. */
export function win_get_width(win: Window): number { return api.winGetWidth(checked("integer", "win", win)); }
/** See `:help nvim_win_hide()`. */
export function win_hide(win: Window): void { api.winHide(checked("integer", "win", win)); }
/** See `:help nvim_win_is_valid()`. */
export function win_is_valid(win: Window): boolean { return api.winIsValid(checked("integer", "win", win)); }
/** See `:help nvim_win_set_buf()`. */
export function win_set_buf(win: Window, buf: Buffer): void { api.winSetBuf(checked("integer", "win", win), checked("integer", "buf", buf)); }
/** See `:help nvim_win_set_config()`. */
export function win_set_config(win: Window, config: Record<string, any> = {}): void { api.winSetConfig(checked("integer", "win", win), encode(config)); }
/** See `:help nvim_win_set_cursor()`. */
export function win_set_cursor(win: Window, pos: [number, number]): void { api.winSetCursor(checked("integer", "win", win), checked("pair", "pos", pos)); }
/** See `:help nvim_win_set_height()`. */
export function win_set_height(win: Window, height: number): void { api.winSetHeight(checked("integer", "win", win), checked("integer", "height", height)); }
/** See `:help nvim_win_set_hl_ns()`. Needs Neovim 0.8. */
export function win_set_hl_ns(win: Window, ns_id: number): void { api.winSetHlNs(checked("integer", "win", win), checked("integer", "ns_id", ns_id)); }
/** See `:help nvim_win_set_option()`. Neovim has deprecated it. */
export function win_set_option(window: Window, name: string, value: any): void { api.winSetOption(checked("integer", "window", window), checked("string", "name", name), encode(value)); }
/** See `:help nvim_win_set_var()`. */
export function win_set_var(win: Window, name: string, value: any): void { api.winSetVar(checked("integer", "win", win), checked("string", "name", name), encode(value)); }
/** See `:help nvim_win_set_width()`. */
export function win_set_width(win: Window, width: number): void { api.winSetWidth(checked("integer", "win", win), checked("integer", "width", width)); }
/** See `:help nvim_win_text_height()`. Needs Neovim 0.10. */
export function win_text_height(win: Window, opts: Record<string, any> = {}): Record<string, any> { return JSON.parse(api.winTextHeight(checked("integer", "win", win), encode(opts))); }
