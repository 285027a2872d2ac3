//! Feeds libFuzzer's inputs to the parser that the variable PARSER names.
#![no_main]

use std::sync::LazyLock;

use square_game::fuzz::{link, list, rule};

static CHECK: LazyLock<fn(&[u8])> = LazyLock::new(|| match std::env::var("PARSER").as_deref() {
    Ok("link") => link,
    Ok("list") => list,
    _ => rule,
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| CHECK(data));
