//! Colours. The themes and symbols are read from the page's `tokens.css` as the crate compiles.

use std::fmt;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Colour(pub [u8; 3]);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Theme {
    pub page: Colour,
    pub card: Colour,
    pub ink: Colour,
    pub muted: Colour,
    pub line: Colour,
    /// A tile with nothing on it.
    pub blank: Colour,
    pub accent: Colour,
    pub bar: Colour,
    pub good: Colour,
    pub bad: Colour,
    /// For the path on a large board, where the accent is taken by the visited cells.
    pub warm: Colour,
}

pub const LIGHT: Theme = Theme::of(":root {");
pub const DARK: Theme = Theme::of(":root.dark {");

const TOKENS: &[u8] = include_bytes!("../../static/css/tokens.css");

const SYMBOLS: [Colour; 8] = {
    let mut symbols = [Colour([0; 3]); 8];
    let (mut name, mut i) = (*b"--symbol-1", 0);
    while i < symbols.len() {
        symbols[i] = token(":root {", &name);
        name[name.len() - 1] += 1;
        i += 1;
    }
    symbols
};

/// Light and dark by turns, so that cycles differ in lightness as well as in hue.
const CYCLES: [u32; 12] = [
    0xf3a877, 0x1f7f78, 0xf0d264, 0x8353ad, 0x93c9f2, 0xb53e62, 0xb5dc8c, 0x91602f, 0xf5bcd8,
    0x33689e, 0xc9ced8, 0x62762a,
];

/// Hues evenly spaced in Oklab at one lightness, so that dark digits read on all of them.
static RAMP: LazyLock<Vec<Colour>> = LazyLock::new(|| {
    (0..256).map(|i| Colour::from_hue(1.6 + 5.9 * f64::from(i) / 256.0)).collect()
});

/// The first colour of that name after the selector.
const fn token(selector: &str, name: &[u8]) -> Colour {
    let named = after(after(0, selector.as_bytes()), name);
    let digits = TOKENS.split_at(after(named, b"#")).1.split_at(6).0;
    let Ok(digits) = str::from_utf8(digits) else { panic!("a colour is not #rrggbb") };
    let Ok(value) = u32::from_str_radix(digits, 16) else { panic!("a colour is not #rrggbb") };
    Colour::hex(value)
}

/// Where the next `text` in the tokens ends. Compiling fails if there is none.
const fn after(mut at: usize, text: &[u8]) -> usize {
    let mut matched = 0;
    while matched < text.len() {
        if TOKENS[at + matched] == text[matched] {
            matched += 1;
        } else {
            (at, matched) = (at + 1, 0);
        }
    }
    at + matched
}

impl Theme {
    const fn of(selector: &str) -> Self {
        Self {
            page: token(selector, b"--page:"),
            card: token(selector, b"--card:"),
            ink: token(selector, b"--ink:"),
            muted: token(selector, b"--muted:"),
            line: token(selector, b"--line:"),
            blank: token(selector, b"--blank:"),
            accent: token(selector, b"--accent:"),
            bar: token(selector, b"--bar:"),
            good: token(selector, b"--good:"),
            bad: token(selector, b"--bad:"),
            warm: token(selector, b"--warm:"),
        }
    }

    /// A cell or a place with nothing to show.
    #[inline(always)]
    pub fn ground(&self) -> Colour {
        self.line.towards(self.card, 110)
    }
}

impl Colour {
    pub const fn hex(value: u32) -> Self {
        Self([(value >> 16) as u8, (value >> 8) as u8, value as u8])
    }

    /// The colour of a 0-based symbol among `count`.
    pub fn symbol(index: usize, count: usize) -> Self {
        if count <= SYMBOLS.len() { SYMBOLS[index] } else { RAMP[index * 256 / count] }
    }

    /// The colour of a cycle. Neighbouring numbers are far apart in hue and in lightness.
    pub fn cycle(number: usize) -> Self {
        match CYCLES.get(number) {
            Some(&value) => Self::hex(value),
            None => RAMP[number * 97 % 256].towards(LIGHT.ink, 125 * (number % 2) as u32),
        }
    }

    /// The colour for text on this one.
    pub fn ink(self) -> Self {
        let [red, green, blue] = self.0.map(u32::from);
        let lightness = (3 * red + 6 * green + blue) / 10;
        if lightness < 135 { LIGHT.card } else { LIGHT.ink }
    }

    /// As one of a surface's `Pixels`.
    #[inline(always)]
    pub fn pixel(self) -> u32 {
        u32::from_ne_bytes([self.0[0], self.0[1], self.0[2], 255])
    }

    /// A clear pixel shows the paper.
    pub fn of_pixel(pixel: u32) -> Self {
        let [red, green, blue, alpha] = pixel.to_ne_bytes();
        if alpha == 0 { LIGHT.card } else { Self([red, green, blue]) }
    }

    /// Moves `amount` / 256 of the way to `other`.
    #[inline(always)]
    pub fn towards(self, other: Self, amount: u32) -> Self {
        // Red and blue are mixed side by side in one word.
        let (Self([r, g, b]), Self([s, h, c])) = (self, other);
        let outer =
            ((r as u32) << 16 | b as u32) * (256 - amount) + ((s as u32) << 16 | c as u32) * amount;
        let green = g as u32 * (256 - amount) + h as u32 * amount;
        Self([(outer >> 24) as u8, (green >> 8) as u8, (outer >> 8) as u8])
    }

    fn from_hue(angle: f64) -> Self {
        let (lightness, a, b) = (0.79, 0.115 * angle.cos(), 0.115 * angle.sin());
        let cones = [(0.3963, 0.2158), (-0.1056, -0.0639), (-0.0895, -1.2915)];
        let [l, m, s] = cones.map(|(x, y): (f64, f64)| (lightness + x * a + y * b).powi(3));
        let mixes =
            [(4.0767, -3.3077, 0.2310), (-1.2684, 2.6098, -0.3413), (-0.0042, -0.7034, 1.7076)];
        Self(mixes.map(|(x, y, z): (f64, f64, f64)| {
            ((1.055 * (x * l + y * m + z * s).powf(1.0 / 2.4) - 0.055) * 255.0) as u8
        }))
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "#{:06x}", u32::from_be_bytes([0, self.0[0], self.0[1], self.0[2]]))
    }
}
