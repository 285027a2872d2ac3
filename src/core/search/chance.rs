//! What a uniformly random permutation would give, to set beside a census.

/// The probability of each longest cycle, from 0 to `states`. It takes states² steps.
pub fn longest_cycle_odds(states: usize) -> Vec<f64> {
    let (mut odds, mut shorter) = (vec![0.0; states + 1], 0.0);
    // For each size of permutation, the probability that no cycle is longer than `limit`.
    let mut within = vec![1.0; states + 1];
    for limit in 1..=states {
        // The cycle through one given state has each length with equal probability, and leaves a
        // random permutation of the rest. `sum` is over the last `limit` entries.
        let mut sum = limit as f64;
        for size in limit + 1..=states {
            within[size] = sum / size as f64;
            sum += within[size] - within[size - limit];
        }
        // Rounding can leave a vanishing probability just below 0.
        odds[limit] = (within[states] - shorter).max(0.0);
        shorter = within[states];
        within.fill(1.0);
    }
    odds
}

/// The least lengths that a quarter, a half and three quarters of the longest cycles do not pass.
pub fn random_quartiles(states: usize) -> [usize; 3] {
    let odds = longest_cycle_odds(states);
    [0.25, 0.5, 0.75].map(|share| {
        let mut passed = 0.0;
        let reaches = |odds: &f64| {
            passed += odds;
            passed >= share
        };
        odds.iter().position(reaches).unwrap_or(states)
    })
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn the_odds_count_permutations_by_their_cycle_types() {
        // Of the 120 permutations of five states: the identity; 10 + 15 with swaps; 20 + 20 with a
        // cycle of three; 30 with one of four; and 24 with one of five.
        let counts = longest_cycle_odds(5).into_iter().map(|odds| (120.0 * odds).round());
        assert!(counts.eq([0.0, 1.0, 25.0, 40.0, 30.0, 24.0]));
    }

    #[test]
    fn the_mean_approaches_the_golomb_dickman_constant() {
        let mean: f64 = (0..).zip(longest_cycle_odds(1024)).map(|(at, p)| f64::from(at) * p).sum();
        assert!((mean / 1024.5 - 0.624_33).abs() < 1e-4, "{mean}");
    }
}
