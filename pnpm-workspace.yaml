packages:
  - packages/*
  - bench
  - editors/*
  - playground
onlyBuiltDependencies:
  - esbuild
