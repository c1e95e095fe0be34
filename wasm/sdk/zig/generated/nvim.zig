// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.
const encode = @import("../encode.zig");
const import = @import("../host.zig").import;
const sdk = @import("../wasm_nvim.zig");
const wire = @import("../wire.zig");

pub const Buffer = i64;
pub const Window = i64;
pub const Tabpage = i64;

/// See `:help nvim_buf_add_highlight()`. Neovim has deprecated it.
pub fn buf_add_highlight(buffer: Buffer, ns_id: i64, hl_group: []const u8, line: i64, col_start: i64, col_end: i64) sdk.Pending(i64) {
    return .init(host.nvim_buf_add_highlight(wire.sendJson(.{ buffer, ns_id, hl_group, line, col_start, col_end })));
}
/// Like `buf_add_highlight`, but waits for the editor and gives a failure as an error.
pub fn try_buf_add_highlight(buffer: Buffer, ns_id: i64, hl_group: []const u8, line: i64, col_start: i64, col_end: i64) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_buf_add_highlight", buffer, ns_id, hl_group, line, col_start, col_end });
}

/// See `:help nvim_buf_attach()`.
pub fn buf_attach(buf: Buffer, send_buffer: bool, opts: anytype) sdk.Pending(bool) {
    return .init(host.nvim_buf_attach(wire.sendJson(.{ buf, send_buffer, encode.dict(opts) })));
}
/// Like `buf_attach`, but waits for the editor and gives a failure as an error.
pub fn try_buf_attach(buf: Buffer, send_buffer: bool, opts: anytype) sdk.Error!bool {
    return wire.attempt(bool, .{ "nvim_buf_attach", buf, send_buffer, encode.dict(opts) });
}

/// See `:help nvim_buf_call()`.
pub fn buf_call(buf: Buffer, fun: sdk.Ref) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_buf_call(wire.sendJson(.{ buf, fun })));
}
/// Like `buf_call`, but waits for the editor and gives a failure as an error.
pub fn try_buf_call(buf: Buffer, fun: sdk.Ref) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_buf_call", buf, fun });
}

/// See `:help nvim_buf_clear_highlight()`. Neovim has deprecated it.
pub fn buf_clear_highlight(buffer: Buffer, ns_id: i64, line_start: i64, line_end: i64) void {
    host.nvim_buf_clear_highlight(wire.sendJson(.{ buffer, ns_id, line_start, line_end }));
}
/// Like `buf_clear_highlight`, but waits for the editor and gives a failure as an error.
pub fn try_buf_clear_highlight(buffer: Buffer, ns_id: i64, line_start: i64, line_end: i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_clear_highlight", buffer, ns_id, line_start, line_end });
}

/// See `:help nvim_buf_clear_namespace()`.
pub fn buf_clear_namespace(buf: Buffer, ns_id: i64, line_start: i64, line_end: i64) void {
    host.nvim_buf_clear_namespace(wire.sendJson(.{ buf, ns_id, line_start, line_end }));
}
/// Like `buf_clear_namespace`, but waits for the editor and gives a failure as an error.
pub fn try_buf_clear_namespace(buf: Buffer, ns_id: i64, line_start: i64, line_end: i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_clear_namespace", buf, ns_id, line_start, line_end });
}

/// See `:help nvim_buf_create_user_command()`.
pub fn buf_create_user_command(buf: Buffer, name: []const u8, cmd_: anytype, opts: anytype) void {
    host.nvim_buf_create_user_command(wire.sendJson(.{ buf, name, cmd_, encode.dict(opts) }));
}
/// Like `buf_create_user_command`, but waits for the editor and gives a failure as an error.
pub fn try_buf_create_user_command(buf: Buffer, name: []const u8, cmd_: anytype, opts: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_create_user_command", buf, name, cmd_, encode.dict(opts) });
}

/// See `:help nvim_buf_del_extmark()`.
pub fn buf_del_extmark(buf: Buffer, ns_id: i64, id: i64) sdk.Pending(bool) {
    return .init(host.nvim_buf_del_extmark(wire.sendJson(.{ buf, ns_id, id })));
}
/// Like `buf_del_extmark`, but waits for the editor and gives a failure as an error.
pub fn try_buf_del_extmark(buf: Buffer, ns_id: i64, id: i64) sdk.Error!bool {
    return wire.attempt(bool, .{ "nvim_buf_del_extmark", buf, ns_id, id });
}

/// See `:help nvim_buf_del_keymap()`.
pub fn buf_del_keymap(buf: Buffer, mode: []const u8, lhs: []const u8) void {
    host.nvim_buf_del_keymap(wire.sendJson(.{ buf, mode, lhs }));
}
/// Like `buf_del_keymap`, but waits for the editor and gives a failure as an error.
pub fn try_buf_del_keymap(buf: Buffer, mode: []const u8, lhs: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_del_keymap", buf, mode, lhs });
}

/// See `:help nvim_buf_del_mark()`.
pub fn buf_del_mark(buf: Buffer, name: []const u8) sdk.Pending(bool) {
    return .init(host.nvim_buf_del_mark(wire.sendJson(.{ buf, name })));
}
/// Like `buf_del_mark`, but waits for the editor and gives a failure as an error.
pub fn try_buf_del_mark(buf: Buffer, name: []const u8) sdk.Error!bool {
    return wire.attempt(bool, .{ "nvim_buf_del_mark", buf, name });
}

/// See `:help nvim_buf_del_user_command()`.
pub fn buf_del_user_command(buf: Buffer, name: []const u8) void {
    host.nvim_buf_del_user_command(wire.sendJson(.{ buf, name }));
}
/// Like `buf_del_user_command`, but waits for the editor and gives a failure as an error.
pub fn try_buf_del_user_command(buf: Buffer, name: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_del_user_command", buf, name });
}

/// See `:help nvim_buf_del_var()`.
pub fn buf_del_var(buf: Buffer, name: []const u8) void {
    host.nvim_buf_del_var(wire.sendJson(.{ buf, name }));
}
/// Like `buf_del_var`, but waits for the editor and gives a failure as an error.
pub fn try_buf_del_var(buf: Buffer, name: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_del_var", buf, name });
}

/// See `:help nvim_buf_delete()`.
pub fn buf_delete(buf: Buffer, opts: anytype) void {
    host.nvim_buf_delete(wire.sendJson(.{ buf, encode.dict(opts) }));
}
/// Like `buf_delete`, but waits for the editor and gives a failure as an error.
pub fn try_buf_delete(buf: Buffer, opts: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_delete", buf, encode.dict(opts) });
}

/// See `:help nvim_buf_get_changedtick()`.
pub fn buf_get_changedtick(buf: Buffer) i64 {
    return wire.expect(i64, host.nvim_buf_get_changedtick(wire.sendJson(.{buf})));
}
/// Like `buf_get_changedtick`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_changedtick(buf: Buffer) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_buf_get_changedtick", buf });
}

/// See `:help nvim_buf_get_commands()`.
pub fn buf_get_commands(buf: Buffer, opts: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_buf_get_commands(wire.sendJson(.{ buf, encode.dict(opts) })));
}
/// Like `buf_get_commands`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_commands(buf: Buffer, opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_buf_get_commands", buf, encode.dict(opts) });
}

/// See `:help nvim_buf_get_extmark_by_id()`.
pub fn buf_get_extmark_by_id(buf: Buffer, ns_id: i64, id: i64, opts: anytype) []const sdk.Value {
    return wire.expect([]const sdk.Value, host.nvim_buf_get_extmark_by_id(wire.sendJson(.{ buf, ns_id, id, encode.dict(opts) })));
}
/// Like `buf_get_extmark_by_id`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_extmark_by_id(buf: Buffer, ns_id: i64, id: i64, opts: anytype) sdk.Error![]const sdk.Value {
    return wire.attempt([]const sdk.Value, .{ "nvim_buf_get_extmark_by_id", buf, ns_id, id, encode.dict(opts) });
}

/// See `:help nvim_buf_get_extmarks()`.
pub fn buf_get_extmarks(buf: Buffer, ns_id: i64, start: anytype, end: anytype, opts: anytype) []const sdk.Value {
    return wire.expect([]const sdk.Value, host.nvim_buf_get_extmarks(wire.sendJson(.{ buf, ns_id, start, end, encode.dict(opts) })));
}
/// Like `buf_get_extmarks`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_extmarks(buf: Buffer, ns_id: i64, start: anytype, end: anytype, opts: anytype) sdk.Error![]const sdk.Value {
    return wire.attempt([]const sdk.Value, .{ "nvim_buf_get_extmarks", buf, ns_id, start, end, encode.dict(opts) });
}

/// See `:help nvim_buf_get_keymap()`.
pub fn buf_get_keymap(buf: Buffer, mode: []const u8) []const sdk.Value {
    return wire.expect([]const sdk.Value, host.nvim_buf_get_keymap(wire.sendJson(.{ buf, mode })));
}
/// Like `buf_get_keymap`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_keymap(buf: Buffer, mode: []const u8) sdk.Error![]const sdk.Value {
    return wire.attempt([]const sdk.Value, .{ "nvim_buf_get_keymap", buf, mode });
}

/// See `:help nvim_buf_get_lines()`.
pub fn buf_get_lines(buf: Buffer, start: i64, end: i64, strict_indexing: bool) []const []const u8 {
    return wire.expect([]const []const u8, host.nvim_buf_get_lines(wire.sendJson(.{ buf, start, end, strict_indexing })));
}
/// Like `buf_get_lines`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_lines(buf: Buffer, start: i64, end: i64, strict_indexing: bool) sdk.Error![]const []const u8 {
    return wire.attempt([]const []const u8, .{ "nvim_buf_get_lines", buf, start, end, strict_indexing });
}

/// See `:help nvim_buf_get_mark()`.
pub fn buf_get_mark(buf: Buffer, name: []const u8) [2]i64 {
    return wire.expect([2]i64, host.nvim_buf_get_mark(wire.sendJson(.{ buf, name })));
}
/// Like `buf_get_mark`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_mark(buf: Buffer, name: []const u8) sdk.Error![2]i64 {
    return wire.attempt([2]i64, .{ "nvim_buf_get_mark", buf, name });
}

