//! What is wrong with one line. Lines and columns count from 0, and columns are bytes.

use std::ops::Range;

use wasm_nvim::{Edit, Finding, Fix, Severity};

pub fn check(lnum: usize, line: &str, width: usize) -> Vec<Finding> {
    let finding = |columns: Range<usize>, severity, code: &str, message: &str| Finding {
        lnum,
        col: columns.start,
        end_col: Some(columns.end),
        severity: Some(severity),
        code: Some(code.to_owned()),
        message: message.to_owned(),
        ..Finding::default()
    };
    let removal = |columns: Range<usize>, title: &str, safe| Fix {
        title: title.to_owned(),
        safe,
        edits: vec![Edit {
            lnum,
            col: columns.start,
            end_lnum: lnum,
            end_col: columns.end,
            text: String::new(),
        }],
    };

    let mut found = Vec::new();
    if line.starts_with("<<<<<<< ") || line.starts_with(">>>>>>> ") {
        found.push(finding(
            0..7,
            Severity::Error,
            "conflict",
            "merge conflict marker",
        ));
    }
    for word in repeated_words(line) {
        found.push(Finding {
            // "had had" may be meant, so this fix is not safe.
            fixes: vec![removal(
                word.start - 1..word.end,
                "Remove the repeated word",
                false,
            )],
            ..finding(word, Severity::Warn, "repeat", "repeated word")
        });
    }
    if let Some((start, _)) = line.char_indices().nth(width) {
        let message = format!("longer than {width} characters");
        found.push(finding(
            start..line.len(),
            Severity::Hint,
            "width",
            &message,
        ));
    }
    let blanks = line.trim_end_matches([' ', '\t']).len()..line.len();
    if !blanks.is_empty() {
        // In Markdown, two spaces are a line break.
        let safe = !line.ends_with("  ");
        found.push(Finding {
            fixes: vec![removal(blanks.clone(), "Remove the whitespace", safe)],
            ..finding(blanks, Severity::Warn, "trailing", "trailing whitespace")
        });
    }
    found
}

/// Each word that follows itself after one space.
fn repeated_words(line: &str) -> Vec<Range<usize>> {
    let is_word = |word: &str| !word.is_empty() && word.chars().all(char::is_alphabetic);
    let (mut repeated, mut previous, mut start) = (Vec::new(), "", 0);
    for piece in line.split(' ') {
        let word = piece.trim_end_matches(['.', ',', ';', '!', '?']);
        if word.eq_ignore_ascii_case(previous) && is_word(word) {
            repeated.push(start..start + word.len());
        }
        (previous, start) = (piece, start + piece.len() + 1);
    }
    repeated
}

#[cfg(test)]
mod tests {
    fn found(line: &str) -> Vec<String> {
        let all = super::check(0, line, 20).into_iter();
        all.map(|each| format!("{}..{} {}", each.col, each.end_col.unwrap(), each.message))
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
        assert_eq!(found(&"é".repeat(21)), ["40..42 longer than 20 characters"]);
        assert_eq!(found(">>>>>>> main"), ["0..7 merge conflict marker"]);
    }
}
