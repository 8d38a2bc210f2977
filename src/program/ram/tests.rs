//! The language, the faults, and the lazy copy against an eager one.

use std::sync::Arc;

use super::*;
use crate::process::{Fork, Simulation, Stop};

fn load<M: Memory + Default>(text: &str) -> Ram<M> {
    Ram::new(&Arc::from(assemble(text).unwrap()))
}

/// Each output with its step, and the fault if there is one.
fn run(text: &str) -> (Vec<(u64, String)>, String) {
    let (mut ram, mut outputs) = (load::<Bank>(text), Vec::new());
    while ram.advance(10_000) == Stop::Solution {
        outputs.push((ram.steps(), ram.solution().to_owned()));
    }
    (outputs, ram.fault().map(ToString::to_string).unwrap_or_default())
}

/// Writes near and far, so that both kinds of sweep occur, and loops, outputs and faults.
pub fn random_program(random: &mut fastrand::Rng) -> String {
    let (length, far) = (random.usize(3..25), [8, 40, 700][random.usize(..3)]);
    let mut text = String::new();
    for index in 0..length {
        let mut word = |kinds: u8| match random.u8(..kinds) {
            0 | 1 => format!("r{}", random.u32(..6)),
            2 => format!("[r{}]", random.u32(..6)),
            3 => format!("r{}", random.u32(..far)),
            _ => random.u32(..9).to_string(),
        };
        let (to, a, b) = (word(4), word(7), word(7));
        let instruction = match random.u8(..10) {
            0 => format!("JLT {a} {b} at{}", random.usize(..length)),
            1 => format!("OUTPUT r0 r{}", random.u32(..8)),
            2 => format!("OUTPUT {to} {to}"),
            3 => format!("SET {to} {a}"),
            _ => format!("ADD {to} {a} {b}"),
        };
        text += &format!("at{index}: {instruction}\n");
    }
    text + "JUMP at0"
}

#[test]
fn each_instruction_takes_one_step() {
    let text = "set R1, 7 ; letter case and commas do not matter\n\
                SUB [r1] 2 r1\n MUL r8 r7 -3\n ADD r9 r8 [r1]\n\
                Again:\n ADD r0 r0 1\n JLT r0 2 again\n OUTPUT 7 9\n OUTPUT r0 [r0]";
    assert_eq!(run(text), (vec![(9, "-5 15 10".into()), (10, "2 7 0".into())], String::new()));
}

#[test]
fn each_comparison_jumps_when_it_should() {
    let taken = ["JEQ", "JNE", "JLT", "JLE", "JGT", "JGE"].map(|name| {
        [0, 1, 2].map(|a| run(&format!("{name} {a} 1 yes\nHALT\nyes: OUTPUT 0 0")).0.len())
    });
    assert_eq!(taken, [[0, 1, 0], [1, 0, 1], [1, 0, 0], [1, 1, 0], [0, 0, 1], [0, 1, 1]]);
}

#[test]
fn a_fault_halts_the_machine_and_names_its_line_and_step() {
    for (text, fault) in [
        ("ADD r0 9223372036854775807 1", "line 3, step 2: overflow"),
        ("SET r0 -1\nSET [r0] 1", "line 4, step 3: bad address: r0 holds -1"),
        ("SET r0 1048576\nSET r1 [r0]", "line 4, step 3: too much memory"),
        ("OUTPUT 2 1", "line 3, step 2: bad address: OUTPUT runs backwards"),
        ("OUTPUT 0 500", "line 3, step 2: the output has more than 1,000 characters"),
    ] {
        let (outputs, found) = run(&format!("# first\nOUTPUT 0 0\n{text}\nOUTPUT 0 0"));
        assert!(outputs.len() == 1 && found.starts_with(fault), "{found}");
    }
    assert_eq!(run("SET r0 1048575\nSET [r0] 1\nOUTPUT 0 496").1, "");
}

