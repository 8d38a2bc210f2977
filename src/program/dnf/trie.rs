//! A DNF formula's terms as sorted words in a trie, narrowed one variable at a time.
//!
//! At variable x the terms fall into three groups: with x, with ¬x, and with neither. A node is
//! just that split, so it takes constant time. A branch keeps two of the groups, inserts the
//! smaller into the larger, and undoes that on the way back. An insertion copies each node that it
//! changes, so undoing it drops the copies, and forks of a search share all their older nodes.

use super::Literal;
use super::shared_stack::SharedStack;
use crate::program::flashlight::Partition;

/// A set of terms: the index of its node.
type Group = u32;

const NO_TERMS: Group = 0;
/// The empty term is always true, so any other beside it adds no model and is dropped.
const EMPTY_TERM: Group = 1;

/// Where a node's groups are. The first two are indexed by the value that they need.
const NEITHER: usize = 2;

#[derive(Clone, Copy, Debug)]
struct Node {
    /// The least variable in any of its terms.
    variable: u32,
    groups: [Group; 3],
    terms: u32,
}

/// Where a group hangs: below a node, or else at the root.
type Place = Option<(Group, usize)>;

#[derive(Clone, Copy, Debug)]
enum Chore {
    Insert { group: Group, into: Place },
    Recount(Group),
}

/// How to get back to the trie as it was before a variable was fixed.
#[derive(Clone, Copy, Debug)]
struct Mark {
    root: Group,
    nodes: u32,
    /// How many nodes the insertion has copied.
    copies: u32,
}

#[derive(Clone, Debug)]
pub struct Trie {
    variables: usize,
    nodes: SharedStack<Node>,
    root: Group,
    /// One for each fixed variable, but for those that an empty term had freed.
    marks: Vec<Mark>,
    fixed_freely: usize,
    chores: Vec<Chore>,
    /// The copies that have yet to be dropped, one a step.
    undoing: usize,
}

impl Trie {
    /// Each term is sorted by variable, and has none twice.
    pub fn new(variables: usize, terms: &mut [Vec<Literal>]) -> Self {
        let leaf = |terms| Node { variable: u32::MAX, groups: [NO_TERMS; 3], terms };
        let mut trie = Self {
            variables,
            nodes: SharedStack::new(vec![leaf(0), leaf(1)]),
            root: NO_TERMS,
            marks: Vec::new(),
            fixed_freely: 0,
            chores: Vec::new(),
            undoing: 0,
        };
        // From the last word to the first, so that each is inserted at the front of its siblings.
        terms.sort_unstable();
        terms.iter().rev().for_each(|term| trie.add(term));
        trie.compact();
        trie
    }

    /// The terms that are left, after duplicates and those that extend another are dropped.
    #[cfg(feature = "tools")]
    pub fn terms(&self) -> u64 {
        self.node(self.root).terms.into()
    }

    pub fn nodes(&self) -> usize {
        self.nodes.len()
    }

    pub fn is_free(&self) -> bool {
        self.root == EMPTY_TERM
    }

    /// The memory that a copy takes.
    pub fn bytes(&self) -> usize {
        self.nodes.own_bytes() + size_of_val(&*self.marks)
    }

    fn add(&mut self, term: &[Literal]) {
        let word = term.iter().rfold(EMPTY_TERM, |rest, literal| {
            let mut groups = [NO_TERMS; 3];
            groups[usize::from(literal.value)] = rest;
            self.allocate(Node { variable: literal.variable, groups, terms: 1 })
        });
        self.plan_insertion(word, None);
        while self.is_busy() {
            self.work();
        }
    }

