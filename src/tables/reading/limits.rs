//! How large a file may be.

pub const MAX_BYTES: usize = 20_000_000;
pub const MAX_LINES: usize = 1_000_000;
pub const MAX_COLUMNS: usize = 1000;
/// Short rows are padded to the header's width, so the output grows with this and not with the file.
pub const MAX_CELLS: usize = 20_000_000;
