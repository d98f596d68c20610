mod debug_report;
mod site;

use std::io::Write;

use swc_core::{common::errors::HANDLER, transform_common::output::experimental_emit};

use self::{debug_report::debug_report, site::sites_of};
use crate::{options::Settings, sites::types::Finding, source::Source};

pub fn report(findings: &[Finding], source: &Source, settings: &Settings) {
    if findings.is_empty() || !settings.options.reports() {
        return;
    }
    let sites = sites_of(findings, source);
    if settings.options.emits_sites {
        experimental_emit(
            "stringPonyfills".into(),
            serde_json::to_string(&sites).unwrap_or_default(),
        );
    }
    if settings.options.debug {
        print(&debug_report(&sites, settings));
    }
}

/// In two ways, as @swc/core drops warnings, and Rspack what a plugin writes to a stream.
pub fn print(message: &str) {
    let line = format!("string-ponyfills: {message}\n");
    _ = std::io::stderr().write_all(line.as_bytes());
    HANDLER.with(|handler| handler.warn(line.trim_end()));
}
