//! A command's operands as typed, and their conversion to the model's types.

use std::fmt::Display;
use std::str::FromStr;

use super::words::Value;
use super::{Operand, Refusal};
use crate::engine::Session;
use crate::model::{Dsname, Job, MemberName};
use crate::progress::Progress;

pub struct Args<'a> {
    given: Vec<(&'static Operand, Vec<Value>)>,
    /// For a command that may take long.
    pub progress: &'a Progress,
}

/// A data set name, with what stood in brackets after it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TypedName {
    pub dsname: Dsname,
    pub member: Option<MemberName>,
    /// `(0)`, `(-1)` or `(+1)`.
    pub generation: Option<i16>,
}

impl TypedName {
    /// Reads `name`, `name(member)` or `name(generation)`. Unless quoted, it gets the prefix.
    pub fn read(value: &Value, prefix: Option<Dsname>) -> Result<Self, Refusal> {
        let invalid = |rule: &str| {
            Refusal::Syntax(format!(
                "IKJ56709I INVALID DATA SET NAME, {}; {rule}",
                value.text.to_uppercase()
            ))
        };
        let bracketed = value
            .text
            .trim()
            .strip_suffix(')')
            .and_then(|text| text.split_once('('));
        let (name, inside) = bracketed.map_or((value.text.as_str(), None), |(name, inside)| {
            (name, Some(inside))
        });
        let dsname = prefix
            .filter(|_| !value.quoted)
            .map_or_else(|| name.parse(), |prefix| prefix.join(name));
        let generation = inside.and_then(|inside| inside.parse().ok());
        let member = inside
            .filter(|_| generation.is_none())
            .map(MemberName::from_str)
            .transpose();
        Ok(Self {
            dsname: dsname.map_err(|error| invalid(error.rule))?,
            member: member.map_err(|error| invalid(&error.to_string()))?,
            generation,
        })
    }
}

impl<'a> Args<'a> {
    pub(super) fn new(progress: &'a Progress) -> Self {
        Self {
            given: Vec::new(),
            progress,
        }
    }

    /// Of an operand given twice the last counts, as in TSO.
    pub(super) fn set(&mut self, operand: &'static Operand, values: Vec<Value>) {
        self.given.retain(|(given, _)| given.word != operand.word);
        self.given.push((operand, values));
    }

    pub fn has(&self, operand: &Operand) -> bool {
        self.given
            .iter()
            .any(|(given, _)| given.word == operand.word)
    }

    /// An operand's values as typed; none if it is absent.
    pub fn values(&self, operand: &Operand) -> &[Value] {
        self.given
            .iter()
            .find(|(given, _)| given.word == operand.word)
            .map_or(&[], |(_, values)| values)
    }

    /// The value of an operand that takes one.
    pub fn value(&self, operand: &Operand) -> Result<Option<&Value>, Refusal> {
        match self.values(operand) {
            [_, extra, ..] => Err(Refusal::invalid(
                operand,
                format!("it takes one value, and `{}` is a second", extra.text),
            )),
            values => Ok(values.first()),
        }
    }

    pub fn get<T: FromStr<Err: Display>>(&self, operand: &Operand) -> Result<Option<T>, Refusal> {
        self.value(operand)?
            .map(|value| convert(operand, value))
            .transpose()
    }

    pub fn require<T: FromStr<Err: Display>>(&self, operand: &Operand) -> Result<T, Refusal> {
        self.get(operand)?.ok_or_else(|| Refusal::missing(operand))
    }

    pub fn list<T: FromStr<Err: Display>>(&self, operand: &Operand) -> Result<Vec<T>, Refusal> {
        self.values(operand)
            .iter()
            .map(|value| convert(operand, value))
            .collect()
    }

    /// The data set name that an operand must give, under TSO's rule for the prefix.
    pub fn tso_name(&self, operand: &Operand, session: &Session) -> Result<TypedName, Refusal> {
        TypedName::read(
            self.value(operand)?
                .ok_or_else(|| Refusal::missing(operand))?,
            session.user().prefix,
        )
    }

    /// The job that [`Operand::JOB`] names, or the user's own.
    pub fn job(&self, session: &Session) -> Result<Job, Refusal> {
        let name = self.get(&Operand::JOB)?.unwrap_or(session.logon.job());
        session.job(name).ok_or_else(|| {
            Refusal::failed(
                12,
                format!("JOB({name}) NOT FOUND; JOBS lists those that are running"),
            )
        })
    }
}

impl Operand {
    pub const JOB: Self = Self::keyword(
        "JOB",
        super::Kind::Job,
        "The job, TSO user or region; the logon's own by default.",
    );
}

fn convert<T: FromStr<Err: Display>>(operand: &Operand, value: &Value) -> Result<T, Refusal> {
    value
        .text
        .parse()
        .map_err(|error: T::Err| match error.to_string() {
            reason if reason.contains('`') => Refusal::invalid(operand, reason),
            reason => Refusal::invalid(operand, format!("`{}`: {reason}", value.text)),
        })
}
