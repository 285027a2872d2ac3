//! Finite fields, and the polynomials, matrices and integers that go with them.

mod factor;
mod field;
mod integer;
mod large_factors;
mod matrix;
mod poly;
mod quotient;

pub use field::Field;
pub use integer::{factor_power_minus_one, power_minus_one};
pub use matrix::Matrix;
pub use poly::Poly;
pub use quotient::Quotient;
