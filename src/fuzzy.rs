//! Fuzzy matching. The only user of fuzzy-matcher.

use std::borrow::Cow;

use fuzzy_matcher::FuzzyMatcher;
use fuzzy_matcher::skim::SkimMatcherV2;
use rayon::prelude::*;

use crate::progress::Progress;

/// How many candidates a thread takes at a time, and so how soon it notices that it is cancelled.
const BATCH: usize = 4096;

pub struct Query {
    text: String,
    matcher: SkimMatcherV2,
}

impl Query {
    /// Case and blanks are ignored.
    pub fn new(text: &str) -> Self {
        Self {
            text: text.split_whitespace().collect::<String>().to_ascii_uppercase(),
            matcher: SkimMatcherV2::default().ignore_case(),
        }
    }

    /// Whether the query's characters come in order in the candidate. This is many times cheaper than a score.
    fn is_within(&self, candidate: &str) -> bool {
        let mut rest = candidate.bytes();
        self.text.bytes().all(|wanted| rest.any(|byte| byte.to_ascii_uppercase() == wanted))
    }

    /// Higher is better; of equal matches, the shorter candidate is.
    pub fn score(&self, candidate: &str) -> Option<u32> {
        let score = self.is_within(candidate).then(|| self.matcher.fuzzy_match(candidate, &self.text))??;
        Some(((score.clamp(0, 0xFF_FFFF) as u32) << 8) | (255 - candidate.len().min(255) as u32))
    }

    /// The positions of the characters that match.
    pub fn hits(&self, candidate: &str) -> Vec<usize> {
        self.matcher.fuzzy_indices(candidate, &self.text).map(|(_, positions)| positions).unwrap_or_default()
    }

    /// The positions of the candidates that match, best first.
    pub fn rank<'a>(
        &self,
        count: usize,
        candidate: impl Fn(usize) -> Cow<'a, str> + Sync,
        progress: &Progress,
    ) -> Vec<u32> {
        progress.expect_more(count as u64);
        let batches = (0..count.div_ceil(BATCH)).into_par_iter().filter(|_| !progress.is_cancelled());
        let scored = batches.flat_map_iter(|batch| {
            progress.advance(BATCH as u64);
            (batch * BATCH..count.min((batch + 1) * BATCH))
                .filter_map(|position| Some((u64::from(!self.score(&candidate(position))?) << 32) | position as u64))
        });
        let mut scored: Vec<u64> = scored.collect();
        scored.par_sort_unstable();
        scored.into_iter().map(|packed| packed as u32).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_closest_and_shortest_match_comes_first() {
        let names = ["PROD.A.YEARLY", "PAY.MASTER.DATA", "SYS1.LINKLIB", "PAY.MASTER"];
        assert_eq!(Query::new("pay").rank(4, |row| names[row].into(), &Progress::default()), [3, 1, 0]);
        assert_eq!(Query::new("p m").hits("PAY.MASTER"), [0, 4]);
    }
}
