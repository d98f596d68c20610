//! One file, from the encoded tree that SWC sends to the one that it gets back.

use std::cell::LazyCell;

use swc_core::{
    common::{BytePos, Mark, SourceFile, sync::Lrc},
    ecma::ast::Program,
    plugin::proxies::PluginCommentsProxy,
};

use crate::{
    analysis::analyze_file::Analysis,
    config::{file_filter::passes_filter, options::Options, rules::rows_under, settings::Settings},
    emit::{apply_rewrites::apply_rewrites, builder::Builder, insert_prelude::insert_prelude},
    parse::survey::survey,
    plan::{
        plan_rewrites::plan_rewrites,
        prelude::{choose_loading::can_import_guards, plan_prelude::Prelude},
    },
    report::findings::report,
    syntax::codec::{Undecodable, decode, encode},
    util::{error::Result, project::Project, source::Source},
};

/// In lists of the encoded tree. Past it, the stack that the host gives to Wasm may end.
const MOST_DEPTH: usize = 2_200;

/// Up to this depth, the stack has room for one walk of the tree to start within another.
const DEPTH_FOR_TWO_WALKS: usize = MOST_DEPTH / 2;

const UNKNOWN_TREE: &str = "The plugin cannot read the syntax tree of this version of SWC. It needs \
    @swc/core 1.16 or later, or a tool that is built on it. Upgrade, or use string-ponyfills/swc, \
    which works with older versions.";

/// What SWC tells a plugin.
pub struct Host<'a> {
    pub options: Option<String>,
    pub filename: Option<String>,
    pub cwd: Option<String>,
    pub unresolved_mark: Mark,
    pub comments: Option<PluginCommentsProxy>,
    pub file_at: &'a dyn Fn(BytePos) -> Lrc<SourceFile>,
}

/// None leaves the file as it is.
pub fn transform(encoded: &[u8], host: &Host) -> Result<Option<Vec<u8>>> {
    let options = Options::parse(host.options.as_deref())?;
    let names = names_to_look_for(&options);
    let survey = survey(encoded, &names).ok_or(UNKNOWN_TREE)?;
    let mentioned = || names.iter().zip(&survey.mentions).filter(|(_, is)| **is);
    // A report also lists calls such as `text["pad" + side]()`, which spell no name out.
    let reports = options.reports() && survey.depth <= MOST_DEPTH;
    if !reports && !survey.has_regexp && mentioned().next().is_none() {
        return Ok(None);
    }

    let filename = host.filename.as_deref().unwrap_or("unknown.js");
    let start = survey.start.map(BytePos).filter(|start| !start.is_dummy());
    let fetch = || start.map(host.file_at);
    let source = Source::new(filename, &fetch);
    let root = options.resolved.as_ref().map(|resolved| resolved.root.as_str());
    let project =
        Project::new(host.cwd.as_deref().unwrap_or("/"), root, filename, || source.text());
    if !passes_filter(&options, &project) {
        return Ok(None);
    }
    let settings = Settings::resolve(&options, &project)?;
    let is_lacking = (survey.has_regexp && settings.rules.serves_regexps())
        || mentioned().any(|(name, _)| settings.rules.has(name));
    if !reports && !is_lacking {
        return Ok(None);
    }
    let mut program = decode_program(encoded, survey.depth, &project)?;
    let is_changed = rewrite_program(&mut program, &source, &settings, host, survey.depth)?;
    let result = is_changed.then(|| encode(&program, 2 * encoded.len()).ok_or(UNKNOWN_TREE));
    // The host throws the whole instance away, so freeing each node would be wasted time.
    std::mem::forget(program);
    result.transpose().map_err(String::from)
}

fn names_to_look_for(options: &Options) -> Vec<&str> {
    let extensions = options.extensions.keys().map(String::as_str);
    let mut names: Vec<_> = rows_under(options).map(|row| row.name).chain(extensions).collect();
    names.sort_unstable();
    names.dedup();
    names
}

fn decode_program(encoded: &[u8], depth: usize, project: &Project) -> Result<Program> {
    let decoded = if depth > MOST_DEPTH { Err(Undecodable::TooDeep) } else { decode(encoded) };
    decoded.map_err(|why| match why {
        Undecodable::Unknown => UNKNOWN_TREE.to_owned(),
        Undecodable::TooDeep => format!(
            "{} nests too deeply for a Wasm plugin. Split its deepest expression, or compile it \
             with string-ponyfills/swc.",
            project.shown(&project.filename)
        ),
    })
}

fn rewrite_program(
    program: &mut Program,
    source: &Source,
    settings: &Settings,
    host: &Host,
    depth: usize,
) -> Result<bool> {
    let file = Analysis::new(program, source);
    if depth > DEPTH_FOR_TWO_WALKS {
        file.work_out_every_part();
    }
    let allows_imports = LazyCell::new(|| can_import_guards(&file, settings));
    let can_import = || *allows_imports;
    let plan = plan_rewrites(&file, &settings.rules, &can_import);
    report(&plan.findings, source, settings);
    if plan.rewrites.is_empty() && plan.brings.is_empty() {
        return Ok(false);
    }
    let mut prelude = Prelude::plan(&file, &plan, settings, host.unresolved_mark)?;
    let brings: Vec<_> = plan.brings.iter().map(|own| Builder(&prelude).bring(own)).collect();
    prelude.statements.extend(brings);
    apply_rewrites(program, plan.rewrites, plan.enclosures, &prelude);
    insert_prelude(program, prelude.statements, host.comments);
    Ok(true)
}
