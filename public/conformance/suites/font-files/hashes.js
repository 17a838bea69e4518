// Written by scripts/conformance-hashes.js.
conformance.suites["font-files"].hashes = {
  "complex scripts": "5c18ce49887eae5c",
  "complex scripts at density 1.25": "c4a8512a732b5d52",
  "variable and synthetic styles": "522bbb4e63088d54",
  "COLRv1 and CBDT": "f358a662c3ec4dd2",
  "every gradient and composite mode": "7d1b69e6af3d4c4b",
};
