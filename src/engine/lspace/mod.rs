//! LSPACE: the free space on a volume, and the parameter lists of the macro's list and execute forms.

mod areas;
mod format4;
mod type19;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use type19::volume_record;

use super::area::Area;
use super::smf::{Event, Record};
use crate::engine::availability;
use crate::engine::{Actor, SharedSystem};
use crate::model::{
    DeviceNumber, Sysplex, Volser, Volume, VolumeFault, VolumeSpace, VolumeStatus, keywords,
};

/// What the list form has stored, by the list's name.
pub type ParameterLists = BTreeMap<String, Parameters>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Parameters {
    pub ucb: Option<Ucb>,
    pub form: Option<Form>,
    pub data_type: Option<DataType>,
    pub format4: bool,
    pub smf: Option<Smf>,
}

/// The device that is asked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ucb {
    Holding(Volser),
    Numbered(DeviceNumber),
    Vio,
}

keywords! {
    /// The return areas.
    Form { Message = "MSG", Expanded = "EXPMSG", Extended = "XEXPMSG", Data = "DATA", ExpandedData = "EXPDATA" }
}

keywords! {
    /// The part of a data area that is wanted.
    DataType { All = "ALL", Fragmentation = "FRAGINDEX", Index = "INDEX", Volume = "VOLUME", Vtoc = "VTOC" }
}

keywords! {
    /// Whether to write an SMF record.
    Smf { None = "NONE", Test = "TEST", Yes = "YES" }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    IoError,
    Timeout,
    NonStandard,
    UnknownSpace,
    NoSuchDevice,
    NotDasd,
    NotReady,
    NotAuthorized,
}

#[derive(Debug, Clone)]
pub struct Answer {
    pub failure: Option<Failure>,
    pub volume: Option<Volume>,
    pub area: Option<Area>,
    pub format4: Option<Area>,
    pub smf: Option<Arc<Record>>,
}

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

impl Failure {
    pub fn return_code(self) -> i32 {
        match self {
            Self::IoError | Self::Timeout => 4,
            Self::NonStandard | Self::UnknownSpace => 8,
            Self::NoSuchDevice | Self::NotDasd | Self::NotReady => 12,
            Self::NotAuthorized => 16,
        }
    }

    /// What a message area receives. Return code 16 leaves it untouched.
    pub fn status(self) -> Option<&'static str> {
        Some(match self {
            Self::IoError => "LSPACE-PERMANENT I/O ERROR",
            Self::Timeout => "LSPACE-I/O TIMEOUT ERROR",
            Self::NonStandard | Self::UnknownSpace => "LSPACE-NON-STANDARD OS VOLUME",
            Self::NoSuchDevice => "LSPACE-INVALID PARAMETER",
            Self::NotDasd => "LSPACE-NOT A DIRECT ACCESS VOL",
            Self::NotReady => "LSPACE-UCB NOT READY",
            Self::NotAuthorized => return None,
        })
    }
}

pub fn lspace(shared: &mut SharedSystem, actor: Actor, parameters: &Parameters) -> Answer {
    let volume = find(&shared.sysplex, parameters.ucb).cloned();
    let smf = parameters.smf.unwrap_or(Smf::None);
    let checked = match (&volume, parameters.ucb) {
        _ if smf != Smf::None
            && !actor
                .user
                .is_some_and(|id| shared.sysplex.site.user(id).authorized) =>
        {
            Err(Failure::NotAuthorized)
        }
        (Some(volume), _) => check(&shared.sysplex, volume).map(|()| volume),
        (None, Some(Ucb::Vio)) => Err(Failure::NotDasd),
        (None, _) => Err(Failure::NoSuchDevice),
    };
    let readable = match checked {
        Ok(readable) => readable,
        Err(failure) => {
            let area = parameters.form.map(|form| areas::status(form, failure));
            return Answer {
                failure: Some(failure),
                volume,
                area,
                format4: None,
                smf: None,
            };
        }
    };
    let (usage, system) = (
        shared.sysplex.usage(readable),
        actor.system_in(&shared.sysplex),
    );
    let writes =
        smf == Smf::Yes || (smf == Smf::Test && system.smf_active && system.smf_volume_records);
    let wanted = parameters.data_type.unwrap_or(DataType::All);
    Answer {
        failure: None,
        area: parameters
            .form
            .map(|form| areas::filled(form, wanted, readable, &usage)),
        format4: parameters.format4.then(|| format4::dscb(readable, &usage)),
        smf: actor.user.filter(|_| writes).map(|user| {
            shared.write_smf(actor.system, user, Event::Volume(readable.clone(), usage))
        }),
        volume,
    }
}

/// The text that EXPMSG would receive.
pub fn expanded_message(sysplex: &Sysplex, volume: &Volume) -> String {
    match check(sysplex, volume) {
        Ok(()) => areas::filled(
            Form::Expanded,
            DataType::All,
            volume,
            &sysplex.usage(volume),
        ),
        Err(failure) => areas::status(Form::Expanded, failure),
    }
    .as_text()
}

fn find(sysplex: &Sysplex, ucb: Option<Ucb>) -> Option<&Volume> {
    match ucb? {
        Ucb::Holding(volser) => sysplex.volumes.get(&volser),
        Ucb::Numbered(number) => sysplex
            .volumes
            .iter()
            .find(|volume| volume.device_number == Some(number)),
        Ucb::Vio => None,
    }
}

fn check(sysplex: &Sysplex, volume: &Volume) -> Result<(), Failure> {
    Err(match availability::volume_fault(sysplex, volume.volser) {
        _ if volume.is_tape() => Failure::NotDasd,
        _ if volume.status != VolumeStatus::Online => Failure::NotReady,
        Some(VolumeFault::IoError) => Failure::IoError,
        Some(VolumeFault::Timeout) => Failure::Timeout,
        Some(VolumeFault::NonStandard) => Failure::NonStandard,
        None if volume.space == VolumeSpace::Unknown => Failure::UnknownSpace,
        None => return Ok(()),
    })
}
