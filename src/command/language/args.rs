//! What a command was given, and its conversion to the model's types.

use std::convert::Infallible;
use std::fmt::Display;
use std::num::{IntErrorKind, ParseIntError};
use std::str::FromStr;

use super::error::{CommandError, FAILED_RC};
use super::given::{self, Given};
use super::names::{read_dataset_ref, without_password};
use super::operand::Operand;
use super::reader::OperandReader;
use crate::command::reply::Reply;
use crate::engine::{Actor, DatasetRef};
use crate::model::{DateError, Job, KeywordError, LevelError, NameError};
use crate::operands::{Rules, Scanner, Value};
use crate::progress::Progress;
use crate::session::Session;

type RunLine = fn(&mut Session, &str, &Progress) -> Reply;

pub struct Args<'a> {
    given: &'a [Given],
    /// For a command that may take long.
    pub progress: &'a Progress,
    run_line: RunLine,
}

/// The error of a type that an operand's value is parsed into.
pub trait ValueError: Display {
    /// The reason, with the text that was refused in it.
    fn reason(&self, _text: &str) -> String {
        self.to_string()
    }
}

impl ValueError for Infallible {}
impl ValueError for String {}
impl ValueError for NameError {}
impl ValueError for KeywordError {}
impl ValueError for LevelError {}
impl ValueError for DateError {}

impl ValueError for ParseIntError {
    fn reason(&self, text: &str) -> String {
        match self.kind() {
            IntErrorKind::PosOverflow => format!("`{text}` is too large; use a smaller number"),
            _ => format!("`{text}` is not a whole number; write digits only"),
        }
    }
}

impl<'a> Args<'a> {
    pub fn new(given: &'a [Given], progress: &'a Progress, run_line: RunLine) -> Self {
        Self {
            given,
            progress,
            run_line,
        }
    }

    /// Runs another command, which is not allowed to write files. The dispatcher is passed in as a
    /// function, since it depends on the table of commands and so on the caller.
    pub fn run_line(&self, session: &mut Session, line: &str) -> Reply {
        (self.run_line)(session, line, self.progress)
    }

