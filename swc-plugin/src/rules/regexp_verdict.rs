//! What the rules for regular expressions share.

use swc_core::{common::Span, ecma::ast::Expr};

use crate::{
    analysis::analyze_file::Analysis,
    catalogue::{built_ins::Helper, unicode_properties::UnicodeProperty},
    config::rules::{Guard, Rules},
};

#[derive(Clone, Copy)]
pub struct RegExpContext<'a, 'r> {
    pub file: &'a Analysis<'a>,
    pub rules: &'r Rules,
}

impl<'r> RegExpContext<'_, 'r> {
    /// The first of the features that the build serves, in the order of the catalogue.
    pub fn lacking_among(self, features: &[&str]) -> Option<&'r Guard> {
        self.rules.regexp_features.iter().find(|own| features.contains(&own.row.name))
    }
}

pub struct RegExpVerdict<'e, 'r> {
    pub span: Span,
    /// Only tells reports what is lacking, and where.
    pub guard: &'r Guard,
    pub changes: Vec<(&'e Expr, RegExpChange)>,
}

pub enum RegExpChange {
    Literal(Literal),
    Bring(Bring),
    Guard(&'static Helper),
    /// A bundler may drop this call if its value is unused.
    Droppable,
}

pub struct Literal {
    pub source: String,
    pub flags: String,
    pub needs: Needs,
}

pub struct Bring {
    pub needs: Needs,
    pub is_pure: bool,
}

/// What a pattern's text brings with it, beside the helper.
#[derive(Default)]
pub struct Needs {
    pub properties: Vec<UnicodeProperty>,
    pub fallback: Option<Fallback>,
}

pub struct Fallback {
    /// What it stands in for: "/source/flags".
    pub key: String,
    pub source: String,
    pub flags: String,
}
