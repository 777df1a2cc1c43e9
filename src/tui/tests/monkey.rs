//! Random keys, clicks and sizes. Whatever they are, the panels draw, and Ctrl-Q leaves.

use fastrand::Rng;
use ratatui::layout::Size;

use super::support::driver;
use crate::command::{Nature, specs};
use crate::tui::actions::{Action, BINDINGS};

/// A key that stands here more than once is pressed more often.
const KEYS: &str = "<Enter> <Enter> <Enter> <Down> <Down> <Down> <Up> <Tab> <S-Tab> <Left> <Right> \
    <Home> <End> <BS> <Del> <Ins> <Esc> <F1> <F2> <F5> <F6> <F7> <F8> <F9> <F10> <F11> <F11> <F12> \
    <C-p> <C-k> <C-u> <C-End> <WheelDown> <WheelUp> <Space> <lt> / // //X = X NX B I M D R S C U Q \
    VO CI RL Y RC QU ' ( ) ; * % é 漢 0 9999999999999999999999 PAY ALL";
const JUMPS: &str = "=V =A =C =H =L =T =F =0 =1 =3.2 =3.4 =6.1 =6.4 =6.5 =6.6 ";
const INPUTS_PER_ROUND: usize = 150;

/// Whole commands, without those that would leave zplex or litter the working folder.
fn command_lines() -> Vec<String> {
    let mut lines = Vec::new();
    for spec in specs() {
        if spec.nature != Nature::WritesFiles {
            lines.push(spec.example.to_owned());
        }
    }
    for binding in BINDINGS {
        if !matches!(binding.action, Action::Save | Action::Quit) {
            lines.push(binding.name());
        }
    }
    lines.extend(JUMPS.repeat(4).split_whitespace().map(str::to_owned));
    lines
}

fn random_size(random: &mut Rng) -> Size {
    let sizes = [
        Size::new(80, 24),
        Size::new(80, 24),
        Size::new(81, 25),
        Size::new(160, 50),
        Size::new(300, 24),
        Size::new(80, 90),
        Size::new(random.u16(..90), random.u16(..30)),
    ];
    random.choice(sizes).unwrap()
}

fn random_input(random: &mut Rng, lines: &[String]) -> String {
    let keys: Vec<&str> = KEYS.split_whitespace().collect();
    let key = random.choice(keys).unwrap();
    let line = random.choice(lines).unwrap();
    match random.u8(..19) {
        0 | 1 => format!("<Click {},{}>", random.u8(1..=90), random.u8(1..=26)),
        2 | 3 => format!("<Home><C-u><Paste {line}><Enter>"),
        4 => format!("<Home><C-u><Paste {line} >{key}<Enter>"),
        _ => key.to_owned(),
    }
}

#[test]
fn nothing_that_is_typed_brings_the_panels_down() {
    let lines = command_lines();
    let rounds = std::env::var("MONKEY_ROUNDS").map_or(12, |rounds| rounds.parse().unwrap());
    for seed in 0..rounds {
        let mut random = Rng::with_seed(seed);
        let mut driver = driver("");
        for _ in 0..INPUTS_PER_ROUND {
            if random.u8(..20) == 0 {
                driver.app().resize(random_size(&mut random));
                driver.settle();
            } else {
                let keys = random_input(&mut random, &lines);
                driver.type_keys(&keys).unwrap();
            }
            let screen = driver.text().replace('\n', "");
            assert!(!screen.contains(char::is_control), "seed {seed}");
        }
        driver.type_keys("<C-q>").unwrap();
        assert!(driver.app().is_leaving(), "seed {seed}");
    }
}
