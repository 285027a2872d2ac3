//! `oca draw`, run as a user runs it.
#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::process::Command;

const SMALL: [&str; 2] = ["26010", "38250"];
const LARGE: [&str; 2] = ["X^7 + X + 1", "X^7 + X^3 + 1"];
const VAST: [&str; 2] = ["X^64 + X + 1", "X^64 + 1"];

/// The figure, or why it was refused.
fn draw(pair: [&str; 2], options: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_oca"));
    let output = command.arg("draw").args(pair).args(options.split_whitespace()).output().unwrap();
    match output.status.code() {
        Some(0) => Ok(String::from_utf8(output.stdout).unwrap()),
        Some(2) => Err(String::from_utf8(output.stderr).unwrap()),
        code => panic!("oca draw {options} ended with {code:?}"),
    }
}

fn texts(svg: &str) -> Vec<&str> {
    svg.lines().filter_map(|line| line.strip_suffix("</text>")?.rsplit('>').next()).collect()
}

#[test]
fn rings_have_their_lengths_and_every_label() {
    let svg = draw(SMALL, "--figure rings --no-caption").unwrap();
    let (mut labels, rest): (Vec<_>, Vec<_>) =
        texts(&svg).into_iter().partition(|text| text.contains(','));
    let lengths: Vec<u32> = rest.iter().filter_map(|text| text.parse().ok()).collect();
    assert_eq!(lengths, [39, 18, 6, 1]);
    labels.sort();
    labels.dedup();
    assert_eq!(labels.len(), 64);
}

#[test]
fn the_caption_is_optional_but_the_file_always_names_its_pair() {
    for figure in ["board", "rings", "histogram", "space-time"] {
        let with = draw(SMALL, &format!("--figure {figure}")).unwrap();
        let without = draw(SMALL, &format!("--figure {figure} --no-caption")).unwrap();
        let names = |svg| texts(svg).iter().any(|text| text.contains("f = 26010 and g = 38250"));
        assert!(names(&with) && !names(&without) && without.contains("f = 26010 and g = 38250"));
    }
}

#[test]
fn a_space_time_diagram_has_a_row_for_each_jump_in_any_field() {
    // f = x1 + x2 and g = x1 + 2·x2 take (1, 0) to (1, 1), to (2, 0), to (2, 2). A 0 has no digit.
    let options = "--q 3 --figure space-time --start 2,1 --steps 3 --no-caption";
    let svg = draw(["x1 + x2", "x1 + 2*x2"], options).unwrap();
    assert_eq!(texts(&svg).join(" "), "row 1 1 2 2 column 1 2 0 1 2 3");
    assert!(draw(VAST, "--figure space-time").unwrap().contains("<image"));
    assert!(draw(VAST, "--figure space-time --steps 5000").unwrap_err().contains("up to 1,023"));
}

#[test]
fn a_large_board_holds_its_pixels() {
    assert!(draw(LARGE, "--start 1,2").unwrap().contains("href=\"data:image/png;base64,iVBOR"));
}

#[test]
fn what_cannot_be_drawn_is_refused_with_what_to_try() {
    assert!(draw(VAST, "--figure board").unwrap_err().contains("Try --figure rings"));
    assert!(draw(["90", "165"], "--figure rings").unwrap_err().contains("Not orthogonal"));
    assert!(draw(SMALL, "--start 9,1").unwrap_err().contains("off the board"));
    assert!(draw(SMALL, "--figure rings --log").unwrap_err().contains("--figure histogram"));
}

#[test]
#[ignore = "needs pdflatex; scripts/test-slow runs it"]
fn tikz_compiles_and_fits_a_column() {
    let figures = [
        (SMALL, "--figure board"),
        (SMALL, "--figure board --show cycles --start 1,5"),
        (SMALL, "--figure rings"),
        (SMALL, "--figure histogram --log"),
        (["90", "165"], "--figure board --start 1,2"),
        (["X^5 + X + 1", "X^5 + 1"], "--figure board"),
        (["X^6 + X + 1", "X^6 + 1"], "--figure board --show f"),
        (["X^6 + X + 1", "X^6 + 1"], "--figure rings"),
        (LARGE, "--figure board --start 1,2 --steps 900"),
        (["X^12 + X + 1", "X^12 + 1"], "--figure board"),
        (VAST, "--figure rings"),
        (SMALL, "--figure space-time"),
        (VAST, "--figure space-time"),
    ];
    let folder = concat!(env!("CARGO_TARGET_TMPDIR"), "/tikz");
    fs::create_dir_all(folder).unwrap();
    let mut document =
        String::from("\\documentclass{article}\\usepackage{tikz}\\begin{document}\n");
    for (i, (pair, options)) in figures.into_iter().enumerate() {
        fs::write(
            format!("{folder}/{i}.tex"),
            draw(pair, &format!("{options} --format tikz")).unwrap(),
        )
        .unwrap();
        document += &format!(
            "\\sbox0{{\\input{{{i}}}}}\\ifdim\\wd0>12cm\\errmessage{{Figure {i} is \\the\\wd0 wide}}\\fi\
             \\noindent\\usebox0\\newpage\n"
        );
    }
    fs::write(format!("{folder}/all.tex"), document + "\\end{document}\n").unwrap();
    let arguments = ["-interaction=nonstopmode", "-halt-on-error", "all.tex"];
    let output = Command::new("pdflatex").args(arguments).current_dir(folder).output().unwrap();
    let log = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && log.contains(&format!("({} pages", figures.len())), "{log}");
}
