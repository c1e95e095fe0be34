// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.
use serde::Serialize;

use crate::wire::{Args, expect};
use crate::{Buffer, Bytes, Lines, Pending, Ref, Result, Tabpage, Value, Window};

/// See `:help nvim_buf_add_highlight()`. Neovim has deprecated it.
pub fn buf_add_highlight(buffer: Buffer, ns_id: i64, hl_group: impl AsRef<[u8]>, line: i64, col_start: i64, col_end: i64) -> Pending<i64> { Pending::new(host::nvim_buf_add_highlight(Args::new().value(buffer).value(ns_id).string(hl_group).value(line).value(col_start).value(col_end).send())) }
/// Like [`buf_add_highlight`], but waits for the editor and gives a failure as an error.
pub fn try_buf_add_highlight(buffer: Buffer, ns_id: i64, hl_group: impl AsRef<[u8]>, line: i64, col_start: i64, col_end: i64) -> Result<i64> { Args::new().value("nvim_buf_add_highlight").value(buffer).value(ns_id).string(hl_group).value(line).value(col_start).value(col_end).attempt() }

/// See `:help nvim_buf_attach()`.
pub fn buf_attach(buf: Buffer, send_buffer: bool, opts: impl Serialize) -> Pending<bool> { Pending::new(host::nvim_buf_attach(Args::new().value(buf).value(send_buffer).table(opts, b"{}").send())) }
/// Like [`buf_attach`], but waits for the editor and gives a failure as an error.
pub fn try_buf_attach(buf: Buffer, send_buffer: bool, opts: impl Serialize) -> Result<bool> { Args::new().value("nvim_buf_attach").value(buf).value(send_buffer).table(opts, b"{}").attempt() }

/// See `:help nvim_buf_call()`.
pub fn buf_call(buf: Buffer, fun: &Ref) -> Value { expect(host::nvim_buf_call(Args::new().value(buf).value(fun).send())) }
/// Like [`buf_call`], but waits for the editor and gives a failure as an error.
pub fn try_buf_call(buf: Buffer, fun: &Ref) -> Result<Value> { Args::new().value("nvim_buf_call").value(buf).value(fun).attempt() }

/// See `:help nvim_buf_clear_highlight()`. Neovim has deprecated it.
pub fn buf_clear_highlight(buffer: Buffer, ns_id: i64, line_start: i64, line_end: i64) { host::nvim_buf_clear_highlight(Args::new().value(buffer).value(ns_id).value(line_start).value(line_end).send()) }
/// Like [`buf_clear_highlight`], but waits for the editor and gives a failure as an error.
pub fn try_buf_clear_highlight(buffer: Buffer, ns_id: i64, line_start: i64, line_end: i64) -> Result<()> { Args::new().value("nvim_buf_clear_highlight").value(buffer).value(ns_id).value(line_start).value(line_end).attempt() }

/// See `:help nvim_buf_clear_namespace()`.
pub fn buf_clear_namespace(buf: Buffer, ns_id: i64, line_start: i64, line_end: i64) { host::nvim_buf_clear_namespace(Args::new().value(buf).value(ns_id).value(line_start).value(line_end).send()) }
/// Like [`buf_clear_namespace`], but waits for the editor and gives a failure as an error.
pub fn try_buf_clear_namespace(buf: Buffer, ns_id: i64, line_start: i64, line_end: i64) -> Result<()> { Args::new().value("nvim_buf_clear_namespace").value(buf).value(ns_id).value(line_start).value(line_end).attempt() }

/// See `:help nvim_buf_create_user_command()`.
pub fn buf_create_user_command(buf: Buffer, name: impl AsRef<[u8]>, cmd: impl Serialize, opts: impl Serialize) { host::nvim_buf_create_user_command(Args::new().value(buf).string(name).value(cmd).table(opts, b"{}").send()) }
/// Like [`buf_create_user_command`], but waits for the editor and gives a failure as an error.
pub fn try_buf_create_user_command(buf: Buffer, name: impl AsRef<[u8]>, cmd: impl Serialize, opts: impl Serialize) -> Result<()> { Args::new().value("nvim_buf_create_user_command").value(buf).string(name).value(cmd).table(opts, b"{}").attempt() }

/// See `:help nvim_buf_del_extmark()`.
pub fn buf_del_extmark(buf: Buffer, ns_id: i64, id: i64) -> Pending<bool> { Pending::new(host::nvim_buf_del_extmark(Args::new().value(buf).value(ns_id).value(id).send())) }
/// Like [`buf_del_extmark`], but waits for the editor and gives a failure as an error.
pub fn try_buf_del_extmark(buf: Buffer, ns_id: i64, id: i64) -> Result<bool> { Args::new().value("nvim_buf_del_extmark").value(buf).value(ns_id).value(id).attempt() }

