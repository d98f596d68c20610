//! The first bytes of an item of CBOR: <https://www.rfc-editor.org/rfc/rfc8949#section-3>

/// The size of a list that goes on until a `Head::Break`.
pub const UNTIL_BREAK: u64 = u64::MAX;

pub enum Head {
    Unsigned(u64),
    /// A string or a run of bytes follows, with so many bytes.
    Text(u64),
    /// So many items follow. A map has two for each of its entries.
    List(u64),
    /// It belongs to the item after it.
    Tag,
    Break,
    Other,
}

// The top three bits of the first byte are the major type, and the others tell the size.
const SIZE_BITS: u8 = 5;
const SIZE_MASK: u8 = (1 << SIZE_BITS) - 1;
const UNSIGNED: u8 = 0;
const BYTES: u8 = 2;
const TEXT: u8 = 3;
const ARRAY: u8 = 4;
const MAP: u8 = 5;
const TAG: u8 = 6;
const BREAK: u8 = 0xff;

// A smaller value is the size itself. These say that the size follows, in so many bytes.
const IN_ONE_BYTE: u8 = 24;
const IN_TWO_BYTES: u8 = 25;
const IN_FOUR_BYTES: u8 = 26;
const IN_EIGHT_BYTES: u8 = 27;

/// The head that starts with `first`, and the bytes after it. None if they end too soon.
#[inline(always)]
pub fn read_head(first: u8, rest: &[u8]) -> Option<(Head, &[u8])> {
    let (size, rest) = match first & SIZE_MASK {
        small @ ..IN_ONE_BYTE => (u64::from(small), rest),
        IN_ONE_BYTE => rest.split_first().map(|(byte, rest)| (u64::from(*byte), rest))?,
        IN_TWO_BYTES => {
            rest.split_first_chunk().map(|(own, rest)| (u16::from_be_bytes(*own).into(), rest))?
        }
        IN_FOUR_BYTES => {
            rest.split_first_chunk().map(|(own, rest)| (u32::from_be_bytes(*own).into(), rest))?
        }
        IN_EIGHT_BYTES => {
            rest.split_first_chunk().map(|(own, rest)| (u64::from_be_bytes(*own), rest))?
        }
        _ => (UNTIL_BREAK, rest),
    };
    let head = match first >> SIZE_BITS {
        UNSIGNED => Head::Unsigned(size),
        BYTES | TEXT => Head::Text(size),
        ARRAY => Head::List(size),
        MAP => Head::List(size.saturating_mul(2)),
        TAG => Head::Tag,
        _ if first == BREAK => Head::Break,
        _ => Head::Other,
    };
    Some((head, rest))
}
