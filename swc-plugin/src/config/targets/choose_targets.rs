use rustc_hash::FxHashSet;
use serde_json::Value;

use super::{
    browser::Browser,
    browsers_of::{Targets, is_set},
    browserslist_config::Config,
    swc_targets::SwcConfig,
};
use crate::{
    catalogue::tables::NOTHING_STATED,
    config::options::Options,
    util::{
        error::{Result, USE_HELPER},
        project::{Project, resolve},
    },
};

#[derive(Default)]
pub struct Chosen {
    pub browsers: Vec<String>,
    /// Those of them that the user has stated.
    pub stated: Vec<String>,
    /// Targets as they were written, and where.
    pub sources: Vec<String>,
}

/// Joins all the targets that count.
pub fn choose_targets(options: &Options, project: &Project, swcrc: &SwcConfig) -> Result<Chosen> {
    let mut chosen = Chosen::default();
    if is_set(&options.targets) {
        chosen.add("the targets option", &options.targets, None, false)?;
        return Ok(chosen);
    }
    let reads_config = !options.ignore_browserslist_config;
    if let Some(resolved) = &options.resolved {
        let (browsers, sources) = (resolved.browsers.clone(), resolved.sources.clone());
        chosen = Chosen { stated: browsers.clone(), browsers, sources };
        if resolved.is_final {
            return Ok(chosen);
        }
    } else if reads_config {
        chosen.add_config(
            Config::find(&config_start(options, project)?, project)?,
            options,
            project,
        )?;
    }
    if reads_config {
        chosen.add_config(Config::first_in(project.own_folders(), project)?, options, project)?;
    }
    if is_set(swcrc.targets()) {
        chosen.add(".swcrc's env.targets", swcrc.targets(), Some(".swcrc"), true)?;
    }
    if let Some((target, edition)) = swcrc.edition() {
        chosen.browsers.push(format!("es {edition}"));
        chosen.stated.push(format!("es {edition}"));
        chosen.sources.push(format!("{target} (from .swcrc's jsc.target)"));
    }

    if chosen.browsers.iter().all(|id| Browser::parse(id).edition().is_some()) {
        if reads_config && options.resolved.is_none() {
            return Err(format!(
                "No targets are in sight. Inside Wasm, the plugin can read a browserslist config and \
                 the env.targets of .swcrc in {}. It cannot see above that folder, or into a \
                 JavaScript config. Set the plugin's \"targets\" option, as in \
                 {{ \"targets\": \"defaults\" }}. {USE_HELPER}",
                project.cwd
            ));
        }
        chosen.add_defaults()?;
    }
    let mut seen = FxHashSet::default();
    chosen.browsers.retain(|id| seen.insert(id.clone()));
    chosen.sources.retain(|line| seen.insert(line.clone()));
    Ok(chosen)
}

impl Chosen {
    fn add(
        &mut self,
        from: &str,
        value: &Value,
        origin: Option<&str>,
        takes_any_engine: bool,
    ) -> Result<()> {
        let targets = Targets { value, origin, takes_any_engine };
        let browsers = targets.browsers()?;
        self.stated.extend(browsers.iter().filter(|_| from != NOTHING_STATED).cloned());
        self.browsers.extend(browsers);
        self.sources.push(format!("{} (from {from})", targets.describe()));
        Ok(())
    }

    fn add_defaults(&mut self) -> Result<()> {
        self.add(NOTHING_STATED, &"defaults".into(), None, false)
    }

    fn add_config(
        &mut self,
        config: Option<Config>,
        options: &Options,
        project: &Project,
    ) -> Result<()> {
        let Some(config) = config else { return Ok(()) };
        let env = options.browserslist_env.as_deref();
        let queries: Vec<_> =
            config.queries(env).into_iter().filter(|query| is_set(query)).collect();
        for query in &queries {
            self.add(&project.shown(&config.origin), query, Some(&config.origin), false)?;
        }
        if env.is_none() && !queries.is_empty() && config.leaves_production_out() {
            self.add_defaults()?;
        }
        Ok(())
    }
}

fn config_start(options: &Options, project: &Project) -> Result<String> {
    let Some(path) = &options.config_path else { return Ok(project.root.clone()) };
    let start = resolve(&project.root, path);
    if !project.can_see(&start) {
        return Err(format!(
            "configPath names {start}, and Wasm can read only inside {}. Set the \"targets\" \
             option. {USE_HELPER}",
            project.cwd
        ));
    }
    if !project.exists(&start) {
        return Err(format!(
            "configPath names {start}, which does not exist. Name the folder of a browserslist config."
        ));
    }
    Ok(start)
}
