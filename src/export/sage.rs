//! A SageMath snippet that rebuilds a pair.

use crate::core::dynamics::Pair;
use crate::core::rule::{Rule, Term};
use crate::text::words::provenance;

/// Plain Python over Sage's `GF` and `matrix`, so it runs with or without the preparser.
pub fn snippet(pair: &Pair) -> String {
    let mut text: String = provenance(pair).iter().map(|line| format!("# {line}\n")).collect();
    let (q, n) = (pair.q(), pair.block());
    let Some(field) = pair.alphabet().field() else { return text + &squares(pair) };
    let (field, elements) = match field.degree() {
        1 => (format!("GF({q})"), "K(i)"),
        _ => (format!("GF({q}, 'a', modulus='conway')"), "K.from_integer(i)"),
    };
    let [f, g] = pair.rules().each_ref().map(terms);
    text += &format!(
        "K = {field}\nq, n = {q}, {n}\nE = [{elements} for i in range(q)]\n\n\
         # Each term is a coefficient and the cells, counted from 1, that it multiplies.\n\
         f = {f}\ng = {g}\n\n\
         def H(s):\n    \"\"\"One jump, on a list of 2n cells.\"\"\"\n    \
         return [sum((E[c] * prod(s[j + i - 1] for i in cells) for c, cells in rule), K(0))\n            \
         for rule in (f, g) for j in range(n)]\n\n\
         def label(row, column):\n    \"\"\"The cell that (row, column) jumps to.\"\"\"\n    \
         s = H([E[(k - 1) // q**i % q] for k in (row, column) for i in range(n)])\n    \
         return tuple(1 + sum(E.index(s[j + i]) * q**i for i in range(n)) for j in (0, n))\n\n\
         print(label(1, 2))\n"
    );
    if let [Some((f, _)), Some((g, _))] = pair.rules().each_ref().map(Rule::affine_parts) {
        text += &format!(
            "\n# The Sylvester matrix, with coefficients ascending.\n\
             M = matrix(K, [[K(0)] * j + [E[c] for c in rule] + [K(0)] * (n - 1 - j)\n               \
             for rule in ({f:?}, {g:?}) for j in range(n)])\n\
             print(M.minimal_polynomial().factor())\n"
        );
    }
    text
}

/// Where q has no field, the rules are their squares.
fn squares(pair: &Pair) -> String {
    let [f, g] = pair.rules().each_ref().map(|rule| {
        let row = |r| pair.alphabet().symbols().map(|c| rule.apply(&[r, c])).collect::<Vec<u8>>();
        let rows = pair.alphabet().symbols().map(|r| format!("    {:?},\n", row(r)));
        format!("matrix(ZZ, [\n{}])", rows.collect::<String>())
    });
    format!(
        "# The two Latin squares, with rows, columns and entries counted from 0.\nf = {f}\ng = {g}\n\n\
         def label(row, column):\n    \"\"\"The cell that (row, column) jumps to.\"\"\"\n    \
         return tuple(1 + square[row - 1][column - 1] for square in (f, g))\n\n\
         print(label(1, 2))\n"
    )
}

fn terms(rule: &Rule) -> String {
    let spell = |term: &Term| {
        let cells = term.exponents.iter().zip(1..).flat_map(|(&e, cell)| vec![cell; e.into()]);
        format!("({}, {:?})", term.coefficient, cells.collect::<Vec<u8>>())
    };
    format!("[{}]", rule.terms().iter().map(spell).collect::<Vec<_>>().join(", "))
}
