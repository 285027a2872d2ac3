// The speed baseline: Mariot's enumeration of maximal linear pairs, on NTL.
//
//     ntl Q D      Q is a prime. Prints the count of the paper's Table 2.
//
// For each pair of monic polynomials with constant terms 1, it asks whether the minimal polynomial
// of the Sylvester matrix is primitive. That polynomial comes from Berlekamp-Massey on one
// coordinate of a state's orbit, which is the fastest way that NTL offers.

#include <NTL/GF2XFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace {

constexpr int kMaxSize = 60;

// (q^size - 1) / r for each prime r that divides q^size - 1.
std::vector<long> cofactors(long q, int size) {
  const long order = NTL::power_long(q, size) - 1;
  std::vector<long> result;
  long unfactored = order;
  for (long prime = 2; unfactored > 1; ++prime) {
    if (unfactored % prime == 0) result.push_back(order / prime);
    while (unfactored % prime == 0) unfactored /= prime;
  }
  return result;
}

template <class Modulus, class Polynomial>
bool is_primitive(const Polynomial &polynomial, const std::vector<long> &exponents) {
  if (!NTL::IterIrredTest(polynomial)) return false;
  const Modulus modulus(polynomial);
  for (long exponent : exponents) {
    if (NTL::IsOne(NTL::PowerXMod(exponent, modulus))) return false;
  }
  return true;
}

NTL::GF2X from_bits(uint64_t bits) {
  unsigned char bytes[8];
  for (int i = 0; i < 8; ++i) bytes[i] = bits >> 8 * i;
  return NTL::GF2XFromBytes(bytes, 8);
}

// Over GF(2) a state is one word, and a row vector times the matrix is a sum of shifted rules.
long count_binary(int n) {
  const auto exponents = cofactors(2, 2 * n);
  std::vector<uint64_t> rules;
  std::vector<NTL::GF2X> polynomials;
  for (uint64_t inner = 0; inner < uint64_t{1} << (n - 1); ++inner) {
    rules.push_back(uint64_t{1} << n | inner << 1 | 1);
    polynomials.push_back(from_bits(rules.back()));
  }
  NTL::vec_GF2 orbit(NTL::INIT_SIZE, 4 * n);
  NTL::GF2X divisor, minimal;
  long count = 0;
  for (size_t second = 0; second < rules.size(); ++second) {
    for (size_t first = 0; first < second; ++first) {
      NTL::GCD(divisor, polynomials[first], polynomials[second]);
      if (!NTL::IsOne(divisor)) continue;
      uint64_t state = 1;
      for (int time = 0; time < 4 * n; ++time) {
        orbit.put(time, state & 1);
        uint64_t next = 0;
        for (int row = 0; row < n; ++row) {
          next ^= (rules[first] << row) & -(state >> (n + row) & 1);
          next ^= (rules[second] << row) & -(state >> row & 1);
        }
        state = next;
      }
      NTL::MinPolySeq(minimal, orbit, 2 * n);
      count += NTL::deg(minimal) == 2 * n && is_primitive<NTL::GF2XModulus>(minimal, exponents);
    }
  }
  return count;
}

long count_odd(unsigned q, int n) {
  using Cells = std::array<int, kMaxSize>;
  NTL::zz_p::init(q);
  const auto exponents = cofactors(q, 2 * n);
  // Coefficients descending, as Magma writes the rows of a Sylvester matrix.
  std::vector<Cells> rules(NTL::power_long(q, n - 1));
  for (size_t index = 0; index < rules.size(); ++index) {
    rules[index][0] = rules[index][n] = 1;
    for (size_t place = n - 1, rest = index; place > 0; --place, rest /= q) {
      rules[index][place] = rest % q;
    }
  }
  NTL::vec_zz_p orbit(NTL::INIT_SIZE, 4 * n);
  NTL::zz_pX minimal;
  const auto has_root = [&](long x) { return NTL::IsZero(NTL::eval(minimal, NTL::zz_p(x))); };
  long count = 0;
  for (size_t second = 0; second < rules.size(); ++second) {
    for (size_t first = 0; first < second; ++first) {
      const Cells &f = rules[first], &g = rules[second];
      Cells state{1}, sums;
      for (int time = 0; time < 4 * n; ++time) {
        orbit[time].LoopHole() = state[0];
        for (int row = 0; row < n; ++row) {
          int of_f = 0, of_g = 0;
          for (int cell = 0; cell <= n; ++cell) {
            of_f += f[cell] * state[row + cell];
            of_g += g[cell] * state[row + cell];
          }
          sums[row] = of_f;
          sums[n + row] = of_g;
        }
        for (int cell = 0; cell < 2 * n; ++cell) state[cell] = unsigned(sums[cell]) % q;
      }
      NTL::MinPolySeq(minimal, orbit, 2 * n);
      if (NTL::deg(minimal) < 2 * n || has_root(0) || has_root(1) || has_root(-1)) continue;
      count += is_primitive<NTL::zz_pXModulus>(minimal, exponents);
    }
  }
  return count;
}

}  // namespace

int main(int argc, char **argv) {
  const long q = argc == 3 ? std::atol(argv[1]) : 0, d = argc == 3 ? std::atol(argv[2]) : 0;
  if (q < 2 || q > 256 || !NTL::ProbPrime(q) || d < 2 || d > 25 ||
      NTL::power_ZZ(q, 2 * (d - 1)) > NTL::power2_ZZ(48)) {
    std::fputs("usage: ntl Q D, with Q a prime up to 256, D >= 2 and Q^(2D - 2) <= 2^48\n", stderr);
    return 2;
  }
  std::printf("%ld\n", q == 2 ? count_binary(d - 1) : count_odd(q, d - 1));
}
