//! Square matrices over a finite field.

use super::{Field, Poly};

/// A square matrix that acts on column vectors. The field is passed to each operation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    size: usize,
    entries: Vec<u8>,
}

impl Matrix {
    pub fn from_fn(size: usize, entry: impl Fn(usize, usize) -> u8) -> Self {
        let mut entries = Vec::with_capacity(size * size);
        for row in 0..size {
            entries.extend((0..size).map(|column| entry(row, column)));
        }
        Self { size, entries }
    }

    /// The Sylvester matrix of two rules of n + 1 coefficients: row j is Xʲf, row n + j is Xʲg.
    pub fn sylvester(f: &[u8], g: &[u8]) -> Self {
        let n = f.len() - 1;
        let mut entries = vec![0; 4 * n * n];
        for (index, row) in entries.chunks_mut(2 * n).enumerate() {
            row[index % n..][..=n].copy_from_slice(if index < n { f } else { g });
        }
        Self { size: 2 * n, entries }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn row(&self, index: usize) -> &[u8] {
        &self.entries[index * self.size..][..self.size]
    }

    pub fn transposed(&self) -> Self {
        Self::from_fn(self.size, |row, column| self.row(column)[row])
    }

    pub fn mul(&self, other: &Self, field: &Field) -> Self {
        let rows: Vec<Vec<u8>> =
            (0..self.size).map(|row| other.row_times(self.row(row), field)).collect();
        Self { size: self.size, entries: rows.concat() }
    }

    /// The row vector `vector · self`.
    pub fn row_times(&self, vector: &[u8], field: &Field) -> Vec<u8> {
        let mut sum = vec![0; self.size];
        for (index, &scale) in vector.iter().enumerate() {
            if scale != 0 {
                field.add_scaled(&mut sum, scale, self.row(index));
            }
        }
        sum
    }

    /// The matrix `poly(self)`.
    pub fn evaluate(&self, poly: &Poly, field: &Field) -> Self {
        let identity = Self::from_fn(self.size, |row, column| u8::from(row == column));
        let zero = Self::from_fn(self.size, |_, _| 0);
        poly.coefficients().iter().rev().fold(zero, |sum, &coefficient| {
            let mut next = sum.mul(self, field);
            field.add_scaled(&mut next.entries, coefficient, &identity.entries);
            next
        })
    }

    /// The dimension of the kernel.
    pub fn nullity(&self, field: &Field) -> usize {
        let mut span = Span::new(self.size, field);
        let rows = 0..self.size;
        rows.filter_map(|row| span.absorb(self.row(row).to_vec())).count()
    }

    /// A basis of the column vectors that the matrix sends to zero.
    pub fn kernel(&self, field: &Field) -> Vec<Vec<u8>> {
        let columns = self.transposed();
        let mut span = Span::new(self.size, field);
        let tagged = |index| [columns.row(index), &unit(index, self.size)].concat();
        (0..self.size).filter_map(|index| span.absorb(tagged(index))).collect()
    }

    /// det(X·I − self), as the product of the polynomials of successive Krylov chains.
    pub fn characteristic(&self, field: &Field) -> Poly {
        if field.order() == 2 && self.size <= 128 {
            self.packed_characteristic(field)
        } else {
            self.plain_characteristic(field)
        }
    }

    /// The same chains over GF(2), with each row and each relation in one integer.
    fn packed_characteristic(&self, field: &Field) -> Poly {
        let pack =
            |row: &[u8]| row.iter().rev().fold(0, |bits, &entry| bits << 1 | u128::from(entry));
        let rows: Vec<u128> = (0..self.size).map(|index| pack(self.row(index))).collect();
        // By its top bit: each known row, and which vectors of the current chain make it up.
        let mut span = [(0u128, 0u128); 128];
        let mut product = Poly::one();
        for index in 0..self.size {
            let mut vector = 1u128 << index;
            for power in 0.. {
                let (mut rest, mut relation) = (vector, 0);
                while let Some(&(row, parts)) =
                    rest.checked_ilog2().map(|top| &span[top as usize]).filter(|known| known.0 != 0)
                {
                    (rest, relation) = (rest ^ row, relation ^ parts);
                }
                if rest == 0 {
                    if power > 0 {
                        let low = (0..power).map(|i| (relation >> i & 1) as u8);
                        product = Poly::new(low.chain([1]).collect()).mul(&product, field);
                        span.iter_mut().for_each(|known| known.1 = 0);
                    }
                    break;
                }
                span[rest.ilog2() as usize] = (rest, relation | 1 << power);
                let mut bits = std::mem::take(&mut vector);
                while bits != 0 {
                    vector ^= rows[bits.trailing_zeros() as usize];
                    bits &= bits - 1;
                }
            }
        }
        product
    }

    fn plain_characteristic(&self, field: &Field) -> Poly {
        let mut span = Span::new(self.size, field);
        let mut product = Poly::one();
        for index in 0..self.size {
            if span.rows.len() < self.size {
                product = self.close_chain(unit(index, self.size), &mut span).mul(&product, field);
            }
        }
        product
    }

    /// The least monic p with `vector · p(self)` = 0.
    pub fn annihilator(&self, vector: &[u8], field: &Field) -> Poly {
        self.close_chain(vector.to_vec(), &mut Span::new(self.size, field))
    }

    /// Adds v, vM, vM², … to the span until one depends on the rest, and returns that relation.
    fn close_chain(&self, mut vector: Vec<u8>, span: &mut Span) -> Poly {
        let mut power = 0;
        loop {
            if let Some(relation) = span.absorb([&vector[..], &unit(power, power + 1)].concat()) {
                span.rows.iter_mut().for_each(|(_, row)| row.truncate(self.size));
                return Poly::new(relation);
            }
            vector = self.row_times(&vector, span.field);
            power += 1;
        }
    }
}

fn unit(index: usize, length: usize) -> Vec<u8> {
    (0..length).map(|at| u8::from(at == index)).collect()
}

/// Rows in echelon form. Entries past `width` ride along, and record how a row was combined.
struct Span<'a> {
    width: usize,
    field: &'a Field,
    rows: Vec<(usize, Vec<u8>)>,
}