/// See `:help nvim_buf_get_name()`.
pub fn buf_get_name(buf: Buffer) []const u8 {
    return wire.expect([]const u8, host.nvim_buf_get_name(wire.sendJson(.{buf})));
}
/// Like `buf_get_name`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_name(buf: Buffer) sdk.Error![]const u8 {
    return wire.attempt([]const u8, .{ "nvim_buf_get_name", buf });
}

/// See `:help nvim_buf_get_number()`. Neovim has deprecated it.
pub fn buf_get_number(buffer: Buffer) i64 {
    return wire.expect(i64, host.nvim_buf_get_number(wire.sendJson(.{buffer})));
}
/// Like `buf_get_number`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_number(buffer: Buffer) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_buf_get_number", buffer });
}

/// See `:help nvim_buf_get_offset()`.
pub fn buf_get_offset(buf: Buffer, index: i64) i64 {
    return wire.expect(i64, host.nvim_buf_get_offset(wire.sendJson(.{ buf, index })));
}
/// Like `buf_get_offset`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_offset(buf: Buffer, index: i64) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_buf_get_offset", buf, index });
}

/// See `:help nvim_buf_get_option()`. Neovim has deprecated it.
pub fn buf_get_option(buffer: Buffer, name: []const u8) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_buf_get_option(wire.sendJson(.{ buffer, name })));
}
/// Like `buf_get_option`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_option(buffer: Buffer, name: []const u8) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_buf_get_option", buffer, name });
}

/// See `:help nvim_buf_get_text()`.
pub fn buf_get_text(buf: Buffer, start_row: i64, start_col: i64, end_row: i64, end_col: i64, opts: anytype) []const []const u8 {
    return wire.expect([]const []const u8, host.nvim_buf_get_text(wire.sendJson(.{ buf, start_row, start_col, end_row, end_col, encode.dict(opts) })));
}
/// Like `buf_get_text`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_text(buf: Buffer, start_row: i64, start_col: i64, end_row: i64, end_col: i64, opts: anytype) sdk.Error![]const []const u8 {
    return wire.attempt([]const []const u8, .{ "nvim_buf_get_text", buf, start_row, start_col, end_row, end_col, encode.dict(opts) });
}

/// See `:help nvim_buf_get_var()`.
pub fn buf_get_var(buf: Buffer, name: []const u8) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_buf_get_var(wire.sendJson(.{ buf, name })));
}
/// Like `buf_get_var`, but waits for the editor and gives a failure as an error.
pub fn try_buf_get_var(buf: Buffer, name: []const u8) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_buf_get_var", buf, name });
}

/// See `:help nvim_buf_is_loaded()`.
pub fn buf_is_loaded(buf: Buffer) bool {
    return wire.expect(bool, host.nvim_buf_is_loaded(wire.sendJson(.{buf})));
}
/// Like `buf_is_loaded`, but waits for the editor and gives a failure as an error.
pub fn try_buf_is_loaded(buf: Buffer) sdk.Error!bool {
    return wire.attempt(bool, .{ "nvim_buf_is_loaded", buf });
}

/// See `:help nvim_buf_is_valid()`.
pub fn buf_is_valid(buf: Buffer) bool {
    return wire.expect(bool, host.nvim_buf_is_valid(wire.sendJson(.{buf})));
}
/// Like `buf_is_valid`, but waits for the editor and gives a failure as an error.
pub fn try_buf_is_valid(buf: Buffer) sdk.Error!bool {
    return wire.attempt(bool, .{ "nvim_buf_is_valid", buf });
}

/// See `:help nvim_buf_line_count()`.
pub fn buf_line_count(buf: Buffer) i64 {
    return wire.expect(i64, host.nvim_buf_line_count(wire.sendJson(.{buf})));
}
/// Like `buf_line_count`, but waits for the editor and gives a failure as an error.
pub fn try_buf_line_count(buf: Buffer) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_buf_line_count", buf });
}

/// See `:help nvim_buf_set_extmark()`.
pub fn buf_set_extmark(buf: Buffer, ns_id: i64, line: i64, col: i64, opts: anytype) sdk.Pending(i64) {
    return .init(host.nvim_buf_set_extmark(wire.sendJson(.{ buf, ns_id, line, col, encode.dict(opts) })));
}
/// Like `buf_set_extmark`, but waits for the editor and gives a failure as an error.
pub fn try_buf_set_extmark(buf: Buffer, ns_id: i64, line: i64, col: i64, opts: anytype) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_buf_set_extmark", buf, ns_id, line, col, encode.dict(opts) });
}

/// See `:help nvim_buf_set_keymap()`.
pub fn buf_set_keymap(buf: Buffer, mode: []const u8, lhs: []const u8, rhs: []const u8, opts: anytype) void {
    host.nvim_buf_set_keymap(wire.sendJson(.{ buf, mode, lhs, rhs, encode.dict(opts) }));
}
/// Like `buf_set_keymap`, but waits for the editor and gives a failure as an error.
pub fn try_buf_set_keymap(buf: Buffer, mode: []const u8, lhs: []const u8, rhs: []const u8, opts: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_set_keymap", buf, mode, lhs, rhs, encode.dict(opts) });
}

/// See `:help nvim_buf_set_lines()`.
pub fn buf_set_lines(buf: Buffer, start: i64, end: i64, strict_indexing: bool, replacement: []const []const u8) void {
    host.nvim_buf_set_lines(wire.sendJson(.{ buf, start, end, strict_indexing, replacement }));
}
/// Like `buf_set_lines`, but waits for the editor and gives a failure as an error.
pub fn try_buf_set_lines(buf: Buffer, start: i64, end: i64, strict_indexing: bool, replacement: []const []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_set_lines", buf, start, end, strict_indexing, replacement });
}

/// See `:help nvim_buf_set_mark()`.
pub fn buf_set_mark(buf: Buffer, name: []const u8, line: i64, col: i64, opts: anytype) sdk.Pending(bool) {
    return .init(host.nvim_buf_set_mark(wire.sendJson(.{ buf, name, line, col, encode.dict(opts) })));
}
/// Like `buf_set_mark`, but waits for the editor and gives a failure as an error.
pub fn try_buf_set_mark(buf: Buffer, name: []const u8, line: i64, col: i64, opts: anytype) sdk.Error!bool {
    return wire.attempt(bool, .{ "nvim_buf_set_mark", buf, name, line, col, encode.dict(opts) });
}

/// See `:help nvim_buf_set_name()`.
pub fn buf_set_name(buf: Buffer, name: []const u8) void {
    host.nvim_buf_set_name(wire.sendJson(.{ buf, name }));
}
/// Like `buf_set_name`, but waits for the editor and gives a failure as an error.
pub fn try_buf_set_name(buf: Buffer, name: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_set_name", buf, name });
}

/// See `:help nvim_buf_set_option()`. Neovim has deprecated it.
pub fn buf_set_option(buffer: Buffer, name: []const u8, value: anytype) void {
    host.nvim_buf_set_option(wire.sendJson(.{ buffer, name, value }));
}
/// Like `buf_set_option`, but waits for the editor and gives a failure as an error.
pub fn try_buf_set_option(buffer: Buffer, name: []const u8, value: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_set_option", buffer, name, value });
}

/// See `:help nvim_buf_set_text()`.
pub fn buf_set_text(buf: Buffer, start_row: i64, start_col: i64, end_row: i64, end_col: i64, replacement: []const []const u8) void {
    host.nvim_buf_set_text(wire.sendJson(.{ buf, start_row, start_col, end_row, end_col, replacement }));
}
/// Like `buf_set_text`, but waits for the editor and gives a failure as an error.
pub fn try_buf_set_text(buf: Buffer, start_row: i64, start_col: i64, end_row: i64, end_col: i64, replacement: []const []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_set_text", buf, start_row, start_col, end_row, end_col, replacement });
}

/// See `:help nvim_buf_set_var()`.
pub fn buf_set_var(buf: Buffer, name: []const u8, value: anytype) void {
    host.nvim_buf_set_var(wire.sendJson(.{ buf, name, value }));
}
/// Like `buf_set_var`, but waits for the editor and gives a failure as an error.
pub fn try_buf_set_var(buf: Buffer, name: []const u8, value: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_buf_set_var", buf, name, value });
}

/// See `:help nvim_buf_set_virtual_text()`. Neovim has deprecated it.
pub fn buf_set_virtual_text(buffer: Buffer, src_id: i64, line: i64, chunks: anytype, opts: anytype) sdk.Pending(i64) {
    return .init(host.nvim_buf_set_virtual_text(wire.sendJson(.{ buffer, src_id, line, chunks, encode.dict(opts) })));
}
/// Like `buf_set_virtual_text`, but waits for the editor and gives a failure as an error.
pub fn try_buf_set_virtual_text(buffer: Buffer, src_id: i64, line: i64, chunks: anytype, opts: anytype) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_buf_set_virtual_text", buffer, src_id, line, chunks, encode.dict(opts) });
}

/// See `:help nvim_call_dict_function()`.
pub fn call_dict_function(dict: anytype, fn_: []const u8, args: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_call_dict_function(wire.sendJson(.{ dict, fn_, args })));
}
/// Like `call_dict_function`, but waits for the editor and gives a failure as an error.
pub fn try_call_dict_function(dict: anytype, fn_: []const u8, args: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_call_dict_function", dict, fn_, args });
}

/// See `:help nvim_call_function()`.
pub fn call_function(fn_: []const u8, args: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_call_function(wire.sendJson(.{ fn_, args })));
}
/// Like `call_function`, but waits for the editor and gives a failure as an error.
pub fn try_call_function(fn_: []const u8, args: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_call_function", fn_, args });
}

/// See `:help nvim_chan_send()`.
pub fn chan_send(chan: i64, data: []const u8) void {
    host.nvim_chan_send(wire.sendJson(.{ chan, data }));
}
/// Like `chan_send`, but waits for the editor and gives a failure as an error.
pub fn try_chan_send(chan: i64, data: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_chan_send", chan, data });
}

/// See `:help nvim_clear_autocmds()`.
pub fn clear_autocmds(opts: anytype) void {
    host.nvim_clear_autocmds(wire.sendJson(.{encode.dict(opts)}));
}
/// Like `clear_autocmds`, but waits for the editor and gives a failure as an error.
pub fn try_clear_autocmds(opts: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_clear_autocmds", encode.dict(opts) });
}

