"""What `make bench` measures. Each module prints one table; docs/performance.md has the latest figures."""
