//! `oca draw`: the figures that Explore exports.

use std::io::Write;

use base64::prelude::{BASE64_STANDARD, Engine};
use clap::ValueEnum;

use super::Failure;
use super::reading::PairArguments;
use crate::core::dynamics::{
    Cell, Covering, CycleSum, Mapping, Orbit, Pair, Playback, Report, Sliced,
};
use crate::core::parse::PairText;
use crate::draw::board::{Camera, LONGEST_NUMBERED_LOOP, Scene, Show, Visited};
use crate::draw::histogram::{Measure, cycle_lengths};
use crate::draw::paper;
use crate::draw::picture::Picture;
use crate::draw::rings::{RingView, Rings};
use crate::draw::space_time::SpaceTime;
use crate::draw::surface::Pixels;
use crate::text::words::{caption, counted, grouped, provenance_of, verdict};

/// The jumps in a space-time diagram: unless asked for, and at most.
const USUAL_JUMPS: u128 = 127;
const MOST_JUMPS: u128 = 1023;

#[derive(clap::Args)]
pub struct Draw {
    #[command(flatten)]
    pair: PairArguments,
    #[arg(long, value_enum, default_value_t = Figure::Board)]
    figure: Figure,
    /// TikZ is a picture to \input, and fits a column of 12 cm
    #[arg(long, value_enum, default_value_t = Format::Svg)]
    format: Format,
    /// Leave out the lines under the figure that name the pair and the convention
    #[arg(long)]
    no_caption: bool,
    /// What the board's cells show [default: both]
    #[arg(long, value_enum)]
    show: Option<Cells>,
    /// Draw the path from this cell, on the board or as the space-time diagram
    #[arg(long, value_name = "ROW,COL")]
    start: Option<Cell>,
    /// On a large board, darken the cells of the path's first K jumps. In the space-time diagram,
    /// draw K jumps [default: until the path closes, and at most 127]
    #[arg(long, value_name = "K")]
    steps: Option<u128>,
    /// What the histogram counts [default: cells]
    #[arg(long, value_enum)]
    count: Option<Count>,
    /// Give the histogram a logarithmic scale
    #[arg(long)]
    log: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Figure {
    Board,
    Rings,
    Histogram,
    SpaceTime,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Svg,
    Tikz,
}

#[derive(Clone, Copy, ValueEnum)]
enum Cells {
    Both,
    F,
    G,
    Cycles,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Count {
    Cells,
    Cycles,
}

impl Draw {
    pub fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        self.check_options()?;
        let report = Report::of(&self.pair.read()?);
        let mut picture = match self.figure {
            Figure::Board => self.board(&report)?,
            Figure::Rings => rings(&report)?,
            Figure::SpaceTime => self.space_time(&report.pair)?,
            Figure::Histogram => {
                let measure = if self.count == Some(Count::Cycles) {
                    Measure::Cycles
                } else {
                    Measure::Cells
                };
                cycle_lengths(cycles(&report)?, measure, self.log, None).picture()
            }
        };
        let text = PairText::of(&report.pair);
        if !self.no_caption {
            picture = picture.captioned(&caption(&text));
        }
        let file = match self.format {
            Format::Svg => picture.svg(&provenance_of(&text), &png_url),
            Format::Tikz => picture.tikz(&provenance_of(&text)),
        };
        Ok(out.write_all(file.as_bytes())?)
    }

    /// An option that the figure would ignore is refused.
    fn check_options(&self) -> Result<(), Failure> {
        let has_path = self.start.is_some() || self.steps.is_some();
        let advice = match self.figure {
            figure if figure != Figure::Board && self.show.is_some() => {
                "--show is for --figure board."
            }
            figure if figure != Figure::Histogram && (self.count.is_some() || self.log) => {
                "--count and --log are for --figure histogram."
            }
            Figure::Rings | Figure::Histogram if has_path => {
                "--start and --steps are for --figure board and --figure space-time."
            }
            Figure::Board if has_path && self.start.is_none() => "--steps needs --start.",
            Figure::SpaceTime if self.steps > Some(MOST_JUMPS) => {
                "A space-time diagram has up to 1,023 jumps. Use fewer --steps, or a later --start."
            }
            _ => return Ok(()),
        };
        Err(Failure::Input(advice.into()))
    }

    fn space_time(&self, pair: &Pair) -> Result<Picture, Failure> {
        let orbit =
            Orbit::of(pair, pair.check_cell(self.start.unwrap_or(pair.first_moving_cell()))?);
        let rows = self.steps.unwrap_or(USUAL_JUMPS) as usize + 1;
        let diagram = SpaceTime::of(pair, &orbit, 0, rows);
        if self.steps.is_some_and(|steps| steps > diagram.last()) {
            super::note(&format!(
                "note: The path closes after {}.",
                counted(diagram.last(), "jump")
            ));
        }
        Ok(paper::space_time(diagram, None))
    }

    fn board(&self, report: &Report) -> Result<Picture, Failure> {
        let pair = &report.pair;
        let mut scene = Scene::of(report).ok_or_else(|| {
            Failure::Input(format!(
                "This board is {} cells on a side, and boards are drawn up to 4,096. Try --figure rings or --figure space-time.",
                grouped(pair.side())
            ))
        })?;
        let jumper = scene.jumper.clone();
        scene.show = match self.show {
            None | Some(Cells::Both) => Show::Superposed,
            Some(Cells::F) => Show::F,
            Some(Cells::G) => Show::G,
            Some(Cells::Cycles) => {
                cycles(report)?;
                scene.map = Mapping::new((*jumper).clone()).finish().map(Into::into);
                Show::Cycles
            }
        };
        if let Some(start) = self.start {
            let orbit = Orbit::of(pair, pair.check_cell(start)?);
            if orbit.length() <= LONGEST_NUMBERED_LOOP as u128 {
                scene.whole_loop = jumper.path_from(start);
            }
            scene.course = Some(Covering::new((*jumper).clone(), start).finish().into());
            let mut playback = Playback::new(pair, Some(jumper), start);
            while !playback.seek(self.steps.unwrap_or(0), Some(&orbit)) {}
            let (cells, edition) = playback.visited();
            scene.visited = Some(Visited { cells, edition });
        }
        Ok(paper::board(scene, Camera::default()))
    }
}

fn rings(report: &Report) -> Result<Picture, Failure> {
    let scene = Scene::of(report);
    let rings = Rings::of_report(report, scene.as_ref().map(|scene| &*scene.jumper));
    let rings = rings.ok_or_else(|| no_cycles(report))?;
    if rings.left_out > 0 {
        super::note(&format!(
            "note: The rings leave out the shortest {}.",
            counted(rings.left_out, "length")
        ));
    }
    Ok(paper::rings(RingView::new(rings.into()), scene, Camera::default()))
}

fn cycles(report: &Report) -> Result<&CycleSum, Failure> {
    report.cycles().ok_or_else(|| no_cycles(report))
}

fn no_cycles(report: &Report) -> Failure {
    Failure::Input(format!(
        "{} So there are no cycles to draw. Try --figure board.",
        verdict(report)
    ))
}

fn png_url(Pixels { width, values }: Pixels<'_>) -> String {
    let bytes: Vec<u8> = values.iter().flat_map(|pixel| pixel.to_ne_bytes()).collect();
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, (values.len() / width) as u32);
    encoder.set_color(png::ColorType::Rgba);
    let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(&bytes));
    written.expect("the size is that of the pixels, and memory can be written to");
    format!("data:image/png;base64,{}", BASE64_STANDARD.encode(file))
}
