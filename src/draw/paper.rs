//! The board and the rings as figures for a paper: in the light theme, and with no cursor.

use super::board::{Cache, Camera, Frame, Layout, Scene};
use super::palette::LIGHT;
use super::picture::{PAPER_WIDTH, Picture};
use super::rings::{RingCache, RingFrame, RingView};

/// Boards of these orders are drawn wider, and so in smaller print, to keep their digits.
const CROWDED: std::ops::RangeInclusive<usize> = 25..=32;
const CROWDED_WIDTH: f64 = 800.0;
/// Balances the numbered margin on the other side.
const PADDING: f64 = 6.0;

/// What `camera` sees. A path shows as the scene's whole loop, course and visited cells, if it has them.
pub fn board(scene: &Scene, camera: Camera) -> Picture {
    let scene = without_cursor(scene);
    let side = scene.jumper.side();
    let width = if CROWDED.contains(&side) { CROWDED_WIDTH } else { PAPER_WIDTH };
    let layout = Layout::new(width - PADDING, side, camera);
    Picture::new((width, width), move |surface| {
        Frame { scene: &scene, layout, theme: &LIGHT, flight: 1.0, cursor: None }
            .draw(surface, &mut Cache::default());
    })
}

pub fn rings(view: &RingView, scene: Option<&Scene>) -> Picture {
    let (view, scene) =
        (RingView { by_cycle: true, progress: None, ..view.clone() }, scene.map(without_cursor));
    let layout = view.rings.layout(PAPER_WIDTH, Camera::default());
    Picture::new((PAPER_WIDTH, PAPER_WIDTH), move |surface| {
        RingFrame {
            view: &view,
            scene: scene.as_ref(),
            layout,
            theme: &LIGHT,
            flight: 1.0,
            cursor: None,
        }
        .draw(surface, &mut RingCache::default());
    })
}

fn without_cursor(scene: &Scene) -> Scene {
    Scene { start: None, trail: Vec::new(), position: None, ..scene.clone() }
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
        svg(rings(&view, Some(scene)))
    }

    #[test]
    fn a_small_board_shows_every_digit_and_its_margins_but_no_cursor() {
        let (plain, cell) = (scene("150", "90"), Cell { row: 0, column: 1 });
        let walked = Scene { start: Some(cell), trail: vec![cell], guide: true, ..plain.clone() };
        let [plain, walked] = [plain, walked].map(|scene| svg(board(&scene, Camera::default())));
        assert_eq!(texts(&plain).len(), 2 * 16 + 2 * 4);
        assert_eq!(walked, plain);
    }

    #[test]
    fn a_large_board_is_pixels_until_it_is_zoomed() {
        let scene = scene("X^12 + X + 1", "X^12 + 1");
        let [far, near] =
            [1.0, 512.0].map(|zoom| svg(board(&scene, Camera { zoom, ..Camera::default() })));
        assert!(far.contains("<image") && texts(&far).len() < 40);
        assert!(!near.contains("<image") && (128..200).contains(&texts(&near).len()));
    }

    #[test]
    fn a_whole_loop_has_a_line_and_a_number_for_each_jump() {
        let scene = scene("150", "90");
        let whole_loop = scene.jumper.path_from(Cell { row: 0, column: 1 });
        let drawn =
            svg(board(&Scene { show: Show::Cycles, whole_loop, ..scene }, Camera::default()));
        let numbers: Vec<String> = (1..=15).rev().map(|number: u32| number.to_string()).collect();
        let written: Vec<&str> = texts(&drawn);
        assert_eq!(written[..15], numbers);
        assert_eq!(drawn.matches("stroke=\"#3b4fd8\"").count(), 15);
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
        let shared = svg(rings(&RingView::new(Rings::of_lengths(&sum).into()), None));
        assert_eq!(texts(&shared), ["18,446,744,073,709,551,615", "× 5", "1"]);
    }
}
