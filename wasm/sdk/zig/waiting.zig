//! Timers, requests, programs and connections that do not block. Each function that starts one returns at once.
//!
//! It takes a listener `fn (*Context, Event)` and a `Context`, which is kept until the handle ends. An error from the
//! listener is the error of the call that started it. What an event holds is in the arena, until the listener returns.
const std = @import("std");
const decode = @import("decode.zig");
const glue = @import("glue.zig");
const host = @import("host.zig");
const scope = @import("scope.zig");
const wire = @import("wire.zig");

/// A response's head. For a program or a connection it is empty.
pub const Head = struct {
    status: u16 = 0,
    /// By lower-case name.
    headers: std.json.ArrayHashMap([]const u8) = .{},
    /// After any redirects.
    url: []const u8 = "",
};

pub const Failure = struct {
    /// "denied", "invalid", "limit", "cancelled", "failed", or the system's, such as "ECONNREFUSED".
    code: []const u8,
    message: []const u8,
};

/// Unless the handle is closed first, the last event is `end` or `failed`.
pub const Event = union(enum) {
    /// A response's head has come, a program runs, or a connection is made. A timer has none.
    start: Head,
    /// A piece of a body, of a program's stdout, or from a peer.
    data: []const u8,
    stderr: []const u8,
    /// A program's exit code, and else 0.
    end: i64,
    failed: Failure,
    /// There is room again, after a `write` that gave true.
    drain,
};

pub const Handle = struct {
    number: u32,

    /// The handle whose listener is running.
    pub fn current() Handle {
        return .{ .number = (running orelse @panic("Handle.current() is for a listener")).number };
    }

    /// Gives true if the other side is far behind. Then wait for `drain` before writing more.
    pub fn write(handle: Handle, bytes: []const u8) bool {
        return bytes.len > 0 and host.handle_write(handle.number, wire.send(bytes)) != 0;
    }

    pub fn endInput(handle: Handle) void {
        _ = host.handle_write(handle.number, wire.send(""));
    }

    /// Cancels the operation, and kills a program. The listener is not called again.
    pub fn close(handle: Handle) void {
        if (entries.fetchRemove(handle.number)) |found| found.value.release();
        host.handle_close(handle.number);
    }

    /// Stops asking for events, so that the other side has to wait. Outside the listener, one more may come.
    pub fn pause(handle: Handle) void {
        if (entries.get(handle.number)) |entry| entry.paused = true;
    }

    /// The events that follow are part of the call that unpauses it.
    pub fn unpause(handle: Handle) void {
        const entry = entries.get(handle.number) orelse return;
        if (entry.paused) host.handle_next(handle.number, 0);
        entry.paused = false;
    }
};

/// As an export's result: the call gives a `T` later. It holds no pointer, so a copy may outlive the export.
pub fn Later(comptime T: type) type {
    return struct {
        call: u32,

        pub const WasmNvimResult = T;

        /// In a listener, it stands for the call that started the operation.
        pub fn init() @This() {
            return .{ .call = host.@"defer"() };
        }

        /// It does nothing if the call is over, and neither does `reject`.
        pub fn resolve(later: @This(), result: T) void {
            host.finish(later.call, 0, glue.give(result));
        }

        pub fn reject(later: @This(), comptime format: []const u8, args: anytype) void {
            host.finish(later.call, 1, wire.sendJson(scope.arena().print(format, args) catch scope.outOfMemory()));
        }
    };
}

const Entry = struct {
    number: u32,
    paused: bool = false,
    /// The table counts as one, and so does each run of its listener.
    users: u32 = 1,
    hear: *const fn (*Entry, Event) anyerror!void,
    destroy: *const fn (*Entry) void,

    fn release(entry: *Entry) void {
        entry.users -= 1;
        if (entry.users == 0) entry.destroy(entry);
    }
};

var entries: std.AutoHashMapUnmanaged(u32, *Entry) = .empty;
var running: ?*Entry = null;

/// Set at first use, so that a module which never waits imports nothing for it.
pub var dispatch: ?*const fn (u32, u32, []const u8) anyerror!void = null;

