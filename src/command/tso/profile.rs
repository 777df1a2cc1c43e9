//! PROFILE: the prefix, and the switches of a TSO user.

use crate::command::language::{Args, CommandError, Dialect, Group, Kind, Operand, Spec};
use crate::command::reply::{Message, Reply};
use crate::session::Session;

const PREFIX: Operand = Operand::keyword(
    "PREfix",
    Kind::FullName,
    "What a data set name without quotes gets in front.",
)
.choice("Prefix");
const NOPREFIX: Operand =
    Operand::flag("NOPREfix", "Take every name as it is typed.").choice("Prefix");
const LIST: Operand = Operand::flag(
    "LISt",
    "Show the profile. With no other operand that is the default.",
);

/// A pair of opposite operands.
struct Switch {
    on: Operand,
    off: Operand,
    is_on_at_first: bool,
}

const fn switch(on: &'static str, off: &'static str, is_on_at_first: bool) -> Switch {
    const HELP: &str = "It is kept and shown, and has no effect beyond that.";
    Switch {
        on: Operand::flag(on, HELP).choice(on),
        off: Operand::flag(off, HELP).choice(on),
        is_on_at_first,
    }
}

const PROMPT: Switch = switch("PROMPT", "NOPROMPT", true);
const INTERCOM: Switch = switch("INTERCOM", "NOINTERCOM", true);
const PAUSE: Switch = switch("PAUSE", "NOPAUSE", false);
const MSGID: Switch = switch("MSGID", "NOMSGID", true);
const MODE: Switch = switch("MODE", "NOMODE", false);
const WTPMSG: Switch = switch("WTPMSG", "NOWTPMSG", true);
const RECOVER: Switch = switch("RECOVER", "NORECOVER", false);
const SWITCHES: [Switch; 7] = [PROMPT, INTERCOM, PAUSE, MSGID, MODE, WTPMSG, RECOVER];

#[rustfmt::skip]
const OPERANDS: &[Operand] = &[
    PREFIX, NOPREFIX, LIST,
    PROMPT.on, PROMPT.off, INTERCOM.on, INTERCOM.off, PAUSE.on, PAUSE.off, MSGID.on, MSGID.off,
    MODE.on, MODE.off, WTPMSG.on, WTPMSG.off, RECOVER.on, RECOVER.off,
];

pub const PROFILE: Spec = Spec::new(
    Group::Staging,
    "PROFile",
    "Show or change your prefix, until the next LOGON.",
    profile,
)
.operands(OPERANDS)
.ignoring(&[
    "CHAR",
    "NOCHAR",
    "LINE",
    "NOLINE",
    "PLANGuage",
    "SLANGuage",
    "VARSTORage",
])
.dialect(Dialect::System)
.example("PROFILE PREFIX(PAY)");

fn profile(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let prefix = args.get(&PREFIX)?;
    let profile = &mut session.logon.profile;
    let sets_prefix = prefix.is_some() || args.has(&NOPREFIX);
    if sets_prefix {
        profile.prefix = Some(prefix);
    }
    for switch in &SWITCHES {
        if let Some(is_on) = args.switch(&switch.on, &switch.off) {
            profile.switches.insert(switch.on.word, is_on);
        }
    }
    if args.has(&LIST) || args.first_given(OPERANDS).is_none() {
        return Ok(listing(session));
    }
    let message = match (sets_prefix, prefix) {
        (false, _) => "The profile is changed".to_owned(),
        (true, Some(prefix)) => format!("A name without quotes now gets {prefix} in front"),
        (true, None) => "A name without quotes is now taken as it is typed".to_owned(),
    };
    Ok(Reply::new(0).message(message))
}

fn listing(session: &Session) -> Reply {
    let mut line = "IKJ56688I CHAR(0)  LINE(0)    ".to_owned();
    for switch in &SWITCHES {
        let set = session.logon.profile.switches.get(switch.on.word);
        let is_on = set.copied().unwrap_or(switch.is_on_at_first);
        let word = if is_on {
            switch.on.word
        } else {
            switch.off.word
        };
        let width = switch.off.word.len();
        line += &format!("{word:width$} ");
    }
    match session.user().prefix {
        Some(prefix) => line += &format!("PREFIX({prefix})"),
        None => line += "NOPREFIX",
    }
    let second = "IKJ56689I DEFAULT LINE/CHARACTER DELETE CHARACTERS IN EFFECT FOR THIS TERMINAL";
    Reply::new(0)
        .message(Message::system(line))
        .message(Message::system(second))
}
