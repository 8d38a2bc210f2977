//! What can stand around a figure.

use strum::{IntoStaticStr, VariantArray};

use crate::error::Result;
use crate::link::{Keys, Named, list_of};

/// A presenter, or a lesson's step, can hide each of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Panel {
    Toolbar,
    Measures,
    Pseudocode,
    Table,
    Growth,
    Program,
    Text,
    Narration,
}

impl Panel {
    pub fn title(self) -> String {
        let (initial, rest) = self.name().split_at(1);
        initial.to_ascii_uppercase() + rest
    }

    pub fn read(keys: &mut Keys) -> Result<Option<Vec<Self>>> {
        keys.read("panels", |text| list_of(text, Self::named))
    }

    pub fn write(panels: &[Self], keys: &mut Keys) {
        keys.add_list("panels", panels.iter().map(|panel| panel.name()));
    }
}