    /// Drops the nodes that cannot be reached.
    fn compact(&mut self) {
        let mut kept = vec![self.node(NO_TERMS), self.node(EMPTY_TERM)];
        let moved = |kept: &mut Vec<Node>, group: Group| match group {
            NO_TERMS | EMPTY_TERM => group,
            _ => {
                kept.push(self.node(group));
                kept.len() as Group - 1
            }
        };
        let (root, mut next) = (moved(&mut kept, self.root), 2);
        while let Some(&Node { groups, .. }) = kept.get(next) {
            kept[next].groups = groups.map(|group| moved(&mut kept, group));
            next += 1;
        }
        (self.root, self.nodes) = (root, SharedStack::new(kept));
        self.nodes.settle();
    }

    #[inline(always)]
    fn node(&self, group: Group) -> Node {
        self.nodes.get(group as usize)
    }

    fn allocate(&mut self, node: Node) -> Group {
        self.nodes.push(node);
        self.nodes.len() as Group - 1
    }

    fn at(&mut self, place: Place) -> &mut Group {
        match place {
            Some((parent, side)) => &mut self.nodes.unsettled(parent as usize).groups[side],
            None => &mut self.root,
        }
    }

    fn plan_insertion(&mut self, group: Group, into: Place) {
        if group != NO_TERMS {
            self.chores.push(Chore::Insert { group, into });
        }
    }

    /// Inserts the top node of `group`, which is only read, and plans the insertion of the rest.
    fn insert(&mut self, group: Group, place: Place) {
        let mut host = *self.at(place);
        if group == EMPTY_TERM || host == EMPTY_TERM {
            *self.at(place) = EMPTY_TERM;
            return;
        }
        let guest = self.node(group);
        if guest.variable < self.node(host).variable {
            host = self.allocate(Node { groups: [NO_TERMS, NO_TERMS, host], ..guest });
        } else if let Some(mark) = self.marks.last_mut() {
            // Without a mark the trie is being built, and there is nothing to get back to.
            mark.copies += 1;
            host = self.allocate(self.node(host));
        }
        *self.at(place) = host;
        self.chores.push(Chore::Recount(host));
        if guest.variable == self.node(host).variable {
            for (side, part) in guest.groups.into_iter().enumerate() {
                self.plan_insertion(part, Some((host, side)));
            }
        } else {
            self.plan_insertion(group, Some((host, NEITHER)));
        }
    }
}

impl Partition for Trie {
    fn variables(&self) -> usize {
        self.variables
    }

    #[inline(always)]
    fn narrow(&mut self, value: bool) {
        if self.is_free() {
            self.fixed_freely += 1;
            return;
        }
        let (root, variable) = (self.root, self.marks.len() as u32);
        self.nodes.settle();
        self.marks.push(Mark { root, nodes: self.nodes.len() as u32, copies: 0 });
        if self.node(root).variable == variable {
            let groups = self.node(root).groups;
            let (mut smaller, mut larger) = (groups[usize::from(value)], groups[NEITHER]);
            if self.node(smaller).terms > self.node(larger).terms {
                (smaller, larger) = (larger, smaller);
            }
            self.root = larger;
            self.plan_insertion(smaller, None);
        }
    }

    #[inline(always)]
    fn widen(&mut self) {
        if self.fixed_freely > 0 {
            self.fixed_freely -= 1;
        } else if let Some(mark) = self.marks.pop() {
            self.root = mark.root;
            self.undoing = mark.copies as usize;
            self.nodes.truncate(mark.nodes as usize + self.undoing);
        }
    }

    #[inline(always)]
    fn is_busy(&self) -> bool {
        self.undoing > 0 || !self.chores.is_empty()
    }

    fn work(&mut self) {
        match self.chores.pop() {
            Some(Chore::Insert { group, into }) => self.insert(group, into),
            Some(Chore::Recount(group)) => {
                let counts = self.node(group).groups.map(|part| self.node(part).terms);
                self.nodes.unsettled(group as usize).terms = counts.into_iter().sum();
            }
            None => {
                self.nodes.truncate(self.nodes.len() - 1);
                self.undoing -= 1;
            }
        }
    }

    /// No term is contradictory, so each has a model.
    #[inline(always)]
    fn has_solution(&self) -> bool {
        self.root != NO_TERMS
    }
}
