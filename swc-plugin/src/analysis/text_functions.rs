//! Functions and classes that run from their text, where nothing around them exists:
//!
//! `new Worker(URL.createObjectURL(new Blob(["(" + task + ")()"])))`
//!
//! A function is followed through the file, step by step, until something takes its text.

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::ecma::ast::Program;

use super::flows::{Flows, Holder, Key, Step};
use crate::{
    catalogue::tables::{MAKE_CODE, POOL_PACKAGES, RUN_BLOBS},
    syntax::node::NodeId,
};

/// A function inside more containers than this is not followed.
const MOST_KEYS: usize = 3;

pub struct TextFunctions {
    flows: Flows,
    known: RefCell<FxHashMap<NodeId, bool>>,
}

impl TextFunctions {
    pub fn of(program: &Program, code: &str) -> Self {
        let has = |text: &&str| code.contains(text);
        // To follow every method into its object would be slow, and only such a file has a use for that.
        let follows_containers =
            MAKE_CODE.iter().any(has) || (has(&"createObjectURL") && RUN_BLOBS.iter().any(has));
        let flows = Flows::of(program, follows_containers, POOL_PACKAGES.iter().any(has));
        Self { flows, known: RefCell::default() }
    }

    /// For a function or a class.
    pub fn has(&self, code: NodeId) -> bool {
        *self.known.borrow_mut().entry(code).or_insert_with(|| self.reaches_text(code))
    }

    fn reaches_text(&self, code: NodeId) -> bool {
        let start = Holder::Code(code);
        let mut seen = FxHashSet::default();
        let mut pending = vec![(&start, Vec::new())];
        while let Some((holder, keys)) = pending.pop() {
            if takes_text(holder, &keys) {
                return true;
            }
            let steps = self.flows.from(holder).iter();
            let reached = steps.filter_map(|step| Some((&step.to, keys_after(step, &keys)?)));
            pending.extend(reached.filter(|own| seen.insert(own.clone())));
        }
        false
    }
}

/// A list's text holds that of its items. What is sent is searched for functions, but not called.
fn takes_text(holder: &Holder, keys: &[Key]) -> bool {
    match holder {
        Holder::Text => keys.iter().all(|key| *key == Key::Item),
        Holder::Sent => !keys.contains(&Key::Result),
        _ => false,
    }
}

/// The keys that lead from the value to the function, once the step is taken.
fn keys_after(Step { drops, adds, .. }: &Step, keys: &[Key]) -> Option<Vec<Key>> {
    let (outer, rest) = keys.split_at_checked(drops.len())?;
    let all_fit = drops.iter().zip(outer).all(|(read, stored)| fits(read, stored));
    (all_fit && adds.len() + rest.len() <= MOST_KEYS).then(|| [adds, rest].concat())
}

fn fits(read: &Key, stored: &Key) -> bool {
    match (read, stored) {
        (Key::Any, other) | (other, Key::Any) => *other != Key::Result,
        _ => read == stored,
    }
}
