//! What is wrong with one line. Nothing here needs the editor, so `cargo test` runs it.

use std::ops::Range;

use serde::Serialize;
use wasm_nvim::ByteSlice;

// The values of vim.diagnostic.severity.
const ERROR: u8 = 1;
const WARN: u8 = 2;
const HINT: u8 = 4;

/// See `:help vim.Diagnostic`. Lines and columns count from 0, and columns are bytes.
#[derive(Serialize)]
pub struct Diagnostic {
    lnum: usize,
    col: usize,
    end_col: usize,
    severity: u8,
    message: String,
    source: &'static str,
}

pub fn check(lnum: usize, line: &[u8], width: usize) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    let mut report = |columns: Range<usize>, severity, message: &str| {
        found.push(Diagnostic {
            lnum,
            col: columns.start,
            end_col: columns.end,
            severity,
            message: message.to_owned(),
            source: "lint",
        });
    };
    if line.starts_with(b"<<<<<<< ") || line.starts_with(b">>>>>>> ") {
        report(0..7, ERROR, "merge conflict marker");
    }
    for word in repeated_words(line) {
        report(word, WARN, "repeated word");
    }
    if let Some((start, _, _)) = line.char_indices().nth(width) {
        report(
            start..line.len(),
            HINT,
            &format!("longer than {width} characters"),
        );
    }
    let end = line.rfind_not_byteset(" \t").map_or(0, |last| last + 1);
    if end < line.len() {
        report(end..line.len(), WARN, "trailing whitespace");
    }
    found
}

/// Each word that follows itself after one space.
fn repeated_words(line: &[u8]) -> Vec<Range<usize>> {
    let is_word = |word: &[u8]| !word.is_empty() && word.chars().all(char::is_alphabetic);
    let (mut repeated, mut previous, mut start) = (Vec::new(), &b""[..], 0);
    for piece in line.split_str(" ") {
        let word = piece.trim_end_with(|last| ".,;!?".contains(last));
        if word.eq_ignore_ascii_case(previous) && is_word(word) {
            repeated.push(start..start + word.len());
        }
        (previous, start) = (piece, start + piece.len() + 1);
    }
    repeated
}

#[cfg(test)]
mod tests {
    fn found(line: impl AsRef<[u8]>) -> Vec<String> {
        let all = super::check(0, line.as_ref(), 20).into_iter();
        all.map(|each| format!("{}..{} {}", each.col, each.end_col, each.message))
            .collect()
    }

    #[test]
    fn passes_clean_lines() {
        for line in [
            "",
            "the theme",
            "0 0 0",
            "no. No",
            "=======",
            &"é".repeat(20),
        ] {
            assert_eq!(found(line), [""; 0], "in {line:?}");
        }
    }

    #[test]
    fn gives_columns_in_bytes() {
        assert_eq!(
            found("Thé thé. \t"),
            ["5..9 repeated word", "10..12 trailing whitespace"]
        );
        assert_eq!(found("é".repeat(21)), ["40..42 longer than 20 characters"]);
        assert_eq!(found(b"\xff "), ["1..2 trailing whitespace"]);
        assert_eq!(found(">>>>>>> main"), ["0..7 merge conflict marker"]);
    }
}
