//! The imports besides the editor API. The linker keeps only those in use.

/// False in a unit test, which runs on the author's machine.
pub const is_there = @import("builtin").cpu.arch.isWasm();

/// An import that takes this many ids. In a unit test it panics, and so needs nothing to link with.
pub fn import(comptime name: []const u8, comptime ids: usize, comptime Result: type) *const Import(ids, Result) {
    if (is_there) return @extern(*const Import(ids, Result), .{ .name = name, .library_name = "host" });
    const Stub = struct {
        fn of0() callconv(.c) Result {
            @panic(name ++ " needs the editor; test it in test/run.lua");
        }
        fn of1(_: u32) callconv(.c) Result {
            return of0();
        }
        fn of2(_: u32, _: u32) callconv(.c) Result {
            return of0();
        }
        fn of3(_: u32, _: u32, _: u32) callconv(.c) Result {
            return of0();
        }
    };
    return .{ &Stub.of0, &Stub.of1, &Stub.of2, &Stub.of3 }[ids];
}

fn Import(comptime ids: usize, comptime Result: type) type {
    return .{
        fn () callconv(.c) Result,
        fn (u32) callconv(.c) Result,
        fn (u32, u32) callconv(.c) Result,
        fn (u32, u32, u32) callconv(.c) Result,
    }[ids];
}

pub extern "host" fn get_id() u32;
pub extern "host" fn set_value(id: u32, pointer: [*]const u8, size: usize) void;
pub const get_value_size = import("get_value_size", 1, usize);
pub const get_value_addr = import("get_value_addr", 1, [*]u8);
pub const drop_value = import("drop_value", 1, void);
pub const fail = import("fail", 1, void);
pub const lua_exec = import("lua_exec", 1, void);
pub const lua_eval = import("lua_eval", 1, u32);
pub const call = import("call", 1, u32);
pub const callback = import("callback", 1, u32);
pub const drop_ref = import("drop_ref", 1, void);
pub const store_get = import("store_get", 1, u32);
pub const store_set = import("store_set", 2, void);
pub const http = import("http", 1, u32);
pub const spawn = import("spawn", 1, void);
pub const yield = import("yield", 0, u32);
pub const exec = import("exec", 1, u32);
pub const set_extmarks = import("set_extmarks", 1, u32);
pub const handle_open = import("handle_open", 2, u32);
pub const handle_next = import("handle_next", 2, void);
pub const handle_write = import("handle_write", 2, u32);
pub const handle_close = import("handle_close", 1, void);
pub const @"defer" = import("defer", 0, u32);
pub const finish = import("finish", 3, void);
