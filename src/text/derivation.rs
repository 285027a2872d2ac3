//! The algebra of a linear or affine pair, as steps that a student can follow.

use crate::core::algebra::{Field, Poly};
use crate::core::dynamics::{Algebra, Report};
use crate::core::rule::Kind;
use crate::text::words::{grouped, verdict};

/// A characteristic polynomial with a longer spelling is written once, and then called χ.
const LONG_POLYNOMIAL: usize = 80;

/// One step of the derivation.
pub struct Argument {
    pub title: &'static str,
    pub why: String,
    /// Formulas in the plain spelling, one to a line.
    pub lines: Vec<String>,
    /// Whether this is the step about the Sylvester matrix, where a drawing of it belongs.
    pub shows_matrix: bool,
}

/// Empty for a nonlinear pair.
pub fn derivation(report: &Report) -> Vec<Argument> {
    let pair = &report.pair;
    let (Some(algebra), Some(field)) = (&report.algebra, pair.alphabet().field()) else {
        return Vec::new();
    };
    let (n, affine) = (pair.block(), pair.kind() == Kind::Affine);
    let [f, g] = pair.rules().each_ref().map(|rule| rule.polynomial().unwrap_or_default());
    let constants = if affine { " The rules' constants are set aside until the end." } else { "" };
    let mut steps = vec![
        step(
            "The rules as polynomials",
            &format!(
                "The coefficient of each cell becomes that of a power of X, starting from X^0.{constants}"
            ),
            vec![format!("f = {f}"), format!("g = {g}")],
        ),
        Argument {
            shows_matrix: true,
            ..step(
                "The Sylvester matrix M",
                "One jump multiplies the state by M. Its upper rows are f sliding to the right, and its lower rows are g.",
                Vec::new(),
            )
        },
        step(
            "Can a jump be undone?",
            "M is invertible exactly when the resultant is not 0. For Latin squares, that is when f and g have no common factor.",
            vec![
                format!("gcd(f, g) = {}", algebra.common_factor),
                format!("Res(f, g) = {}", algebra.resultant),
            ],
        ),
    ];
    if let Some(cycles) = report.cycles() {
        steps.push(step(
            "One polynomial holds the pair",
            &format!("Modulo h = X^{n} f − g, row j of M is X^j times f. So M multiplies by f, and t jumps multiply by f to the power t."),
            vec![format!("h = {}", algebra.h)],
        ));
        let sign = if n % 2 == 1 && field.characteristic() != 2 { "−" } else { "" };
        let power = if n == 1 { String::new() } else { format!("^{n}") };
        steps.push(step(
            "The characteristic polynomial is a resultant",
            &format!("Taking T off M's diagonal gives another Sylvester matrix: that of f − T and g − T·X{power}. So eliminating X from those two gives the characteristic polynomial, with no matrix."),
            vec![format!(
                "{sign}Res(f − T, g − T·X{power}) = {}",
                algebra.characteristic.to_string().replace('X', "T")
            )],
        ));
        steps.extend(structure(algebra, field));
        if affine {
            steps.push(step(
                "Adding the constants",
                "The constants shift every jump. Unless X − 1 divides the minimal polynomial, that only moves the fixed point, and the cycles stay as they are.",
                vec![cycles.to_string()],
            ));
        }
    }
    steps.push(step("Verdict", &verdict(report), Vec::new()));
    steps
}

fn structure(algebra: &Algebra, field: &Field) -> [Argument; 4] {
    let characteristic = &algebra.characteristic;
    let is_named = characteristic.to_string().len() > LONG_POLYNOMIAL;
    let name = |poly: &Poly| match is_named && poly == characteristic {
        true => "χ".to_string(),
        false => poly.to_string(),
    };
    let families = || algebra.blocks.chunk_by(|a, b| a.polynomial == b.polynomial);
    let in_characteristic = families().map(|f| (&f[0].polynomial, f.iter().map(|b| b.power).sum()));
    let in_minimal = families().map(|f| (&f[0].polynomial, f[f.len() - 1].power));
    let blocks = algebra.blocks.iter().map(|block| {
        let (order, cycles) =
            (block.order(field).unwrap_or(0), block.cycles(field).unwrap_or_default());
        format!(
            "{}: order {}, cycles {cycles}",
            power(&name(&block.polynomial), block.power),
            grouped(order)
        )
    });
    let invariant =
        algebra.invariant_factors(field).into_iter().map(|factor| format!("C({})", name(&factor)));
    [
        step(
            "Characteristic and minimal polynomials",
            "Both give zero when M is put in for X. The minimal one is the smallest that does, and its order is the longest cycle of M.",
            vec![
                factored(
                    format!(
                        "characteristic{} = {characteristic}",
                        if is_named { " χ" } else { "" }
                    ),
                    in_characteristic.collect(),
                ),
                factored(format!("minimal = {}", name(&algebra.minimal)), in_minimal.collect()),
            ],
        ),
        step(
            "Rational canonical form",
            "In a suitable basis M is made of these companion matrices, down its diagonal.",
            vec![invariant.collect::<Vec<_>>().join(" ⊕ ")],
        ),
        step(
            "Elementary divisors",
            "Factoring those splits M into blocks that move independently. A block's order is the least t for which it divides X^t − 1. Cycles are written (count, length).",
            blocks.collect(),
        ),
        step(
            "The product of the blocks",
            "Two blocks come home together after the least common multiple of their lengths: (a, s)·(b, t) = (a·b·gcd(s, t), lcm(s, t)).",
            vec![
                algebra.linear_cycles(field).unwrap_or_default().to_string(),
                format!("order of M = {}", grouped(algebra.order.unwrap_or(0))),
            ],
        ),
    ]
}

fn step(title: &'static str, why: &str, lines: Vec<String>) -> Argument {
    Argument { title, why: why.into(), lines, shows_matrix: false }
}

fn factored(equation: String, factors: Vec<(&Poly, usize)>) -> String {
    if let [(_, 1)] = factors[..] {
        return format!("{equation}, irreducible");
    }
    let factors = factors.into_iter().map(|(factor, e)| power(&factor.to_string(), e));
    format!("{equation} = {}", factors.collect::<Vec<_>>().join(" "))
}

fn power(base: &str, exponent: usize) -> String {
    if exponent == 1 { format!("({base})") } else { format!("({base})^{exponent}") }
}
