//! The line that opens an entry, such as `NONVSAM ------- A.B`.

use crate::model::keywords;

/// How far the name is from the start of the type, unless the entry is nested. Names stand in one
/// column, so an indented type is nearer to its name, and that shows even without the indentation.
const UNNESTED_NAME_OFFSET: usize = 16;
const BLANKS: [char; 2] = [' ', '\t'];

keywords! {
    /// The types of entry, in the words of the trailer.
    EntryType {
        NonVsam = "NONVSAM",
        Cluster = "CLUSTER",
        Data = "DATA",
        Index = "INDEX",
        Aix = "AIX",
        Path = "PATH",
        Gdg = "GDG",
        Alias = "ALIAS",
        UserCatalog = "USERCATALOG",
        PageSpace = "PAGESPACE",
        Volume = "SPACE",
    }
}

impl EntryType {
    /// Whether the model holds it as a cluster.
    pub fn is_cluster(self) -> bool {
        matches!(
            self,
            Self::Cluster | Self::Aix | Self::PageSpace | Self::UserCatalog
        )
    }

    /// Whether it belongs to a cluster or an alternate index.
    pub fn is_part_of_cluster(self) -> bool {
        matches!(self, Self::Data | Self::Index | Self::Path)
    }

    /// The type that the first word of a heading names.
    fn from_heading(word: &str) -> Option<Self> {
        match word {
            "NONVSAM" => Some(Self::NonVsam),
            "CLUSTER" => Some(Self::Cluster),
            "DATA" => Some(Self::Data),
            "INDEX" => Some(Self::Index),
            "AIX" => Some(Self::Aix),
            "PATH" => Some(Self::Path),
            "GDG" => Some(Self::Gdg),
            "ALIAS" => Some(Self::Alias),
            "USERCATALOG" => Some(Self::UserCatalog),
            "PAGESPACE" => Some(Self::PageSpace),
            "VOLUME" => Some(Self::Volume),
            _ => None,
        }
    }
}

pub struct Heading<'a> {
    pub entry_type: EntryType,
    pub name: &'a str,
    /// Whether it is listed under the entry before, as a component is under its cluster.
    pub is_nested: bool,
}

impl<'a> Heading<'a> {
    /// Reads a type, a blank, dashes, a blank and a name, from a line without its indentation.
    /// Associations and the trailer's counts look alike, but lack one blank or both.
    pub fn parse(line: &'a str) -> Option<Self> {
        let word_length = line.bytes().position(|byte| !byte.is_ascii_uppercase())?;
        let (word, mut rest) = line.split_at(word_length);
        let entry_type = EntryType::from_heading(word)?;
        if entry_type == EntryType::Gdg {
            rest = rest.strip_prefix(" BASE").unwrap_or(rest);
        }
        let from_dashes = rest.strip_prefix(BLANKS)?.trim_ascii_start();
        let after_dashes = from_dashes.strip_prefix('-')?.trim_start_matches('-');
        let name = after_dashes.strip_prefix(BLANKS)?.trim_ascii();
        let name_offset = line.len() - name.len();
        Some(Self {
            entry_type,
            name,
            is_nested: name_offset < UNNESTED_NAME_OFFSET,
        })
    }
}
