//! Input that would expand enormously is refused in little memory.
//!
//! This counts the allocations of the whole program, so it is the only test in it.

use evenpace::{Scenario, fuzz};
use peak_alloc::PeakAlloc;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

#[test]
fn what_would_expand_enormously_is_never_expanded() {
    let link = fuzz::link_to(&vec![b' '; 200 << 20]);
    let pattern = format!("{}x{}", "(".repeat(32), ")999999999".repeat(32));
    let before = MEMORY.current_usage();
    MEMORY.reset_peak_usage();
    for refusal in [Scenario::from_pattern(&pattern).err(), fuzz::scenario_of(&link).err()] {
        assert!(refusal.is_some_and(|error| error.to_string().contains("the limit is")));
    }
    assert!(MEMORY.peak_usage() - before < 2 << 20);
}
