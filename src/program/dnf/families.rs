//! Formulas that come in many sizes, as DIMACS text.

#[cfg(feature = "tools")]
use crate::dice::Dice;

/// Every term over the first `k` variables, each with variable `k + 1` added so that none is empty.
///
/// Its 3^k terms have only 2^k models, which is the fewest that so many terms can have. And either
/// value of the first variable merges two groups of a third of the terms each: a long wait.
pub fn every_term(k: u32) -> String {
    products(k, &[1, -1])
}

/// The same without negation: 2^k terms, and as many models.
pub fn every_monotone_term(k: u32) -> String {
    products(k, &[1])
}

/// Terms of `width` literals, on different variables. A monotone formula has no negation.
#[cfg(feature = "tools")]
pub fn random(seed: u64, variables: u32, terms: u32, width: u32, monotone: bool) -> String {
    let mut dice = Dice(seed);
    let mut term = |_| {
        let mut literals: Vec<i64> = (1..=variables.into()).collect();
        while literals.len() > width as usize {
            literals.remove(dice.roll(literals.len() as u64) as usize);
        }
        literals
            .into_iter()
            .map(|variable| if monotone || dice.roll(2) == 0 { variable } else { -variable })
            .collect()
    };
    write(variables, &(0..terms).map(&mut term).collect::<Vec<_>>())
}

fn products(k: u32, signs: &[i64]) -> String {
    let mut terms = vec![vec![i64::from(k) + 1]];
    for variable in (1..=i64::from(k)).rev() {
        let with = |sign: &i64| -> Vec<Vec<i64>> {
            terms.iter().map(|term| [&[sign * variable], &term[..]].concat()).collect()
        };
        terms = signs.iter().flat_map(with).chain(terms.clone()).collect();
    }
    write(k + 1, &terms)
}

fn write(variables: u32, terms: &[Vec<i64>]) -> String {
    let mut text = format!("p dnf {variables} {}\n", terms.len());
    for term in terms {
        text.extend(term.iter().map(|literal| format!("{literal} ")));
        text += "0\n";
    }
    text
}
