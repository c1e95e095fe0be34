//! One thread echoes stdin while two others add up numbers. It prints their sum, and ends when stdin does.
const std = @import("std");
const wasi = std.os.wasi;

var memory: [1 << 20]u8 align(64) = undefined;
var pages: std.heap.FixedBufferAllocator = .init(&memory);

/// Zig has no page allocator of its own for wasm with threads.
pub const os = struct {
    pub const heap = struct {
        pub const page_allocator = pages.threadSafeAllocator();
    };
};

fn print(text: []const u8) void {
    var written: usize = undefined;
    _ = wasi.fd_write(1, &[_]wasi.ciovec_t{.{ .base = text.ptr, .len = text.len }}, 1, &written);
}

fn echo() void {
    var buffer: [100]u8 = undefined;
    var count: usize = undefined;
    while (wasi.fd_read(0, &[_]wasi.iovec_t{.{ .base = &buffer, .len = buffer.len }}, 1, &count) == .SUCCESS) {
        if (count == 0) return;
        print(buffer[0..count]);
    }
}

/// `join` never returns if the thread ends before `spawn` has noted its id.
var spawned: std.atomic.Value(bool) = .init(false);
threadlocal var subtotal: u64 = 0;

fn add(first: u64, total: *std.atomic.Value(u32)) void {
    while (!spawned.load(.seq_cst)) {}
    var number = first;
    while (number <= 50_000) : (number += 2) subtotal += number;
    _ = total.fetchAdd(@intCast(subtotal), .seq_cst);
}

pub fn main() !void {
    const config: std.Thread.SpawnConfig = .{ .allocator = std.heap.page_allocator, .stack_size = 1 << 16 };
    var total: std.atomic.Value(u32) = .init(0);
    const reader = try std.Thread.spawn(config, echo, .{});
    const odd = try std.Thread.spawn(config, add, .{ 1, &total });
    const even = try std.Thread.spawn(config, add, .{ 2, &total });
    spawned.store(true, .seq_cst);
    odd.join();
    even.join();
    var text: [20]u8 = undefined;
    print(try std.fmt.bufPrint(&text, "{d}\n", .{total.load(.seq_cst)}));
    reader.join();
}
