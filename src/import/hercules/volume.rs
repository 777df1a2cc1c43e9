//! Reading an image into a report: its one volume, with its size and layout, and its data sets.

use super::image::Image;
use super::mapper::Mapper;
use super::track_map::TrackMap;
use super::vtoc::{Label, Vtoc};
use crate::ebcdic::CodePage;
use crate::import::dasd;
use crate::import::error::ReadError;
use crate::import::input::Input;
use crate::import::limits::{Limit, LimitUsage};
use crate::import::report::{Report, counted};
use crate::import::warnings::Warnings;
use crate::model::{Layout, MOST_CYLINDERS, Volser, Volume, VolumeSpace};

const CHECK_THE_IMAGE: &str = "check the image with cckdcdsk, or transfer it again";

pub fn read(input: &mut Input<'_>, page: CodePage, report: &mut Report) -> Result<(), ReadError> {
    let mut image = Image::open(input)?;
    if image.header.is_cut_off {
        let symptom = "it is shorter than its header says";
        report.warnings.cut_off(symptom);
    }
    let Some(label) = Label::read(&mut image)? else {
        return Err(missing_label(&image));
    };

    let volser = label.volser;
    let device = image.geometry().unit.into();
    let mut volume = Volume::named(volser, Some(device));
    if let Some(vtoc) = Vtoc::read(&mut image, &label)? {
        let earlier_usage = report.usage;
        warn_of_missing_cylinders(&image, &vtoc, &mut report.warnings);
        map_volume(&mut volume, &vtoc, &mut image, page, report)?;
        warn_of_dropped_records(earlier_usage, report);
        let datasets = counted(report.entries.len(), "data set", "data sets");
        report.remarks.push(format!("{datasets} on {volser}"));
    } else if image.header.is_cut_off || label.points_to_damage(&mut image)? {
        warn_of_unreadable_vtoc(volser, &mut report.warnings);
    } else {
        warn_of_absent_vtoc(volser, &mut report.warnings);
        report.remarks.push(format!("{volser} has no VTOC"));
    }
    report.volumes.insert(volser, volume);
    Ok(())
}

/// Adds the data sets to the report, and gives the volume its size and, if it can, its layout.
fn map_volume(
    volume: &mut Volume,
    vtoc: &Vtoc,
    image: &mut Image<'_, '_>,
    page: CodePage,
    report: &mut Report,
) -> Result<(), ReadError> {
    let volser = volume.volser;
    let geometry = image.geometry();
    let stated_cylinders = vtoc.cylinders.min(MOST_CYLINDERS);
    let stored_cylinders = image.header.cylinders.min(MOST_CYLINDERS);
    let usable_cylinders = stated_cylinders.max(stored_cylinders);

    let mut tracks = TrackMap::new(usable_cylinders * geometry.tracks_per_cylinder);
    let is_vtoc_on_volume = tracks.claim(vtoc.extent);
    let mapper = Mapper::new(image, report, page, volser, &mut tracks);
    let index = mapper.add_datasets(vtoc)?;

    // Some utilities let data sets run into the alternate cylinders.
    let end_of_data = tracks.high_water_mark();
    let occupied_cylinders = end_of_data.div_ceil(geometry.tracks_per_cylinder);
    let cylinders = stated_cylinders.max(occupied_cylinders);
    volume.cylinders = Some(cylinders);
    volume.device = Some(dasd::model(geometry.unit, cylinders));

    if is_vtoc_on_volume && vtoc.damaged_tracks.is_empty() {
        volume.space = VolumeSpace::Mapped(Layout {
            vtoc: vtoc.extent,
            index,
        });
    } else {
        warn_of_damaged_vtoc(volser, vtoc, &mut report.warnings);
    }
    Ok(())
}

fn missing_label(image: &Image<'_, '_>) -> ReadError {
    let problem = if image.header.is_cut_off {
        "is cut off before its volume label"
    } else {
        "has no volume label"
    };
    ReadError::unusable(problem, "name an image that z/OS or MVS has used")
}

/// A plain image does not state its size, so only its VTOC shows that whole cylinders are missing.
fn warn_of_missing_cylinders(image: &Image<'_, '_>, vtoc: &Vtoc, warnings: &mut Warnings) {
    let is_plain = image.header.tables.is_none();
    let stored = image.header.cylinders;
    let stated = vtoc.cylinders;
    if is_plain && stored < stated {
        let symptom = format!("it holds {stored} of the volume's {stated} cylinders");
        warnings.cut_off(symptom);
    }
}

fn warn_of_absent_vtoc(volser: Volser, warnings: &mut Warnings) {
    warnings.warn_of_file(
        format!("volume {volser} has no VTOC, so its data sets and its space are not known"),
        "a volume gets one from ICKDSF INIT, or from dasdload",
    );
}

fn warn_of_unreadable_vtoc(volser: Volser, warnings: &mut Warnings) {
    let message = format!(
        "the VTOC of {volser} cannot be read, so its data sets and its space are not known"
    );
    warnings.warn_of_file(message, CHECK_THE_IMAGE);
}

fn warn_of_damaged_vtoc(volser: Volser, vtoc: &Vtoc, warnings: &mut Warnings) {
    for track in &vtoc.damaged_tracks {
        warnings.skip(
            format_args!("track {track}"),
            "it is damaged or missing, and with it some of the VTOC",
        );
    }
    let message = format!("the VTOC of {volser} is damaged, so its space is not known");
    warnings.warn_of_file(message, CHECK_THE_IMAGE);
}

fn warn_of_dropped_records(earlier_usage: LimitUsage, report: &mut Report) {
    if report.usage.room_for_records() > 0 {
        return;
    }
    let had_room = earlier_usage.room_for_records() > 0;
    let share = if had_room { "some" } else { "all" };
    let limit = Limit::Records.describe();
    report.warnings.warn_of_file(
        format!("{share} of its records are not kept: they are past the limit of {limit}"),
        "its data sets and members are listed all the same; \
         load fewer images at a time to browse them",
    );
}
