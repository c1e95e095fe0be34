//! Many extmarks in one call.

use serde::Serialize;

use crate::wire::{outcome, send};
use crate::{Buffer, Result, host, json};

/// One of the styles of an [`Extmarks`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Style(usize);

/// Marks to set at once, which costs half as much as a call for each. Rows and columns count from 0.
#[derive(Debug, Clone)]
#[must_use = "nothing is set before `set`"]
pub struct Extmarks {
    head: Head,
    /// The JSON of each.
    styles: Vec<Vec<u8>>,
    marks: Vec<i64>,
}

#[derive(Debug, Clone, Serialize)]
struct Head {
    buffer: Buffer,
    namespace: i64,
    ids: bool,
    clear: Option<(i64, i64)>,
    unchanged: Option<(Buffer, i64)>,
}

impl Extmarks {
    pub fn new(buffer: Buffer, namespace: i64) -> Self {
        let head = Head {
            buffer,
            namespace,
            ids: false,
            clear: None,
            unchanged: None,
        };
        Self {
            head,
            styles: Vec::new(),
            marks: Vec::new(),
        }
    }

    /// Clears the namespace first, from row `first` up to row `last`, which may be -1 for the end.
    pub fn clear(mut self, first: i64, last: i64) -> Self {
        self.head.clear = Some((first, last));
        self
    }

    /// Makes it an error, with nothing cleared or set, unless the buffer still has this changedtick.
    pub fn unchanged(mut self, changedtick: i64) -> Self {
        self.head.unchanged = Some((self.head.buffer, changedtick));
        self
    }

    /// Adds options of `nvim_buf_set_extmark`, without `id` and the end, for any number of marks to share.
    pub fn style(&mut self, options: impl Serialize) -> Style {
        self.styles.push(json::encode(&options));
        Style(self.styles.len() - 1)
    }

    pub fn span(&mut self, (row, col): (i64, i64), (end_row, end_col): (i64, i64), style: Style) {
        self.marks
            .extend([row, col, end_row, end_col, style.0 as i64]);
    }

    /// Adds a mark without an end, as for virtual text or a sign.
    pub fn point(&mut self, at: (i64, i64), style: Style) {
        self.span(at, (-1, -1), style);
    }

    pub fn set(self) -> Result<()> {
        outcome(self.send())
    }

    /// Like [`set`](Self::set), and gives each mark's id.
    pub fn set_for_ids(mut self) -> Result<Vec<i64>> {
        self.head.ids = true;
        outcome(self.send())
    }

    fn send(&self) -> u32 {
        let mut text = json::encode(&self.head);
        text.pop();
        text.extend(b",\"styles\":[");
        text.extend(self.styles.join(&b','));
        text.extend(b"],\"marks\":");
        json::write(&mut text, &self.marks);
        text.push(b'}');
        host::set_extmarks(send(&text))
    }
}
