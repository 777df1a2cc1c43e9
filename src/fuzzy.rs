//! Fuzzy matching. The only user of fuzzy-matcher.
//!
//! Its score costs most of a microsecond, and a short query matches a large part of a million
//! names. So a sieve finds the matches and puts them in a rough order, and only the head of that
//! list is scored.

use std::borrow::Cow;
use std::ops::Range;

use fuzzy_matcher::FuzzyMatcher;
use fuzzy_matcher::skim::SkimMatcherV2;
use rayon::prelude::*;

use crate::progress::Progress;

/// How many candidates a thread takes at a time, and so how soon it notices that it is cancelled.
const BATCH: usize = 4096;
/// How many matches are scored: more than anyone pages through before typing another letter.
const MOST_SCORED: usize = 2000;
/// The sieve's `u64` has a bit for each byte of the query and one for its end. A longer query is
/// cut, which loses nothing, since no name is this long.
const LONGEST_QUERY: usize = 63;
/// A score must leave a byte free for [`with_brevity`].
const HIGHEST_SCORE: i64 = 0xFF_FFFF;
/// The bit that stands for the first byte of the query.
const FIRST_PLACE: u64 = 1;

// What a character of the query adds to an estimate, by where the candidate has it.
const AFTER_NEIGHBOUR_POINTS: u32 = 3;
const WORD_START_POINTS: u32 = 2;
const SAME_START_POINTS: u32 = 1;

pub struct Query {
    text: String,
    /// For each value of a byte, a bit for every place in the query that it fits.
    places: [u64; 256],
    matcher: SkimMatcherV2,
}

/// A candidate that matches, in one number, so that a single comparison orders two of them: by
/// score, highest first, and then by position.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Match(u64);

impl Match {
    fn new(score: u32, position: u32) -> Self {
        let inverted_score = u32::MAX - score;
        Self((u64::from(inverted_score) << u32::BITS) | u64::from(position))
    }

    fn position(self) -> u32 {
        // The cast keeps the low half.
        self.0 as u32
    }
}

impl Query {
    /// Case and blanks are ignored.
    pub fn new(text: &str) -> Self {
        let mut text: String = text.split_whitespace().collect();
        text.make_ascii_uppercase();
        text.truncate(text.floor_char_boundary(LONGEST_QUERY));

        let mut places = [0; 256];
        for (place, byte) in text.bytes().enumerate() {
            places[usize::from(byte)] |= 1 << place;
            places[usize::from(byte.to_ascii_lowercase())] |= 1 << place;
        }
        Self {
            text,
            places,
            matcher: SkimMatcherV2::default().ignore_case(),
        }
    }

    /// Its characters, in capitals.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Higher is better, and a shorter candidate wins a tie. `None` if it does not match.
    pub fn score(&self, candidate: &str) -> Option<u32> {
        if !self.is_within(candidate) {
            return None;
        }
        let score = self.matcher.fuzzy_match(candidate, &self.text)?;
        let score = score.clamp(0, HIGHEST_SCORE) as u32;
        Some(with_brevity(score, candidate))
    }

    /// The positions of the characters that match.
    pub fn hits(&self, candidate: &str) -> Vec<usize> {
        match self.matcher.fuzzy_indices(candidate, &self.text) {
            Some((_, positions)) => positions,
            None => Vec::new(),
        }
    }

