//! What a row means: the type of its entry, its volume and its attributes.

use super::row::{Figures, Row, State};
use crate::import::dasd;
use crate::import::error::ReadError;
use crate::import::report::Report;
use crate::model::{
    Attributes, Cataloged, Cluster, Dataset, Device, Dsname, Dsorg, Entry, Gdg, Migration, NonVsam,
    Piece, Size, Tracks, Unit, Used,
};

/// The server does not say which kind of tape, so the catalog entry gets the usual one.
const ASSUMED_TAPE: Unit = Unit::T3590;

pub fn add(name: Dsname, row: &Row<'_>, report: &mut Report) -> Result<(), ReadError> {
    if let Some(catalog) = entry_without_space(row) {
        return report.add_entry(Entry::new(name, Some(catalog), None));
    }
    let mut non_vsam = NonVsam {
        is_type_unknown: matches!(row.state, State::Unreadable),
        ..NonVsam::default()
    };
    let mut dataset = Dataset {
        attributes: report.pool.share(attributes(&row.state)),
        ..Dataset::default()
    };
    if let Some(volser) = row.volser {
        let device = match row.state {
            State::Tape => row.device.or(Some(ASSUMED_TAPE.into())),
            _ => row.device,
        };
        report.add_volume(volser, device)?;
        let unit = device.map_or(Unit::D3390, Device::unit);
        non_vsam
            .volumes
            .push(dasd::volume_pointer(volser.into(), unit));
        dataset.pieces.push(Piece {
            volser,
            size: Size::Unknown,
        });
    }
    match &row.state {
        State::OnDisk(figures) => add_figures(&mut dataset, figures),
        State::Migrated => dataset.migrated = Some(Migration::Unknown),
        _ => {}
    }
    let catalog = if dataset.attributes.is_vsam() {
        dasd::component_by_name(&name)
    } else {
        Cataloged::NonVsam(non_vsam)
    };
    report.add_entry(Entry::new(name, Some(catalog), Some(dataset)))
}

fn entry_without_space(row: &Row<'_>) -> Option<Cataloged> {
    match row.state {
        State::Vsam if row.volser.is_none() => {
            Some(Cataloged::Cluster(Box::new(Cluster::unknown())))
        }
        State::Gdg => Some(Cataloged::Gdg(Gdg::default())),
        State::Path => Some(Cataloged::path(None)),
        _ => None,
    }
}

fn attributes(state: &State<'_>) -> Attributes {
    let mut attributes = Attributes::default();
    match state {
        State::Vsam => attributes.dsorg = Some(Dsorg::Vs),
        State::OnDisk(figures) => {
            if let Some((dsorg, dsntype)) = dasd::typed_organization(figures.dsorg) {
                attributes.dsorg = Some(dsorg);
                attributes.dsntype = Some(dsntype);
            } else {
                attributes.dsorg = figures.dsorg.replace("VSAM", "VS").parse().ok();
            }
            attributes.recfm = figures.recfm.parse().ok();
            // Without a record format, a length of zero was never set.
            let has_format = attributes.recfm.is_some();
            attributes.lrecl = figures.lrecl.filter(|&length| has_format || length > 0);
            attributes.blksize = figures.blksize.filter(|&length| has_format || length > 0);
            attributes.never_referenced = figures.referenced.is_none();
        }
        _ => {}
    }
    attributes
}

fn add_figures(dataset: &mut Dataset, figures: &Figures<'_>) {
    dataset.referenced = figures.referenced;
    dataset.used = figures
        .used_tracks
        .map(|tracks| Used::Tracks(Tracks(tracks)));
    if let Some(piece) = dataset.pieces.first_mut()
        && let Some(extents) = figures.extents
    {
        piece.size = match figures.tracks {
            Some(tracks) => Size::Unplaced {
                tracks: Tracks(tracks),
                extents: Some(extents),
            },
            None => Size::Extents(extents),
        };
    }
}
