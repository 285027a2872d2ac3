//! Packing files as a zip: the site, or a SCORM package.

use std::io::Write;

use flate2::write::DeflateEncoder;
use rawzip::time::UtcDateTime;
use rawzip::{CompressionMethod, ZipArchiveWriter};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Job, Task, at_once};
use crate::core::Error;

#[derive(Serialize, Deserialize)]
pub struct Zip {
    pub files: Vec<(String, ByteBuf)>,
    /// The files' date, in seconds since 1970.
    pub modified: i64,
}

impl Job for Zip {
    type Output = ByteBuf;

    fn start(self) -> Result<Task<Self::Output>, Error> {
        let zip = self.write().map_err(|why| Error::new(format!("The zip failed: {why}")))?;
        Ok(at_once(zip.into()))
    }
}

impl Zip {
    /// Entries are deflated because Java's zip reader, which some platforms use, refuses stored
    /// ones whose sizes follow their data.
    fn write(self) -> Result<Vec<u8>, rawzip::Error> {
        let mut archive = ZipArchiveWriter::new(Vec::new());
        for (name, bytes) in self.files {
            let file = archive.new_file(&name).last_modified(UtcDateTime::from_unix(self.modified));
            let (mut entry, config) =
                file.compression_method(CompressionMethod::DEFLATE).start()?;
            let mut writer =
                config.wrap(DeflateEncoder::new(&mut entry, flate2::Compression::default()));
            writer.write_all(&bytes)?;
            let (encoder, descriptor) = writer.finish()?;
            encoder.finish()?;
            entry.finish(descriptor)?;
        }
        archive.finish()
    }
}
