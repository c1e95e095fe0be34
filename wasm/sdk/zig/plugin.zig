//! The build steps of a plugin, for its build.zig.
const std = @import("std");

pub const Options = struct {
    name: []const u8,
    source: std.Build.LazyPath,
    /// In plugin/, what the manifest declares exists from the editor's start.
    folder: []const u8 = "plugin",
    imports: []const std.Build.Module.Import = &.{},
};

/// Makes `zig build` compile the source into FOLDER/NAME.wasm, and `zig build test` run its tests natively.
pub fn install(b: *std.Build, options: Options) void {
    const sdk = compile(b, options).import_table.get("wasm_nvim").?;
    const native = b.createModule(.{ .root_source_file = options.source, .target = b.graph.host, .imports = options.imports });
    native.addImport("wasm_nvim", sdk);
    b.step("test", "Run the unit tests").dependOn(&b.addRunArtifact(b.addTest(.{ .root_module = native })).step);
}

/// Makes `zig build` compile `source` into wasm/NAME.wasm. Gives the module of `source`, to add imports to.
pub fn add(b: *std.Build, name: []const u8, source: std.Build.LazyPath) *std.Build.Module {
    return compile(b, .{ .name = name, .source = source, .folder = "wasm" });
}

fn compile(b: *std.Build, options: Options) *std.Build.Module {
    const mode = b.option(std.builtin.Optimize, "optimize", "Default: safe, in which a panic has a message");
    const sdk = b.createModule(.{ .root_source_file = b.path("sdk/wasm_nvim.zig") });
    const plugin = b.createModule(.{ .root_source_file = options.source, .imports = options.imports });
    plugin.addImport("wasm_nvim", sdk);

    const root = b.createModule(.{
        .root_source_file = b.path("sdk/root/exports.zig"),
        .target = b.resolveTargetQuery(.{ .cpu_arch = .wasm32, .os_tag = .wasi }),
        .optimize = mode orelse .safe,
        .strip = mode != .debug,
    });
    root.addImport("wasm_nvim", sdk);
    root.addImport("plugin", plugin);

    // Zig's own backend for wasm writes neither the manifest nor DWARF.
    const module = b.addExecutable(.{ .name = options.name, .root_module = root, .use_llvm = true });
    module.entry = .disabled;
    module.rdynamic = true;
    const copy = b.addUpdateSourceFiles();
    copy.addCopyFileToSource(module.getEmittedBin(), b.fmt("{s}/{s}.wasm", .{ options.folder, options.name }));
    b.getInstallStep().dependOn(&copy.step);
    return plugin;
}
