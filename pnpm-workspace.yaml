packages:
  - packages/*
  - apps/*
  - examples
  - tooling/*

onlyBuiltDependencies:
  - esbuild

# These would download an engine for migrations, which the example does without.
ignoredBuiltDependencies:
  - '@prisma/engines'
  - prisma

# npm reads the root's manifest when it installs from git, and has no `workspace:` protocol.
overrides:
  '@rangecast/config': workspace:*
