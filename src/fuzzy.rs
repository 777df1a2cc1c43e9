//! Fuzzy matching. The only user of fuzzy-matcher.
//!
//! Its score costs most of a microsecond, and a short query matches a large part of a million names. So a sieve
//! finds the matches and puts them in a rough order, and only the head of that list is scored.

use std::borrow::Cow;

use fuzzy_matcher::FuzzyMatcher;
use fuzzy_matcher::skim::SkimMatcherV2;
use rayon::prelude::*;

use crate::progress::Progress;

/// How many candidates a thread takes at a time, and so how soon it notices that it is cancelled.
const BATCH: usize = 4096;
/// How many matches are scored: more than anyone pages through before typing another letter.
const SCORED: usize = 2000;
/// The sieve has a bit for each byte of the query and one for its end. No name is as long as this.
const LONGEST_QUERY: usize = 63;

pub struct Query {
    text: String,
    /// For each byte, a bit for every place in the query that it fits.
    places: [u64; 256],
    matcher: SkimMatcherV2,
}

impl Query {
    /// Case and blanks are ignored.
    pub fn new(text: &str) -> Self {
        let mut text = text
            .split_whitespace()
            .collect::<String>()
            .to_ascii_uppercase();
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

    /// Whether the query's characters come in order in the candidate. One bit marks the place that is wanted next,
    /// and adding it to itself moves it on; a branch here would be mispredicted at every other name.
    fn is_within(&self, candidate: &[u8]) -> bool {
        let wanted = candidate.iter().fold(1, |wanted, &byte| {
            wanted + (wanted & self.places[usize::from(byte)])
        });
        wanted == 1 << self.text.len()
    }

    /// Counts what the matcher rewards: characters that follow their neighbour in the query, or begin a word.
    fn estimate(&self, candidate: &[u8]) -> u32 {
        let (mut joined, mut initial, mut previous, mut boundary) = (0, 0, 0, u64::MAX);
        for &byte in candidate {
            let places = self.places[usize::from(byte)];
            joined |= places & (previous << 1);
            initial |= places & boundary;
            (previous, boundary) = (places, if byte < b'0' { u64::MAX } else { 0 });
        }
        let leads = candidate
            .first()
            .is_some_and(|&byte| self.places[usize::from(byte)] & 1 == 1);
        3 * joined.count_ones() + 2 * (initial & !joined).count_ones() + u32::from(leads)
    }

    /// Higher is better; of equal matches, the shorter candidate is.
    pub fn score(&self, candidate: &str) -> Option<u32> {
        let score = self
            .is_within(candidate.as_bytes())
            .then(|| self.matcher.fuzzy_match(candidate, &self.text))??;
        Some(with_brevity(score.clamp(0, 0xFF_FFFF) as u32, candidate))
    }

    /// The positions of the characters that match.
    pub fn hits(&self, candidate: &str) -> Vec<usize> {
        self.matcher
            .fuzzy_indices(candidate, &self.text)
            .map(|(_, positions)| positions)
            .unwrap_or_default()
    }

    /// The positions of all the candidates that match, best first.
    pub fn rank<'a>(
        &self,
        count: usize,
        candidate: impl Fn(usize) -> Cow<'a, str> + Sync,
        progress: &Progress,
    ) -> Vec<u32> {
        // The merit goes above the position, so that one comparison of numbers settles both.
        let packed = |merit: u32, position: usize| (u64::from(!merit) << 32) | position as u64;
        let sieve = |position| {
            let name = candidate(position);
            let matches = self.is_within(name.as_bytes());
            matches.then(|| {
                packed(
                    with_brevity(self.estimate(name.as_bytes()), &name),
                    position,
                )
            })
        };
        progress.expect_more(count as u64);
        let batches = (0..count.div_ceil(BATCH))
            .into_par_iter()
            .filter(|_| !progress.is_cancelled());
        let matches = batches.map(|batch| {
            progress.advance(BATCH as u64);
            (batch * BATCH..count.min((batch + 1) * BATCH))
                .filter_map(sieve)
                .collect()
        });
        let mut matches = matches.collect::<Vec<Vec<u64>>>().concat();
        let scored = matches.len().min(SCORED);
        matches.sort_unstable();
        let head = &mut matches[..scored];
        head.par_iter_mut().for_each(|found| {
            let position = *found as u32 as usize;
            *found = packed(self.score(&candidate(position)).unwrap_or(0), position);
        });
        head.sort_unstable();
        matches.into_iter().map(|packed| packed as u32).collect()
    }
}

fn with_brevity(merit: u32, candidate: &str) -> u32 {
    (merit << 8) | (255 - candidate.len().min(255) as u32)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ranked(query: &str, names: &[impl AsRef<str> + Sync]) -> Vec<u32> {
        Query::new(query).rank(
            names.len(),
            |row| names[row].as_ref().into(),
            &Progress::default(),
        )
    }

    #[test]
    fn the_closest_and_shortest_match_comes_first() {
        assert_eq!(
            ranked(
                "pay",
                &[
                    "PROD.A.YEARLY",
                    "PAY.MASTER.DATA",
                    "SYS1.LINKLIB",
                    "PAY.MASTER"
                ]
            ),
            [3, 1, 0]
        );
        assert_eq!(Query::new("p m").hits("PAY.MASTER"), [0, 4]);
    }

    #[test]
    fn the_best_of_very_many_matches_still_comes_first_and_none_is_lost() {
        let mut names: Vec<String> = (0..3 * SCORED)
            .map(|number| format!("P{number}AXY"))
            .collect();
        names.extend(["TEST.OLD.PAYROLL.DATA".into(), "NO.MATCH".into()]);
        let rows = ranked("pay", &names);
        assert_eq!((rows[0] as usize, rows.len()), (3 * SCORED, 3 * SCORED + 1));
    }

    #[test]
    fn the_sieve_passes_exactly_what_the_matcher_matches() {
        const LETTERS: [char; 6] = ['a', 'A', 'b', 'B', '.', '1'];
        let mut random = fastrand::Rng::with_seed(1);
        let mut text = |most| {
            (0..random.usize(1..most))
                .filter_map(|_| random.choice(LETTERS))
                .collect()
        };
        for _ in 0..2000 {
            let [query, name]: [String; 2] = [text(5), text(12)];
            let expected = SkimMatcherV2::default()
                .ignore_case()
                .fuzzy_match(&name, &query)
                .is_some();
            assert_eq!(
                Query::new(&query).is_within(name.as_bytes()),
                expected,
                "{query} in {name}"
            );
        }
    }

    #[test]
    fn a_query_may_be_empty_or_longer_than_any_name() {
        assert_eq!(ranked("", &["B", "A"]), [0, 1]);
        assert_eq!(ranked(&"é".repeat(100), &["A"]), [0; 0]);
    }
}
