//! The paper's lazy copy: a fork takes constant time, and is finished during later moves.
//!
//! Until a register is copied, the copy shares its parent's. It is copied when the parent is about
//! to overwrite it, when the copy reads or writes it, or when the sweep reaches it, which copies
//! one register in each of the copy's steps.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use super::bank::{Cell, Usage};
use super::{Address, Bank, Memory};

#[derive(Debug, Default)]
pub struct Lazy(Rc<RefCell<Node>>);

#[derive(Debug, Default)]
struct Node {
    bank: Bank,
    /// While its own copy is under way.
    source: Option<(Rc<RefCell<Node>>, Sweep)>,
    /// Its copies that may still share registers with it.
    heirs: Vec<Weak<RefCell<Node>>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sweep {
    /// It follows the list of written registers, instead of going through all.
    pub sparse: bool,
    pub next: Address,
    pub left: u32,
}

impl Sweep {
    /// Either kind is no longer than the writes so far, and so than the steps.
    pub fn over(usage: Usage) -> Self {
        if usage.writes < u64::from(usage.extent) {
            Self { sparse: true, next: usage.newest, left: usage.written }
        } else {
            Self { sparse: false, next: 0, left: usage.extent }
        }
    }
}

impl Node {
    fn shares(&self, address: Address) -> bool {
        self.source.is_some() && !self.bank.cell(address).copied
    }

    fn cell(&self, address: Address) -> Cell {
        match &self.source {
            Some((parent, _)) if self.shares(address) => parent.borrow().cell(address),
            _ => self.bank.cell(address),
        }
    }

    fn keep(&mut self, address: Address, cell: Cell) {
        *self.bank.cell_mut(address) = Cell { copied: true, ..cell };
    }

    #[inline]
    fn copy(&mut self, address: Address) {
        if self.shares(address) {
            self.keep(address, self.cell(address));
        }
    }

    /// Hands a register to the heirs that share it, and forgets those that are done.
    fn bequeath(&mut self, address: Address) {
        let cell = self.bank.cell(address);
        self.heirs.retain(|heir| {
            heir.upgrade().is_some_and(|heir| {
                let mut heir = heir.borrow_mut();
                if heir.shares(address) {
                    heir.keep(address, cell);
                }
                heir.source.is_some()
            })
        });
    }
}

impl Lazy {
    pub fn fork(&self) -> Self {
        let usage = self.0.borrow().bank.usage;
        let source = Some((Rc::clone(&self.0), Sweep::over(usage))).filter(|_| usage.written > 0);
        let heir = Node { bank: Bank::with_usage(usage), source, heirs: Vec::new() };
        let heir = Rc::new(RefCell::new(heir));
        self.0.borrow_mut().heirs.push(Rc::downgrade(&heir));
        Self(heir)
    }

    /// What is left of its own copy, if that is under way.
    pub fn sweep(&self) -> Option<Sweep> {
        self.0.borrow().source.as_ref().map(|&(_, sweep)| sweep)
    }

    #[cfg(feature = "tools")]
    pub fn shares(&self, address: Address) -> bool {
        self.0.borrow().shares(address)
    }
}

impl From<Bank> for Lazy {
    fn from(bank: Bank) -> Self {
        Self(Rc::new(RefCell::new(Node { bank, ..Node::default() })))
    }
}

impl Memory for Lazy {
    #[inline]
    fn read(&mut self, address: Address) -> i64 {
        let mut node = self.0.borrow_mut();
        node.copy(address);
        node.bank.read(address)
    }

    #[inline]
    fn write(&mut self, address: Address, value: i64) {
        let mut node = self.0.borrow_mut();
        // Or the sweep would later bring back the parent's value.
        node.copy(address);
        if !node.heirs.is_empty() {
            node.bequeath(address);
        }
        node.bank.write(address, value);
    }

    #[inline]
    fn tidy(&mut self) {
        let Some(Sweep { sparse, next, left }) = self.sweep() else { return };
        let mut node = self.0.borrow_mut();
        node.copy(next);
        let next = if sparse { node.bank.cell(next).written_before } else { next + 1 };
        let sweep = Sweep { sparse, next, left: left - 1 };
        node.source = node.source.take().filter(|_| left > 1).map(|(parent, _)| (parent, sweep));
    }
}
