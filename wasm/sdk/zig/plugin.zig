//! The build steps of a plugin, for its build.zig.
const std = @import("std");

/// Makes `zig build` compile `source` into wasm/NAME.wasm. Gives the module of `source`, to add imports to.
pub fn add(b: *std.Build, name: []const u8, source: std.Build.LazyPath) *std.Build.Module {
    const mode = b.option(std.builtin.Optimize, "optimize", "Default: safe, in which a panic has a message");
    const sdk = b.createModule(.{ .root_source_file = b.path("sdk/wasm_nvim.zig") });
    const plugin = b.createModule(.{ .root_source_file = source });
    plugin.addImport("wasm_nvim", sdk);

    const root = b.createModule(.{
        .root_source_file = b.path("sdk/root/exports.zig"),
        .target = b.resolveTargetQuery(.{ .cpu_arch = .wasm32, .os_tag = .wasi }),
        .optimize = mode orelse .safe,
        .strip = mode != .debug,
    });
    root.addImport("wasm_nvim", sdk);
    root.addImport("plugin", plugin);

    const module = b.addExecutable(.{ .name = name, .root_module = root });
    module.entry = .disabled;
    module.rdynamic = true;
    const copy = b.addUpdateSourceFiles();
    copy.addCopyFileToSource(module.getEmittedBin(), b.fmt("wasm/{s}.wasm", .{name}));
    b.getInstallStep().dependOn(&copy.step);
    return plugin;
}
