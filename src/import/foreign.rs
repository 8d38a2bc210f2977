//! Texts that are plainly no step list, though any text can be read as one.

use super::text::head;
use super::{Options, prose_log};
use crate::error::{Error, Result};

const VERDICTS: [&str; 9] = [
    "SATISFIABLE",
    "UNSATISFIABLE",
    "s SATISFIABLE",
    "OPTIMUM FOUND",
    "Solving...",
    "Answer: ",
    "----------",
    "==========",
    "Traceback (",
];
const CODE: [&str; 11] = [
    "def ",
    "import ",
    "#include",
    "#!/",
    "fn ",
    "function ",
    "constraint ",
    "solve ",
    "(assert ",
    "(declare-",
    "#show",
];

fn lines(text: &str) -> impl Iterator<Item = &str> {
    head(text.trim()).lines().map(str::trim)
}

fn is_a_formula(line: &str) -> bool {
    let words = || line.split(|c: char| !c.is_alphanumeric());
    let joins = line.contains(['&', '∧', '∨'])
        || (line.contains(['(', '~', '!'])
            && (line.contains('|') || words().any(|own| own.eq_ignore_ascii_case("and"))));
    joins
        && line.contains(char::is_alphabetic)
        && line.chars().all(|c| c.is_alphanumeric() || " _()&|~!¬∧∨-".contains(c))
}

/// Refuses a formula in the notation of logic, and shows the one that is read.
pub fn refuse_a_formula(text: &str) -> Result<()> {
    if text.trim().is_empty() || !lines(text).all(is_a_formula) {
        return Ok(());
    }
    Err(Error::malformed(
        "this looks like a formula in a notation that is not read. Number its variables, and write a term on each line: \
         (a & ~b) | (b & c) is the three lines \"p dnf 3 2\", \"1 -2 0\" and \"2 3 0\"",
    ))
}

/// What else a text that was read as a step list looks like.
pub fn doubt(text: &str, options: Options) -> Option<String> {
    let starts_as = |openings: &[&str]| {
        lines(text).any(|line| openings.iter().any(|own| line.starts_with(own)))
    };
    let is_mostly = |holds: fn(&str) -> bool| {
        2 * lines(text).filter(|line| holds(line)).count()
            > lines(text).filter(|line| !line.is_empty()).count()
    };
    let opening = "Each line was taken for one step, but it looks like";
    Some(match prose_log::likely_marker(text) {
        Some(marker) => format!(
            "{opening} some other log. To read the lines that have a time, {}.",
            options.how_to_set_marker(marker)
        ),
        None if starts_as(&VERDICTS) => format!(
            "{opening} some other log, without times. \"evenpace record\" can run the program and time its lines."
        ),
        None if starts_as(&CODE)
            || is_mostly(|line| line.ends_with([';', '{']) || line.contains(":-")) =>
        {
            format!(
                "{opening} a program in another notation. \"evenpace record\" can run a program and time its lines."
            )
        }
        None if is_mostly(is_a_formula) => {
            format!("{opening} a formula in a notation that is not read.")
        }
        None => return None,
    })
}
