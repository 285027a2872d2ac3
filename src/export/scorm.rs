//! The manifest that makes a SCORM 1.2 package of the single file.

use super::snippet::escape;

pub const MANIFEST: &str = "imsmanifest.xml";
pub const LAUNCH_PAGE: &str = "index.html";

/// One organisation with one item, which is one content object.
///
/// The pass mark is left out on purpose. Given a mastery score, Moodle passes or fails a student
/// who only takes a break, and then lets them back in for review alone.
pub fn manifest(title: &str) -> String {
    let is_xml =
        |letter: &char| !letter.is_control() && !('\u{fffe}'..='\u{ffff}').contains(letter);
    let title = escape(&title.chars().filter(is_xml).collect::<String>());
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="square-game-assignment" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.imsproject.org/xsd/imscp_rootv1p1p2 imscp_rootv1p1p2.xsd
                        http://www.adlnet.org/xsd/adlcp_rootv1p2 adlcp_rootv1p2.xsd">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="assignment" identifierref="game" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="game" type="webcontent" adlcp:scormtype="sco" href="{LAUNCH_PAGE}">
      <file href="{LAUNCH_PAGE}"/>
    </resource>
  </resources>
</manifest>
"#
    )
}
