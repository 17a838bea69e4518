// Written by scripts/conformance-hashes.js.
conformance.suites["scalable"].hashes = {
  "sizes-1": "09ac49f3eb1d49c7",
  "large-1": "df6acf890f9eb9e7",
  "sizes-1.1": "64710e58b5d80af6",
  "large-1.1": "d961beac561e691c",
  "sizes-1.3333333730697632": "ace2d8848f838a01",
  "large-1.3333333730697632": "de32bbc0909bf540",
  "sizes-2.625": "2a25a0636c0eb060",
  "large-2.625": "c96d243d6acbbf2c",
  "effects": "d6559d7467d44d0e",
};
