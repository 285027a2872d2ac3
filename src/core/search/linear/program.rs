//! Straight-line programs over the powers of f: what the planner writes and the order test runs.

/// The value, and the register, that holds f.
pub const F: usize = 0;
/// The value, and the register, that holds 1.
pub const ONE: usize = 1;
/// How many values exist before the first instruction.
const GIVEN: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// Raises the first input to the power p.
    Frobenius,
    Multiply,
    /// Rejects the pair unless the inputs are equal, or unless they differ. It has no output.
    Require {
        equal: bool,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    pub operation: Operation,
    pub inputs: [usize; 2],
    pub output: usize,
}

#[derive(Debug)]
pub struct Program {
    pub instructions: Vec<Instruction>,
    pub registers: usize,
}

/// A program being written. Each instruction makes a new value; registers come at the end.
#[derive(Default)]
pub struct Draft(Vec<Instruction>);

impl Draft {
    /// The value of an operation. Chains of powers often begin alike, so none is written twice.
    pub fn push(&mut self, operation: Operation, inputs: [usize; 2]) -> usize {
        for earlier in &self.0 {
            if (earlier.operation, earlier.inputs) == (operation, inputs) {
                return earlier.output;
            }
        }
        let output = GIVEN + self.0.len();
        self.0.push(Instruction { operation, inputs, output });
        output
    }

    /// The value after this many Frobenius maps.
    pub fn conjugate(&mut self, value: usize, maps: u32) -> usize {
        (0..maps).fold(value, |value, _| self.push(Operation::Frobenius, [value; 2]))
    }

    /// Gives each value a register, and frees it after its last use, to stay within the cache.
    pub fn finish(self) -> Program {
        let mut instructions = self.0;
        let mut last_use = vec![0; GIVEN + instructions.len()];
        for (time, instruction) in instructions.iter().enumerate() {
            for value in [instruction.output, instruction.inputs[0], instruction.inputs[1]] {
                last_use[value] = time;
            }
        }
        let mut register_of = vec![F, ONE];
        // For each register: when its value is last read.
        let mut busy_until = vec![usize::MAX; GIVEN];
        for (time, instruction) in instructions.iter_mut().enumerate() {
            let free = busy_until.iter().position(|&until| until <= time);
            let register = free.unwrap_or(busy_until.len());
            busy_until.resize(busy_until.len().max(register + 1), 0);
            busy_until[register] = last_use[instruction.output];
            register_of.push(register);
            instruction.inputs = instruction.inputs.map(|value| register_of[value]);
            instruction.output = register;
        }
        Program { instructions, registers: busy_until.len() }
    }
}
