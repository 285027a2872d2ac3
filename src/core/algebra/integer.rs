//! The prime factors of qᵏ − 1, on which every multiplicative order depends.

use super::Field;
use super::large_factors::LARGE_FACTORS;

const TRIAL_LIMIT: u64 = 1 << 16;

/// qᵏ − 1, or `None` when qᵏ > 2¹²⁸.
pub fn power_minus_one(q: u32, k: usize) -> Option<u128> {
    let q = u128::from(q);
    (0..k).try_fold(0u128, |sum, _| sum.checked_mul(q)?.checked_add(q - 1))
}

/// The primes of qᵏ − 1 with their exponents, rising. Needs qᵏ ≤ 2¹²⁸.
pub fn factor_power_minus_one(field: &Field, k: usize) -> Vec<(u128, u32)> {
    let exponent = k * field.degree() as usize;
    let mut cyclotomic: Vec<(usize, u128)> = Vec::new();
    let mut primes = Vec::new();
    for m in (1..=exponent).filter(|&m| exponent.is_multiple_of(m)) {
        let whole = power_minus_one(field.characteristic(), m).expect("qᵏ is at most 2¹²⁸");
        let divisors = cyclotomic.iter().filter(|(j, _)| m.is_multiple_of(*j));
        let value = divisors.fold(whole, |rest, (_, divisor)| rest / divisor);
        cyclotomic.push((m, value));
        factor_cyclotomic(value, m as u64, &mut primes);
    }
    primes.sort_unstable();
    let runs = primes.chunk_by(|a, b| a == b);
    runs.map(|run| (run[0], run.len() as u32)).collect()
}

/// A prime of Φₘ(p) divides m or is 1 modulo m, so few divisors need trying.
fn factor_cyclotomic(mut rest: u128, m: u64, primes: &mut Vec<u128>) {
    let stride = if m % 2 == 1 { 2 * m } else { m };
    let small = (2..=stride).chain((stride + 1..TRIAL_LIMIT).step_by(stride as usize));
    let large = LARGE_FACTORS.iter().copied().filter(|r| (r - 1) % m == 0);
    for divisor in small.chain(large).map(u128::from) {
        if divisor * divisor > rest {
            break;
        }
        while rest.is_multiple_of(divisor) {
            primes.push(divisor);
            rest /= divisor;
        }
    }
    if rest > 1 {
        primes.push(rest);
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn every_number_within_the_limit_splits_into_primes() {
        for q in Field::orders() {
            let field = Field::new(q).unwrap();
            for (k, number) in (1..).map_while(|k| Some((k, power_minus_one(q, k)?))) {
                let factors = factor_power_minus_one(&field, k);
                let product: u128 = factors.iter().map(|&(r, e)| r.pow(e)).product();
                assert_eq!(product, number, "{q}^{k} - 1");
                for (prime, _) in factors {
                    assert!(machine_prime::is_prime_128(prime), "{prime} in {q}^{k} - 1");
                }
            }
        }
    }

    #[test]
    fn the_limit_is_two_to_the_128() {
        assert_eq!(power_minus_one(2, 128), Some(u128::MAX));
        assert_eq!(power_minus_one(256, 16), Some(u128::MAX));
        assert_eq!(power_minus_one(3, 81), None);
    }
}
