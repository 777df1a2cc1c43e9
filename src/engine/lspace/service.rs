//! The call itself: finding the volume, reading it, and filling the areas that were asked for.

use std::sync::Arc;

use super::error::LspaceError;
use super::parameters::{DataType, Form, Parameters, Smf, Ucb};
use super::{data_area, format4, message_area};
use crate::engine::actor::Actor;
use crate::engine::area::Area;
use crate::engine::availability;
use crate::engine::knowledge::{self, Subject};
use crate::engine::shared::SharedSystem;
use crate::engine::smf::{Event, Record};
use crate::model::{Sysplex, Usage, Volume, VolumeFault, VolumeSpace, VolumeStatus};

/// What LSPACE returns. A call that fails has an area too, with a status text or with zeros.
#[derive(Debug, Clone, Default)]
pub struct Answer {
    pub error: Option<LspaceError>,
    pub volume: Option<Volume>,
    pub area: Option<Area>,
    pub format4: Option<Area>,
    pub smf: Option<Arc<Record>>,
}

pub fn lspace(shared: &mut SharedSystem, actor: Actor, parameters: &Parameters) -> Answer {
    match read_volume(shared, actor, parameters) {
        Ok(answer) => answer,
        Err(error) => Answer {
            error: Some(error),
            volume: find_volume(&shared.sysplex, parameters.ucb).ok().cloned(),
            area: parameters
                .form
                .map(|form| message_area::status(form, error)),
            ..Answer::default()
        },
    }
}

/// The text that EXPMSG would receive.
pub fn expanded_message(sysplex: &Sysplex, volume: &Volume) -> String {
    let area = match check_readable(sysplex, volume) {
        Ok(()) => message_area::expanded(&sysplex.usage(volume)),
        Err(error) => message_area::status(Form::Expanded, error),
    };
    area.as_text()
}

fn read_volume(
    shared: &mut SharedSystem,
    actor: Actor,
    parameters: &Parameters,
) -> Result<Answer, LspaceError> {
    let sysplex = &shared.sysplex;
    let smf = parameters.smf.unwrap_or(Smf::None);
    if smf != Smf::None && !is_authorized(sysplex, actor) {
        return Err(LspaceError::NotAuthorized);
    }
    let volume = find_volume(sysplex, parameters.ucb)?.clone();
    check_readable(sysplex, &volume)?;
    let usage = sysplex.usage(&volume);

    let mut answer = Answer::default();
    if let Some(form) = parameters.form {
        let wanted = parameters.data_type.unwrap_or(DataType::All);
        answer.area = Some(return_area(form, wanted, &volume, &usage));
    }
    if parameters.format4 {
        answer.format4 = Some(format4::dscb(&volume, &usage));
    }
    if writes_record(sysplex, actor, smf)
        && let Some(user) = actor.user
    {
        let event = Event::Volume(volume.clone(), usage);
        answer.smf = Some(shared.write_smf(actor.system, user, event));
    }
    answer.volume = Some(volume);
    Ok(answer)
}

fn return_area(form: Form, wanted: DataType, volume: &Volume, usage: &Usage) -> Area {
    match form {
        Form::Message => message_area::short(usage),
        Form::Expanded => message_area::expanded(usage),
        Form::Extended => message_area::extended(usage),
        Form::Data => data_area::data(wanted, volume, usage),
        Form::ExpandedData => data_area::expanded_data(wanted, volume, usage),
    }
}

fn is_authorized(sysplex: &Sysplex, actor: Actor) -> bool {
    actor
        .user
        .is_some_and(|id| sysplex.site.user(id).authorized)
}

fn writes_record(sysplex: &Sysplex, actor: Actor, smf: Smf) -> bool {
    let system = actor.system_in(sysplex);
    match smf {
        Smf::None => false,
        Smf::Test => system.smf_active && system.smf_volume_records,
        Smf::Yes => true,
    }
}

fn find_volume(sysplex: &Sysplex, ucb: Option<Ucb>) -> Result<&Volume, LspaceError> {
    let volume = match ucb {
        Some(Ucb::Holding(volser)) if knowledge::is_unknown(sysplex, Subject::Volume(volser)) => {
            return Err(LspaceError::UnknownVolume(volser));
        }
        Some(Ucb::Holding(volser)) => sysplex.volumes.get(&volser),
        Some(Ucb::Numbered(number)) => {
            let mut volumes = sysplex.volumes.iter();
            volumes.find(|volume| volume.device_number == Some(number))
        }
        Some(Ucb::Vio) => return Err(LspaceError::NotDasd),
        None => None,
    };
    volume.ok_or(LspaceError::NoSuchDevice)
}

fn check_readable(sysplex: &Sysplex, volume: &Volume) -> Result<(), LspaceError> {
    if volume.is_tape() {
        return Err(LspaceError::NotDasd);
    }
    if volume.status != VolumeStatus::Online {
        return Err(LspaceError::NotReady);
    }
    match availability::volume_fault(sysplex, volume.volser) {
        Some(VolumeFault::IoError) => Err(LspaceError::IoError),
        Some(VolumeFault::Timeout) => Err(LspaceError::Timeout),
        Some(VolumeFault::NonStandard) => Err(LspaceError::NonStandard),
        None if volume.space == VolumeSpace::Unknown => Err(LspaceError::UnknownSpace),
        None => Ok(()),
    }
}
