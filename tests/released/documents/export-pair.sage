# The Square Game: f = 21930 and g = 42330 over GF(2) with d = 4
# #/explore?q=2&d=4&f=21930&g=42330
# Codes are standard Wolfram codes (x1 most significant). Rows and columns count from 1 (first cell least significant).
K = GF(2)
q, n = 2, 3
E = [K(i) for i in range(q)]

# Each term is a coefficient and the cells, counted from 1, that it multiplies.
f = [(1, [1]), (1, [4])]
g = [(1, [1]), (1, [2]), (1, [4])]

def H(s):
    """One jump, on a list of 2n cells."""
    return [sum((E[c] * prod(s[j + i - 1] for i in cells) for c, cells in rule), K(0))
            for rule in (f, g) for j in range(n)]

def label(row, column):
    """The cell that (row, column) jumps to."""
    s = H([E[(k - 1) // q**i % q] for k in (row, column) for i in range(n)])
    return tuple(1 + sum(E.index(s[j + i]) * q**i for i in range(n)) for j in (0, n))

print(label(1, 2))

# The Sylvester matrix, with coefficients ascending.
M = matrix(K, [[K(0)] * j + [E[c] for c in rule] + [K(0)] * (n - 1 - j)
               for rule in ([1, 0, 0, 1], [1, 1, 0, 1]) for j in range(n)])
print(M.minimal_polynomial().factor())