/// See `:help nvim_cmd()`. Needs Neovim 0.8.
pub fn cmd(cmd_: anytype, opts: anytype) []const u8 {
    return wire.expect([]const u8, host.nvim_cmd(wire.sendJson(.{ encode.dict(cmd_), encode.dict(opts) })));
}
/// Like `cmd`, but waits for the editor and gives a failure as an error.
pub fn try_cmd(cmd_: anytype, opts: anytype) sdk.Error![]const u8 {
    return wire.attempt([]const u8, .{ "nvim_cmd", encode.dict(cmd_), encode.dict(opts) });
}

/// See `:help nvim_command()`.
pub fn command(cmd_: []const u8) void {
    host.nvim_command(wire.sendJson(.{cmd_}));
}
/// Like `command`, but waits for the editor and gives a failure as an error.
pub fn try_command(cmd_: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_command", cmd_ });
}

/// See `:help nvim_command_output()`. Neovim has deprecated it.
pub fn command_output(command_: []const u8) []const u8 {
    return wire.expect([]const u8, host.nvim_command_output(wire.sendJson(.{command_})));
}
/// Like `command_output`, but waits for the editor and gives a failure as an error.
pub fn try_command_output(command_: []const u8) sdk.Error![]const u8 {
    return wire.attempt([]const u8, .{ "nvim_command_output", command_ });
}

/// See `:help nvim_create_augroup()`.
pub fn create_augroup(name: []const u8, opts: anytype) i64 {
    return wire.expect(i64, host.nvim_create_augroup(wire.sendJson(.{ name, encode.dict(opts) })));
}
/// Like `create_augroup`, but waits for the editor and gives a failure as an error.
pub fn try_create_augroup(name: []const u8, opts: anytype) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_create_augroup", name, encode.dict(opts) });
}

/// See `:help nvim_create_autocmd()`.
pub fn create_autocmd(event: anytype, opts: anytype) sdk.Pending(i64) {
    return .init(host.nvim_create_autocmd(wire.sendJson(.{ event, encode.dict(opts) })));
}
/// Like `create_autocmd`, but waits for the editor and gives a failure as an error.
pub fn try_create_autocmd(event: anytype, opts: anytype) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_create_autocmd", event, encode.dict(opts) });
}

/// See `:help nvim_create_buf()`.
pub fn create_buf(listed: bool, scratch: bool) Buffer {
    return wire.expect(Buffer, host.nvim_create_buf(wire.sendJson(.{ listed, scratch })));
}
/// Like `create_buf`, but waits for the editor and gives a failure as an error.
pub fn try_create_buf(listed: bool, scratch: bool) sdk.Error!Buffer {
    return wire.attempt(Buffer, .{ "nvim_create_buf", listed, scratch });
}

/// See `:help nvim_create_namespace()`.
pub fn create_namespace(name: []const u8) i64 {
    return wire.expect(i64, host.nvim_create_namespace(wire.sendJson(.{name})));
}
/// Like `create_namespace`, but waits for the editor and gives a failure as an error.
pub fn try_create_namespace(name: []const u8) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_create_namespace", name });
}

/// See `:help nvim_create_user_command()`.
pub fn create_user_command(name: []const u8, cmd_: anytype, opts: anytype) void {
    host.nvim_create_user_command(wire.sendJson(.{ name, cmd_, encode.dict(opts) }));
}
/// Like `create_user_command`, but waits for the editor and gives a failure as an error.
pub fn try_create_user_command(name: []const u8, cmd_: anytype, opts: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_create_user_command", name, cmd_, encode.dict(opts) });
}

/// See `:help nvim_del_augroup_by_id()`.
pub fn del_augroup_by_id(id: i64) void {
    host.nvim_del_augroup_by_id(wire.sendJson(.{id}));
}
/// Like `del_augroup_by_id`, but waits for the editor and gives a failure as an error.
pub fn try_del_augroup_by_id(id: i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_del_augroup_by_id", id });
}

/// See `:help nvim_del_augroup_by_name()`.
pub fn del_augroup_by_name(name: []const u8) void {
    host.nvim_del_augroup_by_name(wire.sendJson(.{name}));
}
/// Like `del_augroup_by_name`, but waits for the editor and gives a failure as an error.
pub fn try_del_augroup_by_name(name: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_del_augroup_by_name", name });
}

/// See `:help nvim_del_autocmd()`.
pub fn del_autocmd(id: i64) void {
    host.nvim_del_autocmd(wire.sendJson(.{id}));
}
/// Like `del_autocmd`, but waits for the editor and gives a failure as an error.
pub fn try_del_autocmd(id: i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_del_autocmd", id });
}

/// See `:help nvim_del_current_line()`.
pub fn del_current_line() void {
    host.nvim_del_current_line();
}
/// Like `del_current_line`, but waits for the editor and gives a failure as an error.
pub fn try_del_current_line() sdk.Error!void {
    return wire.attempt(void, .{"nvim_del_current_line"});
}

/// See `:help nvim_del_keymap()`.
pub fn del_keymap(mode: []const u8, lhs: []const u8) void {
    host.nvim_del_keymap(wire.sendJson(.{ mode, lhs }));
}
/// Like `del_keymap`, but waits for the editor and gives a failure as an error.
pub fn try_del_keymap(mode: []const u8, lhs: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_del_keymap", mode, lhs });
}

/// See `:help nvim_del_mark()`.
pub fn del_mark(name: []const u8) sdk.Pending(bool) {
    return .init(host.nvim_del_mark(wire.sendJson(.{name})));
}
/// Like `del_mark`, but waits for the editor and gives a failure as an error.
pub fn try_del_mark(name: []const u8) sdk.Error!bool {
    return wire.attempt(bool, .{ "nvim_del_mark", name });
}

/// See `:help nvim_del_user_command()`.
pub fn del_user_command(name: []const u8) void {
    host.nvim_del_user_command(wire.sendJson(.{name}));
}
/// Like `del_user_command`, but waits for the editor and gives a failure as an error.
pub fn try_del_user_command(name: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_del_user_command", name });
}

/// See `:help nvim_del_var()`.
pub fn del_var(name: []const u8) void {
    host.nvim_del_var(wire.sendJson(.{name}));
}
/// Like `del_var`, but waits for the editor and gives a failure as an error.
pub fn try_del_var(name: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_del_var", name });
}

/// See `:help nvim_echo()`.
pub fn echo(chunks: anytype, history: bool, opts: anytype) sdk.Pending(sdk.Value) {
    return .init(host.nvim_echo(wire.sendJson(.{ chunks, history, encode.dict(opts) })));
}
/// Like `echo`, but waits for the editor and gives a failure as an error.
pub fn try_echo(chunks: anytype, history: bool, opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_echo", chunks, history, encode.dict(opts) });
}

/// See `:help nvim_err_write()`. Neovim has deprecated it.
pub fn err_write(str: []const u8) void {
    host.nvim_err_write(wire.sendJson(.{str}));
}
/// Like `err_write`, but waits for the editor and gives a failure as an error.
pub fn try_err_write(str: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_err_write", str });
}

/// See `:help nvim_err_writeln()`. Neovim has deprecated it.
pub fn err_writeln(str: []const u8) void {
    host.nvim_err_writeln(wire.sendJson(.{str}));
}
/// Like `err_writeln`, but waits for the editor and gives a failure as an error.
pub fn try_err_writeln(str: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_err_writeln", str });
}

/// See `:help nvim_eval()`.
pub fn eval(expr: []const u8) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_eval(wire.sendJson(.{expr})));
}
/// Like `eval`, but waits for the editor and gives a failure as an error.
pub fn try_eval(expr: []const u8) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_eval", expr });
}

/// See `:help nvim_eval_statusline()`.
pub fn eval_statusline(str: []const u8, opts: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_eval_statusline(wire.sendJson(.{ str, encode.dict(opts) })));
}
/// Like `eval_statusline`, but waits for the editor and gives a failure as an error.
pub fn try_eval_statusline(str: []const u8, opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_eval_statusline", str, encode.dict(opts) });
}

/// See `:help nvim_exec()`. Neovim has deprecated it.
pub fn exec(src: []const u8, output: bool) []const u8 {
    return wire.expect([]const u8, host.nvim_exec(wire.sendJson(.{ src, output })));
}
/// Like `exec`, but waits for the editor and gives a failure as an error.
pub fn try_exec(src: []const u8, output: bool) sdk.Error![]const u8 {
    return wire.attempt([]const u8, .{ "nvim_exec", src, output });
}

/// See `:help nvim_exec2()`. Needs Neovim 0.9.
pub fn exec2(src: []const u8, opts: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_exec2(wire.sendJson(.{ src, encode.dict(opts) })));
}
/// Like `exec2`, but waits for the editor and gives a failure as an error.
pub fn try_exec2(src: []const u8, opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_exec2", src, encode.dict(opts) });
}

/// See `:help nvim_exec_autocmds()`.
pub fn exec_autocmds(event: anytype, opts: anytype) void {
    host.nvim_exec_autocmds(wire.sendJson(.{ event, encode.dict(opts) }));
}
/// Like `exec_autocmds`, but waits for the editor and gives a failure as an error.
pub fn try_exec_autocmds(event: anytype, opts: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_exec_autocmds", event, encode.dict(opts) });
}

/// See `:help nvim_feedkeys()`.
pub fn feedkeys(keys: []const u8, mode: []const u8, escape_ks: bool) void {
    host.nvim_feedkeys(wire.sendJson(.{ keys, mode, escape_ks }));
}
/// Like `feedkeys`, but waits for the editor and gives a failure as an error.
pub fn try_feedkeys(keys: []const u8, mode: []const u8, escape_ks: bool) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_feedkeys", keys, mode, escape_ks });
}

/// See `:help nvim_get_all_options_info()`.
pub fn get_all_options_info() sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_all_options_info());
}
/// Like `get_all_options_info`, but waits for the editor and gives a failure as an error.
pub fn try_get_all_options_info() sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{"nvim_get_all_options_info"});
}

