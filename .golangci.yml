version: "2"
linters:
  default: standard
  enable: [copyloopvar, errorlint, misspell, nilnesserr, unconvert]
  settings:
    staticcheck:
      dot-import-whitelist: [github.com/onsi/ginkgo/v2, github.com/onsi/gomega]
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
