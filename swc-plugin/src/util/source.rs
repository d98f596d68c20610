use std::cell::OnceCell;

use swc_core::common::{BytePos, SourceFile, sync::Lrc};

/// The file's text. Fetching it from the host copies it, so that waits until it is needed.
pub struct Source<'a> {
    fetch: &'a dyn Fn() -> Option<Lrc<SourceFile>>,
    file: OnceCell<Option<Lrc<SourceFile>>>,
    is_typescript: bool,
}

impl<'a> Source<'a> {
    pub fn new(filename: &str, fetch: &'a dyn Fn() -> Option<Lrc<SourceFile>>) -> Self {
        let is_typescript = [".ts", ".tsx", ".mts", ".cts"].iter().any(|e| filename.ends_with(e));
        Self { fetch, file: OnceCell::new(), is_typescript }
    }

    fn file(&self) -> Option<&SourceFile> {
        self.file.get_or_init(self.fetch).as_deref()
    }

    pub fn is_typescript(&self) -> bool {
        self.is_typescript
    }

    pub fn text(&self) -> &str {
        self.file().map_or("", |file| &file.src)
    }

    pub fn start(&self) -> BytePos {
        self.file().map_or(BytePos(0), |file| file.start_pos)
    }

    /// None for code that an earlier pass has made.
    pub fn offset_of(&self, position: BytePos) -> Option<usize> {
        let offset = position.0.checked_sub(self.start().0)? as usize;
        self.text().is_char_boundary(offset).then_some(offset)
    }

    pub fn after(&self, position: BytePos) -> &str {
        self.offset_of(position).map_or("", |offset| &self.text()[offset..])
    }
}