    /// The positions in `0..count` whose candidates match, best first.
    pub fn rank<'a>(
        &self,
        count: usize,
        candidate: impl Fn(usize) -> Cow<'a, str> + Sync,
        progress: &Progress,
    ) -> Vec<u32> {
        progress.expect_more(count as u64);
        let batch_starts = (0..count).into_par_iter().step_by(BATCH);
        let batches: Vec<Vec<Match>> = batch_starts
            .map(|start| self.sieve(start..count.min(start + BATCH), &candidate, progress))
            .collect();
        let mut matches = batches.concat();
        matches.sort_unstable();

        // The best estimates are replaced by true scores, and the rest keep their rough order.
        let head_length = matches.len().min(MOST_SCORED);
        let head = &mut matches[..head_length];
        head.par_iter_mut().for_each(|found| {
            let position = found.position();
            let score = self.score(&candidate(position as usize));
            *found = Match::new(score.unwrap_or(0), position);
        });
        head.sort_unstable();
        matches.into_iter().map(Match::position).collect()
    }

    /// The matches among one batch of candidates, each with an estimate for its score.
    fn sieve<'a>(
        &self,
        batch: Range<usize>,
        candidate: impl Fn(usize) -> Cow<'a, str>,
        progress: &Progress,
    ) -> Vec<Match> {
        if progress.is_cancelled() {
            return Vec::new();
        }
        progress.advance(BATCH as u64);
        let mut matches = Vec::new();
        for position in batch {
            let name = candidate(position);
            if self.is_within(&name) {
                let score = with_brevity(self.estimate(&name), &name);
                matches.push(Match::new(score, position as u32));
            }
        }
        matches
    }

    fn places_of(&self, byte: u8) -> u64 {
        self.places[usize::from(byte)]
    }

    /// Whether the query's characters come in order in the candidate.
    pub fn is_within(&self, candidate: &str) -> bool {
        // One bit marks the place that is wanted next, and adding it to itself moves it on. A
        // branch here would be mispredicted at every other name.
        let mut wanted = FIRST_PLACE;
        for byte in candidate.bytes() {
            wanted += wanted & self.places_of(byte);
        }
        let end_of_query = 1 << self.text.len();
        wanted == end_of_query
    }

    /// Counts what the matcher rewards: characters that follow their neighbour in the query, begin
    /// a word, or begin both the query and the candidate.
    fn estimate(&self, candidate: &str) -> u32 {
        // Each of these three is a set of places in the query.
        let mut after_neighbour: u64 = 0;
        let mut at_word_start: u64 = 0;
        let mut previous_places: u64 = 0;
        // All ones at the start of a word: a mask, because a branch would be mispredicted.
        let mut word_start_mask = u64::MAX;
        for byte in candidate.bytes() {
            let places = self.places_of(byte);
            after_neighbour |= places & (previous_places << 1);
            at_word_start |= places & word_start_mask;
            previous_places = places;
            // One comparison, for speed: the blank, `.`, `(` and `-` all come before the digits.
            let is_punctuation = byte < b'0';
            word_start_mask = if is_punctuation { u64::MAX } else { 0 };
        }

        let only_at_word_start = at_word_start & !after_neighbour;
        let mut estimate = AFTER_NEIGHBOUR_POINTS * after_neighbour.count_ones()
            + WORD_START_POINTS * only_at_word_start.count_ones();
        if let Some(first) = candidate.bytes().next()
            && self.places_of(first) & FIRST_PLACE != 0
        {
            estimate += SAME_START_POINTS;
        }
        estimate
    }
}

/// Adds a low byte to a score, which is higher for a shorter candidate.
fn with_brevity(score: u32, candidate: &str) -> u32 {
    let length = u8::try_from(candidate.len()).unwrap_or(u8::MAX);
    let brevity = u8::MAX - length;
    (score << u8::BITS) | u32::from(brevity)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ranked(query: &str, names: &[impl AsRef<str> + Sync]) -> Vec<u32> {
        let name_at = |position: usize| Cow::Borrowed(names[position].as_ref());
        Query::new(query).rank(names.len(), name_at, &Progress::default())
    }

    /// At least one letter and fewer than `limit`, from so few that matches are common.
    fn random_text(random: &mut fastrand::Rng, limit: usize) -> String {
        const LETTERS: [char; 6] = ['a', 'A', 'b', 'B', '.', '1'];
        let length = random.usize(1..limit);
        (0..length)
            .map(|_| random.choice(LETTERS).unwrap())
            .collect()
    }

    #[test]
    fn the_closest_and_shortest_match_comes_first() {
        let names = [
            "PROD.A.YEARLY",
            "PAY.MASTER.DATA",
            "SYS1.LINKLIB",
            "PAY.MASTER",
        ];
        assert_eq!(ranked("pay", &names), [3, 1, 0]);
        assert_eq!(Query::new("p m").hits("PAY.MASTER"), [0, 4]);
    }

    #[test]
    fn the_best_of_very_many_matches_still_comes_first_and_none_is_lost() {
        let poor_matches = 3 * MOST_SCORED;
        let mut names: Vec<String> = (0..poor_matches)
            .map(|number| format!("P{number}AXY"))
            .collect();
        names.push("TEST.OLD.PAYROLL.DATA".into());
        names.push("NO.MATCH".into());

        let positions = ranked("pay", &names);
        assert_eq!(names[positions[0] as usize], "TEST.OLD.PAYROLL.DATA");
        assert_eq!(positions.len(), poor_matches + 1);
    }

    #[test]
    fn the_sieve_passes_exactly_what_the_matcher_matches() {
        let matcher = SkimMatcherV2::default().ignore_case();
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let query = random_text(&mut random, 5);
            let name = random_text(&mut random, 12);
            let passes = Query::new(&query).is_within(&name);
            let matches = matcher.fuzzy_match(&name, &query).is_some();
            assert_eq!(passes, matches, "{query} in {name}");
        }
    }

    #[test]
    fn a_query_may_be_empty_or_longer_than_any_name() {
        assert_eq!(ranked("", &["B", "A"]), [0, 1]);
        assert!(ranked(&"é".repeat(100), &["A"]).is_empty());
    }
}
