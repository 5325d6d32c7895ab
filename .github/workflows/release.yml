name: Release

on:
  push:
    tags: ["v*"]

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  publish:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write
      packages: write
    env:
      ISOPATH_REPOSITORY: ${{ github.server_url }}/${{ github.repository }}
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Build the archive, the jars and the recipe
        run: |
          ./mvnw -B -ntp -DskipTests -Prelease package
          test "v$(target/dist/bin/isopath --version)" = "$GITHUB_REF_NAME"
          containers/conda/recipe target/recipe
          mkdir target/release
          cp target/isopath-*.tar.gz target/recipe/* modules/*/target/isopath-*.jar target/release
      - name: Publish the images
        run: |
          docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin <<<"$GH_TOKEN"
          containers/build --registry "ghcr.io/${GITHUB_REPOSITORY,,}" push
      - name: Publish the files
        run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes target/release/*