/// See `:help nvim_get_autocmds()`.
pub fn get_autocmds(opts: anytype) []const sdk.Value {
    return wire.expect([]const sdk.Value, host.nvim_get_autocmds(wire.sendJson(.{encode.dict(opts)})));
}
/// Like `get_autocmds`, but waits for the editor and gives a failure as an error.
pub fn try_get_autocmds(opts: anytype) sdk.Error![]const sdk.Value {
    return wire.attempt([]const sdk.Value, .{ "nvim_get_autocmds", encode.dict(opts) });
}

/// See `:help nvim_get_chan_info()`.
pub fn get_chan_info(chan: i64) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_chan_info(wire.sendJson(.{chan})));
}
/// Like `get_chan_info`, but waits for the editor and gives a failure as an error.
pub fn try_get_chan_info(chan: i64) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_chan_info", chan });
}

/// See `:help nvim_get_color_by_name()`.
pub fn get_color_by_name(name: []const u8) i64 {
    return wire.expect(i64, host.nvim_get_color_by_name(wire.sendJson(.{name})));
}
/// Like `get_color_by_name`, but waits for the editor and gives a failure as an error.
pub fn try_get_color_by_name(name: []const u8) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_get_color_by_name", name });
}

/// See `:help nvim_get_color_map()`.
pub fn get_color_map() sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_color_map());
}
/// Like `get_color_map`, but waits for the editor and gives a failure as an error.
pub fn try_get_color_map() sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{"nvim_get_color_map"});
}

/// See `:help nvim_get_commands()`.
pub fn get_commands(opts: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_commands(wire.sendJson(.{encode.dict(opts)})));
}
/// Like `get_commands`, but waits for the editor and gives a failure as an error.
pub fn try_get_commands(opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_commands", encode.dict(opts) });
}

/// See `:help nvim_get_context()`.
pub fn get_context(opts: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_context(wire.sendJson(.{encode.dict(opts)})));
}
/// Like `get_context`, but waits for the editor and gives a failure as an error.
pub fn try_get_context(opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_context", encode.dict(opts) });
}

/// See `:help nvim_get_current_buf()`.
pub fn get_current_buf() Buffer {
    return wire.expect(Buffer, host.nvim_get_current_buf());
}
/// Like `get_current_buf`, but waits for the editor and gives a failure as an error.
pub fn try_get_current_buf() sdk.Error!Buffer {
    return wire.attempt(Buffer, .{"nvim_get_current_buf"});
}

/// See `:help nvim_get_current_line()`.
pub fn get_current_line() []const u8 {
    return wire.expect([]const u8, host.nvim_get_current_line());
}
/// Like `get_current_line`, but waits for the editor and gives a failure as an error.
pub fn try_get_current_line() sdk.Error![]const u8 {
    return wire.attempt([]const u8, .{"nvim_get_current_line"});
}

/// See `:help nvim_get_current_tabpage()`.
pub fn get_current_tabpage() Tabpage {
    return wire.expect(Tabpage, host.nvim_get_current_tabpage());
}
/// Like `get_current_tabpage`, but waits for the editor and gives a failure as an error.
pub fn try_get_current_tabpage() sdk.Error!Tabpage {
    return wire.attempt(Tabpage, .{"nvim_get_current_tabpage"});
}

/// See `:help nvim_get_current_win()`.
pub fn get_current_win() Window {
    return wire.expect(Window, host.nvim_get_current_win());
}
/// Like `get_current_win`, but waits for the editor and gives a failure as an error.
pub fn try_get_current_win() sdk.Error!Window {
    return wire.attempt(Window, .{"nvim_get_current_win"});
}

/// See `:help nvim_get_hl()`. Needs Neovim 0.9.
pub fn get_hl(ns_id: i64, opts: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_hl(wire.sendJson(.{ ns_id, encode.dict(opts) })));
}
/// Like `get_hl`, but waits for the editor and gives a failure as an error.
pub fn try_get_hl(ns_id: i64, opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_hl", ns_id, encode.dict(opts) });
}

/// See `:help nvim_get_hl_by_id()`. Neovim has deprecated it.
pub fn get_hl_by_id(hl_id: i64, rgb: bool) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_hl_by_id(wire.sendJson(.{ hl_id, rgb })));
}
/// Like `get_hl_by_id`, but waits for the editor and gives a failure as an error.
pub fn try_get_hl_by_id(hl_id: i64, rgb: bool) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_hl_by_id", hl_id, rgb });
}

/// See `:help nvim_get_hl_by_name()`. Neovim has deprecated it.
pub fn get_hl_by_name(name: []const u8, rgb: bool) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_hl_by_name(wire.sendJson(.{ name, rgb })));
}
/// Like `get_hl_by_name`, but waits for the editor and gives a failure as an error.
pub fn try_get_hl_by_name(name: []const u8, rgb: bool) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_hl_by_name", name, rgb });
}

/// See `:help nvim_get_hl_id_by_name()`.
pub fn get_hl_id_by_name(name: []const u8) i64 {
    return wire.expect(i64, host.nvim_get_hl_id_by_name(wire.sendJson(.{name})));
}
/// Like `get_hl_id_by_name`, but waits for the editor and gives a failure as an error.
pub fn try_get_hl_id_by_name(name: []const u8) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_get_hl_id_by_name", name });
}

/// See `:help nvim_get_hl_ns()`. Needs Neovim 0.10.
pub fn get_hl_ns(opts: anytype) i64 {
    return wire.expect(i64, host.nvim_get_hl_ns(wire.sendJson(.{encode.dict(opts)})));
}
/// Like `get_hl_ns`, but waits for the editor and gives a failure as an error.
pub fn try_get_hl_ns(opts: anytype) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_get_hl_ns", encode.dict(opts) });
}

/// See `:help nvim_get_keymap()`.
pub fn get_keymap(mode: []const u8) []const sdk.Value {
    return wire.expect([]const sdk.Value, host.nvim_get_keymap(wire.sendJson(.{mode})));
}
/// Like `get_keymap`, but waits for the editor and gives a failure as an error.
pub fn try_get_keymap(mode: []const u8) sdk.Error![]const sdk.Value {
    return wire.attempt([]const sdk.Value, .{ "nvim_get_keymap", mode });
}

/// See `:help nvim_get_mark()`.
pub fn get_mark(name: []const u8, opts: anytype) []const sdk.Value {
    return wire.expect([]const sdk.Value, host.nvim_get_mark(wire.sendJson(.{ name, encode.dict(opts) })));
}
/// Like `get_mark`, but waits for the editor and gives a failure as an error.
pub fn try_get_mark(name: []const u8, opts: anytype) sdk.Error![]const sdk.Value {
    return wire.attempt([]const sdk.Value, .{ "nvim_get_mark", name, encode.dict(opts) });
}

/// See `:help nvim_get_mode()`.
pub fn get_mode() sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_mode());
}
/// Like `get_mode`, but waits for the editor and gives a failure as an error.
pub fn try_get_mode() sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{"nvim_get_mode"});
}

/// See `:help nvim_get_namespaces()`.
pub fn get_namespaces() sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_namespaces());
}
/// Like `get_namespaces`, but waits for the editor and gives a failure as an error.
pub fn try_get_namespaces() sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{"nvim_get_namespaces"});
}

/// See `:help nvim_get_option()`. Neovim has deprecated it.
pub fn get_option(name: []const u8) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_option(wire.sendJson(.{name})));
}
/// Like `get_option`, but waits for the editor and gives a failure as an error.
pub fn try_get_option(name: []const u8) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_option", name });
}

/// See `:help nvim_get_option_info()`. Neovim has deprecated it.
pub fn get_option_info(name: []const u8) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_option_info(wire.sendJson(.{name})));
}
/// Like `get_option_info`, but waits for the editor and gives a failure as an error.
pub fn try_get_option_info(name: []const u8) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_option_info", name });
}

/// See `:help nvim_get_option_info2()`. Needs Neovim 0.9.
pub fn get_option_info2(name: []const u8, opts: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_option_info2(wire.sendJson(.{ name, encode.dict(opts) })));
}
/// Like `get_option_info2`, but waits for the editor and gives a failure as an error.
pub fn try_get_option_info2(name: []const u8, opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_option_info2", name, encode.dict(opts) });
}

/// See `:help nvim_get_option_value()`.
pub fn get_option_value(name: []const u8, opts: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_option_value(wire.sendJson(.{ name, encode.dict(opts) })));
}
/// Like `get_option_value`, but waits for the editor and gives a failure as an error.
pub fn try_get_option_value(name: []const u8, opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_option_value", name, encode.dict(opts) });
}

/// See `:help nvim_get_proc()`.
pub fn get_proc(pid: i64) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_proc(wire.sendJson(.{pid})));
}
/// Like `get_proc`, but waits for the editor and gives a failure as an error.
pub fn try_get_proc(pid: i64) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_proc", pid });
}

/// See `:help nvim_get_proc_children()`.
pub fn get_proc_children(pid: i64) []const sdk.Value {
    return wire.expect([]const sdk.Value, host.nvim_get_proc_children(wire.sendJson(.{pid})));
}
/// Like `get_proc_children`, but waits for the editor and gives a failure as an error.
pub fn try_get_proc_children(pid: i64) sdk.Error![]const sdk.Value {
    return wire.attempt([]const sdk.Value, .{ "nvim_get_proc_children", pid });
}

/// See `:help nvim_get_runtime_file()`.
pub fn get_runtime_file(name: []const u8, all: bool) []const []const u8 {
    return wire.expect([]const []const u8, host.nvim_get_runtime_file(wire.sendJson(.{ name, all })));
}
/// Like `get_runtime_file`, but waits for the editor and gives a failure as an error.
pub fn try_get_runtime_file(name: []const u8, all: bool) sdk.Error![]const []const u8 {
    return wire.attempt([]const []const u8, .{ "nvim_get_runtime_file", name, all });
}

/// See `:help nvim_get_var()`.
pub fn get_var(name: []const u8) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_var(wire.sendJson(.{name})));
}
/// Like `get_var`, but waits for the editor and gives a failure as an error.
pub fn try_get_var(name: []const u8) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_var", name });
}

/// See `:help nvim_get_vvar()`.
pub fn get_vvar(name: []const u8) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_get_vvar(wire.sendJson(.{name})));
}
/// Like `get_vvar`, but waits for the editor and gives a failure as an error.
pub fn try_get_vvar(name: []const u8) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_get_vvar", name });
}

