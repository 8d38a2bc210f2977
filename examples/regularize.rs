//! Evens out an enumerator of your own: `cargo run --example regularize`.

use std::ops::ControlFlow;

use evenpace::{Error, Regularizer};

fn main() -> Result<(), Error> {
    // Each item is one step. The divisors of this number come thick at first, and then seldom.
    let number = 720_720_u32;
    let steps = (1..=5_000).map(|candidate| number.is_multiple_of(candidate).then_some(candidate));

    let regularizer = Regularizer::new("queue")?.with_setting("delay-bound", "30")?;
    let summary = regularizer.run(steps, |divisor| {
        println!("{divisor}");
        ControlFlow::Continue(())
    })?;
    eprintln!("{summary}");
    Ok(())
}
