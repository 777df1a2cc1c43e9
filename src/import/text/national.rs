//! The national characters X'5B', X'7B' and X'7C', which are `$`, `#` and `@` only in some countries.

use crate::ebcdic::CodePage;
use crate::import::warnings::Warnings;

const POUND: char = '£';
const CODE_OF_HASH: usize = 0x7B;

/// The character that zplex has for one that a European terminal shows. Only the pound sign stands
/// for different ones, and so depends on the page.
pub fn national_character(character: char, page: Option<CodePage>) -> char {
    match character {
        POUND if page.is_some_and(|page| page.table()[CODE_OF_HASH] == POUND) => '#',
        POUND | 'Å' | 'å' => '$',
        'Ä' | 'ä' | 'Æ' | 'æ' | 'Ñ' | 'ñ' => '#',
        '§' | 'Ö' | 'ö' | 'Ø' | 'ø' | 'à' | 'À' | 'Ð' | 'ð' => '@',
        other => other,
    }
}

/// Replaces the national characters in the pieces of a text.
pub struct Nationals {
    page: Option<CodePage>,
    has_guessed: bool,
}

impl Nationals {
    pub fn new(page: Option<CodePage>) -> Self {
        Self {
            page,
            has_guessed: false,
        }
    }

    pub fn replace(&mut self, text: &mut String) {
        if text.is_ascii() {
            return;
        }
        self.has_guessed |= self.page.is_none() && text.contains(POUND);
        *text = text
            .chars()
            .map(|character| national_character(character, self.page))
            .collect();
    }

    pub fn warn_of_guesses(&self, warnings: &mut Warnings) {
        if self.has_guessed {
            warnings.warn_of_file(
                "has `£`, which was read as `$`, as in Britain; in France and Italy it is `#`",
                "name its page with --code-page: 285, 297 or 280",
            );
        }
    }
}
