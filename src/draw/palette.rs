//! Colours. The stylesheet's `:root` holds the same ones for the page.

use std::fmt;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Colour(pub [u8; 3]);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Theme {
    pub card: Colour,
    pub ink: Colour,
    pub muted: Colour,
    pub line: Colour,
    pub accent: Colour,
    pub bar: Colour,
    pub good: Colour,
    pub bad: Colour,
}

pub const LIGHT: Theme = Theme {
    card: Colour::hex(0xffffff),
    ink: Colour::hex(0x1b2130),
    muted: Colour::hex(0x5d6577),
    line: Colour::hex(0xe2e0d8),
    accent: Colour::hex(0x3b4fd8),
    bar: Colour::hex(0xa9b4c2),
    good: Colour::hex(0x17663d),
    bad: Colour::hex(0xb3261e),
};

pub const DARK: Theme = Theme {
    card: Colour::hex(0x1b2130),
    ink: Colour::hex(0xeceef4),
    muted: Colour::hex(0xa7afc2),
    line: Colour::hex(0x353d52),
    accent: Colour::hex(0x9daaff),
    bar: Colour::hex(0x5d6885),
    good: Colour::hex(0x7fdba6),
    bad: Colour::hex(0xff9d94),
};

const SYMBOLS: [u32; 8] =
    [0xf2d16b, 0x7fb8e6, 0x7ecba1, 0xee9572, 0xc3a6e0, 0xf0a9c8, 0xb5c46b, 0xa9b4c2];

/// Hues evenly spaced in Oklab at one lightness, so that dark digits read on all of them.
static RAMP: LazyLock<Vec<Colour>> = LazyLock::new(|| {
    (0..256).map(|i| Colour::from_hue(1.6 + 5.9 * f64::from(i) / 256.0)).collect()
});

impl Colour {
    pub const fn hex(value: u32) -> Self {
        Self([(value >> 16) as u8, (value >> 8) as u8, value as u8])
    }

    /// The colour of a 0-based symbol among `count`.
    pub fn symbol(index: usize, count: usize) -> Self {
        if count <= SYMBOLS.len() { Self::hex(SYMBOLS[index]) } else { RAMP[index * 256 / count] }
    }

    /// The colour of a cycle. Neighbouring numbers are far apart in hue.
    pub fn cycle(number: usize) -> Self {
        SYMBOLS.get(number).map_or_else(|| RAMP[number * 97 % 256], |&value| Self::hex(value))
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
