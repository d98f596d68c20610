//! Paths, all absolute and with forward slashes, and the part of the disk that Wasm can read.

use super::error::Result;

/// Where the host mounts the process's folder. Nothing above it can be read.
const MOUNT: &str = "/cwd";

pub struct Project {
    /// The process's folder.
    pub cwd: String,
    pub root: String,
    pub filename: String,
}

impl Project {
    /// `source` is called only if the file is not on the disk where the host's `cwd` puts it.
    pub fn new<'a>(
        cwd: &str,
        root: Option<&str>,
        name: &str,
        source: impl Fn() -> &'a str,
    ) -> Self {
        let cwd = resolve("/", cwd);
        let filename = resolve(base_of(name, &cwd), name);
        let mut project = Self { filename, root: cwd.clone(), cwd };
        if let Some(moved) = project.find_moved_cwd(source) {
            project.cwd = moved;
        }
        project.root = resolve(&project.cwd, root.unwrap_or("."));
        project
    }

    /// SWC names the folder that the process was in at first, and mounts the one that it is in now.
    fn find_moved_cwd<'a>(&self, source: impl Fn() -> &'a str) -> Option<String> {
        let holds_file = |folder: &&str| {
            let mounted = format!("{MOUNT}{}", &self.filename[folder.len()..]);
            std::fs::read(mounted).is_ok_and(|bytes| decode(&bytes) == source())
        };
        let folders = (!self.is_file(&self.filename)).then(|| folders_up_from(&self.filename))?;
        folders.skip(1).filter(holds_file).last().map(str::to_owned)
    }

    /// The folders between one of the project's own files and the root. None for a dependency's.
    pub fn own_folders(&self) -> impl Iterator<Item = &str> {
        let is_dependency =
            |path: &str| path.split('/').any(|own| ["node_modules", ".yarn"].contains(&own));
        let is_own = below(&self.root, &self.filename).is_some_and(|path| !is_dependency(path));
        folders_up_from(&self.filename)
            .skip(1)
            .take_while(move |folder| is_own && folder.len() > self.root.len())
    }

    pub fn can_see(&self, path: &str) -> bool {
        self.mounted(path).is_some()
    }

    pub fn exists(&self, path: &str) -> bool {
        self.mounted(path).is_some_and(|path| std::fs::metadata(path).is_ok())
    }

    pub fn is_file(&self, path: &str) -> bool {
        self.mounted(path).is_some_and(|path| is_file_at(&path))
    }

    /// None if no such file is in sight.
    pub fn read(&self, path: &str) -> Result<Option<String>> {
        let Some(mounted) = self.mounted(path).filter(|path| is_file_at(path)) else {
            return Ok(None);
        };
        let bytes = std::fs::read(mounted).map_err(|why| format!("cannot read {path}: {why}"))?;
        Ok(Some(decode(&bytes)))
    }

    pub fn shown(&self, path: &str) -> String {
        relative(&self.root, path)
    }

    fn mounted(&self, path: &str) -> Option<String> {
        below(&self.cwd, path).map(|inside| format!("{MOUNT}/{inside}"))
    }
}

/// Turbopack names files from the top of a monorepo, which may be above the process.
fn base_of<'a>(name: &str, cwd: &'a str) -> &'a str {
    let leads_back = |top: &&str| below(top, cwd).is_some_and(|down| below(down, name).is_some());
    let top = folders_up_from(cwd).skip(1).find(leads_back);
    top.filter(|_| !is_file_at(&format!("{MOUNT}/{name}"))).unwrap_or(cwd)
}

pub fn read_in_cwd(name: &str) -> Option<String> {
    std::fs::read(format!("{MOUNT}/{name}")).ok().map(|bytes| decode(&bytes))
}

fn is_file_at(mounted: &str) -> bool {
    std::fs::metadata(mounted).is_ok_and(|own| own.is_file())
}

/// Windows' shells write UTF-16, and its editors a byte order mark.
fn decode(bytes: &[u8]) -> String {
    let wide = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&rest.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    match bytes {
        [0xff, 0xfe, rest @ ..] => wide(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => wide(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => String::from_utf8_lossy(rest).into_owned(),
    }
}

pub fn is_absolute(path: &str) -> bool {
    matches!(path.as_bytes(), [b'/', ..] | [_, b':', b'/', ..])
}

/// The top of a POSIX disk is "".
pub fn resolve(folder: &str, path: &str) -> String {
    let path = path.replace('\\', "/");
    let path = path.strip_prefix("//?/").unwrap_or(&path);
    let whole = if is_absolute(path) { path.to_owned() } else { format!("{folder}/{path}") };
    let mut parts = Vec::new();
    for part in whole.split('/') {
        match part {
            // The first part is the top of the disk, above which there is nothing.
            ".." if parts.len() > 1 => parts.truncate(parts.len() - 1),
            ".." => {}
            "" | "." if !parts.is_empty() => {}
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

/// The rest of a path that is the folder or inside it.
pub fn below<'a>(folder: &str, path: &'a str) -> Option<&'a str> {
    let rest = path.strip_prefix(folder)?;
    rest.strip_prefix('/').or(rest.is_empty().then_some(rest))
}

/// The path itself comes first.
pub fn folders_up_from(path: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(path), |path| path.rsplit_once('/').map(|(folder, _)| folder))
}

pub fn relative(folder: &str, path: &str) -> String {
    let from = |(steps, top)| below(top, path).map(|rest| "../".repeat(steps) + rest);
    folders_up_from(folder).enumerate().find_map(from).unwrap_or_else(|| path.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn resolves_paths_of_both_systems() {
        assert_eq!(resolve("/a/b", "../c/./d.js"), "/a/c/d.js");
        assert_eq!(resolve("/a", r"\\?\C:\x\y.js"), "C:/x/y.js");
        assert_eq!(relative("C:/x/src", "C:/x/lib/y.js"), "../lib/y.js");
        assert_eq!(relative("/a/b", "/a/bc/d"), "../bc/d");
    }

    #[test]
    fn places_a_file_that_is_named_from_the_top_of_a_monorepo() {
        let place = |name| Project::new("/repo/apps/web", None, name, || "").filename;
        assert_eq!(place("apps/web/src/a.js"), "/repo/apps/web/src/a.js");
        assert_eq!(place("src/a.js"), "/repo/apps/web/src/a.js");
        assert_eq!(place("/repo/b.js"), "/repo/b.js");
    }

    #[test]
    fn a_dependency_has_no_folders_of_the_project() {
        let count = |name| Project::new("/p", None, name, || "").own_folders().count();
        assert_eq!(
            [count("/p/a/b/c.js"), count("/p/node_modules/b/c.js"), count("/q/a/c.js")],
            [2, 0, 0]
        );
    }
}