/// See `:help nvim_input()`.
pub fn input(keys: []const u8) sdk.Pending(i64) {
    return .init(host.nvim_input(wire.sendJson(.{keys})));
}
/// Like `input`, but waits for the editor and gives a failure as an error.
pub fn try_input(keys: []const u8) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_input", keys });
}

/// See `:help nvim_input_mouse()`.
pub fn input_mouse(button: []const u8, action: []const u8, modifier: []const u8, grid: i64, row: i64, col: i64) void {
    host.nvim_input_mouse(wire.sendJson(.{ button, action, modifier, grid, row, col }));
}
/// Like `input_mouse`, but waits for the editor and gives a failure as an error.
pub fn try_input_mouse(button: []const u8, action: []const u8, modifier: []const u8, grid: i64, row: i64, col: i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_input_mouse", button, action, modifier, grid, row, col });
}

/// See `:help nvim_list_bufs()`.
pub fn list_bufs() []const Buffer {
    return wire.expect([]const Buffer, host.nvim_list_bufs());
}
/// Like `list_bufs`, but waits for the editor and gives a failure as an error.
pub fn try_list_bufs() sdk.Error![]const Buffer {
    return wire.attempt([]const Buffer, .{"nvim_list_bufs"});
}

/// See `:help nvim_list_chans()`.
pub fn list_chans() []const sdk.Value {
    return wire.expect([]const sdk.Value, host.nvim_list_chans());
}
/// Like `list_chans`, but waits for the editor and gives a failure as an error.
pub fn try_list_chans() sdk.Error![]const sdk.Value {
    return wire.attempt([]const sdk.Value, .{"nvim_list_chans"});
}

/// See `:help nvim_list_runtime_paths()`.
pub fn list_runtime_paths() []const []const u8 {
    return wire.expect([]const []const u8, host.nvim_list_runtime_paths());
}
/// Like `list_runtime_paths`, but waits for the editor and gives a failure as an error.
pub fn try_list_runtime_paths() sdk.Error![]const []const u8 {
    return wire.attempt([]const []const u8, .{"nvim_list_runtime_paths"});
}

/// See `:help nvim_list_tabpages()`.
pub fn list_tabpages() []const Tabpage {
    return wire.expect([]const Tabpage, host.nvim_list_tabpages());
}
/// Like `list_tabpages`, but waits for the editor and gives a failure as an error.
pub fn try_list_tabpages() sdk.Error![]const Tabpage {
    return wire.attempt([]const Tabpage, .{"nvim_list_tabpages"});
}

/// See `:help nvim_list_uis()`.
pub fn list_uis() []const sdk.Value {
    return wire.expect([]const sdk.Value, host.nvim_list_uis());
}
/// Like `list_uis`, but waits for the editor and gives a failure as an error.
pub fn try_list_uis() sdk.Error![]const sdk.Value {
    return wire.attempt([]const sdk.Value, .{"nvim_list_uis"});
}

/// See `:help nvim_list_wins()`.
pub fn list_wins() []const Window {
    return wire.expect([]const Window, host.nvim_list_wins());
}
/// Like `list_wins`, but waits for the editor and gives a failure as an error.
pub fn try_list_wins() sdk.Error![]const Window {
    return wire.attempt([]const Window, .{"nvim_list_wins"});
}

/// See `:help nvim_load_context()`.
pub fn load_context(dict: anytype) sdk.Pending(sdk.Value) {
    return .init(host.nvim_load_context(wire.sendJson(.{encode.dict(dict)})));
}
/// Like `load_context`, but waits for the editor and gives a failure as an error.
pub fn try_load_context(dict: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_load_context", encode.dict(dict) });
}

/// See `:help nvim_notify()`. Neovim has deprecated it.
pub fn notify(msg: []const u8, log_level: i64, opts: anytype) sdk.Pending(sdk.Value) {
    return .init(host.nvim_notify(wire.sendJson(.{ msg, log_level, encode.dict(opts) })));
}
/// Like `notify`, but waits for the editor and gives a failure as an error.
pub fn try_notify(msg: []const u8, log_level: i64, opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_notify", msg, log_level, encode.dict(opts) });
}

/// See `:help nvim_open_tabpage()`. Needs Neovim 0.12.
pub fn open_tabpage(buf: Buffer, enter: bool, config: anytype) Tabpage {
    return wire.expect(Tabpage, host.nvim_open_tabpage(wire.sendJson(.{ buf, enter, encode.dict(config) })));
}
/// Like `open_tabpage`, but waits for the editor and gives a failure as an error.
pub fn try_open_tabpage(buf: Buffer, enter: bool, config: anytype) sdk.Error!Tabpage {
    return wire.attempt(Tabpage, .{ "nvim_open_tabpage", buf, enter, encode.dict(config) });
}

/// See `:help nvim_open_term()`.
pub fn open_term(buf: Buffer, opts: anytype) i64 {
    return wire.expect(i64, host.nvim_open_term(wire.sendJson(.{ buf, encode.dict(opts) })));
}
/// Like `open_term`, but waits for the editor and gives a failure as an error.
pub fn try_open_term(buf: Buffer, opts: anytype) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_open_term", buf, encode.dict(opts) });
}

/// See `:help nvim_open_win()`.
pub fn open_win(buf: Buffer, enter: bool, config: anytype) Window {
    return wire.expect(Window, host.nvim_open_win(wire.sendJson(.{ buf, enter, encode.dict(config) })));
}
/// Like `open_win`, but waits for the editor and gives a failure as an error.
pub fn try_open_win(buf: Buffer, enter: bool, config: anytype) sdk.Error!Window {
    return wire.attempt(Window, .{ "nvim_open_win", buf, enter, encode.dict(config) });
}

/// See `:help nvim_out_write()`. Neovim has deprecated it.
pub fn out_write(str: []const u8) void {
    host.nvim_out_write(wire.sendJson(.{str}));
}
/// Like `out_write`, but waits for the editor and gives a failure as an error.
pub fn try_out_write(str: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_out_write", str });
}

/// See `:help nvim_parse_cmd()`. Needs Neovim 0.8.
pub fn parse_cmd(str: []const u8, opts: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_parse_cmd(wire.sendJson(.{ str, encode.dict(opts) })));
}
/// Like `parse_cmd`, but waits for the editor and gives a failure as an error.
pub fn try_parse_cmd(str: []const u8, opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_parse_cmd", str, encode.dict(opts) });
}

/// See `:help nvim_parse_expression()`.
pub fn parse_expression(expr: []const u8, flags: []const u8, hl: bool) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_parse_expression(wire.sendJson(.{ expr, flags, hl })));
}
/// Like `parse_expression`, but waits for the editor and gives a failure as an error.
pub fn try_parse_expression(expr: []const u8, flags: []const u8, hl: bool) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_parse_expression", expr, flags, hl });
}

/// See `:help nvim_paste()`.
pub fn paste(data: []const u8, crlf: bool, phase: i64) sdk.Pending(bool) {
    return .init(host.nvim_paste(wire.sendJson(.{ data, crlf, phase })));
}
/// Like `paste`, but waits for the editor and gives a failure as an error.
pub fn try_paste(data: []const u8, crlf: bool, phase: i64) sdk.Error!bool {
    return wire.attempt(bool, .{ "nvim_paste", data, crlf, phase });
}

/// See `:help nvim_put()`.
pub fn put(lines: []const []const u8, type_: []const u8, after: bool, follow: bool) void {
    host.nvim_put(wire.sendJson(.{ lines, type_, after, follow }));
}
/// Like `put`, but waits for the editor and gives a failure as an error.
pub fn try_put(lines: []const []const u8, type_: []const u8, after: bool, follow: bool) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_put", lines, type_, after, follow });
}

/// See `:help nvim_replace_termcodes()`.
pub fn replace_termcodes(str: []const u8, from_part: bool, do_lt: bool, special: bool) []const u8 {
    return wire.expect([]const u8, host.nvim_replace_termcodes(wire.sendJson(.{ str, from_part, do_lt, special })));
}
/// Like `replace_termcodes`, but waits for the editor and gives a failure as an error.
pub fn try_replace_termcodes(str: []const u8, from_part: bool, do_lt: bool, special: bool) sdk.Error![]const u8 {
    return wire.attempt([]const u8, .{ "nvim_replace_termcodes", str, from_part, do_lt, special });
}

/// See `:help nvim_select_popupmenu_item()`.
pub fn select_popupmenu_item(item: i64, insert: bool, finish: bool, opts: anytype) void {
    host.nvim_select_popupmenu_item(wire.sendJson(.{ item, insert, finish, encode.dict(opts) }));
}
/// Like `select_popupmenu_item`, but waits for the editor and gives a failure as an error.
pub fn try_select_popupmenu_item(item: i64, insert: bool, finish: bool, opts: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_select_popupmenu_item", item, insert, finish, encode.dict(opts) });
}

/// See `:help nvim_set_current_buf()`.
pub fn set_current_buf(buf: Buffer) void {
    host.nvim_set_current_buf(wire.sendJson(.{buf}));
}
/// Like `set_current_buf`, but waits for the editor and gives a failure as an error.
pub fn try_set_current_buf(buf: Buffer) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_current_buf", buf });
}

/// See `:help nvim_set_current_dir()`.
pub fn set_current_dir(dir: []const u8) void {
    host.nvim_set_current_dir(wire.sendJson(.{dir}));
}
/// Like `set_current_dir`, but waits for the editor and gives a failure as an error.
pub fn try_set_current_dir(dir: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_current_dir", dir });
}

/// See `:help nvim_set_current_line()`.
pub fn set_current_line(line: []const u8) void {
    host.nvim_set_current_line(wire.sendJson(.{line}));
}
/// Like `set_current_line`, but waits for the editor and gives a failure as an error.
pub fn try_set_current_line(line: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_current_line", line });
}

/// See `:help nvim_set_current_tabpage()`.
pub fn set_current_tabpage(tabpage: Tabpage) void {
    host.nvim_set_current_tabpage(wire.sendJson(.{tabpage}));
}
/// Like `set_current_tabpage`, but waits for the editor and gives a failure as an error.
pub fn try_set_current_tabpage(tabpage: Tabpage) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_current_tabpage", tabpage });
}

