//! A cluster that is made by allocation, with RECORG.

use super::dataset_request::DatasetRequest;
use crate::engine::storage::creation::NewDataset;
use crate::engine::storage::definition::{
    ClusterRequest, ComponentRequest, RecordSize, VsamSpace, VsamUnit,
};
use crate::engine::vsam::Key;
use crate::model::{Geometry, Tracks, Volser};

/// The DEFINE that an allocation stands for. `resolved` is its data set with all defaults.
pub fn cluster_request(
    asked: &DatasetRequest,
    resolved: &NewDataset,
    volumes: &[Volser],
) -> ClusterRequest {
    let attributes = &resolved.attributes;
    let in_tracks = |quantity: Option<u32>| {
        let tracks = quantity.and_then(|quantity| attributes.to_tracks(quantity, Geometry::D3390));
        tracks.map_or(0, |Tracks(tracks)| tracks)
    };
    let whole = ComponentRequest {
        space: Some(VsamSpace {
            unit: VsamUnit::Tracks,
            primary: in_tracks(attributes.space.primary),
            secondary: in_tracks(attributes.space.secondary),
        }),
        volumes: volumes.iter().copied().map(Some).collect(),
        key: attributes.key_length.map(|length| Key {
            length: length.into(),
            offset: asked.key_offset.unwrap_or(0),
        }),
        record_size: attributes.lrecl.map(|length| RecordSize {
            average: length,
            maximum: length,
        }),
        ..ComponentRequest::default()
    };
    ClusterRequest {
        kind: asked.vsam_kind,
        whole,
        classes: attributes.classes,
        eattr: attributes.eattr,
        expiry: asked.expiry,
        ..ClusterRequest::default()
    }
}
