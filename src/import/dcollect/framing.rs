//! Finding DCOLLECT's records, with or without RDWs and BDWs, and finding them again after damage.

use crate::ebcdic;
use crate::import::binary::Fields;
use crate::import::input::Input;
use crate::import::limits::Refusal;
use crate::import::notes::Notes;

const HEADER: usize = 24;
const LONGEST_RECORD: usize = 32_760;
/// A record, and what it takes to see that another follows.
const LOOKAHEAD: usize = LONGEST_RECORD + 8 + HEADER;
const TYPES: [[u8; 2]; 18] = [
    *b"D ", *b"A ", *b"V ", *b"M ", *b"B ", *b"C ", *b"T ", *b"DC", *b"SC", *b"MC", *b"BC", *b"SG",
    *b"VL", *b"AG", *b"DR", *b"LB", *b"CN", *b"AI",
];

pub struct Record<'a> {
    /// Its type, padded with a blank.
    pub of: [u8; 2],
    pub fields: Fields<'a>,
    pub offset: u64,
}

/// The length and the type, if the bytes start as a record does.
fn header(bytes: &[u8]) -> Option<(usize, [u8; 2])> {
    let fields = Fields(bytes);
    let length = usize::from(fields.halfword(0)?);
    let of @ [b'A'..=b'Z', b' ' | b'A'..=b'Z' | b'0'..=b'9'] =
        fields.array(4)?.map(ebcdic::to_latin1)
    else {
        return None;
    };
    (HEADER..=LONGEST_RECORD)
        .contains(&length)
        .then_some((length, of))
}

/// A stricter test, for where a record's start is not known. Text with an RDW fails it on the version.
fn is_surely_header(bytes: &[u8]) -> bool {
    matches!(bytes, [_, _, 0, 0, _, _, 0, ..])
        && header(bytes).is_some_and(|(_, of)| TYPES.contains(&of))
}

/// The length of the descriptor words before a record: none, an RDW, or a BDW and an RDW.
fn lead_in(bytes: &[u8]) -> Option<usize> {
    [0, 4, 8].into_iter().find(|&lead| {
        bytes.get(lead..).and_then(header).is_some()
            && (lead == 0 || bytes[lead - 2..lead] == [0, 0])
    })
}

/// Whether a file starts with a record; or, if that is damaged, has two sound ones in a row soon after.
pub fn is_dcollect(head: &[u8]) -> bool {
    let record = |at: usize| {
        let start = at + lead_in(head.get(at..)?)?;
        header(&head[start..])
            .filter(|_| is_surely_header(&head[start..]))
            .map(|(length, _)| start + length)
    };
    record(0).is_some() || (0..1024).any(|at| record(at).and_then(record).is_some())
}

pub fn each_record(
    input: &mut Input<'_>,
    notes: &mut Notes,
    mut take: impl FnMut(Record<'_>, &mut Notes) -> Result<(), Refusal>,
) -> Result<(), Refusal> {
    // Where the damage began that is being passed over.
    let mut lost: Option<u64> = None;
    let size = input.size();
    input.each_chunk(u64::MAX, |chunk| {
        let end = if chunk.is_last {
            chunk.bytes.len()
        } else {
            chunk.bytes.len().saturating_sub(LOOKAHEAD)
        };
        let mut at = 0;
        while at < end {
            let (rest, offset) = (&chunk.bytes[at..], chunk.offset + at as u64);
            let lead = if lost.is_some() {
                is_surely_header(rest).then_some(0)
            } else {
                lead_in(rest)
            };
            let Some((lead, (length, of))) =
                lead.and_then(|lead| Some((lead, header(&rest[lead..])?)))
            else {
                lost.get_or_insert(offset);
                at += 1;
                continue;
            };
            if let Some(start) = lost.take() {
                notes.skip_offset(
                    start,
                    format_args!(
                        "the {} bytes up to the next record are damaged",
                        offset - start
                    ),
                );
            }
            let (rest, offset) = (&rest[lead..], offset + lead as u64);
            // A length that is too great would swallow the records after it.
            let is_followed = rest
                .get(length..)
                .is_some_and(|next| next.is_empty() || lead_in(next).is_some());
            let swallowed =
                || (HEADER..length.min(rest.len())).find(|&inner| is_surely_header(&rest[inner..]));
            at += lead
                + match (
                    if is_followed { None } else { swallowed() },
                    rest.get(..length),
                ) {
                    (Some(next), _) => {
                        notes.skip_offset(offset, "the record's length is wrong");
                        next
                    }
                    (None, Some(bytes)) => take(
                        Record {
                            of,
                            fields: Fields(bytes),
                            offset,
                        },
                        notes,
                    )
                    .map(|()| length)?,
                    (None, None) => {
                        notes.cut_off(format_args!("it ends within the record at offset {offset}"));
                        rest.len()
                    }
                };
        }
        Ok(at)
    })?;
    match lost {
        // One byte is an end-of-file mark.
        Some(start) if size - start <= 1 => {}
        Some(start) if size - start < HEADER as u64 => {
            notes.cut_off(format_args!("it ends within the record at offset {start}"))
        }
        Some(start) => notes.skip_offset(start, "the rest of the file holds no record"),
        None => {}
    }
    Ok(())
}
