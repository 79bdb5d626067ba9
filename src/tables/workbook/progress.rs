//! Tells how far a parser has come, by the bytes that it has asked for.

use std::io::{Cursor, Read, Result, Seek, SeekFrom};

/// The bytes between two reports.
const STEP: usize = 50_000;

pub struct WatchedFile<'a> {
    file: Cursor<&'a [u8]>,
    read: usize,
    expected: usize,
    progress: &'a dyn Fn(f64),
}

impl<'a> WatchedFile<'a> {
    /// For a parser that goes through the file this many times.
    pub fn new(file: &'a [u8], passes: usize, progress: &'a dyn Fn(f64)) -> Self {
        Self { file: Cursor::new(file), read: 0, expected: passes * file.len(), progress }
    }
}

impl Read for WatchedFile<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        let count = self.file.read(buffer)?;
        if (self.read + count) / STEP > self.read / STEP {
            (self.progress)((self.read as f64 / self.expected as f64).min(1.0));
        }
        self.read += count;
        Ok(count)
    }
}

impl Seek for WatchedFile<'_> {
    fn seek(&mut self, position: SeekFrom) -> Result<u64> {
        self.file.seek(position)
    }
}
