packages:
  - packages/*
  - codegen
  - examples
  - bench
  - test
onlyBuiltDependencies:
  - esbuild
