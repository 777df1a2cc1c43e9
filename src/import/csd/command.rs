//! One command of a deck, or one object of a listing, as its operands come in.

use super::attribute::{Attribute, default_file};
use super::keywords::{Verb, is_file};
use super::placeholder::{has_placeholder, substitute_file_name};
use crate::import::line::Line;
use crate::import::warnings::Warnings;
use crate::model::{Ddname, File};

pub struct Command {
    pub verb: Verb,
    /// Whether it is an object of a listing, which has no verb and stands for a DEFINE.
    pub is_listed: bool,
    pub first_line: usize,
    pub resource: Resource,
    /// The first operand, such as `PROGRAM(PAY1)`.
    pub subject: String,
    pub group: Option<String>,
    /// The last value of each attribute that was given.
    settings: Vec<Setting>,
    /// Whether the operands now come from a later command, whose start is lost.
    is_overrun: bool,
}

/// What a command is about, which its first operand says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Resource {
    NotNamed,
    File(Ddname),
    Other,
}

struct Setting {
    attribute: Attribute,
    value: String,
}

impl Command {
    pub fn new(verb: Verb, first_line: usize) -> Self {
        Self {
            verb,
            is_listed: false,
            first_line,
            resource: Resource::NotNamed,
            subject: String::new(),
            group: None,
            settings: Vec::new(),
            is_overrun: false,
        }
    }

    pub fn listed(first_line: usize) -> Self {
        Self {
            is_listed: true,
            ..Self::new(Verb::Define, first_line)
        }
    }

    /// Whether it is a DEFINE that has not yet named its resource.
    pub fn is_unfinished(&self) -> bool {
        self.verb == Verb::Define && self.resource == Resource::NotNamed
    }

    pub fn add_operand(&mut self, keyword: &str, value: &str, line: Line, warnings: &mut Warnings) {
        if self.verb == Verb::Other {
            return;
        }
        let attribute = Attribute::named(keyword);
        if let Resource::File(name) = self.resource
            && (self.is_overrun || self.is_said_twice(attribute, value))
        {
            if !self.is_overrun {
                let message = format!(
                    "file {name} has a second {keyword}, so a DEFINE may be lost above this line"
                );
                warnings.warn_at(line, message);
            }
            self.is_overrun = true;
        } else if attribute == Some(Attribute::Group) {
            self.group = Some(value.to_owned());
            self.set(Attribute::Group, value);
        } else if self.resource == Resource::NotNamed {
            self.resource = resource(keyword, value, line, warnings);
            self.subject = format!("{keyword}({value})");
        } else if let Resource::File(name) = self.resource
            && let Some(attribute) = attribute
        {
            if let Some(warning) = warning_of_value(name, attribute, keyword, value) {
                warnings.warn_at(line, warning);
            }
            self.set(attribute, value);
        }
    }

    fn is_said_twice(&self, attribute: Option<Attribute>, value: &str) -> bool {
        let mut earlier = self
            .settings
            .iter()
            .filter(|setting| Some(setting.attribute) == attribute);
        matches!(attribute, Some(Attribute::Dsname | Attribute::Group))
            && earlier.any(|setting| setting.value != value)
    }

    fn set(&mut self, attribute: Attribute, value: &str) {
        self.settings.retain(|other| other.attribute != attribute);
        let value = value.to_owned();
        self.settings.push(Setting { attribute, value });
    }

    /// Gives a file the attributes that the command names.
    pub fn apply_to(&self, file: &mut File) {
        for setting in &self.settings {
            // A value that will not do has been warned of, at its own line.
            let _ = setting.attribute.set(file, &setting.value);
        }
    }
}

fn resource(keyword: &str, name: &str, line: Line, warnings: &mut Warnings) -> Resource {
    if !is_file(keyword) {
        return Resource::Other;
    }
    let error = match name.parse() {
        Ok(name) => return Resource::File(name),
        Err(error) => error,
    };
    let Some(substitute) = substitute_file_name(name) else {
        warnings.skip_line(line, error);
        return Resource::Other;
    };
    let warning = format!("`{name}` holds a placeholder, so the file is named {substitute}");
    warnings.warn_at(line, warning);
    Resource::File(substitute)
}

fn warning_of_value(
    file: Ddname,
    attribute: Attribute,
    keyword: &str,
    value: &str,
) -> Option<String> {
    // The value is checked by setting it on a file that is thrown away.
    if let Err(error) = attribute.set(&mut default_file(file), value) {
        return Some(format!(
            "{error}, so file {file} is kept without its {keyword}"
        ));
    }
    if attribute == Attribute::Dsname && has_placeholder(value) {
        return Some(format!(
            "`{value}` seems to hold a placeholder; it is kept as it is"
        ));
    }
    None
}
