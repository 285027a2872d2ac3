//! Random rules, printed as each supported tool prints them, must read back. Once damaged, they
//! must give the right rule, a note or a refusal.

use num_bigint::BigUint;

use super::PairText;
use crate::core::Random;
use crate::core::algebra::Field;
use crate::core::rule::Rule;

/// Each field's order, characteristic and Conway polynomial, and another irreducible polynomial.
const FIELDS: [(u32, u8, &str, &str); 6] = [
    (2, 2, "", ""),
    (3, 3, "", ""),
    (5, 5, "", ""),
    (4, 2, "t^2 + t + 1", ""),
    (8, 2, "t^3 + t + 1", "t^3 + t^2 + 1"),
    (9, 3, "t^2 + 2*t + 2", "t^2 + 1"),
];

/// None of these makes another rule out of a rule.
const DAMAGE: [&str; 9] = ["?", " == ", "′", "...", "…", "\n", " foo ", ", foo=3", " (mod 6)"];

/// The sum of the nonzero terms, highest power first.
fn sum(coefficients: &[u8], term: &dyn Fn(u8, usize) -> String) -> String {
    let terms = coefficients.iter().enumerate().rev().filter(|(_, c)| **c != 0);
    terms.map(|(power, &c)| term(c, power)).collect::<Vec<_>>().join(" + ")
}

fn monomial(coefficient: &str, letter: &str, power: usize, signs: (&str, &str)) -> String {
    let (times, caret) = signs;
    let variable = if power == 1 { letter.into() } else { format!("{letter}{caret}{power}") };
    match coefficient {
        _ if power == 0 => coefficient.into(),
        "1" => variable,
        _ if coefficient.contains('+') => format!("({coefficient}){times}{variable}"),
        _ => format!("{coefficient}{times}{variable}"),
    }
}

fn joined(values: &[u8], separator: &str, show: &dyn Fn(u8) -> String) -> String {
    values.iter().map(|&value| show(value)).collect::<Vec<_>>().join(separator)
}

/// A linear rule, from its ascending coefficients.
fn linear_spellings(ascending: &[u8], (q, p, conway, _): (u32, u8, &str, &str)) -> Vec<String> {
    let number = |c: u8| c.to_string();
    let polynomial = |letter: &str, signs, show: &dyn Fn(u8) -> String| {
        sum(ascending, &|c, power| monomial(&show(c), letter, power, signs))
    };
    let descending: Vec<u8> = ascending.iter().rev().copied().collect();
    let (rising, falling) = (joined(ascending, ", ", &number), joined(&descending, ", ", &number));
    let field = Field::new(q).unwrap();
    let logarithm = |c| (0..q).find(|&e| field.pow(field.generator(), e) == c).unwrap();
    let mut texts = vec![
        format!("Poly({}, GF({q}))", polynomial("x", ("", "^"), &number)),
        format!("galois.Poly([{falling}], field=galois.GF({q}))"),
        format!("Poly([{rising}], field=GF({q}), order=\"asc\")"),
        format!("Poly(GF([{falling}], order={q}))"),
        format!("polynomial: 0x{:x}", BigUint::from_radix_le(ascending, q).unwrap()),
        polynomial("x_1", ("*", "^"), &|c| format!("Z({q})^{}", logarithm(c))),
    ];
    if conway.is_empty() {
        let signed = |c: u8| if c > p / 2 { format!("-{}", p - c) } else { c.to_string() };
        let spaced = joined(ascending, " ", &number);
        texts.extend([
            format!("Poly({}, x, modulus={p})", polynomial("x", ("*", "**"), &signed)),
            format!("%1 = {}", polynomial("x", ("*", "^"), &|c| format!("Mod({c}, {p})"))),
            format!("PolynomialMod[{}, {p}]", polynomial("x", (" ", "^"), &number)),
            format!("$P(X) = {} \\in \\mathbb{{F}}_{p}[X]$", polynomial("X", ("", "^"), &number)),
            polynomial("$.1", ("*", "^"), &number),
            format!("Polrev([{rising}])"),
            format!("poly1d([{falling}])"),
            format!("{} {p}  {spaced}", ascending.len()),
        ]);
        return texts;
    }
    let element = |name: &str, c: u8| {
        let digits = BigUint::from(c).to_radix_le(p.into());
        sum(&digits, &|digit, power| monomial(&number(digit), name, power, ("*", "^")))
    };
    for name in ["a", "w", "t", "y", "z", "α", "F.1", &format!("z{}", field.degree())] {
        texts.push(polynomial("x", ("*", "^"), &|c| element(name, c)));
    }
    texts.push(polynomial("x", ("*", "^"), &|c| format!("Mod({}, {conway})", element("t", c))));
    texts.push(format!("Poly([{falling}], field=GF({q}, irreducible_poly=\"{conway}\"))"));
    texts
}

