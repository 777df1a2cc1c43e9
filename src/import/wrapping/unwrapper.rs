//! Taking layers off a text that comes in pieces.

use super::layer::{Layer, LineLayer};
use super::strings::StringReader;
use crate::import::limits::Limit;
use crate::import::line::LINE_ENDS;

pub struct Unwrapper<'a> {
    /// From the outermost layer in.
    stages: Vec<Stage<'a>>,
}

enum Stage<'a> {
    Strings(StringReader),
    Lines(LineStage<'a>),
}

struct LineStage<'a> {
    layer: &'a LineLayer,
    /// The start of a line that the last piece ended within.
    unfinished: String,
}

impl<'a> Unwrapper<'a> {
    pub fn new(layers: &'a [Layer]) -> Self {
        let stage = |layer: &'a Layer| match layer {
            Layer::Strings => Stage::Strings(StringReader::default()),
            Layer::Lines(layer) => Stage::Lines(LineStage {
                layer,
                unfinished: String::new(),
            }),
        };
        Self {
            stages: layers.iter().map(stage).collect(),
        }
    }

    /// Replaces the next piece of the text by as much of its content as is certain so far.
    pub fn take_off(&mut self, piece: &mut String, is_last: bool) {
        for stage in &mut self.stages {
            *piece = match stage {
                Stage::Strings(reader) => reader.read(piece, is_last),
                Stage::Lines(stage) => stage.read(piece, is_last),
            };
        }
    }
}

impl LineStage<'_> {
    fn read(&mut self, piece: &str, is_last: bool) -> String {
        let mut content = String::with_capacity(piece.len());
        for part in piece.split_inclusive(LINE_ENDS) {
            let text = part.trim_end_matches(LINE_ENDS);
            let line_end = &part[text.len()..];
            self.unfinished.push_str(text);
            if !line_end.is_empty() {
                self.finish_line(&mut content);
                content.push_str(line_end);
            }
        }
        // A line without end is passed on, for its reader to take or to refuse.
        if is_last || self.unfinished.len() > Limit::LineLength.maximum() {
            self.finish_line(&mut content);
        }
        content
    }

    fn finish_line(&mut self, content: &mut String) {
        content.push_str(&self.layer.take_off(&self.unfinished));
        self.unfinished.clear();
    }
}
