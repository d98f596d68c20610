use super::{
    options::Options,
    rules::Rules,
    targets::{browser::Browser, choose_targets::choose_targets, swc_targets::SwcConfig},
};
use crate::{
    catalogue::tables::MODULE_ENDINGS,
    util::{
        error::{Result, USE_HELPER},
        project::{Project, resolve},
    },
};

/// The options, resolved for one file.
pub struct Settings<'a> {
    pub options: &'a Options,
    pub project: &'a Project,
    pub swcrc: SwcConfig,
    /// Which targets were used, and where each came from.
    pub sources: Vec<String>,
    pub rules: Rules,
}

impl<'a> Settings<'a> {
    pub fn resolve(options: &'a Options, project: &'a Project) -> Result<Self> {
        let swcrc = SwcConfig::of(project)?;
        let chosen = choose_targets(options, project, &swcrc)?;
        let browsers: Vec<_> = chosen.browsers.iter().map(|id| Browser::parse(id)).collect();
        let stated: Vec<_> = chosen.stated.iter().map(|id| Browser::parse(id)).collect();
        let mut extensions = Vec::new();
        for name in options.extensions.keys() {
            // An extension's own module must not import itself.
            if extension_file(name, options, project)?.as_ref() != Some(&project.filename) {
                extensions.push(name.clone());
            }
        }
        let rules = Rules::new(&browsers, &stated, extensions, options);
        Ok(Self { options, project, swcrc, sources: chosen.sources, rules })
    }

    /// What SWC will turn imports into, if it is known.
    pub fn module_type(&self) -> Option<&str> {
        let given = self.options.resolved.as_ref().and_then(|own| own.module_type.as_deref());
        given.or(self.swcrc.module_type())
    }

    /// The module's file, if the specifier is relative and names one from the project's root.
    pub fn extension_file(&self, name: &str) -> Result<Option<String>> {
        extension_file(name, self.options, self.project)
    }
}

fn extension_file(name: &str, options: &Options, project: &Project) -> Result<Option<String>> {
    if let Some(resolved) = &options.resolved {
        return Ok(resolved.extension_files.get(name).map(|file| resolve(&project.root, file)));
    }
    let is_relative = |own: &&String| own.starts_with("./") || own.starts_with("../");
    let Some(specifier) = options.extensions.get(name).filter(is_relative) else { return Ok(None) };
    let written = resolve(&project.root, specifier);
    if !project.can_see(&written) {
        return Err(format!(
            "The extension \"{name}\" is outside {}, where Wasm cannot look. Name its module by \
             a package. {USE_HELPER}",
            project.cwd
        ));
    }
    // TypeScript sources are imported by the name of their output.
    let source = written.strip_suffix("js").map(|stem| format!("{stem}ts"));
    let candidates = MODULE_ENDINGS.iter().map(|ending| format!("{written}{ending}"));
    Ok(candidates.chain(source).find(|file| project.is_file(file)))
}
