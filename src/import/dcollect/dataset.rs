//! The D, A and M records: data sets on disk, VSAM associations, and migrated data sets.

use smallvec::smallvec;

use super::{sms_name, to_tracks};
use crate::import::binary::Fields;
use crate::import::dasd;
use crate::model::{
    AttributePool, Attributes, Classes, Cluster, Contents, Creator, Dataset, Dsname, Dsntype,
    Dsorg, Geometry, Migration, Piece, RecordShape, Size, Space, SpaceUnit, Used, Volser, VsamKind,
    percent,
};

/// The data, storage and management class, which follow one another.
fn classes(fields: Fields<'_>, offset: usize) -> Classes {
    Classes {
        data: sms_name(fields, offset),
        storage: sms_name(fields, offset + 32),
        management: sms_name(fields, offset + 64),
    }
}

/// A D record: the part of a data set that is on one volume.
pub fn resident(
    fields: Fields<'_>,
    volser: Volser,
    geometry: Geometry,
    pool: &mut AttributePool,
) -> Dataset {
    // Allocated, used and secondary space each have a field, a wide field, and a flag for the validity of either.
    let space = |position: usize| {
        let wide = fields
            .doubleword(352 + 8 * position)
            .filter(|_| fields.flag(320, 0x80 >> position));
        let narrow = || {
            fields
                .fullword(88 + 4 * position)
                .filter(|_| fields.flag(70, 0x08 >> position))
                .map(u64::from)
        };
        wide.or_else(narrow)
            .filter(|_| !fields.flag(68, 0x20))
            .map(|kilobytes| to_tracks(kilobytes, geometry))
    };
    let length = |offset| fields.halfword(offset).map(u32::from);
    let dcb = dasd::dcb(fields.halfword(74), fields.byte(76), length(84), length(86));
    let dsntype = match dcb.dsorg {
        _ if fields.flag(71, 0x80) => Some(Dsntype::Hfs),
        _ if fields.flag(69, 0x10) => Some(Dsntype::Library),
        _ if fields.flag(71, 0x40) => Some(Dsntype::Extended),
        Some(Dsorg::Ps) if fields.flag(71, 0x08) => Some(Dsntype::Large),
        _ => None,
    };
    let secondary = space(2).map(|tracks| tracks.0);
    let attributes = pool.share(Attributes {
        dsntype,
        space: Space {
            unit: secondary.and(Some(SpaceUnit::Tracks)),
            primary: None,
            secondary,
        },
        classes: classes(fields, 132),
        changed: Some(fields.flag(69, 0x02)),
        creator: Creator {
            job: fields.name::<_, 8>(328),
            step: fields.name::<_, 8>(336),
            time: None,
        },
        key_label: fields
            .name::<String, 64>(388)
            .filter(|label| label.is_ascii() && fields.halfword(386) != Some(0xFFFF))
            .map(Into::into),
        ..dcb
    });
    let size = space(0).map_or(Size::Unknown, |tracks| Size::Unplaced {
        tracks,
        extents: fields.byte(77).map(u16::from),
    });
    Dataset {
        used: space(1).filter(|_| !attributes.is_vsam()).map(Used::Tracks),
        attributes,
        pieces: smallvec![Piece { volser, size }],
        migrated: None,
        created: fields.packed_date(104),
        expires: fields.packed_date(108),
        referenced: fields.packed_date(112),
        contents: Contents::Unknown,
    }
}

/// What an A record tells.
pub struct Association {
    pub is_index: bool,
    pub cluster: Cluster,
    /// How full the component is.
    pub used: Option<Used>,
}

