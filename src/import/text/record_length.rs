//! Inferring the length of fixed records, which a binary transfer does not record.
//!
//! The file is cut into rows of each possible length. At the true one, its text lines up in
//! columns.

use std::ops::RangeInclusive;

use crate::ebcdic::BLANK;

/// The bytes that a transfer may add after the last record, in ASCII and in EBCDIC.
pub const END_OF_FILE_MARKS: [u8; 2] = [0x1A, 0x3F];

/// The lengths that are tried even if the file's size is no multiple of them.
const USUAL_LENGTHS: RangeInclusive<usize> = 40..=256;
const SHORTEST_TRIED: usize = 10;
const LONGEST_TRIED: usize = 4096;
/// How much of a file the columns are judged by.
const SAMPLE_LENGTH: usize = 16 * 1024;

/// A file is far more often whole than cut off, so a length that does not divide it scores less.
const CUT_OFF_PENALTY: f64 = 0.7;
/// A multiple of the true length scores as well as the true one, or a little better, whereas half
/// the true length gets at most half its score. So a divisor of the best length is preferred if it
/// has this share of the best score.
const DIVISOR_SHARE: f64 = 0.55;
/// An unrelated length with this share of the chosen one's score is worth a warning.
const RIVAL_SHARE: f64 = 0.8;
/// A score below this is worth a warning.
const WEAK_SCORE: f64 = 0.1;

#[derive(Debug, Clone)]
pub struct RecordLength {
    pub bytes: usize,
    /// Why the length, if it was inferred, may be wrong.
    pub doubt: Option<String>,
}

/// A length that was tried.
struct Candidate {
    length: usize,
    divides_file: bool,
    score: f64,
}

impl RecordLength {
    /// `None` if the text lines up at no length.
    pub fn infer(head: &[u8], file_size: u64) -> Option<Self> {
        let candidates = candidates(head, file_size);
        let best = candidates
            .iter()
            .max_by(|one, other| one.score.total_cmp(&other.score))?;
        if best.score <= 0.0 {
            return None;
        }
        // The shortest good divisor, since the candidates are in order of length.
        let chosen = candidates
            .iter()
            .find(|candidate| candidate.is_good_divisor_of(best))
            .unwrap_or(best);
        Some(Self {
            bytes: chosen.length,
            doubt: doubt(chosen, &candidates, file_size),
        })
    }
}

impl Candidate {
    fn is_good_divisor_of(&self, best: &Self) -> bool {
        best.length.is_multiple_of(self.length) && self.score >= DIVISOR_SHARE * best.score
    }

    fn is_rival_of(&self, chosen: &Self) -> bool {
        let is_unrelated = !self.length.is_multiple_of(chosen.length);
        self.divides_file && is_unrelated && self.score > RIVAL_SHARE * chosen.score
    }
}

/// Scores each length that is worth trying, from the shortest up.
fn candidates(head: &[u8], file_size: u64) -> Vec<Candidate> {
    // One byte after the last record is no sign of a cut, if it can be an end-of-file mark.
    let is_end_unseen = head.len() as u64 != file_size;
    let last_byte = head.last().copied().unwrap_or(BLANK);
    let may_end_in_mark = is_end_unseen || END_OF_FILE_MARKS.contains(&last_byte);

    let sample = &head[..head.len().min(SAMPLE_LENGTH)];
    let printed: Vec<bool> = sample.iter().map(|&byte| byte != BLANK).collect();
    // It takes two records for anything to line up.
    let longest = LONGEST_TRIED.min(sample.len() / 2);

    let mut candidates = Vec::new();
    for length in SHORTEST_TRIED..=longest {
        let remainder = file_size % length as u64;
        let divides_file = remainder == 0 || (remainder == 1 && may_end_in_mark);
        if !divides_file && !USUAL_LENGTHS.contains(&length) {
            continue;
        }
        let mut score = alignment(&printed, length);
        if !divides_file {
            score *= CUT_OFF_PENALTY;
        }
        candidates.push(Candidate {
            length,
            divides_file,
            score,
        });
    }
    candidates
}

fn doubt(chosen: &Candidate, candidates: &[Candidate], file_size: u64) -> Option<String> {
    if !chosen.divides_file {
        return Some(format!("its size, {file_size}, is no multiple of that"));
    }
    if let Some(rival) = candidates.iter().find(|other| other.is_rival_of(chosen)) {
        return Some(format!("{} fits nearly as well", rival.length));
    }
    if chosen.score < WEAK_SCORE {
        return Some("its columns hardly line up".to_owned());
    }
    None
}

/// How well text lines up in rows of a length: 1 if each column is all blank or all printed, and
/// about 0 if the columns are no more uniform than the text as a whole.
///
/// This is the share of the variance between blank and printed positions that their column
/// explains, less what chance would explain.
fn alignment(printed: &[bool], length: usize) -> f64 {
    let mut printed_in_column = vec![0_u16; length];
    for row in printed.chunks_exact(length) {
        for (count, &is_printed) in printed_in_column.iter_mut().zip(row) {
            if is_printed {
                *count += 1;
            }
        }
    }

    let rows = (printed.len() / length) as f64;
    let columns = length as f64;
    let mut sum_of_shares = 0.0;
    let mut sum_of_variances = 0.0;
    for count in printed_in_column {
        let share = f64::from(count) / rows;
        sum_of_shares += share;
        sum_of_variances += variance(share);
    }

    let overall = variance(sum_of_shares / columns);
    if overall <= 0.0 {
        return 0.0;
    }
    let mean_variance = sum_of_variances / columns;
    // A few rows vary less than many would, which Bessel's correction makes up for.
    let within_columns = mean_variance * rows / (rows - 1.0);
    1.0 - within_columns / overall
}

/// The variance of something that is true in a given share of cases.
fn variance(share: f64) -> f64 {
    share * (1.0 - share)
}
