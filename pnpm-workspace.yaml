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
