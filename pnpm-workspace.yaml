packages:
  - packages/*
  - apps/*
  - examples
  - tooling/*

onlyBuiltDependencies:
  - esbuild

# npm reads the root's manifest when it installs from git, and has no `workspace:` protocol.
overrides:
  '@rangecast/config': workspace:*
