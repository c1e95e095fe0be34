const std = @import("std");
const sdk = @import("wasm_nvim");

pub const manifest = sdk.manifest(.{
    .linter = .{ .call = lint, .filetypes = .{ "text", "markdown" } },
    .formatter = .{ .call = tidy, .filetypes = .{"text"} },
});

const Text = []const u8;

var log: std.ArrayList(Text) = .empty;

pub fn events() []const Text {
    return log.items;
}

fn woke(later: *sdk.Later(Text), event: sdk.Event) !void {
    try log.append(sdk.allocator, if (event == .end) "woke" else "cancelled");
    later.resolve("rested");
}

pub fn nap(ms: u32) sdk.Later(Text) {
    _ = sdk.after(ms, woke, .init());
    return .init();
}

pub fn start_nap(ms: u32) void {
    sdk.spawn(ms, nap, .{ .key = "nap" });
}

fn giveUp(text: *Text, _: sdk.Event) void {
    sdk.Later(void).init().reject("{s}", .{text.*});
    sdk.allocator.free(text.*);
}

pub fn fail_later(text: Text) !sdk.Later(void) {
    _ = sdk.after(1, giveUp, try sdk.allocator.dupe(u8, text));
    return .init();
}

fn echo(bytes: *Text, _: sdk.Event) void {
    sdk.Later(sdk.Bytes).init().resolve(.{ .items = bytes.* });
    sdk.allocator.free(bytes.*);
}

pub fn echo_later(bytes: sdk.Bytes) !sdk.Later(sdk.Bytes) {
    _ = sdk.after(0, echo, try sdk.allocator.dupe(u8, bytes.items));
    return .init();
}

var answers: [8]std.ArrayList(u8) = undefined;
var asked: usize = 0;
var answered: usize = 0;

fn gathered(index: *usize, event: sdk.Event) !void {
    switch (event) {
        .start => |head| try answers[index.*].print(sdk.allocator, "{d} ", .{head.status}),
        .data => |piece| try answers[index.*].appendSlice(sdk.allocator, piece),
        .failed => |failure| return sdk.fail("{s}", .{failure.message}),
        else => answered += 1,
    }
    if (answered < asked) return;
    const texts = try sdk.arena().alloc(Text, asked);
    for (texts, answers[0..asked]) |*text, answer| text.* = answer.items;
    sdk.Later(Text).init().resolve(try std.mem.join(sdk.arena(), "|", texts));
}

pub fn gather(urls: []const Text) sdk.Later(Text) {
    answers, asked, answered = .{ @splat(.empty), urls.len, 0 };
    for (urls, 0..) |url, index| _ = sdk.fetch(.{ .url = url }, gathered, index);
    return .init();
}

fn append(later: *sdk.Later(void), event: sdk.Event) void {
    if (event == .data) sdk.nvim.buf_set_lines(0, -1, -1, true, &.{event.data});
    if (event == .end) later.resolve({});
}

pub fn follow(url: Text) sdk.Later(void) {
    _ = sdk.fetch(.{ .url = url, .method = "GET", .headers = .{ .accept = "text/plain" } }, append, .init());
    return .init();
}

const Output = struct {
    later: sdk.Later(Text),
    is_program: bool,
    stdout: std.ArrayList(u8) = .empty,
    stderr: std.ArrayList(u8) = .empty,

    fn hear(output: *Output, event: sdk.Event) !void {
        output.later.resolve(switch (event) {
            .data => |piece| return output.stdout.appendSlice(sdk.allocator, piece),
            .stderr => |piece| return output.stderr.appendSlice(sdk.allocator, piece),
            .failed => |failure| try sdk.arena().print("failed: {s}", .{failure.code}),
            .end => |code| if (output.is_program)
                try sdk.arena().print("{d}|{s}|{s}", .{ code, output.stdout.items, output.stderr.items })
            else
                output.stdout.items,
            else => return,
        });
        output.stdout.deinit(sdk.allocator);
        output.stderr.deinit(sdk.allocator);
    }
};

pub fn program(request: sdk.Program) sdk.Later(Text) {
    _ = sdk.run(request, Output.hear, .{ .later = .init(), .is_program = true });
    return .init();
}

const Pump = struct {
    left: usize,
    read: usize = 0,

    fn hear(self: *Pump, event: sdk.Event) void {
        const cat: sdk.Handle = .current();
        const piece: [65536]u8 = @splat('x');
        switch (event) {
            .start, .drain => {
                cat.pause();
                defer cat.unpause();
                while (self.left > 0) {
                    self.left -= 1;
                    if (cat.write(&piece)) return;
                }
                cat.endInput();
            },
            .data => |bytes| self.read += bytes.len,
            else => {
                cat.close();
                sdk.Later(usize).init().resolve(self.read);
            },
        }
    }
};

pub fn pump(count: usize) sdk.Later(usize) {
    _ = sdk.run(.{ .cmd = &.{"cat"}, .piped = true }, Pump.hear, .{ .left = count });
    return .init();
}

pub fn talk(message: struct { port: u16, text: Text }) sdk.Later(Text) {
    const peer = sdk.connect("127.0.0.1", message.port, Output.hear, .{ .later = .init(), .is_program = false });
    _ = peer.write(message.text);
    peer.endInput();
    return .init();
}

pub fn marks(tick: i64) ![]i64 {
    return sdk.setExtmarks([]i64, .{
        .buffer = 0,
        .namespace = sdk.nvim.create_namespace("waits"),
        .styles = .{ .{ .hl_group = "Search" }, .{ .virt_text = .{.{ "é", "Comment" }} } },
        .clear = .{ 0, -1 },
        .unchanged = .{ 0, tick },
    }, &.{ .{ .row = 0, .col = 1, .end_row = 1, .end_col = 2 }, .{ .row = 1, .col = 0, .style = 1 } });
}

pub fn lint(request: sdk.ToolRequest(sdk.Value)) ![]sdk.Finding {
    var found: std.ArrayList(sdk.Finding) = .empty;
    var lines = std.mem.splitScalar(u8, request.text, '\n');
    var lnum: usize = 0;
    while (lines.next()) |line| : (lnum += 1) {
        const col = std.mem.findScalar(u8, line, ';') orelse continue;
        const removal: sdk.Edit = .{ .lnum = lnum, .col = col, .end_lnum = lnum, .end_col = col + 1, .text = "" };
        const fix: sdk.Fix = .{ .title = "Remove it", .safe = true, .edits = try sdk.arena().dupe(sdk.Edit, &.{removal}) };
        try found.append(sdk.arena(), .{
            .lnum = lnum,
            .col = col,
            .end_col = col + 1,
            .severity = .WARN,
            .message = "a semicolon",
            .code = "S1",
            .fixes = try sdk.arena().dupe(sdk.Fix, &.{fix}),
        });
    }
    return found.items;
}

pub fn tidy(request: sdk.ToolRequest(sdk.Value)) !Text {
    return sdk.arena().print("{s}{s}\n", .{ request.text, request.filetype });
}
