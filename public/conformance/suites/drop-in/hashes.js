// Written by scripts/conformance-hashes.js.
conformance.suites["drop-in"].hashes = {
  "turned": "e334f1dff463402c",
  "mirrored and skewed": "07ec4dd5619c2700",
  "squeezed": "bc2fd654eb8062c8",
  "stroked": "54dd02e5b71315e2",
  "dashed": "dda4e96e6447f2fa",
  "blended": "644568aa4ce8c4a0",
  "fonts": "27992e4567dc1960",
};
