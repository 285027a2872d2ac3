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
    /// For the path on a large board, where the accent is taken by the visited cells.
    pub warm: Colour,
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
    warm: Colour::hex(0xd9480f),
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
    warm: Colour::hex(0xffa94d),
};

const SYMBOLS: [u32; 8] =
    [0xf2d16b, 0x7fb8e6, 0x7ecba1, 0xee9572, 0xc3a6e0, 0xf0a9c8, 0xb5c46b, 0xa9b4c2];

/// Light and dark by turns, so that cycles differ in lightness as well as in hue.
const CYCLES: [u32; 12] = [
    0xf3a877, 0x1f7f78, 0xf0d264, 0x8353ad, 0x93c9f2, 0xb53e62, 0xb5dc8c, 0x91602f, 0xf5bcd8,
    0x33689e, 0xc9ced8, 0x62762a,
];

/// Hues evenly spaced in Oklab at one lightness, so that dark digits read on all of them.
static RAMP: LazyLock<Vec<Colour>> = LazyLock::new(|| {
    (0..256).map(|i| Colour::from_hue(1.6 + 5.9 * f64::from(i) / 256.0)).collect()
});

impl Theme {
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
        if count <= SYMBOLS.len() { Self::hex(SYMBOLS[index]) } else { RAMP[index * 256 / count] }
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