pub fn association(fields: Fields<'_>, component: Dsname) -> Association {
    let kinds = [
        (113, 0x02, VsamKind::Zfs),
        (113, 0x20, VsamKind::Vrrds),
        (112, 0x84, VsamKind::Ksds),
        (112, 0x40, VsamKind::Esds),
        (112, 0x20, VsamKind::Rrds),
        (112, 0x10, VsamKind::Lds),
    ];
    let kind = kinds
        .into_iter()
        .find(|&(offset, mask, _)| fields.flag(offset, mask))
        .map(|(.., kind)| kind);
    let (is_index, has_statistics) = (fields.flag(112, 0x01), !fields.flag(113, 0x10));
    let own = Cluster {
        alternate_index: fields.flag(112, 0x04),
        ..Cluster::default()
    };
    let cluster = if is_index {
        Cluster {
            index: Some(component),
            ..own
        }
    } else {
        let key_length = fields.halfword(162).filter(|&length| length > 0);
        let ci_size = fields.fullword(180).filter(|&size| size > 0);
        let shape = RecordShape {
            key_length,
            key_offset: key_length.and(fields.halfword(160)),
            ci_size,
            ..RecordShape::default()
        };
        let records = fields
            .fullword(124)
            .filter(|_| has_statistics)
            .map(u64::from);
        Cluster {
            kind,
            data: Some(component),
            shape,
            records,
            ..own
        }
    };
    let wide = fields
        .doubleword(164)
        .zip(fields.doubleword(172))
        .filter(|&(_, allocated)| allocated > 0);
    let high = wide.or_else(|| Some((fields.fullword(116)?.into(), fields.fullword(120)?.into())));
    let share = high
        .filter(|_| has_statistics)
        .and_then(|(used, allocated)| Some(percent(used, allocated)?.max(u32::from(used > 0))));
    Association {
        is_index,
        cluster,
        used: share.map(|share| Used::Percent(share as u8)),
    }
}

/// What an M record stands for.
pub enum Migrated {
    Dataset(Dataset),
    Cluster(Box<Cluster>),
}

/// `home` is the volume that it was migrated from.
pub fn migrated(
    fields: Fields<'_>,
    home: Option<Volser>,
    geometry: Geometry,
    pool: &mut AttributePool,
) -> Migrated {
    let migrated = Some(match fields.byte(68).map(|flags| flags & 0xC0) {
        Some(0x40) => Migration::Level1,
        Some(0x80) => Migration::Level2,
        _ => Migration::Unknown,
    });
    let (classes, created, expires) = (
        classes(fields, 84),
        fields.packed_date(200),
        fields.packed_date(204),
    );
    let dcb = dasd::dcb(
        fields.halfword(70),
        fields.byte(180),
        fields.halfword(182).map(u32::from),
        fields.fullword(234),
    );
    if dcb.is_vsam() {
        let kinds = [
            (0x80, VsamKind::Esds),
            (0x40, VsamKind::Ksds),
            (0x20, VsamKind::Lds),
            (0x10, VsamKind::Rrds),
        ];
        let kind = kinds
            .into_iter()
            .find(|&(mask, _)| fields.flag(181, mask))
            .map(|(_, kind)| kind);
        let kind = if fields.flag(238, 0x20) {
            Some(VsamKind::Zfs)
        } else {
            kind
        };
        return Migrated::Cluster(Box::new(Cluster {
            kind,
            classes,
            migrated,
            created,
            expires,
            ..Cluster::default()
        }));
    }
    let space = |offset, in_megabytes| {
        let amount = u64::from(fields.fullword(offset)?);
        Some(to_tracks(
            amount
                << if fields.flag(239, in_megabytes) {
                    10
                } else {
                    0
                },
            geometry,
        ))
    };
    // Data sets that were migrated long ago have no figures.
    let allocated = space(188, 0x80).filter(|tracks| tracks.0 > 0);
    let size = allocated.map_or(Size::Unknown, |tracks| Size::Unplaced {
        tracks,
        extents: None,
    });
    let dsntype = [(0x10, Dsntype::Library), (0x02, Dsntype::Large)]
        .into_iter()
        .find(|&(mask, _)| fields.flag(184, mask));
    Migrated::Dataset(Dataset {
        attributes: pool.share(Attributes {
            dsntype: dsntype.map(|(_, dsntype)| dsntype),
            classes,
            ..dcb
        }),
        pieces: home
            .map(|volser| Piece { volser, size })
            .into_iter()
            .collect(),
        used: allocated.and(home).and(space(192, 0x40)).map(Used::Tracks),
        migrated,
        created,
        referenced: fields.packed_date(216),
        expires,
        contents: Contents::Unknown,
    })
}
