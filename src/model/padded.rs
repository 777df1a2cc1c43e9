//! Short ASCII text that is held in place and sorts in EBCDIC order: the inside of every name.
//!
//! Every search of the catalog compares names, so they are read a word of eight bytes at a time.

use std::cmp::Ordering;

use crate::ebcdic;

const WORD_BYTES: usize = 8;

/// Up to `N` ASCII characters, padded with zeros.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Padded<const N: usize>(pub [u8; N]);

impl<const N: usize> Padded<N> {
    /// `None` if the text is too long.
    pub fn new(text: &[u8]) -> Option<Self> {
        let mut bytes = [0; N];
        bytes.get_mut(..text.len())?.copy_from_slice(text);
        Some(Self(bytes))
    }

    pub fn as_str(&self) -> &str {
        // The padding is checked as well, since a check of fixed length is the quicker one.
        let Ok(with_padding) = str::from_utf8(&self.0) else {
            return "";
        };
        with_padding.get(..self.len()).unwrap_or_default()
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.0[..self.len()]
    }

    /// Counts a word at a time, for speed: that needs no branch that depends on the text.
    fn len(&self) -> usize {
        let (words, rest) = self.0.as_chunks::<WORD_BYTES>();
        let in_words: usize = words.iter().map(characters_in).sum();
        let in_rest = rest.iter().filter(|&&byte| byte != 0).count();
        in_words + in_rest
    }

    /// The eight bytes from `start` on, as a little-endian number. Bytes past the end are zero.
    fn word_at(&self, start: usize) -> u64 {
        let end = N.min(start + WORD_BYTES);
        let mut word = [0; WORD_BYTES];
        word[..end - start].copy_from_slice(&self.0[start..end]);
        u64::from_le_bytes(word)
    }
}

/// How many bytes of a word come before its padding.
fn characters_in(word: &[u8; WORD_BYTES]) -> usize {
    // Read as little-endian, the padding at the end becomes the number's leading zeros.
    let padding_bytes = u64::from_le_bytes(*word).leading_zeros() / u8::BITS;
    WORD_BYTES - padding_bytes as usize
}

/// Orders two unequal words by the first byte in which they differ, which alone is translated.
fn compare_in_ebcdic(left: u64, right: u64) -> Ordering {
    // The words are little-endian, so their common prefix is the trailing zeros of the XOR.
    let first_difference = (left ^ right).trailing_zeros() / u8::BITS;
    let left_byte = ebcdic::from_latin1(byte_at(left, first_difference));
    let right_byte = ebcdic::from_latin1(byte_at(right, first_difference));
    left_byte.cmp(&right_byte)
}

/// One byte of a word, counted from the lowest.
#[inline]
fn byte_at(word: u64, index: u32) -> u8 {
    (word >> (index * u8::BITS)) as u8
}

impl<const N: usize> Ord for Padded<N> {
    fn cmp(&self, other: &Self) -> Ordering {
        for start in (0..N).step_by(WORD_BYTES) {
            let left = self.word_at(start);
            let right = other.word_at(start);
            if left != right {
                return compare_in_ebcdic(left, right);
            }
        }
        Ordering::Equal
    }
}

impl<const N: usize> PartialOrd for Padded<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
