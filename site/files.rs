//! The site's files, in memory. All that the page loads is named by its content's hash, so that no
//! cache can mix two releases.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use sha2::{Digest, Sha256};

/// In hexadecimal digits.
const HASH_LENGTH: usize = 16;

#[derive(Default)]
pub struct Files {
    contents: BTreeMap<String, Vec<u8>>,
    /// From `app.wasm` to `app-0123456789abcdef.wasm`.
    hashed_names: BTreeMap<String, String>,
}

impl Files {
    /// Leaves the folder without files.
    pub fn take_from(folder: &Path) -> Result<Self> {
        let mut files = Self::default();
        let mut pending = entries(folder)?;
        while let Some(path) = pending.pop() {
            if path.is_dir() {
                pending.extend(entries(&path)?);
                continue;
            }
            let name = path.strip_prefix(folder)?.to_string_lossy().replace('\\', "/");
            files.add(&name, fs::read(&path)?);
            fs::remove_file(path)?;
        }
        Ok(files)
    }

    pub fn write_to(&self, folder: &Path) -> Result<()> {
        self.iter().try_for_each(|(name, content)| {
            fs::write(folder.join(name), content).with_context(|| format!("cannot write {name}"))
        })
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.contents.iter().map(|(name, content)| (name.as_str(), content.as_slice()))
    }

    pub fn hashed_names(&self) -> &BTreeMap<String, String> {
        &self.hashed_names
    }

    /// By the name with its hash or without.
    pub fn get(&self, name: &str) -> Result<&[u8]> {
        let stored = self.hashed_names.get(name).map_or(name, String::as_str);
        Ok(self.contents.get(stored).with_context(|| format!("the site has no {name}"))?)
    }

    pub fn take(&mut self, name: &str) -> Result<Vec<u8>> {
        self.contents.remove(name).with_context(|| format!("Trunk has not staged {name}"))
    }

    pub fn take_text(&mut self, name: &str) -> Result<String> {
        Ok(String::from_utf8(self.take(name)?)?)
    }

    pub fn add(&mut self, name: &str, content: impl Into<Vec<u8>>) {
        self.contents.insert(name.into(), content.into());
    }

    /// Gives the name with its hash.
    pub fn add_hashed(&mut self, name: &str, content: impl Into<Vec<u8>>) -> String {
        let content = content.into();
        let hash = short(Sha256::new_with_prefix(&content));
        let hashed = name.replacen('.', &format!("-{hash}."), 1);
        self.add(&hashed, content);
        self.hashed_names.insert(name.into(), hashed.clone());
        hashed
    }

    /// Changes whenever any file or `more` does.
    pub fn fingerprint(&self, more: &str) -> String {
        short(self.iter().fold(Sha256::new_with_prefix(more), |hash, (name, content)| {
            hash.chain_update(name).chain_update(content)
        }))
    }

    /// `folder` is where the page lies: empty, or ending in a slash.
    pub fn with_hashed_links(&self, page: &str, folder: &str) -> String {
        let beside = self.hashed_names.iter().filter_map(|(name, hashed)| {
            Some((name.strip_prefix(folder)?, hashed.strip_prefix(folder)?))
        });
        beside.fold(page.into(), |page, (name, hashed)| {
            page.replace(&format!("=\"{name}\""), &format!("=\"{hashed}\""))
        })
    }
}

fn short(hash: Sha256) -> String {
    format!("{:x}", hash.finalize())[..HASH_LENGTH].into()
}

pub fn read(path: impl AsRef<Path>) -> Result<String> {
    let path = path.as_ref();
    fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}

/// Sorted, so that every build gives the same bytes.
pub fn entries(folder: impl AsRef<Path>) -> Result<Vec<PathBuf>> {
    let folder = folder.as_ref();
    let listing =
        fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))?;
    let mut paths = listing.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

pub fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}
