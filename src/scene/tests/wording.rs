//! The sentence and the marked line of each tick, and the measures.

use super::*;

#[test]
fn every_tick_has_one_sentence_and_one_marked_line() {
    for scenario in every_process(5).flat_map(|timeline| every_scheme(&timeline)) {
        let run = scenario.run().unwrap();
        for moment in (0..=run.ticks().min(400)).map(|tick| run.moment(tick)) {
            let sentence = narrate(&run, &moment).to_string();
            assert!(
                sentence.ends_with('.') && !sentence.contains(". ") && sentence.len() < 160,
                "{sentence}"
            );
            assert_eq!(pseudocode(&run, &moment).iter().filter(|(_, marked)| *marked).count(), 1);
        }
    }
}

#[test]
fn sentences_and_lines_say_what_happened() {
    for (name, tick, sentence, line) in [
        (
            "burst",
            19,
            "M[1] finds solution 3 at step 3, in its zone, and outputs it; the round restarts at M[5].",
            "solution in",
        ),
        (
            "burst",
            4,
            "M[5] passes solution 4 at step 4, which belongs to M[1]; its budget is spent, so the turn passes to M[4].",
            "*round:*",
        ),
        (
            "copies",
            2,
            "M[1] reaches step 2, the last before its zone, and is copied to M[2] to go on beyond it; the round restarts at M[2].",
            "M[$N$] at",
        ),
        (
            "proof",
            76,
            "M[0] passes solution 6 at step 6, which belongs to M[2]; a whole round gave no output, so the run is over.",
            "stop",
        ),
        (
            "queue",
            40,
            "Step 40 is silent; an output is due, so solution 20 leaves, with 11 still saved.",
            "output the oldest",
        ),
        (
            "small-buffer",
            12,
            "Step 12 puts solution 6 in the buffer, which overflows: solution 1 leaves at once to make room.",
            "if Q overflows",
        ),
        (
            "hasty-queue",
            32,
            "Step 32 is silent; an output is due but the buffer is empty: a missed beat.",
            "output the oldest",
        ),
        (
            "rising-budget",
            1,
            "M[1] meets the first solution at step 1, and leaves it to M[0]: that fixes the zones, and d = 16.",
            "M[1] scouts",
        ),
    ] {
        let run = example(name);
        assert_eq!(narrate(&run, &run.moment(tick)).to_string(), sentence);
        let marked =
            pseudocode(&run, &run.moment(tick)).into_iter().find(|(_, marked)| *marked).unwrap().0;
        assert!(marked.text.starts_with(line), "{name} at {tick}: {}", marked.text);
    }
}

#[test]
fn the_wait_under_way_counts_but_the_time_after_the_last_output_does_not() {
    let wait = |run: &Run, tick| measures(run, Some(&run.moment(tick)))[0].value.clone();
    assert_eq!(
        [31, 40, 64, 65].map(|tick| wait(&example("unregularized"), tick)),
        ["1", "9", "33", "33"]
    );
    assert_eq!(wait(&example("proof"), 76), "13");
}
