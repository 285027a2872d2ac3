//! What a link can say about how a picture is drawn.

/// What a board's cells show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Show {
    #[default]
    Superposed,
    F,
    G,
    Cycles,
}

/// What a histogram counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Cycles,
    Cells,
    /// Pairs, by the length of their longest cycle.
    Pairs,
}

/// `x` and `y` are the view's top left corner, as fractions of the whole board.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub zoom: f64,
    pub x: f64,
    pub y: f64,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, x: 0.0, y: 0.0 }
    }
}

impl Camera {
    /// From a link's `zoom,x,y`. JSON's numbers are all finite, and their parser is already here.
    pub fn parse(text: &str) -> Option<Self> {
        let mut numbers = text.split(',').map(|number| serde_json::from_str::<f64>(number).ok());
        Some(Self {
            zoom: numbers.next()??,
            x: numbers.next().unwrap_or(Some(0.0))?,
            y: numbers.next().unwrap_or(Some(0.0))?,
        })
    }

    /// For a link; `None` for the whole board.
    pub fn spelled(self) -> Option<String> {
        (self.zoom > 1.0).then(|| format!("{:.3},{:.7},{:.7}", self.zoom, self.x, self.y))
    }
}
