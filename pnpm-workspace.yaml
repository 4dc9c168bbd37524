packages:
  - packages/*
  - bench
  - playground
onlyBuiltDependencies:
  - esbuild
