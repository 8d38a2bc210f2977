//! Registers that start at zero. They come in pages, so that a new bank costs nothing.

use super::Memory;

pub type Address = u32;

const PAGE: usize = 256;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub value: i64,
    pub written: bool,
    /// The paper's list of written registers runs through the cells, newest first. So it is
    /// copied along with them, and as lazily.
    pub written_before: Address,
    /// The paper's `U`: a lazy copy has its own value here.
    pub copied: bool,
}

/// What a copy inherits at once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    /// One more than the highest register written: the paper's space `s`.
    pub extent: Address,
    /// The paper's `r`.
    pub writes: u64,
    /// How many different registers were written, and the newest of them.
    pub written: u32,
    pub newest: Address,
}

#[derive(Clone, Debug, Default)]
pub struct Bank {
    pages: Vec<Option<Box<[Cell; PAGE]>>>,
    pub usage: Usage,
}

impl Bank {
    pub fn with_usage(usage: Usage) -> Self {
        Self { pages: Vec::new(), usage }
    }

    #[inline]
    pub fn cell(&self, address: Address) -> Cell {
        let page = self.pages.get(address as usize / PAGE).and_then(Option::as_ref);
        page.map_or(Cell::default(), |page| page[address as usize % PAGE])
    }

    #[inline]
    pub fn cell_mut(&mut self, address: Address) -> &mut Cell {
        let number = address as usize / PAGE;
        if self.pages.len() <= number {
            self.pages.resize(number + 1, None);
        }
        let page = self.pages[number].get_or_insert_with(blank_page);
        &mut page[address as usize % PAGE]
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.pages) + self.pages.iter().flatten().count() * size_of::<[Cell; PAGE]>()
    }
}

#[cold]
fn blank_page() -> Box<[Cell; PAGE]> {
    Box::new([Cell::default(); PAGE])
}

impl Memory for Bank {
    #[inline]
    fn read(&mut self, address: Address) -> i64 {
        self.cell(address).value
    }

    #[inline]
    fn write(&mut self, address: Address, value: i64) {
        let Usage { extent, writes, written, newest } = self.usage;
        let cell = self.cell_mut(address);
        cell.value = value;
        if !cell.written {
            (cell.written, cell.written_before) = (true, newest);
            let extent = extent.max(address + 1);
            self.usage = Usage { extent, writes, written: written + 1, newest: address };
        }
        self.usage.writes = writes + 1;
    }
}
