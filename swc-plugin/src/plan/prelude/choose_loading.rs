use crate::{
    analysis::{
        analyze_file::Analysis,
        module_hints::{Syntax, syntax_of},
    },
    catalogue::tables::PAGE_FORMATS,
    config::settings::Settings,
    plan::plan_rewrites::Plan,
    rules::surroundings::Hoister,
};

/// How a file can load another without becoming another kind of file.
#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Import,
    Require,
}

pub struct Loading {
    pub format: Format,
    pub is_inline: bool,
    /// The file may be a classic script, whose variables are globals.
    pub may_be_global: bool,
}

/// Whether the options and the kind of file allow it to import its guards.
pub fn can_import_guards(file: &Analysis, settings: &Settings) -> bool {
    let is_for_page = settings.module_type().is_some_and(|own| PAGE_FORMATS.contains(&own));
    let is_commonjs = || syntax_of(file.program, file.bindings()) == Some(Syntax::CommonJs);
    match settings.options.helpers.as_str() {
        "inline" => false,
        "import" => true,
        _ => !is_for_page && (!file.program.is_script() || is_commonjs()),
    }
}

pub fn choose_loading(file: &Analysis, plan: &Plan, settings: &Settings) -> Loading {
    let bindings = file.bindings();
    let syntax = syntax_of(file.program, bindings);
    let is_named =
        |endings: [&str; 2]| endings.iter().any(|own| settings.project.filename.ends_with(own));
    // By default SWC takes every file for a module, so only a script tells anything.
    let is_script = file.program.is_script();
    let is_module = syntax == Some(Syntax::Module) || is_named([".mjs", ".mts"]);
    let needs_require = syntax.is_some() || is_script || is_named([".cjs", ".cts"]);
    let format = if needs_require && !is_module { Format::Require } else { Format::Import };

    let import_is_unusable = plan.hoisted_by.contains(&Hoister::Vitest)
        || (format == Format::Require && bindings.is_at_top_level("require"));
    let is_inline =
        !plan.enclosures.is_empty() || import_is_unusable || !can_import_guards(file, settings);
    Loading { format, is_inline, may_be_global: is_inline && syntax != Some(Syntax::Module) }
}