fn eventOf(kind: u32, value: []const u8) scope.Error!?Event {
    return switch (kind) {
        1 => .{ .start = try decode.as(?Head, try decode.tree(value)) orelse .{} },
        2 => .{ .data = value },
        3 => .{ .stderr = value },
        4 => .{ .end = if (try decode.as(?struct { code: i64 }, try decode.tree(value))) |exit| exit.code else 0 },
        5 => .{ .failed = try decode.as(Failure, try decode.tree(value)) },
        6 => .drain,
        // A call was cancelled. Its handles hear of that by themselves.
        else => null,
    };
}

fn hear(number: u32, kind: u32, value: []const u8) anyerror!void {
    const event = try eventOf(kind, value) orelse return;
    const entry = entries.get(number) orelse return;
    if (event == .end or event == .failed) _ = entries.remove(number) else entry.users += 1;
    const outer = running;
    running = entry;
    defer {
        running = outer;
        if (event != .drain and !entry.paused and entries.contains(number)) host.handle_next(number, 0);
        entry.release();
    }
    try entry.hear(entry, event);
}

fn ContextOf(comptime listener: anytype) type {
    return @typeInfo(@typeInfo(@TypeOf(listener)).@"fn".param_types[0].?).pointer.child;
}

fn open(spec: anytype, input: ?[]const u8, comptime listener: anytype, context: ContextOf(listener)) Handle {
    const Kept = struct {
        entry: Entry,
        context: ContextOf(listener),

        fn of(entry: *Entry) *@This() {
            return @alignCast(@fieldParentPtr("entry", entry));
        }

        fn run(entry: *Entry, event: Event) anyerror!void {
            return listener(&of(entry).context, event);
        }

        fn destroy(entry: *Entry) void {
            scope.allocator.destroy(of(entry));
        }
    };
    const number = host.handle_open(wire.sendJson(spec), if (input) |bytes| wire.send(bytes) else 0);
    const kept = scope.allocator.create(Kept) catch scope.outOfMemory();
    kept.* = .{ .entry = .{ .number = number, .hear = Kept.run, .destroy = Kept.destroy }, .context = context };
    entries.put(scope.allocator, number, &kept.entry) catch scope.outOfMemory();
    dispatch = hear;
    host.handle_next(number, 0);
    return .{ .number = number };
}

/// Its one event is `end`, or `failed` if its call is cancelled.
pub fn after(ms: u32, comptime listener: anytype, context: ContextOf(listener)) Handle {
    return open(.{ .kind = "timer", .ms = ms }, null, listener, context);
}

/// Makes a request to a host that `permissions.http` lists. `request` is as for `http`, and with `.piped = true` its
/// body stays open for `write`.
pub fn fetch(request: anytype, comptime listener: anytype, context: ContextOf(listener)) Handle {
    const Request = @TypeOf(request);
    glue.checkFields(Request, " url method headers body piped ");
    const absent: ?u0 = null;
    const spec = .{
        .kind = "http",
        .url = request.url,
        .method = if (@hasField(Request, "method")) request.method else absent,
        .headers = if (@hasField(Request, "headers")) request.headers else absent,
        .more = @hasField(Request, "piped") and request.piped,
    };
    return open(spec, if (@hasField(Request, "body")) request.body else null, listener, context);
}

pub const Program = struct {
    /// The program and its arguments. No shell reads them.
    cmd: []const []const u8,
    stdin: ?[]const u8 = null,
    cwd: ?[]const u8 = null,
    /// Its stdin stays open for `write`.
    piped: bool = false,
};

/// Starts a program that `permissions.exec` lists.
pub fn run(program: Program, comptime listener: anytype, context: ContextOf(listener)) Handle {
    const spec = .{ .kind = "exec", .cmd = program.cmd, .cwd = program.cwd, .more = program.piped };
    return open(spec, program.stdin, listener, context);
}

/// Opens a TCP connection to an address that `permissions.net.connect` lists.
pub fn connect(name: []const u8, port: u16, comptime listener: anytype, context: ContextOf(listener)) Handle {
    return open(.{ .kind = "tcp", .host = name, .port = port }, null, listener, context);
}
