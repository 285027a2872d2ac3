use super::super::LinearSearch;
use super::super::program::Instruction;
use super::*;
use crate::core::algebra::{Field, factor_power_minus_one};

/// Runs a program on logarithms: f is `log` in the cyclic group with `size` elements.
fn accepts(program: &Program, p: u64, log: u64, size: u64) -> bool {
    let mut registers = vec![0; program.registers];
    registers[F] = log;
    program.instructions.iter().all(|&Instruction { operation, inputs, output }| {
        let [a, b] = inputs.map(|input| registers[input]);
        match operation {
            Operation::Frobenius => registers[output] = a * p % size,
            Operation::Multiply => registers[output] = (a + b) % size,
            Operation::Require { equal } => return (a == b) == equal,
        }
        true
    })
}

/// A program compares powers of f, so its answer depends only on f's order. One element of each
/// order is therefore a complete test, even of primes too large for a random pair ever to fail.
fn check_every_order(field: &Field, m: usize, costs: Costs, irreducible: bool) {
    let (p, factors) = (field.characteristic(), factor_power_minus_one(field, m));
    let full = u64::from(field.order()).pow(m as u32) - 1;
    // The larger group also has elements whose order does not divide Q.
    let others: &[_] = if irreducible { &[] } else { &[(2, 1), (3, 1)] };
    let mut orders = vec![1];
    for &(prime, exponent) in factors.iter().chain(others) {
        for lower in 0..orders.len() * exponent as usize {
            orders.push(orders[lower] * prime as u64);
        }
    }
    let size = orders[orders.len() - 1];
    let written = |fans| Planner::new(p, &factors, costs, fans).stages(irreducible).1;
    for stages in [plan(p, &factors, costs, irreducible), written(false), written(true)] {
        for &order in &orders {
            let log = size / order % size;
            let found = stages.iter().all(|stage| accepts(stage, p.into(), log, size));
            assert_eq!(found, order == full, "{field}, m = {m}, order {order}");
        }
    }
}

#[test]
fn every_plan_accepts_exactly_the_elements_of_full_order() {
    for field in Field::orders().map(|q| Field::new(q).unwrap()) {
        for n in 1..LinearSearch::max_diameter(&field) {
            // Free stages and dear ones give different plans.
            for stage in [0, 80, 1000] {
                let costs = Costs { frobenius: 10, times_f: 12, times: 45, stage };
                check_every_order(&field, 2 * n, costs, false);
                check_every_order(&field, 2 * n, costs, true);
            }
        }
    }
}
