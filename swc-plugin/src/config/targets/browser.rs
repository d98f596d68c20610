use crate::catalogue::{
    built_ins::{BuiltIn, compare_versions, look_up},
    tables::{ENGINES, KAIOS_GECKOS},
};

pub const ES5: u32 = 5;
const FIRST_KAIOS_WITH_NEWER_GECKO: &str = "3";

pub struct Browser<'a> {
    /// As browserslist spells it: "ios_saf 12.2-12.5".
    pub id: &'a str,
    pub family: &'a str,
    /// None for a browser with no data.
    pub engine: Option<&'static str>,
    /// That of the engine.
    pub version: &'a str,
}

impl<'a> Browser<'a> {
    pub fn parse(id: &'a str) -> Self {
        let (family, range) = id.split_once(' ').unwrap_or((id, ""));
        let version = range.split_once('-').map_or(range, |(first, _)| first);
        if family == "kaios" {
            let is_older = compare_versions(version, FIRST_KAIOS_WITH_NEWER_GECKO).is_lt();
            let version = if is_older { KAIOS_GECKOS[0] } else { KAIOS_GECKOS[1] };
            return Self { id, family, engine: Some("firefox"), version };
        }
        Self { id, family, engine: look_up(ENGINES, family), version }
    }

    /// Set for a target such as es2017.
    pub fn edition(&self) -> Option<u32> {
        (self.family == "es").then(|| self.version.parse().ok())?
    }

    pub fn lacks(&self, method: &BuiltIn) -> bool {
        if let Some(edition) = self.edition() {
            return method.edition > Some(edition);
        }
        match self.engine.and_then(|engine| look_up(method.sound_from, engine)) {
            Some(first) => first.is_none_or(|first| compare_versions(self.version, first).is_lt()),
            None => method.edition.is_none_or(|edition| edition > ES5),
        }
    }
}
