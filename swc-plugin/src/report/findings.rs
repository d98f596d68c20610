use swc_core::transform_common::output::experimental_emit;

use super::{debug_report::debug_report, site::sites_of};
use crate::{
    config::settings::Settings,
    rules::site::Finding,
    util::{print::print, source::Source},
};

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