/// See `:help nvim_set_current_win()`.
pub fn set_current_win(win: Window) void {
    host.nvim_set_current_win(wire.sendJson(.{win}));
}
/// Like `set_current_win`, but waits for the editor and gives a failure as an error.
pub fn try_set_current_win(win: Window) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_current_win", win });
}

/// See `:help nvim_set_decoration_provider()`.
pub fn set_decoration_provider(ns_id: i64, opts: anytype) void {
    host.nvim_set_decoration_provider(wire.sendJson(.{ ns_id, encode.dict(opts) }));
}
/// Like `set_decoration_provider`, but waits for the editor and gives a failure as an error.
pub fn try_set_decoration_provider(ns_id: i64, opts: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_decoration_provider", ns_id, encode.dict(opts) });
}

/// See `:help nvim_set_hl()`.
pub fn set_hl(ns_id: i64, name: []const u8, val: anytype) void {
    host.nvim_set_hl(wire.sendJson(.{ ns_id, name, encode.dict(val) }));
}
/// Like `set_hl`, but waits for the editor and gives a failure as an error.
pub fn try_set_hl(ns_id: i64, name: []const u8, val: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_hl", ns_id, name, encode.dict(val) });
}

/// See `:help nvim_set_hl_ns()`. Needs Neovim 0.8.
pub fn set_hl_ns(ns_id: i64) void {
    host.nvim_set_hl_ns(wire.sendJson(.{ns_id}));
}
/// Like `set_hl_ns`, but waits for the editor and gives a failure as an error.
pub fn try_set_hl_ns(ns_id: i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_hl_ns", ns_id });
}

/// See `:help nvim_set_hl_ns_fast()`. Needs Neovim 0.8.
pub fn set_hl_ns_fast(ns_id: i64) void {
    host.nvim_set_hl_ns_fast(wire.sendJson(.{ns_id}));
}
/// Like `set_hl_ns_fast`, but waits for the editor and gives a failure as an error.
pub fn try_set_hl_ns_fast(ns_id: i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_hl_ns_fast", ns_id });
}

/// See `:help nvim_set_keymap()`.
pub fn set_keymap(mode: []const u8, lhs: []const u8, rhs: []const u8, opts: anytype) void {
    host.nvim_set_keymap(wire.sendJson(.{ mode, lhs, rhs, encode.dict(opts) }));
}
/// Like `set_keymap`, but waits for the editor and gives a failure as an error.
pub fn try_set_keymap(mode: []const u8, lhs: []const u8, rhs: []const u8, opts: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_keymap", mode, lhs, rhs, encode.dict(opts) });
}

/// See `:help nvim_set_option()`. Neovim has deprecated it.
pub fn set_option(name: []const u8, value: anytype) void {
    host.nvim_set_option(wire.sendJson(.{ name, value }));
}
/// Like `set_option`, but waits for the editor and gives a failure as an error.
pub fn try_set_option(name: []const u8, value: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_option", name, value });
}

/// See `:help nvim_set_option_value()`.
pub fn set_option_value(name: []const u8, value: anytype, opts: anytype) void {
    host.nvim_set_option_value(wire.sendJson(.{ name, value, encode.dict(opts) }));
}
/// Like `set_option_value`, but waits for the editor and gives a failure as an error.
pub fn try_set_option_value(name: []const u8, value: anytype, opts: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_option_value", name, value, encode.dict(opts) });
}

/// See `:help nvim_set_var()`.
pub fn set_var(name: []const u8, value: anytype) void {
    host.nvim_set_var(wire.sendJson(.{ name, value }));
}
/// Like `set_var`, but waits for the editor and gives a failure as an error.
pub fn try_set_var(name: []const u8, value: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_var", name, value });
}

/// See `:help nvim_set_vvar()`.
pub fn set_vvar(name: []const u8, value: anytype) void {
    host.nvim_set_vvar(wire.sendJson(.{ name, value }));
}
/// Like `set_vvar`, but waits for the editor and gives a failure as an error.
pub fn try_set_vvar(name: []const u8, value: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_set_vvar", name, value });
}

/// See `:help nvim_strwidth()`.
pub fn strwidth(text: []const u8) i64 {
    return wire.expect(i64, host.nvim_strwidth(wire.sendJson(.{text})));
}
/// Like `strwidth`, but waits for the editor and gives a failure as an error.
pub fn try_strwidth(text: []const u8) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_strwidth", text });
}

/// See `:help nvim_tabpage_del_var()`.
pub fn tabpage_del_var(tabpage: Tabpage, name: []const u8) void {
    host.nvim_tabpage_del_var(wire.sendJson(.{ tabpage, name }));
}
/// Like `tabpage_del_var`, but waits for the editor and gives a failure as an error.
pub fn try_tabpage_del_var(tabpage: Tabpage, name: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_tabpage_del_var", tabpage, name });
}

/// See `:help nvim_tabpage_get_number()`.
pub fn tabpage_get_number(tabpage: Tabpage) i64 {
    return wire.expect(i64, host.nvim_tabpage_get_number(wire.sendJson(.{tabpage})));
}
/// Like `tabpage_get_number`, but waits for the editor and gives a failure as an error.
pub fn try_tabpage_get_number(tabpage: Tabpage) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_tabpage_get_number", tabpage });
}

/// See `:help nvim_tabpage_get_var()`.
pub fn tabpage_get_var(tabpage: Tabpage, name: []const u8) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_tabpage_get_var(wire.sendJson(.{ tabpage, name })));
}
/// Like `tabpage_get_var`, but waits for the editor and gives a failure as an error.
pub fn try_tabpage_get_var(tabpage: Tabpage, name: []const u8) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_tabpage_get_var", tabpage, name });
}

/// See `:help nvim_tabpage_get_win()`.
pub fn tabpage_get_win(tabpage: Tabpage) Window {
    return wire.expect(Window, host.nvim_tabpage_get_win(wire.sendJson(.{tabpage})));
}
/// Like `tabpage_get_win`, but waits for the editor and gives a failure as an error.
pub fn try_tabpage_get_win(tabpage: Tabpage) sdk.Error!Window {
    return wire.attempt(Window, .{ "nvim_tabpage_get_win", tabpage });
}

/// See `:help nvim_tabpage_is_valid()`.
pub fn tabpage_is_valid(tabpage: Tabpage) bool {
    return wire.expect(bool, host.nvim_tabpage_is_valid(wire.sendJson(.{tabpage})));
}
/// Like `tabpage_is_valid`, but waits for the editor and gives a failure as an error.
pub fn try_tabpage_is_valid(tabpage: Tabpage) sdk.Error!bool {
    return wire.attempt(bool, .{ "nvim_tabpage_is_valid", tabpage });
}

/// See `:help nvim_tabpage_list_wins()`.
pub fn tabpage_list_wins(tabpage: Tabpage) []const Window {
    return wire.expect([]const Window, host.nvim_tabpage_list_wins(wire.sendJson(.{tabpage})));
}
/// Like `tabpage_list_wins`, but waits for the editor and gives a failure as an error.
pub fn try_tabpage_list_wins(tabpage: Tabpage) sdk.Error![]const Window {
    return wire.attempt([]const Window, .{ "nvim_tabpage_list_wins", tabpage });
}

/// See `:help nvim_tabpage_set_var()`.
pub fn tabpage_set_var(tabpage: Tabpage, name: []const u8, value: anytype) void {
    host.nvim_tabpage_set_var(wire.sendJson(.{ tabpage, name, value }));
}
/// Like `tabpage_set_var`, but waits for the editor and gives a failure as an error.
pub fn try_tabpage_set_var(tabpage: Tabpage, name: []const u8, value: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_tabpage_set_var", tabpage, name, value });
}

/// See `:help nvim_tabpage_set_win()`. Needs Neovim 0.10.
pub fn tabpage_set_win(tabpage: Tabpage, win: Window) void {
    host.nvim_tabpage_set_win(wire.sendJson(.{ tabpage, win }));
}
/// Like `tabpage_set_win`, but waits for the editor and gives a failure as an error.
pub fn try_tabpage_set_win(tabpage: Tabpage, win: Window) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_tabpage_set_win", tabpage, win });
}

/// See `:help nvim_ui_send()`. Needs Neovim 0.12.
pub fn ui_send(content: []const u8) void {
    host.nvim_ui_send(wire.sendJson(.{content}));
}
/// Like `ui_send`, but waits for the editor and gives a failure as an error.
pub fn try_ui_send(content: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_ui_send", content });
}

/// See `:help nvim_win_call()`.
pub fn win_call(win: Window, fun: sdk.Ref) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_win_call(wire.sendJson(.{ win, fun })));
}
/// Like `win_call`, but waits for the editor and gives a failure as an error.
pub fn try_win_call(win: Window, fun: sdk.Ref) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_win_call", win, fun });
}

/// See `:help nvim_win_close()`.
pub fn win_close(win: Window, force: bool) void {
    host.nvim_win_close(wire.sendJson(.{ win, force }));
}
/// Like `win_close`, but waits for the editor and gives a failure as an error.
pub fn try_win_close(win: Window, force: bool) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_close", win, force });
}

/// See `:help nvim_win_del_var()`.
pub fn win_del_var(win: Window, name: []const u8) void {
    host.nvim_win_del_var(wire.sendJson(.{ win, name }));
}
/// Like `win_del_var`, but waits for the editor and gives a failure as an error.
pub fn try_win_del_var(win: Window, name: []const u8) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_del_var", win, name });
}

/// See `:help nvim_win_get_buf()`.
pub fn win_get_buf(win: Window) Buffer {
    return wire.expect(Buffer, host.nvim_win_get_buf(wire.sendJson(.{win})));
}
/// Like `win_get_buf`, but waits for the editor and gives a failure as an error.
pub fn try_win_get_buf(win: Window) sdk.Error!Buffer {
    return wire.attempt(Buffer, .{ "nvim_win_get_buf", win });
}

/// See `:help nvim_win_get_config()`.
pub fn win_get_config(win: Window) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_win_get_config(wire.sendJson(.{win})));
}
/// Like `win_get_config`, but waits for the editor and gives a failure as an error.
pub fn try_win_get_config(win: Window) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_win_get_config", win });
}

