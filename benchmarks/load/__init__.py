"""The parts of the load benchmarks. They talk only to servers that they start, on loopback."""
