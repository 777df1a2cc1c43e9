//! What the benchmarks and fuzz targets reach into. No promise of stability covers it.
