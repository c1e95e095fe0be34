# Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.
from typing import Any, Callable

from . import _wire
from ._checks import checked as _checked

Buffer = int
Window = int
Tabpage = int


def buf_add_highlight(buffer: Buffer, ns_id: int, hl_group: str, line: int, col_start: int, col_end: int) -> int:
    """See `:help nvim_buf_add_highlight()`. Neovim has deprecated it."""
    return _wire.attempt(_wire.api.buf_add_highlight, _checked("integer", "buffer", buffer), _checked("integer", "ns_id", ns_id), _checked("string", "hl_group", hl_group), _checked("integer", "line", line), _checked("integer", "col_start", col_start), _checked("integer", "col_end", col_end))


def buf_attach(buf: Buffer, send_buffer: bool, opts: dict[str, Any] = {}) -> bool:
    """See `:help nvim_buf_attach()`."""
    return _wire.attempt(_wire.api.buf_attach, _checked("integer", "buf", buf), _checked("boolean", "send_buffer", send_buffer), _wire.encode(opts))


def buf_call(buf: Buffer, fun: Callable[..., Any]) -> Any:
    """See `:help nvim_buf_call()`."""
    return _wire.decode(_wire.attempt(_wire.api.buf_call, _checked("integer", "buf", buf), _wire.encode(fun)))


def buf_clear_highlight(buffer: Buffer, ns_id: int, line_start: int, line_end: int) -> None:
    """See `:help nvim_buf_clear_highlight()`. Neovim has deprecated it."""
    _wire.attempt(_wire.api.buf_clear_highlight, _checked("integer", "buffer", buffer), _checked("integer", "ns_id", ns_id), _checked("integer", "line_start", line_start), _checked("integer", "line_end", line_end))


def buf_clear_namespace(buf: Buffer, ns_id: int, line_start: int, line_end: int) -> None:
    """See `:help nvim_buf_clear_namespace()`."""
    _wire.attempt(_wire.api.buf_clear_namespace, _checked("integer", "buf", buf), _checked("integer", "ns_id", ns_id), _checked("integer", "line_start", line_start), _checked("integer", "line_end", line_end))


