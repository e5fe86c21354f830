name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # The tests install their browsers from Debian, which takes root.
    container:
      image: python:3.11-bookworm
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v5
      - name: Let the tests install from the checkout, which another user owns
        run: git config --global --add safe.directory '*'
      - run: .ci/run
