packages:
  - packages/*
  - codegen
  - examples
  - bench
  - test
  - test/release
onlyBuiltDependencies:
  - esbuild
