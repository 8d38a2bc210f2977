//! The problems' instances at any size. Links name them by size, so none may change.

use super::Series;

pub const RECTANGLES: Series = Series {
    sizes: &[6, 8, 12, 16, 32, 64, 128, 256, 512],
    name: "Side #",
    text: |side| format!("rectangles\n0 0 {side} {side}\n0 2 {side} {side}\n"),
};

/// The weights grow as squares do, up to 30, and half of their sum fits.
pub const KNAPSACK: Series = Series {
    sizes: &[6, 8, 10, 12, 14, 16, 18, 20],
    name: "# items",
    text: |items| {
        let weights = (1..=items).map(|item| (30 * item * item).div_ceil(items * items));
        let listed: Vec<_> = weights.clone().map(|weight| weight.to_string()).collect();
        format!("knapsack {}\n{}\n", weights.sum::<u64>().div_ceil(2), listed.join(" "))
    },
};

pub const DEAD_END: Series = Series {
    sizes: &[6, 8, 10, 12, 14, 16, 18],
    name: "Width #",
    text: |width| corridor(width as usize, width as usize / 2),
};

pub const CORRIDOR: Series = Series { text: |width| corridor(width as usize, 0), ..DEAD_END };

pub const OPEN_MAZE: Series = Series {
    sizes: &[3, 4, 5, 6, 7, 8],
    name: "Side #",
    text: |side| {
        let inner = ".".repeat(side as usize - 1);
        format!("maze\nS{inner}\n{}{inner}T\n", format!(".{inner}\n").repeat(side as usize - 2))
    },
};

pub const QUEENS: Series = Series {
    sizes: &[4, 5, 6, 7, 8, 9, 10, 11, 12],
    name: "# queens",
    text: |queens| format!("queens {queens}\n"),
};

/// A corridor of two rows leads to the target. Below the start is a room that leads nowhere.
fn corridor(width: usize, room: usize) -> String {
    let row = |open: usize, width: usize| ".".repeat(open) + &"#".repeat(width - open);
    let (corridor, door) = (row(width - 1, width - 1), row(room.min(1), width - 1));
    format!("maze\n.{corridor}\nS{corridor}\n{door}T\n{}", (row(room, width) + "\n").repeat(3))
}
