//! Text with holes, as panel files write commands and titles: `INFO '{dsname}'[ VOLUME({volser})]`.

use std::collections::BTreeMap;
use std::str::FromStr;

use crate::command::Links;
use crate::model::as_text;

/// The values for the holes. An empty value counts as missing.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Variables(BTreeMap<String, String>);

impl Variables {
    /// The names that always come from what a row or panel stands for, never from a column.
    pub const LINKS: [&str; 6] = ["dsname", "member", "volser", "job", "ddname", "region"];

    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.0.insert(name.to_owned(), value.to_string());
        self
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0
            .get(name)
            .map(String::as_str)
            .filter(|value| !value.is_empty())
    }

    /// Adds the links that are set.
    pub fn with_links(self, links: Links) -> Self {
        fn text(name: Option<impl ToString>) -> Option<String> {
            name.map(|name| name.to_string())
        }
        let values = [
            text(links.dsname),
            text(links.member),
            text(links.volser),
            text(links.job),
            text(links.ddname),
            text(links.region),
        ];
        Self::LINKS
            .iter()
            .zip(values)
            .filter_map(|(name, value)| Some((name, value?)))
            .fold(self, |all, (name, value)| all.with(name, value))
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Template(Vec<Part>);

#[derive(Debug, Clone, PartialEq, Eq)]
enum Part {
    Text(String),
    Hole(String),
    /// Left out if any hole in it has no value.
    Optional(Template),
}

/// Where one command ends and the next begins, once a template is filled. No value can hold it.
const NEXT_COMMAND: char = '\n';

impl Template {
    /// The text, or the name of a hole that has no value.
    pub fn fill(&self, variables: &Variables) -> Result<String, &str> {
        self.0.iter().map(|part| part.fill(variables)).collect()
    }

    /// The text, with nothing in the holes that have no value.
    pub fn fill_loosely(&self, variables: &Variables) -> String {
        self.0
            .iter()
            .filter_map(|part| part.fill(variables).ok())
            .collect::<String>()
            .replace(NEXT_COMMAND, ";")
            .trim()
            .to_owned()
    }

    /// The commands that it holds, which `;` parts.
    pub fn commands(&self, variables: &Variables) -> Result<Vec<String>, &str> {
        Ok(self
            .fill(variables)?
            .split(NEXT_COMMAND)
            .map(|line| line.trim().to_owned())
            .filter(|line| !line.is_empty())
            .collect())
    }

    pub fn holes(&self) -> Vec<&str> {
        fn of(part: &Part) -> Vec<&str> {
            match part {
                Part::Text(_) => Vec::new(),
                Part::Hole(name) => vec![name],
                Part::Optional(inner) => inner.holes(),
            }
        }
        self.0.iter().flat_map(of).collect()
    }
}

impl Part {
    fn fill(&self, variables: &Variables) -> Result<String, &str> {
        match self {
            Self::Text(text) => Ok(text.replace(';', &NEXT_COMMAND.to_string())),
            Self::Hole(name) => variables
                .get(name)
                .map(|value| value.replace(NEXT_COMMAND, " "))
                .ok_or(name),
            Self::Optional(inner) => Ok(inner.fill(variables).unwrap_or_default()),
        }
    }
}

impl FromStr for Template {
    type Err = String;

    fn from_str(whole: &str) -> Result<Self, String> {
        let (mut parts, mut rest) = (Vec::new(), whole);
        while let Some(at) = rest.find(['{', '[']) {
            let (text, bracketed) = rest.split_at(at);
            let closer = if bracketed.starts_with('{') { '}' } else { ']' };
            let (inside, after) = bracketed[1..]
                .split_once(closer)
                .ok_or_else(|| format!("`{whole}` lacks a closing {closer}; add it"))?;
            parts.extend([
                Part::Text(text.to_owned()),
                if closer == '}' {
                    Part::Hole(inside.to_owned())
                } else {
                    Part::Optional(inside.parse()?)
                },
            ]);
            rest = after;
        }
        parts.push(Part::Text(rest.to_owned()));
        Ok(Self(parts))
    }
}

impl<'de> serde::Deserialize<'de> for Template {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        as_text::parsed(deserializer)
    }
}

as_text::scalar_schema!(
    Template,
    "Text in which {name} is a value, and a part in [brackets] is left out if a value in it is missing."
);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn optional_parts_drop_out_and_a_value_cannot_add_a_command() {
        let template: Template = "INFO '{name}'[ VOLUME({volser})];VIEW 2".parse().unwrap();
        assert_eq!(template.commands(&Variables::default()), Err("name"));
        assert_eq!(
            template
                .commands(&Variables::default().with("name", "A;B"))
                .unwrap(),
            ["INFO 'A;B'", "VIEW 2"]
        );
        assert!("A [B {c]".parse::<Template>().is_err());
    }
}
