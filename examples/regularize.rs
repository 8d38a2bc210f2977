//! Evens out an enumerator of your own: `cargo run --example regularize`.

use evenpace::schemes::Queue;
use evenpace::{Error, Regularize};

fn main() -> Result<(), Error> {
    // Each item is one step. The divisors of this number come thick at first, and then seldom.
    let number = 720_720_u32;
    let steps = (1..=5_000).map(|candidate| number.is_multiple_of(candidate).then_some(candidate));

    let mut divisors = steps.regularize(Queue::new().delay_bound(30))?;
    for divisor in &mut divisors {
        println!("{divisor}");
    }
    eprintln!("{}", divisors.summary()?);
    Ok(())
}
