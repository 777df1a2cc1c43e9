//! VTOC: ISPF's summary of one volume.

use super::values::{number, number_field, text_field};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::{Field, Links, Reply};
use crate::engine::inspect::{self, FreeSummary, SpaceAmount, VtocSummary};
use crate::session::Session;
use crate::wording::yes_or_no;

const VOLSER: Operand = Operand::positional("volser", Kind::Volser, "The volume.").required();

pub const VTOC: Spec = Spec::new(
    Group::Lists,
    "VTOC",
    "Show ISPF's VTOC summary of a volume.",
    vtoc,
)
.operands(&[VOLSER])
.example("VTOC PRD001");

fn vtoc(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let volser = args.require(&VOLSER)?;
    let summary = inspect::vtoc_summary(session.sysplex(), volser)?;
    let mut reply = Reply::new(0)
        .about(Links::volume(volser))
        .key("space", summary.volume.space.word())
        .fields("Volume Data", volume_data(&summary))
        .fields("VTOC Data", vtoc_data(&summary))
        .fields("Free Space", free_space(summary.free));
    if let Some(free) = summary.track_managed_free {
        reply = reply.fields("Track-managed Free Space", free_space(free));
    }
    Ok(reply.with_fields_key())
}

fn volume_data(summary: &VtocSummary) -> Vec<Field> {
    vec![
        text_field("Unit", summary.volume.device),
        number_field("Tracks", summary.usage.tracks.map(|tracks| tracks.0)),
        number_field("%Used", summary.usage.used_percent()),
        number_field("Trks/Cyl", summary.tracks_per_cylinder),
    ]
}

fn vtoc_data(summary: &VtocSummary) -> Vec<Field> {
    let usage = &summary.usage;
    vec![
        number_field("Tracks", summary.vtoc_tracks.map(|tracks| tracks.0)),
        number_field("%Used", usage.vtoc_used_percent()),
        number_field("Free DSCBs", usage.free_dscbs),
        text_field("Indexed", usage.indexed.map(yes_or_no)),
    ]
}

fn free_space(free: FreeSummary) -> Vec<Field> {
    vec![
        amount_field("Size", free.total),
        amount_field("Largest", free.largest),
        number_field("Extents", free.extents),
        number_field("Frag", free.fragmentation),
    ]
}

fn amount_field(name: &str, amount: SpaceAmount) -> Field {
    let tracks = number(amount.tracks.map(|tracks| tracks.0));
    let cylinders = number(amount.whole_cylinders);
    Field::new(name, format!("{tracks} trk, {cylinders} cyl"))
}
