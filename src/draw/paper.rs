//! The board, the rings and the space-time diagram as figures for a paper: as they are shown, but
//! in the light theme.

use super::board::{Cache, Camera, Frame, Layout, Scene};
use super::palette::LIGHT;
use super::picture::{PAPER_WIDTH, Picture};
use super::rings::{RingCache, RingFrame, RingView};
use super::space_time::{Sheet, SpaceTime};
use super::surface::Rect;

/// Boards of these orders are drawn wider, and so in smaller print, to keep their digits.
const CROWDED: std::ops::RangeInclusive<usize> = 25..=32;
const CROWDED_WIDTH: f64 = 800.0;
/// Balances the numbered margin on the other side.
const PADDING: f64 = 6.0;
/// The most that a space-time diagram is high, which fits a page.
const TALLEST: f64 = 760.0;

/// What `camera` sees.
pub fn board(scene: Scene, camera: Camera) -> Picture {
    let side = scene.jumper.side();
    let width = if CROWDED.contains(&side) { CROWDED_WIDTH } else { PAPER_WIDTH };
    let layout = Layout::new(width - PADDING, side, camera);
    Picture::new((width, width), move |surface| {
        Frame { scene: &scene, layout, theme: &LIGHT, flight: 1.0, cursor: None }
            .draw(surface, &mut Cache::default());
    })
}

pub fn rings(view: RingView, scene: Option<Scene>, camera: Camera) -> Picture {
    let (layout, height) =
        (view.rings.layout(PAPER_WIDTH, camera), PAPER_WIDTH / view.rings.aspect);
    Picture::new((PAPER_WIDTH, height.round()), move |surface| {
        let (view, scene) = (&view, scene.as_ref());
        surface.clip(Some(Rect { x: 0.0, y: 0.0, width: PAPER_WIDTH, height }));
        RingFrame { view, scene, layout, theme: &LIGHT, flight: 1.0, cursor: None }
            .draw(surface, &mut RingCache::default());
        surface.clip(None);
    })
}

/// `present` is the step whose row is marked.
pub fn space_time(diagram: SpaceTime, present: Option<u128>) -> Picture {
    let sheet = Sheet::new((PAPER_WIDTH, TALLEST), diagram.columns(), diagram.rows.len());
    Picture::new((PAPER_WIDTH, sheet.bottom().ceil() + PADDING), move |surface| {
        diagram.draw_cells(surface, &sheet, &LIGHT, ["row", "column"]);
        if let Some(step) = present {
            diagram.draw_present(surface, &sheet, &LIGHT, step);
        }
    })
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::core::dynamics::{Cell, CycleSum, Jumper};
    use crate::core::parse::PairText;
    use crate::draw::board::Show;
    use crate::draw::rings::Rings;

    fn scene(f: &str, g: &str) -> Scene {
        Scene::new(Jumper::new(&PairText::new(2, f, g).pair().unwrap()).unwrap().into())
    }

    fn svg(picture: Picture) -> String {
        picture.svg(&[], &|pixels| format!("{} pixels", pixels.values.len()))
    }

    fn texts(svg: &str) -> Vec<&str> {
        svg.lines().filter_map(|line| line.strip_suffix("</text>")?.rsplit('>').next()).collect()
    }

    fn rings_of(scene: &Scene) -> String {
        let view = RingView::new(Rings::of(&scene.jumper).unwrap().into());
        svg(rings(view, Some(scene.clone()), Camera::default()))
    }

    #[test]
    fn a_small_board_shows_every_digit_and_its_headers() {
        let plain = svg(board(scene("150", "90"), Camera::default()));
        assert_eq!(texts(&plain).len(), 2 * 16 + 2 * 4);
    }

    #[test]
    fn a_large_board_is_pixels_until_it_is_zoomed() {
        let scene = scene("X^12 + X + 1", "X^12 + 1");
        let [far, near] = [1.0, 512.0]
            .map(|zoom| svg(board(scene.clone(), Camera { zoom, ..Camera::default() })));
        assert!(far.contains("<image") && texts(&far).len() < 40);
        assert!(!near.contains("<image") && (128..200).contains(&texts(&near).len()));
    }

    #[test]
    fn a_whole_loop_has_a_line_and_a_number_for_each_jump() {
        let scene = scene("150", "90");
        let whole_loop = scene.jumper.path_from(Cell { row: 0, column: 1 });
        let drawn =
            svg(board(Scene { show: Show::Cycles, whole_loop, ..scene }, Camera::default()));
        let numbers: Vec<String> = (1..=15).rev().map(|number: u32| number.to_string()).collect();
        let written: Vec<&str> = texts(&drawn);
        assert_eq!(written[..15], numbers);
        assert_eq!(drawn.matches(&format!("stroke=\"{}\"", LIGHT.accent)).count(), 15);
    }

    #[test]
    fn a_board_has_as_much_of_its_path_as_was_walked() {
        let scene = scene("26010", "38250");
        let path = scene.jumper.path_from(Cell { row: 0, column: 2 });
        for jumps in [1, 5] {
            let walked = Scene { trail: path[..=jumps].to_vec(), ..scene.clone() };
            let drawn = svg(board(walked, Camera::default()));
            // One more line is the current cell's outline.
            assert_eq!(drawn.matches(&format!("stroke=\"{}\"", LIGHT.accent)).count(), jumps + 1);
        }
    }

    #[test]
    fn the_detail_of_rings_falls_away_in_steps() {
        let labelled = rings_of(&scene("150", "90"));
        assert_eq!(texts(&labelled).iter().filter(|text| text.contains(',')).count(), 16);
        let dotted = rings_of(&scene("1520805210", "2576967270"));
        assert_eq!(texts(&dotted).iter().filter(|&&text| text == "85").count(), 3);
        assert!(dotted.matches("<path").count() > 256 && texts(&dotted).len() < 10);
        let plain = rings_of(&scene("X^7 + X^4 + 1", "X^7 + X^6 + X^4 + 1"));
        assert!(plain.matches("<path").count() < 1000);

        let mut sum = CycleSum::default();
        sum.add(1, 1);
        sum.add(u64::MAX.into(), 5);
        let shared =
            svg(rings(RingView::new(Rings::of_lengths(&sum).into()), None, Camera::default()));
        assert_eq!(texts(&shared), ["18,446,744,073,709,551,615", "× 5", "1"]);
    }
}
