"""`python -m tests.benchmarks`: every figure of docs/performance.md, measured in one run."""
