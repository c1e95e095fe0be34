// A guest in the manner of the Rust plugin's users: Zig 0.11, the raw imports, the page allocator.
const std = @import("std");

extern "host" fn get_id() u32;
extern "host" fn get_addr(pointer: *const u8) u32;
extern "host" fn set_value(id: u32, address: u32, size: u32) void;
extern "host" fn get_value_size(id: u32) u32;
extern "host" fn get_value_addr(id: u32) [*]u8;
extern "host" fn lua_eval(id: u32) u32;
extern "host" fn nvim_buf_set_lines(id: u32) void;
extern "host" fn nvim_get_current_line() u32;

const pages = std.heap.page_allocator;

export fn alloc(size: u32) u32 {
    const block = pages.alloc(u8, size) catch @panic("no memory");
    return get_addr(&block[0]);
}

export fn dealloc(block: [*]u8, size: u32) void {
    pages.free(block[0..size]);
}

fn give(bytes: []const u8) u32 {
    const id = get_id();
    set_value(id, get_addr(&bytes[0]), bytes.len);
    return id;
}

fn take(id: u32) []u8 {
    const size = get_value_size(id);
    return get_value_addr(id)[0..size];
}

export fn functionality() u32 {
    return give(
        \\[{"name":"reverse","params":"u32","returns":"u32"},{"name":"put","params":"u32","returns":"void"},
        \\ {"name":"announce","params":"void","returns":"void"},{"name":"six","params":"void","returns":"u32"},
        \\ {"name":"home","params":"void","returns":"u32"},{"name":"overrun","params":"u32","returns":"void"}]
    );
}

export fn reverse(id: u32) u32 {
    const text = take(id);
    defer pages.free(text);
    const words = std.json.parseFromSlice([][]const u8, pages, text, .{}) catch @panic("no list of strings");
    defer words.deinit();
    std.mem.reverse([]const u8, words.value);
    return give(std.json.stringifyAlloc(pages, words.value, .{}) catch @panic("no memory"));
}

export fn put(id: u32) void {
    nvim_buf_set_lines(id);
}

export fn announce() void {
    std.io.getStdOut().writer().print("the line is {s}\n", .{take(nvim_get_current_line())}) catch {};
}

export fn six() u32 {
    return lua_eval(give("2 * 3"));
}

export fn home() u32 {
    const value = std.process.getEnvVarOwned(pages, "HOME") catch @panic("no HOME");
    return give(std.json.stringifyAlloc(pages, value, .{}) catch @panic("no memory"));
}

export fn overrun(id: u32) void {
    const text = take(id);
    text[text.len] = 0;
}
