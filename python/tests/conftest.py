import os

# galois would spend most of a minute compiling arithmetic that these tests hardly use.
os.environ.setdefault("NUMBA_DISABLE_JIT", "1")