/// See `:help nvim_buf_del_keymap()`.
pub fn buf_del_keymap(buf: Buffer, mode: impl AsRef<[u8]>, lhs: impl AsRef<[u8]>) { host::nvim_buf_del_keymap(Args::new().value(buf).string(mode).string(lhs).send()) }
/// Like [`buf_del_keymap`], but waits for the editor and gives a failure as an error.
pub fn try_buf_del_keymap(buf: Buffer, mode: impl AsRef<[u8]>, lhs: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_buf_del_keymap").value(buf).string(mode).string(lhs).attempt() }

/// See `:help nvim_buf_del_mark()`.
pub fn buf_del_mark(buf: Buffer, name: impl AsRef<[u8]>) -> Pending<bool> { Pending::new(host::nvim_buf_del_mark(Args::new().value(buf).string(name).send())) }
/// Like [`buf_del_mark`], but waits for the editor and gives a failure as an error.
pub fn try_buf_del_mark(buf: Buffer, name: impl AsRef<[u8]>) -> Result<bool> { Args::new().value("nvim_buf_del_mark").value(buf).string(name).attempt() }

/// See `:help nvim_buf_del_user_command()`.
pub fn buf_del_user_command(buf: Buffer, name: impl AsRef<[u8]>) { host::nvim_buf_del_user_command(Args::new().value(buf).string(name).send()) }
/// Like [`buf_del_user_command`], but waits for the editor and gives a failure as an error.
pub fn try_buf_del_user_command(buf: Buffer, name: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_buf_del_user_command").value(buf).string(name).attempt() }

/// See `:help nvim_buf_del_var()`.
pub fn buf_del_var(buf: Buffer, name: impl AsRef<[u8]>) { host::nvim_buf_del_var(Args::new().value(buf).string(name).send()) }
/// Like [`buf_del_var`], but waits for the editor and gives a failure as an error.
pub fn try_buf_del_var(buf: Buffer, name: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_buf_del_var").value(buf).string(name).attempt() }

/// See `:help nvim_buf_delete()`.
pub fn buf_delete(buf: Buffer, opts: impl Serialize) { host::nvim_buf_delete(Args::new().value(buf).table(opts, b"{}").send()) }
/// Like [`buf_delete`], but waits for the editor and gives a failure as an error.
pub fn try_buf_delete(buf: Buffer, opts: impl Serialize) -> Result<()> { Args::new().value("nvim_buf_delete").value(buf).table(opts, b"{}").attempt() }

/// See `:help nvim_buf_get_changedtick()`.
pub fn buf_get_changedtick(buf: Buffer) -> i64 { expect(host::nvim_buf_get_changedtick(Args::new().value(buf).send())) }
/// Like [`buf_get_changedtick`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_changedtick(buf: Buffer) -> Result<i64> { Args::new().value("nvim_buf_get_changedtick").value(buf).attempt() }

/// See `:help nvim_buf_get_commands()`.
pub fn buf_get_commands(buf: Buffer, opts: impl Serialize) -> Value { expect(host::nvim_buf_get_commands(Args::new().value(buf).table(opts, b"{}").send())) }
/// Like [`buf_get_commands`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_commands(buf: Buffer, opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_buf_get_commands").value(buf).table(opts, b"{}").attempt() }

/// See `:help nvim_buf_get_extmark_by_id()`.
pub fn buf_get_extmark_by_id(buf: Buffer, ns_id: i64, id: i64, opts: impl Serialize) -> Vec<Value> { expect(host::nvim_buf_get_extmark_by_id(Args::new().value(buf).value(ns_id).value(id).table(opts, b"{}").send())) }
/// Like [`buf_get_extmark_by_id`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_extmark_by_id(buf: Buffer, ns_id: i64, id: i64, opts: impl Serialize) -> Result<Vec<Value>> { Args::new().value("nvim_buf_get_extmark_by_id").value(buf).value(ns_id).value(id).table(opts, b"{}").attempt() }

/// See `:help nvim_buf_get_extmarks()`.
pub fn buf_get_extmarks(buf: Buffer, ns_id: i64, start: impl Serialize, end: impl Serialize, opts: impl Serialize) -> Vec<Value> { expect(host::nvim_buf_get_extmarks(Args::new().value(buf).value(ns_id).value(start).value(end).table(opts, b"{}").send())) }
/// Like [`buf_get_extmarks`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_extmarks(buf: Buffer, ns_id: i64, start: impl Serialize, end: impl Serialize, opts: impl Serialize) -> Result<Vec<Value>> { Args::new().value("nvim_buf_get_extmarks").value(buf).value(ns_id).value(start).value(end).table(opts, b"{}").attempt() }

/// See `:help nvim_buf_get_keymap()`.
pub fn buf_get_keymap(buf: Buffer, mode: impl AsRef<[u8]>) -> Vec<Value> { expect(host::nvim_buf_get_keymap(Args::new().value(buf).string(mode).send())) }
/// Like [`buf_get_keymap`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_keymap(buf: Buffer, mode: impl AsRef<[u8]>) -> Result<Vec<Value>> { Args::new().value("nvim_buf_get_keymap").value(buf).string(mode).attempt() }

/// See `:help nvim_buf_get_lines()`.
pub fn buf_get_lines(buf: Buffer, start: i64, end: i64, strict_indexing: bool) -> Lines { expect(host::nvim_buf_get_lines(Args::new().value(buf).value(start).value(end).value(strict_indexing).send())) }
/// Like [`buf_get_lines`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_lines(buf: Buffer, start: i64, end: i64, strict_indexing: bool) -> Result<Lines> { Args::new().value("nvim_buf_get_lines").value(buf).value(start).value(end).value(strict_indexing).attempt() }

/// See `:help nvim_buf_get_mark()`.
pub fn buf_get_mark(buf: Buffer, name: impl AsRef<[u8]>) -> [i64; 2] { expect(host::nvim_buf_get_mark(Args::new().value(buf).string(name).send())) }
/// Like [`buf_get_mark`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_mark(buf: Buffer, name: impl AsRef<[u8]>) -> Result<[i64; 2]> { Args::new().value("nvim_buf_get_mark").value(buf).string(name).attempt() }

/// See `:help nvim_buf_get_name()`.
pub fn buf_get_name(buf: Buffer) -> String { expect(host::nvim_buf_get_name(Args::new().value(buf).send())) }
/// Like [`buf_get_name`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_name(buf: Buffer) -> Result<String> { Args::new().value("nvim_buf_get_name").value(buf).attempt() }

/// See `:help nvim_buf_get_number()`. Neovim has deprecated it.
pub fn buf_get_number(buffer: Buffer) -> i64 { expect(host::nvim_buf_get_number(Args::new().value(buffer).send())) }
/// Like [`buf_get_number`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_number(buffer: Buffer) -> Result<i64> { Args::new().value("nvim_buf_get_number").value(buffer).attempt() }

/// See `:help nvim_buf_get_offset()`.
pub fn buf_get_offset(buf: Buffer, index: i64) -> i64 { expect(host::nvim_buf_get_offset(Args::new().value(buf).value(index).send())) }
/// Like [`buf_get_offset`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_offset(buf: Buffer, index: i64) -> Result<i64> { Args::new().value("nvim_buf_get_offset").value(buf).value(index).attempt() }

/// See `:help nvim_buf_get_option()`. Neovim has deprecated it.
pub fn buf_get_option(buffer: Buffer, name: impl AsRef<[u8]>) -> Value { expect(host::nvim_buf_get_option(Args::new().value(buffer).string(name).send())) }
/// Like [`buf_get_option`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_option(buffer: Buffer, name: impl AsRef<[u8]>) -> Result<Value> { Args::new().value("nvim_buf_get_option").value(buffer).string(name).attempt() }

/// See `:help nvim_buf_get_text()`.
pub fn buf_get_text(buf: Buffer, start_row: i64, start_col: i64, end_row: i64, end_col: i64, opts: impl Serialize) -> Lines { expect(host::nvim_buf_get_text(Args::new().value(buf).value(start_row).value(start_col).value(end_row).value(end_col).table(opts, b"{}").send())) }
/// Like [`buf_get_text`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_text(buf: Buffer, start_row: i64, start_col: i64, end_row: i64, end_col: i64, opts: impl Serialize) -> Result<Lines> { Args::new().value("nvim_buf_get_text").value(buf).value(start_row).value(start_col).value(end_row).value(end_col).table(opts, b"{}").attempt() }

/// See `:help nvim_buf_get_var()`.
pub fn buf_get_var(buf: Buffer, name: impl AsRef<[u8]>) -> Value { expect(host::nvim_buf_get_var(Args::new().value(buf).string(name).send())) }
/// Like [`buf_get_var`], but waits for the editor and gives a failure as an error.
pub fn try_buf_get_var(buf: Buffer, name: impl AsRef<[u8]>) -> Result<Value> { Args::new().value("nvim_buf_get_var").value(buf).string(name).attempt() }

/// See `:help nvim_buf_is_loaded()`.
pub fn buf_is_loaded(buf: Buffer) -> bool { expect(host::nvim_buf_is_loaded(Args::new().value(buf).send())) }
/// Like [`buf_is_loaded`], but waits for the editor and gives a failure as an error.
pub fn try_buf_is_loaded(buf: Buffer) -> Result<bool> { Args::new().value("nvim_buf_is_loaded").value(buf).attempt() }

/// See `:help nvim_buf_is_valid()`.
pub fn buf_is_valid(buf: Buffer) -> bool { expect(host::nvim_buf_is_valid(Args::new().value(buf).send())) }
/// Like [`buf_is_valid`], but waits for the editor and gives a failure as an error.
pub fn try_buf_is_valid(buf: Buffer) -> Result<bool> { Args::new().value("nvim_buf_is_valid").value(buf).attempt() }

/// See `:help nvim_buf_line_count()`.
pub fn buf_line_count(buf: Buffer) -> i64 { expect(host::nvim_buf_line_count(Args::new().value(buf).send())) }
/// Like [`buf_line_count`], but waits for the editor and gives a failure as an error.
pub fn try_buf_line_count(buf: Buffer) -> Result<i64> { Args::new().value("nvim_buf_line_count").value(buf).attempt() }

/// See `:help nvim_buf_set_extmark()`.
pub fn buf_set_extmark(buf: Buffer, ns_id: i64, line: i64, col: i64, opts: impl Serialize) -> Pending<i64> { Pending::new(host::nvim_buf_set_extmark(Args::new().value(buf).value(ns_id).value(line).value(col).table(opts, b"{}").send())) }
/// Like [`buf_set_extmark`], but waits for the editor and gives a failure as an error.
pub fn try_buf_set_extmark(buf: Buffer, ns_id: i64, line: i64, col: i64, opts: impl Serialize) -> Result<i64> { Args::new().value("nvim_buf_set_extmark").value(buf).value(ns_id).value(line).value(col).table(opts, b"{}").attempt() }

/// See `:help nvim_buf_set_keymap()`.
pub fn buf_set_keymap(buf: Buffer, mode: impl AsRef<[u8]>, lhs: impl AsRef<[u8]>, rhs: impl AsRef<[u8]>, opts: impl Serialize) { host::nvim_buf_set_keymap(Args::new().value(buf).string(mode).string(lhs).string(rhs).table(opts, b"{}").send()) }
/// Like [`buf_set_keymap`], but waits for the editor and gives a failure as an error.
pub fn try_buf_set_keymap(buf: Buffer, mode: impl AsRef<[u8]>, lhs: impl AsRef<[u8]>, rhs: impl AsRef<[u8]>, opts: impl Serialize) -> Result<()> { Args::new().value("nvim_buf_set_keymap").value(buf).string(mode).string(lhs).string(rhs).table(opts, b"{}").attempt() }

/// See `:help nvim_buf_set_lines()`.
pub fn buf_set_lines(buf: Buffer, start: i64, end: i64, strict_indexing: bool, replacement: &[impl AsRef<[u8]>]) { host::nvim_buf_set_lines(Args::new().value(buf).value(start).value(end).value(strict_indexing).strings(replacement).send()) }
/// Like [`buf_set_lines`], but waits for the editor and gives a failure as an error.
pub fn try_buf_set_lines(buf: Buffer, start: i64, end: i64, strict_indexing: bool, replacement: &[impl AsRef<[u8]>]) -> Result<()> { Args::new().value("nvim_buf_set_lines").value(buf).value(start).value(end).value(strict_indexing).strings(replacement).attempt() }

/// See `:help nvim_buf_set_mark()`.
pub fn buf_set_mark(buf: Buffer, name: impl AsRef<[u8]>, line: i64, col: i64, opts: impl Serialize) -> Pending<bool> { Pending::new(host::nvim_buf_set_mark(Args::new().value(buf).string(name).value(line).value(col).table(opts, b"{}").send())) }
/// Like [`buf_set_mark`], but waits for the editor and gives a failure as an error.
pub fn try_buf_set_mark(buf: Buffer, name: impl AsRef<[u8]>, line: i64, col: i64, opts: impl Serialize) -> Result<bool> { Args::new().value("nvim_buf_set_mark").value(buf).string(name).value(line).value(col).table(opts, b"{}").attempt() }

/// See `:help nvim_buf_set_name()`.
pub fn buf_set_name(buf: Buffer, name: impl AsRef<[u8]>) { host::nvim_buf_set_name(Args::new().value(buf).string(name).send()) }
/// Like [`buf_set_name`], but waits for the editor and gives a failure as an error.
pub fn try_buf_set_name(buf: Buffer, name: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_buf_set_name").value(buf).string(name).attempt() }

/// See `:help nvim_buf_set_option()`. Neovim has deprecated it.
pub fn buf_set_option(buffer: Buffer, name: impl AsRef<[u8]>, value: impl Serialize) { host::nvim_buf_set_option(Args::new().value(buffer).string(name).value(value).send()) }
/// Like [`buf_set_option`], but waits for the editor and gives a failure as an error.
pub fn try_buf_set_option(buffer: Buffer, name: impl AsRef<[u8]>, value: impl Serialize) -> Result<()> { Args::new().value("nvim_buf_set_option").value(buffer).string(name).value(value).attempt() }

/// See `:help nvim_buf_set_text()`.
pub fn buf_set_text(buf: Buffer, start_row: i64, start_col: i64, end_row: i64, end_col: i64, replacement: &[impl AsRef<[u8]>]) { host::nvim_buf_set_text(Args::new().value(buf).value(start_row).value(start_col).value(end_row).value(end_col).strings(replacement).send()) }
/// Like [`buf_set_text`], but waits for the editor and gives a failure as an error.
pub fn try_buf_set_text(buf: Buffer, start_row: i64, start_col: i64, end_row: i64, end_col: i64, replacement: &[impl AsRef<[u8]>]) -> Result<()> { Args::new().value("nvim_buf_set_text").value(buf).value(start_row).value(start_col).value(end_row).value(end_col).strings(replacement).attempt() }

/// See `:help nvim_buf_set_var()`.
pub fn buf_set_var(buf: Buffer, name: impl AsRef<[u8]>, value: impl Serialize) { host::nvim_buf_set_var(Args::new().value(buf).string(name).value(value).send()) }
/// Like [`buf_set_var`], but waits for the editor and gives a failure as an error.
pub fn try_buf_set_var(buf: Buffer, name: impl AsRef<[u8]>, value: impl Serialize) -> Result<()> { Args::new().value("nvim_buf_set_var").value(buf).string(name).value(value).attempt() }

/// See `:help nvim_buf_set_virtual_text()`. Neovim has deprecated it.
pub fn buf_set_virtual_text(buffer: Buffer, src_id: i64, line: i64, chunks: impl Serialize, opts: impl Serialize) -> Pending<i64> { Pending::new(host::nvim_buf_set_virtual_text(Args::new().value(buffer).value(src_id).value(line).table(chunks, b"[]").table(opts, b"{}").send())) }
/// Like [`buf_set_virtual_text`], but waits for the editor and gives a failure as an error.
pub fn try_buf_set_virtual_text(buffer: Buffer, src_id: i64, line: i64, chunks: impl Serialize, opts: impl Serialize) -> Result<i64> { Args::new().value("nvim_buf_set_virtual_text").value(buffer).value(src_id).value(line).table(chunks, b"[]").table(opts, b"{}").attempt() }

/// See `:help nvim_call_dict_function()`.
pub fn call_dict_function(dict: impl Serialize, r#fn: impl AsRef<[u8]>, args: impl Serialize) -> Value { expect(host::nvim_call_dict_function(Args::new().value(dict).string(r#fn).table(args, b"[]").send())) }
/// Like [`call_dict_function`], but waits for the editor and gives a failure as an error.
pub fn try_call_dict_function(dict: impl Serialize, r#fn: impl AsRef<[u8]>, args: impl Serialize) -> Result<Value> { Args::new().value("nvim_call_dict_function").value(dict).string(r#fn).table(args, b"[]").attempt() }

/// See `:help nvim_call_function()`.
pub fn call_function(r#fn: impl AsRef<[u8]>, args: impl Serialize) -> Value { expect(host::nvim_call_function(Args::new().string(r#fn).table(args, b"[]").send())) }
/// Like [`call_function`], but waits for the editor and gives a failure as an error.
pub fn try_call_function(r#fn: impl AsRef<[u8]>, args: impl Serialize) -> Result<Value> { Args::new().value("nvim_call_function").string(r#fn).table(args, b"[]").attempt() }

/// See `:help nvim_chan_send()`.
pub fn chan_send(chan: i64, data: impl AsRef<[u8]>) { host::nvim_chan_send(Args::new().value(chan).string(data).send()) }
/// Like [`chan_send`], but waits for the editor and gives a failure as an error.
pub fn try_chan_send(chan: i64, data: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_chan_send").value(chan).string(data).attempt() }

/// See `:help nvim_clear_autocmds()`.
pub fn clear_autocmds(opts: impl Serialize) { host::nvim_clear_autocmds(Args::new().table(opts, b"{}").send()) }
/// Like [`clear_autocmds`], but waits for the editor and gives a failure as an error.
pub fn try_clear_autocmds(opts: impl Serialize) -> Result<()> { Args::new().value("nvim_clear_autocmds").table(opts, b"{}").attempt() }

/// See `:help nvim_cmd()`. Needs Neovim 0.8.
pub fn cmd(cmd: impl Serialize, opts: impl Serialize) -> String { expect(host::nvim_cmd(Args::new().table(cmd, b"{}").table(opts, b"{}").send())) }
/// Like [`cmd`], but waits for the editor and gives a failure as an error.
pub fn try_cmd(cmd: impl Serialize, opts: impl Serialize) -> Result<String> { Args::new().value("nvim_cmd").table(cmd, b"{}").table(opts, b"{}").attempt() }

/// See `:help nvim_command()`.
pub fn command(cmd: impl AsRef<[u8]>) { host::nvim_command(Args::new().string(cmd).send()) }
/// Like [`command`], but waits for the editor and gives a failure as an error.
pub fn try_command(cmd: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_command").string(cmd).attempt() }

/// See `:help nvim_command_output()`. Neovim has deprecated it.
pub fn command_output(command: impl AsRef<[u8]>) -> String { expect(host::nvim_command_output(Args::new().string(command).send())) }
/// Like [`command_output`], but waits for the editor and gives a failure as an error.
pub fn try_command_output(command: impl AsRef<[u8]>) -> Result<String> { Args::new().value("nvim_command_output").string(command).attempt() }

/// See `:help nvim_create_augroup()`.
pub fn create_augroup(name: impl AsRef<[u8]>, opts: impl Serialize) -> i64 { expect(host::nvim_create_augroup(Args::new().string(name).table(opts, b"{}").send())) }
/// Like [`create_augroup`], but waits for the editor and gives a failure as an error.
pub fn try_create_augroup(name: impl AsRef<[u8]>, opts: impl Serialize) -> Result<i64> { Args::new().value("nvim_create_augroup").string(name).table(opts, b"{}").attempt() }

/// See `:help nvim_create_autocmd()`.
pub fn create_autocmd(event: impl Serialize, opts: impl Serialize) -> Pending<i64> { Pending::new(host::nvim_create_autocmd(Args::new().value(event).table(opts, b"{}").send())) }
/// Like [`create_autocmd`], but waits for the editor and gives a failure as an error.
pub fn try_create_autocmd(event: impl Serialize, opts: impl Serialize) -> Result<i64> { Args::new().value("nvim_create_autocmd").value(event).table(opts, b"{}").attempt() }

/// See `:help nvim_create_buf()`.
pub fn create_buf(listed: bool, scratch: bool) -> Buffer { expect(host::nvim_create_buf(Args::new().value(listed).value(scratch).send())) }
/// Like [`create_buf`], but waits for the editor and gives a failure as an error.
pub fn try_create_buf(listed: bool, scratch: bool) -> Result<Buffer> { Args::new().value("nvim_create_buf").value(listed).value(scratch).attempt() }

/// See `:help nvim_create_namespace()`.
pub fn create_namespace(name: impl AsRef<[u8]>) -> i64 { expect(host::nvim_create_namespace(Args::new().string(name).send())) }
/// Like [`create_namespace`], but waits for the editor and gives a failure as an error.
pub fn try_create_namespace(name: impl AsRef<[u8]>) -> Result<i64> { Args::new().value("nvim_create_namespace").string(name).attempt() }

/// See `:help nvim_create_user_command()`.
pub fn create_user_command(name: impl AsRef<[u8]>, cmd: impl Serialize, opts: impl Serialize) { host::nvim_create_user_command(Args::new().string(name).value(cmd).table(opts, b"{}").send()) }
/// Like [`create_user_command`], but waits for the editor and gives a failure as an error.
pub fn try_create_user_command(name: impl AsRef<[u8]>, cmd: impl Serialize, opts: impl Serialize) -> Result<()> { Args::new().value("nvim_create_user_command").string(name).value(cmd).table(opts, b"{}").attempt() }

/// See `:help nvim_del_augroup_by_id()`.
pub fn del_augroup_by_id(id: i64) { host::nvim_del_augroup_by_id(Args::new().value(id).send()) }
/// Like [`del_augroup_by_id`], but waits for the editor and gives a failure as an error.
pub fn try_del_augroup_by_id(id: i64) -> Result<()> { Args::new().value("nvim_del_augroup_by_id").value(id).attempt() }

/// See `:help nvim_del_augroup_by_name()`.
pub fn del_augroup_by_name(name: impl AsRef<[u8]>) { host::nvim_del_augroup_by_name(Args::new().string(name).send()) }
/// Like [`del_augroup_by_name`], but waits for the editor and gives a failure as an error.
pub fn try_del_augroup_by_name(name: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_del_augroup_by_name").string(name).attempt() }

/// See `:help nvim_del_autocmd()`.
pub fn del_autocmd(id: i64) { host::nvim_del_autocmd(Args::new().value(id).send()) }
/// Like [`del_autocmd`], but waits for the editor and gives a failure as an error.
pub fn try_del_autocmd(id: i64) -> Result<()> { Args::new().value("nvim_del_autocmd").value(id).attempt() }

/// See `:help nvim_del_current_line()`.
pub fn del_current_line() { host::nvim_del_current_line() }
/// Like [`del_current_line`], but waits for the editor and gives a failure as an error.
pub fn try_del_current_line() -> Result<()> { Args::new().value("nvim_del_current_line").attempt() }

/// See `:help nvim_del_keymap()`.
pub fn del_keymap(mode: impl AsRef<[u8]>, lhs: impl AsRef<[u8]>) { host::nvim_del_keymap(Args::new().string(mode).string(lhs).send()) }
/// Like [`del_keymap`], but waits for the editor and gives a failure as an error.
pub fn try_del_keymap(mode: impl AsRef<[u8]>, lhs: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_del_keymap").string(mode).string(lhs).attempt() }

/// See `:help nvim_del_mark()`.
pub fn del_mark(name: impl AsRef<[u8]>) -> Pending<bool> { Pending::new(host::nvim_del_mark(Args::new().string(name).send())) }
/// Like [`del_mark`], but waits for the editor and gives a failure as an error.
pub fn try_del_mark(name: impl AsRef<[u8]>) -> Result<bool> { Args::new().value("nvim_del_mark").string(name).attempt() }

/// See `:help nvim_del_user_command()`.
pub fn del_user_command(name: impl AsRef<[u8]>) { host::nvim_del_user_command(Args::new().string(name).send()) }
/// Like [`del_user_command`], but waits for the editor and gives a failure as an error.
pub fn try_del_user_command(name: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_del_user_command").string(name).attempt() }

/// See `:help nvim_del_var()`.
pub fn del_var(name: impl AsRef<[u8]>) { host::nvim_del_var(Args::new().string(name).send()) }
/// Like [`del_var`], but waits for the editor and gives a failure as an error.
pub fn try_del_var(name: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_del_var").string(name).attempt() }

/// See `:help nvim_echo()`.
pub fn echo(chunks: impl Serialize, history: bool, opts: impl Serialize) -> Pending<Value> { Pending::new(host::nvim_echo(Args::new().table(chunks, b"[]").value(history).table(opts, b"{}").send())) }
/// Like [`echo`], but waits for the editor and gives a failure as an error.
pub fn try_echo(chunks: impl Serialize, history: bool, opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_echo").table(chunks, b"[]").value(history).table(opts, b"{}").attempt() }

/// See `:help nvim_err_write()`. Neovim has deprecated it.
pub fn err_write(str: impl AsRef<[u8]>) { host::nvim_err_write(Args::new().string(str).send()) }
/// Like [`err_write`], but waits for the editor and gives a failure as an error.
pub fn try_err_write(str: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_err_write").string(str).attempt() }

/// See `:help nvim_err_writeln()`. Neovim has deprecated it.
pub fn err_writeln(str: impl AsRef<[u8]>) { host::nvim_err_writeln(Args::new().string(str).send()) }
/// Like [`err_writeln`], but waits for the editor and gives a failure as an error.
pub fn try_err_writeln(str: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_err_writeln").string(str).attempt() }

/// See `:help nvim_eval()`.
pub fn eval(expr: impl AsRef<[u8]>) -> Value { expect(host::nvim_eval(Args::new().string(expr).send())) }
/// Like [`eval`], but waits for the editor and gives a failure as an error.
pub fn try_eval(expr: impl AsRef<[u8]>) -> Result<Value> { Args::new().value("nvim_eval").string(expr).attempt() }

/// See `:help nvim_eval_statusline()`.
pub fn eval_statusline(str: impl AsRef<[u8]>, opts: impl Serialize) -> Value { expect(host::nvim_eval_statusline(Args::new().string(str).table(opts, b"{}").send())) }
/// Like [`eval_statusline`], but waits for the editor and gives a failure as an error.
pub fn try_eval_statusline(str: impl AsRef<[u8]>, opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_eval_statusline").string(str).table(opts, b"{}").attempt() }

/// See `:help nvim_exec()`. Neovim has deprecated it.
pub fn exec(src: impl AsRef<[u8]>, output: bool) -> String { expect(host::nvim_exec(Args::new().string(src).value(output).send())) }
/// Like [`exec`], but waits for the editor and gives a failure as an error.
pub fn try_exec(src: impl AsRef<[u8]>, output: bool) -> Result<String> { Args::new().value("nvim_exec").string(src).value(output).attempt() }

/// See `:help nvim_exec2()`. Needs Neovim 0.9.
pub fn exec2(src: impl AsRef<[u8]>, opts: impl Serialize) -> Value { expect(host::nvim_exec2(Args::new().string(src).table(opts, b"{}").send())) }
/// Like [`exec2`], but waits for the editor and gives a failure as an error.
pub fn try_exec2(src: impl AsRef<[u8]>, opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_exec2").string(src).table(opts, b"{}").attempt() }

/// See `:help nvim_exec_autocmds()`.
pub fn exec_autocmds(event: impl Serialize, opts: impl Serialize) { host::nvim_exec_autocmds(Args::new().value(event).table(opts, b"{}").send()) }
/// Like [`exec_autocmds`], but waits for the editor and gives a failure as an error.
pub fn try_exec_autocmds(event: impl Serialize, opts: impl Serialize) -> Result<()> { Args::new().value("nvim_exec_autocmds").value(event).table(opts, b"{}").attempt() }

/// See `:help nvim_feedkeys()`.
pub fn feedkeys(keys: impl AsRef<[u8]>, mode: impl AsRef<[u8]>, escape_ks: bool) { host::nvim_feedkeys(Args::new().string(keys).string(mode).value(escape_ks).send()) }
/// Like [`feedkeys`], but waits for the editor and gives a failure as an error.
pub fn try_feedkeys(keys: impl AsRef<[u8]>, mode: impl AsRef<[u8]>, escape_ks: bool) -> Result<()> { Args::new().value("nvim_feedkeys").string(keys).string(mode).value(escape_ks).attempt() }

/// See `:help nvim_get_all_options_info()`.
pub fn get_all_options_info() -> Value { expect(host::nvim_get_all_options_info()) }
/// Like [`get_all_options_info`], but waits for the editor and gives a failure as an error.
pub fn try_get_all_options_info() -> Result<Value> { Args::new().value("nvim_get_all_options_info").attempt() }

/// See `:help nvim_get_autocmds()`.
pub fn get_autocmds(opts: impl Serialize) -> Vec<Value> { expect(host::nvim_get_autocmds(Args::new().table(opts, b"{}").send())) }
/// Like [`get_autocmds`], but waits for the editor and gives a failure as an error.
pub fn try_get_autocmds(opts: impl Serialize) -> Result<Vec<Value>> { Args::new().value("nvim_get_autocmds").table(opts, b"{}").attempt() }

/// See `:help nvim_get_chan_info()`.
pub fn get_chan_info(chan: i64) -> Value { expect(host::nvim_get_chan_info(Args::new().value(chan).send())) }
/// Like [`get_chan_info`], but waits for the editor and gives a failure as an error.
pub fn try_get_chan_info(chan: i64) -> Result<Value> { Args::new().value("nvim_get_chan_info").value(chan).attempt() }

/// See `:help nvim_get_color_by_name()`.
pub fn get_color_by_name(name: impl AsRef<[u8]>) -> i64 { expect(host::nvim_get_color_by_name(Args::new().string(name).send())) }
/// Like [`get_color_by_name`], but waits for the editor and gives a failure as an error.
pub fn try_get_color_by_name(name: impl AsRef<[u8]>) -> Result<i64> { Args::new().value("nvim_get_color_by_name").string(name).attempt() }

/// See `:help nvim_get_color_map()`.
pub fn get_color_map() -> Value { expect(host::nvim_get_color_map()) }
/// Like [`get_color_map`], but waits for the editor and gives a failure as an error.
pub fn try_get_color_map() -> Result<Value> { Args::new().value("nvim_get_color_map").attempt() }

/// See `:help nvim_get_commands()`.
pub fn get_commands(opts: impl Serialize) -> Value { expect(host::nvim_get_commands(Args::new().table(opts, b"{}").send())) }
/// Like [`get_commands`], but waits for the editor and gives a failure as an error.
pub fn try_get_commands(opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_get_commands").table(opts, b"{}").attempt() }

/// See `:help nvim_get_context()`.
pub fn get_context(opts: impl Serialize) -> Value { expect(host::nvim_get_context(Args::new().table(opts, b"{}").send())) }
/// Like [`get_context`], but waits for the editor and gives a failure as an error.
pub fn try_get_context(opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_get_context").table(opts, b"{}").attempt() }

/// See `:help nvim_get_current_buf()`.
pub fn get_current_buf() -> Buffer { expect(host::nvim_get_current_buf()) }
/// Like [`get_current_buf`], but waits for the editor and gives a failure as an error.
pub fn try_get_current_buf() -> Result<Buffer> { Args::new().value("nvim_get_current_buf").attempt() }

/// See `:help nvim_get_current_line()`.
pub fn get_current_line() -> Bytes { expect(host::nvim_get_current_line()) }
/// Like [`get_current_line`], but waits for the editor and gives a failure as an error.
pub fn try_get_current_line() -> Result<Bytes> { Args::new().value("nvim_get_current_line").attempt() }

/// See `:help nvim_get_current_tabpage()`.
pub fn get_current_tabpage() -> Tabpage { expect(host::nvim_get_current_tabpage()) }
/// Like [`get_current_tabpage`], but waits for the editor and gives a failure as an error.
pub fn try_get_current_tabpage() -> Result<Tabpage> { Args::new().value("nvim_get_current_tabpage").attempt() }

/// See `:help nvim_get_current_win()`.
pub fn get_current_win() -> Window { expect(host::nvim_get_current_win()) }
/// Like [`get_current_win`], but waits for the editor and gives a failure as an error.
pub fn try_get_current_win() -> Result<Window> { Args::new().value("nvim_get_current_win").attempt() }

/// See `:help nvim_get_hl()`. Needs Neovim 0.9.
pub fn get_hl(ns_id: i64, opts: impl Serialize) -> Value { expect(host::nvim_get_hl(Args::new().value(ns_id).table(opts, b"{}").send())) }
/// Like [`get_hl`], but waits for the editor and gives a failure as an error.
pub fn try_get_hl(ns_id: i64, opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_get_hl").value(ns_id).table(opts, b"{}").attempt() }

/// See `:help nvim_get_hl_by_id()`. Neovim has deprecated it.
pub fn get_hl_by_id(hl_id: i64, rgb: bool) -> Value { expect(host::nvim_get_hl_by_id(Args::new().value(hl_id).value(rgb).send())) }
/// Like [`get_hl_by_id`], but waits for the editor and gives a failure as an error.
pub fn try_get_hl_by_id(hl_id: i64, rgb: bool) -> Result<Value> { Args::new().value("nvim_get_hl_by_id").value(hl_id).value(rgb).attempt() }

/// See `:help nvim_get_hl_by_name()`. Neovim has deprecated it.
pub fn get_hl_by_name(name: impl AsRef<[u8]>, rgb: bool) -> Value { expect(host::nvim_get_hl_by_name(Args::new().string(name).value(rgb).send())) }
/// Like [`get_hl_by_name`], but waits for the editor and gives a failure as an error.
pub fn try_get_hl_by_name(name: impl AsRef<[u8]>, rgb: bool) -> Result<Value> { Args::new().value("nvim_get_hl_by_name").string(name).value(rgb).attempt() }

/// See `:help nvim_get_hl_id_by_name()`.
pub fn get_hl_id_by_name(name: impl AsRef<[u8]>) -> i64 { expect(host::nvim_get_hl_id_by_name(Args::new().string(name).send())) }
/// Like [`get_hl_id_by_name`], but waits for the editor and gives a failure as an error.
pub fn try_get_hl_id_by_name(name: impl AsRef<[u8]>) -> Result<i64> { Args::new().value("nvim_get_hl_id_by_name").string(name).attempt() }

/// See `:help nvim_get_hl_ns()`. Needs Neovim 0.10.
pub fn get_hl_ns(opts: impl Serialize) -> i64 { expect(host::nvim_get_hl_ns(Args::new().table(opts, b"{}").send())) }
/// Like [`get_hl_ns`], but waits for the editor and gives a failure as an error.
pub fn try_get_hl_ns(opts: impl Serialize) -> Result<i64> { Args::new().value("nvim_get_hl_ns").table(opts, b"{}").attempt() }

/// See `:help nvim_get_keymap()`.
pub fn get_keymap(mode: impl AsRef<[u8]>) -> Vec<Value> { expect(host::nvim_get_keymap(Args::new().string(mode).send())) }
/// Like [`get_keymap`], but waits for the editor and gives a failure as an error.
pub fn try_get_keymap(mode: impl AsRef<[u8]>) -> Result<Vec<Value>> { Args::new().value("nvim_get_keymap").string(mode).attempt() }

/// See `:help nvim_get_mark()`.
pub fn get_mark(name: impl AsRef<[u8]>, opts: impl Serialize) -> Vec<Value> { expect(host::nvim_get_mark(Args::new().string(name).table(opts, b"{}").send())) }
/// Like [`get_mark`], but waits for the editor and gives a failure as an error.
pub fn try_get_mark(name: impl AsRef<[u8]>, opts: impl Serialize) -> Result<Vec<Value>> { Args::new().value("nvim_get_mark").string(name).table(opts, b"{}").attempt() }

/// See `:help nvim_get_mode()`.
pub fn get_mode() -> Value { expect(host::nvim_get_mode()) }
/// Like [`get_mode`], but waits for the editor and gives a failure as an error.
pub fn try_get_mode() -> Result<Value> { Args::new().value("nvim_get_mode").attempt() }

/// See `:help nvim_get_namespaces()`.
pub fn get_namespaces() -> Value { expect(host::nvim_get_namespaces()) }
/// Like [`get_namespaces`], but waits for the editor and gives a failure as an error.
pub fn try_get_namespaces() -> Result<Value> { Args::new().value("nvim_get_namespaces").attempt() }

/// See `:help nvim_get_option()`. Neovim has deprecated it.
pub fn get_option(name: impl AsRef<[u8]>) -> Value { expect(host::nvim_get_option(Args::new().string(name).send())) }
/// Like [`get_option`], but waits for the editor and gives a failure as an error.
pub fn try_get_option(name: impl AsRef<[u8]>) -> Result<Value> { Args::new().value("nvim_get_option").string(name).attempt() }

/// See `:help nvim_get_option_info()`. Neovim has deprecated it.
pub fn get_option_info(name: impl AsRef<[u8]>) -> Value { expect(host::nvim_get_option_info(Args::new().string(name).send())) }
/// Like [`get_option_info`], but waits for the editor and gives a failure as an error.
pub fn try_get_option_info(name: impl AsRef<[u8]>) -> Result<Value> { Args::new().value("nvim_get_option_info").string(name).attempt() }

/// See `:help nvim_get_option_info2()`. Needs Neovim 0.9.
pub fn get_option_info2(name: impl AsRef<[u8]>, opts: impl Serialize) -> Value { expect(host::nvim_get_option_info2(Args::new().string(name).table(opts, b"{}").send())) }
/// Like [`get_option_info2`], but waits for the editor and gives a failure as an error.
pub fn try_get_option_info2(name: impl AsRef<[u8]>, opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_get_option_info2").string(name).table(opts, b"{}").attempt() }

/// See `:help nvim_get_option_value()`.
pub fn get_option_value(name: impl AsRef<[u8]>, opts: impl Serialize) -> Value { expect(host::nvim_get_option_value(Args::new().string(name).table(opts, b"{}").send())) }
/// Like [`get_option_value`], but waits for the editor and gives a failure as an error.
pub fn try_get_option_value(name: impl AsRef<[u8]>, opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_get_option_value").string(name).table(opts, b"{}").attempt() }

/// See `:help nvim_get_proc()`.
pub fn get_proc(pid: i64) -> Value { expect(host::nvim_get_proc(Args::new().value(pid).send())) }
/// Like [`get_proc`], but waits for the editor and gives a failure as an error.
pub fn try_get_proc(pid: i64) -> Result<Value> { Args::new().value("nvim_get_proc").value(pid).attempt() }

/// See `:help nvim_get_proc_children()`.
pub fn get_proc_children(pid: i64) -> Vec<Value> { expect(host::nvim_get_proc_children(Args::new().value(pid).send())) }
/// Like [`get_proc_children`], but waits for the editor and gives a failure as an error.
pub fn try_get_proc_children(pid: i64) -> Result<Vec<Value>> { Args::new().value("nvim_get_proc_children").value(pid).attempt() }

/// See `:help nvim_get_runtime_file()`.
pub fn get_runtime_file(name: impl AsRef<[u8]>, all: bool) -> Vec<String> { expect(host::nvim_get_runtime_file(Args::new().string(name).value(all).send())) }
/// Like [`get_runtime_file`], but waits for the editor and gives a failure as an error.
pub fn try_get_runtime_file(name: impl AsRef<[u8]>, all: bool) -> Result<Vec<String>> { Args::new().value("nvim_get_runtime_file").string(name).value(all).attempt() }

/// See `:help nvim_get_var()`.
pub fn get_var(name: impl AsRef<[u8]>) -> Value { expect(host::nvim_get_var(Args::new().string(name).send())) }
/// Like [`get_var`], but waits for the editor and gives a failure as an error.
pub fn try_get_var(name: impl AsRef<[u8]>) -> Result<Value> { Args::new().value("nvim_get_var").string(name).attempt() }

/// See `:help nvim_get_vvar()`.
pub fn get_vvar(name: impl AsRef<[u8]>) -> Value { expect(host::nvim_get_vvar(Args::new().string(name).send())) }
/// Like [`get_vvar`], but waits for the editor and gives a failure as an error.
pub fn try_get_vvar(name: impl AsRef<[u8]>) -> Result<Value> { Args::new().value("nvim_get_vvar").string(name).attempt() }

/// See `:help nvim_input()`.
pub fn input(keys: impl AsRef<[u8]>) -> Pending<i64> { Pending::new(host::nvim_input(Args::new().string(keys).send())) }
/// Like [`input`], but waits for the editor and gives a failure as an error.
pub fn try_input(keys: impl AsRef<[u8]>) -> Result<i64> { Args::new().value("nvim_input").string(keys).attempt() }

/// See `:help nvim_input_mouse()`.
pub fn input_mouse(button: impl AsRef<[u8]>, action: impl AsRef<[u8]>, modifier: impl AsRef<[u8]>, grid: i64, row: i64, col: i64) { host::nvim_input_mouse(Args::new().string(button).string(action).string(modifier).value(grid).value(row).value(col).send()) }
/// Like [`input_mouse`], but waits for the editor and gives a failure as an error.
pub fn try_input_mouse(button: impl AsRef<[u8]>, action: impl AsRef<[u8]>, modifier: impl AsRef<[u8]>, grid: i64, row: i64, col: i64) -> Result<()> { Args::new().value("nvim_input_mouse").string(button).string(action).string(modifier).value(grid).value(row).value(col).attempt() }

/// See `:help nvim_list_bufs()`.
pub fn list_bufs() -> Vec<Buffer> { expect(host::nvim_list_bufs()) }
/// Like [`list_bufs`], but waits for the editor and gives a failure as an error.
pub fn try_list_bufs() -> Result<Vec<Buffer>> { Args::new().value("nvim_list_bufs").attempt() }

/// See `:help nvim_list_chans()`.
pub fn list_chans() -> Vec<Value> { expect(host::nvim_list_chans()) }
/// Like [`list_chans`], but waits for the editor and gives a failure as an error.
pub fn try_list_chans() -> Result<Vec<Value>> { Args::new().value("nvim_list_chans").attempt() }

/// See `:help nvim_list_runtime_paths()`.
pub fn list_runtime_paths() -> Vec<String> { expect(host::nvim_list_runtime_paths()) }
/// Like [`list_runtime_paths`], but waits for the editor and gives a failure as an error.
pub fn try_list_runtime_paths() -> Result<Vec<String>> { Args::new().value("nvim_list_runtime_paths").attempt() }

/// See `:help nvim_list_tabpages()`.
pub fn list_tabpages() -> Vec<Tabpage> { expect(host::nvim_list_tabpages()) }
/// Like [`list_tabpages`], but waits for the editor and gives a failure as an error.
pub fn try_list_tabpages() -> Result<Vec<Tabpage>> { Args::new().value("nvim_list_tabpages").attempt() }

/// See `:help nvim_list_uis()`.
pub fn list_uis() -> Vec<Value> { expect(host::nvim_list_uis()) }
/// Like [`list_uis`], but waits for the editor and gives a failure as an error.
pub fn try_list_uis() -> Result<Vec<Value>> { Args::new().value("nvim_list_uis").attempt() }

/// See `:help nvim_list_wins()`.
pub fn list_wins() -> Vec<Window> { expect(host::nvim_list_wins()) }
/// Like [`list_wins`], but waits for the editor and gives a failure as an error.
pub fn try_list_wins() -> Result<Vec<Window>> { Args::new().value("nvim_list_wins").attempt() }

/// See `:help nvim_load_context()`.
pub fn load_context(dict: impl Serialize) -> Pending<Value> { Pending::new(host::nvim_load_context(Args::new().table(dict, b"{}").send())) }
/// Like [`load_context`], but waits for the editor and gives a failure as an error.
pub fn try_load_context(dict: impl Serialize) -> Result<Value> { Args::new().value("nvim_load_context").table(dict, b"{}").attempt() }

/// See `:help nvim_notify()`. Neovim has deprecated it.
pub fn notify(msg: impl AsRef<[u8]>, log_level: i64, opts: impl Serialize) -> Pending<Value> { Pending::new(host::nvim_notify(Args::new().string(msg).value(log_level).table(opts, b"{}").send())) }
/// Like [`notify`], but waits for the editor and gives a failure as an error.
pub fn try_notify(msg: impl AsRef<[u8]>, log_level: i64, opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_notify").string(msg).value(log_level).table(opts, b"{}").attempt() }

/// See `:help nvim_open_tabpage()`. Needs Neovim 0.12.
pub fn open_tabpage(buf: Buffer, enter: bool, config: impl Serialize) -> Tabpage { expect(host::nvim_open_tabpage(Args::new().value(buf).value(enter).table(config, b"{}").send())) }
/// Like [`open_tabpage`], but waits for the editor and gives a failure as an error.
pub fn try_open_tabpage(buf: Buffer, enter: bool, config: impl Serialize) -> Result<Tabpage> { Args::new().value("nvim_open_tabpage").value(buf).value(enter).table(config, b"{}").attempt() }

/// See `:help nvim_open_term()`.
pub fn open_term(buf: Buffer, opts: impl Serialize) -> i64 { expect(host::nvim_open_term(Args::new().value(buf).table(opts, b"{}").send())) }
/// Like [`open_term`], but waits for the editor and gives a failure as an error.
pub fn try_open_term(buf: Buffer, opts: impl Serialize) -> Result<i64> { Args::new().value("nvim_open_term").value(buf).table(opts, b"{}").attempt() }

/// See `:help nvim_open_win()`.
pub fn open_win(buf: Buffer, enter: bool, config: impl Serialize) -> Window { expect(host::nvim_open_win(Args::new().value(buf).value(enter).table(config, b"{}").send())) }
/// Like [`open_win`], but waits for the editor and gives a failure as an error.
pub fn try_open_win(buf: Buffer, enter: bool, config: impl Serialize) -> Result<Window> { Args::new().value("nvim_open_win").value(buf).value(enter).table(config, b"{}").attempt() }

/// See `:help nvim_out_write()`. Neovim has deprecated it.
pub fn out_write(str: impl AsRef<[u8]>) { host::nvim_out_write(Args::new().string(str).send()) }
/// Like [`out_write`], but waits for the editor and gives a failure as an error.
pub fn try_out_write(str: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_out_write").string(str).attempt() }

/// See `:help nvim_parse_cmd()`. Needs Neovim 0.8.
pub fn parse_cmd(str: impl AsRef<[u8]>, opts: impl Serialize) -> Value { expect(host::nvim_parse_cmd(Args::new().string(str).table(opts, b"{}").send())) }
/// Like [`parse_cmd`], but waits for the editor and gives a failure as an error.
pub fn try_parse_cmd(str: impl AsRef<[u8]>, opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_parse_cmd").string(str).table(opts, b"{}").attempt() }

/// See `:help nvim_parse_expression()`.
pub fn parse_expression(expr: impl AsRef<[u8]>, flags: impl AsRef<[u8]>, hl: bool) -> Value { expect(host::nvim_parse_expression(Args::new().string(expr).string(flags).value(hl).send())) }
/// Like [`parse_expression`], but waits for the editor and gives a failure as an error.
pub fn try_parse_expression(expr: impl AsRef<[u8]>, flags: impl AsRef<[u8]>, hl: bool) -> Result<Value> { Args::new().value("nvim_parse_expression").string(expr).string(flags).value(hl).attempt() }

/// See `:help nvim_paste()`.
pub fn paste(data: impl AsRef<[u8]>, crlf: bool, phase: i64) -> Pending<bool> { Pending::new(host::nvim_paste(Args::new().string(data).value(crlf).value(phase).send())) }
/// Like [`paste`], but waits for the editor and gives a failure as an error.
pub fn try_paste(data: impl AsRef<[u8]>, crlf: bool, phase: i64) -> Result<bool> { Args::new().value("nvim_paste").string(data).value(crlf).value(phase).attempt() }

/// See `:help nvim_put()`.
pub fn put(lines: &[impl AsRef<[u8]>], r#type: impl AsRef<[u8]>, after: bool, follow: bool) { host::nvim_put(Args::new().strings(lines).string(r#type).value(after).value(follow).send()) }
/// Like [`put`], but waits for the editor and gives a failure as an error.
pub fn try_put(lines: &[impl AsRef<[u8]>], r#type: impl AsRef<[u8]>, after: bool, follow: bool) -> Result<()> { Args::new().value("nvim_put").strings(lines).string(r#type).value(after).value(follow).attempt() }

/// See `:help nvim_replace_termcodes()`.
pub fn replace_termcodes(str: impl AsRef<[u8]>, from_part: bool, do_lt: bool, special: bool) -> Bytes { expect(host::nvim_replace_termcodes(Args::new().string(str).value(from_part).value(do_lt).value(special).send())) }
/// Like [`replace_termcodes`], but waits for the editor and gives a failure as an error.
pub fn try_replace_termcodes(str: impl AsRef<[u8]>, from_part: bool, do_lt: bool, special: bool) -> Result<Bytes> { Args::new().value("nvim_replace_termcodes").string(str).value(from_part).value(do_lt).value(special).attempt() }

/// See `:help nvim_select_popupmenu_item()`.
pub fn select_popupmenu_item(item: i64, insert: bool, finish: bool, opts: impl Serialize) { host::nvim_select_popupmenu_item(Args::new().value(item).value(insert).value(finish).table(opts, b"{}").send()) }
/// Like [`select_popupmenu_item`], but waits for the editor and gives a failure as an error.
pub fn try_select_popupmenu_item(item: i64, insert: bool, finish: bool, opts: impl Serialize) -> Result<()> { Args::new().value("nvim_select_popupmenu_item").value(item).value(insert).value(finish).table(opts, b"{}").attempt() }

/// See `:help nvim_set_current_buf()`.
pub fn set_current_buf(buf: Buffer) { host::nvim_set_current_buf(Args::new().value(buf).send()) }
/// Like [`set_current_buf`], but waits for the editor and gives a failure as an error.
pub fn try_set_current_buf(buf: Buffer) -> Result<()> { Args::new().value("nvim_set_current_buf").value(buf).attempt() }

/// See `:help nvim_set_current_dir()`.
pub fn set_current_dir(dir: impl AsRef<[u8]>) { host::nvim_set_current_dir(Args::new().string(dir).send()) }
/// Like [`set_current_dir`], but waits for the editor and gives a failure as an error.
pub fn try_set_current_dir(dir: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_set_current_dir").string(dir).attempt() }

/// See `:help nvim_set_current_line()`.
pub fn set_current_line(line: impl AsRef<[u8]>) { host::nvim_set_current_line(Args::new().string(line).send()) }
/// Like [`set_current_line`], but waits for the editor and gives a failure as an error.
pub fn try_set_current_line(line: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_set_current_line").string(line).attempt() }

/// See `:help nvim_set_current_tabpage()`.
pub fn set_current_tabpage(tabpage: Tabpage) { host::nvim_set_current_tabpage(Args::new().value(tabpage).send()) }
/// Like [`set_current_tabpage`], but waits for the editor and gives a failure as an error.
pub fn try_set_current_tabpage(tabpage: Tabpage) -> Result<()> { Args::new().value("nvim_set_current_tabpage").value(tabpage).attempt() }

/// See `:help nvim_set_current_win()`.
pub fn set_current_win(win: Window) { host::nvim_set_current_win(Args::new().value(win).send()) }
/// Like [`set_current_win`], but waits for the editor and gives a failure as an error.
pub fn try_set_current_win(win: Window) -> Result<()> { Args::new().value("nvim_set_current_win").value(win).attempt() }

/// See `:help nvim_set_decoration_provider()`.
pub fn set_decoration_provider(ns_id: i64, opts: impl Serialize) { host::nvim_set_decoration_provider(Args::new().value(ns_id).table(opts, b"{}").send()) }
/// Like [`set_decoration_provider`], but waits for the editor and gives a failure as an error.
pub fn try_set_decoration_provider(ns_id: i64, opts: impl Serialize) -> Result<()> { Args::new().value("nvim_set_decoration_provider").value(ns_id).table(opts, b"{}").attempt() }

/// See `:help nvim_set_hl()`.
pub fn set_hl(ns_id: i64, name: impl AsRef<[u8]>, val: impl Serialize) { host::nvim_set_hl(Args::new().value(ns_id).string(name).table(val, b"{}").send()) }
/// Like [`set_hl`], but waits for the editor and gives a failure as an error.
pub fn try_set_hl(ns_id: i64, name: impl AsRef<[u8]>, val: impl Serialize) -> Result<()> { Args::new().value("nvim_set_hl").value(ns_id).string(name).table(val, b"{}").attempt() }

/// See `:help nvim_set_hl_ns()`. Needs Neovim 0.8.
pub fn set_hl_ns(ns_id: i64) { host::nvim_set_hl_ns(Args::new().value(ns_id).send()) }
/// Like [`set_hl_ns`], but waits for the editor and gives a failure as an error.
pub fn try_set_hl_ns(ns_id: i64) -> Result<()> { Args::new().value("nvim_set_hl_ns").value(ns_id).attempt() }

/// See `:help nvim_set_hl_ns_fast()`. Needs Neovim 0.8.
pub fn set_hl_ns_fast(ns_id: i64) { host::nvim_set_hl_ns_fast(Args::new().value(ns_id).send()) }
/// Like [`set_hl_ns_fast`], but waits for the editor and gives a failure as an error.
pub fn try_set_hl_ns_fast(ns_id: i64) -> Result<()> { Args::new().value("nvim_set_hl_ns_fast").value(ns_id).attempt() }

/// See `:help nvim_set_keymap()`.
pub fn set_keymap(mode: impl AsRef<[u8]>, lhs: impl AsRef<[u8]>, rhs: impl AsRef<[u8]>, opts: impl Serialize) { host::nvim_set_keymap(Args::new().string(mode).string(lhs).string(rhs).table(opts, b"{}").send()) }
/// Like [`set_keymap`], but waits for the editor and gives a failure as an error.
pub fn try_set_keymap(mode: impl AsRef<[u8]>, lhs: impl AsRef<[u8]>, rhs: impl AsRef<[u8]>, opts: impl Serialize) -> Result<()> { Args::new().value("nvim_set_keymap").string(mode).string(lhs).string(rhs).table(opts, b"{}").attempt() }

/// See `:help nvim_set_option()`. Neovim has deprecated it.
pub fn set_option(name: impl AsRef<[u8]>, value: impl Serialize) { host::nvim_set_option(Args::new().string(name).value(value).send()) }
/// Like [`set_option`], but waits for the editor and gives a failure as an error.
pub fn try_set_option(name: impl AsRef<[u8]>, value: impl Serialize) -> Result<()> { Args::new().value("nvim_set_option").string(name).value(value).attempt() }

/// See `:help nvim_set_option_value()`.
pub fn set_option_value(name: impl AsRef<[u8]>, value: impl Serialize, opts: impl Serialize) { host::nvim_set_option_value(Args::new().string(name).value(value).table(opts, b"{}").send()) }
/// Like [`set_option_value`], but waits for the editor and gives a failure as an error.
pub fn try_set_option_value(name: impl AsRef<[u8]>, value: impl Serialize, opts: impl Serialize) -> Result<()> { Args::new().value("nvim_set_option_value").string(name).value(value).table(opts, b"{}").attempt() }

/// See `:help nvim_set_var()`.
pub fn set_var(name: impl AsRef<[u8]>, value: impl Serialize) { host::nvim_set_var(Args::new().string(name).value(value).send()) }
/// Like [`set_var`], but waits for the editor and gives a failure as an error.
pub fn try_set_var(name: impl AsRef<[u8]>, value: impl Serialize) -> Result<()> { Args::new().value("nvim_set_var").string(name).value(value).attempt() }

/// See `:help nvim_set_vvar()`.
pub fn set_vvar(name: impl AsRef<[u8]>, value: impl Serialize) { host::nvim_set_vvar(Args::new().string(name).value(value).send()) }
/// Like [`set_vvar`], but waits for the editor and gives a failure as an error.
pub fn try_set_vvar(name: impl AsRef<[u8]>, value: impl Serialize) -> Result<()> { Args::new().value("nvim_set_vvar").string(name).value(value).attempt() }

/// See `:help nvim_strwidth()`.
pub fn strwidth(text: impl AsRef<[u8]>) -> i64 { expect(host::nvim_strwidth(Args::new().string(text).send())) }
/// Like [`strwidth`], but waits for the editor and gives a failure as an error.
pub fn try_strwidth(text: impl AsRef<[u8]>) -> Result<i64> { Args::new().value("nvim_strwidth").string(text).attempt() }

/// See `:help nvim_tabpage_del_var()`.
pub fn tabpage_del_var(tabpage: Tabpage, name: impl AsRef<[u8]>) { host::nvim_tabpage_del_var(Args::new().value(tabpage).string(name).send()) }
/// Like [`tabpage_del_var`], but waits for the editor and gives a failure as an error.
pub fn try_tabpage_del_var(tabpage: Tabpage, name: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_tabpage_del_var").value(tabpage).string(name).attempt() }

/// See `:help nvim_tabpage_get_number()`.
pub fn tabpage_get_number(tabpage: Tabpage) -> i64 { expect(host::nvim_tabpage_get_number(Args::new().value(tabpage).send())) }
/// Like [`tabpage_get_number`], but waits for the editor and gives a failure as an error.
pub fn try_tabpage_get_number(tabpage: Tabpage) -> Result<i64> { Args::new().value("nvim_tabpage_get_number").value(tabpage).attempt() }

/// See `:help nvim_tabpage_get_var()`.
pub fn tabpage_get_var(tabpage: Tabpage, name: impl AsRef<[u8]>) -> Value { expect(host::nvim_tabpage_get_var(Args::new().value(tabpage).string(name).send())) }
/// Like [`tabpage_get_var`], but waits for the editor and gives a failure as an error.
pub fn try_tabpage_get_var(tabpage: Tabpage, name: impl AsRef<[u8]>) -> Result<Value> { Args::new().value("nvim_tabpage_get_var").value(tabpage).string(name).attempt() }

/// See `:help nvim_tabpage_get_win()`.
pub fn tabpage_get_win(tabpage: Tabpage) -> Window { expect(host::nvim_tabpage_get_win(Args::new().value(tabpage).send())) }
/// Like [`tabpage_get_win`], but waits for the editor and gives a failure as an error.
pub fn try_tabpage_get_win(tabpage: Tabpage) -> Result<Window> { Args::new().value("nvim_tabpage_get_win").value(tabpage).attempt() }

/// See `:help nvim_tabpage_is_valid()`.
pub fn tabpage_is_valid(tabpage: Tabpage) -> bool { expect(host::nvim_tabpage_is_valid(Args::new().value(tabpage).send())) }
/// Like [`tabpage_is_valid`], but waits for the editor and gives a failure as an error.
pub fn try_tabpage_is_valid(tabpage: Tabpage) -> Result<bool> { Args::new().value("nvim_tabpage_is_valid").value(tabpage).attempt() }

/// See `:help nvim_tabpage_list_wins()`.
pub fn tabpage_list_wins(tabpage: Tabpage) -> Vec<Window> { expect(host::nvim_tabpage_list_wins(Args::new().value(tabpage).send())) }
/// Like [`tabpage_list_wins`], but waits for the editor and gives a failure as an error.
pub fn try_tabpage_list_wins(tabpage: Tabpage) -> Result<Vec<Window>> { Args::new().value("nvim_tabpage_list_wins").value(tabpage).attempt() }

/// See `:help nvim_tabpage_set_var()`.
pub fn tabpage_set_var(tabpage: Tabpage, name: impl AsRef<[u8]>, value: impl Serialize) { host::nvim_tabpage_set_var(Args::new().value(tabpage).string(name).value(value).send()) }
/// Like [`tabpage_set_var`], but waits for the editor and gives a failure as an error.
pub fn try_tabpage_set_var(tabpage: Tabpage, name: impl AsRef<[u8]>, value: impl Serialize) -> Result<()> { Args::new().value("nvim_tabpage_set_var").value(tabpage).string(name).value(value).attempt() }

/// See `:help nvim_tabpage_set_win()`. Needs Neovim 0.10.
pub fn tabpage_set_win(tabpage: Tabpage, win: Window) { host::nvim_tabpage_set_win(Args::new().value(tabpage).value(win).send()) }
/// Like [`tabpage_set_win`], but waits for the editor and gives a failure as an error.
pub fn try_tabpage_set_win(tabpage: Tabpage, win: Window) -> Result<()> { Args::new().value("nvim_tabpage_set_win").value(tabpage).value(win).attempt() }

/// See `:help nvim_ui_send()`. Needs Neovim 0.12.
pub fn ui_send(content: impl AsRef<[u8]>) { host::nvim_ui_send(Args::new().string(content).send()) }
/// Like [`ui_send`], but waits for the editor and gives a failure as an error.
pub fn try_ui_send(content: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_ui_send").string(content).attempt() }

/// See `:help nvim_win_call()`.
pub fn win_call(win: Window, fun: &Ref) -> Value { expect(host::nvim_win_call(Args::new().value(win).value(fun).send())) }
/// Like [`win_call`], but waits for the editor and gives a failure as an error.
pub fn try_win_call(win: Window, fun: &Ref) -> Result<Value> { Args::new().value("nvim_win_call").value(win).value(fun).attempt() }

/// See `:help nvim_win_close()`.
pub fn win_close(win: Window, force: bool) { host::nvim_win_close(Args::new().value(win).value(force).send()) }
/// Like [`win_close`], but waits for the editor and gives a failure as an error.
pub fn try_win_close(win: Window, force: bool) -> Result<()> { Args::new().value("nvim_win_close").value(win).value(force).attempt() }

/// See `:help nvim_win_del_var()`.
pub fn win_del_var(win: Window, name: impl AsRef<[u8]>) { host::nvim_win_del_var(Args::new().value(win).string(name).send()) }
/// Like [`win_del_var`], but waits for the editor and gives a failure as an error.
pub fn try_win_del_var(win: Window, name: impl AsRef<[u8]>) -> Result<()> { Args::new().value("nvim_win_del_var").value(win).string(name).attempt() }

/// See `:help nvim_win_get_buf()`.
pub fn win_get_buf(win: Window) -> Buffer { expect(host::nvim_win_get_buf(Args::new().value(win).send())) }
/// Like [`win_get_buf`], but waits for the editor and gives a failure as an error.
pub fn try_win_get_buf(win: Window) -> Result<Buffer> { Args::new().value("nvim_win_get_buf").value(win).attempt() }

/// See `:help nvim_win_get_config()`.
pub fn win_get_config(win: Window) -> Value { expect(host::nvim_win_get_config(Args::new().value(win).send())) }
/// Like [`win_get_config`], but waits for the editor and gives a failure as an error.
pub fn try_win_get_config(win: Window) -> Result<Value> { Args::new().value("nvim_win_get_config").value(win).attempt() }

/// See `:help nvim_win_get_cursor()`.
pub fn win_get_cursor(win: Window) -> [i64; 2] { expect(host::nvim_win_get_cursor(Args::new().value(win).send())) }
/// Like [`win_get_cursor`], but waits for the editor and gives a failure as an error.
pub fn try_win_get_cursor(win: Window) -> Result<[i64; 2]> { Args::new().value("nvim_win_get_cursor").value(win).attempt() }

/// See `:help nvim_win_get_height()`.
pub fn win_get_height(win: Window) -> i64 { expect(host::nvim_win_get_height(Args::new().value(win).send())) }
/// Like [`win_get_height`], but waits for the editor and gives a failure as an error.
pub fn try_win_get_height(win: Window) -> Result<i64> { Args::new().value("nvim_win_get_height").value(win).attempt() }

/// See `:help nvim_win_get_number()`.
pub fn win_get_number(win: Window) -> i64 { expect(host::nvim_win_get_number(Args::new().value(win).send())) }
/// Like [`win_get_number`], but waits for the editor and gives a failure as an error.
pub fn try_win_get_number(win: Window) -> Result<i64> { Args::new().value("nvim_win_get_number").value(win).attempt() }

/// See `:help nvim_win_get_option()`. Neovim has deprecated it.
pub fn win_get_option(window: Window, name: impl AsRef<[u8]>) -> Value { expect(host::nvim_win_get_option(Args::new().value(window).string(name).send())) }
/// Like [`win_get_option`], but waits for the editor and gives a failure as an error.
pub fn try_win_get_option(window: Window, name: impl AsRef<[u8]>) -> Result<Value> { Args::new().value("nvim_win_get_option").value(window).string(name).attempt() }

/// See `:help nvim_win_get_position()`.
pub fn win_get_position(win: Window) -> [i64; 2] { expect(host::nvim_win_get_position(Args::new().value(win).send())) }
/// Like [`win_get_position`], but waits for the editor and gives a failure as an error.
pub fn try_win_get_position(win: Window) -> Result<[i64; 2]> { Args::new().value("nvim_win_get_position").value(win).attempt() }

/// See `:help nvim_win_get_tabpage()`.
pub fn win_get_tabpage(win: Window) -> Tabpage { expect(host::nvim_win_get_tabpage(Args::new().value(win).send())) }
/// Like [`win_get_tabpage`], but waits for the editor and gives a failure as an error.
pub fn try_win_get_tabpage(win: Window) -> Result<Tabpage> { Args::new().value("nvim_win_get_tabpage").value(win).attempt() }

/// See `:help nvim_win_get_var()`.
pub fn win_get_var(win: Window, name: impl AsRef<[u8]>) -> Value { expect(host::nvim_win_get_var(Args::new().value(win).string(name).send())) }
/// Like [`win_get_var`], but waits for the editor and gives a failure as an error.
pub fn try_win_get_var(win: Window, name: impl AsRef<[u8]>) -> Result<Value> { Args::new().value("nvim_win_get_var").value(win).string(name).attempt() }

/// See `:help nvim_win_get_width()`.
pub fn win_get_width(win: Window) -> i64 { expect(host::nvim_win_get_width(Args::new().value(win).send())) }
/// Like [`win_get_width`], but waits for the editor and gives a failure as an error.
pub fn try_win_get_width(win: Window) -> Result<i64> { Args::new().value("nvim_win_get_width").value(win).attempt() }

/// See `:help nvim_win_hide()`.
pub fn win_hide(win: Window) { host::nvim_win_hide(Args::new().value(win).send()) }
/// Like [`win_hide`], but waits for the editor and gives a failure as an error.
pub fn try_win_hide(win: Window) -> Result<()> { Args::new().value("nvim_win_hide").value(win).attempt() }

/// See `:help nvim_win_is_valid()`.
pub fn win_is_valid(win: Window) -> bool { expect(host::nvim_win_is_valid(Args::new().value(win).send())) }
/// Like [`win_is_valid`], but waits for the editor and gives a failure as an error.
pub fn try_win_is_valid(win: Window) -> Result<bool> { Args::new().value("nvim_win_is_valid").value(win).attempt() }

/// See `:help nvim_win_set_buf()`.
pub fn win_set_buf(win: Window, buf: Buffer) { host::nvim_win_set_buf(Args::new().value(win).value(buf).send()) }
/// Like [`win_set_buf`], but waits for the editor and gives a failure as an error.
pub fn try_win_set_buf(win: Window, buf: Buffer) -> Result<()> { Args::new().value("nvim_win_set_buf").value(win).value(buf).attempt() }

/// See `:help nvim_win_set_config()`.
pub fn win_set_config(win: Window, config: impl Serialize) { host::nvim_win_set_config(Args::new().value(win).table(config, b"{}").send()) }
/// Like [`win_set_config`], but waits for the editor and gives a failure as an error.
pub fn try_win_set_config(win: Window, config: impl Serialize) -> Result<()> { Args::new().value("nvim_win_set_config").value(win).table(config, b"{}").attempt() }

/// See `:help nvim_win_set_cursor()`.
pub fn win_set_cursor(win: Window, pos: [i64; 2]) { host::nvim_win_set_cursor(Args::new().value(win).value(pos).send()) }
/// Like [`win_set_cursor`], but waits for the editor and gives a failure as an error.
pub fn try_win_set_cursor(win: Window, pos: [i64; 2]) -> Result<()> { Args::new().value("nvim_win_set_cursor").value(win).value(pos).attempt() }

/// See `:help nvim_win_set_height()`.
pub fn win_set_height(win: Window, height: i64) { host::nvim_win_set_height(Args::new().value(win).value(height).send()) }
/// Like [`win_set_height`], but waits for the editor and gives a failure as an error.
pub fn try_win_set_height(win: Window, height: i64) -> Result<()> { Args::new().value("nvim_win_set_height").value(win).value(height).attempt() }

/// See `:help nvim_win_set_hl_ns()`. Needs Neovim 0.8.
pub fn win_set_hl_ns(win: Window, ns_id: i64) { host::nvim_win_set_hl_ns(Args::new().value(win).value(ns_id).send()) }
/// Like [`win_set_hl_ns`], but waits for the editor and gives a failure as an error.
pub fn try_win_set_hl_ns(win: Window, ns_id: i64) -> Result<()> { Args::new().value("nvim_win_set_hl_ns").value(win).value(ns_id).attempt() }

/// See `:help nvim_win_set_option()`. Neovim has deprecated it.
pub fn win_set_option(window: Window, name: impl AsRef<[u8]>, value: impl Serialize) { host::nvim_win_set_option(Args::new().value(window).string(name).value(value).send()) }
/// Like [`win_set_option`], but waits for the editor and gives a failure as an error.
pub fn try_win_set_option(window: Window, name: impl AsRef<[u8]>, value: impl Serialize) -> Result<()> { Args::new().value("nvim_win_set_option").value(window).string(name).value(value).attempt() }

/// See `:help nvim_win_set_var()`.
pub fn win_set_var(win: Window, name: impl AsRef<[u8]>, value: impl Serialize) { host::nvim_win_set_var(Args::new().value(win).string(name).value(value).send()) }
/// Like [`win_set_var`], but waits for the editor and gives a failure as an error.
pub fn try_win_set_var(win: Window, name: impl AsRef<[u8]>, value: impl Serialize) -> Result<()> { Args::new().value("nvim_win_set_var").value(win).string(name).value(value).attempt() }

/// See `:help nvim_win_set_width()`.
pub fn win_set_width(win: Window, width: i64) { host::nvim_win_set_width(Args::new().value(win).value(width).send()) }
/// Like [`win_set_width`], but waits for the editor and gives a failure as an error.
pub fn try_win_set_width(win: Window, width: i64) -> Result<()> { Args::new().value("nvim_win_set_width").value(win).value(width).attempt() }

/// See `:help nvim_win_text_height()`. Needs Neovim 0.10.
pub fn win_text_height(win: Window, opts: impl Serialize) -> Value { expect(host::nvim_win_text_height(Args::new().value(win).table(opts, b"{}").send())) }
/// Like [`win_text_height`], but waits for the editor and gives a failure as an error.
pub fn try_win_text_height(win: Window, opts: impl Serialize) -> Result<Value> { Args::new().value("nvim_win_text_height").value(win).table(opts, b"{}").attempt() }

mod host {
    crate::host::imports! {
        pub safe fn nvim_buf_add_highlight(id: u32) -> u32;
        pub safe fn nvim_buf_attach(id: u32) -> u32;
        pub safe fn nvim_buf_call(id: u32) -> u32;
        pub safe fn nvim_buf_clear_highlight(id: u32);
        pub safe fn nvim_buf_clear_namespace(id: u32);
        pub safe fn nvim_buf_create_user_command(id: u32);
        pub safe fn nvim_buf_del_extmark(id: u32) -> u32;
        pub safe fn nvim_buf_del_keymap(id: u32);
        pub safe fn nvim_buf_del_mark(id: u32) -> u32;
        pub safe fn nvim_buf_del_user_command(id: u32);
        pub safe fn nvim_buf_del_var(id: u32);
        pub safe fn nvim_buf_delete(id: u32);
        pub safe fn nvim_buf_get_changedtick(id: u32) -> u32;
        pub safe fn nvim_buf_get_commands(id: u32) -> u32;
        pub safe fn nvim_buf_get_extmark_by_id(id: u32) -> u32;
        pub safe fn nvim_buf_get_extmarks(id: u32) -> u32;
        pub safe fn nvim_buf_get_keymap(id: u32) -> u32;
        pub safe fn nvim_buf_get_lines(id: u32) -> u32;
        pub safe fn nvim_buf_get_mark(id: u32) -> u32;
        pub safe fn nvim_buf_get_name(id: u32) -> u32;
        pub safe fn nvim_buf_get_number(id: u32) -> u32;
        pub safe fn nvim_buf_get_offset(id: u32) -> u32;
        pub safe fn nvim_buf_get_option(id: u32) -> u32;
        pub safe fn nvim_buf_get_text(id: u32) -> u32;
        pub safe fn nvim_buf_get_var(id: u32) -> u32;
        pub safe fn nvim_buf_is_loaded(id: u32) -> u32;
        pub safe fn nvim_buf_is_valid(id: u32) -> u32;
        pub safe fn nvim_buf_line_count(id: u32) -> u32;
        pub safe fn nvim_buf_set_extmark(id: u32) -> u32;
        pub safe fn nvim_buf_set_keymap(id: u32);
        pub safe fn nvim_buf_set_lines(id: u32);
        pub safe fn nvim_buf_set_mark(id: u32) -> u32;
        pub safe fn nvim_buf_set_name(id: u32);
        pub safe fn nvim_buf_set_option(id: u32);
        pub safe fn nvim_buf_set_text(id: u32);
        pub safe fn nvim_buf_set_var(id: u32);
        pub safe fn nvim_buf_set_virtual_text(id: u32) -> u32;
        pub safe fn nvim_call_dict_function(id: u32) -> u32;
        pub safe fn nvim_call_function(id: u32) -> u32;
        pub safe fn nvim_chan_send(id: u32);
        pub safe fn nvim_clear_autocmds(id: u32);
        pub safe fn nvim_cmd(id: u32) -> u32;
        pub safe fn nvim_command(id: u32);
        pub safe fn nvim_command_output(id: u32) -> u32;
        pub safe fn nvim_create_augroup(id: u32) -> u32;
        pub safe fn nvim_create_autocmd(id: u32) -> u32;
        pub safe fn nvim_create_buf(id: u32) -> u32;
        pub safe fn nvim_create_namespace(id: u32) -> u32;
        pub safe fn nvim_create_user_command(id: u32);
        pub safe fn nvim_del_augroup_by_id(id: u32);
        pub safe fn nvim_del_augroup_by_name(id: u32);
        pub safe fn nvim_del_autocmd(id: u32);
        pub safe fn nvim_del_current_line();
        pub safe fn nvim_del_keymap(id: u32);
        pub safe fn nvim_del_mark(id: u32) -> u32;
        pub safe fn nvim_del_user_command(id: u32);
        pub safe fn nvim_del_var(id: u32);
        pub safe fn nvim_echo(id: u32) -> u32;
        pub safe fn nvim_err_write(id: u32);
        pub safe fn nvim_err_writeln(id: u32);
        pub safe fn nvim_eval(id: u32) -> u32;
        pub safe fn nvim_eval_statusline(id: u32) -> u32;
        pub safe fn nvim_exec(id: u32) -> u32;
        pub safe fn nvim_exec2(id: u32) -> u32;
        pub safe fn nvim_exec_autocmds(id: u32);
        pub safe fn nvim_feedkeys(id: u32);
        pub safe fn nvim_get_all_options_info() -> u32;
        pub safe fn nvim_get_autocmds(id: u32) -> u32;
        pub safe fn nvim_get_chan_info(id: u32) -> u32;
        pub safe fn nvim_get_color_by_name(id: u32) -> u32;
        pub safe fn nvim_get_color_map() -> u32;
        pub safe fn nvim_get_commands(id: u32) -> u32;
        pub safe fn nvim_get_context(id: u32) -> u32;
        pub safe fn nvim_get_current_buf() -> u32;
        pub safe fn nvim_get_current_line() -> u32;
        pub safe fn nvim_get_current_tabpage() -> u32;
        pub safe fn nvim_get_current_win() -> u32;
        pub safe fn nvim_get_hl(id: u32) -> u32;
        pub safe fn nvim_get_hl_by_id(id: u32) -> u32;
        pub safe fn nvim_get_hl_by_name(id: u32) -> u32;
        pub safe fn nvim_get_hl_id_by_name(id: u32) -> u32;
        pub safe fn nvim_get_hl_ns(id: u32) -> u32;
        pub safe fn nvim_get_keymap(id: u32) -> u32;
        pub safe fn nvim_get_mark(id: u32) -> u32;
        pub safe fn nvim_get_mode() -> u32;
        pub safe fn nvim_get_namespaces() -> u32;
        pub safe fn nvim_get_option(id: u32) -> u32;
        pub safe fn nvim_get_option_info(id: u32) -> u32;
        pub safe fn nvim_get_option_info2(id: u32) -> u32;
        pub safe fn nvim_get_option_value(id: u32) -> u32;
        pub safe fn nvim_get_proc(id: u32) -> u32;
        pub safe fn nvim_get_proc_children(id: u32) -> u32;
        pub safe fn nvim_get_runtime_file(id: u32) -> u32;
        pub safe fn nvim_get_var(id: u32) -> u32;
        pub safe fn nvim_get_vvar(id: u32) -> u32;
        pub safe fn nvim_input(id: u32) -> u32;
        pub safe fn nvim_input_mouse(id: u32);
        pub safe fn nvim_list_bufs() -> u32;
        pub safe fn nvim_list_chans() -> u32;
        pub safe fn nvim_list_runtime_paths() -> u32;
        pub safe fn nvim_list_tabpages() -> u32;
        pub safe fn nvim_list_uis() -> u32;
        pub safe fn nvim_list_wins() -> u32;
        pub safe fn nvim_load_context(id: u32) -> u32;
        pub safe fn nvim_notify(id: u32) -> u32;
        pub safe fn nvim_open_tabpage(id: u32) -> u32;
        pub safe fn nvim_open_term(id: u32) -> u32;
        pub safe fn nvim_open_win(id: u32) -> u32;
        pub safe fn nvim_out_write(id: u32);
        pub safe fn nvim_parse_cmd(id: u32) -> u32;
        pub safe fn nvim_parse_expression(id: u32) -> u32;
        pub safe fn nvim_paste(id: u32) -> u32;
        pub safe fn nvim_put(id: u32);
        pub safe fn nvim_replace_termcodes(id: u32) -> u32;
        pub safe fn nvim_select_popupmenu_item(id: u32);
        pub safe fn nvim_set_current_buf(id: u32);
        pub safe fn nvim_set_current_dir(id: u32);
        pub safe fn nvim_set_current_line(id: u32);
        pub safe fn nvim_set_current_tabpage(id: u32);
        pub safe fn nvim_set_current_win(id: u32);
        pub safe fn nvim_set_decoration_provider(id: u32);
        pub safe fn nvim_set_hl(id: u32);
        pub safe fn nvim_set_hl_ns(id: u32);
        pub safe fn nvim_set_hl_ns_fast(id: u32);
        pub safe fn nvim_set_keymap(id: u32);
        pub safe fn nvim_set_option(id: u32);
        pub safe fn nvim_set_option_value(id: u32);
        pub safe fn nvim_set_var(id: u32);
        pub safe fn nvim_set_vvar(id: u32);
        pub safe fn nvim_strwidth(id: u32) -> u32;
        pub safe fn nvim_tabpage_del_var(id: u32);
        pub safe fn nvim_tabpage_get_number(id: u32) -> u32;
        pub safe fn nvim_tabpage_get_var(id: u32) -> u32;
        pub safe fn nvim_tabpage_get_win(id: u32) -> u32;
        pub safe fn nvim_tabpage_is_valid(id: u32) -> u32;
        pub safe fn nvim_tabpage_list_wins(id: u32) -> u32;
        pub safe fn nvim_tabpage_set_var(id: u32);
        pub safe fn nvim_tabpage_set_win(id: u32);
        pub safe fn nvim_ui_send(id: u32);
        pub safe fn nvim_win_call(id: u32) -> u32;
        pub safe fn nvim_win_close(id: u32);
        pub safe fn nvim_win_del_var(id: u32);
        pub safe fn nvim_win_get_buf(id: u32) -> u32;
        pub safe fn nvim_win_get_config(id: u32) -> u32;
        pub safe fn nvim_win_get_cursor(id: u32) -> u32;
        pub safe fn nvim_win_get_height(id: u32) -> u32;
        pub safe fn nvim_win_get_number(id: u32) -> u32;
        pub safe fn nvim_win_get_option(id: u32) -> u32;
        pub safe fn nvim_win_get_position(id: u32) -> u32;
        pub safe fn nvim_win_get_tabpage(id: u32) -> u32;
        pub safe fn nvim_win_get_var(id: u32) -> u32;
        pub safe fn nvim_win_get_width(id: u32) -> u32;
        pub safe fn nvim_win_hide(id: u32);
        pub safe fn nvim_win_is_valid(id: u32) -> u32;
        pub safe fn nvim_win_set_buf(id: u32);
        pub safe fn nvim_win_set_config(id: u32);
        pub safe fn nvim_win_set_cursor(id: u32);
        pub safe fn nvim_win_set_height(id: u32);
        pub safe fn nvim_win_set_hl_ns(id: u32);
        pub safe fn nvim_win_set_option(id: u32);
        pub safe fn nvim_win_set_var(id: u32);
        pub safe fn nvim_win_set_width(id: u32);
        pub safe fn nvim_win_text_height(id: u32) -> u32;
    }
}
