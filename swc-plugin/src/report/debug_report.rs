use std::collections::BTreeMap;

use super::site::Site;
use crate::{catalogue::built_ins::compare_versions, config::settings::Settings};

/// What `debug` prints for one file.
pub fn debug_report(sites: &[Site], settings: &Settings) -> String {
    let file = settings.project.shown(&settings.project.filename);
    let mut groups = BTreeMap::<_, String>::new();
    for site in sites {
        *groups.entry(heading_of(site)).or_default() +=
            &format!("\n    {file}:{}:{}", site.line, site.column);
    }
    let guarded = sites.iter().filter(|site| site.action == "guarded").count();
    let (plural, left) = (if guarded == 1 { "" } else { "s" }, sites.len() - guarded);
    let mut text = format!("{guarded} site{plural} guarded and {left} left, in 1 file");
    text.extend(groups.iter().map(|(heading, places)| format!("\n  {heading}{places}")));
    text += "\n  Targets";
    text.extend(settings.sources.iter().map(|line| format!("\n    {line}")));
    text
}

fn heading_of(Site { method, action, reason, browsers, .. }: &Site) -> String {
    let need = match &browsers[..] {
        [] => "as the options ask".to_owned(),
        ids => format!("for {}", describe_browsers(ids)),
    };
    if *action == "guarded" {
        return format!("{method}: guarded {need}");
    }
    let reason = reason.unwrap_or("An ignore comment covers it.");
    format!("{method}: left, though needed {need}. {reason}")
}

/// "chrome 49–60, ie 11": the lowest and the highest version of each family.
fn describe_browsers(ids: &[&str]) -> String {
    let mut families = BTreeMap::<_, Vec<_>>::new();
    for (family, range) in ids.iter().filter_map(|id| id.split_once(' ')) {
        families.entry(family).or_default().extend(range.split('-'));
    }
    let describe = |(family, mut versions): (&str, Vec<&str>)| {
        versions.sort_by(|one, other| compare_versions(one, other));
        match versions[..] {
            [lowest, .., highest] => format!("{family} {lowest}–{highest}"),
            _ => format!("{family} {}", versions.concat()),
        }
    };
    families.into_iter().map(describe).collect::<Vec<_>>().join(", ")
}
