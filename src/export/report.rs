//! The report as JSON, format 1. An integer that can pass 2⁵³ is a decimal string.

use serde::Serialize;

use crate::core::algebra::Poly;
use crate::core::dynamics::{Flaw, Report, Sbox};
use crate::core::rule::Rule;
use crate::text::words::{CONVENTION, VERSION, verdict};

pub const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Document<'a> {
    format: u32,
    q: u32,
    d: usize,
    f: RuleEntry,
    g: RuleEntry,
    latin: [bool; 2],
    orthogonal: bool,
    witness: Option<[String; 2]>,
    cycles: Option<Vec<CycleEntry>>,
    longest: Option<String>,
    maximal: bool,
    linear: Option<LinearEntry<'a>>,
    sbox: Option<Sbox>,
    verdict: String,
    convention: &'static str,
    version: &'static str,
}

#[derive(Serialize)]
struct RuleEntry {
    code: Option<String>,
    /// `None` where q has no field.
    anf: Option<String>,
    kind: &'static str,
    polynomial: Option<Poly>,
    /// Given only in place of `anf`.
    #[serde(skip_serializing_if = "Option::is_none")]
    square: Option<String>,
}

#[derive(Serialize)]
struct CycleEntry {
    length: String,
    count: String,
}

#[derive(Serialize)]
struct LinearEntry<'a> {
    characteristic: &'a Poly,
    minimal: &'a Poly,
    order: Option<String>,
    primitive: bool,
    elementary_divisors: Vec<DivisorEntry<'a>>,
    invariant_factors: Vec<Poly>,
    gcd: &'a Poly,
    resultant: u8,
    h: &'a Poly,
}

#[derive(Serialize)]
struct DivisorEntry<'a> {
    polynomial: &'a Poly,
    power: usize,
}

/// The document, on one line.
pub fn json(report: &Report) -> String {
    let pair = &report.pair;
    let [f, g] = pair.rules().each_ref().map(rule_entry);
    let cycle = |(length, count): &(u128, u128)| CycleEntry {
        length: length.to_string(),
        count: count.to_string(),
    };
    let document = Document {
        format: FORMAT,
        q: pair.q(),
        d: pair.diameter(),
        f,
        g,
        latin: report.latin,
        orthogonal: report.is_orthogonal(),
        witness: report
            .outcome
            .as_ref()
            .err()
            .map(|&flaw| Flaw::cells(flaw).map(|cell| cell.to_string())),
        cycles: report.cycles().map(|cycles| cycles.terms().iter().map(cycle).collect()),
        longest: report.longest().map(|longest| longest.to_string()),
        maximal: report.is_maximal(),
        linear: report.algebra.as_ref().zip(pair.alphabet().field()).map(|(algebra, field)| {
            LinearEntry {
                characteristic: &algebra.characteristic,
                minimal: &algebra.minimal,
                order: algebra.order.map(|order| order.to_string()),
                primitive: algebra.primitive,
                elementary_divisors: (algebra.blocks.iter())
                    .map(|block| DivisorEntry { polynomial: &block.polynomial, power: block.power })
                    .collect(),
                invariant_factors: algebra.invariant_factors(field),
                gcd: &algebra.common_factor,
                resultant: algebra.resultant,
                h: &algebra.h,
            }
        }),
        sbox: Sbox::of(pair),
        verdict: verdict(report),
        convention: CONVENTION,
        version: VERSION,
    };
    serde_json::to_string(&document).expect("the document has only strings, numbers and lists")
}

fn rule_entry(rule: &Rule) -> RuleEntry {
    RuleEntry {
        code: rule.code().map(|code| code.to_string()),
        anf: rule.field().map(|_| rule.anf()),
        kind: rule.kind().name(),
        polynomial: rule.polynomial(),
        square: if rule.field().is_none() { rule.square() } else { None },
    }
}
