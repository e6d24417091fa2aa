packages:
  - packages/*
  - apps/*
  - examples
  - tests
# Installing from git lets npm fill node_modules first; pnpm then replaces it without asking.
confirmModulesPurge: false
