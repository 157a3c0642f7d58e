packages:
  - packages/*
  - docs
  - test
  - effect4

allowBuilds:
  "@parcel/watcher": false
  esbuild: false
  msgpackr-extract: false
  sharp: false
  workerd: false

overrides:
  # Later versions break the type hovers of the docs site.
  floating-vue: 5.2.2
patchedDependencies:
  # Vitest 3 fails a run if a worker does not read the reply to a progress report within a minute, and a scale test can keep
  # its worker busy for longer. Later versions have no such limit, so the patch turns it off. Each test keeps its own limit.
  vitest@3.2.7: test/patches/vitest@3.2.7.patch
