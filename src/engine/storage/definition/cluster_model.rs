//! What a new cluster takes from its MODEL.

use super::error::{DefinitionError, about};
use super::request::{
    ClusterRequest, ComponentRequest, FreeSpacePercents, RecordSize, VsamSpace, VsamUnit,
};
use crate::engine::lookup;
use crate::engine::vsam::Key;
use crate::model::{Catalog, Cluster, Dataset, Dsname, Entry, RecordShape, SpaceUnit, Sysplex};

/// Fills in what a request leaves to its model, and returns the defaults for the data component.
pub fn take_from_model(
    sysplex: &Sysplex,
    name: Dsname,
    request: &mut ClusterRequest,
) -> Result<ComponentRequest, DefinitionError> {
    let entry = lookup::locate(sysplex, &name).map_err(about(name))?;
    let is_alternate = request.base.is_some();
    let model = match entry.cluster() {
        Some(model) if model.alternate_index == is_alternate => model,
        _ => return Err(DefinitionError::WrongModel),
    };
    request.kind = request.kind.or(model.kind);
    request.classes = request.classes.or(model.classes);
    request.log = request.log.or(model.log);
    request.log_stream = request.log_stream.or(model.log_stream);
    request.bwo = request.bwo.or(Some(model.bwo));

    let mut defaults = data_request_of(&sysplex.catalog, model);
    if request.kind != model.kind {
        defaults.key = None;
    }
    Ok(defaults)
}

/// The request that would make a data component like a cluster's.
fn data_request_of(catalog: &Catalog, model: &Cluster) -> ComponentRequest {
    let data = model.data.and_then(|data| catalog.get(&data));
    let dataset = data.and_then(|data| data.dataset(None, None));
    let known_details = data.and_then(Entry::component_details);
    let details = known_details.cloned().unwrap_or_default();
    let volumes = dataset.map(Dataset::volumes).unwrap_or_default();
    ComponentRequest {
        space: dataset.and_then(space_of),
        volumes: volumes.into_iter().map(Some).collect(),
        ci_size: model.shape.ci_size,
        key: Key::of(model),
        record_size: record_size_of(model.shape),
        free_space: Some(FreeSpacePercents {
            ci: details.ci_free_percent.unwrap_or(0),
            ca: details.ca_free_percent.unwrap_or(0),
        }),
        share_options: model.share_options,
        buffer_space: details.buffer_space,
        options: details.options.unwrap_or_default(),
    }
}

fn record_size_of(shape: RecordShape) -> Option<RecordSize> {
    let maximum = shape.maximum_record?;
    if maximum == 0 {
        return None;
    }
    let average = shape.average_record.unwrap_or(maximum);
    Some(RecordSize { average, maximum })
}

fn space_of(dataset: &Dataset) -> Option<VsamSpace> {
    let space = dataset.attributes.space;
    let unit = match space.unit? {
        SpaceUnit::Cylinders => VsamUnit::Cylinders,
        SpaceUnit::Tracks => VsamUnit::Tracks,
        SpaceUnit::Blocks => return None,
    };
    Some(VsamSpace {
        unit,
        primary: space.primary?,
        secondary: space.secondary.unwrap_or(0),
    })
}
