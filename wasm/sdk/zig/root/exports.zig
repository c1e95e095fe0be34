//! The root of every module: exports each public function of the plugin's main file, and lists them.
const std = @import("std");
const manifest = @import("manifest.zig");
const plugin = @import("plugin");
const sdk = @import("wasm_nvim");
const glue = sdk.glue;

pub const panic = std.debug.FullPanic(glue.panic);
pub const std_options: std.Options = .{ .logFn = glue.log };

/// An export's name is also its linker symbol, so it would replace these.
const taken = " alloc dealloc functionality memory wasm_nvim_callback wasm_nvim_event bcmp ceil cos exp exp2" ++
    " fabs floor fma fmax fmin fmod log log10 log2 memcmp memcpy memmove memset round sin sincos sqrt strlen tan trunc ";

const Entry = struct {
    name: []const u8,
    doc: ?[]const u8,
    init: bool,
    deinit: bool,
    params: []const u8,
    params_as: []const u8,
    returns: []const u8,
    returns_as: []const u8,
};

fn formatOf(comptime T: type) []const u8 {
    return if (T == sdk.Bytes) "bytes" else if (T == sdk.Lines) "lines" else "json";
}

/// The first line of a function's doc comment, which reflection does not give.
fn docOf(comptime name: []const u8) ?[]const u8 {
    const source = @embedFile("plugin");
    const at = std.mem.find(u8, source, "\npub fn " ++ name ++ "(") orelse return null;
    var lines = std.mem.splitBackwardsScalar(u8, source[0..at], '\n');
    var doc: ?[]const u8 = null;
    while (lines.next()) |line| {
        if (!std.mem.startsWith(u8, line, "///")) break;
        doc = std.mem.trim(u8, line[3..], " \r");
    }
    return doc;
}

fn exportFunction(comptime name: []const u8) Entry {
    const function = @field(plugin, name);
    const info = @typeInfo(@TypeOf(function)).@"fn";
    if (info.param_types.len > 1 or info.is_generic) {
        @compileError(name ++ " is public, so Lua can call it: it takes one value at most, of a fixed type");
    }
    if (std.mem.find(u8, taken, " " ++ name ++ " ") != null) {
        @compileError("the SDK or Zig's runtime has a function called " ++ name ++ "; choose another name");
    }
    const is_init = std.mem.eql(u8, name, "init");
    const Takes = if (info.param_types.len == 0) void else info.param_types[0].?;
    const Gives = glue.Payload(info.return_type.?);
    const Wrapper = struct {
        fn run(id: u32) callconv(.c) u32 {
            return glue.serve(function, Takes, is_init, id);
        }
    };
    @export(&Wrapper.run, .{ .name = name });
    return .{
        .name = name,
        .doc = docOf(name),
        .init = is_init,
        // Without a manifest, the source may be older than this meaning of the name.
        .deinit = std.mem.eql(u8, name, "deinit") and manifest.is_declared,
        .params = if (Takes == void) "void" else "u32",
        .params_as = formatOf(Takes),
        .returns = if (Gives == void) "void" else "u32",
        .returns_as = formatOf(Gives),
    };
}

const entries = list: {
    @setEvalBranchQuota(100_000_000);
    var found: []const Entry = &.{};
    for (@typeInfo(plugin).@"struct".decl_names) |name| {
        if (@typeInfo(@TypeOf(@field(plugin, name))) == .@"fn") found = found ++ .{exportFunction(name)};
    }
    break :list found;
};

comptime {
    _ = manifest;
}

export fn functionality() u32 {
    return glue.sendJson(entries);
}

export fn alloc(size: usize) [*]u8 {
    return glue.allocate(size);
}

/// The SDK only lends its bytes to the host.
export fn dealloc(_: usize, _: usize) void {}

export fn wasm_nvim_callback(id: u32) u32 {
    return glue.serveCallback(id);
}

export fn wasm_nvim_event(handle: u32, kind: u32, id: u32) void {
    glue.serveEvent(handle, kind, id);
}
