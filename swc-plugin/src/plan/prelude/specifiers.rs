use super::choose_loading::Format;
use crate::{
    catalogue::tables::GUARD_PREFIX,
    config::settings::Settings,
    util::{
        error::Result,
        project::{relative, resolve},
    },
};

fn absolute_package<'a>(settings: &Settings<'a>) -> Option<&'a str> {
    settings.options.resolved.as_ref()?.absolute_package.as_deref()
}

pub fn guard_specifier(slug: &str, format: Format, settings: &Settings) -> String {
    let Some(package) = absolute_package(settings) else {
        return format!("{GUARD_PREFIX}{slug}");
    };
    let is_required = format == Format::Require || settings.module_type() == Some("commonjs");
    let build = if is_required { "cjs" } else { "esm" };
    format!("{package}/dist/{build}/polyfills/guards/{slug}.js")
}

pub fn extension_specifier(name: &str, specifier: &str, settings: &Settings) -> Result<String> {
    if settings.extension_file(name)?.is_none() {
        return Ok(specifier.to_owned());
    }
    let written = resolve(&settings.project.root, specifier);
    if absolute_package(settings).is_some() {
        return Ok(written);
    }
    let path = relative(&resolve(&settings.project.filename, ".."), &written);
    Ok(if path.starts_with("../") { path } else { format!("./{path}") })
}
