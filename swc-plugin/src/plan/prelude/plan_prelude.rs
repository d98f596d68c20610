use std::collections::BTreeMap;

use swc_core::{
    common::{DUMMY_SP, Mark, SyntaxContext},
    ecma::ast::*,
};

use super::{
    choose_loading::{Format, choose_loading},
    inline_runtime::Runtime,
    specifiers::{extension_specifier, guard_specifier},
};
use crate::{
    analysis::analyze_file::Analysis,
    catalogue::{
        built_ins::Helper,
        tables::{
            BOUND_METHOD, DESTRUCTURED, EXTENSION, HELPERS, IDENTITY, REGEXP_LITERAL, REGEXP_TEXT,
            REHEARSED, UNLESS_NULLISH,
        },
        unicode_properties::UnicodeProperty,
    },
    config::{rules::Guard, settings::Settings},
    plan::{
        plan_rewrites::Plan,
        rewrite::{Rewrite, Wrap},
    },
    rules::surroundings::Hoister,
    syntax::build::{call, default_import, member, quoted_member, text, variable},
    util::error::Result,
};

/// What goes at the top of a rewritten file, and the names by which its sites reach it.
pub struct Prelude {
    pub statements: Vec<ModuleItem>,
    /// The one variable that lowered chains share; each reads it before other code can run.
    pub temporary: Ident,
    /// How many of the statements load a module.
    imports: usize,
    /// In a rehearsal, the last argument of a call that brings the helper: the features to refuse.
    pub refused: Option<String>,
    /// Each helper that is used, and the module that is loaded for it.
    modules: Vec<(&'static Helper, &'static Helper)>,
    runtime: Option<Ident>,
    names: Names,
}

/// SWC's hygiene tells these from the file's own names by their context.
struct Names {
    context: SyntaxContext,
    prefix: &'static str,
}

impl Names {
    fn get(&self, base: &str) -> Ident {
        Ident::new(format!("{}{base}", self.prefix).into(), DUMMY_SP, self.context)
    }

    fn of_property(&self, property: &UnicodeProperty) -> Ident {
        self.get(&format!("_{}", property.slug.replace('-', "_")))
    }

    fn of_extension(&self, name: &str) -> Ident {
        self.get(&format!("_{name}Extension"))
    }
}

/// Writes the imports of one file, or its calls of `require`.
struct Loader<'a> {
    format: Format,
    unresolved: Mark,
    names: &'a Names,
    settings: &'a Settings<'a>,
}

impl Loader<'_> {
    /// With the Unicode properties that they are given, in the order of their slugs.
    fn load_helpers(&self, helpers: &[&Helper], plan: &Plan) -> Vec<ModuleItem> {
        let of_helpers = helpers.iter().map(|own| (own.slug, self.names.get(own.local)));
        let literals = plan.rewrites.values().flat_map(|own| &own.literal);
        let properties = literals
            .flat_map(|own| &own.properties)
            .chain(plan.brings.iter().flat_map(|own| &own.properties));
        let of_properties = properties.map(|own| (&*own.slug, self.names.of_property(own)));
        let by_slug: BTreeMap<_, _> = of_helpers.chain(of_properties).collect();
        let load = |(slug, local)| {
            let specifier = guard_specifier(slug, self.format, self.settings);
            self.load(local, &specifier, |module| quoted_member(module, "default"))
        };
        by_slug.into_iter().map(load).collect()
    }

    fn load_extensions(&self, plan: &Plan) -> Result<Vec<ModuleItem>> {
        let mut statements = Vec::new();
        for (name, specifier) in &self.settings.options.extensions {
            if plan.rewrites.values().flat_map(guards_of).any(|guard| guard.name == *name) {
                let specifier = extension_specifier(name, specifier, self.settings)?;
                statements
                    .push(self.load(self.names.of_extension(name), &specifier, |module| module));
            }
        }
        Ok(statements)
    }

    /// `take` gives what is wanted of a required module.
    fn load(&self, local: Ident, specifier: &str, take: fn(Box<Expr>) -> Box<Expr>) -> ModuleItem {
        if self.format == Format::Import {
            return default_import(local, specifier);
        }
        let global = SyntaxContext::empty().apply_mark(self.unresolved);
        let require = Ident::new("require".into(), DUMMY_SP, global);
        variable(local, Some(take(call(require.into(), vec![text(specifier)])))).into()
    }
}

