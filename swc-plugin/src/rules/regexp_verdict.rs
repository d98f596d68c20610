//! What the rules for regular expressions share.

use swc_core::{common::Span, ecma::ast::Expr};

use crate::{
    analysis::analyze_file::Analysis,
    catalogue::{
        built_ins::Helper,
        unicode_properties::{UnicodeProperty, properties_in},
    },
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

    pub fn lacking_properties_in(self, text: &str) -> Vec<UnicodeProperty> {
        let mut properties = properties_in(text);
        properties.retain(|own| self.lacking_among(&[own.feature]).is_some());
        properties
    }
}

pub struct RegExpVerdict<'e, 'r> {
    pub span: Span,
    /// Only tells reports what is lacking, and where.
    pub guard: &'r Guard,
    pub changes: Vec<(&'e Expr, RegExpChange)>,
    /// Set if the module has to bring the helper, with these properties.
    pub brings: Option<Vec<UnicodeProperty>>,
}

pub enum RegExpChange {
    Literal(Literal),
    Guard(&'static Helper),
    /// A bundler may drop this call if its value is unused.
    Droppable,
}

pub struct Literal {
    pub source: String,
    pub flags: String,
    pub properties: Vec<UnicodeProperty>,
    pub fallback: Option<Fallback>,
}

pub struct Fallback {
    /// What it stands in for: "/source/flags".
    pub key: String,
    pub source: String,
    pub flags: String,
}
