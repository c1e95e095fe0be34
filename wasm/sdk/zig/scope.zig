//! The memory of a call, and why it failed.
const std = @import("std");

/// For what must outlive the call.
pub const allocator = if (@import("host.zig").is_there) std.heap.wasm_allocator else std.heap.smp_allocator;

var current: std.heap.ArenaAllocator = .init(allocator);

/// Holds arguments, the editor's answers and whatever else is put there, until the call ends.
pub fn arena() std.mem.Allocator {
    return current.allocator();
}

/// Frees on `leave` all that was put in the arena since `enter`. Each call from Lua has one.
pub const Scope = struct {
    outer: std.heap.ArenaAllocator,

    pub fn enter() Scope {
        defer current = .init(allocator);
        return .{ .outer = current };
    }

    pub fn leave(scope: Scope) void {
        current.deinit();
        current = scope.outer;
    }
};

pub const Error = error{Failed};

var message: []const u8 = "";

/// Gives the error to return for a Lua error with this message.
pub fn fail(comptime format: []const u8, args: anytype) Error {
    const text = allocator.print(format, args) catch outOfMemory();
    allocator.free(swapMessage(text));
    return error.Failed;
}

pub fn swapMessage(text: []const u8) []const u8 {
    defer message = text;
    return message;
}

/// The message of the last `error.Failed`. It is valid until the next.
pub fn lastError() []const u8 {
    return message;
}

pub fn outOfMemory() noreturn {
    @panic("out of memory");
}