def buf_create_user_command(buf: Buffer, name: str, cmd: Any, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_buf_create_user_command()`."""
    _wire.attempt(_wire.api.buf_create_user_command, _checked("integer", "buf", buf), _checked("string", "name", name), _wire.encode(cmd), _wire.encode(opts))


def buf_del_extmark(buf: Buffer, ns_id: int, id: int) -> bool:
    """See `:help nvim_buf_del_extmark()`."""
    return _wire.attempt(_wire.api.buf_del_extmark, _checked("integer", "buf", buf), _checked("integer", "ns_id", ns_id), _checked("integer", "id", id))


def buf_del_keymap(buf: Buffer, mode: str, lhs: str) -> None:
    """See `:help nvim_buf_del_keymap()`."""
    _wire.attempt(_wire.api.buf_del_keymap, _checked("integer", "buf", buf), _checked("string", "mode", mode), _checked("string", "lhs", lhs))


def buf_del_mark(buf: Buffer, name: str) -> bool:
    """See `:help nvim_buf_del_mark()`."""
    return _wire.attempt(_wire.api.buf_del_mark, _checked("integer", "buf", buf), _checked("string", "name", name))


def buf_del_user_command(buf: Buffer, name: str) -> None:
    """See `:help nvim_buf_del_user_command()`."""
    _wire.attempt(_wire.api.buf_del_user_command, _checked("integer", "buf", buf), _checked("string", "name", name))


def buf_del_var(buf: Buffer, name: str) -> None:
    """See `:help nvim_buf_del_var()`."""
    _wire.attempt(_wire.api.buf_del_var, _checked("integer", "buf", buf), _checked("string", "name", name))


def buf_delete(buf: Buffer, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_buf_delete()`."""
    _wire.attempt(_wire.api.buf_delete, _checked("integer", "buf", buf), _wire.encode(opts))


def buf_get_changedtick(buf: Buffer) -> int:
    """See `:help nvim_buf_get_changedtick()`."""
    return _wire.attempt(_wire.api.buf_get_changedtick, _checked("integer", "buf", buf))


def buf_get_commands(buf: Buffer, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_buf_get_commands()`."""
    return _wire.decode(_wire.attempt(_wire.api.buf_get_commands, _checked("integer", "buf", buf), _wire.encode(opts)))


def buf_get_extmark_by_id(buf: Buffer, ns_id: int, id: int, opts: dict[str, Any] = {}) -> list[Any]:
    """See `:help nvim_buf_get_extmark_by_id()`."""
    return _wire.decode(_wire.attempt(_wire.api.buf_get_extmark_by_id, _checked("integer", "buf", buf), _checked("integer", "ns_id", ns_id), _checked("integer", "id", id), _wire.encode(opts)))


def buf_get_extmarks(buf: Buffer, ns_id: int, start: Any, end: Any, opts: dict[str, Any] = {}) -> list[Any]:
    """See `:help nvim_buf_get_extmarks()`."""
    return _wire.decode(_wire.attempt(_wire.api.buf_get_extmarks, _checked("integer", "buf", buf), _checked("integer", "ns_id", ns_id), _wire.encode(start), _wire.encode(end), _wire.encode(opts)))


def buf_get_keymap(buf: Buffer, mode: str) -> list[Any]:
    """See `:help nvim_buf_get_keymap()`."""
    return _wire.decode(_wire.attempt(_wire.api.buf_get_keymap, _checked("integer", "buf", buf), _checked("string", "mode", mode)))


def buf_get_lines(buf: Buffer, start: int, end: int, strict_indexing: bool) -> list[str]:
    """See `:help nvim_buf_get_lines()`."""
    return _wire.attempt(_wire.api.buf_get_lines, _checked("integer", "buf", buf), _checked("integer", "start", start), _checked("integer", "end", end), _checked("boolean", "strict_indexing", strict_indexing))


def buf_get_mark(buf: Buffer, name: str) -> tuple[int, int]:
    """See `:help nvim_buf_get_mark()`."""
    return _wire.attempt(_wire.api.buf_get_mark, _checked("integer", "buf", buf), _checked("string", "name", name))


def buf_get_name(buf: Buffer) -> str:
    """See `:help nvim_buf_get_name()`."""
    return _wire.attempt(_wire.api.buf_get_name, _checked("integer", "buf", buf))


def buf_get_number(buffer: Buffer) -> int:
    """See `:help nvim_buf_get_number()`. Neovim has deprecated it."""
    return _wire.attempt(_wire.api.buf_get_number, _checked("integer", "buffer", buffer))


def buf_get_offset(buf: Buffer, index: int) -> int:
    """See `:help nvim_buf_get_offset()`."""
    return _wire.attempt(_wire.api.buf_get_offset, _checked("integer", "buf", buf), _checked("integer", "index", index))


def buf_get_option(buffer: Buffer, name: str) -> Any:
    """See `:help nvim_buf_get_option()`. Neovim has deprecated it."""
    return _wire.decode(_wire.attempt(_wire.api.buf_get_option, _checked("integer", "buffer", buffer), _checked("string", "name", name)))


def buf_get_text(buf: Buffer, start_row: int, start_col: int, end_row: int, end_col: int, opts: dict[str, Any] = {}) -> list[str]:
    """See `:help nvim_buf_get_text()`."""
    return _wire.attempt(_wire.api.buf_get_text, _checked("integer", "buf", buf), _checked("integer", "start_row", start_row), _checked("integer", "start_col", start_col), _checked("integer", "end_row", end_row), _checked("integer", "end_col", end_col), _wire.encode(opts))


def buf_get_var(buf: Buffer, name: str) -> Any:
    """See `:help nvim_buf_get_var()`."""
    return _wire.decode(_wire.attempt(_wire.api.buf_get_var, _checked("integer", "buf", buf), _checked("string", "name", name)))


def buf_is_loaded(buf: Buffer) -> bool:
    """See `:help nvim_buf_is_loaded()`."""
    return _wire.attempt(_wire.api.buf_is_loaded, _checked("integer", "buf", buf))


def buf_is_valid(buf: Buffer) -> bool:
    """See `:help nvim_buf_is_valid()`."""
    return _wire.attempt(_wire.api.buf_is_valid, _checked("integer", "buf", buf))


def buf_line_count(buf: Buffer) -> int:
    """See `:help nvim_buf_line_count()`."""
    return _wire.attempt(_wire.api.buf_line_count, _checked("integer", "buf", buf))


def buf_set_extmark(buf: Buffer, ns_id: int, line: int, col: int, opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_buf_set_extmark()`."""
    return _wire.attempt(_wire.api.buf_set_extmark, _checked("integer", "buf", buf), _checked("integer", "ns_id", ns_id), _checked("integer", "line", line), _checked("integer", "col", col), _wire.encode(opts))


def buf_set_keymap(buf: Buffer, mode: str, lhs: str, rhs: str, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_buf_set_keymap()`."""
    _wire.attempt(_wire.api.buf_set_keymap, _checked("integer", "buf", buf), _checked("string", "mode", mode), _checked("string", "lhs", lhs), _checked("string", "rhs", rhs), _wire.encode(opts))


def buf_set_lines(buf: Buffer, start: int, end: int, strict_indexing: bool, replacement: list[str]) -> None:
    """See `:help nvim_buf_set_lines()`."""
    _wire.attempt(_wire.api.buf_set_lines, _checked("integer", "buf", buf), _checked("integer", "start", start), _checked("integer", "end", end), _checked("boolean", "strict_indexing", strict_indexing), _checked("strings", "replacement", replacement))


def buf_set_mark(buf: Buffer, name: str, line: int, col: int, opts: dict[str, Any] = {}) -> bool:
    """See `:help nvim_buf_set_mark()`."""
    return _wire.attempt(_wire.api.buf_set_mark, _checked("integer", "buf", buf), _checked("string", "name", name), _checked("integer", "line", line), _checked("integer", "col", col), _wire.encode(opts))


def buf_set_name(buf: Buffer, name: str) -> None:
    """See `:help nvim_buf_set_name()`."""
    _wire.attempt(_wire.api.buf_set_name, _checked("integer", "buf", buf), _checked("string", "name", name))


def buf_set_option(buffer: Buffer, name: str, value: Any) -> None:
    """See `:help nvim_buf_set_option()`. Neovim has deprecated it."""
    _wire.attempt(_wire.api.buf_set_option, _checked("integer", "buffer", buffer), _checked("string", "name", name), _wire.encode(value))


def buf_set_text(buf: Buffer, start_row: int, start_col: int, end_row: int, end_col: int, replacement: list[str]) -> None:
    """See `:help nvim_buf_set_text()`."""
    _wire.attempt(_wire.api.buf_set_text, _checked("integer", "buf", buf), _checked("integer", "start_row", start_row), _checked("integer", "start_col", start_col), _checked("integer", "end_row", end_row), _checked("integer", "end_col", end_col), _checked("strings", "replacement", replacement))


def buf_set_var(buf: Buffer, name: str, value: Any) -> None:
    """See `:help nvim_buf_set_var()`."""
    _wire.attempt(_wire.api.buf_set_var, _checked("integer", "buf", buf), _checked("string", "name", name), _wire.encode(value))


def buf_set_virtual_text(buffer: Buffer, src_id: int, line: int, chunks: list[Any], opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_buf_set_virtual_text()`. Neovim has deprecated it."""
    return _wire.attempt(_wire.api.buf_set_virtual_text, _checked("integer", "buffer", buffer), _checked("integer", "src_id", src_id), _checked("integer", "line", line), _wire.encode(chunks), _wire.encode(opts))


def call_dict_function(dict: Any, fn: str, args: list[Any]) -> Any:
    """See `:help nvim_call_dict_function()`."""
    return _wire.decode(_wire.attempt(_wire.api.call_dict_function, _wire.encode(dict), _checked("string", "fn", fn), _wire.encode(args)))


def call_function(fn: str, args: list[Any]) -> Any:
    """See `:help nvim_call_function()`."""
    return _wire.decode(_wire.attempt(_wire.api.call_function, _checked("string", "fn", fn), _wire.encode(args)))


def chan_send(chan: int, data: str) -> None:
    """See `:help nvim_chan_send()`."""
    _wire.attempt(_wire.api.chan_send, _checked("integer", "chan", chan), _checked("string", "data", data))


def clear_autocmds(opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_clear_autocmds()`."""
    _wire.attempt(_wire.api.clear_autocmds, _wire.encode(opts))


def cmd(cmd: dict[str, Any], opts: dict[str, Any] = {}) -> str:
    """See `:help nvim_cmd()`. Needs Neovim 0.8."""
    return _wire.attempt(_wire.api.cmd, _wire.encode(cmd), _wire.encode(opts))


def command(cmd: str) -> None:
    """See `:help nvim_command()`."""
    _wire.attempt(_wire.api.command, _checked("string", "cmd", cmd))


def command_output(command: str) -> str:
    """See `:help nvim_command_output()`. Neovim has deprecated it."""
    return _wire.attempt(_wire.api.command_output, _checked("string", "command", command))


def create_augroup(name: str, opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_create_augroup()`."""
    return _wire.attempt(_wire.api.create_augroup, _checked("string", "name", name), _wire.encode(opts))


def create_autocmd(event: Any, opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_create_autocmd()`."""
    return _wire.attempt(_wire.api.create_autocmd, _wire.encode(event), _wire.encode(opts))


def create_buf(listed: bool, scratch: bool) -> Buffer:
    """See `:help nvim_create_buf()`."""
    return _wire.attempt(_wire.api.create_buf, _checked("boolean", "listed", listed), _checked("boolean", "scratch", scratch))


def create_namespace(name: str) -> int:
    """See `:help nvim_create_namespace()`."""
    return _wire.attempt(_wire.api.create_namespace, _checked("string", "name", name))


def create_user_command(name: str, cmd: Any, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_create_user_command()`."""
    _wire.attempt(_wire.api.create_user_command, _checked("string", "name", name), _wire.encode(cmd), _wire.encode(opts))


def del_augroup_by_id(id: int) -> None:
    """See `:help nvim_del_augroup_by_id()`."""
    _wire.attempt(_wire.api.del_augroup_by_id, _checked("integer", "id", id))


def del_augroup_by_name(name: str) -> None:
    """See `:help nvim_del_augroup_by_name()`."""
    _wire.attempt(_wire.api.del_augroup_by_name, _checked("string", "name", name))


def del_autocmd(id: int) -> None:
    """See `:help nvim_del_autocmd()`."""
    _wire.attempt(_wire.api.del_autocmd, _checked("integer", "id", id))


def del_current_line() -> None:
    """See `:help nvim_del_current_line()`."""
    _wire.attempt(_wire.api.del_current_line)


def del_keymap(mode: str, lhs: str) -> None:
    """See `:help nvim_del_keymap()`."""
    _wire.attempt(_wire.api.del_keymap, _checked("string", "mode", mode), _checked("string", "lhs", lhs))


def del_mark(name: str) -> bool:
    """See `:help nvim_del_mark()`."""
    return _wire.attempt(_wire.api.del_mark, _checked("string", "name", name))


def del_user_command(name: str) -> None:
    """See `:help nvim_del_user_command()`."""
    _wire.attempt(_wire.api.del_user_command, _checked("string", "name", name))


def del_var(name: str) -> None:
    """See `:help nvim_del_var()`."""
    _wire.attempt(_wire.api.del_var, _checked("string", "name", name))


def echo(chunks: list[Any], history: bool, opts: dict[str, Any] = {}) -> Any:
    """See `:help nvim_echo()`."""
    return _wire.decode(_wire.attempt(_wire.api.echo, _wire.encode(chunks), _checked("boolean", "history", history), _wire.encode(opts)))


def err_write(str_: str) -> None:
    """See `:help nvim_err_write()`. Neovim has deprecated it."""
    _wire.attempt(_wire.api.err_write, _checked("string", "str_", str_))


def err_writeln(str_: str) -> None:
    """See `:help nvim_err_writeln()`. Neovim has deprecated it."""
    _wire.attempt(_wire.api.err_writeln, _checked("string", "str_", str_))


def eval(expr: str) -> Any:
    """See `:help nvim_eval()`."""
    return _wire.decode(_wire.attempt(_wire.api.eval_expr, _checked("string", "expr", expr)))


def eval_statusline(str_: str, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_eval_statusline()`."""
    return _wire.decode(_wire.attempt(_wire.api.eval_statusline, _checked("string", "str_", str_), _wire.encode(opts)))


def exec(src: str, output: bool) -> str:
    """See `:help nvim_exec()`. Neovim has deprecated it."""
    return _wire.attempt(_wire.api.exec, _checked("string", "src", src), _checked("boolean", "output", output))


def exec2(src: str, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_exec2()`. Needs Neovim 0.9."""
    return _wire.decode(_wire.attempt(_wire.api.exec2, _checked("string", "src", src), _wire.encode(opts)))


def exec_autocmds(event: Any, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_exec_autocmds()`."""
    _wire.attempt(_wire.api.exec_autocmds, _wire.encode(event), _wire.encode(opts))


def feedkeys(keys: str, mode: str, escape_ks: bool) -> None:
    """See `:help nvim_feedkeys()`."""
    _wire.attempt(_wire.api.feedkeys, _checked("string", "keys", keys), _checked("string", "mode", mode), _checked("boolean", "escape_ks", escape_ks))


def get_all_options_info() -> dict[str, Any]:
    """See `:help nvim_get_all_options_info()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_all_options_info))


def get_autocmds(opts: dict[str, Any] = {}) -> list[Any]:
    """See `:help nvim_get_autocmds()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_autocmds, _wire.encode(opts)))


def get_chan_info(chan: int) -> dict[str, Any]:
    """See `:help nvim_get_chan_info()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_chan_info, _checked("integer", "chan", chan)))


def get_color_by_name(name: str) -> int:
    """See `:help nvim_get_color_by_name()`."""
    return _wire.attempt(_wire.api.get_color_by_name, _checked("string", "name", name))


def get_color_map() -> dict[str, Any]:
    """See `:help nvim_get_color_map()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_color_map))


def get_commands(opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_get_commands()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_commands, _wire.encode(opts)))


