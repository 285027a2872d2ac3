//! The order test: runs a plan on the survivors of the sieve, a batch at a time.
//!
//! ```text
//! for each pair (f, g), with h = Xⁿf − g and Q = N² − 1:
//!     unless h is known to be irreducible, reject the pair if f^Q ≠ 1 (mod h)
//!     for each prime r that divides Q:
//!         reject the pair if f^(Q/r) = 1 (mod h)
//! ```
//!
//! The plan shares work among those powers. Each pair has one lane, so that every lane runs the
//! same instructions.

use std::marker::PhantomData;
use std::mem::swap;

use super::LinearSearch;
use super::arithmetic::{Arithmetic, BitSliced, Residues, TritSliced};
use super::code::Code;
use super::plan::plan;
use super::program::{F, Instruction, ONE, Operation, Program};
use super::ring::Ring;
use crate::core::algebra::factor_power_minus_one;
use crate::core::search::lanes::{Backend, Lanes, Mask, WithLanes, for_each_bit};

pub trait OrderTest: Send {
    /// Keeps, in their order, the pairs whose f has order N² − 1. `constants` are the constant
    /// terms of f and g.
    fn keep_maximal(&mut self, constants: [u8; 2], pairs: &mut Vec<Code>);
}

/// The order test for a search. `irreducible` promises that it is given no other modulus.
pub fn order_test(
    search: &LinearSearch,
    backend: Backend,
    irreducible: bool,
) -> Box<dyn OrderTest> {
    backend.build(Builder { search, irreducible })
}

struct Builder<'a> {
    search: &'a LinearSearch,
    irreducible: bool,
}

impl WithLanes for Builder<'_> {
    type Output = Box<dyn OrderTest>;

    fn build<V: Lanes>(self) -> Self::Output {
        match self.search.field.characteristic() {
            2 => self.with(BitSliced::<V>(PhantomData)),
            3 => self.with(TritSliced::<V>(PhantomData)),
            p => self.with(Residues::<V>::new(p)),
        }
    }
}

impl Builder<'_> {
    fn with<A: Arithmetic>(&self, arithmetic: A) -> Box<dyn OrderTest> {
        let (field, n) = (&self.search.field, self.search.n());
        let factors = factor_power_minus_one(field, 2 * n);
        let stages = plan(field.characteristic(), &factors, A::COSTS, self.irreducible);
        let ring = Ring::new(arithmetic, field, n);
        let count = stages.iter().map(|stage| stage.registers).max().unwrap_or(0);
        let registers = (0..count).map(|register| ring.element((register == ONE).into())).collect();
        let result = ring.element(0);
        Box::new((stages, Machine { arithmetic, ring, registers, result }))
    }
}

struct Machine<A: Arithmetic> {
    arithmetic: A,
    ring: Ring<A>,
    registers: Vec<Box<[A::Digit]>>,
    result: Box<[A::Digit]>,
}

impl<A: Arithmetic> OrderTest for (Vec<Program>, Machine<A>) {
    fn keep_maximal(&mut self, constants: [u8; 2], pairs: &mut Vec<Code>) {
        let (stages, machine) = self;
        machine.ring.set_constants(constants);
        // What passes one stage closes ranks, so that the next wastes no lanes on the rest.
        for stage in stages {
            let mut kept = 0;
            for start in (0..pairs.len()).step_by(A::LANES) {
                let batch = &pairs[start..pairs.len().min(start + A::LANES)];
                for_each_bit(&machine.run(stage, batch), |lane| {
                    pairs[kept] = pairs[start + lane];
                    kept += 1;
                });
            }
            pairs.truncate(kept);
        }
    }
}

impl<A: Arithmetic> Machine<A> {
    /// The lanes that meet all of a program's requirements.
    fn run(&mut self, program: &Program, batch: &[Code]) -> Mask {
        let Self { arithmetic, ring, registers, result } = self;
        ring.load(batch, &mut registers[F], result);
        let mut passed = Mask::default();
        for (word, codes) in passed.iter_mut().zip(batch.chunks(64)) {
            *word = u64::MAX >> (64 - codes.len());
        }
        A::Register::enter(
            #[inline(always)]
            || {
                for &Instruction { operation, inputs, output } in &program.instructions {
                    let (a, b) = (&registers[inputs[0]], &registers[inputs[1]]);
                    match operation {
                        Operation::Frobenius => ring.frobenius(result, a),
                        Operation::Multiply if inputs[1] == F => ring.multiply_by_f(result, a),
                        Operation::Multiply => ring.multiply(result, a, b),
                        Operation::Require { equal } => {
                            let differ = arithmetic.differ(&a[..ring.width()], b);
                            for (word, differ) in passed.iter_mut().zip(differ) {
                                *word &= if equal { !differ } else { differ };
                            }
                            continue;
                        }
                    }
                    swap(&mut registers[output], result);
                }
            },
        );
        passed
    }
}
