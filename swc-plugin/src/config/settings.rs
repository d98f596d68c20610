use super::{
    options::Options,
    targets::{browser::Browser, choose_targets::choose_targets, swc_targets::SwcConfig},
};
use crate::{
    catalogue::{
        built_ins::{Method, Owner},
        tables::{EXTENSION, METHODS, MODULE_ENDINGS},
    },
    rules::types::{Arrays, Guard, Rules},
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
        let mut guards: Vec<_> =
            METHODS.iter().filter_map(|method| guard_for(method, &browsers, options)).collect();
        for name in options.extensions.keys() {
            // An extension's own module must not import itself.
            if extension_file(name, options, project)?.as_ref() != Some(&project.filename) {
                let name = name.clone();
                guards.push(Guard {
                    name,
                    owner: Owner::String,
                    helper: &EXTENSION,
                    browsers: vec![],
                });
            }
        }
        let rules = Rules {
            arrays: match options.arrays.as_bool() {
                Some(true) => Arrays::Always,
                Some(false) => Arrays::Never,
                None => Arrays::Auto,
            },
            always_normalize: options.normalize == "always",
            // No engine had this method before it had `Symbol`.
            may_lack_symbol: guards.iter().any(|guard| guard.name == "codePointAt")
                || options.include.iter().any(|name| name == "matchAll"),
            guards,
        };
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

fn guard_for(method: &Method, targets: &[Browser], options: &Options) -> Option<Guard> {
    let lacking = targets.iter().filter(|browser| browser.lacks(method));
    let browsers: Vec<_> = lacking.map(|browser| browser.id.to_owned()).collect();
    let asked = |name: &str| {
        let has = |names: &[String]| names.iter().any(|own| own == name);
        has(&options.include).then_some(true).or(has(&options.exclude).then_some(false))
    };
    // A method's own name outranks that of the method it is an alias of.
    let is_wanted =
        asked(method.name).or(method.alias_of.and_then(asked)).unwrap_or(!browsers.is_empty());
    let is_unused = browsers.is_empty() && method.owner == Owner::Array && options.arrays == false;
    let (name, owner, helper) = (method.name.to_owned(), method.owner, method.helper);
    (is_wanted && !is_unused).then_some(Guard { name, owner, helper, browsers })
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
             a package or, {USE_HELPER}.",
            project.cwd
        ));
    }
    // TypeScript sources are imported by the name of their output.
    let source = written.strip_suffix("js").map(|stem| format!("{stem}ts"));
    let candidates = MODULE_ENDINGS.iter().map(|ending| format!("{written}{ending}"));
    Ok(candidates.chain(source).find(|file| project.is_file(file)))
}
