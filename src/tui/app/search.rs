//! SRCHFOR and MEMBER over the rows of the list on show.

use super::state::App;
use crate::command::{self, Call, Reply};
use crate::tui::library::ViewStyle;
use crate::tui::message::Message;
use crate::tui::panels::ListPanel;

impl App {
    /// Starts a search that names no data sets, if the top panel lists some. Returns whether it has.
    /// With TSO in front, a command knows nothing of the panel.
    pub(super) fn start_search_of_rows(&mut self, call: &Call) -> bool {
        if !command::is_search_of_rows(call) || call.lead_in.is_some() {
            return false;
        }
        let Some(gather_rows) = self.screen.top().panel.datasets_on_show() else {
            return false;
        };
        let session = self.shared.session.clone();
        let call = call.clone();
        self.work.start(move |progress| {
            let reply = command::search_rows(&session, &call, gather_rows(), progress);
            Box::new(move |app: &mut Self| app.show_hits(reply))
        });
        true
    }

    /// The hits are of one moment, since no command would give them again.
    fn show_hits(&mut self, reply: Reply) {
        let Some(table) = reply.table.clone() else {
            self.fail(Message::of_reply(&reply));
            return;
        };
        if table.len() > 0
            && let Some(view) = self.shared.library.view_for(table.kind, ViewStyle::Plain)
        {
            self.open(Box::new(ListPanel::of_table(view.definition, table)));
        }
        self.screen.message = Message::of_list(&reply);
    }
}
