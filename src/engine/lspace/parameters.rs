//! LSPACE's parameter list, and how the standard, list and execute forms of the macro fill it.

use std::collections::BTreeMap;
use std::fmt;

use thiserror::Error;

use crate::model::{DeviceNumber, Volser, keywords};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Parameters {
    pub ucb: Option<Ucb>,
    pub form: Option<Form>,
    pub data_type: Option<DataType>,
    pub format4: bool,
    pub smf: Option<Smf>,
}

/// The device whose free space is wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ucb {
    Holding(Volser),
    Numbered(DeviceNumber),
    Vio,
}

keywords! {
    /// The return areas.
    Form {
        Message = "MSG",
        Expanded = "EXPMSG",
        Extended = "XEXPMSG",
        Data = "DATA",
        ExpandedData = "EXPDATA",
    }
}

keywords! {
    /// The part of a data area that is wanted.
    DataType {
        All = "ALL",
        Fragmentation = "FRAGINDEX",
        Index = "INDEX",
        Volume = "VOLUME",
        Vtoc = "VTOC",
    }
}

keywords! {
    /// Whether to write an SMF record.
    Smf { None = "NONE", Test = "TEST", Yes = "YES" }
}

/// What one use of the macro names. A field that is `None` was not given.
#[derive(Debug, Clone, Default)]
pub struct MacroOperands {
    pub ucb: Option<Ucb>,
    /// The return area that is asked for.
    pub form: Option<Form>,
    /// The return areas that are turned off, by an address of 0.
    pub cleared_forms: Vec<Form>,
    pub data_type: Option<DataType>,
    pub format4: Option<bool>,
    pub smf: Option<Smf>,
}

#[derive(Debug, Clone, PartialEq, Eq, Error)]
pub enum ParameterError {
    #[error("it is allowed only with DATA or EXPDATA")]
    DataTypeWithoutData,
    #[error("the standard form needs a volume or a device")]
    NoDevice,
    #[error("there is no list {0}; LSPACE MF(L,{0}) makes it")]
    NoSuchList(ListName),
}

/// The assembler label of a parameter list.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct ListName(String);

/// What the list form has stored.
#[derive(Debug, Clone, Default)]
pub struct ParameterLists(BTreeMap<ListName, Parameters>);

impl Form {
    pub fn is_data(self) -> bool {
        matches!(self, Self::Data | Self::ExpandedData)
    }

    pub fn length(self) -> usize {
        match self {
            Self::Message => 30,
            Self::Expanded => 40,
            Self::Extended => 95,
            Self::Data => 36,
            Self::ExpandedData => 128,
        }
    }
}

impl Parameters {
    /// The standard form, which returns XEXPMSG unless it names an area or turns one off.
    pub fn standard(operands: MacroOperands) -> Result<Self, ParameterError> {
        let mut defaults = Self::default();
        if operands.cleared_forms.is_empty() {
            defaults.form = Some(Form::Extended);
        }
        let parameters = defaults.changed_by(operands)?;
        if parameters.ucb.is_none() {
            return Err(ParameterError::NoDevice);
        }
        Ok(parameters)
    }

    /// These parameters, with those that the operands name in their place.
    fn changed_by(self, operands: MacroOperands) -> Result<Self, ParameterError> {
        let mut form = operands.form.or(self.form);
        if form.is_some_and(|form| operands.cleared_forms.contains(&form)) {
            form = None;
        }
        if operands.data_type.is_some() && !form.is_some_and(Form::is_data) {
            return Err(ParameterError::DataTypeWithoutData);
        }
        Ok(Self {
            ucb: operands.ucb.or(self.ucb),
            form,
            data_type: operands.data_type.or(self.data_type),
            format4: operands.format4.unwrap_or(self.format4),
            smf: operands.smf.or(self.smf),
        })
    }
}

impl ParameterLists {
    /// The list form.
    pub fn store(&mut self, name: ListName, operands: MacroOperands) -> Result<(), ParameterError> {
        let parameters = Parameters::default().changed_by(operands)?;
        self.0.insert(name, parameters);
        Ok(())
    }

    /// The execute form. What it names stays in the list.
    pub fn update(
        &mut self,
        name: ListName,
        operands: MacroOperands,
    ) -> Result<Parameters, ParameterError> {
        let Some(stored) = self.0.get_mut(&name) else {
            return Err(ParameterError::NoSuchList(name));
        };
        *stored = stored.changed_by(operands)?;
        Ok(*stored)
    }
}

impl ListName {
    pub fn new(text: &str) -> Option<Self> {
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || "$#@_".contains(c);
        if text.is_empty() || !text.chars().all(is_allowed) {
            return None;
        }
        Some(Self(text.to_ascii_uppercase()))
    }
}

impl fmt::Display for ListName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
