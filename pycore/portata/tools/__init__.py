"""The calculators. Each declares its fields and outputs once; everything else derives from that."""
