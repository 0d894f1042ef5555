//go:build unix

package java

import (
	"context"
	"os"
	"path/filepath"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/grader/internal/language"
)

var _ = Describe("Toolchain", func() {
	ctx := context.Background()
	// only puts one javac on PATH, in a folder with the other files.
	only := func(files map[string]string) {
		dir := GinkgoT().TempDir()
		Expect(language.WriteFiles(dir, files)).To(Succeed())
		Expect(os.Chmod(filepath.Join(dir, "bin", "javac"), 0o755)).To(Succeed())
		GinkgoT().Setenv("JAVA_HOME", "")
		GinkgoT().Setenv("PATH", filepath.Join(dir, "bin"))
	}

	It("finds the JDK behind a shim", func() {
		actual, err := New().Toolchain(ctx)
		Expect(err).NotTo(HaveOccurred())
		only(map[string]string{"bin/javac": "#!/bin/sh\nexec '" + actual.Path + `c' "$@"`})
		Expect(New().Toolchain(ctx)).To(Equal(actual))
	})

	It("refuses an old JDK, and says how to get another", func() {
		only(map[string]string{"bin/javac": "", "release": `JAVA_VERSION="11.0.2"`})
		Expect(New().Toolchain(ctx)).Error().To(MatchError(MatchRegexp("11.0.2.*too old.*install a JDK")))
	})
})
