packages:
  - packages/*
  - codegen
  - examples
  - bench
  - reference
  - test
  - test/release
onlyBuiltDependencies:
  - esbuild