/// A binary rule, from its truth table with x₁ most significant.
fn binary_spellings(table: &[u8], diameter: usize) -> Vec<String> {
    let flipped = |index: usize| index.reverse_bits() >> (usize::BITS as usize - diameter);
    let sage: Vec<u8> = (0..table.len()).map(|index| table[flipped(index)]).collect();
    let wolfram: Vec<u8> = table.iter().rev().copied().collect();
    let [code, sage_code] = [table, &sage].map(|bits| BigUint::from_radix_le(bits, 2).unwrap());
    let (number, truth) =
        (|c: u8| c.to_string(), |c: u8| ["False", "True"][usize::from(c)].to_string());
    // The Möbius transform: a monomial's coefficient is the sum of the table over its subsets.
    let is_present =
        |&set: &usize| (0..=set).filter(|i| i & !set == 0).map(|i| sage[i]).sum::<u8>() % 2 == 1;
    let anf = |plus: &str, times: &str, cell: &dyn Fn(usize) -> String| {
        let term = |set: usize| {
            let cells: Vec<String> =
                (0..diameter).filter(|i| set >> i & 1 == 1).map(cell).collect();
            if set == 0 { "1".into() } else { cells.join(times) }
        };
        (0..table.len()).filter(is_present).map(term).collect::<Vec<_>>().join(plus)
    };
    let letter = |i: usize| ["e", "d", "c", "b", "a"][i].to_string();
    let letters = (0..diameter).map(letter).collect::<Vec<_>>().join(", ");
    vec![
        format!("Rule {code}"),
        format!("mirrored code: {sage_code}"),
        format!("CellularAutomaton[{{{code}, 2, {}/2}}]", diameter - 1),
        format!("BooleanFunction[{code}, {diameter}]"),
        format!("BooleanFunction(\"{sage_code:0width$x}\")", width = table.len() / 4),
        format!("BooleanFunction([{}])", joined(&sage, ", ", &number)),
        format!("({})", joined(&sage, ", ", &truth)),
        format!("{{{}}}", joined(&wolfram, ", ", &truth)),
        format!("table: [{}]", joined(table, " ", &|c| format!("{c}."))),
        format!("table: array([{}], dtype=uint8)", joined(table, ", ", &number)),
        anf(" + ", "*", &|i| format!("x{i}")),
        anf(" ^ ", " & ", &|i| format!("x[{i}]")),
        anf(" \\oplus ", " ", &|i| format!("x_{{{}}}", i + 1)),
        format!("Xor[{}]", anf(", ", " && ", &|i| format!("x{}", i + 1))),
        format!("f({letters}) = {}", anf(" + ", "*", &letter)),
    ]
}

fn check(rule: &Rule, text: &str, random: &mut Random) {
    let read = |text: &str| PairText::new(rule.q(), text, text).read();
    assert_eq!(read(text).map(|(pair, _)| pair.rules()[0].clone()).as_ref(), Ok(rule), "{text}");
    for damage in DAMAGE {
        let places: Vec<usize> = text.char_indices().map(|c| c.0).chain([text.len()]).collect();
        let mut damaged = text.to_string();
        damaged.insert_str(places[random.below(places.len())], damage);
        if let Ok((pair, [reading, _])) = read(&damaged) {
            assert!(pair.rules()[0] == *rule || !reading.others.is_empty(), "{damaged:?}");
        }
    }
}

#[test]
fn linear_rules_read_back_from_every_tool() {
    let mut random = Random::new(1);
    for _ in 0..300 {
        let described @ (q, _, conway, other) = FIELDS[random.below(FIELDS.len())];
        let diameter = 2 + random.below(5);
        let mut coefficient = |at| {
            let least = usize::from(at == 0 || at == diameter - 1);
            (least + random.below(q as usize - least)) as u8
        };
        let ascending: Vec<u8> = (0..diameter).map(&mut coefficient).collect();
        let rule = Rule::affine(&Field::new(q).unwrap(), ascending.clone(), 0);
        for text in linear_spellings(&ascending, described) {
            check(&rule, &text, &mut random);
            if !other.is_empty() && text.contains(&format!("{conway})")) {
                let text = text.replace(&format!(", {conway})"), &format!(", {other})"));
                assert!(PairText::new(q, &text, &text).pair().is_err(), "{text}");
            }
        }
    }
}

#[test]
fn binary_rules_read_back_from_every_tool() {
    let mut random = Random::new(2);
    for _ in 0..200 {
        let diameter = 3 + random.below(3);
        let size = 1 << diameter;
        let middle: Vec<usize> = (0..size / 4).map(|_| random.below(2)).collect();
        let value =
            |index: usize| (index / (size / 2) + middle[index % (size / 2) / 2] + index) % 2;
        let table: Vec<u8> = (0..size).map(|index| value(index) as u8).collect();
        let rule = Rule::from_table(&Field::binary(), diameter, table.clone()).mirrored();
        for text in binary_spellings(&table, diameter) {
            check(&rule, &text, &mut random);
        }
    }
}