def get_context(opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_get_context()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_context, _wire.encode(opts)))


def get_current_buf() -> Buffer:
    """See `:help nvim_get_current_buf()`."""
    return _wire.attempt(_wire.api.get_current_buf)


def get_current_line() -> str:
    """See `:help nvim_get_current_line()`."""
    return _wire.attempt(_wire.api.get_current_line)


def get_current_tabpage() -> Tabpage:
    """See `:help nvim_get_current_tabpage()`."""
    return _wire.attempt(_wire.api.get_current_tabpage)


def get_current_win() -> Window:
    """See `:help nvim_get_current_win()`."""
    return _wire.attempt(_wire.api.get_current_win)


def get_hl(ns_id: int, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_get_hl()`. Needs Neovim 0.9."""
    return _wire.decode(_wire.attempt(_wire.api.get_hl, _checked("integer", "ns_id", ns_id), _wire.encode(opts)))


def get_hl_by_id(hl_id: int, rgb: bool) -> dict[str, Any]:
    """See `:help nvim_get_hl_by_id()`. Neovim has deprecated it."""
    return _wire.decode(_wire.attempt(_wire.api.get_hl_by_id, _checked("integer", "hl_id", hl_id), _checked("boolean", "rgb", rgb)))


def get_hl_by_name(name: str, rgb: bool) -> dict[str, Any]:
    """See `:help nvim_get_hl_by_name()`. Neovim has deprecated it."""
    return _wire.decode(_wire.attempt(_wire.api.get_hl_by_name, _checked("string", "name", name), _checked("boolean", "rgb", rgb)))


def get_hl_id_by_name(name: str) -> int:
    """See `:help nvim_get_hl_id_by_name()`."""
    return _wire.attempt(_wire.api.get_hl_id_by_name, _checked("string", "name", name))


def get_hl_ns(opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_get_hl_ns()`. Needs Neovim 0.10."""
    return _wire.attempt(_wire.api.get_hl_ns, _wire.encode(opts))


def get_keymap(mode: str) -> list[Any]:
    """See `:help nvim_get_keymap()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_keymap, _checked("string", "mode", mode)))


def get_mark(name: str, opts: dict[str, Any] = {}) -> list[Any]:
    """See `:help nvim_get_mark()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_mark, _checked("string", "name", name), _wire.encode(opts)))