    fn find(&self, operand: &Operand) -> Option<&'a Given> {
        given::find(self.given, operand)
    }

    /// Reads the operands that one operand has in its parentheses.
    pub fn read_within(
        &self,
        outer: &Operand,
        declared: &'static [Operand],
        ignored: &'static [&'static str],
    ) -> Result<Vec<Given>, CommandError> {
        let mut inner = Vec::new();
        for value in self.values(outer) {
            let reader = OperandReader {
                scanner: Scanner::new(&value.text, Rules::IDCAMS),
                declared,
                ignored,
                lacking: &[],
                given: &mut inner,
            };
            reader.read()?;
        }
        given::check(declared, &inner)?;
        Ok(inner)
    }

    /// The same call, with other operands.
    pub fn with<'b>(&'b self, given: &'b [Given]) -> Args<'b> {
        Args { given, ..*self }
    }

    pub fn has(&self, operand: &Operand) -> bool {
        self.find(operand).is_some()
    }

    /// The first of some operands that was given.
    pub fn first_given<'o>(&self, operands: &'o [Operand]) -> Option<&'o Operand> {
        operands.iter().find(|operand| self.has(operand))
    }

    /// The value that goes with whichever of some flags was given.
    pub fn chosen<T: Copy>(&self, flags: &[(Operand, T)]) -> Option<T> {
        let (_, value) = flags.iter().find(|(flag, _)| self.has(flag))?;
        Some(*value)
    }

    /// An operand's values; none if it is absent.
    pub fn values(&self, operand: &Operand) -> &'a [Value] {
        match self.find(operand) {
            Some(given) => &given.values,
            None => &[],
        }
    }

    /// The value of an operand that takes a single one; `None` if it is absent.
    pub fn value(&self, operand: &Operand) -> Result<Option<&'a Value>, CommandError> {
        let values = self.values(operand);
        if let Some(second) = values.get(1) {
            let reason = format!("it takes one value, and `{}` is a second", second.text);
            return Err(CommandError::invalid(operand, reason));
        }
        Ok(values.first())
    }

    pub fn get<T>(&self, operand: &Operand) -> Result<Option<T>, CommandError>
    where
        T: FromStr<Err: ValueError>,
    {
        match self.value(operand)? {
            Some(value) => convert(operand, value).map(Some),
            None => Ok(None),
        }
    }

    pub fn require<T>(&self, operand: &Operand) -> Result<T, CommandError>
    where
        T: FromStr<Err: ValueError>,
    {
        let value = self.get(operand)?;
        value.ok_or_else(|| CommandError::missing(operand))
    }

    pub fn list<T>(&self, operand: &Operand) -> Result<Vec<T>, CommandError>
    where
        T: FromStr<Err: ValueError>,
    {
        let values = self.values(operand).iter();
        values.map(|value| convert(operand, value)).collect()
    }

    /// The values of an operand that takes one or two.
    pub fn pair<T>(&self, operand: &Operand) -> Result<Option<(T, Option<T>)>, CommandError>
    where
        T: FromStr<Err: ValueError> + Copy,
    {
        match self.list(operand)?[..] {
            [] => Ok(None),
            [first] => Ok(Some((first, None))),
            [first, second] => Ok(Some((first, Some(second)))),
            _ => Err(CommandError::invalid(operand, "it takes one or two values")),
        }
    }

    /// Which of a flag and its opposite was given.
    pub fn switch(&self, on: &Operand, off: &Operand) -> Option<bool> {
        self.chosen(&[(*on, true), (*off, false)])
    }

    /// The data set name that an operand must give, under TSO's rule for the prefix.
    pub fn tso_name(
        &self,
        operand: &Operand,
        session: &Session,
    ) -> Result<DatasetRef, CommandError> {
        match self.value(operand)? {
            Some(value) => read_dataset_ref(value, session.user().prefix),
            None => Err(CommandError::missing(operand)),
        }
    }

    /// The same, for an operand that may be left out.
    pub fn optional_tso_name(
        &self,
        operand: &Operand,
        session: &Session,
    ) -> Result<Option<DatasetRef>, CommandError> {
        if !self.has(operand) {
            return Ok(None);
        }
        self.tso_name(operand, session).map(Some)
    }

    /// All the data set names that an operand lists, under the same rule.
    pub fn tso_names(
        &self,
        operand: &Operand,
        session: &Session,
    ) -> Result<Vec<DatasetRef>, CommandError> {
        let prefix = session.user().prefix;
        let values = self.values(operand).iter();
        values
            .map(|value| read_dataset_ref(&without_password(value), prefix))
            .collect()
    }

    /// Who acts: the job that [`Operand::JOB`] names, or else the logon.
    pub fn actor(&self, session: &Session) -> Result<Actor, CommandError> {
        let logon = session.logon.actor();
        let Some(name) = self.get(&Operand::JOB)? else {
            return Ok(logon);
        };
        let Some(actor) = logon.on_behalf_of(session.sysplex(), name) else {
            let message = format!("JOB({name}) NOT FOUND; JOBS lists those that are running");
            return Err(CommandError::failed(FAILED_RC, message));
        };
        Ok(actor)
    }

    /// The job of that actor.
    pub fn job(&self, session: &Session) -> Result<Job, CommandError> {
        Ok(self.actor(session)?.job_in(session.sysplex()))
    }
}

fn convert<T>(operand: &Operand, value: &Value) -> Result<T, CommandError>
where
    T: FromStr<Err: ValueError>,
{
    let parsed = value.text.parse::<T>();
    parsed.map_err(|error| CommandError::invalid(operand, error.reason(&value.text)))
}