/// See `:help nvim_win_get_cursor()`.
pub fn win_get_cursor(win: Window) [2]i64 {
    return wire.expect([2]i64, host.nvim_win_get_cursor(wire.sendJson(.{win})));
}
/// Like `win_get_cursor`, but waits for the editor and gives a failure as an error.
pub fn try_win_get_cursor(win: Window) sdk.Error![2]i64 {
    return wire.attempt([2]i64, .{ "nvim_win_get_cursor", win });
}

/// See `:help nvim_win_get_height()`.
pub fn win_get_height(win: Window) i64 {
    return wire.expect(i64, host.nvim_win_get_height(wire.sendJson(.{win})));
}
/// Like `win_get_height`, but waits for the editor and gives a failure as an error.
pub fn try_win_get_height(win: Window) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_win_get_height", win });
}

/// See `:help nvim_win_get_number()`.
pub fn win_get_number(win: Window) i64 {
    return wire.expect(i64, host.nvim_win_get_number(wire.sendJson(.{win})));
}
/// Like `win_get_number`, but waits for the editor and gives a failure as an error.
pub fn try_win_get_number(win: Window) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_win_get_number", win });
}

/// See `:help nvim_win_get_option()`. Neovim has deprecated it.
pub fn win_get_option(window: Window, name: []const u8) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_win_get_option(wire.sendJson(.{ window, name })));
}
/// Like `win_get_option`, but waits for the editor and gives a failure as an error.
pub fn try_win_get_option(window: Window, name: []const u8) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_win_get_option", window, name });
}

/// See `:help nvim_win_get_position()`.
pub fn win_get_position(win: Window) [2]i64 {
    return wire.expect([2]i64, host.nvim_win_get_position(wire.sendJson(.{win})));
}
/// Like `win_get_position`, but waits for the editor and gives a failure as an error.
pub fn try_win_get_position(win: Window) sdk.Error![2]i64 {
    return wire.attempt([2]i64, .{ "nvim_win_get_position", win });
}

/// See `:help nvim_win_get_tabpage()`.
pub fn win_get_tabpage(win: Window) Tabpage {
    return wire.expect(Tabpage, host.nvim_win_get_tabpage(wire.sendJson(.{win})));
}
/// Like `win_get_tabpage`, but waits for the editor and gives a failure as an error.
pub fn try_win_get_tabpage(win: Window) sdk.Error!Tabpage {
    return wire.attempt(Tabpage, .{ "nvim_win_get_tabpage", win });
}

/// See `:help nvim_win_get_var()`.
pub fn win_get_var(win: Window, name: []const u8) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_win_get_var(wire.sendJson(.{ win, name })));
}
/// Like `win_get_var`, but waits for the editor and gives a failure as an error.
pub fn try_win_get_var(win: Window, name: []const u8) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_win_get_var", win, name });
}

/// See `:help nvim_win_get_width()`.
pub fn win_get_width(win: Window) i64 {
    return wire.expect(i64, host.nvim_win_get_width(wire.sendJson(.{win})));
}
/// Like `win_get_width`, but waits for the editor and gives a failure as an error.
pub fn try_win_get_width(win: Window) sdk.Error!i64 {
    return wire.attempt(i64, .{ "nvim_win_get_width", win });
}

/// See `:help nvim_win_hide()`.
pub fn win_hide(win: Window) void {
    host.nvim_win_hide(wire.sendJson(.{win}));
}
/// Like `win_hide`, but waits for the editor and gives a failure as an error.
pub fn try_win_hide(win: Window) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_hide", win });
}

/// See `:help nvim_win_is_valid()`.
pub fn win_is_valid(win: Window) bool {
    return wire.expect(bool, host.nvim_win_is_valid(wire.sendJson(.{win})));
}
/// Like `win_is_valid`, but waits for the editor and gives a failure as an error.
pub fn try_win_is_valid(win: Window) sdk.Error!bool {
    return wire.attempt(bool, .{ "nvim_win_is_valid", win });
}

/// See `:help nvim_win_set_buf()`.
pub fn win_set_buf(win: Window, buf: Buffer) void {
    host.nvim_win_set_buf(wire.sendJson(.{ win, buf }));
}
/// Like `win_set_buf`, but waits for the editor and gives a failure as an error.
pub fn try_win_set_buf(win: Window, buf: Buffer) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_set_buf", win, buf });
}

/// See `:help nvim_win_set_config()`.
pub fn win_set_config(win: Window, config: anytype) void {
    host.nvim_win_set_config(wire.sendJson(.{ win, encode.dict(config) }));
}
/// Like `win_set_config`, but waits for the editor and gives a failure as an error.
pub fn try_win_set_config(win: Window, config: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_set_config", win, encode.dict(config) });
}

/// See `:help nvim_win_set_cursor()`.
pub fn win_set_cursor(win: Window, pos: [2]i64) void {
    host.nvim_win_set_cursor(wire.sendJson(.{ win, pos }));
}
/// Like `win_set_cursor`, but waits for the editor and gives a failure as an error.
pub fn try_win_set_cursor(win: Window, pos: [2]i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_set_cursor", win, pos });
}

/// See `:help nvim_win_set_height()`.
pub fn win_set_height(win: Window, height: i64) void {
    host.nvim_win_set_height(wire.sendJson(.{ win, height }));
}
/// Like `win_set_height`, but waits for the editor and gives a failure as an error.
pub fn try_win_set_height(win: Window, height: i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_set_height", win, height });
}

/// See `:help nvim_win_set_hl_ns()`. Needs Neovim 0.8.
pub fn win_set_hl_ns(win: Window, ns_id: i64) void {
    host.nvim_win_set_hl_ns(wire.sendJson(.{ win, ns_id }));
}
/// Like `win_set_hl_ns`, but waits for the editor and gives a failure as an error.
pub fn try_win_set_hl_ns(win: Window, ns_id: i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_set_hl_ns", win, ns_id });
}

/// See `:help nvim_win_set_option()`. Neovim has deprecated it.
pub fn win_set_option(window: Window, name: []const u8, value: anytype) void {
    host.nvim_win_set_option(wire.sendJson(.{ window, name, value }));
}
/// Like `win_set_option`, but waits for the editor and gives a failure as an error.
pub fn try_win_set_option(window: Window, name: []const u8, value: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_set_option", window, name, value });
}

/// See `:help nvim_win_set_var()`.
pub fn win_set_var(win: Window, name: []const u8, value: anytype) void {
    host.nvim_win_set_var(wire.sendJson(.{ win, name, value }));
}
/// Like `win_set_var`, but waits for the editor and gives a failure as an error.
pub fn try_win_set_var(win: Window, name: []const u8, value: anytype) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_set_var", win, name, value });
}

/// See `:help nvim_win_set_width()`.
pub fn win_set_width(win: Window, width: i64) void {
    host.nvim_win_set_width(wire.sendJson(.{ win, width }));
}
/// Like `win_set_width`, but waits for the editor and gives a failure as an error.
pub fn try_win_set_width(win: Window, width: i64) sdk.Error!void {
    return wire.attempt(void, .{ "nvim_win_set_width", win, width });
}

/// See `:help nvim_win_text_height()`. Needs Neovim 0.10.
pub fn win_text_height(win: Window, opts: anytype) sdk.Value {
    return wire.expect(sdk.Value, host.nvim_win_text_height(wire.sendJson(.{ win, encode.dict(opts) })));
}
/// Like `win_text_height`, but waits for the editor and gives a failure as an error.
pub fn try_win_text_height(win: Window, opts: anytype) sdk.Error!sdk.Value {
    return wire.attempt(sdk.Value, .{ "nvim_win_text_height", win, encode.dict(opts) });
}

