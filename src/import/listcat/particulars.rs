//! The fields of an entry that are only kept, to be shown again.

use super::labels::{DetailLabel, HistoryLabel, SettingLabel};
use super::values::{ValueError, date, is_yes, parse, without_parentheses};
use crate::model::{ClusterSettings, ComponentDetails, History, Keyword, VsamOption};

pub fn set_history(
    history: &mut History,
    label: HistoryLabel,
    value: &str,
) -> Result<(), ValueError> {
    match label {
        HistoryLabel::Owner => history.owner = Some(value.to_owned()),
        HistoryLabel::Account => history.account = Some(value.to_owned()),
        HistoryLabel::LastBackup => set_last_backup(history, value)?,
        // Nearly every entry says NO, and most have nothing else to keep.
        HistoryLabel::Racf => history.racf_indicated = is_yes(value).then_some(true),
    }
    Ok(())
}

/// Reads a year, a day and a time, such as `2024.060.0615`. Zeros or crosses stand for no backup.
fn set_last_backup(history: &mut History, value: &str) -> Result<(), ValueError> {
    if value.starts_with('X') {
        return Ok(());
    }
    let (day, time) = value.rsplit_once('.').ok_or(ValueError)?;
    history.last_backup = date(day)?;
    if history.last_backup.is_some() {
        let (hours, minutes) = time.split_at_checked(2).ok_or(ValueError)?;
        history.last_backup_time = Some(parse(&format!("{hours}:{minutes}"))?);
    }
    Ok(())
}

pub fn set_setting(
    settings: &mut ClusterSettings,
    label: SettingLabel,
    value: &str,
) -> Result<(), ValueError> {
    match label {
        SettingLabel::CaReclaim => settings.ca_reclaim = Some(is_yes(value)),
        SettingLabel::Frlog => settings.frlog = Some(parse(without_parentheses(value))?),
        SettingLabel::RlsInUse => settings.rls_in_use = Some(is_yes(value)),
    }
    Ok(())
}

pub fn set_detail(
    details: &mut ComponentDetails,
    label: DetailLabel,
    value: &str,
) -> Result<(), ValueError> {
    // IDCAMS marks the statistics of a data set that was not closed properly, since they are wrong.
    if value.contains('*') || value == "INVALID" {
        return Ok(());
    }
    match label {
        DetailLabel::BufferSpace => details.buffer_space = Some(parse(value)?),
        DetailLabel::CisPerCa => details.cis_per_ca = Some(parse(value)?),
        DetailLabel::CiFreePercent => details.ci_free_percent = Some(parse(value)?),
        DetailLabel::CaFreePercent => details.ca_free_percent = Some(parse(value)?),
        DetailLabel::CiSplits => details.ci_splits = Some(parse(value)?),
        DetailLabel::CaSplits => details.ca_splits = Some(parse(value)?),
        DetailLabel::Inserted => details.inserted = Some(parse(value)?),
        DetailLabel::Updated => details.updated = Some(parse(value)?),
        DetailLabel::Deleted => details.deleted = Some(parse(value)?),
        DetailLabel::Retrieved => details.retrieved = Some(parse(value)?),
        DetailLabel::Excps => details.excps = Some(parse(value)?),
        DetailLabel::FreeBytes => details.free_bytes = Some(parse(value)?),
        DetailLabel::PhysicalRecord => details.physical_record = Some(parse(value)?),
        DetailLabel::PhysicalRecordsPerTrack => {
            details.physical_records_per_track = Some(parse(value)?)
        }
        DetailLabel::TracksPerCa => details.tracks_per_ca = Some(parse(value)?),
        DetailLabel::Levels => details.levels = Some(parse(value)?),
        DetailLabel::EntriesPerSection => details.entries_per_section = Some(parse(value)?),
        DetailLabel::SequenceSetRba => details.sequence_set_rba = Some(parse(value)?),
        DetailLabel::HighLevelRba => details.high_level_rba = Some(parse(value)?),
    }
    Ok(())
}

/// Keeps a component's word if it is an option, or the timestamp, which has no label on its line.
pub fn note_component_word(details: &mut ComponentDetails, word: &str) {
    if let Some(quoted) = word.strip_prefix("X'") {
        let clock = u64::from_str_radix(quoted.trim_end_matches('\''), 16).ok();
        details.timestamp = clock.filter(|&clock| clock > 0);
    } else if let Some(position) = VsamOption::WORDS.iter().position(|&known| known == word) {
        let options = details.options.get_or_insert_default();
        if !options.contains(&VsamOption::ALL[position]) {
            options.push(VsamOption::ALL[position]);
        }
    }
}