def get_mode() -> dict[str, Any]:
    """See `:help nvim_get_mode()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_mode))


def get_namespaces() -> dict[str, Any]:
    """See `:help nvim_get_namespaces()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_namespaces))


def get_option(name: str) -> Any:
    """See `:help nvim_get_option()`. Neovim has deprecated it."""
    return _wire.decode(_wire.attempt(_wire.api.get_option, _checked("string", "name", name)))


def get_option_info(name: str) -> dict[str, Any]:
    """See `:help nvim_get_option_info()`. Neovim has deprecated it."""
    return _wire.decode(_wire.attempt(_wire.api.get_option_info, _checked("string", "name", name)))


def get_option_info2(name: str, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_get_option_info2()`. Needs Neovim 0.9."""
    return _wire.decode(_wire.attempt(_wire.api.get_option_info2, _checked("string", "name", name), _wire.encode(opts)))


def get_option_value(name: str, opts: dict[str, Any] = {}) -> Any:
    """See `:help nvim_get_option_value()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_option_value, _checked("string", "name", name), _wire.encode(opts)))


def get_proc(pid: int) -> Any:
    """See `:help nvim_get_proc()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_proc, _checked("integer", "pid", pid)))


def get_proc_children(pid: int) -> list[Any]:
    """See `:help nvim_get_proc_children()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_proc_children, _checked("integer", "pid", pid)))


def get_runtime_file(name: str, all: bool) -> list[str]:
    """See `:help nvim_get_runtime_file()`."""
    return _wire.attempt(_wire.api.get_runtime_file, _checked("string", "name", name), _checked("boolean", "all", all))


def get_var(name: str) -> Any:
    """See `:help nvim_get_var()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_var, _checked("string", "name", name)))


def get_vvar(name: str) -> Any:
    """See `:help nvim_get_vvar()`."""
    return _wire.decode(_wire.attempt(_wire.api.get_vvar, _checked("string", "name", name)))


def input(keys: str) -> int:
    """See `:help nvim_input()`."""
    return _wire.attempt(_wire.api.input, _checked("string", "keys", keys))


def input_mouse(button: str, action: str, modifier: str, grid: int, row: int, col: int) -> None:
    """See `:help nvim_input_mouse()`."""
    _wire.attempt(_wire.api.input_mouse, _checked("string", "button", button), _checked("string", "action", action), _checked("string", "modifier", modifier), _checked("integer", "grid", grid), _checked("integer", "row", row), _checked("integer", "col", col))


def list_bufs() -> list[Buffer]:
    """See `:help nvim_list_bufs()`."""
    return _wire.attempt(_wire.api.list_bufs)


def list_chans() -> list[Any]:
    """See `:help nvim_list_chans()`."""
    return _wire.decode(_wire.attempt(_wire.api.list_chans))


def list_runtime_paths() -> list[str]:
    """See `:help nvim_list_runtime_paths()`."""
    return _wire.attempt(_wire.api.list_runtime_paths)


def list_tabpages() -> list[Tabpage]:
    """See `:help nvim_list_tabpages()`."""
    return _wire.attempt(_wire.api.list_tabpages)


def list_uis() -> list[Any]:
    """See `:help nvim_list_uis()`."""
    return _wire.decode(_wire.attempt(_wire.api.list_uis))


def list_wins() -> list[Window]:
    """See `:help nvim_list_wins()`."""
    return _wire.attempt(_wire.api.list_wins)


def load_context(dict: dict[str, Any] = {}) -> Any:
    """See `:help nvim_load_context()`."""
    return _wire.decode(_wire.attempt(_wire.api.load_context, _wire.encode(dict)))


def notify(msg: str, log_level: int, opts: dict[str, Any] = {}) -> Any:
    """See `:help nvim_notify()`. Neovim has deprecated it."""
    return _wire.decode(_wire.attempt(_wire.api.notify, _checked("string", "msg", msg), _checked("integer", "log_level", log_level), _wire.encode(opts)))


def open_tabpage(buf: Buffer, enter: bool, config: dict[str, Any] = {}) -> Tabpage:
    """See `:help nvim_open_tabpage()`. Needs Neovim 0.12."""
    return _wire.attempt(_wire.api.open_tabpage, _checked("integer", "buf", buf), _checked("boolean", "enter", enter), _wire.encode(config))


def open_term(buf: Buffer, opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_open_term()`."""
    return _wire.attempt(_wire.api.open_term, _checked("integer", "buf", buf), _wire.encode(opts))


def open_win(buf: Buffer, enter: bool, config: dict[str, Any] = {}) -> Window:
    """See `:help nvim_open_win()`."""
    return _wire.attempt(_wire.api.open_win, _checked("integer", "buf", buf), _checked("boolean", "enter", enter), _wire.encode(config))


def out_write(str_: str) -> None:
    """See `:help nvim_out_write()`. Neovim has deprecated it."""
    _wire.attempt(_wire.api.out_write, _checked("string", "str_", str_))


def parse_cmd(str_: str, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_parse_cmd()`. Needs Neovim 0.8."""
    return _wire.decode(_wire.attempt(_wire.api.parse_cmd, _checked("string", "str_", str_), _wire.encode(opts)))