#[test]
fn a_mistake_in_the_text_is_refused_by_line() {
    for (text, message) in [
        ("DIV r1 r2 r3", "there is no instruction \"DIV\""),
        ("ADD r1 2", "ADD takes 3 operands, as in \"ADD r1 r2 5\""),
        ("HALT now", "HALT takes 0 operands"),
        ("SET 5 r1", "\"5\" is not a register"),
        ("SET r1 [r2", "\"[r2\" is not a register"),
        ("SET r1 9223372036854775808", "\"9223372036854775808\" does not fit"),
        ("SET r1048576 1", "the program needs 1,048,577 registers; the limit is 1,048,576"),
        ("JUMP away", "there is no label \"away\""),
        ("TOP: HALT", "the label \"TOP\" is on line 1 already"),
        ("two words: HALT", "the label \"two words\" must be one word"),
    ] {
        let error = assemble(&format!("top: HALT\n{text}")).unwrap_err().to_string();
        assert!(error.starts_with(&format!("line 2: {message}")), "{error}");
    }
}

#[test]
fn a_lazy_copy_behaves_as_an_eager_one_in_any_interleaving() {
    let mut sweeps = [0, 0];
    for seed in 0..1_500 {
        let mut random = fastrand::Rng::with_seed(seed);
        let text = random_program(&mut random);
        let mut pairs = vec![(load::<Lazy>(&text), load::<Bank>(&text))];
        for _ in 0..150 {
            let (index, moves, count) =
                (random.usize(..pairs.len()), random.u64(1..6), pairs.len());
            let (lazy, eager) = &mut pairs[index];
            let choice = random.u8(..20);
            if choice < 3 {
                let copies = (lazy.fork(), eager.clone());
                copies.0.memory().sweep().inspect(|sweep| sweeps[usize::from(sweep.sparse)] += 1);
                pairs.push(copies);
                continue;
            }
            let stop = lazy.advance(moves);
            assert_eq!((stop, lazy.fault()), (eager.advance(moves), eager.fault()), "{text}");
            assert!(stop != Stop::Solution || lazy.solution() == eager.solution(), "{text}");
            // A parent may be dropped while its copy still leans on it.
            if stop == Stop::Halted || (choice == 3 && count > 1) {
                pairs.swap_remove(index);
            }
            if pairs.is_empty() {
                break;
            }
        }
        for (lazy, eager) in &pairs {
            let (mut lazy, mut eager) = (lazy.memory().fork(), eager.memory().clone());
            (0..random.u32(..20)).for_each(|_| lazy.tidy());
            assert!((0..700).all(|address| lazy.read(address) == eager.read(address)), "{text}");
        }
    }
    assert!(sweeps.iter().all(|&count| count > 1_000), "{sweeps:?}");
}

#[test]
fn a_sparse_copy_sweeps_only_the_written_registers() {
    let mut memory = Lazy::default();
    [900_000, 5, 900_000, 70].into_iter().for_each(|address| memory.write(address, 1));
    let mut copy = memory.fork();
    let shared = [(); 4].map(|()| {
        let shared = [70, 5, 900_000].map(|address| u8::from(copy.shares(address)));
        copy.tidy();
        shared
    });
    assert_eq!(shared, [[1, 1, 1], [0, 1, 1], [0, 0, 1], [0, 0, 0]]);
    assert_eq!((copy.sweep(), copy.read(900_000)), (None, 1));
}

#[test]
fn a_slice_of_a_recording_is_charged_for_the_bytes_that_it_writes() {
    let program = crate::Program::from_ram("a: OUTPUT 0 100\nJUMP a").unwrap();
    let mut taping = crate::program::Taping::start(&program).unwrap();
    assert!(!taping.advance(&mut 100_000));
    let written = taping.finish().unwrap().1.labels().text_bytes();
    assert!((90_000..101_000).contains(&written), "{written}");
}
