# Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.
from typing import Any, Callable

from . import _wire
from ._checks import checked as _checked

Buffer = int
Window = int
Tabpage = int


def buf_add_highlight(buffer: Buffer, ns_id: int, hl_group: str, line: int, col_start: int, col_end: int) -> int:
    """See `:help nvim_buf_add_highlight()`. Neovim has deprecated it."""
    return _wire.api("nvim_buf_add_highlight", [_checked("integer", "buffer", buffer), _checked("integer", "ns_id", ns_id), _checked("string", "hl_group", hl_group), _checked("integer", "line", line), _checked("integer", "col_start", col_start), _checked("integer", "col_end", col_end)])


def buf_attach(buf: Buffer, send_buffer: bool, opts: dict[str, Any] = {}) -> bool:
    """See `:help nvim_buf_attach()`."""
    return _wire.api("nvim_buf_attach", [_checked("integer", "buf", buf), _checked("boolean", "send_buffer", send_buffer), opts])


def buf_call(buf: Buffer, fun: Callable[..., Any]) -> Any:
    """See `:help nvim_buf_call()`."""
    return _wire.api("nvim_buf_call", [_checked("integer", "buf", buf), fun])


def buf_clear_highlight(buffer: Buffer, ns_id: int, line_start: int, line_end: int) -> None:
    """See `:help nvim_buf_clear_highlight()`. Neovim has deprecated it."""
    _wire.api("nvim_buf_clear_highlight", [_checked("integer", "buffer", buffer), _checked("integer", "ns_id", ns_id), _checked("integer", "line_start", line_start), _checked("integer", "line_end", line_end)], "none")


def buf_clear_namespace(buf: Buffer, ns_id: int, line_start: int, line_end: int) -> None:
    """See `:help nvim_buf_clear_namespace()`."""
    _wire.api("nvim_buf_clear_namespace", [_checked("integer", "buf", buf), _checked("integer", "ns_id", ns_id), _checked("integer", "line_start", line_start), _checked("integer", "line_end", line_end)], "none")