impl Prelude {
    pub fn plan(
        file: &Analysis,
        plan: &Plan,
        settings: &Settings,
        unresolved: Mark,
    ) -> Result<Self> {
        let loading = choose_loading(file, plan, settings);
        let mark = Mark::new();
        // Jest lets a hoisted factory use only those outer variables whose names start with "mock".
        let prefix = if plan.hoisted_by.contains(&Hoister::Jest) { "mock" } else { "" };
        let names = Names { context: SyntaxContext::empty().apply_mark(mark), prefix };
        let loader = Loader { format: loading.format, unresolved, names: &names, settings };

        let rewrites = || plan.rewrites.values();
        let is_used = |helper: &&Helper| {
            rewrites().any(|rewrite| uses(rewrite, helper))
                || (!plan.brings.is_empty() && *helper == &REGEXP_TEXT)
        };
        let used = HELPERS.iter().copied().filter(is_used);
        let modules: Vec<_> = used.map(|own| (own, module_of(own, settings))).collect();
        let helpers: Vec<_> = modules.iter().map(|(_, module)| *module).collect();
        let mut statements =
            if loading.is_inline { Vec::new() } else { loader.load_helpers(&helpers, plan) };
        statements.extend(loader.load_extensions(plan)?);
        let imports = statements.len();
        let mut runtime = None;
        if loading.is_inline {
            let own = Runtime::of(&helpers, |name| file.bindings().is_at_top_level(name));
            let name = names.get(&own.name());
            statements.push(own.declare(&name.sym, unresolved, mark)?.into());
            runtime = Some(name);
        }
        let temporary =
            names.get(if loading.may_be_global { "_stringPonyfills_chain" } else { "_chain" });
        if rewrites().any(|rewrite| rewrite.chain.is_some()) {
            statements.push(variable(temporary.clone(), None).into());
        }
        let features = settings.rules.lacking_features().join(" ");
        let refused = (settings.options.rehearse && !features.is_empty()).then_some(features);
        Ok(Self { statements, imports, temporary, refused, modules, runtime, names })
    }

    /// The statements that an enclosure repeats.
    pub fn without_imports(&self) -> impl Iterator<Item = Stmt> {
        self.statements.iter().skip(self.imports).filter_map(|item| item.as_stmt().cloned())
    }

    pub fn helper(&self, helper: &Helper) -> Box<Expr> {
        let loaded = self.modules.iter().find(|(own, _)| *own == helper);
        let helper = loaded.map_or(helper, |(_, module)| module);
        let whole = match &self.runtime {
            Some(runtime) => member(call(runtime.clone().into(), vec![]), helper.member),
            None => self.names.get(helper.local).into(),
        };
        match helper.mark {
            Some(mark) => member(whole, mark),
            None => whole,
        }
    }

    /// None with inline helpers, as the Wasm holds none of Unicode's data. `check` then names it.
    pub fn property(&self, property: &UnicodeProperty) -> Option<Box<Expr>> {
        self.runtime.is_none().then(|| self.names.of_property(property).into())
    }

    /// The user's function, if the guard is an extension's.
    pub fn extension(&self, guard: &Guard) -> Option<Box<Expr>> {
        (guard.row.helper == &EXTENSION).then(|| self.names.of_extension(&guard.name).into())
    }
}

/// In a rehearsal, its twin, which passes over the engine's own.
fn module_of(helper: &'static Helper, settings: &Settings) -> &'static Helper {
    let is_twin = |own: &&Helper| own.slug.strip_suffix(REHEARSED) == Some(helper.slug);
    let is_rehearsed = settings.options.rehearse && settings.rules.serves_lack(helper);
    HELPERS.iter().copied().find(is_twin).filter(|_| is_rehearsed).unwrap_or(helper)
}

fn guards_of<'a, 'r>(rewrite: &'a Rewrite<'r>) -> impl Iterator<Item = &'a &'r Guard> {
    let wrapping = match &rewrite.wrap {
        Some(Wrap::Guards(guards) | Wrap::View(guards)) => &guards[..],
        _ => &[],
    };
    rewrite
        .chain
        .iter()
        .flat_map(|chain| &chain.links)
        .flat_map(|link| &link.guards)
        .chain(wrapping)
        .chain(&rewrite.rename)
}

fn uses(rewrite: &Rewrite, helper: &Helper) -> bool {
    let of_wrap = match rewrite.wrap {
        Some(Wrap::View(_)) => Some(&DESTRUCTURED),
        Some(Wrap::Helper(helper)) => Some(helper),
        Some(Wrap::BoundToThis) => Some(&BOUND_METHOD),
        _ => None,
    };
    let in_chain = rewrite.chain.iter().any(|chain| {
        chain.links.iter().any(|link| {
            (link.bound && helper == &BOUND_METHOD)
                || (link.captures && helper == &IDENTITY)
                || (link.lowered && chain.as_calls && helper == &UNLESS_NULLISH)
        })
    });
    of_wrap == Some(helper)
        || (rewrite.literal.is_some() && helper == &REGEXP_LITERAL)
        || in_chain
        || guards_of(rewrite).any(|guard| guard.row.helper == helper)
}