def parse_expression(expr: str, flags: str, hl: bool) -> dict[str, Any]:
    """See `:help nvim_parse_expression()`."""
    return _wire.decode(_wire.attempt(_wire.api.parse_expression, _checked("string", "expr", expr), _checked("string", "flags", flags), _checked("boolean", "hl", hl)))


def paste(data: str, crlf: bool, phase: int) -> bool:
    """See `:help nvim_paste()`."""
    return _wire.attempt(_wire.api.paste, _checked("string", "data", data), _checked("boolean", "crlf", crlf), _checked("integer", "phase", phase))


def put(lines: list[str], type: str, after: bool, follow: bool) -> None:
    """See `:help nvim_put()`."""
    _wire.attempt(_wire.api.put, _checked("strings", "lines", lines), _checked("string", "type", type), _checked("boolean", "after", after), _checked("boolean", "follow", follow))


def replace_termcodes(str_: str, from_part: bool, do_lt: bool, special: bool) -> str:
    """See `:help nvim_replace_termcodes()`."""
    return _wire.attempt(_wire.api.replace_termcodes, _checked("string", "str_", str_), _checked("boolean", "from_part", from_part), _checked("boolean", "do_lt", do_lt), _checked("boolean", "special", special))


def select_popupmenu_item(item: int, insert: bool, finish: bool, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_select_popupmenu_item()`."""
    _wire.attempt(_wire.api.select_popupmenu_item, _checked("integer", "item", item), _checked("boolean", "insert", insert), _checked("boolean", "finish", finish), _wire.encode(opts))


def set_current_buf(buf: Buffer) -> None:
    """See `:help nvim_set_current_buf()`."""
    _wire.attempt(_wire.api.set_current_buf, _checked("integer", "buf", buf))


def set_current_dir(dir: str) -> None:
    """See `:help nvim_set_current_dir()`."""
    _wire.attempt(_wire.api.set_current_dir, _checked("string", "dir", dir))


def set_current_line(line: str) -> None:
    """See `:help nvim_set_current_line()`."""
    _wire.attempt(_wire.api.set_current_line, _checked("string", "line", line))


def set_current_tabpage(tabpage: Tabpage) -> None:
    """See `:help nvim_set_current_tabpage()`."""
    _wire.attempt(_wire.api.set_current_tabpage, _checked("integer", "tabpage", tabpage))


def set_current_win(win: Window) -> None:
    """See `:help nvim_set_current_win()`."""
    _wire.attempt(_wire.api.set_current_win, _checked("integer", "win", win))


def set_decoration_provider(ns_id: int, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_set_decoration_provider()`."""
    _wire.attempt(_wire.api.set_decoration_provider, _checked("integer", "ns_id", ns_id), _wire.encode(opts))


def set_hl(ns_id: int, name: str, val: dict[str, Any] = {}) -> None:
    """See `:help nvim_set_hl()`."""
    _wire.attempt(_wire.api.set_hl, _checked("integer", "ns_id", ns_id), _checked("string", "name", name), _wire.encode(val))


def set_hl_ns(ns_id: int) -> None:
    """See `:help nvim_set_hl_ns()`. Needs Neovim 0.8."""
    _wire.attempt(_wire.api.set_hl_ns, _checked("integer", "ns_id", ns_id))


def set_hl_ns_fast(ns_id: int) -> None:
    """See `:help nvim_set_hl_ns_fast()`. Needs Neovim 0.8."""
    _wire.attempt(_wire.api.set_hl_ns_fast, _checked("integer", "ns_id", ns_id))


def set_keymap(mode: str, lhs: str, rhs: str, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_set_keymap()`."""
    _wire.attempt(_wire.api.set_keymap, _checked("string", "mode", mode), _checked("string", "lhs", lhs), _checked("string", "rhs", rhs), _wire.encode(opts))


def set_option(name: str, value: Any) -> None:
    """See `:help nvim_set_option()`. Neovim has deprecated it."""
    _wire.attempt(_wire.api.set_option, _checked("string", "name", name), _wire.encode(value))


def set_option_value(name: str, value: Any, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_set_option_value()`."""
    _wire.attempt(_wire.api.set_option_value, _checked("string", "name", name), _wire.encode(value), _wire.encode(opts))


def set_var(name: str, value: Any) -> None:
    """See `:help nvim_set_var()`."""
    _wire.attempt(_wire.api.set_var, _checked("string", "name", name), _wire.encode(value))


def set_vvar(name: str, value: Any) -> None:
    """See `:help nvim_set_vvar()`."""
    _wire.attempt(_wire.api.set_vvar, _checked("string", "name", name), _wire.encode(value))


def strwidth(text: str) -> int:
    """See `:help nvim_strwidth()`."""
    return _wire.attempt(_wire.api.strwidth, _checked("string", "text", text))


def tabpage_del_var(tabpage: Tabpage, name: str) -> None:
    """See `:help nvim_tabpage_del_var()`."""
    _wire.attempt(_wire.api.tabpage_del_var, _checked("integer", "tabpage", tabpage), _checked("string", "name", name))


def tabpage_get_number(tabpage: Tabpage) -> int:
    """See `:help nvim_tabpage_get_number()`."""
    return _wire.attempt(_wire.api.tabpage_get_number, _checked("integer", "tabpage", tabpage))


def tabpage_get_var(tabpage: Tabpage, name: str) -> Any:
    """See `:help nvim_tabpage_get_var()`."""
    return _wire.decode(_wire.attempt(_wire.api.tabpage_get_var, _checked("integer", "tabpage", tabpage), _checked("string", "name", name)))


def tabpage_get_win(tabpage: Tabpage) -> Window:
    """See `:help nvim_tabpage_get_win()`."""
    return _wire.attempt(_wire.api.tabpage_get_win, _checked("integer", "tabpage", tabpage))


def tabpage_is_valid(tabpage: Tabpage) -> bool:
    """See `:help nvim_tabpage_is_valid()`."""
    return _wire.attempt(_wire.api.tabpage_is_valid, _checked("integer", "tabpage", tabpage))


def tabpage_list_wins(tabpage: Tabpage) -> list[Window]:
    """See `:help nvim_tabpage_list_wins()`."""
    return _wire.attempt(_wire.api.tabpage_list_wins, _checked("integer", "tabpage", tabpage))


def tabpage_set_var(tabpage: Tabpage, name: str, value: Any) -> None:
    """See `:help nvim_tabpage_set_var()`."""
    _wire.attempt(_wire.api.tabpage_set_var, _checked("integer", "tabpage", tabpage), _checked("string", "name", name), _wire.encode(value))


def tabpage_set_win(tabpage: Tabpage, win: Window) -> None:
    """See `:help nvim_tabpage_set_win()`. Needs Neovim 0.10."""
    _wire.attempt(_wire.api.tabpage_set_win, _checked("integer", "tabpage", tabpage), _checked("integer", "win", win))


def ui_send(content: str) -> None:
    """See `:help nvim_ui_send()`. Needs Neovim 0.12."""
    _wire.attempt(_wire.api.ui_send, _checked("string", "content", content))


def win_call(win: Window, fun: Callable[..., Any]) -> Any:
    """See `:help nvim_win_call()`."""
    return _wire.decode(_wire.attempt(_wire.api.win_call, _checked("integer", "win", win), _wire.encode(fun)))


def win_close(win: Window, force: bool) -> None:
    """See `:help nvim_win_close()`."""
    _wire.attempt(_wire.api.win_close, _checked("integer", "win", win), _checked("boolean", "force", force))


def win_del_var(win: Window, name: str) -> None:
    """See `:help nvim_win_del_var()`."""
    _wire.attempt(_wire.api.win_del_var, _checked("integer", "win", win), _checked("string", "name", name))


def win_get_buf(win: Window) -> Buffer:
    """See `:help nvim_win_get_buf()`."""
    return _wire.attempt(_wire.api.win_get_buf, _checked("integer", "win", win))


def win_get_config(win: Window) -> dict[str, Any]:
    """See `:help nvim_win_get_config()`."""
    return _wire.decode(_wire.attempt(_wire.api.win_get_config, _checked("integer", "win", win)))


def win_get_cursor(win: Window) -> tuple[int, int]:
    """See `:help nvim_win_get_cursor()`."""
    return _wire.attempt(_wire.api.win_get_cursor, _checked("integer", "win", win))


def win_get_height(win: Window) -> int:
    """See `:help nvim_win_get_height()`."""
    return _wire.attempt(_wire.api.win_get_height, _checked("integer", "win", win))


def win_get_number(win: Window) -> int:
    """See `:help nvim_win_get_number()`."""
    return _wire.attempt(_wire.api.win_get_number, _checked("integer", "win", win))


def win_get_option(window: Window, name: str) -> Any:
    """See `:help nvim_win_get_option()`. Neovim has deprecated it."""
    return _wire.decode(_wire.attempt(_wire.api.win_get_option, _checked("integer", "window", window), _checked("string", "name", name)))


def win_get_position(win: Window) -> tuple[int, int]:
    """See `:help nvim_win_get_position()`."""
    return _wire.attempt(_wire.api.win_get_position, _checked("integer", "win", win))


def win_get_tabpage(win: Window) -> Tabpage:
    """See `:help nvim_win_get_tabpage()`."""
    return _wire.attempt(_wire.api.win_get_tabpage, _checked("integer", "win", win))


def win_get_var(win: Window, name: str) -> Any:
    """See `:help nvim_win_get_var()`."""
    return _wire.decode(_wire.attempt(_wire.api.win_get_var, _checked("integer", "win", win), _checked("string", "name", name)))


def win_get_width(win: Window) -> int:
    """See `:help nvim_win_get_width()`."""
    return _wire.attempt(_wire.api.win_get_width, _checked("integer", "win", win))


def win_hide(win: Window) -> None:
    """See `:help nvim_win_hide()`."""
    _wire.attempt(_wire.api.win_hide, _checked("integer", "win", win))


def win_is_valid(win: Window) -> bool:
    """See `:help nvim_win_is_valid()`."""
    return _wire.attempt(_wire.api.win_is_valid, _checked("integer", "win", win))


def win_set_buf(win: Window, buf: Buffer) -> None:
    """See `:help nvim_win_set_buf()`."""
    _wire.attempt(_wire.api.win_set_buf, _checked("integer", "win", win), _checked("integer", "buf", buf))


def win_set_config(win: Window, config: dict[str, Any] = {}) -> None:
    """See `:help nvim_win_set_config()`."""
    _wire.attempt(_wire.api.win_set_config, _checked("integer", "win", win), _wire.encode(config))


def win_set_cursor(win: Window, pos: tuple[int, int]) -> None:
    """See `:help nvim_win_set_cursor()`."""
    _wire.attempt(_wire.api.win_set_cursor, _checked("integer", "win", win), _checked("pair", "pos", pos))


def win_set_height(win: Window, height: int) -> None:
    """See `:help nvim_win_set_height()`."""
    _wire.attempt(_wire.api.win_set_height, _checked("integer", "win", win), _checked("integer", "height", height))


def win_set_hl_ns(win: Window, ns_id: int) -> None:
    """See `:help nvim_win_set_hl_ns()`. Needs Neovim 0.8."""
    _wire.attempt(_wire.api.win_set_hl_ns, _checked("integer", "win", win), _checked("integer", "ns_id", ns_id))


def win_set_option(window: Window, name: str, value: Any) -> None:
    """See `:help nvim_win_set_option()`. Neovim has deprecated it."""
    _wire.attempt(_wire.api.win_set_option, _checked("integer", "window", window), _checked("string", "name", name), _wire.encode(value))


def win_set_var(win: Window, name: str, value: Any) -> None:
    """See `:help nvim_win_set_var()`."""
    _wire.attempt(_wire.api.win_set_var, _checked("integer", "win", win), _checked("string", "name", name), _wire.encode(value))


def win_set_width(win: Window, width: int) -> None:
    """See `:help nvim_win_set_width()`."""
    _wire.attempt(_wire.api.win_set_width, _checked("integer", "win", win), _checked("integer", "width", width))


def win_text_height(win: Window, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_win_text_height()`. Needs Neovim 0.10."""
    return _wire.decode(_wire.attempt(_wire.api.win_text_height, _checked("integer", "win", win), _wire.encode(opts)))
