//! What the function of a linter or a formatter gets and gives. Lines count from 0, and columns are bytes from 0.

/// A formatter returns the new text, and a linter a slice of `Finding`. `Config` is the module's `config` option.
pub fn Request(comptime Config: type) type {
    return struct { path: []const u8 = "", filetype: []const u8 = "", text: []const u8, config: ?Config = null };
}

/// Written as its name, which the editor takes as well as its number.
pub const Severity = enum { ERROR, WARN, INFO, HINT };

/// Something that a linter has found, in the shape of `vim.diagnostic`.
pub const Finding = struct {
    lnum: usize,
    col: usize,
    end_lnum: ?usize = null,
    end_col: ?usize = null,
    severity: Severity = .ERROR,
    message: []const u8,
    code: ?[]const u8 = null,
    /// Where the rule is explained.
    url: ?[]const u8 = null,
    fixes: []const Fix = &.{},
};

/// One way to mend a `Finding`, which the user gets as a code action.
pub const Fix = struct {
    title: []const u8,
    /// It may be applied without asking, as by "fix all".
    safe: bool = false,
    edits: []const Edit,
};

/// Replaces a range with `text`.
pub const Edit = struct { lnum: usize, col: usize, end_lnum: usize, end_col: usize, text: []const u8 };
