//! `oca draw`: the figures that Explore exports.

use std::io::Write;

use base64::prelude::{BASE64_STANDARD, Engine};
use clap::ValueEnum;

use super::Failure;
use super::reading::PairArguments;
use crate::core::dynamics::{Cell, Covering, CycleSum, Mapping, Orbit, Report, Sliced};
use crate::core::parse::PairText;
use crate::draw::board::{Camera, LONGEST_NUMBERED_LOOP, Scene, Show, Visited};
use crate::draw::histogram::{Measure, histogram};
use crate::draw::paper;
use crate::draw::picture::Picture;
use crate::draw::rings::{RingView, Rings};
use crate::draw::surface::Pixels;
use crate::game::Playback;
use crate::text::words::{caption, counted, grouped, provenance_of, verdict};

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
    /// Draw the path from this cell on the board
    #[arg(long, value_name = "ROW,COL")]
    start: Option<Cell>,
    /// On a large board, darken the cells of the path's first K jumps
    #[arg(long, value_name = "K", requires = "start")]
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
        if self.figure != Figure::Board && (self.show.is_some() || self.start.is_some()) {
            return Err(Failure::Input("--show and --start are for --figure board.".into()));
        }
        if self.figure != Figure::Histogram && (self.count.is_some() || self.log) {
            return Err(Failure::Input("--count and --log are for --figure histogram.".into()));
        }
        let report = Report::of(&self.pair.read()?);
        let mut picture = match self.figure {
            Figure::Board => self.board(&report)?,
            Figure::Rings => rings(&report)?,
            Figure::Histogram => {
                let measure = if self.count == Some(Count::Cycles) {
                    Measure::Cycles
                } else {
                    Measure::Cells
                };
                histogram(cycles(&report)?.terms(), measure, self.log, None).picture()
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

    fn board(&self, report: &Report) -> Result<Picture, Failure> {
        let pair = &report.pair;
        let mut scene = Scene::of(report).ok_or_else(|| {
            Failure::Input(format!(
                "This board is {} cells on a side, and boards are drawn up to 4,096. Try --figure rings.",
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
                scene.map = Mapping::new((*jumper).clone(), None).finish().map(Into::into);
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
        Ok(paper::board(&scene, Camera::default()))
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
    Ok(paper::rings(&RingView::new(rings.into()), scene.as_ref()))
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