impl<'a> Span<'a> {
    fn new(width: usize, field: &'a Field) -> Self {
        Self { width, field, rows: Vec::new() }
    }

    /// Keeps an independent row. For a dependent one, returns what is left past `width`.
    fn absorb(&mut self, mut row: Vec<u8>) -> Option<Vec<u8>> {
        let field = self.field;
        for (pivot, known) in &self.rows {
            if row[*pivot] != 0 {
                let scale = field.neg(field.mul(row[*pivot], field.inv(known[*pivot])));
                field.add_scaled(&mut row, scale, known);
            }
        }
        let Some(pivot) = row[..self.width].iter().position(|&entry| entry != 0) else {
            return Some(row.split_off(self.width));
        };
        self.rows.push((pivot, row));
        None
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::core::random::seeded;

    /// det(X·I − matrix), expanded along the first row.
    fn laplace(matrix: &Matrix, columns: &[usize], field: &Field) -> Poly {
        if columns.is_empty() {
            return Poly::one();
        }
        let row = matrix.size() - columns.len();
        columns.iter().enumerate().fold(Poly::default(), |sum, (at, &column)| {
            let entry =
                Poly::new(vec![field.neg(matrix.row(row)[column]), u8::from(row == column)]);
            let minor = laplace(matrix, &[&columns[..at], &columns[at + 1..]].concat(), field);
            sum.add_scaled(field.pow(field.neg(1), at as u32), &entry.mul(&minor, field), field)
        })
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn packed_chains_match_plain_ones(n in 1..=64usize, f in vec(0..2u8, 65), g in vec(0..2u8, 65)) {
            let (field, matrix) = (Field::binary(), Matrix::sylvester(&f[..=n], &g[..=n]));
            prop_assert_eq!(matrix.packed_characteristic(&field), matrix.plain_characteristic(&field));
        }

        #[test]
        fn krylov_chains_match_the_determinant(q in 2..6u32, size in 1..6usize, entries in vec(0..8u8, 25)) {
            let field = Field::new(q).unwrap();
            let matrix = Matrix::from_fn(size, |i, j| entries[5 * i + j].saturating_sub(3) % q as u8);
            let expected = laplace(&matrix, &(0..size).collect::<Vec<_>>(), &field);
            prop_assert_eq!(&matrix.characteristic(&field), &expected);
            prop_assert_eq!(matrix.evaluate(&expected, &field).nullity(&field), size);
            let kernel = matrix.kernel(&field).pop();
            prop_assert_eq!(kernel.is_some(), expected.coefficient(0) == 0);
            if let Some(vector) = kernel {
                prop_assert!(vector.iter().any(|&entry| entry != 0));
                prop_assert!((0..size).all(|row| field.dot(matrix.row(row), &vector) == 0));
            }
        }
    }
}