def buf_create_user_command(buf: Buffer, name: str, cmd: Any, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_buf_create_user_command()`."""
    _wire.api("nvim_buf_create_user_command", [_checked("integer", "buf", buf), _checked("string", "name", name), cmd, opts], "none")


def buf_del_extmark(buf: Buffer, ns_id: int, id: int) -> bool:
    """See `:help nvim_buf_del_extmark()`."""
    return _wire.api("nvim_buf_del_extmark", [_checked("integer", "buf", buf), _checked("integer", "ns_id", ns_id), _checked("integer", "id", id)])


def buf_del_keymap(buf: Buffer, mode: str, lhs: str) -> None:
    """See `:help nvim_buf_del_keymap()`."""
    _wire.api("nvim_buf_del_keymap", [_checked("integer", "buf", buf), _checked("string", "mode", mode), _checked("string", "lhs", lhs)], "none")


def buf_del_mark(buf: Buffer, name: str) -> bool:
    """See `:help nvim_buf_del_mark()`."""
    return _wire.api("nvim_buf_del_mark", [_checked("integer", "buf", buf), _checked("string", "name", name)])


def buf_del_user_command(buf: Buffer, name: str) -> None:
    """See `:help nvim_buf_del_user_command()`."""
    _wire.api("nvim_buf_del_user_command", [_checked("integer", "buf", buf), _checked("string", "name", name)], "none")


def buf_del_var(buf: Buffer, name: str) -> None:
    """See `:help nvim_buf_del_var()`."""
    _wire.api("nvim_buf_del_var", [_checked("integer", "buf", buf), _checked("string", "name", name)], "none")


def buf_delete(buf: Buffer, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_buf_delete()`."""
    _wire.api("nvim_buf_delete", [_checked("integer", "buf", buf), opts], "none")


def buf_get_changedtick(buf: Buffer) -> int:
    """See `:help nvim_buf_get_changedtick()`."""
    return _wire.api("nvim_buf_get_changedtick", [_checked("integer", "buf", buf)])


def buf_get_commands(buf: Buffer, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_buf_get_commands()`."""
    return _wire.api("nvim_buf_get_commands", [_checked("integer", "buf", buf), opts])


def buf_get_extmark_by_id(buf: Buffer, ns_id: int, id: int, opts: dict[str, Any] = {}) -> list[Any]:
    """See `:help nvim_buf_get_extmark_by_id()`."""
    return _wire.api("nvim_buf_get_extmark_by_id", [_checked("integer", "buf", buf), _checked("integer", "ns_id", ns_id), _checked("integer", "id", id), opts])


def buf_get_extmarks(buf: Buffer, ns_id: int, start: Any, end: Any, opts: dict[str, Any] = {}) -> list[Any]:
    """See `:help nvim_buf_get_extmarks()`."""
    return _wire.api("nvim_buf_get_extmarks", [_checked("integer", "buf", buf), _checked("integer", "ns_id", ns_id), start, end, opts])


def buf_get_keymap(buf: Buffer, mode: str) -> list[Any]:
    """See `:help nvim_buf_get_keymap()`."""
    return _wire.api("nvim_buf_get_keymap", [_checked("integer", "buf", buf), _checked("string", "mode", mode)])


def buf_get_lines(buf: Buffer, start: int, end: int, strict_indexing: bool) -> list[str]:
    """See `:help nvim_buf_get_lines()`."""
    return _wire.api("nvim_buf_get_lines", [_checked("integer", "buf", buf), _checked("integer", "start", start), _checked("integer", "end", end), _checked("boolean", "strict_indexing", strict_indexing)])


def buf_get_mark(buf: Buffer, name: str) -> tuple[int, int]:
    """See `:help nvim_buf_get_mark()`."""
    return tuple(_wire.api("nvim_buf_get_mark", [_checked("integer", "buf", buf), _checked("string", "name", name)]))


def buf_get_name(buf: Buffer) -> str:
    """See `:help nvim_buf_get_name()`."""
    return _wire.api("nvim_buf_get_name", [_checked("integer", "buf", buf)])


def buf_get_number(buffer: Buffer) -> int:
    """See `:help nvim_buf_get_number()`. Neovim has deprecated it."""
    return _wire.api("nvim_buf_get_number", [_checked("integer", "buffer", buffer)])


def buf_get_offset(buf: Buffer, index: int) -> int:
    """See `:help nvim_buf_get_offset()`."""
    return _wire.api("nvim_buf_get_offset", [_checked("integer", "buf", buf), _checked("integer", "index", index)])


def buf_get_option(buffer: Buffer, name: str) -> Any:
    """See `:help nvim_buf_get_option()`. Neovim has deprecated it."""
    return _wire.api("nvim_buf_get_option", [_checked("integer", "buffer", buffer), _checked("string", "name", name)])


def buf_get_text(buf: Buffer, start_row: int, start_col: int, end_row: int, end_col: int, opts: dict[str, Any] = {}) -> list[str]:
    """See `:help nvim_buf_get_text()`."""
    return _wire.api("nvim_buf_get_text", [_checked("integer", "buf", buf), _checked("integer", "start_row", start_row), _checked("integer", "start_col", start_col), _checked("integer", "end_row", end_row), _checked("integer", "end_col", end_col), opts])


def buf_get_var(buf: Buffer, name: str) -> Any:
    """See `:help nvim_buf_get_var()`."""
    return _wire.api("nvim_buf_get_var", [_checked("integer", "buf", buf), _checked("string", "name", name)])


def buf_is_loaded(buf: Buffer) -> bool:
    """See `:help nvim_buf_is_loaded()`."""
    return _wire.api("nvim_buf_is_loaded", [_checked("integer", "buf", buf)])


def buf_is_valid(buf: Buffer) -> bool:
    """See `:help nvim_buf_is_valid()`."""
    return _wire.api("nvim_buf_is_valid", [_checked("integer", "buf", buf)])


def buf_line_count(buf: Buffer) -> int:
    """See `:help nvim_buf_line_count()`."""
    return _wire.api("nvim_buf_line_count", [_checked("integer", "buf", buf)])


def buf_set_extmark(buf: Buffer, ns_id: int, line: int, col: int, opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_buf_set_extmark()`."""
    return _wire.api("nvim_buf_set_extmark", [_checked("integer", "buf", buf), _checked("integer", "ns_id", ns_id), _checked("integer", "line", line), _checked("integer", "col", col), opts])


def buf_set_keymap(buf: Buffer, mode: str, lhs: str, rhs: str, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_buf_set_keymap()`."""
    _wire.api("nvim_buf_set_keymap", [_checked("integer", "buf", buf), _checked("string", "mode", mode), _checked("string", "lhs", lhs), _checked("string", "rhs", rhs), opts], "none")


def buf_set_lines(buf: Buffer, start: int, end: int, strict_indexing: bool, replacement: list[str]) -> None:
    """See `:help nvim_buf_set_lines()`."""
    _wire.api("nvim_buf_set_lines", [_checked("integer", "buf", buf), _checked("integer", "start", start), _checked("integer", "end", end), _checked("boolean", "strict_indexing", strict_indexing), _checked("strings", "replacement", replacement)], "none")


def buf_set_mark(buf: Buffer, name: str, line: int, col: int, opts: dict[str, Any] = {}) -> bool:
    """See `:help nvim_buf_set_mark()`."""
    return _wire.api("nvim_buf_set_mark", [_checked("integer", "buf", buf), _checked("string", "name", name), _checked("integer", "line", line), _checked("integer", "col", col), opts])


def buf_set_name(buf: Buffer, name: str) -> None:
    """See `:help nvim_buf_set_name()`."""
    _wire.api("nvim_buf_set_name", [_checked("integer", "buf", buf), _checked("string", "name", name)], "none")


def buf_set_option(buffer: Buffer, name: str, value: Any) -> None:
    """See `:help nvim_buf_set_option()`. Neovim has deprecated it."""
    _wire.api("nvim_buf_set_option", [_checked("integer", "buffer", buffer), _checked("string", "name", name), value], "none")


def buf_set_text(buf: Buffer, start_row: int, start_col: int, end_row: int, end_col: int, replacement: list[str]) -> None:
    """See `:help nvim_buf_set_text()`."""
    _wire.api("nvim_buf_set_text", [_checked("integer", "buf", buf), _checked("integer", "start_row", start_row), _checked("integer", "start_col", start_col), _checked("integer", "end_row", end_row), _checked("integer", "end_col", end_col), _checked("strings", "replacement", replacement)], "none")


def buf_set_var(buf: Buffer, name: str, value: Any) -> None:
    """See `:help nvim_buf_set_var()`."""
    _wire.api("nvim_buf_set_var", [_checked("integer", "buf", buf), _checked("string", "name", name), value], "none")


def buf_set_virtual_text(buffer: Buffer, src_id: int, line: int, chunks: list[Any], opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_buf_set_virtual_text()`. Neovim has deprecated it."""
    return _wire.api("nvim_buf_set_virtual_text", [_checked("integer", "buffer", buffer), _checked("integer", "src_id", src_id), _checked("integer", "line", line), chunks, opts])


def call_dict_function(dict: Any, fn: str, args: list[Any]) -> Any:
    """See `:help nvim_call_dict_function()`."""
    return _wire.api("nvim_call_dict_function", [dict, _checked("string", "fn", fn), args])


def call_function(fn: str, args: list[Any]) -> Any:
    """See `:help nvim_call_function()`."""
    return _wire.api("nvim_call_function", [_checked("string", "fn", fn), args])


def chan_send(chan: int, data: str) -> None:
    """See `:help nvim_chan_send()`."""
    _wire.api("nvim_chan_send", [_checked("integer", "chan", chan), _checked("string", "data", data)], "none")


def clear_autocmds(opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_clear_autocmds()`."""
    _wire.api("nvim_clear_autocmds", [opts], "none")


def cmd(cmd: dict[str, Any], opts: dict[str, Any] = {}) -> str:
    """See `:help nvim_cmd()`. Needs Neovim 0.8."""
    return _wire.api("nvim_cmd", [cmd, opts])


def command(cmd: str) -> None:
    """See `:help nvim_command()`."""
    _wire.api("nvim_command", [_checked("string", "cmd", cmd)], "none")


def command_output(command: str) -> str:
    """See `:help nvim_command_output()`. Neovim has deprecated it."""
    return _wire.api("nvim_command_output", [_checked("string", "command", command)])


def create_augroup(name: str, opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_create_augroup()`."""
    return _wire.api("nvim_create_augroup", [_checked("string", "name", name), opts])


def create_autocmd(event: Any, opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_create_autocmd()`."""
    return _wire.api("nvim_create_autocmd", [event, opts])


def create_buf(listed: bool, scratch: bool) -> Buffer:
    """See `:help nvim_create_buf()`."""
    return _wire.api("nvim_create_buf", [_checked("boolean", "listed", listed), _checked("boolean", "scratch", scratch)])


def create_namespace(name: str) -> int:
    """See `:help nvim_create_namespace()`."""
    return _wire.api("nvim_create_namespace", [_checked("string", "name", name)])


def create_user_command(name: str, cmd: Any, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_create_user_command()`."""
    _wire.api("nvim_create_user_command", [_checked("string", "name", name), cmd, opts], "none")


def del_augroup_by_id(id: int) -> None:
    """See `:help nvim_del_augroup_by_id()`."""
    _wire.api("nvim_del_augroup_by_id", [_checked("integer", "id", id)], "none")


def del_augroup_by_name(name: str) -> None:
    """See `:help nvim_del_augroup_by_name()`."""
    _wire.api("nvim_del_augroup_by_name", [_checked("string", "name", name)], "none")


def del_autocmd(id: int) -> None:
    """See `:help nvim_del_autocmd()`."""
    _wire.api("nvim_del_autocmd", [_checked("integer", "id", id)], "none")


def del_current_line() -> None:
    """See `:help nvim_del_current_line()`."""
    _wire.api("nvim_del_current_line", [], "none")


def del_keymap(mode: str, lhs: str) -> None:
    """See `:help nvim_del_keymap()`."""
    _wire.api("nvim_del_keymap", [_checked("string", "mode", mode), _checked("string", "lhs", lhs)], "none")


def del_mark(name: str) -> bool:
    """See `:help nvim_del_mark()`."""
    return _wire.api("nvim_del_mark", [_checked("string", "name", name)])


def del_user_command(name: str) -> None:
    """See `:help nvim_del_user_command()`."""
    _wire.api("nvim_del_user_command", [_checked("string", "name", name)], "none")


def del_var(name: str) -> None:
    """See `:help nvim_del_var()`."""
    _wire.api("nvim_del_var", [_checked("string", "name", name)], "none")


def echo(chunks: list[Any], history: bool, opts: dict[str, Any] = {}) -> Any:
    """See `:help nvim_echo()`."""
    return _wire.api("nvim_echo", [chunks, _checked("boolean", "history", history), opts])


def err_write(str_: str) -> None:
    """See `:help nvim_err_write()`. Neovim has deprecated it."""
    _wire.api("nvim_err_write", [_checked("string", "str_", str_)], "none")


def err_writeln(str_: str) -> None:
    """See `:help nvim_err_writeln()`. Neovim has deprecated it."""
    _wire.api("nvim_err_writeln", [_checked("string", "str_", str_)], "none")


def eval(expr: str) -> Any:
    """See `:help nvim_eval()`."""
    return _wire.api("nvim_eval", [_checked("string", "expr", expr)])


def eval_statusline(str_: str, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_eval_statusline()`."""
    return _wire.api("nvim_eval_statusline", [_checked("string", "str_", str_), opts])


def exec(src: str, output: bool) -> str:
    """See `:help nvim_exec()`. Neovim has deprecated it."""
    return _wire.api("nvim_exec", [_checked("string", "src", src), _checked("boolean", "output", output)])


def exec2(src: str, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_exec2()`. Needs Neovim 0.9."""
    return _wire.api("nvim_exec2", [_checked("string", "src", src), opts])


def exec_autocmds(event: Any, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_exec_autocmds()`."""
    _wire.api("nvim_exec_autocmds", [event, opts], "none")


def feedkeys(keys: str, mode: str, escape_ks: bool) -> None:
    """See `:help nvim_feedkeys()`."""
    _wire.api("nvim_feedkeys", [_checked("string", "keys", keys), _checked("string", "mode", mode), _checked("boolean", "escape_ks", escape_ks)], "none")


def get_all_options_info() -> dict[str, Any]:
    """See `:help nvim_get_all_options_info()`."""
    return _wire.api("nvim_get_all_options_info", [])


def get_autocmds(opts: dict[str, Any] = {}) -> list[Any]:
    """See `:help nvim_get_autocmds()`."""
    return _wire.api("nvim_get_autocmds", [opts])


def get_chan_info(chan: int) -> dict[str, Any]:
    """See `:help nvim_get_chan_info()`."""
    return _wire.api("nvim_get_chan_info", [_checked("integer", "chan", chan)])


def get_color_by_name(name: str) -> int:
    """See `:help nvim_get_color_by_name()`."""
    return _wire.api("nvim_get_color_by_name", [_checked("string", "name", name)])


def get_color_map() -> dict[str, Any]:
    """See `:help nvim_get_color_map()`."""
    return _wire.api("nvim_get_color_map", [])


def get_commands(opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_get_commands()`."""
    return _wire.api("nvim_get_commands", [opts])


def get_context(opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_get_context()`."""
    return _wire.api("nvim_get_context", [opts])


def get_current_buf() -> Buffer:
    """See `:help nvim_get_current_buf()`."""
    return _wire.api("nvim_get_current_buf", [])


def get_current_line() -> str:
    """See `:help nvim_get_current_line()`."""
    return _wire.api("nvim_get_current_line", [])


def get_current_tabpage() -> Tabpage:
    """See `:help nvim_get_current_tabpage()`."""
    return _wire.api("nvim_get_current_tabpage", [])


def get_current_win() -> Window:
    """See `:help nvim_get_current_win()`."""
    return _wire.api("nvim_get_current_win", [])


def get_hl(ns_id: int, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_get_hl()`. Needs Neovim 0.9."""
    return _wire.api("nvim_get_hl", [_checked("integer", "ns_id", ns_id), opts])


def get_hl_by_id(hl_id: int, rgb: bool) -> dict[str, Any]:
    """See `:help nvim_get_hl_by_id()`. Neovim has deprecated it."""
    return _wire.api("nvim_get_hl_by_id", [_checked("integer", "hl_id", hl_id), _checked("boolean", "rgb", rgb)])


def get_hl_by_name(name: str, rgb: bool) -> dict[str, Any]:
    """See `:help nvim_get_hl_by_name()`. Neovim has deprecated it."""
    return _wire.api("nvim_get_hl_by_name", [_checked("string", "name", name), _checked("boolean", "rgb", rgb)])


def get_hl_id_by_name(name: str) -> int:
    """See `:help nvim_get_hl_id_by_name()`."""
    return _wire.api("nvim_get_hl_id_by_name", [_checked("string", "name", name)])


def get_hl_ns(opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_get_hl_ns()`. Needs Neovim 0.10."""
    return _wire.api("nvim_get_hl_ns", [opts])


def get_keymap(mode: str) -> list[Any]:
    """See `:help nvim_get_keymap()`."""
    return _wire.api("nvim_get_keymap", [_checked("string", "mode", mode)])


def get_mark(name: str, opts: dict[str, Any] = {}) -> list[Any]:
    """See `:help nvim_get_mark()`."""
    return _wire.api("nvim_get_mark", [_checked("string", "name", name), opts])


def get_mode() -> dict[str, Any]:
    """See `:help nvim_get_mode()`."""
    return _wire.api("nvim_get_mode", [])


def get_namespaces() -> dict[str, Any]:
    """See `:help nvim_get_namespaces()`."""
    return _wire.api("nvim_get_namespaces", [])


def get_option(name: str) -> Any:
    """See `:help nvim_get_option()`. Neovim has deprecated it."""
    return _wire.api("nvim_get_option", [_checked("string", "name", name)])


def get_option_info(name: str) -> dict[str, Any]:
    """See `:help nvim_get_option_info()`. Neovim has deprecated it."""
    return _wire.api("nvim_get_option_info", [_checked("string", "name", name)])


def get_option_info2(name: str, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_get_option_info2()`. Needs Neovim 0.9."""
    return _wire.api("nvim_get_option_info2", [_checked("string", "name", name), opts])


def get_option_value(name: str, opts: dict[str, Any] = {}) -> Any:
    """See `:help nvim_get_option_value()`."""
    return _wire.api("nvim_get_option_value", [_checked("string", "name", name), opts])


def get_proc(pid: int) -> Any:
    """See `:help nvim_get_proc()`."""
    return _wire.api("nvim_get_proc", [_checked("integer", "pid", pid)])


def get_proc_children(pid: int) -> list[Any]:
    """See `:help nvim_get_proc_children()`."""
    return _wire.api("nvim_get_proc_children", [_checked("integer", "pid", pid)])


def get_runtime_file(name: str, all: bool) -> list[str]:
    """See `:help nvim_get_runtime_file()`."""
    return _wire.api("nvim_get_runtime_file", [_checked("string", "name", name), _checked("boolean", "all", all)])


def get_var(name: str) -> Any:
    """See `:help nvim_get_var()`."""
    return _wire.api("nvim_get_var", [_checked("string", "name", name)])


def get_vvar(name: str) -> Any:
    """See `:help nvim_get_vvar()`."""
    return _wire.api("nvim_get_vvar", [_checked("string", "name", name)])


def input(keys: str) -> int:
    """See `:help nvim_input()`."""
    return _wire.api("nvim_input", [_checked("string", "keys", keys)])


def input_mouse(button: str, action: str, modifier: str, grid: int, row: int, col: int) -> None:
    """See `:help nvim_input_mouse()`."""
    _wire.api("nvim_input_mouse", [_checked("string", "button", button), _checked("string", "action", action), _checked("string", "modifier", modifier), _checked("integer", "grid", grid), _checked("integer", "row", row), _checked("integer", "col", col)], "none")


def list_bufs() -> list[Buffer]:
    """See `:help nvim_list_bufs()`."""
    return _wire.api("nvim_list_bufs", [])


def list_chans() -> list[Any]:
    """See `:help nvim_list_chans()`."""
    return _wire.api("nvim_list_chans", [])


def list_runtime_paths() -> list[str]:
    """See `:help nvim_list_runtime_paths()`."""
    return _wire.api("nvim_list_runtime_paths", [])


def list_tabpages() -> list[Tabpage]:
    """See `:help nvim_list_tabpages()`."""
    return _wire.api("nvim_list_tabpages", [])


def list_uis() -> list[Any]:
    """See `:help nvim_list_uis()`."""
    return _wire.api("nvim_list_uis", [])


def list_wins() -> list[Window]:
    """See `:help nvim_list_wins()`."""
    return _wire.api("nvim_list_wins", [])


def load_context(dict: dict[str, Any] = {}) -> Any:
    """See `:help nvim_load_context()`."""
    return _wire.api("nvim_load_context", [dict])


def notify(msg: str, log_level: int, opts: dict[str, Any] = {}) -> Any:
    """See `:help nvim_notify()`. Neovim has deprecated it."""
    return _wire.api("nvim_notify", [_checked("string", "msg", msg), _checked("integer", "log_level", log_level), opts])


def open_tabpage(buf: Buffer, enter: bool, config: dict[str, Any] = {}) -> Tabpage:
    """See `:help nvim_open_tabpage()`. Needs Neovim 0.12."""
    return _wire.api("nvim_open_tabpage", [_checked("integer", "buf", buf), _checked("boolean", "enter", enter), config])


def open_term(buf: Buffer, opts: dict[str, Any] = {}) -> int:
    """See `:help nvim_open_term()`."""
    return _wire.api("nvim_open_term", [_checked("integer", "buf", buf), opts])


def open_win(buf: Buffer, enter: bool, config: dict[str, Any] = {}) -> Window:
    """See `:help nvim_open_win()`."""
    return _wire.api("nvim_open_win", [_checked("integer", "buf", buf), _checked("boolean", "enter", enter), config])


def out_write(str_: str) -> None:
    """See `:help nvim_out_write()`. Neovim has deprecated it."""
    _wire.api("nvim_out_write", [_checked("string", "str_", str_)], "none")


def parse_cmd(str_: str, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_parse_cmd()`. Needs Neovim 0.8."""
    return _wire.api("nvim_parse_cmd", [_checked("string", "str_", str_), opts])


def parse_expression(expr: str, flags: str, hl: bool) -> dict[str, Any]:
    """See `:help nvim_parse_expression()`."""
    return _wire.api("nvim_parse_expression", [_checked("string", "expr", expr), _checked("string", "flags", flags), _checked("boolean", "hl", hl)])


def paste(data: str, crlf: bool, phase: int) -> bool:
    """See `:help nvim_paste()`."""
    return _wire.api("nvim_paste", [_checked("string", "data", data), _checked("boolean", "crlf", crlf), _checked("integer", "phase", phase)])


def put(lines: list[str], type: str, after: bool, follow: bool) -> None:
    """See `:help nvim_put()`."""
    _wire.api("nvim_put", [_checked("strings", "lines", lines), _checked("string", "type", type), _checked("boolean", "after", after), _checked("boolean", "follow", follow)], "none")


def replace_termcodes(str_: str, from_part: bool, do_lt: bool, special: bool) -> str:
    """See `:help nvim_replace_termcodes()`."""
    return _wire.api("nvim_replace_termcodes", [_checked("string", "str_", str_), _checked("boolean", "from_part", from_part), _checked("boolean", "do_lt", do_lt), _checked("boolean", "special", special)])


def select_popupmenu_item(item: int, insert: bool, finish: bool, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_select_popupmenu_item()`."""
    _wire.api("nvim_select_popupmenu_item", [_checked("integer", "item", item), _checked("boolean", "insert", insert), _checked("boolean", "finish", finish), opts], "none")


def set_current_buf(buf: Buffer) -> None:
    """See `:help nvim_set_current_buf()`."""
    _wire.api("nvim_set_current_buf", [_checked("integer", "buf", buf)], "none")


def set_current_dir(dir: str) -> None:
    """See `:help nvim_set_current_dir()`."""
    _wire.api("nvim_set_current_dir", [_checked("string", "dir", dir)], "none")


def set_current_line(line: str) -> None:
    """See `:help nvim_set_current_line()`."""
    _wire.api("nvim_set_current_line", [_checked("string", "line", line)], "none")


def set_current_tabpage(tabpage: Tabpage) -> None:
    """See `:help nvim_set_current_tabpage()`."""
    _wire.api("nvim_set_current_tabpage", [_checked("integer", "tabpage", tabpage)], "none")


def set_current_win(win: Window) -> None:
    """See `:help nvim_set_current_win()`."""
    _wire.api("nvim_set_current_win", [_checked("integer", "win", win)], "none")


def set_decoration_provider(ns_id: int, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_set_decoration_provider()`."""
    _wire.api("nvim_set_decoration_provider", [_checked("integer", "ns_id", ns_id), opts], "none")


def set_hl(ns_id: int, name: str, val: dict[str, Any] = {}) -> None:
    """See `:help nvim_set_hl()`."""
    _wire.api("nvim_set_hl", [_checked("integer", "ns_id", ns_id), _checked("string", "name", name), val], "none")


def set_hl_ns(ns_id: int) -> None:
    """See `:help nvim_set_hl_ns()`. Needs Neovim 0.8."""
    _wire.api("nvim_set_hl_ns", [_checked("integer", "ns_id", ns_id)], "none")


def set_hl_ns_fast(ns_id: int) -> None:
    """See `:help nvim_set_hl_ns_fast()`. Needs Neovim 0.8."""
    _wire.api("nvim_set_hl_ns_fast", [_checked("integer", "ns_id", ns_id)], "none")


def set_keymap(mode: str, lhs: str, rhs: str, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_set_keymap()`."""
    _wire.api("nvim_set_keymap", [_checked("string", "mode", mode), _checked("string", "lhs", lhs), _checked("string", "rhs", rhs), opts], "none")


def set_option(name: str, value: Any) -> None:
    """See `:help nvim_set_option()`. Neovim has deprecated it."""
    _wire.api("nvim_set_option", [_checked("string", "name", name), value], "none")


def set_option_value(name: str, value: Any, opts: dict[str, Any] = {}) -> None:
    """See `:help nvim_set_option_value()`."""
    _wire.api("nvim_set_option_value", [_checked("string", "name", name), value, opts], "none")


def set_var(name: str, value: Any) -> None:
    """See `:help nvim_set_var()`."""
    _wire.api("nvim_set_var", [_checked("string", "name", name), value], "none")


def set_vvar(name: str, value: Any) -> None:
    """See `:help nvim_set_vvar()`."""
    _wire.api("nvim_set_vvar", [_checked("string", "name", name), value], "none")


def strwidth(text: str) -> int:
    """See `:help nvim_strwidth()`."""
    return _wire.api("nvim_strwidth", [_checked("string", "text", text)])


def tabpage_del_var(tabpage: Tabpage, name: str) -> None:
    """See `:help nvim_tabpage_del_var()`."""
    _wire.api("nvim_tabpage_del_var", [_checked("integer", "tabpage", tabpage), _checked("string", "name", name)], "none")


def tabpage_get_number(tabpage: Tabpage) -> int:
    """See `:help nvim_tabpage_get_number()`."""
    return _wire.api("nvim_tabpage_get_number", [_checked("integer", "tabpage", tabpage)])


def tabpage_get_var(tabpage: Tabpage, name: str) -> Any:
    """See `:help nvim_tabpage_get_var()`."""
    return _wire.api("nvim_tabpage_get_var", [_checked("integer", "tabpage", tabpage), _checked("string", "name", name)])


def tabpage_get_win(tabpage: Tabpage) -> Window:
    """See `:help nvim_tabpage_get_win()`."""
    return _wire.api("nvim_tabpage_get_win", [_checked("integer", "tabpage", tabpage)])


def tabpage_is_valid(tabpage: Tabpage) -> bool:
    """See `:help nvim_tabpage_is_valid()`."""
    return _wire.api("nvim_tabpage_is_valid", [_checked("integer", "tabpage", tabpage)])


def tabpage_list_wins(tabpage: Tabpage) -> list[Window]:
    """See `:help nvim_tabpage_list_wins()`."""
    return _wire.api("nvim_tabpage_list_wins", [_checked("integer", "tabpage", tabpage)])


def tabpage_set_var(tabpage: Tabpage, name: str, value: Any) -> None:
    """See `:help nvim_tabpage_set_var()`."""
    _wire.api("nvim_tabpage_set_var", [_checked("integer", "tabpage", tabpage), _checked("string", "name", name), value], "none")


def tabpage_set_win(tabpage: Tabpage, win: Window) -> None:
    """See `:help nvim_tabpage_set_win()`. Needs Neovim 0.10."""
    _wire.api("nvim_tabpage_set_win", [_checked("integer", "tabpage", tabpage), _checked("integer", "win", win)], "none")


def ui_send(content: str) -> None:
    """See `:help nvim_ui_send()`. Needs Neovim 0.12."""
    _wire.api("nvim_ui_send", [_checked("string", "content", content)], "none")


def win_call(win: Window, fun: Callable[..., Any]) -> Any:
    """See `:help nvim_win_call()`."""
    return _wire.api("nvim_win_call", [_checked("integer", "win", win), fun])


def win_close(win: Window, force: bool) -> None:
    """See `:help nvim_win_close()`."""
    _wire.api("nvim_win_close", [_checked("integer", "win", win), _checked("boolean", "force", force)], "none")


def win_del_var(win: Window, name: str) -> None:
    """See `:help nvim_win_del_var()`."""
    _wire.api("nvim_win_del_var", [_checked("integer", "win", win), _checked("string", "name", name)], "none")


def win_get_buf(win: Window) -> Buffer:
    """See `:help nvim_win_get_buf()`."""
    return _wire.api("nvim_win_get_buf", [_checked("integer", "win", win)])


def win_get_config(win: Window) -> dict[str, Any]:
    """See `:help nvim_win_get_config()`."""
    return _wire.api("nvim_win_get_config", [_checked("integer", "win", win)])


def win_get_cursor(win: Window) -> tuple[int, int]:
    """See `:help nvim_win_get_cursor()`."""
    return tuple(_wire.api("nvim_win_get_cursor", [_checked("integer", "win", win)]))


def win_get_height(win: Window) -> int:
    """See `:help nvim_win_get_height()`."""
    return _wire.api("nvim_win_get_height", [_checked("integer", "win", win)])


def win_get_number(win: Window) -> int:
    """See `:help nvim_win_get_number()`."""
    return _wire.api("nvim_win_get_number", [_checked("integer", "win", win)])


def win_get_option(window: Window, name: str) -> Any:
    """See `:help nvim_win_get_option()`. Neovim has deprecated it."""
    return _wire.api("nvim_win_get_option", [_checked("integer", "window", window), _checked("string", "name", name)])


def win_get_position(win: Window) -> tuple[int, int]:
    """See `:help nvim_win_get_position()`."""
    return tuple(_wire.api("nvim_win_get_position", [_checked("integer", "win", win)]))


def win_get_tabpage(win: Window) -> Tabpage:
    """See `:help nvim_win_get_tabpage()`."""
    return _wire.api("nvim_win_get_tabpage", [_checked("integer", "win", win)])


def win_get_var(win: Window, name: str) -> Any:
    """See `:help nvim_win_get_var()`."""
    return _wire.api("nvim_win_get_var", [_checked("integer", "win", win), _checked("string", "name", name)])


def win_get_width(win: Window) -> int:
    """See `:help nvim_win_get_width()`."""
    return _wire.api("nvim_win_get_width", [_checked("integer", "win", win)])


def win_hide(win: Window) -> None:
    """See `:help nvim_win_hide()`."""
    _wire.api("nvim_win_hide", [_checked("integer", "win", win)], "none")


def win_is_valid(win: Window) -> bool:
    """See `:help nvim_win_is_valid()`."""
    return _wire.api("nvim_win_is_valid", [_checked("integer", "win", win)])


def win_set_buf(win: Window, buf: Buffer) -> None:
    """See `:help nvim_win_set_buf()`."""
    _wire.api("nvim_win_set_buf", [_checked("integer", "win", win), _checked("integer", "buf", buf)], "none")


def win_set_config(win: Window, config: dict[str, Any] = {}) -> None:
    """See `:help nvim_win_set_config()`."""
    _wire.api("nvim_win_set_config", [_checked("integer", "win", win), config], "none")


def win_set_cursor(win: Window, pos: tuple[int, int]) -> None:
    """See `:help nvim_win_set_cursor()`."""
    _wire.api("nvim_win_set_cursor", [_checked("integer", "win", win), _checked("pair", "pos", pos)], "none")


def win_set_height(win: Window, height: int) -> None:
    """See `:help nvim_win_set_height()`."""
    _wire.api("nvim_win_set_height", [_checked("integer", "win", win), _checked("integer", "height", height)], "none")


def win_set_hl_ns(win: Window, ns_id: int) -> None:
    """See `:help nvim_win_set_hl_ns()`. Needs Neovim 0.8."""
    _wire.api("nvim_win_set_hl_ns", [_checked("integer", "win", win), _checked("integer", "ns_id", ns_id)], "none")


def win_set_option(window: Window, name: str, value: Any) -> None:
    """See `:help nvim_win_set_option()`. Neovim has deprecated it."""
    _wire.api("nvim_win_set_option", [_checked("integer", "window", window), _checked("string", "name", name), value], "none")


def win_set_var(win: Window, name: str, value: Any) -> None:
    """See `:help nvim_win_set_var()`."""
    _wire.api("nvim_win_set_var", [_checked("integer", "win", win), _checked("string", "name", name), value], "none")


def win_set_width(win: Window, width: int) -> None:
    """See `:help nvim_win_set_width()`."""
    _wire.api("nvim_win_set_width", [_checked("integer", "win", win), _checked("integer", "width", width)], "none")


def win_text_height(win: Window, opts: dict[str, Any] = {}) -> dict[str, Any]:
    """See `:help nvim_win_text_height()`. Needs Neovim 0.10."""
    return _wire.api("nvim_win_text_height", [_checked("integer", "win", win), opts])
