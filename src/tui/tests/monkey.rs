//! Random keys, clicks and sizes. Whatever they are, the panels draw, and Ctrl-Q leaves.

use ratatui::layout::Size;

use super::driver;
use crate::command::Nature;
use crate::command::specs;
use crate::tui::actions::{Action, BINDINGS};

const KEYS: &str = "<Enter> <Enter> <Enter> <Down> <Down> <Down> <Up> <Tab> <S-Tab> <Left> <Right> <Home> <End> <BS> <Del> <Ins> <Esc> \
    <F1> <F2> <F5> <F6> <F7> <F8> <F9> <F10> <F11> <F11> <F12> <C-p> <C-k> <C-u> <C-End> <WheelDown> <WheelUp> <Space> <lt> \
    / // //X = X NX B I M D R S C U Q VO CI RL Y RC QU ' ( ) ; * % é 漢 0 9999999999999999999999 PAY ALL";
const PLACES: &str = "=V =A =C =H =L =T =F =0 =1 =3.2 =3.4 =6.1 =6.4 =6.5 =6.6";

#[test]
fn nothing_that_is_typed_brings_the_panels_down() {
    let keys: Vec<&str> = KEYS.split_whitespace().collect();
    // Those that write files would litter the working folder.
    let examples = specs()
        .filter(|spec| spec.nature != Nature::WritesFiles)
        .map(|spec| spec.example.to_owned());
    let actions = BINDINGS
        .iter()
        .filter(|binding| !matches!(binding.action, Action::Save | Action::Quit))
        .map(|binding| binding.name());
    let lines: Vec<String> = examples
        .chain(actions)
        .chain(PLACES.split(' ').cycle().take(60).map(str::to_owned))
        .collect();
    let rounds = std::env::var("MONKEY_ROUNDS").map_or(12, |rounds| rounds.parse().unwrap());
    for seed in 0..rounds {
        let (mut random, mut driver) = (fastrand::Rng::with_seed(seed), driver(""));
        for _ in 0..150 {
            let typed = match random.u8(..20) {
                0 => {
                    let sizes = [
                        (80, 24),
                        (80, 24),
                        (81, 25),
                        (160, 50),
                        (300, 24),
                        (80, 90),
                        (random.u16(..90), random.u16(..30)),
                    ];
                    driver
                        .app()
                        .resize(Size::from(random.choice(sizes).unwrap()));
                    String::new()
                }
                1 | 2 => format!("<Click {},{}>", random.u8(1..=90), random.u8(1..=26)),
                3 | 4 => format!(
                    "<Home><C-u><Paste {}><Enter>",
                    random.choice(&lines).unwrap()
                ),
                5 => format!(
                    "<Home><C-u><Paste {} >{}<Enter>",
                    random.choice(&lines).unwrap(),
                    random.choice(&keys).unwrap()
                ),
                _ => (*random.choice(&keys).unwrap()).to_owned(),
            };
            driver.type_keys(&typed).unwrap();
            driver.settle();
            assert!(
                !driver
                    .text()
                    .contains(|character: char| character.is_control() && character != '\n'),
                "seed {seed}"
            );
        }
        driver.type_keys("<C-q>").unwrap();
        assert!(driver.app().is_leaving(), "seed {seed}");
    }
}