const host = struct {
    const nvim_buf_add_highlight = import("nvim_buf_add_highlight", 1, u32);
    const nvim_buf_attach = import("nvim_buf_attach", 1, u32);
    const nvim_buf_call = import("nvim_buf_call", 1, u32);
    const nvim_buf_clear_highlight = import("nvim_buf_clear_highlight", 1, void);
    const nvim_buf_clear_namespace = import("nvim_buf_clear_namespace", 1, void);
    const nvim_buf_create_user_command = import("nvim_buf_create_user_command", 1, void);
    const nvim_buf_del_extmark = import("nvim_buf_del_extmark", 1, u32);
    const nvim_buf_del_keymap = import("nvim_buf_del_keymap", 1, void);
    const nvim_buf_del_mark = import("nvim_buf_del_mark", 1, u32);
    const nvim_buf_del_user_command = import("nvim_buf_del_user_command", 1, void);
    const nvim_buf_del_var = import("nvim_buf_del_var", 1, void);
    const nvim_buf_delete = import("nvim_buf_delete", 1, void);
    const nvim_buf_get_changedtick = import("nvim_buf_get_changedtick", 1, u32);
    const nvim_buf_get_commands = import("nvim_buf_get_commands", 1, u32);
    const nvim_buf_get_extmark_by_id = import("nvim_buf_get_extmark_by_id", 1, u32);
    const nvim_buf_get_extmarks = import("nvim_buf_get_extmarks", 1, u32);
    const nvim_buf_get_keymap = import("nvim_buf_get_keymap", 1, u32);
    const nvim_buf_get_lines = import("nvim_buf_get_lines", 1, u32);
    const nvim_buf_get_mark = import("nvim_buf_get_mark", 1, u32);
    const nvim_buf_get_name = import("nvim_buf_get_name", 1, u32);
    const nvim_buf_get_number = import("nvim_buf_get_number", 1, u32);
    const nvim_buf_get_offset = import("nvim_buf_get_offset", 1, u32);
    const nvim_buf_get_option = import("nvim_buf_get_option", 1, u32);
    const nvim_buf_get_text = import("nvim_buf_get_text", 1, u32);
    const nvim_buf_get_var = import("nvim_buf_get_var", 1, u32);
    const nvim_buf_is_loaded = import("nvim_buf_is_loaded", 1, u32);
    const nvim_buf_is_valid = import("nvim_buf_is_valid", 1, u32);
    const nvim_buf_line_count = import("nvim_buf_line_count", 1, u32);
    const nvim_buf_set_extmark = import("nvim_buf_set_extmark", 1, u32);
    const nvim_buf_set_keymap = import("nvim_buf_set_keymap", 1, void);
    const nvim_buf_set_lines = import("nvim_buf_set_lines", 1, void);
    const nvim_buf_set_mark = import("nvim_buf_set_mark", 1, u32);
    const nvim_buf_set_name = import("nvim_buf_set_name", 1, void);
    const nvim_buf_set_option = import("nvim_buf_set_option", 1, void);
    const nvim_buf_set_text = import("nvim_buf_set_text", 1, void);
    const nvim_buf_set_var = import("nvim_buf_set_var", 1, void);
    const nvim_buf_set_virtual_text = import("nvim_buf_set_virtual_text", 1, u32);
    const nvim_call_dict_function = import("nvim_call_dict_function", 1, u32);
    const nvim_call_function = import("nvim_call_function", 1, u32);
    const nvim_chan_send = import("nvim_chan_send", 1, void);
    const nvim_clear_autocmds = import("nvim_clear_autocmds", 1, void);
    const nvim_cmd = import("nvim_cmd", 1, u32);
    const nvim_command = import("nvim_command", 1, void);
    const nvim_command_output = import("nvim_command_output", 1, u32);
    const nvim_create_augroup = import("nvim_create_augroup", 1, u32);
    const nvim_create_autocmd = import("nvim_create_autocmd", 1, u32);
    const nvim_create_buf = import("nvim_create_buf", 1, u32);
    const nvim_create_namespace = import("nvim_create_namespace", 1, u32);
    const nvim_create_user_command = import("nvim_create_user_command", 1, void);
    const nvim_del_augroup_by_id = import("nvim_del_augroup_by_id", 1, void);
    const nvim_del_augroup_by_name = import("nvim_del_augroup_by_name", 1, void);
    const nvim_del_autocmd = import("nvim_del_autocmd", 1, void);
    const nvim_del_current_line = import("nvim_del_current_line", 0, void);
    const nvim_del_keymap = import("nvim_del_keymap", 1, void);
    const nvim_del_mark = import("nvim_del_mark", 1, u32);
    const nvim_del_user_command = import("nvim_del_user_command", 1, void);
    const nvim_del_var = import("nvim_del_var", 1, void);
    const nvim_echo = import("nvim_echo", 1, u32);
    const nvim_err_write = import("nvim_err_write", 1, void);
    const nvim_err_writeln = import("nvim_err_writeln", 1, void);
    const nvim_eval = import("nvim_eval", 1, u32);
    const nvim_eval_statusline = import("nvim_eval_statusline", 1, u32);
    const nvim_exec = import("nvim_exec", 1, u32);
    const nvim_exec2 = import("nvim_exec2", 1, u32);
    const nvim_exec_autocmds = import("nvim_exec_autocmds", 1, void);
    const nvim_feedkeys = import("nvim_feedkeys", 1, void);
    const nvim_get_all_options_info = import("nvim_get_all_options_info", 0, u32);
    const nvim_get_autocmds = import("nvim_get_autocmds", 1, u32);
    const nvim_get_chan_info = import("nvim_get_chan_info", 1, u32);
    const nvim_get_color_by_name = import("nvim_get_color_by_name", 1, u32);
    const nvim_get_color_map = import("nvim_get_color_map", 0, u32);
    const nvim_get_commands = import("nvim_get_commands", 1, u32);
    const nvim_get_context = import("nvim_get_context", 1, u32);
    const nvim_get_current_buf = import("nvim_get_current_buf", 0, u32);
    const nvim_get_current_line = import("nvim_get_current_line", 0, u32);
    const nvim_get_current_tabpage = import("nvim_get_current_tabpage", 0, u32);
    const nvim_get_current_win = import("nvim_get_current_win", 0, u32);
    const nvim_get_hl = import("nvim_get_hl", 1, u32);
    const nvim_get_hl_by_id = import("nvim_get_hl_by_id", 1, u32);
    const nvim_get_hl_by_name = import("nvim_get_hl_by_name", 1, u32);
    const nvim_get_hl_id_by_name = import("nvim_get_hl_id_by_name", 1, u32);
    const nvim_get_hl_ns = import("nvim_get_hl_ns", 1, u32);
    const nvim_get_keymap = import("nvim_get_keymap", 1, u32);
    const nvim_get_mark = import("nvim_get_mark", 1, u32);
    const nvim_get_mode = import("nvim_get_mode", 0, u32);
    const nvim_get_namespaces = import("nvim_get_namespaces", 0, u32);
    const nvim_get_option = import("nvim_get_option", 1, u32);
    const nvim_get_option_info = import("nvim_get_option_info", 1, u32);
    const nvim_get_option_info2 = import("nvim_get_option_info2", 1, u32);
    const nvim_get_option_value = import("nvim_get_option_value", 1, u32);
    const nvim_get_proc = import("nvim_get_proc", 1, u32);
    const nvim_get_proc_children = import("nvim_get_proc_children", 1, u32);
    const nvim_get_runtime_file = import("nvim_get_runtime_file", 1, u32);
    const nvim_get_var = import("nvim_get_var", 1, u32);
    const nvim_get_vvar = import("nvim_get_vvar", 1, u32);
    const nvim_input = import("nvim_input", 1, u32);
    const nvim_input_mouse = import("nvim_input_mouse", 1, void);
    const nvim_list_bufs = import("nvim_list_bufs", 0, u32);
    const nvim_list_chans = import("nvim_list_chans", 0, u32);
    const nvim_list_runtime_paths = import("nvim_list_runtime_paths", 0, u32);
    const nvim_list_tabpages = import("nvim_list_tabpages", 0, u32);
    const nvim_list_uis = import("nvim_list_uis", 0, u32);
    const nvim_list_wins = import("nvim_list_wins", 0, u32);
    const nvim_load_context = import("nvim_load_context", 1, u32);
    const nvim_notify = import("nvim_notify", 1, u32);
    const nvim_open_tabpage = import("nvim_open_tabpage", 1, u32);
    const nvim_open_term = import("nvim_open_term", 1, u32);
    const nvim_open_win = import("nvim_open_win", 1, u32);
    const nvim_out_write = import("nvim_out_write", 1, void);
    const nvim_parse_cmd = import("nvim_parse_cmd", 1, u32);
    const nvim_parse_expression = import("nvim_parse_expression", 1, u32);
    const nvim_paste = import("nvim_paste", 1, u32);
    const nvim_put = import("nvim_put", 1, void);
    const nvim_replace_termcodes = import("nvim_replace_termcodes", 1, u32);
    const nvim_select_popupmenu_item = import("nvim_select_popupmenu_item", 1, void);
    const nvim_set_current_buf = import("nvim_set_current_buf", 1, void);
    const nvim_set_current_dir = import("nvim_set_current_dir", 1, void);
    const nvim_set_current_line = import("nvim_set_current_line", 1, void);
    const nvim_set_current_tabpage = import("nvim_set_current_tabpage", 1, void);
    const nvim_set_current_win = import("nvim_set_current_win", 1, void);
    const nvim_set_decoration_provider = import("nvim_set_decoration_provider", 1, void);
    const nvim_set_hl = import("nvim_set_hl", 1, void);
    const nvim_set_hl_ns = import("nvim_set_hl_ns", 1, void);
    const nvim_set_hl_ns_fast = import("nvim_set_hl_ns_fast", 1, void);
    const nvim_set_keymap = import("nvim_set_keymap", 1, void);
    const nvim_set_option = import("nvim_set_option", 1, void);
    const nvim_set_option_value = import("nvim_set_option_value", 1, void);
    const nvim_set_var = import("nvim_set_var", 1, void);
    const nvim_set_vvar = import("nvim_set_vvar", 1, void);
    const nvim_strwidth = import("nvim_strwidth", 1, u32);
    const nvim_tabpage_del_var = import("nvim_tabpage_del_var", 1, void);
    const nvim_tabpage_get_number = import("nvim_tabpage_get_number", 1, u32);
    const nvim_tabpage_get_var = import("nvim_tabpage_get_var", 1, u32);
    const nvim_tabpage_get_win = import("nvim_tabpage_get_win", 1, u32);
    const nvim_tabpage_is_valid = import("nvim_tabpage_is_valid", 1, u32);
    const nvim_tabpage_list_wins = import("nvim_tabpage_list_wins", 1, u32);
    const nvim_tabpage_set_var = import("nvim_tabpage_set_var", 1, void);
    const nvim_tabpage_set_win = import("nvim_tabpage_set_win", 1, void);
    const nvim_ui_send = import("nvim_ui_send", 1, void);
    const nvim_win_call = import("nvim_win_call", 1, u32);
    const nvim_win_close = import("nvim_win_close", 1, void);
    const nvim_win_del_var = import("nvim_win_del_var", 1, void);
    const nvim_win_get_buf = import("nvim_win_get_buf", 1, u32);
    const nvim_win_get_config = import("nvim_win_get_config", 1, u32);
    const nvim_win_get_cursor = import("nvim_win_get_cursor", 1, u32);
    const nvim_win_get_height = import("nvim_win_get_height", 1, u32);
    const nvim_win_get_number = import("nvim_win_get_number", 1, u32);
    const nvim_win_get_option = import("nvim_win_get_option", 1, u32);
    const nvim_win_get_position = import("nvim_win_get_position", 1, u32);
    const nvim_win_get_tabpage = import("nvim_win_get_tabpage", 1, u32);
    const nvim_win_get_var = import("nvim_win_get_var", 1, u32);
    const nvim_win_get_width = import("nvim_win_get_width", 1, u32);
    const nvim_win_hide = import("nvim_win_hide", 1, void);
    const nvim_win_is_valid = import("nvim_win_is_valid", 1, u32);
    const nvim_win_set_buf = import("nvim_win_set_buf", 1, void);
    const nvim_win_set_config = import("nvim_win_set_config", 1, void);
    const nvim_win_set_cursor = import("nvim_win_set_cursor", 1, void);
    const nvim_win_set_height = import("nvim_win_set_height", 1, void);
    const nvim_win_set_hl_ns = import("nvim_win_set_hl_ns", 1, void);
    const nvim_win_set_option = import("nvim_win_set_option", 1, void);
    const nvim_win_set_var = import("nvim_win_set_var", 1, void);
    const nvim_win_set_width = import("nvim_win_set_width", 1, void);
    const nvim_win_text_height = import("nvim_win_text_height", 1, u32);
};
