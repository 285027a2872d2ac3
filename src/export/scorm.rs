//! An assignment as a SCORM 1.2 package: a zip of a manifest, a launch page and the whole app.

use std::io::Write;

use flate2::write::DeflateEncoder;
use rawzip::{CompressionMethod, ZipArchiveWriter};

use super::snippet::escape;
use crate::core::Error;
use crate::text::words::PRODUCT;

const LAUNCH_PAGE: &str = include_str!("../../static/scorm/index.html");
const LAUNCH_SCRIPT: &str = include_str!("../../static/scorm/course.js");
const LAUNCH_STYLE: &str = include_str!("../../static/scorm/course.css");

/// `fragment` is the assignment's link, and `app` the single file.
pub fn package(fragment: &str, app: &[u8]) -> Result<Vec<u8>, Error> {
    let page = LAUNCH_PAGE.replace("@LINK@", &escape(fragment));
    let content = [
        ("index.html", page.as_bytes()),
        ("course.js", LAUNCH_SCRIPT.as_bytes()),
        ("course.css", LAUNCH_STYLE.as_bytes()),
        ("square-game.html", app),
    ];
    let manifest = manifest(&content.map(|file| file.0));
    let files = [("imsmanifest.xml", manifest.as_bytes())].into_iter().chain(content);
    zip(files).map_err(|error| Error::new(format!("The package could not be written: {error}")))
}

/// One organisation with one item, which launches the first file as its one content object.
fn manifest(files: &[&str]) -> String {
    let launch = files[0];
    let files: String =
        files.iter().map(|name| format!("      <file href=\"{name}\"/>\n")).collect();
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="square-game-assignment" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{PRODUCT}</title>
      <item identifier="assignment" identifierref="game" isvisible="true">
        <title>{PRODUCT}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="game" type="webcontent" adlcp:scormtype="sco" href="{launch}">
{files}    </resource>
  </resources>
</manifest>
"#
    )
}

/// Entries are deflated because Java's zip reader, which some platforms use, refuses stored ones
/// whose sizes follow their data.
fn zip<'a>(files: impl Iterator<Item = (&'a str, &'a [u8])>) -> Result<Vec<u8>, rawzip::Error> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (name, bytes) in files {
        let (mut entry, config) =
            archive.new_file(name).compression_method(CompressionMethod::DEFLATE).start()?;
        let mut writer =
            config.wrap(DeflateEncoder::new(&mut entry, flate2::Compression::default()));
        writer.write_all(bytes)?;
        let (encoder, descriptor) = writer.finish()?;
        encoder.finish()?;
        entry.finish(descriptor)?;
    }
    archive.finish()
}
