title: Benchmark sheet
seed: benchmark
exercises:
  - whale-harvest
  - distinct-roots
  - complex-roots
  - planar-system
  - ricker
  - loan
