name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    container: debian:12
    strategy:
      fail-fast: false
      matrix:
        compiler: [gcc, clang]
    steps:
      - uses: actions/checkout@v5
      - run: scripts/install-packages build lint
      - run: scripts/build --enable-werror CC=${{ matrix.compiler }}
      - run: build/weakflow check --junit build/junit.xml
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: junit-${{ matrix.compiler }}
          path: build/junit.xml

  everything:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      # No test may be skipped, and the one that fills a disk mounts it in a namespace of its own.
      options: --init --security-opt seccomp=unconfined --security-opt apparmor=unconfined
    timeout-minutes: 30
    steps:
      # Without git the checkout is no clone, which the linters need.
      - run: apt-get update && apt-get install --yes git ca-certificates
      - uses: actions/checkout@v5
      # The second is for scripts/test-install, which clones the checkout.
      - run: |
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          git config --global --add safe.directory "$GITHUB_WORKSPACE/.git"
      - run: .ci/run
